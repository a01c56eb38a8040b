import {
  applyExactly,
  formatDay,
  formatNumber,
  GRIP,
  isDay,
  isList,
  isNumber,
  isRow,
  type Operation,
  partsOf,
  unlessNoAnswer,
  type Value,
} from "@vigencia/dsl";
import { serialOf, type SheetValue } from "../xlsx/cells.js";

/** A piece of a spreadsheet formula, and what it comes to with the case's own inputs. */
export interface Scalar {
  readonly kind: "scalar";
  readonly text: string;
  readonly value: Value | undefined;
  readonly grip: number;
  readonly depth: number;
  /** No input can change it. */
  readonly constant: boolean;
}

/** A place in a list, which is filled while `when` holds. */
export interface Slot {
  readonly when: Scalar;
  readonly item: Term;
}

/** Whatever reads a list or a row has no value unless its `guard` holds. */
export interface ListTerm {
  readonly kind: "list";
  readonly guard: Scalar;
  readonly slots: readonly Slot[];
}

export interface RowTerm {
  readonly kind: "row";
  readonly guard: Scalar;
  readonly slots: ReadonlyMap<string, Slot>;
}

/** What an expression compiles to. */
export type Term = Scalar | ListTerm | RowTerm;

export function atom(text: string, value: Value | undefined, constant = false): Scalar {
  return { kind: "scalar", text, value, grip: GRIP.atom, depth: 0, constant };
}

export const TRUE = atom("TRUE", true, true);
export const FALSE = atom("FALSE", false, true);

/** No value, of any shape. */
export const MISSING = atom("NA()", undefined, true);

export const ABSENT: Slot = { when: FALSE, item: MISSING };

export function listOf(items: readonly Term[]): ListTerm {
  return { kind: "list", guard: TRUE, slots: items.map((item) => ({ when: TRUE, item })) };
}

export function asList(term: Term): ListTerm {
  return term.kind === "list" ? term : { kind: "list", guard: MISSING, slots: [] };
}

export function asRow(term: Term): RowTerm {
  return term.kind === "row" ? term : { kind: "row", guard: MISSING, slots: new Map() };
}

/** A term of a value's shape. `leaf` makes each number, date, text or truth in it. */
export function shapeOf(
  value: Value,
  leaf: (value: Value, path: readonly (string | number)[]) => Scalar,
  path: readonly (string | number)[] = [],
): Term {
  if (isList(value))
    return listOf(value.map((item, index) => shapeOf(item, leaf, [...path, index + 1])));
  if (!isRow(value)) return leaf(value, path);
  const slots = [...value].map(
    ([name, cell]) => [name, { when: TRUE, item: shapeOf(cell, leaf, [...path, name]) }] as const,
  );
  return { kind: "row", guard: TRUE, slots: new Map(slots) };
}

export function valueOf(term: Term): Value | undefined {
  if (term.kind === "scalar") return term.value;
  if (term.guard.value !== true) return undefined;
  const kept = new Map<string | number, Value>();
  for (const [key, { when, item }] of term.slots.entries()) {
    if (when.value === false) continue;
    const value = when.value && valueOf(item);
    if (value === undefined) return undefined;
    kept.set(key, value);
  }
  return term.kind === "list" ? [...kept.values()] : (kept as Map<string, Value>);
}

/** What `work` makes of the terms' values, if they all have one and it has an answer. */
export function derive(
  terms: readonly Term[],
  work: (...values: never[]) => Value,
): Value | undefined {
  const values = terms.map(valueOf);
  return values.includes(undefined)
    ? undefined
    : unlessNoAnswer(() => work(...(values as never[])));
}

/** The engine's value for an operation on some terms. */
export function answerOf(operation: Operation, operands: readonly Term[]): Value | undefined {
  return derive(operands, (...values: Value[]) => applyExactly(operation, values));
}

/** A number, date, text or truth as a formula writes it. */
export function literalText(value: Value): string {
  if (typeof value === "string") return `"${value.replaceAll('"', '""')}"`;
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (isDay(value)) {
    const { year, month, day } = partsOf(value);
    return serialOf(value) ? `DATE(${year},${month},${day})` : MISSING.text;
  }
  const digits = isNumber(value) ? value.toSignificantDigits(17).toString().toUpperCase() : "";
  return digits.startsWith("-") ? `(${digits})` : digits;
}

export function sheetValueOf(value: Value | undefined): SheetValue | undefined {
  if (typeof value === "string") return { text: value };
  if (typeof value === "boolean") return { truth: value };
  if (isDay(value)) return serialOf(value) ? { day: value } : { text: formatDay(value) };
  return value && isNumber(value) ? { number: formatNumber(value) } : undefined;
}
