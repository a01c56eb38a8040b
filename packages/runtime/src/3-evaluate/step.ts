import {
  AFTER_ALL,
  type Candidate,
  type Day,
  type Expression,
  type Problem,
  type Value,
} from "@vigencia/dsl";
import type { Standpoint } from "../1-bind/bill.js";
import type { Lookup } from "../1-bind/lookups.js";
import type { Given } from "../1-bind/series.js";
import type { Doubt } from "../assumptions/assumptions.js";
import type { Selection } from "../2-select/select.js";

/** The last day until which what is being evaluated is sure to come out the same. */
export interface Horizon {
  until: Day;
}

/** The case speaks of a name, but gives nothing for the day or the row needed. */
export interface Gap {
  readonly name: string;
  readonly day: Day;
  readonly lookup?: Lookup;
  /** The values that picked no row. */
  readonly key?: readonly Value[];
  /** The values that were looked up, also where their rows are only for other days. */
  readonly sought?: readonly Value[];
}

/** Why a step has no value, where the cause lies in the step itself. */
export type Fault =
  | { readonly kind: "missing" | "not-in-force" }
  /** A subscript led off the calendar. */
  | { readonly kind: "edge"; readonly at: Expression["at"] }
  | { readonly kind: "problem"; readonly problem: Problem };

/**
 * One name with its arguments on one day of one bill, or a loose formula such as a question or a check,
 * whose `name` is empty. The session fills it in, and it does not change once it is done.
 */
export interface Step extends Standpoint, Horizon {
  readonly name: string;
  readonly args: readonly Value[];
  done: boolean;
  /** Undefined if it failed, by a fault of its own or of a step that it read. */
  value?: Value;
  given?: Given;
  /** The definition whose formula or default was evaluated. */
  candidate?: Candidate;
  selection?: Selection;
  /** What its formula read. */
  uses: Step[];
  /** What was read to pick its definition, or its row of a lookup. */
  tested: Step[];
  /** If it read anything under `prorate` or `prevailing`: what it read outside them. */
  unspread?: Step[];
  /** Whether its value rests on an amount of some bill. */
  billed: boolean;
  /** What it could not be sure of. */
  doubts?: Doubt[];
  /** The names that it asked `given` of, and that nothing gives. */
  absent?: string[];
  /** Whether it asked when its bill's period began, or how long it is. */
  needsPeriod?: boolean;
  /** The arms and bands taken, each by the expression that gives its value. */
  taken?: Set<Expression>;
  gaps?: Gap[];
  faults?: Fault[];
}

export function newStep(name: string, args: readonly Value[], { day, bill }: Standpoint): Step {
  return {
    name,
    args,
    day,
    bill,
    until: AFTER_ALL,
    done: false,
    billed: false,
    value: undefined,
    uses: [],
    tested: [],
  };
}

/** Every step that `roots` rest on, each after all that it read. */
export function stepsUnder(
  roots: readonly Step[],
  readsOf: (step: Step) => readonly Step[] = allReads,
): Step[] {
  const [seen, order] = [new Set<Step>(), [] as Step[]];
  const path = [{ step: undefined as Step | undefined, reads: roots, next: 0 }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const step = top.reads[top.next++];
    if (!step) {
      if (path.pop()!.step) order.push(top.step!);
    } else if (!seen.has(step)) {
      seen.add(step);
      path.push({ step, reads: readsOf(step), next: 0 });
    }
  }
  return order;
}

export function allReads({ uses, tested }: Step): readonly Step[] {
  return tested.length === 0 ? uses : [...uses, ...tested];
}

/** Whether a step has no value for want of an input. */
export const isMissing = ({ faults = [] }: Step): boolean =>
  faults.some(({ kind }) => kind === "missing");
