import type { Label } from "../diagnostics/language.js";
import type { Grain } from "../values/calendar.js";
import type { Figure } from "../values/figure.js";
import type { Decimal } from "../values/numbers.js";
import type { Type } from "../values/type.js";
import type { Value } from "../values/value.js";

/** What an operand must be. */
export type Takes =
  | "number"
  /** A number, where a date is a likely mistake that has its own message. */
  | "amount"
  /** A number with no unit. */
  | "plain"
  /** An `amount` with no unit. */
  | "exponent"
  /** A plain number, or one in days. */
  | "days"
  | "date"
  | "boolean"
  /** A number or a date. */
  | "ordered"
  | "any"
  | "list"
  | "numbers"
  /** A list of numbers, dates or texts. */
  | "sortable";

/** What the checker knows of the operands. */
export interface OperandTypes {
  /** The first operand's type, or the one that all share where they must `agree`. */
  readonly first: Type;
  readonly all: readonly Type[];
  /** An operand's value, if it is a number written out. */
  readonly constantAt: (index: number) => Decimal | undefined;
}

/** Some of `LESS`, `EQUAL` and `GREATER`, joined by `|`. */
export type Orders = number;
export const LESS = 1;
export const EQUAL = 2;
export const GREATER = 4;

/** Writes its answer into `result`, or gives undefined to leave these operands to `evaluate`. */
export type FastForm = (result: Figure, left: Figure, right?: Figure) => Figure | undefined;

/** How tightly a spreadsheet formula holds together. A sign is loose, since a spreadsheet reads `-2^2` as 4. */
export const GRIP = {
  compare: 0,
  sign: 1,
  sum: 2,
  product: 3,
  power: 4,
  call: 5,
  atom: 6,
} as const;

export interface SheetFormula {
  /** A list arrives as a range of cells. */
  readonly write: (...operands: string[]) => string;
  /** The formula where an operand is a text. With none, texts have no formula. */
  readonly writeForText?: (...operands: string[]) => string;
  /** The formula's own grip, and the least that each operand may have without brackets. A call by default. */
  readonly grip?: number;
  readonly operandGrips?: readonly number[];
  /** What stands in a range for an item that a list leaves out. An empty text by default. */
  readonly blank?: Value;
  /** The spreadsheet gives 0 for no items, where the operation has no answer. */
  readonly needsAnItem?: boolean;
}

/**
 * What a workbook builds by itself: a list's length, an item of it, it in order, a search of it, or
 * a choice by the first operand.
 */
export type SheetConstruction = "length" | "item" | "sorted" | "member" | "choice";

/** An operand in TeX: as it is, and in brackets if it binds more loosely than its place asks. */
export interface TexOperand {
  readonly bare: string;
  readonly held: string;
}

/** All that an operator or a built-in function means. Every part of the engine reads it from here. */
export interface Operation {
  /** How it is written. An operator's operands are `a` and `b`. */
  readonly usage: string;
  /** Its name or its sign, as each language says it. */
  readonly words: Label;
  /** A rulebook may have a rule with parameters of the same name, which then wins. Every new function must. */
  readonly yields?: boolean;

  readonly takes: readonly Takes[];
  /** How many of the last operands may be left out. */
  readonly optional?: number;
  /** It takes any number of values or lists of one type, and `evaluate` sees them as a single list. */
  readonly gathers?: boolean;
  /** Its operands must have one type and unit. This names what cannot be done if they do not. */
  readonly agree?: "toAdd" | "toSubtract" | "toCombine" | "toCompare";
  /** The result's type, or undefined if the first operand's unit cannot be raised as it asks. */
  readonly gives: (operands: OperandTypes) => Type | undefined;

  /** @throws NoAnswer */
  readonly evaluate: (...operands: never[]) => Value;
  /** The value of the first operand that is also the result, so that the second is not evaluated. */
  readonly stopsAt?: boolean;
  /** Of a single date: the period on all of whose days the answer is the same. */
  readonly steadyFor?: Grain;
  /** Its answer is a whole number from 1 to this. */
  readonly wholeUpTo?: number;
  /** What it counts as against the limit on operations, roughly as its time. Two for each value by default. */
  readonly cost?: (values: number, operands: never) => number;
  /** Whether it is so slow for these operands that a run keeps the answer. */
  readonly isSlow?: (...operands: never[]) => boolean;

  /** On one or two numbers, for a batch. One that `gathers` is applied pair by pair. */
  readonly fast?: FastForm;
  /** The fast form of a comparison: the orders of two numbers in which it holds. */
  readonly holdsIf?: Orders;
  /** A second operand of zero leaves the first as it is; or either operand of zero is the result. */
  readonly zero?: "leaves" | "absorbs";

  /** With none, a live workbook holds the engine's value while the operands stay as they were. */
  readonly sheet?: SheetFormula | SheetConstruction;
  /** An operator's sign, or the whole of it. With none, an operator is its `words`, and a function a call. */
  readonly tex?: string | ((...operands: TexOperand[]) => string);
}

/** How tightly each form binds. An operand that binds more loosely than its place asks needs brackets. */
export const BINDING = {
  each: 0,
  choice: 1,
  or: 2,
  and: 3,
  not: 4,
  compare: 5,
  sum: 6,
  product: 7,
  sign: 8,
  power: 9,
  unit: 9.5,
  tight: 10,
} as const;

/** An operation that is written as a sign or a word, before its operand or between two. */
export interface Operator extends Operation {
  readonly binding: number;
  /** The least binding that each operand may have without brackets. */
  readonly operandBindings: readonly number[];
  /** Its TeX needs no brackets of its own, as a fraction's does not. */
  readonly texIsEnclosed?: boolean;
}

/** The spreadsheet's function of this name, with the same operands. */
export function sheetCall(name: string): SheetFormula {
  return { write: (...operands) => `${name}(${operands.join(",")})` };
}
