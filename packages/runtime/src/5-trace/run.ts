import {
  compact,
  cut,
  type Decimal,
  describeType,
  type Diagnostic,
  formatDay,
  isDay,
  isList,
  isRow,
  type JsonValue,
  type Language,
  type Problem,
  type Question,
  shownUnit,
  suggest,
  toDiagnostic,
  toJson,
  type Type,
  type Value,
  VigenciaError,
} from "@vigencia/dsl";
import { billedPeriodOf, hasOwnPeriod, standpointOf, type Terms } from "../1-bind/bill.js";
import { formatKnown } from "../1-bind/known.js";
import type { Outcome } from "../4-review/outcome.js";
import { type Assumption, assumptionsData } from "../assumptions/assumptions.js";
import { problem } from "../messages.js";
import { type DocumentReference, referenceTo, traceData, type TraceStep } from "./trace-data.js";
import { traceOf, wholeTraces } from "./trace.js";

/** A number is a decimal.js `Decimal`, a date is ISO text, and a table is a list of rows. */
export type ResultValue =
  Decimal | boolean | string | readonly ResultValue[] | { readonly [column: string]: ResultValue };

/** One figure. A percentage is its plain number, with the unit `%`. */
export interface Result<Held = ResultValue> {
  readonly value: Held;
  readonly unit?: string;
}

/** A run as JSON holds it, with numbers as plain decimal text. */
export interface RunData<Held = JsonValue> {
  /** The effective day. */
  readonly on: string;
  /** The first and last day of the bill's period, if it was given one. */
  readonly period?: string;
  /** From 1, in an account of several bills. */
  readonly bill?: number;
  readonly known?: string;
  /** The day on which each option was chosen; `true` if it has always been offered. */
  readonly options?: Readonly<Record<string, string | true>>;
  readonly results: Readonly<Record<string, Result<Held>>>;
  /** Every resolution that a step came from, on any day. */
  readonly documents: readonly DocumentReference[];
  /** The ids of those whose formulas gave the figures of the period itself. */
  readonly applied: readonly string[];
  /** The checks that failed. The figures stand, but break a limit of the law. */
  readonly findings: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
  /** What the case states under `assume` or `constant`, and the figures rest on. Absent if there is none. */
  readonly assumptions?: readonly Assumption[];
  /** In a plain history, the changes of law or prices within the period. Absent if there is none. */
  readonly events?: readonly string[];
  readonly trace?: readonly TraceStep[];
}

/** The figures for one effective date. */
export interface Run extends RunData<ResultValue> {
  /** Worked out when it is first read. */
  readonly trace: readonly TraceStep[];
  /**
   * A result that is a number. A percentage is its plain number.
   * @throws {@link VigenciaError} if it is of another type, or was not asked for. So do the next three.
   */
  number(name: string): Decimal;
  /** A result that is a text. */
  text(name: string): string;
  /** A result that is a yes or a no. */
  boolean(name: string): boolean;
  /** A result that is a date, as `2020-09-30`. */
  date(name: string): string;
  /** What `explain --json` prints. */
  toJSON(): RunData;
}

function toResult(value: Value): ResultValue {
  if (isDay(value)) return formatDay(value);
  if (typeof value !== "object") return value;
  if (isList(value)) return value.map(toResult);
  return isRow(value)
    ? Object.fromEntries([...value].map(([name, cell]) => [name, toResult(cell)]))
    : cut(value);
}

/** Values by the text of their questions, each with its unit. */
export function resultsOf<Held = ResultValue>(
  questions: readonly Question[],
  values: readonly Value[],
  hold = toResult as (value: Value) => Held,
): Record<string, Result<Held>> {
  return Object.fromEntries(
    questions.map(({ text, type }, index) => [
      text,
      compact({ value: hold(values[index]!), unit: shownUnit(type) }),
    ]),
  );
}

function summarise<Held>(
  outcome: Outcome,
  language: Language,
  hold: (value: Value) => Held,
): RunData<Held> {
  const { on, session, events } = outcome;
  const facts = session.factsAt(standpointOf(on));
  const { options, account } = facts;
  const { from, to } = billedPeriodOf(on);
  return compact({
    on: formatDay(on.to),
    period: hasOwnPeriod(on) ? `${formatDay(from)}..${formatDay(to)}` : undefined,
    bill: account.bills.length > 1 ? on.bill?.number : undefined,
    known: formatKnown(facts),
    options: options.size === 0 ? undefined : optionDays(options),
    results: resultsOf(
      outcome.answers.map(({ question }) => question),
      outcome.answers.map(({ value }) => value),
      hold,
    ),
    documents: outcome.documents.map(referenceTo),
    applied: outcome.applied.map(({ id }) => id),
    findings: outcome.findings.map((finding) => toDiagnostic(finding, language)),
    warnings: outcome.warnings.map((warning) => toDiagnostic(warning, language)),
    assumptions: assumptionsData(outcome.assumptions, language),
    events: events.length === 0 ? undefined : events.map(({ message }) => message[language]),
  });
}

export function runData(outcome: Outcome, language: Language, withTrace: boolean): RunData {
  const data = summarise(outcome, language, toJson);
  return withTrace ? { ...data, trace: traceData(traceOf(outcome), language) } : data;
}

/** The runs of a history, as `runData` gives each. */
export function historyData(
  outcomes: readonly Outcome[],
  language: Language,
  withTrace: boolean,
): RunData[] {
  const traces = withTrace ? wholeTraces(outcomes) : [];
  return outcomes.map((outcome, index) => {
    const [data, trace] = [summarise(outcome, language, toJson), traces[index]];
    return trace ? { ...data, trace: traceData(trace, language) } : data;
  });
}

/** Runs whose steps are listed once for them all, so that the whole grows only with their number. */
export interface SharedHistoryData {
  readonly runs: readonly (RunData & {
    /** By result, the steps that it read. */
    readonly uses: Readonly<Record<string, readonly number[]>>;
  })[];
  readonly trace: readonly TraceStep[];
}

export function sharedHistoryData(
  outcomes: readonly Outcome[],
  language: Language,
): SharedHistoryData {
  const trace = traceOf(outcomes);
  const numbers = new Map(trace.steps.map(({ step, id }) => [step, id]));
  const runs = outcomes.map((outcome) => ({
    ...summarise(outcome, language, toJson),
    uses: Object.fromEntries(
      outcome.answers.map(({ question, root }) => [
        question.text,
        [...new Set(root.uses)].map((step) => numbers.get(step)!),
      ]),
    ),
  }));
  return { runs, trace: traceData(trace, language) };
}

/** Gives a function that reads one result, which must be of this kind. */
function readerOf<Held>(
  kind: "number" | "text" | "boolean" | "date",
  { answers }: Outcome,
  language: Language,
): (name: string) => Held {
  const refuse = (fault: Problem): never => {
    throw new VigenciaError([fault], language);
  };
  return (name) => {
    const asked = answers.map(({ question }) => question.text);
    const text = String(name).normalize("NFC");
    const filling = { name: text, suggestion: suggest(text, asked), asked: asked.join(", ") };
    const { question, value } =
      answers[asked.indexOf(text)] ?? refuse(problem("unknown-name.result", filling));
    if (question.type.kind === kind) return toResult(value) as Held;
    const wanted: Type = kind === "number" ? { kind, unit: "" } : { kind };
    const types = { found: describeType(question.type), wanted: describeType(wanted) };
    return refuse(problem("type-mismatch.result", { name: text, ...types }));
  };
}

export function toRun(outcome: Outcome, language: Language): Run {
  let trace: readonly TraceStep[] | undefined;
  const readers = {
    number: readerOf<Decimal>("number", outcome, language),
    text: readerOf<string>("text", outcome, language),
    boolean: readerOf<boolean>("boolean", outcome, language),
    date: readerOf<string>("date", outcome, language),
  };
  const run: Run = {
    ...summarise(outcome, language, toResult),
    ...readers,
    get trace() {
      return (trace ??= traceData(traceOf(outcome), language));
    },
    toJSON: () => runData(outcome, language, true),
  };
  // A program that lists or copies a run's fields sees only those.
  for (const key of Object.keys(readers)) Object.defineProperty(run, key, { enumerable: false });
  return run;
}

/** The day on which each option was chosen, as JSON has it: `true` is from its first. */
export function optionDays(options: Terms["options"]): Record<string, string | true> {
  return Object.fromEntries(
    [...options].map(([name, day]) => [name, Number.isFinite(day) ? formatDay(day) : true]),
  );
}
