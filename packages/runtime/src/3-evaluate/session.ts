import {
  type Candidate,
  type Day,
  type Expression,
  formatDay,
  formatLoop,
  type Value,
} from "@vigencia/dsl";
import type { Facts } from "../1-bind/case.js";
import { titleOf } from "../1-bind/inputs.js";
import { select, type Selection } from "../2-select/select.js";
import { problem } from "../messages.js";
import { Budget } from "./budget.js";
import { type Context, NO_LOCALS, type Scope } from "./context.js";
import { evaluate } from "./expression.js";
import { findGiven, isAlwaysInForce, resolve, tester } from "./resolve.js";
import type { Step } from "./step.js";

/** Levels of evaluation after which a new step is begun from an empty JavaScript stack. */
const DEPTH = 200;

/** Thrown to empty the JavaScript stack. The steps under way stay in `open`, and are begun again. */
const UNWIND = new Error("the stack is unwound");

/** Tells apart the steps of one name. */
function keyFor(args: readonly Value[], day: Day): Day | string {
  return args.length === 0 ? day : titleOf(String(day), args);
}

/** Evaluates one case's names on any days, each once. */
export class Session {
  private readonly steps = new Map<string, Map<Day | string, Step>>();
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
  ask(expression: Expression, day: Day, locals: Scope["locals"] = NO_LOCALS): Step {
    return this.inquire(day, (context) => evaluate(expression, { context, day, locals }));
  }

  /** Runs `work` with a context whose reads are noted in the step that comes back. `work` may be begun more than once. */
  inquire(day: Day, work: (context: Context) => Value | undefined): Step {
    const loose = this.begin("", [], day);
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
      for (const step of this.open.splice(0))
        this.steps.get(step.name)?.delete(keyFor(step.args, step.day));
    }
    return loose;
  }

  /** A step that has already been evaluated. */
  find(name: string, args: readonly Value[], day: Day): Step | undefined {
    return this.steps.get(name)?.get(keyFor(args, day));
  }

  /** How the step's definition was picked; for a given value, how it would have been, if that can be told. */
  selectionOf(step: Step): Selection | undefined {
    if (step.selection) return step.selection;
    if (!this.displaced.has(step)) {
      this.inquire(
        step.day,
        (context) =>
          void this.displaced.set(
            step,
            select(step.name, step.day, this.facts, tester(step.day, context)),
          ),
      );
    }
    return this.displaced.get(step);
  }

  /** The definition that a step's value stands for: the one evaluated, or the one displaced. */
  candidateOf(step: Step): Candidate | undefined {
    if (step.selection) return step.candidate;
    const candidates = this.facts.edition.candidatesOf(step.name);
    const always = isAlwaysInForce(candidates);
    if (always && candidates.length === 1) return candidates[0];
    const [winner, rival] = this.selectionOf(step)?.winners ?? [];
    if (winner && !rival && winner.definition.body.kind !== "repealed") return winner;
    const sole =
      always && candidates.every(({ definition }) => definition === candidates[0]!.definition);
    return sole ? candidates.at(-1) : step.candidate;
  }

  private begin(name: string, args: readonly Value[], day: Day): Step {
    const step: Step = { name, args, day, done: false, value: undefined, uses: [], tested: [] };
    this.open.push(step);
    return step;
  }

  private compute(step: Step, work?: (context: Context) => Value | undefined): void {
    step.uses = [];
    step.tested = [];
    step.faults = step.gaps = step.taken = undefined;
    const computing = this.contextOf(step, step.uses);
    step.value = work
      ? work(computing)
      : this.resolver(step, this.facts, this.contextOf(step, step.tested), computing);
    if (this.meter.unwinding) return;
    step.done = true;
    this.open.pop();
  }

  private stepFor(name: string, args: readonly Value[], day: Day): Step {
    const key = keyFor(args, day);
    const known = this.steps.get(name) ?? this.steps.set(name, new Map()).get(name)!;
    let step = known.get(key);
    if (step) return step;
    this.meter.spendStep(name, day);
    known.set(key, (step = this.begin(name, args, day)));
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
      read: (name, args, day) => {
        if (this.meter.unwinding) return undefined;
        const read = this.stepFor(name, args, day);
        if (this.meter.unwinding) {
          // Returning is several times faster than throwing, but only `resolve` is known to keep nothing.
          if (step.name && this.resolver === resolve) return undefined;
          throw UNWIND;
        }
        this.watch?.(read);
        if (reads.at(-1) !== read) reads.push(read);
        if (!read.done) context.fail({ kind: "problem", problem: this.describeLoop(read) });
        return read.value;
      },
      isGiven: (name, day) => {
        const found = findGiven(name, [], day, this.facts, context);
        if (found?.given) context.read(name, [], day);
        else if (found?.gaps.length) (step.gaps ??= []).push(...found.gaps);
        return found && found.given !== undefined;
      },
      chosen: (option) => this.facts.options.get(option),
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
      { loop: formatLoop([...titles.slice(first), ...titles.slice(0, first)]) },
      at,
    );
  }
}
