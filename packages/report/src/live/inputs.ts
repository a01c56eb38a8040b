import {
  constantOf,
  type Expression,
  type Field,
  FUNCTIONS,
  isDay,
  isNumber,
  itemOf,
  type Type,
  UNKNOWN,
  type Value,
} from "@vigencia/dsl";
import type { Step } from "@vigencia/runtime";
import type { Addresses } from "./addresses.js";
import type { Algebra } from "./algebra.js";
import { Operations } from "./operations.js";
import { atom, type Scalar, shapeOf, type Term } from "./term.js";

/** One editable cell. Formulas read `checked`, which has no value if what was typed is not allowed. */
export interface InputCell {
  /** The first step to read it. */
  readonly step: Step;
  readonly path: readonly (string | number)[];
  readonly value: Value;
  readonly type: Type;
  readonly field?: Field;
  readonly typed: string;
  readonly checked: string;
  readonly check: string;
}

/** The value of an expression that is only a value written out. */
export function writtenValue(node: Expression | undefined): Value | undefined {
  if (node?.kind === "text" || node?.kind === "boolean" || node?.kind === "date") return node.value;
  return node && constantOf(node);
}

/** The conditions that a field puts on a value. */
export function limitsOf(algebra: Algebra, field: Field | undefined, term: Term): Scalar[] {
  if (!field || term.kind !== "scalar") return [];
  const against = (operator: "=" | "<=" | ">=", limit: Expression | undefined): Scalar[] => {
    const value = writtenValue(limit);
    return value === undefined ? [] : [algebra.operate(operator, term, algebra.scalar(value))];
  };
  const choices = field.oneOf?.flatMap((choice) => against("=", choice));
  return [
    ...(field.integer
      ? [algebra.operate("=", term, algebra.make(`INT(${term.text})`, term.value, [term]))]
      : []),
    ...against(">=", field.min),
    ...against("<=", field.max),
    ...(choices ? [new Operations(algebra).apply(FUNCTIONS.get("any")!, choices) as Scalar] : []),
  ];
}

function typeAt(type: Type, path: readonly (string | number)[]): Type {
  return path.reduce<Type>(
    (outer, key) =>
      typeof key === "number"
        ? itemOf(outer)
        : (outer.kind === "row" && outer.columns.get(key)) || UNKNOWN,
    type,
  );
}

/** The cells of what a case gives: one for each value written, however many days read it. */
export class Inputs {
  readonly cells: InputCell[] = [];
  private readonly terms = new Map<object, Term>();

  constructor(
    private readonly algebra: Algebra,
    private readonly addresses: Addresses,
  ) {}

  /** `source` is what was written: a given value, or the definition that has a default. */
  termOf(source: object, step: Step, type: Type, declared: Field | undefined): Term {
    const { algebra, addresses } = this;
    const known = this.terms.get(source);
    if (known) return known;
    const term = shapeOf(step.value!, (value, path) => {
      const column = path.findLast((key) => typeof key === "string");
      const field = column ? declared?.columns?.find(({ name }) => name === column) : declared;
      const [typed, checked] = [atom(addresses.reserve(), value), addresses.reserve()];
      const test =
        isDay(value) || isNumber(value)
          ? "ISNUMBER"
          : typeof value === "string"
            ? "ISTEXT"
            : "ISLOGICAL";
      const allowed = algebra.and([
        algebra.make(`${test}(${typed.text})`, true, [typed]),
        ...limitsOf(algebra, field, typed),
      ]);
      const check = (algebra.guarded(allowed, typed) as Scalar).text;
      this.cells.push({
        step,
        path,
        value,
        field,
        type: typeAt(type, path),
        typed: typed.text,
        checked,
        check,
      });
      return atom(checked, value);
    });
    this.terms.set(source, term);
    return term;
  }
}
