import type { Position } from "@vigencia/dsl";
import { type DateOrder, endsOf, hasUtcTime, orderShownBy } from "./dates.js";
import { bareText } from "./no-value.js";
import { markShownBy, usualPattern, type DecimalMark } from "./numbers.js";
import type { Table, TableRow } from "../table.js";
import { remembering } from "./remembered.js";

/** The cells that show one form: how many, and the first of them. */
export interface Witness {
  count: number;
  readonly text: string;
  readonly at: Position;
}

export type Tally<Form extends string> = Partial<Record<Form | "either", Witness>>;

export interface Evidence {
  /** Of the numbers that fit either mark, those with a comma, as `1,660`, are also `grouped`. */
  readonly marks: Tally<DecimalMark | "grouped">;
  readonly orders: Tally<DateOrder>;
  /** A workbook's own dates, by whether their day could be a month. */
  readonly stored: Tally<"late">;
  /** Whether some date has five digits that cannot be a month and a year, as `42020` can. */
  serials: boolean;
  /** Whether some date has a time in UTC. */
  utc?: true;
}

type Columns = { numbers: readonly number[]; dates: readonly number[] };

/** Patterns of the cells that show nothing, or only what is known already. */
function dullCells(
  { marks, orders }: Evidence,
  { numbers, dates }: Columns,
  { dialect }: Table,
): Map<number, string> {
  const mark = marks["."] ? "." : marks[","] && ",";
  const amount = mark ? `(?:${usualPattern(mark)})?` : "-?\\d*";
  // Where commas divide the cells, one that is not quoted has none.
  const bare = dialect?.delimiter !== "," ? amount : marks["."] ? "-?\\d*(?:\\.\\d+)?" : "-?\\d*";
  const [day, month] = ["\\d\\d?", "(?:0?[1-9]|1[0-2])"];
  const known = orders["day-first"] ? [day, month] : orders["month-first"] && [month, day];
  const ordered = known ? `|${known.join("/")}/\\d{4}` : "";
  const date = `(?:\\d{4}-\\d\\d(?:-\\d\\d)?|(?:19|20)\\d{4}${ordered}|)`;
  return new Map([
    ...numbers.map((column) => [column, `(?:"${amount}"|${bare})`] as const),
    ...dates.map((column) => [column, `(?:"${date}"|${date})`] as const),
  ]);
}

/**
 * Reads the whole table, and counts what its cells show of how it writes numbers and dates.
 * The counts matter only where two forms compete, so rows that agree are first passed over.
 */
export async function gatherEvidence(table: Table, columns: Columns): Promise<Evidence> {
  const found = await weighRows(table, columns, true);
  const { marks, orders } = found;
  const divided = (marks["."] && marks[","]) ?? (orders["day-first"] && orders["month-first"]);
  return divided && table.dialect ? weighRows(table, columns, false) : found;
}

async function weighRows(
  table: Table,
  { numbers, dates }: Columns,
  hastily: boolean,
): Promise<Evidence> {
  const evidence: Evidence = { marks: {}, orders: {}, stored: {}, serials: false };
  if (numbers.length + dates.length === 0) return evidence;
  const witness = (row: TableRow, column: number): Witness => ({
    count: 0,
    text: row.cells[column]!.trim(),
    at: table.placeOf(row, column),
  });
  const orderOf = remembering((text): DateOrder | "either" | "none" => {
    if (/^\s*\d(?!19|20)\d{4}\s*$/.test(text)) evidence.serials = true;
    if (hasUtcTime(text)) evidence.utc = true;
    const shown = endsOf(bareText(text)).map(orderShownBy);
    return shown.find((each) => each && each !== "either") ?? shown.find(Boolean) ?? "none";
  });
  const { marks, orders, stored } = evidence;
  const weigh = (row: TableRow): void => {
    const { cells, kinds } = row;
    for (const column of numbers) {
      const mark = (!kinds || kinds[column] === "text") && markShownBy(cells[column] ?? "");
      if (mark) (marks[mark] ??= witness(row, column)).count++;
      if (mark === "either" && cells[column]!.includes(",")) marks.grouped ??= witness(row, column);
    }
    for (const column of dates) {
      const text = cells[column] ?? "";
      if (kinds?.[column] === "date") {
        stored[Number(text.slice(8, 10)) > 12 ? "late" : "either"] ??= witness(row, column);
        continue;
      }
      const order = orderOf(text);
      if (order !== "none") (orders[order] ??= witness(row, column)).count++;
    }
  };
  const dull = (): Map<number, string> => dullCells(evidence, { numbers, dates }, table);
  const dullIfStored = (): Columns | undefined =>
    dates.length === 0 || stored.late ? { numbers, dates } : undefined;
  for await (const { rows } of table.chunks(hastily ? { dull, dullIfStored } : {}))
    for (const row of rows) if (!row.aside && !row.fault) weigh(row);
  return evidence;
}
