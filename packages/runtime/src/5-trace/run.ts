import {
  compact,
  cut,
  type Decimal,
  type Diagnostic,
  formatDay,
  isDay,
  isList,
  isRow,
  type JsonValue,
  type Language,
  type Question,
  shownUnit,
  toDiagnostic,
  toJson,
  type Value,
} from "@vigencia/dsl";
import type { Outcome } from "../4-review/outcome.js";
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
  readonly trace?: readonly TraceStep[];
}

/** The figures for one effective date. */
export interface Run extends RunData<ResultValue> {
  /** Worked out when it is first read. */
  readonly trace: readonly TraceStep[];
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
  const { known, options } = outcome.session.facts;
  return compact({
    on: formatDay(outcome.on.to),
    known: known === undefined ? undefined : formatDay(known),
    options:
      options.size === 0
        ? undefined
        : Object.fromEntries(
            [...options].map(([name, day]) => [name, Number.isFinite(day) ? formatDay(day) : true]),
          ),
    results: resultsOf(
      outcome.answers.map(({ question }) => question),
      outcome.answers.map(({ value }) => value),
      hold,
    ),
    documents: outcome.documents.map(referenceTo),
    applied: outcome.applied.map(({ id }) => id),
    findings: outcome.findings.map((finding) => toDiagnostic(finding, language)),
    warnings: outcome.warnings.map((warning) => toDiagnostic(warning, language)),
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

export function toRun(outcome: Outcome, language: Language): Run {
  let trace: readonly TraceStep[] | undefined;
  return {
    ...summarise(outcome, language, toResult),
    get trace() {
      return (trace ??= traceData(traceOf(outcome), language));
    },
    toJSON: () => runData(outcome, language, true),
  };
}
