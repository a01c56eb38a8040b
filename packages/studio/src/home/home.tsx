import { type Graph, parseDay } from "@vigencia/dsl";
import { type ReactElement, type ReactNode, useMemo, useState } from "react";
import { sampleOf } from "../calculate/cases.js";
import { useTask } from "../parts/browser/hooks.js";
import { today } from "../parts/browser/today.js";
import { Diagnostics } from "../parts/notices/notices.js";
import { replaceCalculation } from "../state/calculation.js";
import { workspace } from "../state/draft.js";
import { goTo, linkTo } from "../state/route.js";
import { rules } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { voiceOf } from "../state/voice.js";
import "./home.css";
import { t } from "./messages.js";
import { Rulebooks } from "./rulebooks.js";
import { simpleRate } from "./simple-rate.js";

/** A bill, a sheet and a pencil. */
const DRAWINGS = {
  calculate: "M6 3h12v18l-3-2-3 2-3-2-3 2zM9 8h6M9 12h6",
  recalculate: "M3 5h18v14H3zM3 10h18M9 5v14M12.5 14.5l2 2 3.5-3.5",
  rules: "M4 20l1-5L16 4l4 4L9 19zM14 6l4 4M13 20h7",
} as const;

function Job({
  screen,
  children,
}: {
  screen: keyof typeof DRAWINGS;
  children: ReactNode;
}): ReactElement {
  return (
    <li className="card job">
      <svg viewBox="0 0 24 24" aria-hidden>
        <path d={DRAWINGS[screen]} />
      </svg>
      <h2>
        <a href={linkTo(screen)}>{t(screen)}</a>
      </h2>
      <p className="soft">{t(`${screen}.about`)}</p>
      {children}
    </li>
  );
}

function SampleBill({ graph }: { graph: Graph }): ReactElement {
  const task = useTask();
  const [lacking, setLacking] = useState(workspace.get()!.cases.length === 0);
  const open = async (): Promise<void> => {
    const { id } = workspace.get()!;
    const sample = await sampleOf(graph);
    // She may have opened another rulebook meanwhile.
    if (id !== workspace.get()!.id) return;
    if (!sample) return setLacking(true);
    replaceCalculation({ tree: sample.tree, source: sample.path });
    goTo("calculate");
  };
  if (lacking)
    return (
      <p className="small" role="status">
        {t("noSample")}
      </p>
    );
  return (
    <>
      <button type="button" aria-busy={task.busy} onClick={() => task.run(open)}>
        {t("calculate.example")}
      </button>
      <Diagnostics of={task.errors} />
    </>
  );
}

function Jobs({ graph }: { graph: Graph }): ReactElement {
  const rate = useMemo(() => simpleRate(graph, parseDay(today())!), [graph]);
  const { cases } = useStore(workspace)!;
  return (
    <ul className="plain jobs">
      <Job screen="calculate">
        <SampleBill graph={graph} />
      </Job>
      <Job screen="recalculate">
        {cases.length > 0 && (
          <a className="button" href={linkTo("recalculate", "example")}>
            {t("recalculate.example")}
          </a>
        )}
      </Job>
      <Job screen="rules">
        {rate && (
          <a
            className="button"
            href={linkTo("rules", rate.name)}
            title={voiceOf(graph).title(rate.name)}
          >
            {t("rules.example")}
          </a>
        )}
      </Job>
    </ul>
  );
}

/** The first screen. It is shown even if the rules do not load, so that another rulebook can be opened. */
export function Home(): ReactElement {
  const { graph } = useStore(rules);
  return (
    <div className="home">
      <div>
        <h1>{t("title")}</h1>
        <p className="soft">{t("lead")}</p>
      </div>
      {graph && <Jobs graph={graph} />}
      <Rulebooks />
    </div>
  );
}
