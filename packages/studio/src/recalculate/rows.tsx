import { Decimal, type Question } from "@vigencia/dsl";
import type { ShownRow } from "@vigencia/server";
import type { ReactElement, ReactNode } from "react";
import { withUnit } from "../parts/controls/numbers.js";
import { Table } from "../parts/controls/table.js";
import { Sentence } from "../parts/notices/notices.js";
import { voiceOf } from "../state/voice.js";
import { billedResults, differenceInWords } from "./billed.js";
import type { Result } from "./job.js";
import { t } from "./messages.js";

interface ShownColumn {
  readonly heading: string;
  readonly isFigure?: boolean;
  readonly cellOf: (row: ShownRow) => ReactNode;
}

/** The cells that a row gains begin with its results. */
function resultColumns(result: Result): ShownColumn[] {
  const { questions } = result.bound;
  const voice = voiceOf(result.graph);
  const billed = billedResults(result);
  const computedIn = ({ added }: ShownRow, question: Question): string | undefined =>
    added[questions.indexOf(question)];
  const column = (
    { type }: Question,
    heading: string,
    textOf: (row: ShownRow) => string | undefined,
  ): ShownColumn => ({
    heading: withUnit(heading, voice.unit(type)),
    isFigure: type.kind === "number",
    cellOf(row) {
      const text = textOf(row);
      return text && type.kind === "number" ? voice.value(new Decimal(text), type) : text;
    },
  });
  const difference = (question: Question, heading: string): ShownColumn => ({
    heading: withUnit(heading, voice.unit(question.type)),
    isFigure: true,
    cellOf(row) {
      const charged = row.billed[question.text];
      const computed = computedIn(row, question);
      if (!charged || !computed) return undefined;
      return <b>{differenceInWords(new Decimal(charged).minus(computed), question.type, voice)}</b>;
    },
  });
  const compared = billed.flatMap((question) => {
    const prefix = billed.length > 1 ? `${voice.question(question)}: ` : "";
    return [
      column(question, prefix + t("asBilled"), (row) => row.billed[question.text]),
      column(question, prefix + t("asComputed"), (row) => computedIn(row, question)),
      difference(question, prefix + t("difference")),
    ];
  });
  const others = questions
    .filter((question) => !billed.includes(question))
    .map((question) =>
      column(question, voice.question(question), (row) => computedIn(row, question)),
    );
  return [...compared, ...others];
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
