import { formatPeriod, type Graph, type Mapping, toTree, withChild } from "@vigencia/dsl";
import { formatAnswer, formatDocument } from "@vigencia/report";
import { acrossPeriods, type Outcome } from "@vigencia/runtime";
import { type ReactElement, useMemo, useState } from "react";
import { Diagnostics, worded } from "../parts/notices/notices.js";
import { held, singleRun } from "../state/calculation.js";
import { useStore } from "../state/store.js";
import { voiceOf } from "../state/voice.js";
import { Bill } from "./bill.js";
import { Comparison } from "./comparison.js";
import { Downloads } from "./downloads.js";
import { effectiveInWords } from "./effective.js";
import { History } from "./history.js";
import { KeepButton } from "./keep.js";
import { t } from "./messages.js";
import { Steps } from "./steps.js";

/** The answer to show first: the rulebook's own result, if it was asked for. */
export function mainAnswer({ answers, session }: Outcome): string {
  const asked = answers.map(({ question }) => question.text);
  return asked.find((text) => session.facts.graph.get.includes(text)) ?? asked[0]!;
}

export function Remarks({ outcomes }: { outcomes: readonly Outcome[] }): ReactElement {
  const warnings = worded(acrossPeriods(outcomes, "warnings"));
  const list = <Diagnostics tone="caution" of={warnings} />;
  return (
    <>
      <Diagnostics of={worded(acrossPeriods(outcomes, "findings"))} />
      {warnings.length > 2 ? (
        <details>
          <summary className="notice caution">{t("warnings", { count: warnings.length })}</summary>
          {list}
        </details>
      ) : (
        list
      )}
    </>
  );
}

export function Figures({
  outcome,
  chosen,
  onChoose,
}: {
  outcome: Outcome;
  chosen: string;
  onChoose: (text: string) => void;
}): ReactElement {
  const voice = voiceOf(outcome.session.facts.graph);
  return (
    <div className="figures">
      {outcome.answers.map((answer) => {
        const { text, type } = answer.question;
        return (
          <button
            key={text}
            type="button"
            aria-pressed={text === chosen}
            onClick={() => onChoose(text)}
          >
            <span className="small">{voice.question(answer.question)}</span>{" "}
            <span>
              <b>{formatAnswer(answer, voice)}</b> {voice.unit(type)}
            </span>
          </button>
        );
      })}
    </div>
  );
}

export function Results({
  graph,
  tree,
  outcomes,
  isStale,
}: {
  graph: Graph;
  tree: Mapping;
  outcomes: readonly Outcome[];
  /** The form has moved on from these figures, so nothing may be made of them. */
  isStale: boolean;
}): ReactElement {
  const [[wanted, setWanted], [day, setDay], first] = [
    useState<string>(),
    useState<number>(),
    useStore(held),
  ];
  const outcome = outcomes.find(({ on }) => on.to === day) ?? outcomes.at(-1)!;
  const chosen = outcome.answers.some(({ question }) => question.text === wanted)
    ? wanted!
    : mainAnswer(outcome);
  const main = outcome.answers.find(({ question }) => question.text === mainAnswer(outcome))!;
  const period = formatPeriod(outcome.on);
  const side = useMemo(
    () => ({ graph, tree: withChild(singleRun(tree), "on", toTree(period, "case.on")) }),
    [graph, tree, period],
  );
  return (
    <>
      <div className="card stack tight">
        <div>
          <h2>
            {t("resultsFor", {
              period: effectiveInWords(outcome.on),
            })}
          </h2>
          <p className="small soft">{outcome.applied.map(formatDocument).join(" · ")}</p>
        </div>
        <Bill outcome={outcome} answer={main} tree={tree} />
        {outcome.answers.length > 1 && (
          <Figures outcome={outcome} chosen={chosen} onChoose={setWanted} />
        )}
        <Remarks outcomes={outcomes} />
        <fieldset className="stack tight" disabled={isStale}>
          <div className="row close">
            <button type="button" onClick={() => held.set(side)}>
              {t("hold")}
            </button>
            <KeepButton tree={tree} outcome={outcomes.at(-1)!} />
          </div>
          <Downloads tree={tree} outcomes={outcomes} />
        </fieldset>
      </div>
      {first && <Comparison first={first} second={side} />}
      {outcomes.length > 1 && (
        <History
          outcomes={outcomes}
          chosen={chosen}
          current={outcome}
          onPick={({ on }) => setDay(on.to)}
        />
      )}
      <section className="card stack tight">
        <h2>{t("steps")}</h2>
        <Steps outcome={outcome} chosen={chosen} />
      </section>
    </>
  );
}
