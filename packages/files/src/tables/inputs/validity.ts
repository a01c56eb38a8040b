import { fail } from "@vigencia/dsl";
import { isDate, secondsOf } from "../cells/dates.js";
import { valueText } from "../cells/no-value.js";
import { type Dating, findDating, onlyDating } from "../layout/dating.js";
import { says } from "../layout/headings.js";
import { cellOf, isPlainDate, isValue } from "../layout/row-shape.js";
import { problem } from "../messages.js";
import type { Table, TableRow } from "../table.js";
import type { End } from "./stamps.js";

// When the rows of a series or a lookup hold. These are worded more freely than a bill's period.

const START =
  /^(?:desde|inicio|inicial|inicia|ini|comienzo|entrada|partir|from|since|start|starts|starting|begin|beginning)$/;
const END =
  /^(?:hasta|fin|final|finaliza|finalizacion|termina|termino|terminacion|vence|vencimiento|expira|expiracion|caduca|caducidad|to|until|till|thru|through|end|ends|ending|expiry|expires|expiration)$/;
const VALIDITY = /^(?:vigen|valid|effective)/;
/** A date that tells of the row's own history, and not of when it holds. */
const OF_RECORD =
  /^(?:publi|expedi|emisi|resoluci|actualiza|registr|carg[au]e?$|consulta|descarga|crea|modifi|updated|issued|release|loaded)/;

/** The end of a period or an interval that a heading names. */
export function endNamedBy(heading: string): End | undefined {
  const starts = says(heading, START);
  if (starts === says(heading, END)) return undefined;
  return starts ? "start" : "end";
}

const single = (column: number): Dating => ({ kind: "single", columns: [column] });
const span = (from: number, to: number): Dating => ({ kind: "span", columns: [from, to] });

/** The columns of dates that are not `taken`, by the end that their headings name. */
function dateColumns(
  table: Table,
  rows: readonly TableRow[],
  taken: (column: number) => boolean,
): Record<End | "other", number[]> {
  const found: Record<End | "other", number[]> = { start: [], end: [], other: [] };
  for (const [column, heading] of table.heading.cells.entries()) {
    const end = endNamedBy(heading);
    const texts = taken(column)
      ? []
      : rows
          .map(({ cells }) => valueText(cells[column]))
          .filter(Boolean)
          .slice(0, 20);
    if (2 * texts.filter(end ? isDate : isPlainDate).length > texts.length)
      found[end ?? "other"].push(column);
  }
  return found;
}

/** A first and a last day under any headings that say so, such as `Inicio vigencia` and `Fin vigencia`. */
export function findValidity(
  table: Table,
  rows: readonly TableRow[],
  taken: (column: number) => boolean,
): Dating | undefined {
  const { start, end } = dateColumns(table, rows, taken);
  return onlyDating(
    table,
    start.flatMap((from) => end.map((to) => span(from, to))),
  );
}

/** With no heading to go by, the dates are in the only column that holds any. */
function unheaded(
  table: Table,
  rows: readonly TableRow[],
  taken: (column: number) => boolean,
): Dating {
  const { start, end, other } = dateColumns(table, rows, taken);
  const columns = [start, other, end].find(({ length }) => length > 0) ?? [];
  const cells = (rows[0]?.cells ?? []).map((cell, column) => (taken(column) ? "" : cell.trim()));
  const firsts = [
    cells.findIndex((cell) => isValue(cell) && isDate(cell)),
    cells.findIndex(isValue),
  ];
  const first = firsts.find((column) => column >= 0) ?? 0;
  // A month such as `202401` could be a number, and so is in none of those columns.
  const leads =
    columns.every((column) => first < column) && isDate(cells[first] ?? "") && columns !== start;
  return (leads ? undefined : onlyDating(table, columns.map(single))) ?? single(first);
}

/** Whether a span is of hours, or ends at the instant when the next begins. It then belongs to the day of its start. */
function isInterval({ columns: [from = 0, to = 0] }: Dating, rows: readonly TableRow[]): boolean {
  if (new Set(rows.map((row) => secondsOf(cellOf(row, from)) ?? 0)).size > 1) return true;
  const starts = new Set(rows.map((row) => cellOf(row, from)));
  return rows.some((row) => {
    const end = cellOf(row, to);
    return secondsOf(end) !== undefined && end !== cellOf(row, from) && starts.has(end);
  });
}

/** What a case's `map` says of a file's dates. */
export type StatedDates = Partial<Record<"on" | "from" | "to", number>>;

/**
 * The columns that date a series. `isFilled` says whether its values are to hold until the next.
 * @throws VigenciaError if a column that would be left unread could say when a value holds.
 */
export function datingOfSeries(
  table: Table,
  rows: readonly TableRow[],
  stated: StatedDates,
  taken: (column: number) => boolean,
  isFilled: boolean,
): Dating {
  const start = stated.from ?? stated.on;
  const isTaken = (column: number): boolean => taken(column) || column === stated.to;
  let dating =
    start === undefined
      ? (findDating(table, isTaken) ??
        findValidity(table, rows, isTaken) ??
        unheaded(table, rows, isTaken))
      : single(start);
  const [first = 0] = dating.columns;
  if (stated.to !== undefined) dating = span(first, stated.to);
  if (dating.kind !== "span") {
    const { columns } = dating;
    const unread = dateColumns(table, rows, (column) => taken(column) || columns.includes(column));
    const matters = (column: number): boolean =>
      isFilled
        ? !says(table.heading.cells[column], OF_RECORD)
        : says(table.heading.cells[column], VALIDITY);
    const ends = unread.end.filter(matters);
    const others = [...unread.start, ...unread.other].filter(matters);
    const [only] = ends;
    const endsAlone =
      isFilled && start === undefined && endNamedBy(table.heading.cells[first] ?? "") === "end";
    if (only !== undefined && ends.length === 1 && others.length === 0 && dating.kind === "single")
      dating = span(first, only);
    else {
      const doubtful = endsAlone ? first : [...ends, ...others][0];
      if (doubtful !== undefined) {
        const heading = cellOf(table.heading, doubtful);
        const filling = { heading, quoted: JSON.stringify(heading) };
        fail(problem("ambiguous.validity", filling, table.placeOf(table.heading, doubtful)));
      }
    }
  }
  return dating.kind === "span" && isInterval(dating, rows) ? single(first) : dating;
}
