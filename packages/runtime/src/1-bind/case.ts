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
  type Label,
  languageProblem,
  LIMITS,
  parseDay,
  periodAt,
  type Problem,
  type Question,
  scalar,
  scalarsOf,
  suggest,
  type Tree,
  type Version,
  type WrittenPeriod,
} from "@vigencia/dsl";
import { type Assumed, type Assumption, bindAssumed } from "../assumptions/assumptions.js";
import { problem } from "../messages.js";
import type { Account, Standpoint, Terms } from "./bill.js";
import { bindBilling, bindBills, type Billing, type Schedule } from "./bills.js";
import type { Blank } from "./blanks.js";
import { periodOf } from "./dates.js";
import { historyAccount } from "./history.js";
import { bindInputs } from "./inputs.js";
import { bindKnown, joinKnown } from "./known.js";
import { bindLookups, type Lookup } from "./lookups.js";
import type { Series } from "./series.js";

/** All that a figure can depend on, but for its standpoint. */
export interface Facts extends Terms {
  readonly graph: Graph;
  readonly inputs: ReadonlyMap<string, Series>;
  readonly lookups: ReadonlyMap<string, readonly Lookup[]>;
  readonly account: Account;
  readonly assumed: Assumed;
  /** The empty cells of its data files. */
  readonly blanks?: readonly Blank[];
  /** Of a row: the rules that a column gives and must agree with, each with its heading. */
  readonly checkedColumns?: ReadonlyMap<string, string>;
  /** Of a row: what was stated of how to read its file. */
  readonly stated?: readonly Assumption<Label>[];
}

/** A case whose names and values have been checked against a rulebook. */
export interface BoundCase extends Omit<Schedule, "account"> {
  readonly facts: Facts;
  readonly questions: readonly Question[];
  readonly billing: Billing;
  /** What it was bound from, if that was a case. Unlike the rest, it can be sent to another thread. */
  readonly tree?: Tree;
}

/** The facts as one bill sees them. */
export function factsFor(facts: Facts, { bill }: Standpoint): Facts {
  return bill?.terms ? { ...facts, ...bill.terms } : facts;
}

const editions = new WeakMap<Graph, Map<string, Edition>>();

export function editionOf(
  graph: Graph,
  known: Day = AFTER_ALL,
  pinned: readonly Version[] = [],
): Edition {
  const latest = graph.documents.findLast(({ published }) => published <= known)!.published;
  const cached = editions.get(graph) ?? new Map<string, Edition>();
  const key = joinKnown(String(latest), pinned);
  const edition = cached.get(key) ?? new Edition(graph.documents, latest, pinned);
  editions.set(graph, cached.set(key, edition));
  return edition;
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
): Omit<Schedule, "account"> {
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
  const { known, pinned } = bindKnown(tree, graph, problems);
  const edition = editionOf(graph, known, pinned);
  const asked =
    [
      scalarsOf(child(tree, "get")),
      entriesOf(child(tree, "expect")).map(({ key }) => key),
      graph.get.map((text) => scalar(text)),
    ].find(({ length }) => length > 0) ?? [];
  const blanks: Blank[] = [];
  const given = {
    options: bindOptions(child(tree, "options"), graph, edition, problems),
    inputs: bindInputs(child(tree, "inputs"), graph, problems, blanks),
    lookups: bindLookups(child(tree, "lookups"), graph, problems, blanks),
  };
  const questions = [...new Map(asked.map((each) => [each.text, each])).values()].map((each) =>
    compileQuestion(each, graph, problems),
  );
  const billing = bindBilling(tree, graph, problems);
  const assumed = bindAssumed(tree, graph, billing.constants, problems);
  const { account, ...runs } =
    (child(tree, "bills") ?? child(tree, "period"))
      ? bindBills(tree, graph, billing, problems)
      : { ...bindPeriods(tree, every, problems), account: undefined };
  failIfAny(problems);
  const facts = {
    graph,
    edition,
    known,
    ...given,
    assumed,
    blanks,
    account: account ?? historyAccount(runs.periods, runs.history),
  };
  return { facts, questions, billing, tree, ...runs };
}
