import { Decimal, type Question } from "@vigencia/dsl";
import type { ShownRow } from "@vigencia/server";
import type { ReactElement, ReactNode } from "react";
import { withUnit } from "../parts/controls/numbers.js";
import { Table } from "../parts/controls/table.js";
import { Sentence } from "../parts/notices/notices.js";
import { voiceOf } from "../state/voice.js";
import type { Result } from "./job.js";
import { t } from "./messages.js";

interface ShownColumn {
  readonly heading: string;
  readonly isFigure?: boolean;
  readonly cellOf: (row: ShownRow) => ReactNode;
}

/** The results that were compared with a column, in the order of a row's figures billed. */
export const auditedIn = ({ request, bound }: Result): Question[] =>
  Object.keys(request.against).flatMap(
    (name) => bound.questions.find(({ text }) => text === name) ?? [],
  );

/** A row gains its results, and then a difference for each figure billed. */
function resultColumns(result: Result): ShownColumn[] {
  const { questions } = result.bound;
  const voice = voiceOf(result.graph);
  const audited = auditedIn(result);
  const column = (
    { type }: Question,
    heading: string,
    textOf: (row: ShownRow) => string | undefined,
    isDifference = false,
  ): ShownColumn => ({
    heading: withUnit(heading, voice.unit(type)),
    isFigure: type.kind === "number",
    cellOf(row) {
      const text = textOf(row);
      if (!text || type.kind !== "number") return text;
      const value = new Decimal(text);
      if (!isDifference) return voice.value(value, type);
      return <b>{(value.greaterThan(0) ? "+" : "") + voice.value(value, type)}</b>;
    },
  });
  const computed = (question: Question, heading: string): ShownColumn =>
    column(question, heading, ({ added }) => added[questions.indexOf(question)]);
  const compared = audited.flatMap((question, at) => {
    const prefix = audited.length > 1 ? `${voice.question(question)}: ` : "";
    return [
      column(question, prefix + t("asBilled"), ({ billed }) => billed[at]),
      computed(question, prefix + t("asComputed")),
      column(question, prefix + t("difference"), ({ added }) => added[questions.length + at], true),
    ];
  });
  const others = questions.filter((question) => !audited.includes(question));
  return [...compared, ...others.map((question) => computed(question, voice.question(question)))];
}

/** The rows that fail or differ, or else the first. Their figures come before the file's own columns, which may be many. */
export function NotableRows(props: {
  result: Result;
  onOpen: (number: number) => void;
}): ReactElement {
  const { result, onOpen } = props;
  const { run, request, summary, notable } = result;
  const copied = run.headings.map((heading, at): ShownColumn => ({
    heading,
    cellOf: ({ cells }) => <span className="cell">{cells[at]}</span>,
  }));
  const isAccount = ({ heading }: ShownColumn): boolean => heading === request.account;
  // A draft's notice follows the error.
  const errorOf = ({ added }: ShownRow): string =>
    added.at(request.changes.length > 0 ? -2 : -1) ?? "";
  const error: ShownColumn = {
    heading: t("error"),
    cellOf: (row) => (
      <div className="reason">
        <Sentence text={errorOf(row)} />
      </div>
    ),
  };
  const columns = [
    ...copied.filter(isAccount),
    // A comparison lists only the rows that fail, which have no figures.
    ...(run.compares ? [] : resultColumns(result)),
    ...(notable.some(errorOf) ? [error] : []),
    ...copied.filter((column) => !isAccount(column)),
  ];
  return (
    <Table
      className="tall"
      label={t(summary.differences ? "notable" : "rows")}
      head={[t("row"), ...columns.map(({ heading }) => heading)]}
      isFigure={(column) => columns[column - 1]?.isFigure === true}
      rows={notable.map((row) => [
        <button
          type="button"
          className="quiet"
          aria-label={t("explainRow", { number: row.number })}
          onClick={() => onOpen(row.number)}
        >
          {row.number}
        </button>,
        ...columns.map(({ cellOf }) => cellOf(row)),
      ])}
    />
  );
}
