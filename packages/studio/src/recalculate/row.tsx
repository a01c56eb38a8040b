import { bindCase, caseOfRow, type Outcome, runCase, type Side } from "@vigencia/runtime";
import type { RowCells } from "@vigencia/server";
import { type ReactElement, useEffect, useState } from "react";
import { Figures, mainAnswer, Remarks } from "../calculate/results.js";
import { Steps } from "../calculate/steps.js";
import { Dialog } from "../parts/controls/dialog.js";
import { useTask } from "../parts/browser/hooks.js";
import { Diagnostics, placeInFile } from "../parts/notices/notices.js";
import { get } from "../state/api.js";
import { t } from "./messages.js";

/** One row of the file, run alone in the page and explained. */
export function RowDialog({
  path,
  side,
  number,
  onClose,
}: {
  path: string;
  side: Side;
  number: number;
  onClose: () => void;
}): ReactElement {
  const [[outcome, setOutcome], [chosen, setChosen], loading] = [
    useState<Outcome>(),
    useState<string>(),
    useTask(),
  ];
  useEffect(
    () =>
      loading.run(async () => {
        const row = await get<RowCells>(`${path}/rows/${number}`);
        setOutcome(runCase(caseOfRow(bindCase(side.graph, side.tree), row))[0]);
      }),
    [path, side, number],
  );
  return (
    <Dialog wide title={t("rowTitle", { number })} onClose={onClose}>
      {loading.busy && (
        <p className="soft" role="status">
          {t("reading")}
        </p>
      )}
      <Diagnostics of={loading.errors} more={placeInFile} />
      {outcome && (
        <>
          <Figures outcome={outcome} chosen={chosen ?? mainAnswer(outcome)} onChoose={setChosen} />
          <Remarks outcomes={[outcome]} />
          <Steps outcome={outcome} chosen={chosen ?? mainAnswer(outcome)} />
        </>
      )}
    </Dialog>
  );
}
