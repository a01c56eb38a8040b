import { Decimal, isNumber, type Question } from "@vigencia/dsl";
import { formatAnswer } from "@vigencia/report";
import { caseOfRow, type Outcome, runCase } from "@vigencia/runtime";
import type { RowCells } from "@vigencia/server";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { effectiveInWords } from "../calculate/effective.js";
import { Figures, mainAnswer, Remarks } from "../calculate/results.js";
import { Steps } from "../calculate/steps.js";
import { Dialog } from "../parts/controls/dialog.js";
import { tried, useTask } from "../parts/browser/hooks.js";
import { Diagnostics, Notice, placeInFile } from "../parts/notices/notices.js";
import { voiceOf } from "../state/voice.js";
import { billedResults, differenceInWords } from "./billed.js";
import { EarlierBills } from "./earlier.js";
import { askOfJob, type Result } from "./job.js";
import { t } from "./messages.js";

interface BilledProps {
  result: Result;
  question: Question;
  /** As plain decimal text. Absent if it cannot be read. */
  billed: string | undefined;
  outcome: Outcome | undefined;
}

/** One result as it was billed, as it is computed, and the difference. */
function Billed({ result, question, billed, outcome }: BilledProps): ReactElement {
  const voice = voiceOf(result.graph);
  const { type } = question;
  const answer = outcome?.answers.find((each) => each.question.text === question.text);
  const charged = billed === undefined ? undefined : new Decimal(billed);
  const computed = answer?.value;
  const difference =
    computed !== undefined && isNumber(computed) ? charged?.minus(computed) : undefined;
  const way = difference?.isPositive() ? "overcharged" : "undercharged";
  const figures = [
    [t("asBilled"), charged && voice.value(charged, type)],
    [t("asComputed"), answer && formatAnswer(answer, voice)],
    [
      difference && !difference.isZero() ? t(`difference.${way}`) : t("difference"),
      difference && differenceInWords(difference, type, voice),
    ],
  ];
  return (
    <>
      <h3>{voice.question(question)}</h3>
      <div className="figures">
        {figures.map(([label, text]) => (
          <div key={label}>
            <span className="small">{label}</span>{" "}
            <span>
              <b>{text ?? "—"}</b> {text && voice.unit(type)}
            </span>
          </div>
        ))}
      </div>
    </>
  );
}

interface Props {
  result: Result;
  isStale: boolean;
  number: number;
  onClose: () => void;
}

/** One row of the file, run alone in the page under its batch's own rules and case, and explained. */
export function RowDialog({ result, isStale, number, onClose }: Props): ReactElement {
  const { path, run, bound, graph } = result;
  const [opened, setOpened] = useState<{ row: RowCells; index: number }>();
  const [chosen, setChosen] = useState<string>();
  const loading = useTask();
  useEffect(
    () =>
      loading.run(async () => {
        const row = (await (await askOfJob(path, run, `rows/${number}`)).json()) as RowCells;
        setOpened({ row, index: row.index });
      }),
    [result, number],
  );
  const { value: outcome, errors } = useMemo(
    () =>
      tried(() => opened && runCase(caseOfRow(bound, { ...opened.row, index: opened.index }))[0]),
    [opened],
  );
  const audited = billedResults(result);
  const isTied = opened?.row.account !== undefined;
  const shown = outcome && (chosen ?? audited[0]?.text ?? mainAnswer(outcome));
  return (
    <Dialog wide title={t("rowTitle", { number })} onClose={onClose}>
      {loading.busy && (
        <p className="soft" role="status">
          {t("reading")}
        </p>
      )}
      {opened &&
        audited.map((question) => (
          <Billed
            key={question.text}
            {...{ result, question, outcome }}
            billed={opened.row.billed[opened.index]?.[question.text]}
          />
        ))}
      {isStale && <Notice tone="caution">{t("staleRow")}</Notice>}
      {run.compares && <p className="hint">{t("showsAfter")}</p>}
      {isTied && (
        <EarlierBills
          bound={bound}
          row={opened.row}
          shown={opened.index}
          onShow={(index) => setOpened({ ...opened, index })}
        />
      )}
      <Diagnostics voice={voiceOf(graph)} of={[...loading.errors, ...errors]} more={placeInFile} />
      {outcome && shown && (
        <>
          {isTied && <h3>{t("billOf", { period: effectiveInWords(outcome.on) })}</h3>}
          <Figures outcome={outcome} chosen={shown} onChoose={setChosen} />
          <Remarks outcomes={[outcome]} />
          <Steps outcome={outcome} chosen={shown} />
        </>
      )}
    </Dialog>
  );
}
