import {
  type Check,
  type Definition,
  type Expression,
  formulaOf,
  type Graph,
  nodesOf,
  printExpression,
  type Span,
  traitsOf,
} from "@vigencia/dsl";
import { editionOf } from "../1-bind/case.js";
import { type Step, stepsUnder } from "../3-evaluate/step.js";
import { type Outcome, trialsUnder } from "../4-review/outcome.js";

export type Part = "rules" | "branches" | "checks";

export interface Tally {
  readonly total: number;
  readonly missed: readonly { readonly name: string; readonly text?: string; readonly at: Span }[];
}

function branchesOf(definition: Definition): Expression[] {
  const formula = formulaOf(definition);
  return (formula ? nodesOf(formula) : []).flatMap((node) => traitsOf(node).branches);
}

/** What the examples of a rulebook have exercised. A check counts once it has been seen both to hold and to fail. */
export class Coverage {
  private readonly seen = new Set<Definition | Expression>();
  private readonly outcomes = new Map<Check, Set<unknown>>();

  note({ answers, session }: Outcome): void {
    const steps = stepsUnder(answers.map(({ root }) => root));
    const trials = trialsUnder(steps, session);
    for (const { check, verdict } of trials)
      this.outcomes.set(check, (this.outcomes.get(check) ?? new Set()).add(verdict.value));
    for (const step of [...steps, ...stepsUnder(trials.map(({ verdict }) => verdict))]) {
      if (step.value === undefined) continue;
      if (step.candidate) this.seen.add(step.candidate.definition);
      for (const branch of step.taken ?? []) this.seen.add(branch);
    }
  }

  /** A repeal can only be exercised by a run that it stops. */
  noteFailure(roots: readonly Step[]): void {
    for (const { selection } of stepsUnder(roots)) {
      const definition = selection?.winners[0]?.definition;
      if (definition?.body.kind === "repealed") this.seen.add(definition);
    }
  }

  /** Over the latest version of each of the rulebook's own files. */
  tally(graph: Graph): Record<Part, Tally> {
    const latest = new Set(editionOf(graph).documents);
    const definitions = graph.documents
      .filter((document) => latest.has(document) && document.depth === 0)
      .flatMap((document) => document.definitions);
    const count = (
      items: readonly (Tally["missed"][number] & { exercised: boolean })[],
    ): Tally => ({
      total: items.length,
      missed: items
        .filter(({ exercised }) => !exercised)
        .map(({ name, text, at }) => ({ name, text, at })),
    });
    return {
      rules: count(
        definitions
          .filter(({ body }) => body.kind !== "input")
          .map((each) => ({ name: each.name, at: each.at, exercised: this.seen.has(each) })),
      ),
      branches: count(
        definitions.flatMap((each) =>
          branchesOf(each).map((branch) => ({
            name: each.name,
            text: printExpression(branch),
            at: branch.at,
            exercised: this.seen.has(branch),
          })),
        ),
      ),
      checks: count(
        definitions.flatMap(({ name, checks }) =>
          checks.map((check) => ({
            name,
            text: printExpression(check.must),
            at: check.must.at,
            exercised: [true, false].every((outcome) => this.outcomes.get(check)?.has(outcome)),
          })),
        ),
      ),
    };
  }
}
