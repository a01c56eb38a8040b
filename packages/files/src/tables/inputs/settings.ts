import {
  child,
  entriesOf,
  fail,
  failIfAny,
  itemsOf,
  type Mapping,
  type Problem,
  type Scalar,
  scalarAt,
  scalarsOf,
  suggest,
  toPlain,
  type Tree,
} from "@vigencia/dsl";
import { datesRows } from "../layout/dating.js";
import { fold, headingMatcher } from "../layout/headings.js";
import { problem } from "../messages.js";
import { type Notation, surveyNotation } from "../cells/notation.js";
import { openTable } from "../formats/open.js";
import type { DataSource, Table, TableSettings } from "../table.js";

// What a case writes beside `file`.

const KEYS = {
  series: [
    "file",
    "sheet",
    "locale",
    "column",
    "unit",
    "fill",
    "combine",
    "parts",
    "stamps",
    "timezone",
    "map",
    "where",
    "ignore",
  ],
  table: ["file", "sheet", "locale", "map", "ignore", "values"],
  lookup: ["file", "sheet", "locale", "map", "ignore", "values", "by"],
};

const EXAMPLES: Readonly<Record<string, string>> = {
  sheet: "sheet: Tarifas",
  locale: "locale: es-CO",
  column: "column: Valor",
  unit: 'unit: "%"',
  fill: "fill: forward",
  combine: "combine: sum",
  parts: "parts: some",
  stamps: "stamps: end",
  timezone: "timezone: America/Bogota",
  where: "where: { market: A }",
  values: "values: { customer_class: { RES: residential } }",
  map: "map: { on: Fecha }",
  ignore: "ignore: [Notas]",
  by: "by: [market]",
};

const CHOICES: Readonly<Record<string, readonly string[]>> = {
  parts: ["all", "some"],
  stamps: ["start", "end"],
};

function isWellFormed(key: string, value: Tree): boolean {
  const isScalar = ({ kind }: Tree): boolean => kind === "scalar";
  if (key === "map" || key === "where")
    return value.kind === "map" && entriesOf(value).every((entry) => isScalar(entry.value));
  if (key === "values")
    return (
      value.kind === "map" && entriesOf(value).every((each) => isWellFormed("map", each.value))
    );
  if (key === "ignore" || key === "by")
    return value.kind !== "map" && itemsOf(value).every(isScalar);
  return value.kind === "scalar" && (CHOICES[key]?.includes(value.text) ?? value.text !== "");
}

export function checkSettings(settings: Mapping, kind: keyof typeof KEYS): void {
  const keys = KEYS[kind];
  failIfAny(
    entriesOf(settings).flatMap(({ key: { text: key, at }, value }): Problem[] => {
      if (!keys.includes(key)) {
        const filling = { key, suggestion: suggest(key, keys), keys: keys.join(", ") };
        return [problem("unknown-key.source", filling, at)];
      }
      return isWellFormed(key, value)
        ? []
        : [problem("bad-value.setting", { key, example: EXAMPLES[key] ?? "file: a.csv" }, at)];
    }),
  );
}

/** The headings that `map` gives to names. */
export function mappedIn(settings: Mapping): { name: Scalar; heading: Scalar }[] {
  return entriesOf(child(settings, "map")).map(({ key, value }) => ({
    name: key,
    heading: value as Scalar,
  }));
}

/** What `values` says that each of the file's own spellings stands for, by name. */
export function spellingsIn(settings: Mapping): Map<string, Record<string, string>> {
  const entries = entriesOf(child(settings, "values"));
  return new Map(
    entries.map(({ key, value }) => [key.text, toPlain(value) as Record<string, string>]),
  );
}

/** The columns that `ignore` lists. */
export function ignoredIn(table: Table, settings: Mapping): number[] {
  return scalarsOf(child(settings, "ignore")).flatMap(({ text }) => columnsHeaded(table, text));
}

/**
 * Opens the file that `settings` names, or an upload in its place. Where it `isKeyed`, its rows are
 * picked by their keys, so `Todos` is one more key and cannot count twice.
 */
export function openNamed(
  settings: Mapping,
  upload: DataSource | undefined,
  {
    knows,
    units,
    isKeyed,
  }: Required<Pick<TableSettings, "knows" | "units">> & { isKeyed: boolean },
): Promise<Table> {
  const file = scalarAt(settings, "file");
  const named = [
    ...scalarsOf(child(settings, "column")),
    ...mappedIn(settings).map((each) => each.heading),
  ];
  const folded = new Set(named.map(({ text }) => fold(text)));
  return openTable(upload ?? { name: file!.text, path: file!.text, at: file!.at }, {
    sheet: scalarAt(settings, "sheet")?.text,
    units,
    assumes: (kind) => isKeyed && kind === "every-row",
    knows: (heading) => datesRows(heading) || knows(heading) || folded.has(fold(heading)),
  });
}

export function notationOf(
  settings: Mapping,
  table: Table,
  columns: { numbers: number[]; dates: number[] },
): Promise<Notation> {
  const locale = scalarAt(settings, "locale");
  return surveyNotation(table, columns, {
    locale: locale?.text,
    localeAt: locale?.at,
    setting: "case",
  });
}

export const headingsOf = (table: Table): string[] =>
  table.heading.cells.map((cell) => cell.trim().normalize("NFC"));

export const listed = (headings: readonly string[]): string =>
  headings
    .filter((heading) => heading !== "")
    .slice(0, 30)
    .map((heading) => `\`${heading}\``)
    .join(", ");

/** The columns with a heading that the case wrote: exactly, or else as a name would match. */
export function columnsHeaded(table: Table, text: string): number[] {
  const headings = headingsOf(table);
  const columns = [...headings.keys()];
  const exact = columns.filter((column) => headings[column] === text);
  const matches = headingMatcher([{ name: text, aliases: [] }]);
  return exact.length > 0 ? exact : columns.filter((each) => matches(headings[each]!).length > 0);
}

export function columnHeaded(table: Table, { text, at }: Scalar): number {
  const headings = headingsOf(table);
  const [column, second] = columnsHeaded(table, text);
  if (column === undefined) {
    const filling = { file: table.name, heading: text, headings: listed(headings) };
    fail(problem("unknown-name.heading", { ...filling, suggestion: suggest(text, headings) }, at));
  }
  if (second === undefined) return column;
  const filling = { first: headings[column]!, second: headings[second]!, name: text };
  return fail(problem("ambiguous.twice", filling, table.placeOf(table.heading, second)));
}
