import { phrase, problem } from "../diagnostics/messages.js";
import type { Problem } from "../diagnostics/problem.js";
import { nodesOf } from "../graph/children.js";
import { type Expression } from "../graph/expression.js";
import { type Definition, type Document, formulaOf } from "../graph/graph.js";
import { printExpression } from "../graph/print.js";
import { entriesInTime, lastingForm } from "../graph/steps-in-time.js";
import { formatPeriod } from "../values/calendar.js";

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

/** Other engines date a value by its first day. Here that entry would hold on that day alone. */
function loneEntries(definition: Definition): Problem[] {
  const formula = formulaOf(definition);
  const entries = formula?.kind === "choice" ? entriesInTime(formula) : [];
  const isLone = ({ period }: (typeof entries)[number], index: number): boolean =>
    period.grain !== undefined &&
    entries[index + 1]?.period.from !== period.to + 1 &&
    entries[index - 1]?.period.to !== period.from - 1;
  const allLone = entries.length > 1 && entries.every(isLone);
  const index = entries.findLastIndex(
    (entry, at) =>
      isLone(entry, at) &&
      (entry.period.grain === "day" ? definition.per !== "day" : allLone && !definition.per),
  );
  if (index < 0) return [];
  const { period, at } = entries[index]!;
  const filling = {
    name: definition.name,
    period: formatPeriod(period),
    lasting: lastingForm(period, entries[index + 1]?.period),
  };
  return [problem("caution.loneEntry", filling, at)];
}

/** The first branch of `cases` that holds is taken, so one with the same condition as an earlier never is. */
function repeatedCases(definition: Definition): Problem[] {
  const formula = formulaOf(definition);
  if (formula?.kind !== "choice" || formula.form !== "cases") return [];
  const firsts = new Map<string, Expression>();
  return formula.arms.flatMap(({ when }) => {
    const text = when && printExpression(when);
    if (text === undefined) return [];
    const first = firsts.get(text) ?? firsts.set(text, when!).get(text)!;
    if (first === when) return [];
    const related = [{ at: first.at, label: phrase("firstHere") }];
    return [{ ...problem("unused.case", { name: definition.name }, when!.at), related }];
  });
}

/** What loads but deserves a look. What is wrong in an extended rulebook is for its own `check` to say. */
export function lint(
  documents: readonly Document[],
  options: ReadonlyMap<string, Problem["at"]>,
): Problem[] {
  const definitions = documents.flatMap((document) => document.definitions);
  const own = documents.flatMap((document) => (document.depth === 0 ? document.definitions : []));
  const uncited = own.filter(({ body, cite }) => body.kind === "rule" && !cite);
  const unused = new Map(options);
  for (const { option } of [...documents, ...definitions]) unused.delete(option ?? "");
  for (const root of unused.size > 0 ? documents.flatMap(expressionsIn) : []) {
    for (const node of root ? nodesOf(root) : [])
      if (node.kind === "name") unused.delete(node.name);
  }
  return [
    ...uncited.map(({ name, at }) => problem("no-cite.rule", { name }, at)),
    ...own.flatMap(loneEntries),
    ...own.flatMap(repeatedCases),
    ...[...unused].map(([name, at]) => problem("unused.option", { name }, at)),
  ];
}
