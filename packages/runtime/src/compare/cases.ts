import {
  equalValues,
  failIfAny,
  type Graph,
  type Mapping,
  type Problem,
  type Question,
  scalar,
  withChild,
} from "@vigencia/dsl";
import { bindCase, type BoundCase } from "../1-bind/case.js";
import { runSingle, type Settings } from "../4-review/outcome.js";
import { withOneReconstructed } from "../4-review/warnings.js";
import { assumptionsFor, unsettled } from "../assumptions/assumptions.js";
import { phrase } from "../messages.js";
import { checkComparable, compareOutcomes, type Comparison } from "./compare.js";
import { blindSpotsOf, judgeBlindSpots } from "./shadows.js";

/** A case, with its files read into it, and the rulebook that it runs under. */
export interface Side {
  readonly graph: Graph;
  readonly tree: Mapping;
}

/** Binds a case to these questions in place of its own. */
export function bindAsking(
  { graph, tree }: Side,
  questions: readonly Pick<Question, "text">[],
): BoundCase {
  const items = questions.map(({ text }) => scalar(text));
  return bindCase(graph, withChild(tree, "get", { kind: "list", items }));
}

/** Runs two cases on the first one's questions, and explains their difference. */
export function compareCases(first: Side, second: Side, settings: Settings = {}): Comparison {
  const bound = bindCase(first.graph, first.tree);
  const before = runSingle(bound, settings);
  const after = runSingle(bindAsking(second, bound.questions), settings);
  checkComparable(first.graph, second.graph);
  const hasMoved = before.answers.some(
    ({ value }, at) => !equalValues(value, after.answers[at]!.value),
  );
  const { doubts, warnings } = judgeBlindSpots(blindSpotsOf(before, after), hasMoved);
  failIfAny(unsettled(doubts, bound.facts.assumed));
  return compareOutcomes(before, {
    ...after,
    warnings: [...after.warnings, ...warnings],
    assumptions: [...after.assumptions, ...assumptionsFor(doubts)],
  });
}

const wordsOf = ({ message, help }: Problem): string => `${message.en} ${help?.en}`;

/** What both runs say is said once. The rest names its run. */
export function ofBothRuns(before: readonly Problem[], after: readonly Problem[]): Problem[] {
  const isAmong = (others: readonly Problem[], remark: Problem): boolean =>
    others.some((each) => wordsOf(each) === wordsOf(remark));
  const named = (side: "before" | "after", remark: Problem): Problem => ({
    ...remark,
    side,
    message: phrase(`side.${side}`, { message: remark.message }),
  });
  const all = [
    ...before.map((each) => (isAmong(after, each) ? each : named("before", each))),
    ...after.flatMap((each) => (isAmong(before, each) ? [] : [named("after", each)])),
  ];
  return all.filter(({ names }) => names).length > 1 ? withOneReconstructed(all) : all;
}
