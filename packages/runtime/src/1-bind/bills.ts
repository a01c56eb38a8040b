import {
  child,
  entriesOf,
  fail,
  formatPeriod,
  includes,
  itemsOf,
  LIMITS,
  scalarAt,
  scalarsOf,
  type Graph,
  type Period,
  type Problem,
  type Tree,
} from "@vigencia/dsl";
import { problem } from "../messages.js";
import { BilledAccount, type BillEntry, effectiveOf } from "./account.js";
import type { Account, Dates, Effective, Holding } from "./bill.js";
import { datesOf, type Excluded, periodOf } from "./dates.js";
import { bindInputs, firstFew, unknownInput } from "./inputs.js";

/** What a case says of all its bills, or of the rows that are laid over it. */
export interface Billing {
  readonly exclude?: Excluded;
  /** The amounts that also hold in periods with no bill. */
  readonly constants: ReadonlySet<string>;
}

/** The runs that a case asks for, and the account that they belong to. */
export interface Schedule {
  readonly account: Account;
  /** One for a run, one for each row of a history, and none if the case has no date. */
  readonly periods: readonly Effective[];
  readonly history: boolean;
}

export function bindBilling(tree: Tree, graph: Graph, problems: Problem[]): Billing {
  const columns = child(tree, "columns");
  const constants = [tree, columns].flatMap((each) => scalarsOf(child(each, "constant")));
  for (const name of constants)
    if (!graph.names.has(name.text)) problems.push(unknownInput(graph, name));
  return {
    exclude: (scalarAt(tree, "exclude") ?? scalarAt(columns, "exclude"))?.text as
      Excluded | undefined,
    constants: new Set(constants.map(({ text }) => text)),
  };
}

/** A bill's `inputs`, by title. Each is one value, which is shown as that of the bill's period. */
function bindHoldings(
  inputs: Tree | undefined,
  { period }: Dates,
  graph: Graph,
  problems: Problem[],
): Map<string, Holding> {
  const dated = entriesOf(inputs).filter(({ value }) => value.kind === "map");
  for (const { key } of dated) problems.push(problem("bad-value.datedInBill", key, key.at));
  const holdings = new Map<string, Holding>();
  for (const [title, [given]] of dated.length > 0 ? [] : bindInputs(inputs, graph, problems))
    if (given) holdings.set(title, { kind: "given", given: { ...given, period } });
  return holdings;
}

function bindEntries(
  bills: Tree,
  graph: Graph,
  { exclude }: Billing,
  problems: Problem[],
): BillEntry[] {
  const items = itemsOf(bills);
  const faults: Problem[] = [];
  if (items.length === 0) faults.push(problem("bad-value.noBills", {}, bills.at));
  if (items.length > LIMITS.periods) faults.push(problem("limit.bills", LIMITS, bills.at));
  const entries = (faults.length > 0 ? [] : items).flatMap((item) => {
    if (!child(item, "on") && !child(item, "period"))
      faults.push(problem("missing-key.period", {}, item.at));
    const dates = datesOf(item, exclude, faults);
    if (!dates) return [];
    const holdings = bindHoldings(child(item, "inputs"), dates, graph, faults);
    return [{ dates, holdings, at: item.at }];
  });
  problems.push(...firstFew(faults));
  return entries;
}

/** A bill's own value goes before the case's, so trying others in the case would change nothing. */
export function refuseIfBilled(name: string, { bills }: Account): void {
  if (bills.some((bill) => bill.holdingOf(name))) fail(problem("usage.billed", { name }));
}

/** The dates of the bills that are asked for: those in `on`, or from `from` to `to`. */
function askedDates(tree: Tree, problems: Problem[]): Period | undefined {
  const [on, from, to] = ["on", "from", "to"].map((key) => periodOf(tree, key, problems));
  if (!child(tree, "from") && !child(tree, "to")) return on;
  if (!child(tree, "from") || !child(tree, "to"))
    problems.push(problem("bad-value.history", {}, (child(tree, "from") ?? child(tree, "to"))?.at));
  return from && to && { from: from.from, to: to.to };
}

/** The schedule of a case that has a `period`, or `bills`. */
export function bindBills(
  tree: Tree,
  graph: Graph,
  billing: Billing,
  problems: Problem[],
): Schedule {
  const tie = { graph, tied: true, constants: billing.constants };
  const [bills, period] = [child(tree, "bills"), child(tree, "period")];
  if (period && (bills ?? child(tree, "from") ?? child(tree, "to")))
    problems.push(problem("conflict.period", {}, period.at));
  if (!bills) {
    const dates = datesOf(tree, billing.exclude, problems);
    const account = new BilledAccount(dates ? [{ dates, holdings: new Map() }] : [], tie);
    return { account, periods: account.bills.map(effectiveOf), history: false };
  }
  const before = problems.length;
  const account = new BilledAccount(bindEntries(bills, graph, billing, problems), tie);
  const asked = askedDates(tree, problems);
  const periods = account.bills.map(effectiveOf).filter(({ to }) => !asked || includes(asked, to));
  const on = child(tree, "from") ? undefined : child(tree, "on");
  if (asked && problems.length === before && (on ? periods.length !== 1 : periods.length === 0)) {
    const filling = { count: periods.length, period: formatPeriod(asked) };
    problems.push(problem("bad-value.whichBill", filling, (on ?? child(tree, "from"))?.at));
  }
  return { account, periods, history: !on };
}
