import {
  addDays,
  calendarsOf,
  type Day,
  type Node,
  type Expression,
  formatDay,
  formulaOf,
  includes,
  isDay,
  type Calendar,
  latest,
  nodesOf,
  type Period,
  periodAt,
  type Problem,
} from "@vigencia/dsl";
import {
  billedPeriodOf,
  formatEffective,
  standpointOf,
  type Bill,
  type Effective,
} from "../1-bind/bill.js";
import type { Facts } from "../1-bind/case.js";
import { isDated } from "../1-bind/series.js";
import type { Session } from "../3-evaluate/session.js";
import { allReads, type Step, stepsUnder } from "../3-evaluate/step.js";
import { problem } from "../messages.js";
import { listNames } from "./warnings.js";
import { datedKeysOf, outcomeOf, readsDate } from "./dated-keys.js";

/** The days in which a change matters to a run: those of its period, and on to its date. */
export function exposureOf(on: Effective): Period {
  const { from, to } = billedPeriodOf(on);
  return { from, to: latest(to, on.to) };
}

/** Why a definition may lose on one day and win on another. */
const DATED_REASONS = ["ended", "not-yet", "option"];

const edgesOf = ({ from, to }: Period): Day[] => [from, addDays(to, 1)];

/** The days on which what a step used begins or ends, or on which something above it does. */
function changesAround({ name, day, candidate, given, selection }: Step, facts: Facts): Day[] {
  if (given) {
    const isDaily = facts.graph.names.get(name)!.per === "day" || given.period.grain === "day";
    return isDaily ? [] : edgesOf(given.period);
  }
  if (!candidate || !selection) return [];
  const formula = formulaOf(candidate.definition);
  const entry = (formula?.kind === "choice" ? formula.arms : []).find(
    ({ when }) => when?.kind === "during" && includes(when.period, day),
  )?.when;
  const above = selection.losers.filter(
    (loser) =>
      DATED_REASONS.includes(loser.reason) && facts.edition.outranks(loser.candidate, candidate),
  );
  return [
    ...edgesOf(candidate.valid),
    ...(candidate.option ? [facts.options.get(candidate.option)!] : []),
    ...(entry?.kind === "during" ? edgesOf(entry.period) : []),
    ...above.flatMap(({ reason, candidate: { valid, option } }) => {
      if (reason === "ended") return [addDays(valid.to, 1)];

      const chosen = option ? facts.options.get(option) : valid.from;
      return chosen === undefined ? [] : [latest(valid.from, chosen)];
    }),
  ];
}

const movesIn = new WeakMap<Expression, readonly Node<"shift" | "edge">[]>();

/** The subscripts and the calendars' edges of a step's formula, outside `prorate` and `prevailing`. */
function unsettledMoves({ candidate }: Step): readonly Node<"shift" | "edge">[] {
  const formula = candidate && formulaOf(candidate.definition);
  if (!formula) return [];
  if (!movesIn.has(formula)) {
    const nodes = nodesOf(formula);
    const settled = new Set(nodes.flatMap((node) => (node.kind === "spread" ? nodesOf(node) : [])));
    const moves = nodes.filter((node) => node.kind === "shift" || node.kind === "edge");
    movesIn.set(
      formula,
      moves.filter((node) => !settled.has(node)),
    );
  }
  return movesIn.get(formula)!;
}

const starts = new WeakMap<Expression, readonly Expression[]>();

/** A formula for the first day of the current period of each calendar that a step counts by. */
function calendarStarts(step: Step): Expression[] {
  return unsettledMoves(step).flatMap((node) => {
    const { at } = node;
    const offset = { kind: "number", digits: "0", unit: "", at } as const;
    const startOf = (calendar: Calendar): Expression => ({
      kind: "edge",
      edge: "start_of",
      of: { kind: "calendar", calendar, offset },
      at,
    });
    if (!starts.has(node))
      starts.set(
        node,
        calendarsOf(node.kind === "shift" ? { ...node, by: undefined } : node).map(startOf),
      );
    return starts.get(node)!;
  });
}

const turningDays = new WeakMap<Expression, readonly Day[]>();

/** The days on which a formula's own test of the day turns, as `date >= 2024-03-15` does, outside `prorate` and subscripts. */
function datesTested({ candidate }: Step): readonly Day[] {
  const formula = candidate && formulaOf(candidate.definition);
  if (!formula) return [];
  if (!turningDays.has(formula)) {
    const nodes = nodesOf(formula);
    const elsewhere = new Set(
      nodes.flatMap((node) =>
        node.kind === "spread" || node.kind === "shift" ? nodesOf(node) : [],
      ),
    );
    const tests = nodes.filter((node) => node.kind === "compare" && !elsewhere.has(node));
    turningDays.set(formula, (tests as Node<"compare">[]).flatMap(turnsOfTest));
  }
  return turningDays.get(formula)!;
}

function turnsOfTest({ operands, operators }: Node<"compare">): Day[] {
  return operators.flatMap((operator, index) => {
    const pair = operands.slice(index, index + 2);
    const today = pair.findIndex((each) => each.kind === "name" && each.name === "date");
    const other = pair[1 - today];
    if (other?.kind !== "date" || !/[<>]/.test(operator)) return [];
    const beginsOnIt = (today === 0 ? ["<", ">="] : [">", "<="]).includes(operator);
    return [addDays(other.value, beginsOnIt ? 0 : 1)];
  });
}

/** Where a formula reads a series by the month, as `index[m-1]` does, each new month is a change. */
function monthsAround(step: Step, facts: Facts): Day[] {
  const isSeries = (node: Expression): boolean =>
    node.kind === "name" &&
    facts.graph.names.get(node.name)?.recurrent === false &&
    (facts.inputs.get(node.name)?.some(isDated) === true || facts.lookups.has(node.name));
  return unsettledMoves(step).flatMap((node) =>
    node.kind === "shift" &&
    node.from.kind === "relative" &&
    node.from.grain !== "day" &&
    nodesOf(node.of).some(isSeries)
      ? edgesOf(periodAt(step.day, node.from.grain))
      : [],
  );
}

/** The last day of the exposure on which an `applies` or a table's key that reads `date` came out otherwise than the day before, or on which a calendar's period began. */
export function turnOf(
  condition: Expression,
  { from, to }: Period,
  bill: Bill | undefined,
  session: Session,
): Day[] {
  if (condition.kind === "edge")
    return [session.ask(condition, { day: to, bill }).value].filter(isDay);
  if (!readsDate(condition)) return [];
  const holdsOn = (day: Day): unknown =>
    outcomeOf(condition, session.ask(condition, { day, bill }).value);
  const last = holdsOn(to);
  for (let day = to; day > from && last !== undefined; day = addDays(day, -1))
    if ((holdsOn(addDays(day, -1)) ?? last) !== last) return [day];
  return [];
}

function conditionsTested({ selection }: Step): Expression[] {
  if (!selection) return [];
  const decisive = selection.losers.map(({ candidate, reason, by }) =>
    reason === "condition" ? candidate : reason === "replaced" ? by : undefined,
  );
  return [...selection.winners, ...decisive]
    .map((each) => each?.applies)
    .filter((each) => each !== undefined);
}

/** What a step read outside `prorate` and `prevailing`, less the last day of each name that it followed from the first. */
export function readsAtOnePoint(step: Step, on: Effective): Step[] {
  const reads = step.unspread ?? allReads(step);
  const { from } = billedPeriodOf(on);
  const followed = new Set(reads.filter(({ day }) => day === from).map(({ name }) => name));
  return reads.filter(({ name, day }) => day !== on.to || day === from || !followed.has(name));
}

/** The days after the first of a run's exposure on which a step's own value or definition changes. */
export function changesIn(
  step: Step,
  on: Effective,
  facts: Facts,
  turnsOf: (condition: Expression) => Day[],
): Day[] {
  const { from, to } = exposureOf(on);
  const isOwnValue = step.given !== undefined && step.given.period === on.bill?.dates?.period;
  return [
    ...(isOwnValue ? [] : changesAround(step, facts)),
    ...datesTested(step),
    ...(billedPeriodOf(on).grain ? [] : monthsAround(step, facts)),
    ...[...conditionsTested(step), ...calendarStarts(step), ...datedKeysOf(step)].flatMap(turnsOf),
  ].filter((day) => day > from && day <= to);
}

/** The names that change on each day of a run's exposure, in ways that its rules do not settle. */
export function changesWithin(
  roots: readonly Step[],
  on: Effective,
  session: Session,
  mayReachDate: (step: Step) => boolean,
): [Day, string[]][] {
  const { from, to } = billedPeriodOf(on);
  if (from === to) return [];
  const turns = new Map<Expression, Day[]>();
  const turnsOf = (each: Expression): Day[] =>
    turns.get(each) ?? turns.set(each, turnOf(each, exposureOf(on), on.bill, session)).get(each)!;
  const facts = session.factsAt(standpointOf(on));
  const changes = new Map<Day, string[]>();
  const steps = stepsUnder(roots, (each) => readsAtOnePoint(each, on).filter(mayReachDate));
  session.meter.spend(steps.length, undefined);
  for (const step of steps) {
    if (step.day !== on.to || step.bill !== on.bill || !step.name) continue;
    for (const day of changesIn(step, on, facts, turnsOf))
      (changes.get(day) ?? changes.set(day, []).get(day)!).push(step.name);
  }
  return [...changes].sort(([a], [b]) => a - b);
}

/** A figure is that of its date, so it is not the period's if something changed within that. */
export function describeChange([day, names]: [Day, string[]], on: Effective): Problem {
  return problem(billedPeriodOf(on).grain ? "mid-period.change" : "mid-period.bill", {
    names: listNames(names),
    day: formatDay(day),
    period: formatEffective(on),
  });
}
