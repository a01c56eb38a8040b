import { formatPeriod, type JsonValue, keyOf } from "@vigencia/dsl";
import { type Page, type Voice } from "@vigencia/report";
import { isDated, nameOfTitle, type Publication, readAnswer } from "@vigencia/runtime";
import { phrase } from "./messages.js";

/** What a site makes public. */
export interface Disclosure {
  /** What the visitor fills in. The case's own values of these are not in the site. */
  readonly asked: readonly string[];
  readonly results: readonly string[];
  /** How many values the site holds of each name, and the names that pick among them. */
  readonly data: readonly { name: string; by: readonly string[]; values: number }[];
  /** The rule files, which are there whole, but for their comments, examples and reports. */
  readonly rules: readonly string[];
}

type Facts = Publication["opened"]["facts"];
type Series = NonNullable<ReturnType<Facts["inputs"]["get"]>>;

interface Column {
  readonly title: string;
  readonly by: readonly string[];
  readonly rows: readonly (readonly [key: string, series: Series])[];
}

function columnsOf({ inputs, lookups }: Facts): Column[] {
  const all: Column[] = [
    ...[...inputs].map(([title, series]): Column => ({
      title,
      by: [],
      rows: [[keyOf([]), series]],
    })),
    ...[...lookups].flatMap(([title, columns]) =>
      columns.map(({ by, rows }) => ({ title, by, rows: [...rows] })),
    ),
  ];
  return all.filter(({ rows }) => rows.some(([, series]) => series.length > 0));
}

export function disclosureOf({ calculator, opened }: Publication): Disclosure {
  return {
    asked: calculator.asks.map(({ name }) => name),
    results: calculator.case.get,
    data: columnsOf(opened.facts).map(({ title, by, rows }) => ({
      name: title,
      by,
      values: rows.reduce((count, [, series]) => count + series.length, 0),
    })),
    rules: Object.keys(calculator.rules),
  };
}

/** A name's label, with its arguments as the case wrote them. */
export function titleOfData(title: string, voice: Voice): string {
  const name = nameOfTitle(title);
  return `${voice.title(name)} ${title.slice(name.length)}`.trimEnd();
}

function columnBlocks({ title, by, rows }: Column, voice: Voice): Page["blocks"] {
  const { language, graph } = voice;
  const { type } = graph.names.get(nameOfTitle(title))!;
  const keyText = (cell: JsonValue, index: number): string => {
    const value = readAnswer(by[index]!, String(cell), graph, []);
    return value === undefined
      ? String(cell)
      : voice.value(value, graph.names.get(by[index]!)!.type);
  };
  // Two columns fit a phone, where a third would cut the figures short.
  const lines = rows.flatMap(([key, series]) =>
    series.map((given) => {
      const period = isDated(given) ? formatPeriod(given.period) : phrase("always")[language];
      const keys = (JSON.parse(key) as JsonValue[]).map(keyText);
      return [[...keys, period].join(" · "), voice.quantity(given.value, type)];
    }),
  );
  const keyTitles = [...by.map((name) => voice.title(name)), phrase("period")[language]];
  return [
    { kind: "heading", level: 3, line: [titleOfData(title, voice)] },
    {
      kind: "table",
      head: [keyTitles.join(" · "), phrase("value")[language]],
      rows: lines.map((cells) => ({ cells: cells.map((cell) => [cell]) })),
      figures: [1],
    },
  ];
}

/** The page that lists what the site holds. */
export function disclosurePage({ calculator, opened }: Publication, voice: Voice): Page {
  const { language } = voice;
  const title = phrase("contents")[language];
  const heading = (text: string): Page["blocks"][number] => ({
    kind: "heading",
    level: 2,
    line: [text],
  });
  const paragraph = (text: string): Page["blocks"][number] => ({ kind: "paragraph", line: [text] });
  const names = calculator.asks.map(({ name }) => voice.title(name)).join(", ");
  const data = columnsOf(opened.facts).flatMap((column) => columnBlocks(column, voice));
  const resolutions = voice.graph.documents.map(({ id, base, rulebook, title: own }) =>
    paragraph(
      [base ? (rulebook ?? voice.graph.name) : id, own?.[language]].filter(Boolean).join(". "),
    ),
  );
  return {
    title,
    language,
    blocks: [
      { kind: "heading", level: 1, line: [title] },
      paragraph(phrase("staysHere", { names })[language]),
      heading(phrase("data")[language]),
      ...(data.length > 0 ? data : [paragraph(phrase("noData")[language])]),
      heading(phrase("rules")[language]),
      ...resolutions,
    ],
  };
}
