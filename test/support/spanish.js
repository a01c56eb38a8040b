// Finds what a reader of Spanish should never be shown: identifiers, stored keywords and English.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CALLED, fieldsOf, GRAINS, JOINING, VALUES } from "@vigencia/dsl";
import { openRulebook } from "@vigencia/files";
import { ROOT } from "./environment.js";

/** Foreign even if a Spanish label or message has them, so that a slip there cannot vouch for itself. */
const COMMON_ENGLISH = `about above after all also amount an and annex any are article as at be because
  been before below between bill both but by can case charge class cost could date day days default
  did does each else every false file first for from gives given had have if in input into is it its
  last law less line market may month more most must name new none nor not note of off on one only
  option or other our out over own page pay price rate row rows rule same section shall should since
  so some such table take than that the their them then there these they this those through to true
  two under unit unless until up used user value was we were what when where whether which while who
  why will with within without would year yes yet you your`;

/** Spelt alike in both languages, or proper names, and in no Spanish label or message. */
const ALSO_SPANISH =
  "art arts cedenar ciiu colombia creg dane decreto diario efigas epm general iii legal ley leyes rut sector";

const FILE_NAME = /(?<![\w./-])[\w./-]+\.(?:ya?ml|csv|xlsx|json|docx|html|md)\b/g;
const FLAG = /(?<![\p{L}\p{N}-])--[a-z][a-z-]*/gu;
/** What a message quotes, fills in, or gives as an example to type. */
const QUOTED = /`[^`]*`|%?\{[^{}]*\}|\[[^[\]]*\]/g;

const KEYWORDS = { ...JOINING, ...VALUES, ...GRAINS, ...CALLED };

const wordsOf = (text) =>
  text
    .replace(FILE_NAME, " ")
    .replace(FLAG, " ")
    .match(/\p{L}[\p{L}\p{N}_]*/gu) ?? [];

const vocabularyOf = (texts) => new Set(texts.flatMap(wordsOf).map((word) => word.toLowerCase()));

const textsOf = (value) =>
  typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(textsOf);

const proseOf = (catalogues) => textsOf(catalogues).map((text) => text.replace(QUOTED, " "));

const MESSAGES = {
  en: proseOf(import.meta.glob("../../packages/*/src/**/messages.en.ts", { eager: true })),
  es: proseOf(import.meta.glob("../../packages/*/src/**/messages.es.ts", { eager: true })),
};

/** Each `{ en, es }` within a graph, with the `key` that holds it: `label`, `cite`, `note` and so on. */
export function wordingsOf(value, key = "", seen = new Set()) {
  if (typeof value !== "object" || value === null || seen.has(value)) return [];
  seen.add(value);
  if (typeof value.en === "string") return [{ key, en: value.en, es: value.es }];
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return entries.flatMap(([inner, each]) => wordingsOf(each, inner, seen));
}

/** All that a formula can mention, each as `{ kind, name, label }`, once for each file that declares it. */
export function mentionablesOf(graph) {
  const names = [...graph.names.values()];
  const definitions = names
    .flatMap((name) => name.definitions)
    .filter(({ body }) => body.kind !== "repealed");
  const inputs = names.flatMap(fieldsOf);
  const params = definitions.flatMap(({ body }) => body.params ?? []);
  const columns = [...inputs, ...params].flatMap((field) => field.columns ?? []);
  const values = [...inputs, ...params, ...columns].flatMap((field) =>
    field.type.kind === "text" ? (field.choices ?? []) : [],
  );
  const as = (kind, things) => things.map(({ name, label }) => ({ kind, name, label }));
  return [
    ...as("name", [...definitions, ...graph.calendars.values()]),
    ...as("parameter", params),
    ...as("column", columns),
    ...values.map(({ text, label }) => ({ kind: "value", name: text, label })),
    ...[...graph.options].map(([name, label]) => ({ kind: "option", name, label })),
  ];
}

function detectorOf(graph) {
  const mentionables = mentionablesOf(graph);
  const wordings = wordingsOf(graph).filter(({ en, es }) => en !== es);
  // The law prints a symbol with its subscript, or run together: M_st and Mst.
  const symbols = [...graph.names.values()].flatMap(({ symbol = "" }) =>
    wordsOf(`${symbol} ${symbol.replace("_", "")}`),
  );
  const allowed = new Set([...symbols, ...graph.units]);
  const labelled = vocabularyOf([
    ...mentionables.map(({ label }) => label?.es ?? ""),
    ...Object.values(KEYWORDS).map(({ es }) => es),
  ]);
  const stored = new Set([...mentionables.map(({ name }) => name), ...Object.keys(KEYWORDS)]);
  const common = vocabularyOf([COMMON_ENGLISH]);
  const english = vocabularyOf([...MESSAGES.en, ...wordings.map(({ en }) => en)]);
  const spanish = vocabularyOf([...MESSAGES.es, ALSO_SPANISH]);
  return (word) => {
    const lower = word.toLowerCase();
    if (/^.(?:_.)?$/u.test(word) || allowed.has(word)) return false;
    if (word.includes("_") || common.has(lower)) return true;
    if (labelled.has(lower)) return false;
    return stored.has(word) || (english.has(lower) && !spanish.has(lower));
  };
}

const detectors = new Map();

/** The graph of a bundled rulebook, or of the starter. */
export function graphOf(name) {
  return openRulebook(join(ROOT, name === "starter" ? name : `rules/${name}`)).graph;
}

/**
 * The identifiers and English words of a text, each once. `rulebook` is a graph, or the name of a
 * bundled one. File names, command flags, units, single letters with or without a subscript, and the law's symbols pass.
 */
export function foreignWordsIn(text, rulebook) {
  if (!detectors.has(rulebook))
    detectors.set(
      rulebook,
      detectorOf(typeof rulebook === "string" ? graphOf(rulebook) : rulebook),
    );
  return [...new Set(wordsOf(text))].filter(detectors.get(rulebook));
}

const CODES = readFileSync(join(ROOT, "packages/dsl/src/diagnostics/codes.ts"), "utf8").match(
  /(?<=")[a-z]+(?:-[a-z]+)+(?=")/g,
);

/** What only a programmer should meet, and is no word. */
const NOTATION = [
  FLAG,
  new RegExp(CODES.join("|"), "g"),
  /[`⟦⟧⟪⟫\\]|%\{|\[object|\/api\//g,
  /\b(?:EOF|NaN|undefined|null|Infinity|Comparator|Sign)\b/g,
  /\bvigencia (?:batch|check|explain|init|run|serve|show|timeline|users)\b/g,
  /punto decimal|decimales (?:con|llevan) punto|números con punto/g,
  // A label printed twice.
  /«([^«»]+)» \(\1\)/g,
];

/** All the English and code in a text for a reader of Spanish: `foreignWordsIn`, and flags, codes and marks. */
export function codeIn(text, rulebook) {
  const marks = NOTATION.flatMap((pattern) => text.match(pattern) ?? []);
  return [...new Set([...marks, ...foreignWordsIn(text, rulebook)])];
}
