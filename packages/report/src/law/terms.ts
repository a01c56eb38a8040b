import { type Field, paramsOf, type Expression, UNKNOWN } from "@vigencia/dsl";
import type { LawChange, ReadProvision } from "@vigencia/runtime";
import { formatBasis } from "../format/sources.js";
import type { Grid } from "../format/table.js";
import { settingOf, type Voice } from "../format/voice.js";
import { phrase as shared } from "../messages.js";
import { gridOfBody } from "./body.js";
import { conditionTexts } from "./consolidated.js";
import { periodInWords } from "./dates.js";
import { phrase } from "./messages.js";
import {
  allowedText,
  calendarTexts,
  fieldText,
  figureText,
  limitTexts,
  sourceText,
  unitText,
  valueText,
} from "./wording.js";

/** One thing that a provision says. `part` tells its source and the rows of its table from the rest. */
type Term = readonly [term: string, text: string, part?: "source" | "row"];

/** One thing that either side says, or both. */
export interface Contrast {
  readonly term: string;
  readonly before?: string;
  readonly after?: string;
  readonly part?: Term[2];
}

/** A table with more unchanged rows than this shows only their count. */
export const MOST_SAME_ROWS = 8;

export function gridOfProvision(
  { candidate, formula }: ReadProvision,
  voice: Voice,
): Grid | undefined {
  if (!formula || (formula.kind === "choice" && formula.form === "if")) return undefined;
  return gridOfBody(formula, voice, settingOf(candidate.definition, voice.graph));
}

function bodyTerms(provision: ReadProvision, voice: Voice): Term[] {
  const { candidate, formula, period } = provision;
  const { language } = voice;
  const { kind } = candidate.definition.body;
  const setting = settingOf(candidate.definition, voice.graph);
  const figure = formula && figureText(formula, setting.type ?? UNKNOWN, voice);
  const named = period || figure ? shared("doc.value") : phrase("formula");
  const term = (kind === "input" ? phrase("default") : named)[language];
  if (!formula)
    return kind === "input"
      ? []
      : [[term, phrase(kind === "rule" ? "noEntry" : "repealed")[language]]];
  const grid = gridOfProvision(provision, voice);
  if (!grid) {
    const entry: Term[] = period
      ? [[shared("doc.period")[language], periodInWords(period, language), "source"]]
      : [];
    return [...entry, [term, figure ?? valueText(formula, voice, setting)]];
  }
  const { head, rows, values, note } = grid;
  const isOrdered =
    formula.kind === "choice" || (formula.kind === "table" && formula.match === "first");
  const cells = rows.flatMap(({ cells: row }, index) => {
    const keys = row
      .slice(0, values[0])
      .flatMap((cell, column) => (cell ? `${head[column]}: ${cell}` : []));
    return values.map((column): Term => {
      const where = [...keys, ...(values.length > 1 ? [head[column]] : [])].join("; ");
      return [isOrdered ? `${index + 1}. ${where}` : where, row[column]!, "row"];
    });
  });
  return [...cells, ...(note ? [[shared("doc.note")[language], note] as const] : [])];
}

function fieldSummary(field: Field, voice: Voice): string {
  const fallback = field.default && valueText(field.default, voice, { type: field.type });
  return [
    unitText(field.type, voice),
    allowedText(field, voice),
    fallback && shared("defaultIs", { value: fallback })[voice.language],
  ]
    .filter(Boolean)
    .join("; ");
}

function termsOf(provision: ReadProvision, voice: Voice): Term[] {
  const { language } = voice;
  const { candidate, formula, applies, readings } = provision;
  const { definition, document, basis } = candidate;
  const { type, per } = voice.graph.names.get(definition.name)!;
  const field = definition.body.kind === "input" ? definition.body.field : undefined;
  const marks = [
    ...(document.proposal ? [phrase("proposal")[language]] : []),
    ...(basis === "text" ? [] : [formatBasis(basis, language)]),
  ];
  const fields = (key: "parameter" | "columnNamed", all: readonly Field[] = []): Term[] =>
    all.map((each) => [
      phrase(key, { name: fieldText(each, voice) })[language],
      fieldSummary(each, voice),
    ]);
  const formulas = [formula, applies, ...definition.checks.map(({ must }) => must)].filter(
    (each): each is Expression => each !== undefined,
  );
  const terms: Term[] = [
    [
      shared("doc.source")[language],
      [sourceText(candidate, voice), ...marks].join(" · "),
      "source",
    ],
    ...conditionTexts(provision, voice),
    [phrase("kindOf")[language], field ? shared("input")[language] : ""],
    ...fields("parameter", paramsOf(definition)),
    ...bodyTerms(provision, voice),
    ...readings.map(({ part, value }): Term => [
      phrase("onTheDay", {
        part: part === formula ? voice.title(definition.name) : voice.formula(part),
      })[language],
      voice.quantity(value, part === formula ? type : UNKNOWN),
    ]),
    [phrase("unit")[language], definition.body.kind === "repealed" ? "" : unitText(type, voice)],
    [phrase("allowed")[language], field ? allowedText(field, voice) : ""],
    [phrase("frequency")[language], per ? phrase(`per.${per}`)[language] : ""],
    ...fields("columnNamed", field?.columns),
    ...calendarTexts(formulas, voice).map((text): Term => [phrase("calendarTerm")[language], text]),
    ...limitTexts(definition, voice),
  ];
  return terms.filter(([, text]) => text !== "");
}

/** Lines up two lists of terms. A term of the second alone goes after the one that it follows there. */
function aligned(before: readonly Term[], after: readonly Term[]): Contrast[] {
  const keyed = (terms: readonly Term[]): [string, Term][] => {
    const counts = new Map<string, number>();
    return terms.map((each) => [
      `${counts.set(each[0], (counts.get(each[0]) ?? 0) + 1).get(each[0])} ${each[0]}`,
      each,
    ]);
  };
  const [old, next] = [new Map(keyed(before)), new Map(keyed(after))];
  const following = new Map<string, Contrast[]>([["", []]]);
  let last = "";
  for (const [key, [term, text, part]] of next)
    if (old.has(key)) following.set((last = key), []);
    else following.get(last)!.push({ term, after: text, part });
  return [
    ...following.get("")!,
    ...[...old].flatMap(([key, [term, text, part]]) => [
      { term, before: text, after: next.get(key)?.[1], part },
      ...(following.get(key) ?? []),
    ]),
  ];
}

export const differs = ({ before, after, part }: Contrast): boolean =>
  part !== "source" && before !== after;

export type Pair = readonly (ReadProvision | undefined)[];

/** Pairs each provision with that of the same resolution on the other side, and the rest in their order. */
export function paired({ before, after }: LawChange): Pair[] {
  const idOf = ({ candidate }: ReadProvision): string => candidate.document.id;
  const left = before.filter((old) => !after.some((each) => idOf(each) === idOf(old)));
  const pairs = after.map((each) => [
    before.find((old) => idOf(old) === idOf(each)) ?? left.shift(),
    each,
  ]);
  const taken = new Set(pairs.map(([old]) => old));
  return [...pairs, ...before.filter((old) => !taken.has(old)).map((old) => [old])];
}

/** A definition beside the one that takes its place. */
export function contrastsOf([old, next]: Pair, voices: readonly [Voice, Voice]): Contrast[] {
  const all = aligned(old ? termsOf(old, voices[0]) : [], next ? termsOf(next, voices[1]) : []);
  const same = new Set(all.filter((each) => each.part === "row" && !differs(each)));
  if (same.size <= MOST_SAME_ROWS) return all;
  const [term, count] = [phrase("sameRows")[voices[1].language], String(same.size)];
  return [
    ...all.filter((each) => !same.has(each)),
    { term, before: count, after: count, part: "row" },
  ];
}
