import {
  child,
  failIfAny,
  LIMITS,
  mapping,
  scalar,
  type Entry,
  type Label,
  type Problem,
} from "@vigencia/dsl";
import { BilledAccount, type BillEntry, effectiveOf } from "../../1-bind/account.js";
import type { Effective, Holding, Terms } from "../../1-bind/bill.js";
import { bindOptions, type BoundCase, editionOf, type Facts } from "../../1-bind/case.js";
import { periodOf } from "../../1-bind/dates.js";
import { readGiven } from "../../1-bind/values.js";
import {
  type Assumption,
  assumptionsFor,
  doubt,
  type Doubt,
  unsettled,
} from "../../assumptions/assumptions.js";
import { problem as runProblem } from "../../messages.js";
import { problem } from "../messages.js";
import {
  checkedColumnsOf,
  type Column,
  datesOfCells,
  emptyHolding,
  type WrittenRow,
} from "./columns.js";

/** A row as a bill. It has no `entry` if it cannot be placed in time, or under any law. */
interface ReadRow {
  readonly entry?: BillEntry;
  readonly problems: readonly Problem[];
}

/** The case's terms with the row's `known` and options, if it gives any. */
function termsOf(
  known: readonly Entry[],
  chosen: readonly Entry[],
  facts: Facts,
  problems: Problem[],
): Terms | undefined {
  if (known.length + chosen.length === 0) return undefined;
  const day = periodOf(mapping(known), "known", problems)?.to ?? facts.known;
  const edition = day === facts.known ? facts.edition : editionOf(facts.graph, day);
  const options = new Map(facts.options);
  for (const { key } of chosen) options.delete(key.text);
  for (const [name, since] of bindOptions(mapping(chosen), facts.graph, edition, problems))
    options.set(name, since);
  return { known: day, edition, options };
}

function readRow(
  bound: BoundCase,
  columns: readonly Column[],
  { cells, places = [] }: WrittenRow,
): ReadRow {
  const { facts } = bound;
  const [on, period] = ["on", "period"].map((role) =>
    columns.findIndex((each) => each.role === role),
  );
  const dates = datesOfCells(cells[on!], cells[period!], bound);
  const datedAt = places[on!] ?? places[period!] ?? places[0];
  const unplaced = Array.isArray(dates) ? dates.map((each) => ({ ...each, at: datedAt })) : [];
  const problems: Problem[] = [];
  const terms: Record<"known" | "option", Entry[]> = { known: [], option: [] };
  const holdings = new Map<string, Holding>();
  for (const [index, column] of columns.entries()) {
    const { role, name } = column;
    const cell = cells[index]!;
    const at = places[index];
    if (role === "on" || role === "period") continue;
    if (role !== "input") {
      if (typeof cell !== "string") unplaced.push({ ...cell, at });
      else if (cell) terms[role].push({ key: scalar(name), value: scalar(cell, at) });
      continue;
    }
    const target = facts.graph.names.get(name)!;
    const faults: Problem[] = typeof cell === "string" ? [] : [{ ...cell, at }];
    const value =
      cell && typeof cell === "string" ? readGiven(scalar(cell, at), target, faults) : undefined;
    problems.push(...faults.map((each) => ({ ...each, rule: name })));
    if (faults[0]) holdings.set(name, { kind: "fault", problem: faults[0] });
    else if (value === undefined) holdings.set(name, emptyHolding(target, column, facts));
    else if (!Array.isArray(dates))
      holdings.set(name, { kind: "given", given: { period: dates.period, value, at } });
  }
  const own = termsOf(terms.known, terms.option, facts, unplaced);
  if (Array.isArray(dates) || unplaced.length > 0) return { problems: [...unplaced, ...problems] };
  return { entry: { dates, holdings, terms: own, at: datedAt }, problems };
}

/** Rows as the bills of one account, with each row's run or else why it has none. */
export interface RowsAsCase {
  readonly facts: Facts;
  readonly runs: readonly (Effective | readonly Problem[])[];
  /** By row, also for those that have a cell that cannot be read. */
  readonly bills: readonly (Effective | undefined)[];
}

/** Why the rows of this account cannot be computed at all, if there is such a reason. */
export function refusalOf(account: string, count: number): Problem | undefined {
  if (account === "") return { ...problem("missing-input.account", {}), rule: "account" };
  if (/^\d[.,]\d+e\+\d+$/i.test(account))
    return { ...problem("bad-value.account", { account }), rule: "account" };
  return count > LIMITS.periods ? runProblem("limit.bills", LIMITS) : undefined;
}

/** What accounts share that differ only in their capitals, their leading zeros, or how a spreadsheet shows a number. */
export function likenessOf(account: string): string {
  const isShownNumber = /^(?:\d{1,3}(?:[.,]\d{3})+|\d+[.,]00?)$/.test(account);
  const bare = isShownNumber ? account.replace(/[.,]00?$|[.,]/g, "") : account;
  return bare.replace(/^0+(?=.)/, "").toLowerCase();
}

export function doubtOfAccount(account: string): Doubt {
  return { ...doubt(problem("ambiguous.account", { account }), "accounts"), rule: "account" };
}

/** With no `account`, there is one row, which is tied to no other. */
export function rowsAsCase(
  bound: BoundCase,
  columns: readonly Column[],
  rows: readonly WrittenRow[],
  account?: string,
): RowsAsCase {
  const read = rows.map((row) => readRow(bound, columns, row));
  const lost = read.findIndex(({ entry }) => !entry);
  const tie = {
    graph: bound.facts.graph,
    tied: account !== undefined,
    constants: bound.billing.constants,
    undated: lost < 0 ? undefined : (rows[lost]!.places?.[0] ?? { file: `#${lost + 1}` }),
  };
  const entries = read.flatMap(({ entry }) => entry ?? []);
  const billed = new BilledAccount(entries, tie, account);
  const bills = read.map(({ entry }) => entry && effectiveOf(billed.billOf(entry)));
  return {
    facts: { ...bound.facts, account: billed, checkedColumns: checkedColumnsOf(columns) },
    runs: read.map(({ problems }, index) => (problems.length > 0 ? problems : bills[index]!)),
    bills,
  };
}

/** One row of a file, with the others of its account if it is tied to any. */
export interface RowInAccount {
  readonly columns: readonly Column[];
  readonly rows: readonly WrittenRow[];
  /** The place of the row itself among `rows`. */
  readonly index: number;
  readonly account?: string;
  /** Whether another account of the file may be this one, written another way. */
  readonly hasLookalike?: boolean;
  /** What was stated of how to read the file. */
  readonly stated?: readonly Assumption<Label>[];
}

/**
 * One row laid over its case, to be run or explained on its own.
 * @throws VigenciaError if one of its cells cannot be read.
 */
export function caseOfRow(
  bound: BoundCase,
  { columns, rows, index, account, hasLookalike, stated = [] }: RowInAccount,
): BoundCase {
  checkRowsFit(bound, columns);
  const refusal = account === undefined ? undefined : refusalOf(account, rows.length);
  const doubts = hasLookalike ? [doubtOfAccount(account!)] : [];
  const errors = refusal ? [refusal] : unsettled(doubts, bound.facts.assumed);
  failIfAny(errors.map((each) => ({ ...each, at: rows[index]!.places?.[0] })));
  const { facts, runs } = rowsAsCase(bound, columns, rows, account);
  const run = runs[index]!;
  if (!("grain" in run)) failIfAny(run);
  const own = { ...facts, stated: [...stated, ...assumptionsFor(doubts)] };
  return { ...bound, facts: own, periods: [run as Effective], history: false, tree: undefined };
}

/** @throws VigenciaError if rows of these columns cannot be laid over the case. */
export function checkRowsFit(bound: BoundCase, columns: readonly Column[]): void {
  const dated =
    columns.some(({ role }) => role === "on" || role === "period") ||
    (bound.periods.length > 0 && !bound.history);
  if (child(bound.tree, "bills")) failIfAny([problem("usage.bills", {})]);
  failIfAny([
    ...(dated ? [] : [runProblem("missing-key.on", {})]),
    ...(bound.questions.length === 0 ? [runProblem("missing-key.get", {})] : []),
  ]);
}
