import {
  compileQuestion,
  fail,
  failIfAny,
  type Problem,
  type Question,
  scalar,
  shownUnit,
  type Type,
} from "@vigencia/dsl";
import {
  type Accounting,
  type BoundCase,
  formatEffective,
  isRate,
  type Measure,
  type RowsRun,
} from "@vigencia/runtime";
import { columnsHeaded } from "../1-read/columns.js";
import type { Rows } from "../1-read/rows.js";
import { problem } from "../messages.js";
import { addsUp, type RowWork } from "../settings.js";
import { type Aspect, type OutputWording, outputWording } from "./added-columns.js";
import { isDated } from "./groupers.js";

interface AddedColumn {
  readonly heading: string;
  readonly type: Type;
}

/** What is worked out for each row of a file, and what is made of it. */
export interface Reckoning {
  /** Each asks for the results, and after them for the values of columns that are summed. */
  readonly runs: readonly [RowsRun] | readonly [RowsRun, RowsRun];
  /** How many of the questions are results. */
  readonly results: number;
  /** Absent if nothing is added up. */
  readonly accounting?: Accounting;
  /** The case's date or period, where the output is to carry it. */
  readonly date?: string;
  /** The columns that the output gains: the figures, and then that date. */
  readonly columns: readonly AddedColumn[];
  readonly wording: OutputWording;
}

const TEXT: Type = { kind: "text" };

/** What a measure is of: a formula, with whether a column gives it, or a figure billed by its place. */
type Subject = { readonly text: string; readonly isRead?: boolean } | number;

function subjectOf(
  name: string,
  { table, sources, billed }: Rows,
  { facts, questions }: BoundCase,
): Subject {
  const inputs = sources.filter(({ role }) => role === "input");
  if (facts.graph.names.has(name) || questions.some(({ text }) => text === name))
    return { text: name, isRead: inputs.some((source) => source.name === name) };
  const [column] = columnsHeaded(table, name);
  if (column === undefined) return { text: name };
  const source = inputs.find(({ at }) => at[0] === column);
  if (source) return { text: source.name, isRead: true };
  const place = billed.findIndex(({ at }) => at === column);
  return place >= 0 ? place : fail(problem("usage.unreadSum", { heading: name }));
}

function alsoAsking(bound: BoundCase, texts: readonly string[]): BoundCase {
  const problems: Problem[] = [];
  const more = texts.map((text) =>
    compileQuestion(scalar(text, { file: "--sum" }), bound.facts.graph, problems),
  );
  failIfAny(problems);
  return { ...bound, questions: [...bound.questions, ...more] };
}

function measureOf(name: string, kind: Measure["kind"], type: Type, at: number): Measure {
  if (type.kind !== "number") fail(problem("type-mismatch.summed", { name }));
  if (kind === "sum" && isRate(type))
    fail(problem("unit-mismatch.rate", { name, unit: shownUnit(type)! }));
  return { name, kind, type, at };
}

/** What a comparison adds up if it is not told: each amount, and the mean of each rate. */
function usualMeasures(questions: readonly Question[]): Measure[] {
  const all = questions.flatMap(({ text, type }, at) =>
    type.kind === "number" ? [measureOf(text, isRate(type) ? "mean" : "sum", type, at)] : [],
  );
  return [
    ...all.filter(({ kind }) => kind === "sum"),
    ...all.filter(({ kind }) => kind === "mean"),
  ];
}

function columnsOf(
  results: readonly Question[],
  { billed, second }: Rows,
  wording: OutputWording,
): AddedColumn[] {
  const column = ({ type }: Question, heading: string): AddedColumn => ({ heading, type });
  const aspectsOf = (result: Question): readonly (Aspect | undefined)[] => {
    if (second) return ["before", "after", "difference"];
    return [billed.some(({ question }) => question === result) ? "computed" : undefined];
  };
  return [
    ...results.flatMap((result) =>
      aspectsOf(result).map((aspect) => column(result, wording.result(result, aspect))),
    ),
    ...billed.map(({ question }) =>
      column(
        question,
        billed.length === 1
          ? wording.heading("difference")
          : wording.result(question, "difference"),
      ),
    ),
  ];
}

/** @throws VigenciaError if something is to be added up that cannot be. */
export function reckoningOf(rows: Rows, bound: BoundCase, work: RowWork): Reckoning {
  const { billed, second, weight } = rows;
  const wanted = (["sum", "mean"] as const).flatMap((kind) =>
    [...new Set(work[kind])].map((name) => ({ name, kind, subject: subjectOf(name, rows, bound) })),
  );
  const asked = new Set(bound.questions.map(({ text }) => text));
  const further = (isRead: boolean): string[] => [
    ...new Set(
      wanted.flatMap(({ subject }) =>
        typeof subject === "object" &&
        !asked.has(subject.text) &&
        (subject.isRead === true) === isRead
          ? [subject.text]
          : [],
      ),
    ),
  ];
  const more = [...further(false), ...further(true)];
  const first = { bound: alsoAsking(bound, more), columns: rows.sources };
  const { questions } = first.bound;
  const results = questions.slice(0, asked.size + further(false).length);
  const measures = wanted.map(({ name, kind, subject }) => {
    if (typeof subject === "number")
      return measureOf(name, kind, billed[subject]!.question.type, questions.length + subject);
    const at = questions.findIndex(({ text }) => text === subject.text);
    return measureOf(name, kind, questions[at]!.type, at);
  });
  const by = [...new Set(work.by)];
  const accounting: Accounting = {
    measures: second && measures.length === 0 ? usualMeasures(results) : measures,
    audited: billed.map(({ question }) => question),
    by: work.monthly && isDated(rows) && !by.includes("month") ? [...by, "month"] : by,
    asked: by.length,
    isWeighted: weight !== undefined,
    second: second && questions.length,
    hasCauses: second && work.causes,
  };
  const [on] = bound.periods;
  const date = work.dated && on && !isDated(rows) ? formatEffective(on) : undefined;
  const wording = outputWording((second?.bound ?? bound).facts.graph, work);
  const dated = date ? [{ heading: wording.heading("on"), type: TEXT }] : [];
  return {
    runs: second
      ? [first, { bound: alsoAsking(second.bound, more), columns: second.sources }]
      : [first],
    results: results.length,
    accounting: addsUp(work) ? accounting : undefined,
    date,
    columns: [...columnsOf(results, rows, wording), ...dated],
    wording,
  };
}
