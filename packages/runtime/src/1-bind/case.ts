import {
  AFTER_ALL,
  BEFORE_ALL,
  checkShape,
  child,
  compileQuestion,
  type Day,
  earliest,
  Edition,
  endsWithin,
  entriesOf,
  failIfAny,
  type Graph,
  languageProblem,
  LIMITS,
  type Mapping,
  parseDay,
  parseSinglePeriod,
  periodAt,
  type Problem,
  type Question,
  scalar,
  scalarAt,
  scalarsOf,
  suggest,
  type Tree,
  withChild,
  type WrittenPeriod,
} from "@vigencia/dsl";
import { problem } from "../messages.js";
import { bindInputs } from "./inputs.js";
import { bindLookups, type Lookup } from "./lookups.js";
import type { Series } from "./series.js";

/** All that a figure can depend on, but for its date. */
export interface Facts {
  readonly graph: Graph;
  readonly edition: Edition;
  readonly known?: Day;
  /** The day on which each option was chosen. */
  readonly options: ReadonlyMap<string, Day>;
  readonly inputs: ReadonlyMap<string, Series>;
  readonly lookups: ReadonlyMap<string, readonly Lookup[]>;
}

/** An effective day, month or year. The figure is that of its last day. */
export type Effective = Required<WrittenPeriod>;

/** A case whose names and values have been checked against a rulebook. */
export interface BoundCase {
  readonly facts: Facts;
  readonly questions: readonly Question[];
  /** One for a run, one for each row of a history, and none if the case has no date. */
  readonly periods: readonly Effective[];
  readonly history: boolean;
}

const editions = new WeakMap<Graph, Map<Day, Edition>>();

export function editionOf(graph: Graph, known: Day = AFTER_ALL): Edition {
  const latest = graph.documents.findLast(({ published }) => published <= known)!.published;
  const cached = editions.get(graph) ?? editions.set(graph, new Map()).get(graph)!;
  return (
    cached.get(latest) ?? cached.set(latest, new Edition(graph.documents, latest)).get(latest)!
  );
}

export function periodOf(tree: Tree, key: string, problems: Problem[]): Effective | undefined {
  const written = scalarAt(tree, key);
  const period = written && parseSinglePeriod(written.text);
  if (written && !period)
    problems.push(problem("bad-value.date", { key, text: written.text }, written.at));
  return period;
}

/** The periods in which the known files offer an option, to anything. */
export function offersOf(edition: Edition, option: string): WrittenPeriod[] {
  return edition.documents.flatMap((document) => [
    ...(document.option === option ? [document.valid] : []),
    ...document.definitions.flatMap((each) =>
      (each.option === undefined ? document.option : each.option) === option
        ? [each.valid ?? document.valid]
        : [],
    ),
  ]);
}

export function bindOptions(
  tree: Tree | undefined,
  graph: Graph,
  edition: Edition,
  problems: Problem[],
): Map<string, Day> {
  const options = new Map<string, Day>();
  for (const { key, value } of entriesOf(tree).sort((a, b) => (a.key.text < b.key.text ? -1 : 1))) {
    const text = value.kind === "scalar" ? value.text : "";
    const firstOffered = (): Day => {
      const offers = offersOf(edition, key.text);
      return (offers.length > 0 ? offers : offersOf(editionOf(graph), key.text)).reduce(
        (first, { from }) => earliest(first, from),
        AFTER_ALL,
      );
    };
    const day = text === "true" ? firstOffered() : parseDay(text);
    if (!graph.options.has(key.text))
      problems.push(
        languageProblem(
          "unknown-name.option",
          { name: key.text, suggestion: suggest(key.text, graph.options.keys()) },
          key.at,
        ),
      );
    else if (day !== undefined) options.set(key.text, Number.isFinite(day) ? day : BEFORE_ALL);
    else if (text !== "false")
      problems.push(problem("bad-value.option", { name: key.text, text }, value.at));
  }
  return options;
}

function bindPeriods(
  tree: Tree,
  every: "month" | "year",
  problems: Problem[],
): Pick<BoundCase, "periods" | "history"> {
  const [on, from, to] = ["on", "from", "to"].map((key) => periodOf(tree, key, problems));
  if (!child(tree, "from") && !child(tree, "to"))
    return { periods: on ? [on] : [], history: false };
  if (!child(tree, "from") || !child(tree, "to") || (from && to && from.from > to.to))
    problems.push(problem("bad-value.history", {}, (child(tree, "from") ?? child(tree, "to"))?.at));
  const ends = from && to ? [...endsWithin({ from: from.from, to: to.to }, every)] : [];
  if (ends.length > LIMITS.periods) {
    problems.push(problem("limit.periods", LIMITS, child(tree, "to")?.at));
    return { periods: [], history: true };
  }
  return { periods: ends.map((day) => ({ ...periodAt(day, every), grain: every })), history: true };
}

/**
 * Checks a case against a rulebook, and reads its values. Its files must already be read into it.
 * @throws VigenciaError with every fault found.
 */
export function bindCase(graph: Graph, tree: Tree, every: "month" | "year" = "month"): BoundCase {
  const problems = checkShape(tree, "case");
  const known = periodOf(tree, "known", problems)?.to;
  const edition = editionOf(graph, known);
  const asked =
    [
      scalarsOf(child(tree, "get")),
      entriesOf(child(tree, "expect")).map(({ key }) => key),
      graph.get.map((text) => scalar(text)),
    ].find(({ length }) => length > 0) ?? [];
  const bound = {
    facts: {
      graph,
      edition,
      known,
      options: bindOptions(child(tree, "options"), graph, edition, problems),
      inputs: bindInputs(child(tree, "inputs"), graph, problems),
      lookups: bindLookups(child(tree, "lookups"), graph, problems),
    },
    questions: [...new Map(asked.map((each) => [each.text, each])).values()].map((each) =>
      compileQuestion(each, graph, problems),
    ),
    ...bindPeriods(tree, every, problems),
  };
  failIfAny(problems);
  return bound;
}

/** Lays one case over another: inputs and options are replaced name by name, and all else whole. */
export function overlay(under: Mapping, over: Mapping): Mapping {
  let merged = child(over, "on")
    ? withChild(withChild(under, "from", undefined), "to", undefined)
    : under;
  for (const { key, value } of entriesOf(over)) {
    const earlier = child(merged, key.text);
    const byName =
      ["inputs", "options"].includes(key.text) && earlier?.kind === "map" && value.kind === "map";
    merged = withChild(
      merged,
      key.text,
      byName ? { ...earlier, entries: new Map([...earlier.entries, ...value.entries]) } : value,
    );
  }
  return merged;
}
