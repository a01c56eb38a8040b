import { isNumber } from "@vigencia/dsl";
import { changesOfLaw, formatAnswer, formatDocument } from "@vigencia/report";
import { formatEffective, type Outcome } from "@vigencia/runtime";
import type { ReactElement } from "react";
import { Table } from "../parts/controls/table.js";
import { voiceOf } from "../state/voice.js";
import { HistoryChart } from "./chart.js";
import { t } from "./messages.js";
import { titleIn } from "./wanted.js";

interface Props {
  outcomes: readonly Outcome[];
  chosen: string;
  current: Outcome;
  onPick: (outcome: Outcome) => void;
}

export function History({ outcomes, chosen, current, onPick }: Props): ReactElement {
  const { graph } = current.session.facts;
  const answer = current.answers.findIndex(({ question }) => question.text === chosen);
  const title = t("overTime", { name: titleIn(graph, chosen) });
  return (
    <section className="card stack tight">
      <h2>{title}</h2>
      {isNumber(current.answers[answer]!.value) && (
        <HistoryChart title={title} outcomes={outcomes} answer={answer} onPick={onPick} />
      )}
      <ol className="plain row close small soft">
        {changesOfLaw(outcomes).map(({ index, label }, count) => (
          <li key={index} className="change">
            <b>{count + 1}</b> {formatEffective(outcomes[index]!.on)}: {label}
          </li>
        ))}
      </ol>
      <details>
        <summary>{t("everyMonth")}</summary>
        <Table
          className="tall"
          label={t("everyMonth")}
          isFigure={(column) => column > 0 && column <= current.answers.length}
          head={[
            t("month"),
            ...current.answers.map(({ question }) => titleIn(graph, question.text)),
            t("applied"),
          ]}
          rows={outcomes.map((outcome) => [
            <button
              type="button"
              className="quiet"
              aria-pressed={outcome === current}
              onClick={() => onPick(outcome)}
            >
              {formatEffective(outcome.on)}
            </button>,
            ...outcome.answers.map((each) => formatAnswer(each, voiceOf(graph))),
            outcome.applied.map(formatDocument).join(", "),
          ])}
        />
      </details>
    </section>
  );
}
