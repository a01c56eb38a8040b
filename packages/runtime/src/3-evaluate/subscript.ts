import {
  addDays,
  type Calendar,
  type Day,
  periodFrom,
  type Decimal,
  endsWithin,
  formatDay,
  type Grain,
  grainOf,
  inCalendar,
  LIMITS,
  type Moment,
  type Node,
  type Period,
  periodAt,
  printExpression,
  type Problem,
  wholeNumber,
} from "@vigencia/dsl";
import type { Standpoint } from "../1-bind/bill.js";
import { doubt } from "../assumptions/assumptions.js";
import { problem } from "../messages.js";
import { countBills } from "./bill-words.js";
import { type Evaluate, movedTo, narrow, refuse, type Scope, type Vantage } from "./context.js";

type Shift = Node<"shift">;

/** @throws NoAnswer */
export function periodOf(moment: Moment, scope: Scope, evaluate: Evaluate): Period | undefined {
  if (moment.kind === "fixed") return moment.period;
  if (moment.kind === "calendar") {
    const { months, from } = moment.calendar;
    const first = evaluate(from, scope) as Day | undefined;
    const offset = evaluate(moment.offset, scope) as Decimal | undefined;
    if (first === undefined || offset === undefined) return undefined;
    narrow(scope, periodFrom(first, months, scope.day).to);
    return periodFrom(first, months, scope.day, wholeNumber(offset, 1));
  }
  const value = evaluate(moment.kind === "day" ? moment.day : moment.offset, scope);
  if (value === undefined) return undefined;
  if (moment.kind !== "relative") return periodAt(value as Day, "day");
  if (scope.horizon) narrow(scope, periodAt(scope.day, moment.grain).to);
  return periodAt(scope.day, moment.grain, wholeNumber(value as Decimal, 1));
}

function* endsInCalendar({ from, to }: Period, first: Day, months: number): Generator<Day> {
  for (let day = from; day <= to; day = addDays(day, 1))
    yield (day = periodFrom(first, months, day).to);
}

/** The days on which a subscript reads: the last of each period that it names. */
function daysOf(
  node: Shift,
  grain: Grain | Calendar,
  scope: Scope,
  evaluate: Evaluate,
): Day[] | undefined {
  const first = periodOf(node.from, scope, evaluate);
  const last = node.to ? periodOf(node.to, scope, evaluate) : first;
  if (!first || !last) return undefined;
  if (!inCalendar(first.from) || !inCalendar(last.to))
    return void scope.context.fail({ kind: "edge", at: node.at });
  if (!node.to && !node.by) return [first.to];
  if (first.from > last.to)
    return backwards(node, scope, formatDay(first.from), formatDay(last.to));
  const whole = { from: first.from, to: last.to };
  const origin =
    typeof grain === "object" ? (evaluate(grain.from, scope) as Day | undefined) : whole.from;
  if (origin === undefined) return undefined;
  const ends =
    typeof grain === "object"
      ? endsInCalendar(whole, origin, grain.months)
      : endsWithin(whole, grain);
  // A year from 15 September touches thirteen months, and twelve end in it. A range that stops on a
  // day keeps that day's period, as does one in which no period ends.
  const unit = grainOf(node.to ?? node.from);
  const isUneven = typeof unit === "object" || (typeof grain === "object" && unit !== "day");
  const days: Day[] = [];
  for (const day of ends) {
    if (isUneven && day > whole.to && days.length > 0) break;
    if (days.push(day) > LIMITS.listLength) break;
  }
  return isShortEnough(days.length, node, scope) && days;
}

function backwards(node: Shift, scope: Scope, from: string, to: string): undefined {
  const text = printExpression(node);
  return refuse(scope, problem("bad-value.backwards", { text, from, to }, node.at));
}

function isShortEnough(length: number, { at }: Shift, scope: Scope): true | undefined {
  scope.context.meter.spend(2 * Math.min(length, LIMITS.listLength + 1), at);
  return length <= LIMITS.listLength || refuse(scope, problem("limit.list", LIMITS, at));
}

/** How many bills away each of those is that a subscript reads. */
function offsetsOf(node: Shift, scope: Scope, evaluate: Evaluate): number[] | undefined {
  const [first, last] = [node.from, node.to].map((end) => {
    const value = end?.kind === "bill" ? evaluate(end.offset, scope) : undefined;
    return value === undefined ? undefined : wholeNumber(value as Decimal, 1);
  });
  if (!node.to) return first === undefined ? undefined : [first];
  if (first === undefined || last === undefined) return undefined;
  const written = (offset: number): string => `b${offset < 0 ? "" : "+"}${offset}`;
  if (first > last) return backwards(node, scope, written(first), written(last));
  const length = last - first + 1;
  return isShortEnough(length, node, scope) && Array.from({ length }, (_, at) => first + at);
}

/** Where a subscript reads, or why it cannot. Undefined after a fault. */
export function destinationsOf(
  node: Shift,
  scope: Scope,
  evaluate: Evaluate,
): (Standpoint | Problem)[] | undefined {
  const { account } = scope.context;
  const grain = node.by ?? grainOf(node.from);
  if (grain !== "bill") {
    const step = typeof grain === "object" ? "day" : grain;
    return daysOf(node, grain, scope, evaluate)?.map((day) => account.moved(scope, day, step));
  }
  const offsets = offsetsOf(node, scope, evaluate);
  if (!offsets) return undefined;
  countBills(scope);
  const found: (Standpoint | Problem)[] = [];
  for (const offset of offsets) {
    found.push(account.counted(scope, offset));
    if ("code" in found.at(-1)!) break;
  }
  return found;
}

/** A subscript that lands on another day of the same bill reads that bill's amounts as if they were the day's. */
function doubtOfOwnDay(node: Shift, scope: Scope, at: Standpoint): Vantage["doubt"] {
  if (!at.bill?.dates || at.day === scope.day) return undefined;
  const countsDays = node.from.kind === "relative" && node.from.grain === "day" && !node.to;
  // A formula of the bill's amounts, such as a price that goes by them, may well be wanted for another day.
  const isAmount = node.of.kind === "name" && at.bill.holdingOf(node.of.name)?.kind === "given";
  const isOwnMonth =
    node.from.kind === "bill" ||
    (node.from.kind === "relative" && node.from.grain !== "day" && !node.by);
  if (isOwnMonth || !(countsDays || isAmount)) return undefined;
  const text = printExpression(node);
  return (name) => doubt(problem("carried.ownDay", { text, name }, node.at), "carried", name);
}

function doubtOfOtherBill({ from }: Shift, scope: Scope, at: Standpoint): Vantage["doubt"] {
  if (from.kind !== "relative" && from.kind !== "bill") return undefined;
  const unit = from.kind === "bill" ? "bill" : from.grain;
  const found = scope.context.account.doubtOfCounting?.(scope, at, unit);
  return found && (() => found);
}

/** The scope in which a subscript's formula is read, at one of its standpoints. */
export function scopeUnder(node: Shift, scope: Scope, at: Standpoint): Scope {
  const found = (at.bill === scope.bill ? doubtOfOwnDay : doubtOfOtherBill)(node, scope, at);
  return movedTo(found ? { ...scope, doubt: found } : scope, at);
}

/** Where a subscript reads. Undefined after a fault. */
export function standpointsOf(
  node: Shift,
  scope: Scope,
  evaluate: Evaluate,
): Standpoint[] | undefined {
  const found = destinationsOf(node, scope, evaluate);
  const fault = found?.find((each) => "code" in each);
  return fault ? refuse(scope, { ...fault, at: node.at }) : (found as Standpoint[] | undefined);
}
