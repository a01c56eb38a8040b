import {
  type Expression,
  type KeyCell,
  type Node,
  printKeyCell,
  type Setting,
  type TableEntry,
  type Type,
  typesOfKeys,
  UNKNOWN,
} from "@vigencia/dsl";
import { phrase } from "../messages.js";
import type { Voice } from "./voice.js";

export interface GridRow {
  readonly cells: readonly string[];
  /** The cells that gave a step its value. */
  readonly held: readonly number[];
}

/** A rule's table in a reader's language, for any medium to draw. */
export interface Grid {
  readonly head: readonly string[];
  readonly rows: readonly GridRow[];
  /** The columns that hold values, after those of the keys. */
  readonly values: readonly number[];
  /** How rows that hold together are taken, unless that is an error. */
  readonly note?: string;
}

/** Stands beside the row that held. */
export const HELD = "►";

/** The rows to show: all, or the `around` on each side of those that held. */
function rowsShown(count: number, held: readonly number[], around: number): number[] {
  if (count <= 2 * around + 1) return Array.from({ length: count }, (_, row) => row);
  const centres = held.length > 0 ? held : [0];
  const near = centres.flatMap((row) =>
    Array.from({ length: 2 * around + 1 }, (_, at) => row - around + at),
  );
  return [...new Set(near)].filter((row) => row >= 0 && row < count).sort((a, b) => a - b);
}

/** `held` are the entries that gave a step its value, and none of them means `otherwise`. */
export function gridOf(
  table: Node<"table">,
  voice: Voice,
  {
    held,
    around = Infinity,
    ...setting
  }: { held?: readonly TableEntry[]; around?: number } & Setting = {},
): Grid {
  const { by, across, rows, match, otherwise } = table;
  const { language } = voice;
  const types = typesOfKeys(table, voice.graph, setting.locals);
  const printAs = (formula: Expression, type: Type = UNKNOWN): string => {
    if (formula.kind === "text")
      return voice.names ? formula.value : voice.value(formula.value, type);
    if (formula.kind === "boolean") return voice.value(formula.value, type);
    return voice.formula(formula, { ...setting, type });
  };
  const print = (formula: Expression): string => printAs(formula, setting.type);
  const printCell = (cell: KeyCell, key: number): string =>
    printKeyCell(cell, (bound) => printAs(bound, types[key]), voice.notation);
  const printKey = (key: Expression): string => {
    const isName =
      key.kind === "name" &&
      voice.graph.names.has(key.name) &&
      !setting.locals?.some(({ name }) => name === key.name);
    return isName ? voice.title(key.name) : printAs(key).replace(/^«([^«]*)»$/, "$1");
  };
  const keys = by.slice(0, across && -1).map(printKey);
  const headings = across?.map(
    (cell) => `${printKey(by.at(-1)!)}: ${printCell(cell, keys.length)}`,
  ) ?? [phrase("doc.value")[language]];
  const lineOf = (text: string, value = ""): string[] => [
    ...keys.map((_, column) => (column === 0 ? text : "")),
    ...headings.map(() => value),
  ];
  const values = headings.map((_, column) => keys.length + column);
  const lines: GridRow[] = [];
  const skip = (count: number): void => {
    if (count > 0)
      lines.push({ cells: lineOf(phrase("table.skipped", { count })[language]), held: [] });
  };
  let next = 0;
  for (const row of rowsShown(rows.length, held?.map((entry) => entry.row) ?? [], around)) {
    skip(row - next);
    next = row + 1;
    lines.push({
      cells: [...rows[row]!.keys.map(printCell), ...rows[row]!.values.map(print)],
      held: (held ?? []).flatMap((entry) => (entry.row === row ? values[entry.column]! : [])),
    });
  }
  skip(rows.length - next);
  if (otherwise)
    lines.push({
      cells: lineOf(phrase("otherwise")[language], print(otherwise)),
      held: held?.length === 0 ? values : [],
    });
  const note = match === "one" ? undefined : phrase(`table.${match}`)[language];
  return { head: [...keys, ...headings], rows: lines, values, note };
}
