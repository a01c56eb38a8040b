import {
  child,
  entriesOf,
  formatPeriod,
  type Label,
  type Mapping,
  packTree,
  type Tree,
} from "@vigencia/dsl";
import { type AnySummary, type BoundCase, changedFiles, textsOf } from "@vigencia/runtime";
import { takenNames } from "../format/assumptions.js";
import { termsOf } from "../audit/preamble.js";
import { Voice } from "../format/voice.js";
import type { Listing } from "./listing.js";
import { withDecimalMark, type Wording } from "./wording.js";

/** What a summary is of. */
export interface Subject {
  /** The case's name. */
  readonly title?: Label;
  /** The name of the file of rows. */
  readonly file: string;
  /** Two in a comparison. */
  readonly runs: readonly BoundCase[];
  /** What the second run has in place of the case's values and the rows'. */
  readonly changes?: Mapping;
  readonly against?: Readonly<Record<string, string>>;
  readonly tolerance?: string;
  /** The rules of either run are a draft. */
  readonly draft?: boolean;
}

const contentOf = (tree: Tree | undefined): string =>
  JSON.stringify(tree && packTree(tree), (key, value: unknown) =>
    key === "at" ? undefined : value,
  );

function datesOf(
  { periods }: BoundCase,
  changes: Mapping | undefined,
  { read }: AnySummary,
  words: Wording,
): string {
  const isFixed = child(changes, "on") ?? child(changes, "period");
  const [period] = periods;
  return !period || (!isFixed && (read.on ?? read.period))
    ? words.say("ofEachRow")
    : formatPeriod(period);
}

/** What a column gives is each row's own, unless the run's `changes` overrule it. */
function runTerms(
  run: BoundCase,
  changes: Mapping | undefined,
  summary: AnySummary,
  words: Wording,
): [string, string][] {
  const { facts } = run;
  const { read } = summary;
  const voice = new Voice(facts.graph, words);
  const ofRows = [...facts.graph.options.keys()].filter(
    (name) => Object.hasOwn(read, name) && !child(child(changes, "options"), name),
  );
  const options = new Map([...facts.options].filter(([name]) => !ofRows.includes(name)));
  const [rulebook, dates, known, chosen] = termsOf(
    { ...facts, options },
    datesOf(run, changes, summary, words),
    voice,
  );
  const all = [
    ...(options.size > 0 || ofRows.length === 0 ? [chosen![1]] : []),
    ...ofRows.map((name) => `${voice.option(name)}: ${words.say("ofEachRow")}`),
  ];
  return [
    rulebook!,
    dates!,
    read.known && !child(changes, "known") ? [known![0], words.say("ofEachRow")] : known!,
    [chosen![0], all.join("; ")],
  ];
}

/** The values that the two runs do not share. */
function valueRows({ runs, changes }: Subject, { read }: AnySummary, words: Wording): string[][] {
  const inputs = runs.map(({ tree }) => child(tree, "inputs"));
  const isChanged = (name: string): boolean => child(child(changes, "inputs"), name) !== undefined;
  const names = new Set(inputs.flatMap((each) => entriesOf(each).map(({ key }) => key.text)));
  const values = [...names].flatMap((name) => {
    const trees = inputs.map((each) => child(each, name));
    if (!isChanged(name) && contentOf(trees[0]) === contentOf(trees[1])) return [];
    const texts = trees.map((tree, run) => {
      if (Object.hasOwn(read, name) && !(run === 1 && isChanged(name)))
        return words.say("ofEachRow");
      if (tree?.kind === "scalar") return words.value(name, tree.text);
      return words.say(!tree ? "notGiven" : run === 0 ? "values" : "otherValues");
    });
    return [[words.name(name), ...texts]];
  });
  const [before, after] = runs.map(({ tree }) => contentOf(child(tree, "lookups")));
  const lookups = [words.say("lookups"), words.say("values"), words.say("otherValues")];
  return before === after ? values : [...values, lookups];
}

/** The rules, dates and options of each run, side by side. */
export function runListing(subject: Subject, summary: AnySummary, words: Wording): Listing {
  const { runs, changes } = subject;
  const [first, second] = runs.map((run, at) =>
    runTerms(run, at === 0 ? undefined : changes, summary, words),
  );
  const rows = first!.map((term, at) => [...term, ...(second?.[at]!.slice(1) ?? [])]);
  if (second) {
    const edited = changedFiles(textsOf(runs[0]!.facts.graph), runs[1]!.facts.graph.sources);
    if (edited.length > 0) rows.push([words.say("editedFiles"), "", edited.join(", ")]);
    rows.push(...valueRows(subject, summary, words));
  }
  return {
    head: second ? ["", words.say("before"), words.say("after")] : ["", ""],
    rows: rows.map((entries) => ({ entries })),
  };
}

/** The file, and what was read from it. */
export function fileTerms(
  { file, against = {}, tolerance }: Subject,
  summary: AnySummary,
  words: Wording,
): [string, string][] {
  // A rulebook may have inputs of these two names.
  const weight = summary.weight === undefined ? undefined : summary.read.weight;
  const account = summary.accounts === undefined ? undefined : summary.read.account;
  const read = Object.entries(summary.read).filter(([, own]) => own !== weight && own !== account);
  const columns = read.map(([name, headings]) =>
    headings.join() === name || words.name(name) === name
      ? headings.join(" + ")
      : `${headings.join(" + ")} → ${words.name(name)}`,
  );
  const audited = Object.entries(against).map(
    ([name, heading]) => `${heading} → ${words.result(name)}`,
  );
  const terms = [
    ["file", file],
    ["columnsRead", columns.join(", ")],
    ["columnsUnread", summary.unread.join(", ")],
    ["fromCase", takenNames(summary, false, words.language, (name) => words.name(name))],
    ["byDefault", takenNames(summary, true, words.language, (name) => words.name(name))],
    ["assumed", summary.assumptions?.map(({ message }) => words.message(message)).join("; ")],
    ["billed", audited.join(", ")],
    ["tolerance", tolerance && withDecimalMark(tolerance, words.language)],
    ["account", account?.join()],
    ["weight", weight && words.say("weightIs", { heading: weight.join() })],
  ] as const;
  return terms.flatMap(([key, text]) => (text ? [[words.say(key), text]] : []));
}
