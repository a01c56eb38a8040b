import type { Node, Setting, TableEntry } from "@vigencia/dsl";
import { gridOf, HELD, type Voice } from "@vigencia/report";
import { type ReactElement, useState } from "react";
import { Table } from "../controls/table.js";
import { t } from "../messages.js";

/** The rows shown at first on each side of the one that held. */
const AROUND = 50;

/** A rule's table. `held` are the entries that gave a step its value. */
export function RuleTable({
  table,
  held,
  voice,
  setting,
}: {
  table: Node<"table">;
  held?: readonly TableEntry[];
  voice: Voice;
  setting: Setting;
}): ReactElement {
  const [around, setAround] = useState(AROUND);
  const { head, rows, values, note } = gridOf(table, voice, { ...setting, held, around });
  const lines = rows.map((row) =>
    row.cells.map((cell, column) => (
      <>
        {column === 0 && row.held.length > 0 && `${HELD} `}
        {row.held.includes(column) ? <mark>{cell}</mark> : cell}
      </>
    )),
  );
  return (
    <>
      <Table
        className="tall law"
        label={t("table")}
        head={head}
        rows={lines}
        isFigure={(column) => values.includes(column)}
      />
      {note && <p className="small soft">{note}</p>}
      {table.rows.length > 2 * around + 1 && (
        <button type="button" className="quiet" onClick={() => setAround(10 * around)}>
          {t("moreRows")}
        </button>
      )}
    </>
  );
}
