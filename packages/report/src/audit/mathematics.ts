import { isList, isRow, printExpression } from "@vigencia/dsl";
import type { Working } from "@vigencia/runtime";
import type { Block } from "../document/blocks.js";
import { texOf, texOfName, texOfValue } from "../document/tex.js";
import { settingOf, type Voice } from "../format/voice.js";

type MathBlock = Extract<Block, { kind: "math" }>;

/** A computed step's formula, and the same with its values where that says more. */
export function mathOfStep(working: Working, voice: Voice): MathBlock[] {
  const { formula, worked, step, name, value, candidate } = working;
  const setting = settingOf(candidate?.definition, voice.graph);
  const called =
    step.args.length > 0
      ? `(${step.args.map((arg, index) => texOfValue(arg, name.params[index]!.type, voice)).join(",")})`
      : "";
  // A condition has equals signs of its own.
  const sign = formula!.kind === "compare" || formula!.kind === "logic" ? "\\iff" : "=";
  const written: MathBlock = {
    kind: "math",
    tex: `${texOfName(step.name, voice)}${called} ${sign} ${texOf(formula!, voice, setting)}`,
    plain: `${voice.title(step.name, step.args)} = ${voice.formula(formula!, setting)}`,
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
  const result = texOfValue(value, name.type, voice);
  const tex = texOf(expression, voice, setting);
  return [
    written,
    {
      kind: "math",
      tex:
        typeof value === "boolean"
          ? `${tex} \\;\\Rightarrow\\; ${result}`
          : `=\\; ${tex} = ${result}`,
      plain: `= ${voice.formula(expression, setting)}`,
    },
  ];
}
