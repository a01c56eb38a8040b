import { fail, type Name } from "@vigencia/dsl";
import { valueText } from "../cells/no-value.js";
import { splitNumber } from "../cells/numbers.js";
import { fold, splitBracket, splitHeading } from "../layout/headings.js";
import { cellOf } from "../layout/row-shape.js";
import { problem } from "../messages.js";
import type { Table, TableRow } from "../table.js";
import { hasValues } from "./faults.js";
import { headingsOf, listed } from "./settings.js";

const ANY_VALUE =
  /^(?:valor(?:es)?|val|vlr|datos?|cifra|cantidad|importe|monto|serie|values?|obsvalue|data|amount|quantity|series)?$/;

/** Whether a heading says no more than that its column holds the values, or their kind or unit. */
function isPlain(heading: string, { name, type }: Name, units: readonly string[]): boolean {
  const { title: written, unit } = splitHeading(heading, units);
  const title = fold(written);
  // Beside an index, a column of percentages is its variation.
  if (unit === "%" && type.kind === "number" && !type.percent) return false;
  if (ANY_VALUE.test(title) || spellsOut(heading, name)) return true;
  if (type.kind !== "number") return false;
  if (type.percent) return /^(?:porcentaje|tasa|percent|percentage|rate)$/.test(title);
  if (type.unit === "") return /^(?:indice|index)$/.test(title);
  return (
    title === fold(type.unit) ||
    (type.unit.includes("/") && /^(?:precio|price|tasa|rate)$/.test(title))
  );
}

/** As `Tasa Representativa del Mercado (TRM)` does for `TRM`. */
function spellsOut(heading: string, name: string): boolean {
  const { title, bracket } = splitBracket(heading);
  const words = title.split(/\s+/).filter((word) => !/^(?:del?|al?|la|el|los|of|the)$/i.test(word));
  const initials = fold(words.map((word) => word[0]).join(""));
  let from = 0;
  for (const letter of fold(name)) {
    from = initials.indexOf(letter, from) + 1;
    if (from === 0) return false;
  }
  return bracket === name && name.length > 1 && initials[0] === fold(name)[0];
}

/**
 * The column among `free` that holds a series which no heading names: the only one that could, if its
 * heading is plain. There is none in a file with no values.
 */
export function unnamedColumn(
  table: Table,
  rows: readonly TableRow[],
  free: readonly number[],
  name: Name,
  units: readonly string[],
): number | undefined {
  const filled = free.filter((column) => hasValues(rows, column));
  const hasNumbers = (column: number): boolean =>
    rows.some(
      ({ cells, kinds }) => kinds?.[column] === "error" || splitNumber(valueText(cells[column])),
    );
  // A series whose figures are not out yet must not give way to its neighbour.
  const isAwaited = (column: number): boolean =>
    rows.some((row) => /[^-–—\s]/.test(cellOf(row, column)));
  const figures = free.filter((column) =>
    filled.includes(column) ? hasNumbers(column) : isAwaited(column),
  );
  const column = onlyColumn(
    table,
    name.type.kind === "number" && figures.length > 0 ? figures : filled,
    name,
  );
  if (column === undefined) return undefined;
  const heading = headingsOf(table)[column] ?? "";
  if (isPlain(heading, name, units)) return column;
  const filling = { name: name.name, heading, quoted: JSON.stringify(heading) };
  return fail(problem("ambiguous.loneColumn", filling, table.placeOf(table.heading, column)));
}

/** @throws VigenciaError `ambiguous` if there are several. */
export function onlyColumn(
  table: Table,
  columns: readonly number[],
  { name }: Name,
): number | undefined {
  const [first, second] = columns;
  if (second === undefined) return first;
  const headings = columns.map((column) => headingsOf(table)[column] ?? "");
  const filling = { name, headings: listed(headings), example: JSON.stringify(headings[0]) };
  return fail(problem("ambiguous.columns", filling, table.placeOf(table.heading, second)));
}
