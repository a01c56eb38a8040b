import {
  type Expression,
  type Field,
  formatDay,
  formulaOf,
  FUNCTIONS,
  type Name,
  type Type,
  UNKNOWN,
  type Value,
} from "@vigencia/dsl";
import { Probe, type Step, type Trace } from "@vigencia/runtime";
import { Addresses } from "./addresses.js";
import type { Algebra } from "./algebra.js";
import { Compiler, type Setting } from "./compiler.js";
import { Inputs, limitsOf, writtenValue } from "./inputs.js";
import { Operations } from "./operations.js";
import { Speculation } from "./speculation.js";
import { atom, MISSING, type Scalar, type Term, TRUE, valueOf } from "./term.js";

/** Past this many, a rule with parameters has one row for each set of values, and not for each caller. */
const MOST_CALLS = 20_000;

/** Lists built on lists are compiled on the stack. */
const DEEPEST = 40;

/** A row of the sheet of steps. A list shows its length, and a table's row has one for each column. */
export interface StepCell {
  readonly step: Step;
  readonly mark: string;
  readonly part?: { readonly column: string } | "length";
  readonly type: Type;
  readonly value: Value | undefined;
  formula: string;
  frozen: boolean;
}

function settingOf({ day, bill }: Step, locals: Setting["locals"] = new Map()): Setting {
  return { day, bill, locals };
}

/** The cells of a run and their formulas, in no language and not yet laid out. */
export class Model {
  readonly steps: StepCell[] = [];
  readonly addresses = new Addresses();
  readonly inputs: Inputs;
  readonly probe: Probe;
  /** The terms of each outcome's answers. */
  readonly answers: { term: Term; frozen: boolean }[][];
  private readonly speculation: Speculation;
  private readonly terms = new Map<Step, Map<string, Term>>();
  private readonly waiting: { cell: StepCell; args: readonly Term[] }[] = [];
  private calls = 0;
  private depth = 0;

  constructor(
    trace: Trace,
    readonly algebra: Algebra,
  ) {
    const run = trace.steps.filter(({ forCheck }) => !forCheck).map(({ step }) => step);
    this.probe = new Probe(trace.outcome.session);
    this.inputs = new Inputs(algebra, this.addresses);
    this.speculation = new Speculation(this.probe, run);
    for (const step of run) if (step.args.length === 0) this.termOf(step, []);
    this.answers = trace.outcomes.map(({ answers }) =>
      answers.map(({ question, root }) => {
        algebra.owner = algebra.captions.question(question);
        const compiler = this.compilerFor(root);
        const term = compiler.compile(question.expression, settingOf(root));
        return { term, frozen: compiler.frozen };
      }),
    );
    for (const { cell, args } of this.waiting) {
      const { term, frozen } = this.build(cell.step, args);
      Object.assign(cell, { formula: (term as Scalar).text, frozen });
    }
  }

  nameOf({ name }: Pick<Step, "name">): Name {
    return this.probe.session.facts.graph.names.get(name)!;
  }

  private compilerFor(reader: Step): Compiler {
    return new Compiler(this.algebra, this.probe, (name, args, at) =>
      this.read(reader, name, args, at),
    );
  }

  private read(reader: Step, name: string, args: readonly Term[], at: Setting): Term {
    const { algebra } = this;
    const values = args.map(valueOf);
    const step =
      !values.includes(undefined) && this.speculation.stepFor(reader, name, values as Value[], at);
    if (!step || step.value === undefined) return MISSING;
    if (args.length === 0) return this.termOf(step, []);
    const live =
      this.calls < MOST_CALLS &&
      !this.nameOf(step).recurrent &&
      !this.probe.isGivenByArguments(name);
    if (live)
      return this.termOf(
        step,
        args.map((arg) => (arg.kind === "scalar" ? algebra.share(arg) : arg)),
      );
    const term = this.termOf(
      step,
      values.map((value) => algebra.literal(value)),
    );
    return algebra.guarded(algebra.and(args.map((arg) => algebra.pin(arg))), term);
  }

  /** A single value needs only an address now, so its formula waits and a long chain takes no stack. */
  private termOf(step: Step, args: readonly Term[]): Term {
    const key = JSON.stringify(args, (name, part: unknown) =>
      name === "value" ? undefined : part instanceof Map ? [...part] : part,
    );
    const terms = this.terms.get(step) ?? this.terms.set(step, new Map()).get(step)!;
    const known = terms.get(key);
    if (known) return known;
    if (args.length > 0) this.calls++;
    const { type } = this.nameOf(step);
    let term = step.tested.length === 0 ? this.inputOf(step) : undefined;
    if (!term && (type.kind === "list" || type.kind === "row"))
      term = this.composite(step, args, type);
    if (!term) {
      const cell = this.add({ step, type, value: step.value, formula: "", frozen: false });
      this.waiting.push({ cell, args });
      term = atom(cell.mark, step.value);
    }
    terms.set(key, term);
    return term;
  }

  private composite(step: Step, args: readonly Term[], type: Type): Term {
    if (this.depth > DEEPEST) return MISSING;
    this.depth++;
    const { term, frozen } = this.build(step, args);
    this.depth--;
    if (term.kind !== "row") {
      const length = new Operations(this.algebra).apply(FUNCTIONS.get("count")!, [term]);
      const { text, value } = length as Scalar;
      this.add({ step, part: "length", type: UNKNOWN, value, formula: text, frozen });
      return term;
    }
    const slots = [...term.slots].map(([column, slot]) => {
      const item = this.algebra.guarded(term.guard, slot.item);
      if (item.kind !== "scalar" || item.value === undefined) return [column, slot] as const;
      const of = (type.kind === "row" && type.columns.get(column)) || UNKNOWN;
      const cell = this.add({
        step,
        part: { column },
        type: of,
        value: item.value,
        formula: item.text,
        frozen,
      });
      return [column, { ...slot, item: atom(cell.mark, item.value) }] as const;
    });
    return { ...term, slots: new Map(slots) };
  }

  private add(cell: Omit<StepCell, "mark">): StepCell {
    this.steps.push({ ...cell, mark: this.addresses.reserve() });
    return this.steps.at(-1)!;
  }

  private fieldOf(step: Step): Field | undefined {
    const body = this.probe.session.candidateOf(step)?.definition.body;
    return body?.kind === "input" ? body.field : undefined;
  }

  private inputOf(step: Step): Term | undefined {
    const definition = step.candidate?.definition;
    const written =
      definition?.body.kind === "input" && writtenValue(formulaOf(definition)) !== undefined;
    const source = step.given ?? (written ? definition : undefined);
    return source && this.inputs.termOf(source, step, this.nameOf(step).type, this.fieldOf(step));
  }

  /** A step's formula, under guards for all that picked its definition or its row of a lookup. */
  private build(step: Step, args: readonly Term[]): { term: Term; frozen: boolean } {
    const { algebra, probe } = this;
    const { day } = step;
    const outer = algebra.owner;
    algebra.owner = `${algebra.captions.step(step)} [${formatDay(day)}]`;
    const compiler = this.compilerFor(step);
    const compile = (node: Expression, locals = new Map<string, Term>()): Term =>
      compiler.compile(node, settingOf(step, locals));
    const guards = [
      step.tested.length > 0 ? compiler.sameKeys(step.name, settingOf(step)) : TRUE,
      ...probe.conditionsOf(step).map((condition) => algebra.pin(compile(condition))),
    ];
    let term = this.inputOf(step);
    if (!term) {
      const { definition } = step.candidate!;
      const params = definition.body.kind === "rule" ? definition.body.params : [];
      term = compile(
        formulaOf(definition)!,
        new Map(params.map(({ name }, index) => [name, args[index]!])),
      );
      guards.push(
        ...params.flatMap((param, index) => limitsOf(algebra, param, args[index]!)),
        ...limitsOf(algebra, this.fieldOf(step), term),
      );
    }
    term = algebra.guarded(algebra.and(guards), term);
    algebra.owner = outer;
    return { term, frozen: compiler.frozen };
  }
}
