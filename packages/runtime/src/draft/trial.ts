// Finds a case on which a changed definition gives the figure, so that its change can be seen.
import {
  addDays,
  type Candidate,
  child,
  type Day,
  entriesOf,
  equalValues,
  type Expression,
  fieldsOf,
  formatDay,
  formulaOf,
  type Graph,
  isNumber,
  mapping,
  type Mapping,
  paramsOf,
  printValue,
  referencesOf,
  scalarAt,
  shownUnit,
  toTree,
  UNKNOWN,
  VigenciaError,
  withChild,
} from "@vigencia/dsl";
import { bindCase, editionOf } from "../1-bind/case.js";
import { overlay } from "../1-bind/overlay.js";
import { Session } from "../3-evaluate/session.js";
import { allReads, isMissing, type Step, stepsUnder } from "../3-evaluate/step.js";
import { askAll } from "../4-review/outcome.js";
import { type Branch, changedBranches } from "./branches.js";
import { boundsIn, boundsToMeet, valuesFor, valueWithin, type Variable } from "./made-up.js";

export interface RuleChange {
  readonly before: Graph;
  readonly after: Graph;
  readonly candidate: Candidate;
  /** The definitions of the saved law that it may be a change of. */
  readonly earlier: readonly Candidate[];
  readonly day: Day;
}

export interface RuleTrial {
  /** The case, as each law takes it. */
  readonly before: Mapping;
  readonly after: Mapping;
  /** The values that were made up for it, as a case writes them. */
  readonly madeUp: ReadonlyMap<string, string>;
  /** What it read of the case that was lent. */
  readonly lent: readonly Step[];
}

/** A case that is yet to be run. */
interface Guess {
  readonly base: Mapping;
  readonly values: ReadonlyMap<string, string>;
  readonly hasPeriod?: boolean;
}

interface Run {
  readonly guess: Guess;
  /** The rule's own step under each law. The saved law may not have the name. */
  readonly before?: Step;
  readonly after: Step;
}

const MOST_BRANCHES = 6;
/** A rule that lacks more inputs than this is given a figure itself, which is easier to read. */
const MOST_LACKING = 3;

const stepsOf = ({ before, after }: Run): Step[] => stepsUnder(before ? [after, before] : [after]);

function differs({ before, after }: Run): boolean {
  if (before?.value !== undefined && after.value !== undefined)
    return !equalValues(before.value, after.value);
  // A figure that only lacks data is no change.
  const isInForce = (step?: Step): boolean =>
    step !== undefined && !step.faults?.some(({ kind }) => kind === "not-in-force");
  return isInForce(before) !== isInForce(after);
}

/** A new rule that gives zero shows nothing of its formula: two made-up amounts may have cancelled. */
function showsChange(run: Run): boolean {
  const { value } = run.after;
  const isZero = value !== undefined && isNumber(value) && value.isZero();
  return differs(run) && (run.before?.value !== undefined || !isZero);
}

function written(text: string, { type }: Variable): string {
  if (type.kind === "text") return printValue(text, UNKNOWN);
  return /^[-\d.]+$/.test(text) && type.kind === "number"
    ? `${text} ${shownUnit(type) ?? ""}`
    : text;
}

class Search {
  private readonly name: string;
  private readonly params: readonly Variable[];
  private readonly done = new Map<string, Run | undefined>();

  constructor(
    private readonly change: RuleChange,
    private readonly branches: readonly Branch[],
  ) {
    const { definition } = change.candidate;
    this.name = definition.name;
    this.params = paramsOf(definition).map((field) => ({ ...field, fields: [field] }));
  }

  /** In the order in which they were run, and so the nearest to the lent case first. */
  get runs(): Run[] {
    return [...this.done.values()].filter((run) => run !== undefined);
  }

  meetsCondition({ after }: Run): boolean {
    const winner = after.candidate ?? after.selection?.winners[0];
    return winner?.definition === this.change.candidate.definition;
  }

  reaches(run: Run, { arm }: Branch): boolean {
    if (!this.meetsCondition(run)) return false;
    if (this.change.candidate.definition.body.kind === "repealed") return true;
    return run.after.value !== undefined && (!arm || run.after.taken?.has(arm) === true);
  }

  /** A case with what a branch's conditions ask for. Only `withRules` does it give a rule in place of its inputs. */
  guessFor(base: Mapping, { conditions }: Branch, withRules: boolean): Guess {
    const { applies } = this.change.candidate;
    const values = new Map<string, string>();
    for (const bound of [...conditions, ...(applies ? [applies] : [])].flatMap(boundsToMeet)) {
      const variable = this.variable(bound.name);
      const value = variable && valueWithin(bound, variable.type);
      if (value !== undefined && (withRules || variable?.fields.length) && !values.has(bound.name))
        values.set(bound.name, value);
    }
    const isLent = ([name, value]: [string, string]): boolean =>
      scalarAt(child(base, "inputs"), name)?.text === value;
    return { base, values: new Map([...values].filter((entry) => !isLent(entry))) };
  }

  /** Completes each guess, and then varies what it read, one value at a time, until `isEnough`. */
  explore(guesses: readonly Guess[], most: number, isEnough: () => boolean): void {
    const queue = new Map(guesses.map((guess) => [identityOf(guess), guess]));
    for (const [identity, guess] of queue) {
      if (isEnough()) return;
      if (!this.done.has(identity)) this.done.set(identity, this.completed(guess));
      const run = this.done.get(identity);
      for (const next of run && queue.size < most ? this.variationsOf(run) : [])
        queue.set(identityOf(next), next);
    }
  }

  trialOf(run: Run): RuleTrial {
    const { guess } = run;
    const read = stepsOf(run).filter(({ given }) => given);
    const isUsed = (name: string): boolean =>
      [...read, ...this.params].some((each) => each.name === name) ||
      stepsOf(run).some(({ candidate }) => candidate && isTestedIn(candidate, name));
    return {
      before: this.caseOf(guess, this.change.before),
      after: this.caseOf(guess, this.change.after),
      madeUp: new Map([...guess.values].filter(([name]) => isUsed(name))),
      lent: read.filter(
        (step) =>
          !guess.values.has(step.name) && step === read.find(({ name }) => name === step.name),
      ),
    };
  }

  private variable(name: string): Variable | undefined {
    const known = this.change.after.names.get(name) ?? this.change.before.names.get(name);
    const param = this.params.find((each) => each.name === name);
    return param ?? (known && { name, type: known.type, fields: fieldsOf(known) });
  }

  private caseOf({ base, values, hasPeriod }: Guess, graph: Graph): Mapping {
    const { day, candidate } = this.change;
    const args = this.params.map((param) => written(values.get(param.name) ?? "", param));
    const given = [...values].filter(([name]) => !this.params.some((each) => each.name === name));
    const inputs = Object.fromEntries(
      // Only a rule that looks back is given its own value, for the days before this one.
      given.map(([name, text]) => [
        name,
        name === this.name ? { [`..${formatDay(addDays(day, -1))}`]: text } : text,
      ]),
    );
    const own = toTree({
      on: formatDay(day),
      period: hasPeriod ? `${formatDay(day)}..${formatDay(addDays(day, 29))}` : undefined,
      get: [args.length > 0 ? `${this.name}(${args.join(", ")})` : this.name],
      options: candidate.option ? { [candidate.option]: true } : undefined,
      inputs,
    }) as Mapping;
    const whole = overlay(base, own);
    // One law may lack an input or an option that the other has.
    const known = (part: string, names: ReadonlyMap<string, unknown>): Mapping =>
      mapping(
        entriesOf(child(whole, part)).filter(({ key }) => names.has(key.text.split("(")[0] ?? "")),
      );
    const withInputs = withChild(whole, "inputs", known("inputs", graph.names));
    return withChild(withInputs, "options", known("options", graph.options));
  }

  private stepOf(guess: Guess, graph: Graph): Step | undefined {
    try {
      const { facts, questions, periods } = bindCase(graph, this.caseOf(guess, graph));
      const [root] = periods.flatMap((on) => askAll(new Session(facts), questions, on));
      return root?.uses.find(({ name }) => name === this.name);
    } catch (error) {
      // A value out of its bounds, or a name that this law lacks.
      if (error instanceof VigenciaError) return undefined;
      throw error;
    }
  }

  private run(guess: Guess): Run | undefined {
    const after = this.stepOf(guess, this.change.after);
    return after && { guess, after, before: this.stepOf(guess, this.change.before) };
  }

  /** A guess with a value for each name that its run lacks. Undefined if it is no case. */
  private completed(start: Guess): Run | undefined {
    let guess = start;
    for (const param of this.params) {
      const [value] = this.valuesOf(param.name, []);
      if (!guess.values.has(param.name) && value) guess = withValue(guess, param.name, value);
    }
    let run = this.run(guess);
    for (let next = run; next; next = this.supplied(next)) run = next;
    return run;
  }

  private supplied(run: Run): Run | undefined {
    const { guess, before, after } = run;
    const steps = stepsOf(run);
    if (!guess.hasPeriod && steps.some((step) => step.needsPeriod && step.value === undefined))
      return this.run({ ...guess, hasPeriod: true });
    const lacking = [after, before].flatMap((step) => (step ? this.lackedBy(step, step) : []));
    for (const name of lacking.filter((each) => !guess.values.has(each)))
      for (const value of this.valuesOf(name, steps)) {
        const next = this.run(withValue(guess, name, value));
        if (next) return next;
      }
    return undefined;
  }

  /** The names to give, for a step that failed to go further. */
  private lackedBy(step: Step, root: Step): string[] {
    if (step.value !== undefined) return [];
    if (step !== root && step.args.length === 0) {
      const lacking = new Set(
        stepsUnder([step])
          .filter(isMissing)
          .map(({ name }) => name),
      );
      const isFigure = this.variable(step.name)?.type.kind === "number";
      const isPlain = [...lacking].every((name) => this.variable(name)?.type.kind !== "list");
      const isFar = lacking.size === 0 || lacking.size > MOST_LACKING || !isPlain;
      const isRecurrent = this.change.after.names.get(step.name)?.recurrent;
      if (isMissing(step) || isRecurrent || (isFigure && isFar)) return [step.name];
    }
    const failed = allReads(step).find(({ value }) => value === undefined);
    return failed ? this.lackedBy(failed, root) : [];
  }

  private valuesOf(name: string, steps: readonly Step[]): string[] {
    const { after, candidate, day } = this.change;
    const variable = this.variable(name);
    const edition = editionOf(after);
    const candidates = [candidate, ...steps.flatMap((step) => edition.candidatesOf(step.name))];
    const formulas = [
      ...this.branches.flatMap(({ conditions }) => conditions),
      ...[...new Set(candidates)].flatMap(formulasOf),
    ];
    return variable ? valuesFor(variable, formulas.flatMap(boundsIn), formatDay(day)) : [];
  }

  private variationsOf(run: Run): Guess[] {
    const steps = stepsOf(run);
    const names = new Set([
      ...this.params.map(({ name }) => name),
      ...steps.flatMap(({ name, given, candidate, absent = [] }) => [
        ...(given || candidate?.definition.body.kind === "input" ? [name] : []),
        ...absent,
      ]),
    ]);
    names.delete(this.name);
    return [...names].flatMap((name) =>
      this.valuesOf(name, steps).map((value) => withValue(run.guess, name, value)),
    );
  }
}

const identityOf = ({ base, values }: Guess): string =>
  JSON.stringify([base.entries.size, [...values].sort()]);

const withValue = (guess: Guess, name: string, value: string): Guess => ({
  ...guess,
  values: new Map([...guess.values, [name, value]]),
});

const formulasOf = ({ definition, applies }: Candidate): Expression[] =>
  [applies, formulaOf(definition)].filter((each) => each !== undefined);

/** Whether a definition names it, as `given(x)` does without reading it. */
const isTestedIn = (candidate: Candidate, name: string): boolean =>
  formulasOf(candidate).some((formula) =>
    referencesOf(formula).some(({ node }) => node.name === name),
  );

/**
 * A case for each changed branch of a definition: `lent` if it gets there, or else the nearest that
 * was found in `most` runs. One whose figure changes is preferred. `untried` counts the branches left.
 */
export function trialsOfRule(
  change: RuleChange,
  lent: Mapping,
  most: number,
): { trials: RuleTrial[]; untried: number } {
  const all = changedBranches(change.candidate, change.earlier, change.day);
  const branches = all.slice(0, MOST_BRANCHES);
  const search = new Search(change, branches);
  const share = Math.ceil(most / branches.length / 2);
  const found = branches.flatMap((branch) => {
    const reaching = (): Run[] => search.runs.filter((run) => search.reaches(run, branch));
    const isEnough = (): boolean => reaching().some(showsChange);
    const bases = [lent, mapping([])];
    const guesses = bases.map((base) => search.guessFor(base, branch, false));
    search.explore([{ base: lent, values: new Map() }, ...guesses], share, isEnough);
    if (reaching().length === 0)
      search.explore(
        bases.map((base) => search.guessFor(base, branch, true)),
        share,
        isEnough,
      );
    return reaching().find(showsChange) ?? reaching().find(differs) ?? reaching()[0] ?? [];
  });
  // A narrower condition changes the figure only for those whom it now leaves out.
  const leftOut = found.some(differs) ? undefined : search.runs.find(differs);
  const runs = new Set([...found, ...(leftOut ? [leftOut] : [])]);
  // Its figure may need what cannot be made up, such as a table or earlier bills.
  const unfinished = found.length === 0 && search.runs.find((run) => search.meetsCondition(run));
  if (unfinished) runs.add(unfinished);
  return {
    trials: [...runs].map((run) => search.trialOf(run)),
    untried: all.length - found.length - (unfinished ? 1 : 0),
  };
}
