import {
  child,
  compileQuestion,
  entriesOf,
  type Entry,
  itemOf,
  itemsOf,
  labelAt,
  type Mapping,
  parsePeriod,
  PLAIN,
  type Problem,
  readLiteral,
  scalarAt,
  scalarsOf,
  type Tree,
  type Type,
  UNKNOWN,
  isNumber,
} from "@vigencia/dsl";
import type { Block } from "../document/blocks.js";
import type { Voice } from "../format/voice.js";
import { phrase as shared } from "../messages.js";
import { periodInWords } from "./dates.js";
import { phrase } from "./messages.js";
import { type Fact, factsBlock } from "./wording.js";

type Pair = readonly [what: string, value: string];

function dayText(text: string, voice: Voice): string {
  const period = parsePeriod(text);
  return period ? periodInWords(period, voice.language) : text;
}

/** A name or a formula of an example, in words. One that does not compile stays as it is written. */
function subjectOf({ key }: Entry, voice: Voice): { title: string; type: Type } {
  const problems: Problem[] = [];
  const question = compileQuestion(key, voice.graph, problems);
  return problems.length > 0
    ? { title: key.text, type: UNKNOWN }
    : { title: voice.question(question), type: question.type };
}

/** A value with all the digits that it was written with. */
function writtenText(tree: Tree, type: Type, voice: Voice): string {
  if (tree.kind === "list")
    return tree.items.map((item) => writtenText(item, itemOf(type), voice)).join("; ");
  if (tree.kind === "map") {
    const cells = entriesOf(tree).map(({ key, value }) => {
      const of = (type.kind === "row" && type.columns.get(key.text)) || UNKNOWN;
      return `${voice.column(key.text, type)}: ${writtenText(value, of, voice)}`;
    });
    return `(${cells.join("; ")})`;
  }
  const read = readLiteral(tree, type.kind === "number" ? { ...type, percent: false } : type, "");
  if (!("value" in read)) return tree.text;
  if (!isNumber(read.value) || type.kind !== "number") return voice.value(read.value, type);
  const isPercent = type.percent === true || tree.text.endsWith("%");
  const shown = isPercent ? read.value.times(100) : read.value;
  const written = isPercent ? 0 : (/\.(\d+)/.exec(tree.text)?.[1]!.length ?? 0);
  const exactly = Math.max(written, shown.decimalPlaces());
  return voice.quantity(read.value, { ...type, percent: isPercent }, { exactly });
}

function givenPairs(inputs: Tree | undefined, voice: Voice): Pair[] {
  const { language } = voice;
  return entriesOf(inputs).flatMap((entry): Pair[] => {
    const { title, type } = subjectOf(entry, voice);
    const { value } = entry;
    if (value.kind !== "map") return [[title, writtenText(value, type, voice)]];
    const file = scalarAt(value, "file")?.text;
    const dated = entriesOf(file ? undefined : (child(value, "values") ?? value))
      .filter(({ key }) => key.text !== "fill")
      .map((each): Pair => [
        `${title}, ${dayText(each.key.text, voice)}`,
        writtenText(each.value, type, voice),
      ]);
    return [
      ...(file ? [[title, phrase("inFile", { file })[language]] as const] : dated),
      ...(child(value, "fill") ? [[title, phrase("carried")[language]] as const] : []),
    ];
  });
}

function billPairs(bill: Tree, index: number, voice: Voice): Pair[] {
  const title = phrase("bill", { number: index + 1 })[voice.language];
  const days = ["period", "on"].flatMap((key) => scalarAt(bill, key) ?? []);
  return [
    [title, days.map(({ text }) => dayText(text, voice)).join("; ")],
    ...givenPairs(child(bill, "inputs"), voice).map(([what, value]): Pair => [
      `${title}: ${what}`,
      value,
    ]),
  ];
}

function lookupPairs(lookup: Tree, voice: Voice): Pair[] {
  const { language } = voice;
  const title = phrase("lookup")[language];
  const file = scalarAt(lookup, "file")?.text;
  if (file) return [[title, phrase("inFile", { file })[language]]];
  const cellText = (cell: Entry): string => {
    const subject = cell.key.text === "on" ? undefined : subjectOf(cell, voice);
    const text = writtenText(cell.value, subject?.type ?? { kind: "text" }, voice);
    return `${subject?.title ?? shared("doc.period")[language]}: ${text}`;
  };
  return itemsOf(child(lookup, "rows")).map((row) => [
    title,
    entriesOf(row).map(cellText).join("; "),
  ]);
}

function expectedPair(entry: Entry, voice: Voice): Pair {
  const { title, type } = subjectOf(entry, voice);
  const detailed = type.kind === "row" ? undefined : entry.value;
  const within = child(detailed, "within");
  const margin = within
    ? ` ± ${writtenText(within, type.kind === "number" ? type : PLAIN, voice)}`
    : "";
  return [title, writtenText(child(detailed, "value") ?? entry.value, type, voice) + margin];
}

function settingFacts(example: Mapping, voice: Voice): Fact[] {
  const { language } = voice;
  const [on, period, from, to, known] = ["on", "period", "from", "to", "known"].map(
    (key) => scalarAt(example, key)?.text,
  );
  const options = entriesOf(child(example, "options")).flatMap(({ key, value }) => {
    const [option, day] = [voice.option(key.text), scalarsOf(value)[0]?.text ?? "true"];
    if (day === "false") return [];
    return day === "true"
      ? option
      : phrase("optionFrom", { option, day: dayText(day, voice) })[language];
  });
  const span = period ?? (from && to && `${from}..${to}`);
  const terms = [
    ["doc.effective", on && dayText(on, voice)],
    ["doc.period", span && dayText(span, voice)],
    ["doc.known", known && dayText(known, voice)],
    ["doc.options", options.join("; ")],
  ] as const;
  return terms.flatMap(([key, text]): Fact[] => (text ? [[shared(key)[language], [text]]] : []));
}

/** What an example gives, and what it says must come of that. */
export function exampleBlock(example: Mapping, index: number, voice: Voice): Block {
  const { language } = voice;
  const table = (first: "input" | "result", pairs: readonly Pair[]): Block[] =>
    pairs.length === 0
      ? []
      : [
          {
            kind: "table",
            head: [phrase(first)[language], shared("doc.value")[language]],
            rows: pairs.map((pair) => ({ cells: pair.map((text) => [text]) })),
            shares: [60, 40],
          },
        ];
  const title = [phrase("example", { number: index + 1 }), labelAt(example, "name")];
  const count = scalarAt(example, "expect_findings")?.text;
  const excluded = scalarAt(example, "exclude")?.text;
  const remarks = [
    (excluded === "from" || excluded === "to") && phrase(`excluded.${excluded}`),
    child(example, "expect_error") && phrase("expectError"),
    count && phrase("expectFindings", { count }),
    labelAt(example, "note"),
  ];
  return {
    kind: "card",
    blocks: [
      {
        kind: "heading",
        level: 3,
        line: [title.flatMap((each) => each?.[language] ?? []).join(". ")],
      },
      ...factsBlock(settingFacts(example, voice)),
      ...table("input", [
        ...givenPairs(child(example, "inputs"), voice),
        ...itemsOf(child(example, "lookups")).flatMap((each) => lookupPairs(each, voice)),
        ...itemsOf(child(example, "bills")).flatMap((each, at) => billPairs(each, at, voice)),
      ]),
      ...table(
        "result",
        entriesOf(child(example, "expect")).map((each) => expectedPair(each, voice)),
      ),
      ...remarks.flatMap((each): Block[] =>
        each ? [{ kind: "paragraph", line: [voice.say(each)] }] : [],
      ),
    ],
  };
}
