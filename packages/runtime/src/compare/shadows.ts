import { type Expression, formulaOf, nodesOf, type Problem } from "@vigencia/dsl";
import { type Standpoint, standpointOf } from "../1-bind/bill.js";
import { notOffered } from "../2-select/select.js";
import { type Step, stepsUnder } from "../3-evaluate/step.js";
import type { Answered } from "../4-review/outcome.js";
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
 * Warns of each value that both runs are given in place of a rule, where the second changes that rule
 * or something that it reads. The comparison is then blind to the change.
 */
export function shadowedChanges(before: Answered, after: Answered): Problem[] {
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
    .map(({ name }) => ({ ...problem("caution.shadowed", { name }), rule: name }));
}
