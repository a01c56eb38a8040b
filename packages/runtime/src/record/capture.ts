import {
  compact,
  formatDay,
  formatPeriod,
  isList,
  isNumber,
  isRow,
  itemOf,
  positionOf,
  toJson,
  UNKNOWN,
  type Day,
  type Graph,
  type JsonValue,
  type Language,
  type Type,
  type Value,
} from "@vigencia/dsl";
import { formatKnown } from "../1-bind/known.js";
import { BilledAccount } from "../1-bind/account.js";
import type { Facts } from "../1-bind/case.js";
import { nameOfTitle } from "../1-bind/inputs.js";
import type { Given, Series } from "../1-bind/series.js";
import { type Outcome, runCase } from "../4-review/outcome.js";
import { optionDays, runData } from "../5-trace/run.js";
import { traceData } from "../5-trace/trace-data.js";
import { type Trace, traceOf } from "../5-trace/trace.js";
import {
  mapValues,
  RECORD_FORMAT,
  RECORD_KIND,
  type RecordBody,
  type RecordedAnswer,
  type RecordedCase,
  type RecordedValue,
  textsOf,
} from "./format.js";
import { overridesIn } from "./overrides.js";

/** Unlike `toJson`, it keeps every digit, and the unit, by which other rules can refuse the value. */
export function writeValue(value: Value, type: Type): JsonValue {
  if (isList(value)) return value.map((item) => writeValue(item, itemOf(type)));
  if (isRow(value))
    return mapValues(value, (cell, name) =>
      writeValue(cell, (type.kind === "row" && type.columns.get(name)) || UNKNOWN),
    );
  if (!isNumber(value) || type.kind !== "number") return toJson(value);
  return type.percent ? `${value.times(100).toFixed()}%` : `${value.toFixed()} ${type.unit}`.trim();
}

const writeDay = (day: Day | undefined): string | undefined =>
  day !== undefined && Number.isFinite(day) ? formatDay(day) : undefined;

/** Remembers which of its keys were asked for. */
class WatchedMap<Held> extends Map<string, Held> {
  private readonly asked = new Set<string>();

  override get(key: string): Held | undefined {
    this.asked.add(key);
    return super.get(key);
  }

  entriesAsked(): [string, Held][] {
    return [...this].filter(([key]) => this.asked.has(key));
  }
}

/** The series of a case that were looked at, and the values in them that were read. */
interface Reads {
  readonly inputs: [string, Series][];
  readonly lookups: Facts["lookups"];
  readonly read: ReadonlySet<Given>;
}

/**
 * Runs the case again, and notes each value as it is read. The trace would not tell them all:
 * some only decide which definition a given value displaces, or feed a check that lacks other data.
 * Others show what a displaced rule would give.
 */
function watchReads(outcomes: readonly Outcome[]): Reads {
  const {
    session: { facts },
    answers,
  } = outcomes[0]!;
  const read = new Set<Given>();
  const watch = (series: Series): Series =>
    series.map((given) => ({
      ...given,
      get value(): Value {
        read.add(this);
        return given.value;
      },
    }));
  const inputs = new WatchedMap([...facts.inputs].map(([title, series]) => [title, watch(series)]));
  const lookups = new WatchedMap(
    [...facts.lookups].map(([name, columns]) => [
      name,
      columns.map((column) => ({
        ...column,
        rows: new Map([...column.rows].map(([key, series]) => [key, watch(series)])),
      })),
    ]),
  );
  const trace = traceOf(
    runCase({
      facts: { ...facts, inputs, lookups },
      questions: answers.map(({ question }) => question),
      periods: outcomes.map(({ on }) => on),
    }),
  );
  overridesIn(trace, "en");
  return { inputs: inputs.entriesAsked(), lookups: new Map(lookups.entriesAsked()), read };
}

export function answerOf(trace: Trace, language: Language): RecordedAnswer {
  const { outcomes } = trace;
  return {
    rulebook: outcomes[0]!.session.facts.graph.name,
    runs: outcomes.map((outcome) => runData(outcome, language, false)),
    trace: traceData(trace, language),
  };
}

function writeGiven(
  { period, value, at, heldSince }: Given,
  title: string,
  graph: Graph,
): RecordedValue {
  return compact({
    from: writeDay(period.from),
    to: writeDay(period.to),
    grain: period.grain,
    held_since: writeDay(heldSince),
    value: writeValue(value, graph.names.get(nameOfTitle(title))!.type),
    source: at && positionOf(at),
  });
}

/** Every bill is kept, since the place of each rests on the dates of all. */
function writeAccount(outcomes: readonly Outcome[]): Pick<RecordedCase, "bills" | "constant"> {
  const { account, graph } = outcomes[0]!.session.facts;
  if (!(account instanceof BilledAccount)) return {};
  const asked = new Set(outcomes.map(({ on }) => on.bill));
  const bills = account.bills.map((bill) => {
    const { on, period } = bill.dates;
    const values = [...bill.holdings].flatMap(([title, holding]) =>
      holding.kind === "given" ? [[title, holding.given] as const] : [],
    );
    return {
      on: formatPeriod(on),
      period: period.grain
        ? formatPeriod(period)
        : `${formatDay(period.from)}..${formatDay(period.to)}`,
      asked: asked.has(bill),
      inputs: mapValues(values, (given, title) => writeGiven(given, title, graph)),
    };
  });
  return { bills, constant: [...account.tie.constants] };
}

/** What was asked in some runs, with the values that were read. `sources` keeps where each was written. */
export function writeCase(
  outcomes: readonly Outcome[],
  { inputs, lookups, read }: Reads,
  { sources }: { sources: boolean },
): RecordedCase {
  const { session, answers } = outcomes[0]!;
  const { graph, options, account, assumed } = session.facts;
  const writeSeries = (series: Series, title: string): RecordedValue[] =>
    series
      .filter((given) => read.has(given))
      .map((given) => writeGiven(sources ? given : { ...given, at: undefined }, title, graph));
  return compact({
    periods: outcomes.map(({ on }) => formatPeriod(on)),
    ...writeAccount(outcomes),
    history: account.isHistory === true || undefined,
    assume: [...assumed],
    known: formatKnown(session.facts),
    options: optionDays(options),
    get: answers.map(({ question }) => question.text),
    inputs: mapValues(inputs, writeSeries),
    lookups: mapValues(lookups, (columns, name) =>
      columns.map(({ by, rows }) => ({
        by,
        rows: [...rows]
          .map(([key, series]) => ({
            key: JSON.parse(key) as JsonValue[],
            values: writeSeries(series, name),
          }))
          .filter(({ values }) => values.length > 0),
      })),
    ),
  });
}

/** The content of the record of a run, or of the runs of one history. */
export function recordOf(
  outcomes: readonly Outcome[],
  language: Language,
  draft = false,
): RecordBody {
  const reads = watchReads(outcomes);
  const { rulebook, runs, trace } = answerOf(traceOf(outcomes), language);
  return {
    kind: RECORD_KIND,
    format: RECORD_FORMAT,
    ...(draft && { draft }),
    language,
    rulebook,
    runs,
    case: writeCase(outcomes, reads, { sources: true }),
    trace,
    rules: textsOf(outcomes[0]!.session.facts.graph),
  };
}
