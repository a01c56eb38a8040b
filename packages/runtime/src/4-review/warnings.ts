import {
  addDays,
  type Day,
  type Document,
  type Expression,
  formatDay,
  formatDays,
  formatPeriod,
  formulaOf,
  includes,
  keyOf,
  nodesOf,
  type Problem,
} from "@vigencia/dsl";
import { type Effective, type Facts, offersOf } from "../1-bind/case.js";
import { notOffered } from "../2-select/select.js";
import type { Session } from "../3-evaluate/session.js";
import { allReads, type Gap, type Step, stepsUnder } from "../3-evaluate/step.js";
import { problem } from "../messages.js";
import { describeMissingRow, isOpening } from "./gaps.js";

/** The file whose rule or default gave a step its value, if it was in force that day. */
export function documentOf(step: Step, session: Session): Document | undefined {
  const candidate = step.candidate && session.candidateOf(step);
  return candidate && !notOffered(candidate, step.day, session.facts)
    ? candidate.document
    : undefined;
}

export function isReconstructed(step: Step, session: Session): boolean {
  return step.candidate !== undefined && session.candidateOf(step)?.basis === "reconstructed";
}

export function listNames(names: Iterable<string>): string {
  return [...new Set(names)].sort().join(", ");
}

/** The days on which what a step used on `day` began, or on which something above it ended. */
function changesBehind(step: Step, facts: Facts): Day[] {
  const { candidate, given, selection } = step;
  if (given)
    return facts.graph.names.get(step.name)!.per === "day" || given.period.grain === "day"
      ? []
      : [given.period.from];
  if (!candidate || !selection) return [];
  const formula = formulaOf(candidate.definition);
  const entry =
    formula?.kind === "choice"
      ? formula.arms.find(({ then }) => step.taken?.has(then))?.when
      : undefined;
  const ended = selection.losers.filter(
    (loser) => loser.reason === "ended" && facts.edition.outranks(loser.candidate, candidate),
  );
  return [
    candidate.valid.from,
    ...(candidate.option ? [facts.options.get(candidate.option)!] : []),
    ...(entry?.kind === "during" ? [entry.period.from] : []),
    ...ended.map((loser) => addDays(loser.candidate.valid.to, 1)),
  ];
}

/** The last day of the period on which an `applies` that reads `date` came out otherwise than the day before. */
export function turnOf(condition: Expression, on: Effective, session: Session): Day[] {
  if (!nodesOf(condition).some((node) => node.kind === "name" && node.name === "date")) return [];
  const last = session.ask(condition, on.to).value;
  for (let day = on.to; day > on.from; day = addDays(day, -1)) {
    if (session.ask(condition, addDays(day, -1)).value === !last) return [day];
  }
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

/** What a step read, less the last day of each name that it followed from the first. */
export function readsAtOnePoint(step: Step, on: Effective): Step[] {
  const reads = allReads(step);
  const followed = new Set(reads.filter(({ day }) => day === on.from).map(({ name }) => name));
  return reads.filter(({ name, day }) => day !== on.to || !followed.has(name));
}

/** The days after the first of `on` on which a step's own value or definition began. */
export function changesIn(
  step: Step,
  on: Effective,
  facts: Facts,
  turnsOf: (condition: Expression) => Day[],
): Day[] {
  return [...changesBehind(step, facts), ...conditionsTested(step).flatMap(turnsOf)].filter(
    (day) => day > on.from,
  );
}

/** A month's figure is that of its last day, which misleads if the law changed within it. */
export function warnOfChanges(
  roots: readonly Step[],
  on: Effective,
  session: Session,
  mayReachLastDay: (step: Step) => boolean,
): Problem[] {
  if (on.from === on.to) return [];
  const turns = new Map<Expression, Day[]>();
  const turnsOf = (each: Expression): Day[] =>
    turns.get(each) ?? turns.set(each, turnOf(each, on, session)).get(each)!;
  const changes = new Map<Day, string[]>();
  const steps = stepsUnder(roots, (each) => readsAtOnePoint(each, on).filter(mayReachLastDay));
  session.meter.spend(steps.length, undefined);
  for (const step of steps) {
    if (step.day !== on.to || !step.name) continue;
    for (const day of changesIn(step, on, session.facts, turnsOf))
      (changes.get(day) ?? changes.set(day, []).get(day)!).push(step.name);
  }
  return [...changes]
    .sort(([a], [b]) => a - b)
    .map(([day, names]) =>
      problem("mid-period.change", {
        names: listNames(names),
        day: formatDay(day),
        period: formatPeriod(on),
        last: formatDay(on.to),
      }),
    );
}

/** The options that are chosen, and that no file offers on the day or will by the day chosen. */
export function unofferedOn(day: Day, { graph, options, edition }: Facts): string[] {
  return [...graph.options.keys()].sort().filter((option) => {
    const chosen = options.get(option);
    return (
      chosen !== undefined &&
      !offersOf(edition, option).some(
        (period) => includes(period, day) || (chosen > day && period.to > day),
      )
    );
  });
}

export function warnOfOptions(day: Day, facts: Facts): Problem[] {
  return unofferedOn(day, facts).map((option) =>
    problem("option-not-offered.option", { option, day: formatDay(day) }),
  );
}

/** Whether a step's value is the last of a series, held past the day that it was written for. */
export function isHeld({ day, given }: Step): boolean {
  return day > (given?.heldSince ?? Infinity);
}

/** Of a number such as `1.660`, which a data file gave with nothing to show what its point is. */
export function describeDoubt({ name, given }: Step): Problem {
  const { doubt = "", text, at } = given!.doubted!;
  return { ...problem("ambiguous.point", { name, cell: doubt, text }, at), rule: name };
}

/** One warning for each name. */
export function warnOfDoubts(steps: readonly Step[]): Problem[] {
  const doubted = steps.filter(({ given }) => given?.doubted);
  return [...new Map(doubted.map((step) => [step.name, step])).values()].map(describeDoubt);
}

/** Where the case meant to give a value and did not, and a default or a rule stepped in. */
export function warnOfFallbacks(steps: readonly Step[], facts: Facts): Problem[] {
  const groups = new Map<string, Gap[]>();
  const held = new Map<string, Step[]>();
  for (const step of steps) {
    for (const gap of step.gaps ?? []) {
      const cause = `${gap.name} ${keyOf(gap.key ?? [])}`;
      if (!isOpening(gap, step, facts))
        (groups.get(cause) ?? groups.set(cause, []).get(cause)!).push(gap);
    }
    if (isHeld(step)) (held.get(step.name) ?? held.set(step.name, []).get(step.name)!).push(step);
  }
  const periodsOf = (group: readonly { name: string; day: Day }[]): string =>
    formatDays(
      group.map(({ day }) => day),
      facts.graph.names.get(group[0]!.name)!.per,
    );
  return [
    ...[...groups.keys()].sort().map((cause) => {
      const group = groups.get(cause)!;
      const gap = group[0]!;
      return gap.key
        ? problem("fallback.row", { name: gap.name, row: describeMissingRow(gap) })
        : problem("fallback.period", { name: gap.name, periods: periodsOf(group) });
    }),
    ...[...held.keys()].sort().map((name) =>
      problem("fallback.held", {
        name,
        last: formatDay(held.get(name)![0]!.given!.heldSince!),
        periods: periodsOf(held.get(name)!),
      }),
    ),
  ];
}
