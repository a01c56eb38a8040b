import { type Graph, isList, isRow, type Language, printExpression } from "@vigencia/dsl";
import type { Working } from "@vigencia/runtime";
import type { Block } from "../document/blocks.js";
import { texOf, texOfName, texOfValue } from "../document/tex.js";
import { notationOf } from "../format/figures.js";

type MathBlock = Extract<Block, { kind: "math" }>;

/** A computed step's formula, and the same with its values where that says more. */
export function mathOfStep(working: Working, graph: Graph, language: Language): MathBlock[] {
  const { formula, worked, step, name, value } = working;
  const called =
    step.args.length > 0
      ? `(${step.args.map((arg, index) => texOfValue(arg, name.params[index]!.type, language)).join(",")})`
      : "";
  // A condition has equals signs of its own.
  const sign = formula!.kind === "compare" || formula!.kind === "logic" ? "\\iff" : "=";
  const written: MathBlock = {
    kind: "math",
    tex: `${texOfName(step.name, graph)}${called} ${sign} ${texOf(formula!, graph, language)}`,
    plain: `${working.title} = ${printExpression(formula!)}`,
  };
  const { expression } = worked!;
  if (
    // Rows are shown as a table.
    (isList(value) && value.some(isRow)) ||
    expression.kind === "figure" ||
    printExpression(expression) === printExpression(formula!) ||
    ["number", "boolean", "text", "date"].includes(expression.kind)
  )
    return [written];
  const result = texOfValue(value, name.type, language);
  const tex = texOf(expression, graph, language);
  return [
    written,
    {
      kind: "math",
      tex:
        typeof value === "boolean"
          ? `${tex} \\;\\Rightarrow\\; ${result}`
          : `=\\; ${tex} = ${result}`,
      plain: `= ${printExpression(expression, notationOf(language))}`,
    },
  ];
}
