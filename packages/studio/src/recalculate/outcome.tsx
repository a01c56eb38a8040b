import { Decimal, PLAIN } from "@vigencia/dsl";
import { formatDecimal, formatValue, takenNames } from "@vigencia/report";
import type { Counted } from "@vigencia/runtime";
import type { Job } from "@vigencia/server";
import { type ReactElement, useState } from "react";
import { AssumeButton } from "../calculate/assumptions.js";
import { sayWritten } from "../calculate/value.js";
import { titleIn, wantedBy } from "../calculate/wanted.js";
import { Input } from "../parts/controls/fields.js";
import { Diagnostics, Sentence } from "../parts/notices/notices.js";
import { Table } from "../parts/controls/table.js";
import { language } from "../state/language.js";
import { voiceOf } from "../state/voice.js";
import { BatchFiles } from "./files.js";
import { t } from "./messages.js";
import { RowDialog } from "./row.js";
import { runAgain, type Session } from "./session.js";
import { Totals } from "./totals.js";

export const figure = (value: string | number): string =>
  formatDecimal(new Decimal(value), language.get());
const isFigure = (text: string): boolean => /^-?\d+(\.\d+)?$/.test(text);

/** How a finished batch went: its counts and sums, the rows that fail or differ, and its file. */
export function BatchOutcome({
  session,
  job: { summary, notable },
}: {
  session: Session;
  job: Extract<Job, { state: "done" }>;
}): ReactElement {
  const [open, setOpen] = useState<number>();
  const [typed, setTyped] = useState("");
  const { path, side, columns } = session;
  const { compares } = side!;
  const { rows, computed, failed, matched, differing = 0, differences = {}, groups = [] } = summary;
  // A draft's notice follows the error, and a comparison's failed rows have no figures to show.
  const last = summary.added.length - (side!.isDraft ? 2 : 1);
  const first = compares ? last : 0;
  const added = summary.added.slice(first, last + 1);
  const isAudit = matched !== undefined;
  const addsUp = (summary.sums ?? summary.means) !== undefined;
  const counts =
    matched === undefined ? { rows, computed, failed } : { rows, matched, differing, failed };
  const sums = [
    { title: t("allRows"), differences },
    ...(isAudit ? groups : []).map((group) => ({
      ...group,
      title: Object.values(group.by).join(" · "),
    })),
  ].flatMap(({ title, differences }) =>
    Object.entries(differences).map(([result, { overcharged, undercharged, net, unit }]) => [
      title,
      titleIn(side!.graph, result) + (unit ? ` (${unit})` : ""),
      ...[overcharged, undercharged, net].map((sum) =>
        unit === "%" ? figure(new Decimal(sum).times(100).toFixed()) : figure(sum),
      ),
    ]),
  );
  const counted = ({ rows, first_row, ...diagnostic }: Counted): ReactElement => (
    <>
      <p hidden={rows === 0} className="small">
        {t("inRows", { count: figure(rows) })}{" "}
        <button type="button" className="quiet" onClick={() => setOpen(first_row)}>
          {t("explainRow", { number: first_row })}
        </button>
      </p>
      <AssumeButton of={diagnostic} then={runAgain} />
    </>
  );
  const taken = (["fromCase", "byDefault"] as const).flatMap((key) => {
    const titleOf = (name: string): string => titleIn(side!.graph, name);
    const names = takenNames(summary, key === "byDefault", language.get(), titleOf);
    return names ? [t(key, { names })] : [];
  });
  const remarks = (
    <>
      <Diagnostics of={[...summary.errors, ...summary.findings]} more={counted} />
      <Diagnostics tone="caution" of={summary.warnings} more={counted} />
      {taken.length > 0 && <p className="hint">{taken.join(" ")}</p>}
    </>
  );
  const width = columns!.headings.length;
  // The columns that a file gains are the results, then the differences, then the error.
  const results = compares ? [] : wantedBy(side!.tree, side!.graph);
  const voice = voiceOf(side!.graph);
  const gained = added.map((heading, index) =>
    index === added.length - 1
      ? t("error")
      : /^on(?:_computed|$)/.test(heading) && !results[index]
        ? t("on")
        : results[index]
          ? titleIn(side!.graph, results[index])
          : heading === "difference"
            ? t("difference")
            : `${t("difference")}: ${titleIn(side!.graph, heading.replace(/_difference$/, ""))}`,
  );
  const shown = (cell: string, index: number): ReactElement => {
    const type = side!.graph.names.get(results[index] ?? "")?.type ?? PLAIN;
    return isFigure(cell) && type.kind === "number" ? (
      <b>{formatValue(new Decimal(cell), type, language.get())}</b>
    ) : (
      <Sentence
        text={
          results[index] && cell
            ? sayWritten(cell, type)
            : voice.say(cell.replace(/^[a-z-]+: /, ""))
        }
      />
    );
  };
  return (
    <>
      <div className="figures" role="status">
        {Object.entries(counts).map(([key, count]) => (
          <div key={key}>
            <span className="small">{t(key as "rows")}</span> <b>{figure(count)}</b>{" "}
          </div>
        ))}
      </div>
      {addsUp && <Totals summary={summary} graph={side!.graph} remarks={remarks} />}
      {sums.length > 0 && (
        <Table
          className="tall"
          label={t("sums")}
          head={[t("rows"), t("result"), t("overcharged"), t("undercharged"), t("net")]}
          rows={sums}
          isFigure={(column) => column > 1}
        />
      )}
      {!addsUp && remarks}
      <BatchFiles session={session} isAudit={isAudit} />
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
      {notable.length > 0 && (
        <>
          <h3>
            {!isAudit && !compares
              ? t(notable.length < rows ? "firstRows" : "rows")
              : notable.length < failed + differing
                ? t("firstNotable", { count: notable.length })
                : t(compares ? "failedRows" : "notable")}
          </h3>
          <Table
            className="tall"
            label={t(isAudit ? "notable" : "rows")}
            head={[t("row"), ...columns!.headings, ...gained]}
            isFigure={(column) => column > width && column < width + added.length}
            rows={notable.map(({ number, cells, added }) => [
              <button
                type="button"
                className="quiet"
                aria-label={t("explainRow", { number })}
                onClick={() => setOpen(number)}
              >
                {number}
              </button>,
              ...columns!.headings.map((_, column) => (
                <span className="cell">{cells[column]}</span>
              )),
              ...added.slice(first, last + 1).map(shown),
            ])}
          />
        </>
      )}
      <form
        className="row bottom"
        onSubmit={(event) => (event.preventDefault(), setOpen(Number(typed)))}
      >
        <Input label={t("anyRow")} inputMode="numeric" value={typed} onChange={setTyped} />
        <button disabled={!/^[1-9]\d*$/.test(typed)}>{t("explain")}</button>
      </form>
      {open !== undefined && (
        <RowDialog path={path} side={side!} number={open} onClose={() => setOpen(undefined)} />
      )}
    </>
  );
}
