import {
  type Day,
  Edition,
  type Expression,
  formulaOf,
  type Graph,
  includes,
  type Name,
  shownUnit,
} from "@vigencia/dsl";
import { untilReplaced } from "../parts/law/law.js";

/** Whether a formula is, on that day, one number other than zero, or a table of plain numbers. */
function isFigure(formula: Expression, day: Day): boolean {
  if (formula.kind === "number") return Number(formula.digits) !== 0;
  if (formula.kind === "table")
    return formula.rows.every(({ values }) => values.every(({ kind }) => kind === "number"));
  if (formula.kind !== "choice" || formula.form !== "values") return false;
  return formula.arms.some(
    ({ when, then }) =>
      when?.kind === "during" && includes(when.period, day) && isFigure(then, day),
  );
}

/** A rule that is easy to amend: a figure in force for everyone, and a percentage if there is one. */
export function simpleRate(graph: Graph, day: Day): Name | undefined {
  const edition = new Edition(graph.documents);
  const figures = [...graph.names.values()].filter(({ name, params }) => {
    const [first, ...rivals] = edition
      .candidatesOf(name)
      .filter(({ valid, document }) => includes(untilReplaced(valid, document, edition), day));
    if (!first || rivals.length > 0 || first.option || first.applies || params.length > 0)
      return false;
    return first.definition.body.kind === "rule" && isFigure(first.definition.body.expression, day);
  });
  const hasTable = ({ definitions }: Name): number =>
    Number(definitions.some((each) => formulaOf(each)?.kind === "table"));
  figures.sort((a, b) => hasTable(a) - hasTable(b));
  return (
    figures.find(({ type }) => shownUnit(type) === "%") ??
    figures[0] ??
    graph.names.get(graph.get[0] ?? "")
  );
}
