import type { Span } from "../diagnostics/place.js";
import type { Day, Grain, WrittenPeriod } from "../values/calendar.js";
import type { Type } from "../values/type.js";
import type { Value } from "../values/value.js";

export type Arithmetic = "+" | "-" | "*" | "/" | "^";
export type Comparator = "=" | "!=" | "<" | "<=" | ">" | ">=";

/** One end of a time subscript. */
export type Moment =
  /** `m-1`. In `offset` the letter is an `anchor`, which counts as zero. */
  | { readonly kind: "relative"; readonly grain: Grain; readonly offset: Expression }
  /** `1999` or `1999-12`. */
  | { readonly kind: "fixed"; readonly period: Required<WrittenPeriod> }
  | { readonly kind: "day"; readonly day: Expression };

/** An arm with no `when` always holds. */
export interface Arm {
  readonly when?: Expression;
  readonly then: Expression;
}

/** A row with no `limit` is open. */
export interface Band {
  readonly limit?: Expression;
  readonly inclusive: boolean;
  readonly value: Expression;
}

type Shape =
  /** `unit` is as written: a unit, `%`, or empty. */
  | { kind: "number"; digits: string; unit: string }
  | { kind: "text"; value: string }
  | { kind: "boolean"; value: boolean }
  | { kind: "date"; value: Day }
  | { kind: "list"; items: readonly Expression[] }
  /** An input, a rule, a parameter, a comprehension's variable, or `date`. */
  | { kind: "name"; name: string }
  /** A built-in function, or a rule with parameters. */
  | { kind: "call"; name: string; args: readonly Expression[] }
  | { kind: "field"; of: Expression; name: string }
  | { kind: "negate"; of: Expression }
  | { kind: "not"; of: Expression }
  | { kind: "arithmetic"; operator: Arithmetic; left: Expression; right: Expression }
  | { kind: "logic"; operator: "and" | "or"; left: Expression; right: Expression }
  | { kind: "compare"; operators: readonly Comparator[]; operands: readonly Expression[] }
  | { kind: "in"; item: Expression; list: Expression }
  /** What `if`, `cases` and `values` all become: the first arm that holds. */
  | { kind: "choice"; form: "if" | "cases" | "values"; arms: readonly Arm[] }
  /** Whether the day lies in a period: the condition of an entry of `values`. */
  | { kind: "during"; period: WrittenPeriod }
  | { kind: "bands"; of: Expression; marginal: boolean; rows: readonly Band[] }
  /** A time subscript. With `to` or `by` it gives a list. */
  | { kind: "shift"; of: Expression; from: Moment; to?: Moment; by?: Grain }
  | { kind: "anchor"; grain: Grain }
  | { kind: "each"; item: Expression; variable: string; list: Expression; where?: Expression }
  /** A value put in a name's place by a trace: from step number `step`, at `path` within it. */
  | { kind: "figure"; value: Value; type: Type; step?: number; path?: readonly (number | string)[] }
  /** Stands where a fault was reported. No checked graph holds one. */
  | { kind: "invalid" };

/** A node of the evaluation graph. */
export type Expression = Readonly<Shape> & { readonly at: Span };

export type Node<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

/** The letter by which a subscript counts from each kind of period. */
export const LETTERS: Readonly<Record<Grain, string>> = {
  day: "d",
  month: "m",
  quarter: "q",
  year: "y",
};

export const ANCHORS: ReadonlyMap<string, Grain> = new Map(
  Object.entries(LETTERS).map(([grain, letter]) => [letter, grain as Grain]),
);

export function expressionsOf(moment: Moment | undefined): Expression[] {
  if (!moment || moment.kind === "fixed") return [];
  return [moment.kind === "day" ? moment.day : moment.offset];
}

export function grainOf(moment: Moment): Grain {
  return moment.kind === "day"
    ? "day"
    : moment.kind === "fixed"
      ? moment.period.grain
      : moment.grain;
}
