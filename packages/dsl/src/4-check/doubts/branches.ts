// Where the first branch that holds is taken, an earlier one can hide a later one that gives something else.
import { phrase, problem } from "../../diagnostics/messages.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Edition } from "../../graph/edition.js";
import type { Expression } from "../../graph/expression.js";
import { type Definition, formulaOf } from "../../graph/graph.js";
import { printExpression } from "../../graph/print.js";
import { doubtsWithin, type NamedDoubt } from "./extent.js";

function repeatedCases(definition: Definition): Problem[] {
  const formula = formulaOf(definition);
  if (formula?.kind !== "choice" || formula.form !== "cases") return [];
  const firsts = new Map<string, Expression>();
  return formula.arms.flatMap(({ when }) => {
    if (!when) return [];
    const text = printExpression(when);
    const first = firsts.get(text);
    if (!first) {
      firsts.set(text, when);
      return [];
    }
    const related = [{ at: first.at, label: phrase("firstHere") }];
    return [{ ...problem("conflict.case", { name: definition.name }, when.at), related }];
  });
}

/** `hiddenRows` are those that the survey of tables found. */
export function hiddenBranches(
  edition: Edition,
  hiddenRows: ReadonlyMap<Definition, readonly Problem[]>,
): NamedDoubt[] {
  return edition.documents
    .flatMap(({ definitions }) => definitions)
    .flatMap((definition) =>
      [...repeatedCases(definition), ...(hiddenRows.get(definition) ?? [])].flatMap((fault) =>
        doubtsWithin(edition, definition, fault),
      ),
    );
}
