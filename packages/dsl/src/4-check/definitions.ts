import { GRAINS } from "../words/keywords.js";
import { MOST_SUGGESTIONS } from "./calls.js";
import { type Scalar, scalar } from "../1-read/tree.js";
import { phrase, problem } from "../diagnostics/messages.js";
import type { Problem } from "../diagnostics/problem.js";
import { describeType } from "../graph/describe-type.js";
import type { Expression } from "../graph/expression.js";
import type { Definition, Document, Field, Name } from "../graph/graph.js";
import { isBareNumber } from "../graph/literal.js";
import { printExpression } from "../graph/print.js";
import { literalValue, readLiteral, violationOf } from "../graph/written-value.js";
import { BOOLEAN, DATE, itemOf, type Type, unify } from "../values/type.js";
import { checkGiven } from "./given.js";
import { infer, inferStated } from "./infer.js";
import { bodyType, outwardType, paramsOf, statedOf } from "./names.js";
import { checkSection } from "./report.js";
import { expect, report, type Scope } from "./scope.js";

function checkCondition(condition: Expression | undefined, scope: Scope): void {
  if (condition) expect({ type: infer(condition, scope), at: condition.at }, BOOLEAN, scope);
}

/** A default of `5` for a percentage is as doubtful as a given `5`. */
function unsignedPercentage({ name, type }: Field, formula: Expression): Problem | undefined {
  if (type.kind !== "number" || !type.percent || !isBareNumber(formula)) return undefined;
  const read = readLiteral(scalar(printExpression(formula), formula.at), type, name);
  return "problem" in read ? read.problem : undefined;
}

function checkDefault(field: Field, isColumn: boolean, scope: Scope): void {
  for (const column of field.columns ?? []) checkDefault(column, true, scope);
  const formula = field.default;
  if (!formula || formula.kind === "invalid" || formula.kind === "text") return;
  const found = inferStated(formula, field.type, scope);
  if (found.kind === "unknown") return;
  const value = literalValue(formula);
  if (
    expect({ type: found, at: formula.at }, field.type, scope).kind === "unknown" ||
    field.type.kind === "unknown"
  )
    return;
  const fault =
    value === undefined
      ? isColumn && problem("bad-value.columnDefault", {}, formula.at)
      : (unsignedPercentage(field, formula) ?? violationOf(field, value, formula.at));
  if (fault) report(scope, fault);
}

function disagreement(
  kind: "stated" | "files",
  name: string,
  types: [Type, Type],
  at: Problem["at"],
): Problem {
  const code =
    types.every((type) => itemOf(type).kind === "number") && types[0].kind === types[1].kind
      ? "unit-mismatch"
      : "type-mismatch";
  const [wanted, found] = [describeType(types[0]), describeType(types[1])];
  return { ...problem(`${code}.${kind}`, { name, wanted, found }, at), label: found };
}

function checkAgainstName(definition: Definition, type: Type, name: Name, scope: Scope): void {
  const others = name.definitions.filter(
    (other) => other !== definition && other.body.kind !== "repealed",
  );
  const related = [others.find(statedOf) ?? others[0]].flatMap((other) =>
    other ? [{ at: other.at, label: phrase("otherDefinition") }] : [],
  );
  const params = paramsOf(definition);
  if (!unify(name.type, type))
    report(scope, {
      ...disagreement("files", name.name, [name.type, type], definition.at),
      related,
    });
  if (
    params.length !== name.params.length ||
    params.some((param, index) => !unify(param.type, name.params[index]!.type))
  ) {
    report(scope, {
      ...problem("type-mismatch.params", { name: name.name }, definition.at),
      related,
    });
  }
  if (definition.per && definition.per !== name.per)
    report(scope, {
      ...problem(
        "conflict.per",
        { name: name.name, per: GRAINS[definition.per]!, other: GRAINS[name.per!]! },
        definition.at,
      ),
      related,
    });
}

function checkDefinition(definition: Definition, scope: Scope): void {
  const { body } = definition;
  checkCondition(definition.applies, scope);
  if (body.kind === "repealed") return;
  const inferred = bodyType(definition, scope);
  const type = outwardType(definition, inferred);
  if (body.kind === "input") checkDefault(body.field, false, scope);
  else if (!unify(type, inferred))
    report(scope, disagreement("stated", definition.name, [type, inferred], body.expression.at));
  checkAgainstName(definition, type, scope.names.get(definition.name)!, scope);
  if (definition.given) checkGiven(definition, scope.names.get(definition.name)!.type, scope);
  for (const check of definition.checks.filter(({ ofGiven }) => !ofGiven)) {
    const fields =
      check.perRow && body.kind === "input" ? (body.field.columns ?? []) : paramsOf(definition);
    checkCondition(check.must, {
      ...scope,
      locals: new Map(fields.map((field) => [field.name, field.type])),
    });
  }
}

/** Each calendar begins on a date, and has a name of its own. */
export function checkCalendars(keys: readonly Scalar[], scope: Scope): void {
  for (const { text: name, at } of keys) {
    const from = scope.calendars?.get(name)?.from;
    if (from) expect({ type: infer(from, scope), at: from.at }, DATE, scope);
    const other = scope.names.get(name)?.definitions[0];
    if (other)
      report(scope, {
        ...problem("conflict.calendarName", { name }, at),
        related: [{ at: other.at, label: phrase("otherDefinition") }],
      });
  }
}

/** Reports every fault of name, type and unit in a file's formulas, taken or not. */
export function checkDocument(document: Document, scope: Scope): void {
  checkCondition(document.applies, scope);
  for (const section of document.reports.flatMap(({ sections }) => sections))
    checkSection(section, scope);
  for (const definition of document.definitions) {
    const problems: Problem[] = [];
    const terse = scope.problems.length >= MOST_SUGGESTIONS;
    checkDefinition(definition, { ...scope, problems, terse });
    for (const fault of problems)
      scope.problems.push({ ...fault, rule: definition.name, cite: definition.cite });
  }
}
