import type { Scalar } from "../1-read/tree.js";
import type { Label } from "../diagnostics/language.js";
import type { Span } from "../diagnostics/place.js";
import type { Day, Grain, WrittenPeriod } from "../values/calendar.js";
import type { Type } from "../values/type.js";
import type { Value } from "../values/value.js";

export type Arithmetic = "+" | "-" | "*" | "/" | "^";
export type Comparator = "=" | "!=" | "<" | "<=" | ">" | ">=";

/** A rulebook's own periods: each is so many months long, and one begins on the day that `from` gives. */
export interface Calendar {
  readonly name: string;
  readonly label?: Label;
  readonly months: number;
  readonly from: Expression;
}

/** `tariff_year-1`. In `offset` the calendar's name is an `anchor`. */
export interface CalendarMoment {
  readonly kind: "calendar";
  readonly calendar: Calendar;
  readonly offset: Expression;
}

/** One end of a time subscript. */
export type Moment =
  | CalendarMoment
  /** `m-1`. In `offset` the letter is an `anchor`, which counts as zero. */
  | { readonly kind: "relative"; readonly grain: Grain; readonly offset: Expression }
  /** `b-1`, which counts an account's bills. */
  | { readonly kind: "bill"; readonly offset: Expression }
  /** `1999` or `1999-12`. */
  | { readonly kind: "fixed"; readonly period: Required<WrittenPeriod> }
  | { readonly kind: "day"; readonly day: Expression };

/** What a formula can ask of the bill itself. */
export const BILL_WORDS = ["period_start", "period_end", "period_days", "bill_number"] as const;
export type BillWord = (typeof BILL_WORDS)[number];

/** The ways to make one value of a formula's values on the days of a bill's period. */
export const SPREADS = ["prorate", "prevailing"] as const;
export type Spread = (typeof SPREADS)[number];

export const EDGES = ["start_of", "end_of"] as const;
export type Edge = (typeof EDGES)[number];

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

/** What a key cell asks of its key, as `< 1000 m` does. */
export interface KeyTest {
  readonly operator: Comparator;
  readonly bound: Expression;
}

/** A key cell holds if all the tests of one of its `options` do. `any` is one option with no test. */
export interface KeyCell {
  /** One text, or those of a list. What they mean depends on the key's type, so `options` are filled in once that is known. */
  readonly written: readonly Scalar[];
  readonly options: readonly (readonly KeyTest[])[];
  readonly at: Span;
}

export interface TableRow {
  readonly keys: readonly KeyCell[];
  /** One for each cell of `across`, or just one. */
  readonly values: readonly Expression[];
  readonly at: Span;
}

/** Which of the rows that hold give a table's value: the only one, the first, or all added up. */
export type Match = "one" | "first" | "sum";

type Shape =
  /** `unit` is as written: a unit, `%`, or empty. */
  | { kind: "number"; digits: string; unit: string }
  | { kind: "text"; value: string }
  | { kind: "boolean"; value: boolean }
  | { kind: "date"; value: Day }
  | { kind: "list"; items: readonly Expression[] }
  /** An input, a rule, a parameter, a comprehension's variable, or `date`. */
  | { kind: "name"; name: string }
  /** A built-in function, or a rule with parameters. `own` marks a rule that has a built-in's name. */
  | { kind: "call"; name: string; args: readonly Expression[]; own?: true }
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
  /** With `across`, the last of `by` picks a column. */
  | {
      kind: "table";
      by: readonly Expression[];
      across?: readonly KeyCell[];
      rows: readonly TableRow[];
      match: Match;
      otherwise?: Expression;
    }
  /** A time subscript. With `to` or `by` it gives a list. */
  | { kind: "shift"; of: Expression; from: Moment; to?: Moment; by?: Grain | Calendar }
  | { kind: "anchor"; grain: Grain | "bill" | "calendar"; word: string }
  /** The first or last day of a calendar's period. */
  | { kind: "edge"; edge: Edge; of: CalendarMoment }
  | { kind: "bill"; word: BillWord }
  /** `of` is evaluated over the days of the bill's period. */
  | { kind: "spread"; how: Spread; of: Expression }
  | { kind: "each"; item: Expression; variable: string; list: Expression; where?: Expression }
  /** A value put in a name's place by a trace: from step number `step`, at `path` within it. */
  | { kind: "figure"; value: Value; type: Type; step?: number; path?: readonly (number | string)[] }
  /** Stands where a fault was reported. No checked graph holds one. */
  | { kind: "invalid" };

/** A node of the evaluation graph. */
export type Expression = Readonly<Shape> & { readonly at: Span };

export type Node<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

/** The letter by which a subscript counts from each kind of period, or from the bill. */
export const LETTERS: Readonly<Record<Grain | "bill", string>> = {
  day: "d",
  month: "m",
  quarter: "q",
  year: "y",
  bill: "b",
};

export const ANCHORS: ReadonlyMap<string, Grain> = new Map(
  (["day", "month", "quarter", "year"] as const).map((grain) => [LETTERS[grain], grain]),
);

/** What a subscript steps by, unless it says. */
export function grainOf(moment: Moment): Grain | Calendar | "bill" {
  if (moment.kind === "calendar") return moment.calendar;
  if (moment.kind === "day" || moment.kind === "bill") return moment.kind;
  return moment.kind === "fixed" ? moment.period.grain : moment.grain;
}

export const nameOfGrain = (grain: Grain | Calendar | "bill"): string =>
  typeof grain === "string" ? grain : grain.name;

/** The calendars that a node itself counts by. */
export function calendarsOf(node: Expression): Calendar[] {
  if (node.kind === "edge") return [node.of.calendar];
  if (node.kind !== "shift") return [];
  const grains = [grainOf(node.from), node.to && grainOf(node.to), node.by];
  return grains.filter((grain) => typeof grain === "object");
}
