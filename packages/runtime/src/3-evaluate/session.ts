import {
  AFTER_ALL,
  describeChain,
  formatDay,
  type Candidate,
  type Day,
  type Expression,
  type Value,
} from "@vigencia/dsl";
import type { Bill, Standpoint } from "../1-bind/bill.js";
import { factsFor, type Facts } from "../1-bind/case.js";
import { titleOf } from "../1-bind/inputs.js";
import { select, type Selection } from "../2-select/select.js";
import { problem } from "../messages.js";
import { Budget } from "./budget.js";
import { narrow, NO_LOCALS, scopeAt, type Context, type Scope, type Vantage } from "./context.js";
import { evaluate } from "./expression.js";
import { findGiven } from "./given.js";
import { isAlwaysInForce, resolve, tester } from "./resolve.js";
import { allReads, newStep, type Step } from "./step.js";

/** Levels of evaluation after which a new step is begun from an empty JavaScript stack. */
const DEPTH = 200;

/** Thrown to empty the JavaScript stack. The steps under way stay in `open`, and are begun again. */
const UNWIND = new Error("the stack is unwound");

/** `own` is the standpoint of the loose step that it is done for. */
type Work = (context: Context, own: Vantage) => Value | undefined;

/** Tells apart the steps of one name. */
function keyFor(args: readonly Value[], day: Day): Day | string {
  return args.length === 0 ? day : titleOf(String(day), args);
}

/** Evaluates one case's names on any days of any of its bills, each once. */
export class Session {
  /** By bill, and within it by name. */
  private readonly steps = new Map<Bill | undefined, Map<string, Map<Day | string, Step>>>();
  /** The steps under way, each waiting for the next. */
  private readonly open: Step[] = [];
  private readonly displaced = new Map<Step, Selection | undefined>();
  readonly meter: Budget;

  /**
   * `resolver` finds each step's value: a comparison's draws on two cases, and a batch's on earlier
   * rows. `watch` is told of every step that is read.
   */
  constructor(
    readonly facts: Facts,
    private readonly resolver = resolve,
    private readonly watch?: (step: Step) => void,
  ) {
    this.meter = new Budget(facts);
  }

  /** The limits on work hold for a run, and again for its review and for each formula that is explained. */
  renewBudget(): void {
    this.meter.renew();
  }

  /** Evaluates a loose formula, and gives a step that holds its value and what it read. */
  ask(expression: Expression, at: Standpoint, locals: Scope["locals"] = NO_LOCALS): Step {
    return this.inquire(at, (context, own) => evaluate(expression, scopeAt(own, context, locals)));
  }

  /** Runs `work` with a context whose reads are noted in the step that comes back. `work` may be begun more than once. */
  inquire(at: Standpoint, work: Work): Step {
    const loose = this.begin("", [], at);
    try {
      for (let top: Step | undefined = loose; top; top = this.open.at(-1)) {
        this.meter.depth = 0;
        this.meter.unwinding = false;
        try {
          this.compute(top, top === loose ? work : undefined);
        } catch (thrown) {
          if (thrown !== UNWIND) throw thrown;
        }
      }
    } finally {
      for (const step of this.open.splice(0)) this.forget(step);
    }
    return loose;
  }

  /** A step that has already been evaluated. */
  find(name: string, args: readonly Value[], at: Standpoint): Step | undefined {
    return this.stepsOf(name, at).get(keyFor(args, at.day));
  }

  /** Drops a step, so that it is evaluated again. Whoever does so must also drop those that read it. */
  forget(step: Step): void {
    this.stepsOf(step.name, step).delete(keyFor(step.args, step.day));
  }

  /** The facts as a step's bill sees them. */
  factsAt(at: Standpoint): Facts {
    return factsFor(this.facts, at);
  }

  /** How the step's definition was picked; for a given value, how it would have been, if that can be told. */
  selectionOf(step: Step): Selection | undefined {
    if (step.selection) return step.selection;
    if (!this.displaced.has(step)) {
      this.inquire(
        step,
        (context, own) =>
          void this.displaced.set(
            step,
            select(step.name, step.day, this.factsAt(step), tester(own, context)),
          ),
      );
    }
    return this.displaced.get(step);
  }

  /** The definition that a step's value stands for: the one evaluated, or the one displaced. */
  candidateOf(step: Step): Candidate | undefined {
    if (step.selection) return step.candidate;
    const candidates = this.factsAt(step).edition.candidatesOf(step.name);
    const always = isAlwaysInForce(candidates);
    if (always && candidates.length === 1) return candidates[0];
    const [winner, rival] = this.selectionOf(step)?.winners ?? [];
    if (winner && !rival && winner.definition.body.kind !== "repealed") return winner;
    const sole =
      always && candidates.every(({ definition }) => definition === candidates[0]!.definition);
    return sole ? candidates.at(-1) : step.candidate;
  }

  private stepsOf(name: string, { bill }: Standpoint): Map<Day | string, Step> {
    const names = this.steps.get(bill) ?? this.steps.set(bill, new Map()).get(bill)!;
    return names.get(name) ?? names.set(name, new Map()).get(name)!;
  }

  private begin(name: string, args: readonly Value[], at: Standpoint): Step {
    const step = newStep(name, args, at);
    this.open.push(step);
    return step;
  }

  private compute(step: Step, work?: Work): void {
    step.uses = [];
    step.tested = [];
    step.until = AFTER_ALL;
    step.faults = step.gaps = step.taken = undefined;
    if (step.unspread ?? step.doubts ?? step.absent)
      step.unspread = step.doubts = step.absent = undefined;
    const computing = this.contextOf(step, step.uses);
    step.value = work
      ? work(computing, { day: step.day, bill: step.bill, horizon: step })
      : this.resolver(step, this.factsAt(step), this.contextOf(step, step.tested), computing);
    if (this.meter.unwinding) return;
    step.done = true;
    this.open.pop();
  }

  private stepFor(name: string, args: readonly Value[], at: Standpoint): Step {
    const key = keyFor(args, at.day);
    const known = this.stepsOf(name, at);
    let step = known.get(key);
    if (step) return step;
    this.meter.spendStep(name, at.day);
    known.set(key, (step = this.begin(name, args, at)));
    this.meter.unwinding = this.meter.depth > DEPTH;
    if (this.meter.unwinding) return step;
    this.meter.depth++;
    this.compute(step);
    this.meter.depth--;
    return step;
  }

  private contextOf(step: Step, reads: Step[]): Context {
    const context: Context = {
      meter: this.meter,
      graph: this.facts.graph,
      account: this.facts.account,
      read: (name, args, at) => {
        if (this.meter.unwinding) return undefined;
        const read = this.stepFor(name, args, at);
        if (this.meter.unwinding) {
          // Returning is several times faster than throwing, but only `resolve` is known to keep nothing.
          if (step.name && this.resolver === resolve) return undefined;
          throw UNWIND;
        }
        this.watch?.(read);
        narrow(at, read.until);
        step.billed ||= read.billed;
        const doubt = read.billed ? at.doubt?.(name) : undefined;
        if (doubt) context.doubt(doubt);
        if (at.spread) step.unspread ??= [...allReads(step)];
        else step.unspread?.push(read);
        if (reads.at(-1) !== read) reads.push(read);
        if (!read.done) context.fail({ kind: "problem", problem: this.describeLoop(read) });
        return read.value;
      },
      isGiven: (name, at) => {
        const found = findGiven(name, [], at, this.facts, context);
        if (found?.given) context.read(name, [], at);
        else if (found?.gaps.length) (step.gaps ??= []).push(...found.gaps);
        else if (found) (step.absent ??= []).push(name);
        return found && found.given !== undefined;
      },
      chosen: (option, at) => this.factsAt(at).options.get(option),
      doubt(doubt) {
        // A formula that goes through a table may meet the same one in every row.
        if (step.doubts?.at(-1) !== doubt) (step.doubts ??= []).push(doubt);
      },
      needPeriod: () => void (step.needsPeriod = true),
      fail: (fault) => void (step.faults ??= []).push(fault),
      take: (branch) => void (step.taken ??= new Set()).add(branch),
    };
    return context;
  }

  /** Told from its first name in alphabetical order, so that it reads the same wherever it was entered. */
  private describeLoop(start: Step): ReturnType<typeof problem> {
    const loop = this.open.slice(this.open.lastIndexOf(start));
    const titles = loop.map((step) => `${titleOf(step.name, step.args)}[${formatDay(step.day)}]`);
    const first = titles.indexOf(titles.toSorted()[0]!);
    const at = (loop[first]!.candidate ?? this.facts.edition.candidatesOf(loop[first]!.name)[0])
      ?.definition.at;
    return problem(
      "cycle.run",
      { chain: describeChain([...titles.slice(first), ...titles.slice(0, first)]) },
      at,
    );
  }
}
