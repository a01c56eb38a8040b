import { spanOf } from "../3-lower/scalars.js";
import { phrase } from "../diagnostics/messages.js";
import type { Graph } from "../graph/graph.js";
import type { ReportSection } from "../graph/report.js";
import { readLiteral } from "../graph/written-value.js";
import { BOOLEAN, itemOf, type Type } from "../values/type.js";
import { infer } from "./infer.js";
import { questionScope } from "./question.js";
import { expect, mismatch, report, type Scope } from "./scope.js";

/** Checks a section's formulas, and gives the type of each of its items. */
export function checkSection({ vary, each, where, items }: ReportSection, outer: Scope): Type[] {
  for (const { name, values = [] } of vary) {
    const type = infer({ kind: "name", name: name.text, at: spanOf(name) }, outer);
    for (const read of type.kind === "unknown"
      ? []
      : values.map((value) => readLiteral(value, type, name.text))) {
      if ("problem" in read) report(outer, read.problem);
    }
  }
  const locals = new Map<string, Type>();
  const scope = { ...outer, locals };
  for (const { variable, list } of each) {
    const type = infer(list, scope);
    locals.set(
      variable,
      type.kind === "list" || type.kind === "unknown"
        ? itemOf(type)
        : mismatch({ type, at: list.at }, phrase("list"), scope),
    );
  }
  if (where) expect({ type: infer(where, scope), at: where.at }, BOOLEAN, scope);
  return items.map(({ value }) => infer(value, scope));
}

/** The types of the items of a section that has been checked. */
export function typesOfSection(section: ReportSection, graph: Graph): Type[] {
  return checkSection(section, questionScope(graph, []));
}
