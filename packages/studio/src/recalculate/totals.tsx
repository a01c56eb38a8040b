import type { Graph } from "@vigencia/dsl";
import { totalsTables } from "@vigencia/report";
import type { AnySummary } from "@vigencia/runtime";
import { Fragment, type ReactElement, type ReactNode } from "react";
import { Table } from "../parts/controls/table.js";
import { Notice } from "../parts/notices/notices.js";
import { language } from "../state/language.js";
import { useGroups } from "./groups.js";
import { t } from "./messages.js";

/** The sums of a batch or a comparison, under all that a reader must know before trusting them. `remarks` are its errors and warnings. */
export function Totals({
  summary,
  graph,
  remarks,
}: {
  summary: AnySummary;
  graph: Graph;
  remarks: ReactNode;
}): ReactElement {
  const { groups, controls } = useGroups(summary, graph);
  const { tables, leftOut } = totalsTables({ ...summary, groups }, [graph], language.get());
  const totals = Object.values({ ...summary.sums, ...summary.means });
  const isUnmoved =
    totals.length > 0 &&
    totals.every(
      (total) => "rose" in total && (total.rows ?? total).rose + (total.rows ?? total).fell === 0,
    );
  return (
    <>
      {summary.failed > 0 && <Notice tone="fault">{leftOut}</Notice>}
      {summary.computed > 0 && isUnmoved && (
        <Notice tone="caution">
          <p>
            <b>{t("unmoved")}</b>
          </p>
          <p>{t("unmovedWhy")}</p>
        </Notice>
      )}
      {remarks}
      {summary.computed > 0 &&
        tables.map(({ title, head, rows, figures }) => (
          <Fragment key={title}>
            <h3>{title}</h3>
            <Table
              key={rows[0]?.cells[0]}
              className="tall"
              label={title}
              head={head}
              rows={rows.map(({ cells, isTotal }) =>
                cells.map((cell) => (isTotal ? <b>{cell}</b> : cell)),
              )}
              isFigure={(column) => figures.includes(column)}
            />
          </Fragment>
        ))}
      {summary.computed > 0 && controls}
    </>
  );
}
