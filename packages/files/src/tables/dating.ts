import { fail, parsePeriod, type Problem } from "@vigencia/dsl";
import { detached } from "@vigencia/runtime";
import { readDate, unreadable } from "./cells.js";
import { isoOf, monthNamed } from "./dates.js";
import { fold, splitHeading } from "./headings.js";
import { problem } from "./messages.js";
import type { Notation } from "./notation.js";
import type { Table, TableRow } from "./table.js";

/** The columns that date a row: one; year, month and perhaps day; or from and to. */
export interface Dating {
  kind: "single" | "parts" | "span";
  columns: number[];
}

const HEADINGS = {
  single:
    "on, date, fecha, period, periodo, vigencia, mes año, año mes, mes/año, año/mes, year month, " +
    "month year, periodo facturado, periodo de facturación, billing period, billing month",
  year: "year, año, anio, anno",
  month: "month, mes",
  day: "day, día",
  from:
    "from, desde, vigencia desde, fecha desde, fecha inicio, fecha de inicio, fecha inicial, " +
    "valid from, start date, from date, date from",
  to:
    "to, hasta, vigencia hasta, fecha hasta, fecha fin, fecha de fin, fecha final, " +
    "valid to, end date, to date, date to",
};
type Role = keyof typeof HEADINGS;

let roles: Map<string, Role> | undefined;

function roleOf(heading: string): Role | undefined {
  roles ??= new Map(
    Object.entries(HEADINGS).flatMap(([role, headings]) =>
      headings.split(",").map((each) => [fold(each), role as Role] as const),
    ),
  );
  // `Año(aaaa)-Mes(mm)` says how each part is written.
  return roles.get(fold(splitHeading(heading).title.replace(/\([amy]+\)/gi, "")));
}

/** Whether a heading is one of those that date a row. */
export const datesRows = (heading: string): boolean => roleOf(heading) !== undefined;

/**
 * Finds the columns that date a row, by their headings. One headed `on` needs no other.
 * `taken` says which columns the caller reads as something else.
 * @throws VigenciaError `ambiguous` if several could.
 */
export function findDating(
  table: Table,
  taken: (column: number) => boolean = () => false,
): Dating | undefined {
  const { cells } = table.heading;
  const free = [...cells.keys()].filter((column) => !taken(column));
  const on = free.filter((column) => cells[column]!.trim() === "on");
  if (on.length === 1) return { kind: "single", columns: on };
  const having = (role: Role): number[] => free.filter((column) => roleOf(cells[column]!) === role);
  const [years, months, days] = [having("year"), having("month"), having("day")];
  const [starts, ends] = [having("from"), having("to")];
  const alone = (column: number): Dating => ({ kind: "single", columns: [column] });
  const inParts = years.length === 1 && months.length === 1 && days.length < 2;
  const found: Dating[] = [
    ...having("single").map(alone),
    ...(inParts
      ? [{ kind: "parts" as const, columns: [...years, ...months, ...days] }]
      : [...years, ...months, ...days].map(alone)),
    ...starts.flatMap((from) => ends.map((to) => ({ kind: "span" as const, columns: [from, to] }))),
  ];
  if (found.length < 2) return found[0];
  const headings = found
    .map(({ columns }) => columns.map((column) => `\`${cells[column]!.trim()}\``).join(" + "))
    .join(", ");
  const at = table.placeOf(table.heading, found[1]!.columns[0]!);
  return fail(problem("ambiguous.dating", { headings }, at));
}

function fromParts(texts: readonly string[]): string | Problem {
  // A spreadsheet may have given a year a thousands mark, and a program any of them a `.0`.
  const [year = "", month = "", ...day] = texts.map((text) =>
    text.replace(/^(\d)[.,](\d{3})$/, "$1$2").replace(/[.,]0{1,2}$/, ""),
  );
  const whole = year !== "" && month !== "" && day[0] !== "";
  return (
    (whole ? isoOf(year, monthNamed(month) ?? month, ...day) : undefined) ??
    problem("bad-value.date", { text: texts.join(" / ") })
  );
}

function fromEnds(ends: readonly (string | Problem)[]): string | Problem {
  const fault = ends.find((end) => typeof end !== "string");
  if (fault) return fault;
  const text = (ends as string[]).join("..");
  return parsePeriod(text) ? text : problem("bad-value.span", { text });
}

/** Periods remembered, so that memory does not grow with the file. */
const REMEMBERED = 20_000;

/** Gives a row's period as a case writes it, `""` if it has none, or a problem with no place. */
export function periodReader(
  { kind, columns }: Dating,
  notation: Notation,
): (row: TableRow) => string | Problem {
  const read = ({ cells, kinds }: TableRow): string | Problem => {
    const texts = columns.map((column) => (cells[column] ?? "").trim());
    const broken = columns.findIndex((column) => kinds?.[column] === "error");
    if (broken >= 0) return unreadable(texts[broken]!);
    if (texts.every((text) => text === "")) return "";
    if (kind === "parts") return fromParts(texts);
    const ends = kind === "span" ? texts : texts[0]!.split("..").map((end) => end.trim());
    const dates = ends.map((end) => end && readDate(end, notation));
    return dates.length === 1 ? dates[0]! : fromEnds(dates);
  };
  const known = new Map<string, string | Problem>();
  return (row) => {
    let key = row.cells[columns[0]!] ?? "";
    for (let index = 1; index < columns.length; index++)
      key += `\0${row.cells[columns[index]!] ?? ""}`;
    let period = known.get(key);
    if (period === undefined) {
      if (known.size >= REMEMBERED) known.clear();
      known.set(detached(key), (period = read(row)));
    }
    return period;
  };
}
