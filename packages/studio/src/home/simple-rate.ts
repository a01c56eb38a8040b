import {
  type Day,
  type Expression,
  type Graph,
  includes,
  mapping,
  type Name,
  shownUnit,
} from "@vigencia/dsl";
import { bindCase, Prospects } from "@vigencia/runtime";

/** The values that a formula chooses among on that day. */
function outcomesOf(formula: Expression, day: Day): Expression[] {
  if (formula.kind === "table") return formula.rows.flatMap(({ values }) => values);
  if (formula.kind !== "choice") return [formula];
  return formula.arms
    .filter(({ when }) => when?.kind !== "during" || includes(when.period, day))
    .flatMap(({ then }) => outcomesOf(then, day));
}

/** A rule that is easy to amend: one of plain figures, in force on that day. A percentage comes first, and then the fewest figures. */
export function simpleRate(graph: Graph, day: Day): Name | undefined {
  const prospects = new Prospects(bindCase(graph, mapping([])).facts);
  const plain = [...graph.names.values()].flatMap((name) => {
    const inForce = prospects.facts.edition
      .candidatesOf(name.name)
      .filter((each) => !prospects.lossOf(each, day));
    const general = inForce.find(({ applies }) => !applies);
    const body = general?.definition.body;
    const values = body?.kind === "rule" ? outcomesOf(body.expression, day) : [];
    const figures = values.flatMap((value) =>
      value.kind === "number" ? [Number(value.digits)] : [],
    );
    return figures.length === values.length && figures.some((figure) => figure !== 0)
      ? [{ name, size: figures.length + inForce.length }]
      : [];
  });
  const names = plain.sort((a, b) => a.size - b.size).map(({ name }) => name);
  return (
    names.find(({ type }) => shownUnit(type) === "%") ??
    names[0] ??
    graph.names.get(graph.get[0] ?? "")
  );
}
