import {
  type Day,
  type Expression,
  formatDay,
  formulaOf,
  nodesOf,
  type Problem,
} from "@vigencia/dsl";
import { type Standpoint, standpointOf } from "../1-bind/bill.js";
import { type Facts, offersOf } from "../1-bind/case.js";
import { notOffered } from "../2-select/select.js";
import { type Step, stepsUnder } from "../3-evaluate/step.js";
import type { Answered } from "../4-review/outcome.js";
import { inEffectOn } from "../4-review/options.js";
import { listNames } from "../4-review/warnings.js";
import { doubt, type Doubt } from "../assumptions/assumptions.js";
import { problem } from "../messages.js";
import { givenText, lawTextOf } from "./suspects.js";

/** The names that the definitions of a name on offer in a run may read. */
function namesReadBy(name: string, { session, on }: Answered): string[] {
  const facts = session.factsAt(standpointOf(on));
  return facts.edition
    .candidatesOf(name)
    .filter((candidate) => !notOffered(candidate, on.to, facts))
    .flatMap(({ definition, applies }): Expression[] =>
      [formulaOf(definition) ?? [], applies ?? []].flat(),
    )
    .flatMap(nodesOf)
    .flatMap((node) => ("name" in node && facts.graph.names.has(node.name) ? [node.name] : []));
}

/**
 * The names that both runs are given in place of a rule, where the second changes that rule
 * or something that it reads. The change does not reach a result through them.
 */
function shadowedNames(before: Answered, after: Answered): string[] {
  const runs = [before, after];
  const differs = (name: string, text: typeof givenText): boolean => {
    if (!runs.every(({ session }) => session.facts.graph.names.has(name))) return false;
    const [first, second] = runs.map(({ session, on }) =>
      text({ name, args: [] }, standpointOf(on), session.facts),
    );
    return first !== second;
  };
  const restsOnChange = (start: string): boolean => {
    const names = new Set([start]);
    for (const name of names) {
      if (differs(name, lawTextOf) || differs(name, givenText)) return true;
      for (const read of runs.flatMap((run) => namesReadBy(name, run))) names.add(read);
    }
    return false;
  };
  const isOwn = ({ day, bill }: Standpoint): boolean =>
    day === after.on.to && bill === after.on.bill;
  const hasRule = (step: Step): boolean =>
    after.session.candidateOf(step)?.definition.body.kind === "rule";
  return stepsUnder(after.answers.map(({ root }) => root))
    .filter((step) => step.given && isOwn(step) && step.args.length === 0 && hasRule(step))
    .filter(({ name }) => !differs(name, givenText) && restsOnChange(name))
    .map(({ name }) => name);
}

/** The options that one run chooses otherwise than the other, and that are not in effect on its day. */
function dormantOptions(before: Answered, after: Answered): BlindSpots["dormant"] {
  const termsOf = ({ session, on }: Answered): Facts => session.factsAt(standpointOf(on));
  const runs = [before, after];
  const options = new Set(runs.flatMap((run) => [...termsOf(run).options.keys()]));
  return [...options].flatMap((option) => {
    if (termsOf(before).options.get(option) === termsOf(after).options.get(option)) return [];
    if (runs.some((run) => inEffectOn(run.on.to, termsOf(run)).includes(option))) return [];
    const terms = runs.map(termsOf).findLast((each) => each.options.has(option))!;
    const day = after.on.to;
    const hasEnded = offersOf(terms.edition, option).some(({ to }) => to < day);
    return [{ option, day, hasBegun: hasEnded && terms.options.get(option)! <= day }];
  });
}

/** Why a comparison may not show what its second run changes. */
export interface BlindSpots {
  readonly shadowed: readonly string[];
  readonly dormant: readonly {
    readonly option: string;
    readonly day: Day;
    readonly hasBegun: boolean;
  }[];
}

export function blindSpotsOf(before: Answered, after: Answered): BlindSpots {
  return { shadowed: shadowedNames(before, after), dormant: dormantOptions(before, after) };
}

/**
 * A difference of 0 is withheld where it comes of not seeing the change. Where some result moved,
 * a given value that both runs keep is a fact to be told.
 */
export function judgeBlindSpots(
  { shadowed, dormant }: BlindSpots,
  hasMoved: boolean,
): { doubts: Doubt[]; warnings: Problem[] } {
  const hidden =
    hasMoved || shadowed.length === 0
      ? []
      : [problem("conflict.hidden", { names: listNames(shadowed) })];
  const idle = dormant
    .filter(({ hasBegun }) => !hasMoved || !hasBegun)
    .map(({ option, day }) => problem("not-in-force.option", { option, day: formatDay(day) }));
  return {
    doubts: [...idle, ...hidden].map((each) => doubt(each, "no-change")),
    warnings: shadowed.map((name) => ({ ...problem("caution.shadowed", { name }), rule: name })),
  };
}
