import { fail, parsePeriod, type Problem } from "@vigencia/dsl";
import { readDate, unreadable } from "../cells/cells.js";
import { endsOf, isDate, isoOf, monthNamed, readingsOf } from "../cells/dates.js";
import { remembering } from "../cells/remembered.js";
import { fold, splitHeading } from "./headings.js";
import { problem } from "../messages.js";
import { valueText } from "../cells/no-value.js";
import type { Notation } from "../cells/notation.js";
import type { Table, TableRow } from "../table.js";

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
    "valid from, start date, from date, date from, period start, period from, periodo desde, " +
    "inicio periodo, inicio del periodo, periodo inicio",
  to:
    "to, hasta, vigencia hasta, fecha hasta, fecha fin, fecha de fin, fecha final, " +
    "valid to, end date, to date, date to, period end, period to, periodo hasta, " +
    "fin periodo, fin del periodo, periodo fin",
};
type Role = keyof typeof HEADINGS;

let roles: Map<string, Role> | undefined;

const BILLING = ["bill", "billing", "billed", "consumption", "service", "supply"];
const BILLED = [
  ...["factura", "facturado", "facturacion", "liquidado", "liquidacion"],
  ...["consumo", "servicio", "cobro", "cobrado", ...BILLING],
];
const JOINING = ["", "de", "del", "dela", "of"];

/** What headings such as `Mes facturado` begin or end with. They date a row only where no plainer heading does. */
const QUALIFIED: readonly (readonly [Role, english: string, ...spanish: string[]])[] = [
  ["month", "month", "mes"],
  ["year", "year", "ano", "anio"],
  ["single", "period", "periodo", "anomes", "mesano"],
];

function qualifiedRoleOf(heading: string): Role | undefined {
  const folded = fold(splitHeading(heading).title);
  const endings = BILLED.filter((word) => folded.endsWith(word));
  const beginsWith = (word: string): boolean =>
    endings.some((ending) => JOINING.some((joint) => folded === word + joint + ending));
  return QUALIFIED.find(
    ([, english, ...spanish]) =>
      [english, ...spanish].some(beginsWith) || BILLING.some((word) => folded === word + english),
  )?.[0];
}

function roleOf(heading: string): Role | undefined {
  roles ??= new Map(
    Object.entries(HEADINGS).flatMap(([role, headings]) =>
      headings.split(",").map((each) => [fold(each), role as Role] as const),
    ),
  );
  // `Año(aaaa)-Mes(mm)` says how each part is written.
  return roles.get(fold(splitHeading(heading).title.replace(/\([amy]+\)/gi, "")));
}

/** The day on which a bill was made, the plainest headings first. */
const BILLING_DATES = [
  /^(?:fecha|fec|f)(?:de|dela)?facturacion$|^(?:billing|billed)(?:date|on)$/,
  /^(?:fecha|fec|f)(?:de|dela)?factura$|^(?:bill|invoice)date$|^dateof(?:bill|invoice)$/,
  /^(?:fecha|fec|f)(?:de)?(?:expedicion|emision)(?:(?:de|dela)?factura)?$|^issuedate$|^dateofissue$/,
];

const isHeaded = (heading: string, pattern: RegExp): boolean =>
  pattern.test(fold(splitHeading(heading).title));

export const isBillingDate = (heading: string): boolean =>
  BILLING_DATES.some((pattern) => isHeaded(heading, pattern));

/** A bill is made after its period, so its date serves only in a file that names no period. */
function billingDates(table: Table, free: readonly number[]): number[] {
  const { cells } = table.heading;
  if (columnsOfEnd(table, "from").length > 0 && columnsOfEnd(table, "to").length > 0) return [];
  const ranked = BILLING_DATES.map((pattern) =>
    free.filter((column) => isHeaded(cells[column] ?? "", pattern) && holdsDates(table, column)),
  );
  return ranked.find(({ length }) => length > 0) ?? [];
}

/** Whether a heading is one of those that date a row. */
export const datesRows = (heading: string): boolean =>
  (roleOf(heading) ?? qualifiedRoleOf(heading)) !== undefined || isBillingDate(heading);

/** The columns whose headings say that they hold one end of a period. */
export function columnsOfEnd({ heading: { cells } }: Table, end: "from" | "to"): number[] {
  return [...cells.keys()].filter((column) => roleOf(cells[column]!) === end);
}

/** Whether most of a column's first cells are dates, or months by name or by number. */
function holdsDates({ sample }: Table, column: number): boolean {
  const texts = sample.map(({ cells }) => valueText(cells[column])).filter(Boolean);
  const couldDate = (text: string): boolean =>
    isDate(text) || monthNamed(text) !== undefined || /^(?:0?[1-9]|1[0-2]|[2-7]\d{4})$/.test(text);
  return 2 * texts.filter(couldDate).length >= texts.length;
}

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
  const plainly = (role: Role): number[] =>
    free.filter((column) => roleOf(cells[column]!) === role);
  const isDated =
    plainly("single").length > 0 || (plainly("from").length > 0 && plainly("to").length > 0);
  const having = (role: Role): number[] => {
    const needless = role === "single" ? plainly("month").length > 0 : plainly(role).length > 0;
    if (isDated || needless) return plainly(role);
    // `Periodo facturado` beside `Año` is a month, and a heading over no dates is something else.
    const qualified = free.filter((column) => {
      const found = qualifiedRoleOf(cells[column]!);
      const besideYear = found === "single" && plainly("year").length > 0;
      return (besideYear ? "month" : found) === role && holdsDates(table, column);
    });
    return qualified;
  };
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
  if (found.length === 0) found.push(...billingDates(table, free).map(alone));
  return onlyDating(table, found);
}

/** @throws VigenciaError `ambiguous` if there are several. */
export function onlyDating(table: Table, found: readonly Dating[]): Dating | undefined {
  const { cells } = table.heading;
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
  // A month may be written with its year, which must then be the one beside it.
  const inFull = day.length === 0 ? readingsOf(month)?.["day-first"] : undefined;
  if (inFull?.length === 7 && inFull.startsWith(`${year}-`)) return inFull;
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

type Remembered = (cell: string) => Remembered | string | Problem;

/** Gives a row's period as a case writes it, `""` if it has none, or a problem with no place. */
export function periodReader(
  { kind, columns }: Dating,
  notation: Notation,
): (row: TableRow) => string | Problem {
  const read = (cells: readonly string[]): string | Problem => {
    const texts = cells.map((cell) => valueText(cell));
    if (texts.every((text) => text === "")) return "";
    if (kind === "parts") return fromParts(texts);
    const ends = kind === "span" ? texts : endsOf(texts[0]!);
    const dates = ends.map((end) => end && readDate(end, notation));
    return dates.length === 1 ? dates[0]! : fromEnds(dates);
  };
  /** Each column's cell leads to a reader of the next, so that no text is made to look a row up. */
  const readerAfter = (cells: readonly string[]): Remembered =>
    remembering((cell) =>
      cells.length + 1 < columns.length ? readerAfter([...cells, cell]) : read([...cells, cell]),
    );
  const first = readerAfter([]);
  return ({ cells, kinds }) => {
    let found: ReturnType<Remembered> = first;
    for (const column of columns) {
      const cell = cells[column] ?? "";
      if (kinds?.[column] === "error" && valueText(cell)) return unreadable(valueText(cell));
      found = (found as Remembered)(cell);
    }
    return found as string | Problem;
  };
}
