import { choiceFinder, decimalMarkOf, type Field, looseText, type Type } from "@vigencia/dsl";
import { writtenNumber } from "../parts/controls/numbers.js";
import { titleOf } from "../parts/law/law.js";
import { language } from "../state/language.js";
import type { Cells } from "./clipboard.js";
import { t } from "./messages.js";

export const TRUTHS: ReadonlyMap<string, string> = new Map([
  ...["si", "yes", "verdadero", "true"].map((word) => [word, "true"] as const),
  ...["no", "falso", "false"].map((word) => [word, "false"] as const),
]);

/** Everything that a field is called in a heading. */
export const spellingsOf = ({ name, label, aliases }: Field): string[] =>
  [name, ...Object.values(label ?? {}), ...aliases].map(looseText);

/** A cell in the reader's notation, as a case writes it. */
export function writtenCell(cell: string, type: Type, field?: Field): string {
  const choice = field && choiceFinder([field])(cell);
  if (choice !== undefined) return choice;
  if (type.kind === "boolean") return TRUTHS.get(looseText(cell)) ?? cell;
  if (type.kind !== "number") return cell;
  const reader = language.get();
  return writtenNumber(cell, type, reader, decimalMarkOf(reader));
}

/** Pasted rows as the names and values of their columns, by heading or else in order; or what is wrong with them. */
export function recordsOf(cells: Cells, columns: readonly Field[]): [string, string][][] | string {
  const named = cells[0]!.map((heading) =>
    columns.find((column) => spellingsOf(column).includes(looseText(heading))),
  );
  const headed = named.some(Boolean);
  const order: readonly (Field | undefined)[] = headed ? named : columns;
  if (order.includes(undefined) || new Set(order).size !== cells[0]!.length)
    return t("rowsShape", { columns: columns.map(titleOf).join(", ") });
  return cells.slice(Number(headed)).map((row) =>
    row.flatMap((cell, index): [string, string][] => {
      const column = order[index]!;
      return cell ? [[column.name, writtenCell(cell, column.type, column)]] : [];
    }),
  );
}
