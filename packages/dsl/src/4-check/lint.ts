import { problem } from "../diagnostics/messages.js";
import type { Problem } from "../diagnostics/problem.js";
import { type Expression, nodesOf } from "../graph/expression.js";
import { type Document, formulaOf } from "../graph/graph.js";

function expressionsIn(document: Document): (Expression | undefined)[] {
  return [
    document.applies,
    ...document.definitions.flatMap((each) => [
      each.applies,
      formulaOf(each),
      ...each.checks.map((check) => check.must),
    ]),
  ];
}

/** What loads but deserves a look: rules with no article, and options that nothing is under. */
export function lint(
  documents: readonly Document[],
  options: ReadonlyMap<string, Problem["at"]>,
): Problem[] {
  const definitions = documents.flatMap((document) => document.definitions);
  const uncited = definitions.filter(({ body, cite }) => body.kind === "rule" && !cite);
  const unused = new Map(options);
  for (const { option } of [...documents, ...definitions]) unused.delete(option ?? "");
  for (const root of unused.size > 0 ? documents.flatMap(expressionsIn) : []) {
    for (const node of root ? nodesOf(root) : [])
      if (node.kind === "name") unused.delete(node.name);
  }
  return [
    ...uncited.map(({ name, at }) => problem("no-cite.rule", { name }, at)),
    ...[...unused].map(([name, at]) => problem("unused.option", { name }, at)),
  ];
}
