import {
  aside,
  type Day,
  describePeriod,
  formatDay,
  formatDays,
  formatPosition,
  type Grain,
  groupBy,
  joinLabels,
  keyOf,
  type Label,
  languageProblem,
  LIMITS,
  positionOf,
  type Problem,
  quotedList,
} from "@vigencia/dsl";
import { describeBill } from "../1-bind/account.js";
import { factsFor, type Facts } from "../1-bind/case.js";
import { titleOf } from "../1-bind/inputs.js";
import { whyItLost } from "../2-select/reasons.js";
import { notOffered } from "../2-select/select.js";
import { allReads, type Fault, type Gap, type Step } from "../3-evaluate/step.js";
import { phrase, problem } from "../messages.js";
import {
  describeBlank,
  describeKey,
  describeLookup,
  describeNearestKeys,
  isOpening,
} from "./gaps.js";

/** A fault, with how the run came to it. */
interface Sighting {
  readonly step: Step;
  readonly fault: Fault;
  /** The rule that read it. */
  readonly reader?: Step;
  /** On the way here, the first step that repeats a name on an earlier day: where an opening value would do. */
  readonly opening?: Step;
  /** Whether the step's own name was already on the way here. */
  readonly repeats: boolean;
  /** On the way here, the first value that a lookup should have given. Nothing under it would else be needed. */
  readonly miss?: Gap;
}

function missOf(step: Step, facts: Facts): Gap | undefined {
  const gaps = step.gaps?.filter(({ name, lookup }) => lookup && name === step.name) ?? [];
  if (gaps.some((gap) => isOpening(gap, step, facts))) return undefined;
  return gaps.find(({ key }) => !key) ?? gaps[0];
}

function sightings(roots: readonly Step[], facts: Facts): Sighting[] {
  const found: Sighting[] = [];
  const seen = new Set<Step>();
  const onPath = new Map<string, Step>();
  const path = [
    {
      step: undefined as Step | undefined,
      opening: undefined as Step | undefined,
      miss: undefined as Gap | undefined,
      reads: roots,
      next: 0,
    },
  ];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const step = top.reads[top.next++];
    if (!step) {
      if (top.step && onPath.get(top.step.name) === top.step) onPath.delete(top.step.name);
      path.pop();
    } else if (step.value === undefined && !seen.has(step)) {
      seen.add(step);
      const repeats = (onPath.get(step.name)?.day ?? -Infinity) > step.day;
      if (!onPath.has(step.name)) onPath.set(step.name, step);
      const opening = top.opening ?? (repeats ? step : undefined);
      // A step's uses come first among its reads.
      const reader = top.step?.name && top.next <= top.step.uses.length ? top.step : undefined;
      const miss = top.miss ?? missOf(step, facts);
      for (const fault of step.faults ?? [])
        found.push({ step, fault, reader, opening, repeats, miss });
      path.push({ step, opening, miss, reads: allReads(step), next: 0 });
    }
  }
  return found;
}

const perOf = (name: string, facts: Facts): Grain | undefined => facts.graph.names.get(name)?.per;
const daysOf = (steps: readonly { name: string; day: Day }[], facts: Facts): string =>
  formatDays(
    steps.map(({ day }) => day),
    perOf(steps[0]!.name, facts),
  );

/** A row that a lookup lacks is one cause, whatever the rules that step in go on to ask for. */
function describeMiss(group: readonly Sighting[], facts: Facts): Problem {
  const misses = group.map(({ miss }) => miss!);
  const miss = misses[0]!;
  const names = misses.map(({ name }) => name);
  const needs = group.map(({ step }) => step.name).filter((name) => !names.includes(name));
  const filling = {
    lookup: describeLookup(miss),
    key: describeKey(miss),
    names: quotedList(names),
    periods: daysOf(misses, facts),
    nearest: describeNearestKeys(miss),
    otherwise: needs.length > 0 ? phrase("giveNeeds", { names: quotedList(needs.sort()) }) : "",
  };
  const at = miss.lookup!.at && positionOf(miss.lookup!.at);
  const variant = miss.key ? "missing-input.row" : "missing-input.rowForDay";
  return { ...problem(variant, filling, at), rule: miss.name };
}

/** The nearest things that the user could give, best first. */
function remedies(group: readonly Sighting[], facts: Facts): Label[] {
  const { step } = group[0]!;
  const gap = group.flatMap((each) => each.step.gaps ?? []).find(({ name }) => name === step.name);
  const opening = group.find((each) => each.opening)?.opening;
  const readers = [
    ...new Set(
      group.flatMap(({ reader }) =>
        reader && reader.name !== opening?.name ? [titleOf(reader.name, reader.args)] : [],
      ),
    ),
  ].sort();
  return [
    phrase(gap ? "addPeriods" : "giveIt", { name: step.name }),
    ...(readers.length > 0
      ? [phrase("giveReader", { names: quotedList(readers.slice(0, 3)) })]
      : []),
    ...(opening
      ? [phrase("giveOpening", { name: opening.name, period: daysOf([opening], facts) })]
      : []),
  ];
}

const isUnbilled = ({ name, bill }: Step): boolean => bill?.holdingOf(name)?.kind === "unbilled";

function describeUnbilled(group: readonly Sighting[], facts: Facts): Problem {
  const { name } = group[0]!.step;
  const { name: account } = facts.account;
  const filling = {
    name,
    account: account === undefined ? phrase("theAccount") : phrase("account", { account }),
    periods: daysOf(
      group.map(({ step }) => step),
      facts,
    ),
  };
  return { ...problem("missing-input.unbilled", filling), rule: name };
}

function describeMissing(group: readonly Sighting[], facts: Facts): Problem {
  if (group.every(({ step }) => isUnbilled(step))) return describeUnbilled(group, facts);
  const { name, day, bill, candidate, selection } = group[0]!.step;
  if (bill?.holdingOf(name)?.kind === "empty")
    return { ...problem("missing-input.empty", { name }), rule: name };
  const label = facts.graph.names.get(name)?.label;
  const filling = {
    name,
    // A reader is shown the label in the name's place.
    label: label ? aside(label) : "",
    periods: daysOf(
      group.map(({ step }) => step),
      facts,
    ),
    help: joinLabels(remedies(group, facts), " "),
  };
  const offered = selection
    ? undefined
    : facts.edition.candidatesOf(name).find((each) => !notOffered(each, day, facts));
  const { definition } = offered ?? candidate!;
  return {
    ...problem("missing-input.value", filling, positionOf(definition.at)),
    rule: name,
    cite: definition.cite,
  };
}

function describeNotInForce(group: readonly Sighting[], facts: Facts): Problem {
  const steps = group.map(({ step }) => step).sort((a, b) => b.day - a.day);
  const { name, selection } = steps[0]!;
  const repeal = selection?.winners[0];
  const { definitions } = facts.graph.names.get(name)!;
  const offers = (selection?.losers ?? [])
    .filter(({ candidate }) => candidate.definition.body.kind !== "repealed")
    .reverse()
    .map((loser) => {
      const { document, valid, option } = loser.candidate;
      const offer = { id: document.id, when: describePeriod(valid, option) };
      return ["not-yet", "ended", "outranked"].includes(loser.reason)
        ? phrase("offer", offer)
        : phrase("offerBut", { ...offer, reason: whyItLost(loser, facts) });
    });
  const help = joinLabels(
    [
      ...(repeal
        ? [phrase("repealedBy", { id: repeal.document.id, when: describePeriod(repeal.valid) })]
        : []),
      ...(repeal?.definition.note ? [repeal.definition.note] : []),
      ...(offers.length > 0
        ? offers.slice(0, 6)
        : [phrase("notKnownYet", { known: formatDay(facts.known ?? steps[0]!.day) })]),
    ],
    " ",
  );
  const at = positionOf((repeal?.definition ?? definitions[0]!).at);
  return {
    ...problem("not-in-force.name", { name, periods: daysOf(steps, facts), help }, at),
    rule: name,
  };
}

function describeNoStart({ opening }: Sighting, facts: Facts): Problem {
  const { name } = opening!;
  const at = positionOf(
    (opening!.candidate?.definition ?? facts.graph.names.get(name)!.definitions[0]!).at,
  );
  return {
    ...problem("missing-input.start", { name, period: daysOf([opening!], facts) }, at),
    rule: name,
  };
}

function describeOther(group: readonly Sighting[], facts: Facts): Problem {
  const { step, fault } = group.reduce((first, each) =>
    each.step.day < first.step.day ? each : first,
  );
  const found =
    fault.kind === "problem"
      ? fault.problem
      : languageProblem("limit.date", LIMITS, fault.kind === "edge" ? fault.at : undefined);
  if (!step.name || found.code === "cycle" || found.code === "conflict") return found;
  const message = phrase("inRule", {
    message: found.message,
    name: titleOf(step.name, step.args),
    periods: daysOf(
      group.map((each) => each.step),
      facts,
    ),
  });
  return { ...found, message, rule: step.name, cite: step.candidate?.definition.cite };
}

const lacksStart = ({ fault, opening, repeats }: Sighting): boolean =>
  opening !== undefined && (fault.kind === "edge" || (fault.kind === "not-in-force" && repeats));

const followsMiss = (sighting: Sighting): boolean =>
  sighting.miss !== undefined && (sighting.fault.kind === "missing" || lacksStart(sighting));

function causeOf(sighting: Sighting): string {
  const { step, fault, opening, miss } = sighting;
  if (followsMiss(sighting))
    return `- ${describeLookup(miss!).en} ${keyOf(miss!.sought!)} ${miss!.key !== undefined}`;
  if (lacksStart(sighting)) return `0 ${opening!.name}`;
  if (fault.kind === "missing" || fault.kind === "not-in-force")
    return `${fault.kind === "missing" ? 3 : 1} ${step.name}`;
  const at =
    fault.kind === "problem" ? fault.problem.at : fault.kind === "edge" ? fault.at : undefined;
  return `2 ${fault.kind === "problem" ? fault.problem.code : ""} ${at ? formatPosition(positionOf(at)) : step.name}`;
}

function describeCause(group: readonly Sighting[], facts: Facts): Problem {
  const first = group[0]!;
  if (followsMiss(first)) return describeBlank(first.miss, facts) ?? describeMiss(group, facts);
  if (lacksStart(first)) return describeNoStart(first, facts);
  if (first.fault.kind === "missing")
    return describeBlank(first.step.gaps?.[0], facts) ?? describeMissing(group, facts);
  return first.fault.kind === "not-in-force"
    ? describeNotInForce(group, facts)
    : describeOther(group, facts);
}

/** Why some of `roots` have no value: one problem for each cause, however many days it touches. */
export function explainFailure(roots: readonly Step[], facts: Facts): Problem[] {
  const causes = groupBy(sightings(roots, facts), causeOf);
  const asked = new Set(roots.map(({ bill }) => bill));
  return [...causes.keys()].sort().map((cause) => {
    const group = causes.get(cause)!;
    const { step } = group[0]!;
    const found = describeCause(group, factsFor(facts, step));
    if (!step.bill?.dates || group.some((each) => asked.has(each.step.bill))) return found;
    const message = phrase("inBill", { message: found.message, bill: describeBill(step.bill) });
    return { ...found, message };
  });
}
