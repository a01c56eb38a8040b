// A bill multiplies what a customer used by a few prices and rates, and prints those. The data from
// which the law derives them is not on it.
import {
  type Expression,
  type Field,
  fieldsOf,
  formulaOf,
  type Graph,
  type Name,
  nodesOf,
  type Type,
} from "@vigencia/dsl";
import { allReads, type Step, stepsUnder } from "../3-evaluate/step.js";

/**
 * What a name is to someone who holds the bill.
 * - `own`: an input that the bill's lines read, such as the consumption.
 * - `price`: a price or a rate that rests on data, so that either it or that data must be given.
 * - `alternative`: a rate that the rules take if it is given, and otherwise do without.
 * - `line`: a figure that follows from those, and that the bill may print too.
 * - `origin`: data from which a price is derived.
 */
export type Role = "own" | "price" | "alternative" | "line" | "origin";

const isRatio = (type: Type | undefined): boolean =>
  type?.kind === "number" && (type.percent === true || type.unit.includes("/"));

/** What a customer used. A rulebook that marks no input as a bill's is taken to declare those in its own file. */
function amountsOf(graph: Graph): Set<string> {
  const namesWith = (test: (field: Field) => boolean): Set<string> =>
    new Set(
      [...graph.names.values()].filter((name) => fieldsOf(name).some(test)).map(({ name }) => name),
    );
  const marked = namesWith(({ ofBill }) => ofBill);
  if (marked.size > 0) return marked;
  const general = graph.documents.filter(({ base }) => base).map(({ at }) => at.source);
  return namesWith(
    ({ at, type }) =>
      general.includes(at.source) && type.kind === "number" && type.unit !== "" && !isRatio(type),
  );
}

/** Those of `steps` that pass the test, or read one that does. Each step comes after all that it read. */
function restingOn(steps: readonly Step[], test: (step: Step) => boolean): Set<Step> {
  const found = new Set<Step>();
  for (const step of steps)
    if (test(step) || allReads(step).some((read) => found.has(read))) found.add(step);
  return found;
}

/** A customer knows their own town and class, and needs nothing for what has a default. */
const isOwnOrSpared = ({ type, oneOf, optional, default: usual }: Field): boolean =>
  type.kind === "text" || type.kind === "boolean" || optional || Boolean(oneOf ?? usual);

const isInput = ({ candidate }: Step): boolean => candidate?.definition.body.kind === "input";

const isNumberRule = (name: Name | undefined): boolean =>
  name?.type.kind === "number" &&
  name.params.length === 0 &&
  name.definitions.some(({ body }) => body.kind === "rule");

/** Whether the case has to give it, or was meant to. */
function isData(step: Step, name: Name | undefined): boolean {
  if (!name || !(isInput(step) || step.given || step.gaps)) return false;
  return isNumberRule(name) || !fieldsOf(name).every(isOwnOrSpared);
}

const formulaIn = ({ candidate }: Step): Expression | undefined =>
  candidate && formulaOf(candidate.definition);

/** The one step whose value a formula only hands on, if there is one. */
function repeatedBy(step: Step, node = formulaIn(step)): Step | undefined {
  if (node?.kind === "shift") return repeatedBy(step, node.of);
  if (node?.kind === "name") return step.uses.findLast(({ name }) => name === node.name);
  const taken = [...(step.taken ?? [])];
  const isChoice = node?.kind === "choice" || node?.kind === "table";
  // An arm may be a choice itself, and have been stopped by a missing input.
  const isSettled = taken.length === 1 && taken[0] !== node;
  return isChoice && isSettled ? repeatedBy(step, taken[0]) : undefined;
}

/** The names that a step's formula asked `given` of. */
function soughtBy(step: Step): string[] {
  const { absent = [], uses } = step;
  const formula = formulaIn(step);
  const read = new Set([...absent, ...uses.map(({ name }) => name)]);
  return (formula ? nodesOf(formula) : [])
    .flatMap((node) => (node.kind === "call" && node.name === "given" ? node.args : []))
    .flatMap((node) => (node.kind === "name" && read.has(node.name) ? node.name : []));
}

/**
 * Follows each result that reads an amount down to the first figures that are the same whatever was used.
 * A name with no role is an `origin`. Where no result reads an amount there is no bill, and no roles.
 */
export function rolesUnder(roots: readonly Step[], graph: Graph): Map<string, Role> | undefined {
  const all = stepsUnder(roots);
  const amounts = amountsOf(graph);
  const onAmounts = restingOn(all, ({ name }) => amounts.has(name));
  const bills = roots.filter((root) => onAmounts.has(root));
  if (bills.length === 0) return undefined;
  const results = new Set(bills.flatMap(allReads));
  const totals = new Set(graph.get);
  const data = new Set(all.filter((step) => isData(step, graph.names.get(step.name))));
  const onData = restingOn(all, (step) => data.has(step));

  const isFigure = (step: Step): boolean =>
    isNumberRule(graph.names.get(step.name)) && !isInput(step);
  const isStop = (step: Step): boolean =>
    isFigure(step) &&
    !repeatedBy(step) &&
    onData.has(step) &&
    (!onAmounts.has(step) || (isRatio(graph.names.get(step.name)?.type) && !results.has(step)));
  const shown = stepsUnder(bills, (step) => (isStop(step) ? [] : allReads(step)));
  const stops = new Set(shown.filter(isStop));
  // A price that is only another less a legal rate need not be given.
  const needsOwnData = (stop: Step): boolean =>
    stepsUnder([stop], (step) => (step !== stop && stops.has(step) ? [] : allReads(step))).some(
      (step) => data.has(step) && (step === stop || !stops.has(step)),
    );

  // Where one figure only hands on another, a bill prints one of them: the price, or else the outer.
  const repeats = new Set<Step>();
  for (const step of shown) {
    const inner = repeatedBy(step);
    if (inner) repeats.add(stops.has(inner) && !onAmounts.has(step) ? step : inner);
  }

  const roles = new Map<string, Role>();
  for (const step of shown) {
    if (!isFigure(step) && (isInput(step) || step.given)) roles.set(step.name, "own");
    if (isFigure(step) && !repeats.has(step) && !totals.has(step.name))
      roles.set(step.name, "line");
  }
  // One step of each name will do, where a history has hundreds.
  for (const stop of new Map([...stops].map((step) => [step.name, step])).values())
    if (needsOwnData(stop)) roles.set(stop.name, "price");
  for (const name of shown.flatMap(soughtBy)) {
    const sought = graph.names.get(name);
    if (isNumberRule(sought) && isRatio(sought?.type)) roles.set(name, "alternative");
  }
  return roles;
}
