import { labelAt, positionOf, type Problem } from "@vigencia/dsl";
import type { Asked, Attempt } from "@vigencia/runtime";
import { type ReactElement, useMemo, useRef } from "react";
import { useSettled } from "../parts/browser/hooks.js";
import { Diagnostics, Notice, placeInFile, worded } from "../parts/notices/notices.js";
import { calculation, openingCase, replaceCalculation } from "../state/calculation.js";
import { say } from "../state/language.js";
import { useGraph } from "../state/rules.js";
import { useStore } from "../state/store.js";
import "./calculate.css";
import { Assumed, AssumeButton } from "./assumptions.js";
import { CasePicker } from "./case-picker.js";
import type { Sample } from "./cases.js";
import { Dates, Terms } from "./dates.js";
import { Inputs } from "./form.js";
import { t } from "./messages.js";
import { useOpening } from "./opening.js";
import { Results } from "./results.js";
import { runOf } from "./run.js";
import { SampleOrigins } from "./sample-origins.js";
import { askedWithout, unreadIn } from "./unread.js";
import { titleIn, Wanted } from "./wanted.js";

/** More missing inputs than this are folded away: the form asks for each of them anyway. */
const MOST_LISTED = 2;

/** The engine speaks of such a fault as of a file's key. The field itself says what is wrong. */
const isOfDate = ({ code, at }: Problem): boolean =>
  code === "bad-value" && !!at && /^case\.(on|from|to|known|period)$/.test(positionOf(at).file);

function Unfinished({ problems, asked, sample }: Attempt & { sample?: Sample }): ReactElement {
  const isShort = asked.some(({ role, step }) => role === "price" && step?.value === undefined);
  const undated = problems.some(({ code }) => code === "missing-key");
  const lacking = problems.every(({ code, assumption }) => code === "missing-input" && !assumption);
  const list = problems.every(isOfDate) ? (
    <Notice tone="fault">{t("badDates")}</Notice>
  ) : (
    <Diagnostics
      tone={lacking ? "info" : "fault"}
      of={worded(problems)}
      more={(each) =>
        !lacking && (
          <>
            {placeInFile(each)}
            <AssumeButton of={each} />
          </>
        )
      }
    />
  );
  return (
    <>
      <div className="card stack tight">
        <h2>{t(undated || lacking ? "incomplete" : "cannot")}</h2>
        {(undated || lacking) && (
          <p className="soft">{t(undated ? "begin" : isShort ? "lackingFew" : "lacking")}</p>
        )}
        {undated || (lacking && isShort) ? null : lacking && problems.length > MOST_LISTED ? (
          <details>
            <summary>{t("whatLacks", { count: problems.length })}</summary>
            {list}
          </details>
        ) : (
          list
        )}
      </div>
      {sample && (undated || lacking) && (
        <div className="card row">
          <p className="grow">{say(labelAt(sample.tree, "name"))}</p>
          <button
            type="button"
            className="primary"
            onClick={() => replaceCalculation({ tree: sample.tree, source: sample.path })}
          >
            {t("seeSample")}
          </button>
        </div>
      )}
    </>
  );
}

/** Says which values nobody typed, for as long as there is one. */
function Suggested(): ReactElement | null {
  const graph = useGraph();
  const { suggested } = useStore(calculation);
  if (!suggested?.names.length) return null;
  const names = suggested.names.map((name) => titleIn(graph, name)).join(", ");
  return <Notice tone="caution">{t("suggested", { names, from: say(suggested.from) })}</Notice>;
}

export function Calculate(): ReactElement {
  const { ready, sample } = useOpening(useGraph());
  return ready ? <Calculator sample={sample} /> : <h1 aria-busy>{t("title")}</h1>;
}

function Calculator({ sample }: { sample?: Sample }): ReactElement {
  const graph = useGraph();
  const current = useStore(calculation);
  const isOpening = useStore(openingCase);
  const { tree, opening } = useSettled(current);
  const { attempt: done, shown, leftOut } = useMemo(() => runOf(graph, tree), [graph, tree]);
  const unread = useMemo(() => (shown ? [] : unreadIn(tree, graph)), [graph, tree, shown]);
  const titles = (names: readonly string[]): string =>
    names.map((name) => `«${titleIn(graph, name)}»`).join(", ");
  const isStale = isOpening || tree !== current.tree;
  // A half-typed value stops the run before it asks for anything. The form keeps its fields meanwhile.
  const asked = useRef<{ opening: number; list: readonly Asked[] }>(undefined);
  if (done.asked.length > 0 || done.outcomes) asked.current = { opening, list: done.asked };
  else if (asked.current?.opening !== opening)
    asked.current = { opening, list: askedWithout(unread, tree, graph) };
  const results = useRef<HTMLElement>(null);
  return (
    <div className="split wide-side">
      <div className="stack questions">
        <div className="card stack tight">
          <h1>{t("title")}</h1>
          <CasePicker periodIsShown />
          <fieldset className="stack tight" disabled={isOpening}>
            <Dates />
          </fieldset>
        </div>
        <section className="card stack tight">
          <h2>{t("inputs")}</h2>
          <fieldset className="stack tight" disabled={isOpening}>
            <Inputs key={current.opening} attempt={done} asked={asked.current.list} />
          </fieldset>
        </section>
        <div className="card">
          <fieldset className="stack tight" disabled={isOpening}>
            <Terms />
            <Wanted />
          </fieldset>
        </div>
        <button
          type="button"
          className="primary to-results"
          onClick={() => {
            results.current?.scrollIntoView();
            results.current?.focus();
          }}
        >
          {t("seeResult")}
        </button>
      </div>
      <section
        ref={results}
        tabIndex={-1}
        className="stack results"
        aria-label={t("results")}
        aria-busy={isStale}
      >
        <Suggested />
        <Assumed />
        {shown && <SampleOrigins asked={asked.current.list} outcomes={shown.outcomes} />}
        {shown && leftOut.length > 0 && (
          <Notice tone="info">{t("leftOut", { names: titles(leftOut) })}</Notice>
        )}
        {shown ? (
          <Results key={opening} graph={graph} {...shown} isStale={isStale} />
        ) : unread.length > 0 ? (
          <div className="card stack tight">
            <h2>{t("unreadTitle")}</h2>
            <p className="soft">{t("unread", { names: titles(unread) })}</p>
          </div>
        ) : (
          <Unfinished {...done} sample={sample} />
        )}
      </section>
    </div>
  );
}
