import { formatAnswer } from "@vigencia/report";
import { type BoundCase, caseOfRow, runCase } from "@vigencia/runtime";
import type { RowCells } from "@vigencia/server";
import { type ReactElement, useMemo } from "react";
import { effectiveInWords } from "../calculate/effective.js";
import { tried } from "../parts/browser/hooks.js";
import { Table } from "../parts/controls/table.js";
import { voiceOf } from "../state/voice.js";
import { t } from "./messages.js";

/** Each is computed alone in the page, with all those before it. */
const MOST_BILLS = 24;

interface Props {
  bound: BoundCase;
  row: RowCells;
  /** The place among the account's rows of the bill that is explained. */
  shown: number;
  onShow: (index: number) => void;
}

function billsUpTo(bound: BoundCase, row: RowCells): { index: number; own: BoundCase }[] {
  const bills = row.rows
    .flatMap((_, index) => {
      const own = tried(() => caseOfRow(bound, { ...row, index })).value;
      return own ? [{ index, own }] : [];
    })
    .sort((a, b) => a.own.periods[0]!.to - b.own.periods[0]!.to);
  return bills.slice(0, bills.findIndex(({ index }) => index === row.index) + 1);
}

/** A bill and the earlier ones of its account, in order of date whatever the file's. */
export function EarlierBills({ bound, row, shown, onShow }: Props): ReactElement | null {
  const voice = voiceOf(bound.facts.graph);
  const { bills, count } = useMemo(() => {
    const all = billsUpTo(bound, row);
    const last = all.slice(-MOST_BILLS).map(({ index, own }) => ({
      index,
      period: effectiveInWords(own.periods[0]!),
      answers: tried(() => runCase(own)[0]!.answers).value,
    }));
    return { bills: last, count: all.length };
  }, [bound, row]);
  if (count < 2) return null;
  const title = t("earlier", { account: row.account! });
  return (
    <>
      <h3>{title}</h3>
      {count > bills.length && <p className="hint">{t("lastBills", { count: bills.length })}</p>}
      <Table
        className="tall bills"
        label={title}
        head={[t("period"), ...bound.questions.map((each) => voice.question(each))]}
        isFigure={(column) => column > 0}
        rows={bills.map(({ index, period, answers }) => [
          index === shown ? (
            <b aria-current="true">{period}</b>
          ) : (
            <button type="button" className="quiet" onClick={() => onShow(index)}>
              {period}
            </button>
          ),
          ...bound.questions.map(({ type }, at) =>
            answers ? `${formatAnswer(answers[at]!, voice)} ${voice.unit(type)}` : t("error"),
          ),
        ])}
      />
    </>
  );
}
