// Values to try for a name, each as a case writes it.
import {
  type Comparator,
  type Expression,
  type Field,
  isNumber,
  literalValue,
  nodesOf,
  printValue,
  shownUnit,
  type Type,
  type Value,
} from "@vigencia/dsl";

/** An input, a rule that a case may give, or a parameter. */
export interface Variable {
  readonly name: string;
  readonly type: Type;
  readonly fields: readonly Field[];
}

/** What a formula asks of a name: `stratum <= 2`. */
export interface Bound {
  readonly name: string;
  readonly operator: Comparator;
  readonly value: Value;
}

const MIRRORED: Readonly<Record<Comparator, Comparator>> = {
  "=": "=",
  "!=": "!=",
  "<": ">",
  "<=": ">=",
  ">": "<",
  ">=": "<=",
};
const AMOUNTS = ["100", "10", "1000", "1", "100000", "10000000"];
const RATES = ["10%", "50%", "90%"];
const MOST_VALUES = 16;

function boundOn(side: Expression | undefined, operator: Comparator, other?: Expression): Bound[] {
  const value = other && literalValue(other);
  return side?.kind === "name" && value !== undefined ? [{ name: side.name, operator, value }] : [];
}

function ownBoundsOf(node: Expression): Bound[] {
  if (node.kind === "in" && node.list.kind === "list")
    return node.list.items.flatMap((item) => boundOn(node.item, "=", item));
  if (node.kind === "bands") return node.rows.flatMap(({ limit }) => boundOn(node.of, "<=", limit));
  if (node.kind !== "compare") return [];
  return node.operators.flatMap((operator, at) => [
    ...boundOn(node.operands[at], operator, node.operands[at + 1]),
    ...boundOn(node.operands[at + 1], MIRRORED[operator], node.operands[at]),
  ]);
}

/** Every comparison of a name with a value that is written out, wherever it stands. */
export const boundsIn = (formula: Expression): Bound[] => nodesOf(formula).flatMap(ownBoundsOf);

/** Bounds that go some way to making a condition hold. Of two alternatives it takes the first. */
export function boundsToMeet(condition: Expression): Bound[] {
  if (condition.kind === "name") return [{ name: condition.name, operator: "=", value: true }];
  if (condition.kind === "not" && condition.of.kind === "name")
    return [{ name: condition.of.name, operator: "=", value: false }];
  if (condition.kind !== "logic") return ownBoundsOf(condition);
  const { operator, left, right } = condition;
  return (operator === "and" ? [left, right] : [left]).flatMap(boundsToMeet);
}

const written = (value: Value, type: Type): string =>
  typeof value === "string" ? value : printValue(value, type);

/** The value, moved by so many units, or by so many points of a percentage. */
function shifted(value: Value, steps: number, type: Type): string {
  const step = shownUnit(type) === "%" ? steps / 100 : steps;
  return written(isNumber(value) ? value.plus(step) : value, type);
}

/** A value that is within a bound. */
export function valueWithin({ operator, value }: Bound, type: Type): string | undefined {
  if (operator === "!=" && !isNumber(value)) return undefined;
  const steps = { "=": 0, "<=": 0, ">=": 0, "<": -1, ">": 1, "!=": 1 }[operator];
  return shifted(value, steps, type);
}

/** The likeliest first. A list or a table cannot be made up. */
export function valuesFor(variable: Variable, bounds: readonly Bound[], today: string): string[] {
  const { name, type, fields } = variable;
  const literals = (formulas: readonly (Expression | undefined)[]): Value[] =>
    formulas.flatMap((formula) => (formula && literalValue(formula)) ?? []);
  const compared = bounds.filter((bound) => bound.name === name).map(({ value }) => value);
  const allowed = literals(fields.flatMap(({ oneOf = [] }) => oneOf));
  const around = [...compared, ...literals(fields.flatMap(({ min, max }) => [min, max]))].flatMap(
    (value) => [0, 1, -1].map((steps) => shifted(value, steps, type)),
  );
  const amounts = shownUnit(type) === "%" ? RATES : AMOUNTS;
  const byKind: Partial<Record<Type["kind"], readonly string[]>> = {
    boolean: ["false", "true"],
    text: around,
    date: [today, ...around],
    number: [...amounts.slice(0, 1), ...around, ...amounts],
  };
  const values =
    allowed.length > 0
      ? [...compared, ...allowed].map((value) => written(value, type))
      : byKind[type.kind];
  return [...new Set(values)].slice(0, MOST_VALUES);
}
