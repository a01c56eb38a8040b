import { bindCase, type BoundCase, caseOfRow, formatEffective, runCase } from "@vigencia/runtime";
import type { RowCells } from "@vigencia/server";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { Figures, mainAnswer, Remarks } from "../calculate/results.js";
import { Steps } from "../calculate/steps.js";
import { Dialog } from "../parts/controls/dialog.js";
import { tried, useTask } from "../parts/browser/hooks.js";
import { Diagnostics, placeInFile } from "../parts/notices/notices.js";
import { get } from "../state/api.js";
import { EarlierBills } from "./earlier.js";
import { t } from "./messages.js";
import type { Session } from "./session.js";

/** One row of the file, run alone in the page and explained. */
export function RowDialog({
  path,
  side,
  number,
  onClose,
}: {
  path: string;
  side: NonNullable<Session["side"]>;
  number: number;
  onClose: () => void;
}): ReactElement {
  const [opened, setOpened] = useState<{ bound: BoundCase; row: RowCells; index: number }>();
  const [chosen, setChosen] = useState<string>();
  const loading = useTask();
  useEffect(
    () =>
      loading.run(async () => {
        const row = await get<RowCells>(`${path}/rows/${number}`);
        setOpened({ bound: bindCase(side.graph, side.tree), row, index: row.index });
      }),
    [path, side, number],
  );
  const { value: outcome, errors } = useMemo(
    () =>
      tried(
        () => opened && runCase(caseOfRow(opened.bound, { ...opened.row, index: opened.index }))[0],
      ),
    [opened],
  );
  return (
    <Dialog wide title={t("rowTitle", { number })} onClose={onClose}>
      {loading.busy && (
        <p className="soft" role="status">
          {t("reading")}
        </p>
      )}
      {side.compares && <p className="hint">{t("showsAfter")}</p>}
      {opened?.row.account !== undefined && (
        <EarlierBills
          bound={opened.bound}
          row={opened.row}
          shown={opened.index}
          onShow={(index) => setOpened({ ...opened, index })}
        />
      )}
      <Diagnostics of={[...loading.errors, ...errors]} more={placeInFile} />
      {outcome && (
        <>
          {opened!.row.account !== undefined && (
            <h3>{t("billOf", { period: formatEffective(outcome.on) })}</h3>
          )}
          <Figures outcome={outcome} chosen={chosen ?? mainAnswer(outcome)} onChoose={setChosen} />
          <Remarks outcomes={[outcome]} />
          <Steps outcome={outcome} chosen={chosen ?? mainAnswer(outcome)} />
        </>
      )}
    </Dialog>
  );
}
