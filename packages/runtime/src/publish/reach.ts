import {
  type Candidate,
  type Document,
  type Expression,
  formulaOf,
  includes,
  type JsonValue,
  looseText,
  paramsOf,
  toJson,
} from "@vigencia/dsl";
import type { Standpoint } from "../1-bind/bill.js";
import { nameOfTitle, titleOf } from "../1-bind/inputs.js";
import { type Lookup, rowsUnder } from "../1-bind/lookups.js";
import { type Given, givenOn, type Series } from "../1-bind/series.js";
import { notOffered, select } from "../2-select/select.js";
import { NO_LOCALS } from "../3-evaluate/context.js";
import { isAlwaysInForce } from "../3-evaluate/resolve.js";
import { limitedNamesUnder } from "../4-review/given-limits.js";
import type { Foresight, Spot } from "./foresight.js";
import { type Read, readsOf } from "./formula-reach.js";

/** A name that is read in more ways than this, as a recurrence with no end is, counts as read in all. */
const MOST_READS = 2000;

/** A value of the case that a figure may rest on. */
export interface Use extends Read {
  readonly given: Given;
  /** The names that pick its row. */
  readonly by: readonly string[];
}

interface Visit extends Read {
  /** False where only a check or a citation needs it. */
  readonly figures: boolean;
}

const looseKey = (cell: JsonValue): string =>
  typeof cell === "string" ? looseText(cell) : JSON.stringify(cell);

/**
 * Follows the rules as the evaluator and the review would, down every path that the open answers
 * leave possible. What it misses is not published, and a default might then stand in for it.
 */
export class Reach {
  readonly givens = new Set<Given>();
  readonly uses: Use[] = [];
  /** Every title and name that the case is asked for. */
  readonly sought = new Set<string>();
  /** By name, the days on which a figure reads it. */
  readonly read = new Map<string, Set<Standpoint | undefined>>();
  readonly documents = new Set<Document>();
  private readonly seen = new Map<string, Set<string>>();
  private readonly bills: unknown[] = [];
  private readonly pending: Visit[] = [];

  /** `asked` are the names that a visitor is sure to answer, or may if they are `optional`. */
  constructor(
    private readonly foresight: Foresight,
    private readonly asked: ReadonlyMap<string, { readonly optional: boolean }>,
  ) {}

  fromFormulas(formulas: readonly Expression[], at: Standpoint): this {
    for (const formula of formulas) this.follow(formula, { at, locals: NO_LOCALS }, true);
    return this.finish();
  }

  fromNames(names: readonly string[], at: Standpoint | undefined): this {
    for (const name of names) this.add({ name, args: [], at, figures: true });
    return this.finish();
  }

  /** What would be read if the case did not give this value. */
  fromRulesOf(read: Read): this {
    for (const candidate of this.candidatesFor(read, true))
      this.followBody(candidate, { ...read, figures: true });
    return this.finish();
  }

  private finish(): this {
    for (let next = this.pending.pop(); next; next = this.pending.pop()) this.visit(next);
    return this;
  }

  private add(visit: Visit): void {
    const { name, args, at, figures } = visit;
    const seen = this.seen.get(name) ?? this.seen.set(name, new Set()).get(name)!;
    if (!this.bills.includes(at?.bill)) this.bills.push(at?.bill);
    const isWide = seen.size > MOST_READS;
    const where = isWide ? [] : [args && titleOf("", args), at?.day, this.bills.indexOf(at?.bill)];
    const key = JSON.stringify([figures, where]);
    if (seen.has(key)) return;
    seen.add(key);
    this.pending.push(isWide ? { name, figures } : visit);
  }

  private follow(formula: Expression, spot: Spot, figures: boolean): void {
    for (const read of readsOf(formula, spot, this.foresight, (name) => this.sought.add(name)))
      this.add({ ...read, figures });
  }

  private visit(visit: Visit): void {
    const { name, at, figures } = visit;
    if (figures) (this.read.get(name) ?? this.read.set(name, new Set()).get(name)!).add(at);
    const ask = this.asked.get(name);
    const { may, must } = ask ? { may: true, must: !ask.optional } : this.takeGiven(visit);
    for (const candidate of this.candidatesFor(visit, figures && !must)) {
      this.documents.add(candidate.document).add(candidate.origin ?? candidate.document);
      if (!must) this.followBody(candidate, visit);
      this.followChecks(candidate, visit, may);
    }
  }

  private spotOf({ definition }: Candidate, { args, at }: Read): Spot {
    const params = paramsOf(definition) ?? [];
    return { at, locals: new Map(params.map(({ name }, index) => [name, args?.[index]])) };
  }

  private followBody(candidate: Candidate, visit: Visit): void {
    const formula = formulaOf(candidate.definition);
    if (formula) this.follow(formula, this.spotOf(candidate, visit), visit.figures);
  }

  private followChecks(candidate: Candidate, visit: Visit, isGiven: boolean): void {
    const { edition, graph } = this.foresight.facts;
    const { body, checks } = candidate.definition;
    const columns = body.kind === "input" ? (body.field.columns ?? []) : [];
    const inRow = { at: visit.at, locals: new Map(columns.map(({ name }) => [name, undefined])) };
    for (const check of checks.filter(({ ofGiven }) => (ofGiven ? isGiven : visit.figures))) {
      this.follow(check.must, check.perRow ? inRow : this.spotOf(candidate, visit), false);
      const limited = check.ofGiven ? limitedNamesUnder(check, edition, graph) : [];
      for (const name of limited.filter((each) => this.isInCase(each)))
        this.add({ name, args: [], at: visit.at, figures: false });
    }
  }

  private isInCase(name: string): boolean {
    const { inputs, lookups } = this.foresight.facts;
    return inputs.has(name) || lookups.has(name) || this.asked.has(name);
  }

  /** The definitions that may be in force. Their conditions are followed. */
  private candidatesFor({ name, at }: Read, figures: boolean): Candidate[] {
    const { facts } = this.foresight;
    const spot = { at, locals: NO_LOCALS };
    const test = (condition: Expression): boolean | undefined => {
      this.follow(condition, spot, figures);
      return this.foresight.valueOf(condition, spot) as boolean | undefined;
    };
    const isOffered = (offer: Candidate | Document): boolean =>
      at ? !notOffered(offer, at.day, facts) : !offer.option || facts.options.has(offer.option);
    const mayHold = (candidate: Candidate): boolean => {
      if (!isOffered(candidate)) return false;
      const replacers = facts.edition.replacersOf(candidate.document.id).filter(isOffered);
      const replaced = replacers.map(({ applies }) => !applies || test(applies)).includes(true);
      return !(at && replaced) && (!candidate.applies || test(candidate.applies) !== false);
    };
    const all = facts.edition.candidatesOf(name);
    const winners = (at && select(name, at.day, facts, test)?.winners) ?? all.filter(mayHold);
    return [...winners, ...(isAlwaysInForce(all) ? all.slice(-1) : [])];
  }

  /** Keeps what the case may give, and tells whether it may and whether it is sure to. */
  private takeGiven(visit: Visit): { may: boolean; must: boolean } {
    const { name, args, at, figures } = visit;
    const { inputs, lookups } = this.foresight.facts;
    let may = false;
    const keep = (series: Series, by: readonly string[]): void => {
      for (const given of series.filter(({ period }) => !at || includes(period, at.day))) {
        may = true;
        this.givens.add(given);
        if (figures) this.uses.push({ name, args, at, given, by });
      }
    };
    const titles = args
      ? [titleOf(name, args)]
      : [...inputs.keys()].filter((title) => nameOfTitle(title) === name);
    for (const title of titles) {
      this.sought.add(title);
      keep(inputs.get(title) ?? [], []);
    }
    if (may && args && at) return { may, must: true };
    this.sought.add(name);
    const sure = (lookups.get(name) ?? []).map((lookup) => {
      for (const key of lookup.by) this.add({ name: key, args: [], at, figures });
      return this.takeRows(lookup, at, (series) => keep(series, lookup.by));
    });
    return { may, must: sure.includes(true) };
  }

  /** A key finds rows that are spelt a little otherwise, so all of those are kept. True if no rule can be left to give the value. */
  private takeRows(
    lookup: Lookup,
    at: Standpoint | undefined,
    keep: (series: Series) => void,
  ): boolean {
    if (lookup.by.some((name) => this.foresight.fails(name, at))) return true;
    const key = lookup.by.map((name) => this.foresight.valueOfName(name, at));
    const wanted = key.map((value) => (value === undefined ? undefined : looseKey(toJson(value))));
    for (const [written, series] of lookup.rows) {
      const cells = JSON.parse(written) as JsonValue[];
      if (wanted.every((cell, index) => cell === undefined || cell === looseKey(cells[index]!)))
        keep(series);
    }
    const known = key.filter((value) => value !== undefined);
    if (!at || known.length < key.length) return false;
    return givenOn(rowsUnder(lookup, known, at.day).rows ?? [], at.day) !== undefined;
  }
}
