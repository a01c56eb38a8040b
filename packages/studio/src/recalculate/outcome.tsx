import { takenNames } from "@vigencia/report";
import type { Counted } from "@vigencia/runtime";
import { type ReactElement, useState } from "react";
import { AssumeButton } from "../calculate/assumptions.js";
import { titleIn } from "../calculate/wanted.js";
import { Input } from "../parts/controls/fields.js";
import { Diagnostics } from "../parts/notices/notices.js";
import { Table } from "../parts/controls/table.js";
import { language } from "../state/language.js";
import { voiceOf } from "../state/voice.js";
import { Differences, DifferencesByGroup } from "./differences.js";
import { figure } from "./figure.js";
import { BatchFiles } from "./files.js";
import type { Result } from "./job.js";
import { t } from "./messages.js";
import { RowDialog } from "./row.js";
import { NotableRows } from "./rows.js";
import { Totals } from "./totals.js";

function titleOfRows({ run, summary, notable }: Result): string {
  const { rows, failed, differing = 0, differences } = summary;
  if (!differences && !run.compares) return t(notable.length < rows ? "firstRows" : "rows");
  if (notable.length < failed + differing) return t("firstNotable", { count: notable.length });
  return t(run.compares ? "failedRows" : "notable");
}

interface Props {
  /** The file's. */
  name: string;
  result: Result;
  isStale: boolean;
  onRun: () => void;
}

/** How a finished batch went: its counts and sums, the rows that fail or differ, and its file. */
export function BatchOutcome({ name, result, isStale, onRun }: Props): ReactElement {
  const [open, setOpen] = useState<number>();
  const [typed, setTyped] = useState("");
  const { summary, notable, graph } = result;
  const { rows, computed, failed, matched, differing = 0 } = summary;
  const voice = voiceOf(graph);
  const addsUp = (summary.sums ?? summary.means) !== undefined;
  const counts =
    matched === undefined ? { rows, computed, failed } : { rows, matched, differing, failed };
  const counted = ({ rows, first_row, ...diagnostic }: Counted): ReactElement => (
    <>
      <p hidden={rows === 0} className="small">
        {t("inRows", { count: figure(rows) })}{" "}
        <button type="button" className="quiet" onClick={() => setOpen(first_row)}>
          {t("explainRow", { number: first_row })}
        </button>
      </p>
      <AssumeButton of={diagnostic} then={onRun} />
    </>
  );
  const taken = (["fromCase", "byDefault"] as const).flatMap((key) => {
    const titleOf = (each: string): string => titleIn(graph, each);
    const names = takenNames(summary, key === "byDefault", language.get(), titleOf);
    return names ? [t(key, { names })] : [];
  });
  const remarks = (
    <>
      <Diagnostics voice={voice} of={[...summary.errors, ...summary.findings]} more={counted} />
      <Diagnostics voice={voice} tone="caution" of={summary.warnings} more={counted} />
      {taken.length > 0 && <p className="hint">{taken.join(" ")}</p>}
    </>
  );
  return (
    <>
      <div className="figures" role="status">
        {Object.entries(counts).map(([key, count]) => (
          <div key={key}>
            <span className="small">{t(key as "rows")}</span> <b>{figure(count)}</b>{" "}
          </div>
        ))}
      </div>
      {addsUp && <Totals summary={summary} graph={graph} remarks={remarks} />}
      <Differences summary={summary} graph={graph} />
      {!addsUp && remarks}
      <BatchFiles name={name} result={result} />
      {notable.length > 0 && (
        <>
          <h3>{titleOfRows(result)}</h3>
          <NotableRows result={result} onOpen={setOpen} />
        </>
      )}
      <form
        className="row bottom"
        onSubmit={(event) => (event.preventDefault(), setOpen(Number(typed)))}
      >
        <Input label={t("anyRow")} inputMode="numeric" value={typed} onChange={setTyped} />
        <button disabled={!/^[1-9]\d*$/.test(typed)}>{t("explain")}</button>
      </form>
      {summary.differences && summary.groups && (
        <DifferencesByGroup summary={summary} graph={graph} />
      )}
      {summary.notes > 0 && (
        <>
          <h3>{t("passedOver", { count: figure(summary.notes) })}</h3>
          <Table
            className="tall"
            label={t("passedOver", { count: figure(summary.notes) })}
            head={[t("line"), t("takenFor"), t("itsCells")]}
            rows={summary.passed_over.map(({ line, kind, text }) => [
              line,
              t(`passed.${kind}`),
              text,
            ])}
          />
        </>
      )}
      {open !== undefined && (
        <RowDialog {...{ result, isStale }} number={open} onClose={() => setOpen(undefined)} />
      )}
    </>
  );
}
