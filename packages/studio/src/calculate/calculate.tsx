import { type Graph, type Mapping, VigenciaError } from "@vigencia/dsl";
import { type Asked, type Attempt, attemptCase, bindCase } from "@vigencia/runtime";
import { type ReactElement, useMemo, useRef } from "react";
import { useSettled } from "../parts/browser/hooks.js";
import { Diagnostics, placeInFile, worded } from "../parts/notices/notices.js";
import { calculation } from "../state/calculation.js";
import { useGraph } from "../state/rules.js";
import { useStore } from "../state/store.js";
import "./calculate.css";
import { CasePicker } from "./case-picker.js";
import { Dates, Inputs } from "./form.js";
import { t } from "./messages.js";
import { Results } from "./results.js";
import { Wanted } from "./wanted.js";

function attempt(graph: Graph, tree: Mapping): Attempt {
  try {
    return attemptCase(bindCase(graph, tree));
  } catch (error) {
    if (!(error instanceof VigenciaError)) throw error;
    return { problems: error.problems, asked: [] };
  }
}

function Unfinished({ problems }: Attempt): ReactElement {
  const undated = problems.some(({ code }) => code === "missing-key");
  const lacking = problems.every(({ code }) => code === "missing-input");
  return (
    <div className="card stack tight">
      <h2>{t(undated || lacking ? "incomplete" : "cannot")}</h2>
      {undated ? (
        <p className="soft">{t("begin")}</p>
      ) : (
        <>
          {lacking && <p className="soft">{t("lacking")}</p>}
          <Diagnostics
            tone={lacking ? "info" : "fault"}
            of={worded(problems)}
            more={lacking ? undefined : placeInFile}
          />
        </>
      )}
    </div>
  );
}

export function Calculate(): ReactElement {
  const [graph, current] = [useGraph(), useStore(calculation)];
  const { tree, opening } = useSettled(current);
  const done = useMemo(() => attempt(graph, tree), [graph, tree]);
  // A half-typed value stops the run before it asks for anything. The form keeps its fields meanwhile.
  const asked = useRef<{ opening: number; list: readonly Asked[] }>(undefined);
  if (done.asked.length > 0 || done.outcomes || asked.current?.opening !== opening)
    asked.current = { opening, list: done.asked };
  return (
    <div className="split wide-side">
      <div className="stack questions">
        <div className="card stack tight">
          <h1>{t("title")}</h1>
          <CasePicker />
          <Dates />
        </div>
        <section className="card stack tight">
          <h2>{t("inputs")}</h2>
          <Inputs key={current.opening} attempt={done} asked={asked.current.list} />
        </section>
        <div className="card">
          <Wanted />
        </div>
      </div>
      <section className="stack" aria-label={t("results")} aria-busy={tree !== current.tree}>
        {done.outcomes ? (
          <Results key={opening} graph={graph} tree={tree} outcomes={done.outcomes} />
        ) : (
          <Unfinished {...done} />
        )}
      </section>
    </div>
  );
}
