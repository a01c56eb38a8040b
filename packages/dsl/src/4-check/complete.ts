import type { Problem } from "../diagnostics/problem.js";
import { type Definition, type Document, formulaOf } from "../graph/graph.js";
import { checkOfGiven } from "./given.js";
import { resolveNames, scopeOfBody } from "./names.js";
import type { Scope } from "./scope.js";
import { withCellsRead } from "./table/cells.js";

function withTableRead(definition: Definition, scope: () => Scope): Definition {
  const { name, cite, body } = definition;
  const table = formulaOf(definition);
  if (body.kind !== "rule" || table?.kind !== "table") return definition;
  const problems: Problem[] = [];
  const expression = withCellsRead(table, { ...scopeOfBody(definition, scope()), problems });
  for (const fault of problems) scope().problems.push({ ...fault, rule: name, cite });
  return { ...definition, body: { ...body, expression } };
}

/** Fills in what lowering could not: the key cells of tables, which need their keys' types, and then each check of a `given`. */
export function completeDocuments(
  documents: readonly Document[],
  outer: Omit<Scope, "names" | "locals">,
): Document[] {
  let known: Scope | undefined;
  const scope = (): Scope =>
    (known ??= {
      ...outer,
      names: resolveNames(documents, { ...outer, problems: [] }),
      locals: new Map(),
    });
  const complete = (written: Definition): Definition => {
    const definition = withTableRead(written, scope);
    const check = checkOfGiven(definition);
    return check ? { ...definition, checks: [...definition.checks, check] } : definition;
  };
  return documents.map((document) => ({
    ...document,
    definitions: document.definitions.map(complete),
  }));
}
