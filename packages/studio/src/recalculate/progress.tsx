import type { BatchRequest } from "@vigencia/server";
import { type ReactElement, useEffect, useMemo, useRef } from "react";
import { AssumeButton } from "../calculate/assumptions.js";
import { useTask } from "../parts/browser/hooks.js";
import { Diagnostics, Notice, placeInFile } from "../parts/notices/notices.js";
import { workspace } from "../state/draft.js";
import { useStore } from "../state/store.js";
import { figure } from "./figure.js";
import { changesSince, stopJob, useJob } from "./job.js";
import { t } from "./messages.js";
import { BatchOutcome } from "./outcome.js";
import type { Run } from "./session.js";

interface Props {
  /** The file's. */
  name: string;
  path: string;
  run: Run;
  /** What the page would ask now, and whether it can. */
  now: BatchRequest | undefined;
  isReady: boolean;
  onRun: () => void;
}

/** A file's last batch: its progress, and then how it ended. */
export function JobCard({ name, path, run, now, isReady, onRun }: Props): ReactElement {
  const { value: job, errors, isCurrent, isUnreachable } = useJob(path, run);
  const stopping = useTask();
  const version = useStore(workspace)?.version;
  const result = job?.state === "done" ? job : undefined;
  const changed = useMemo(() => (result ? changesSince(result, now) : []), [result, now, version]);
  const running = job?.state === "running" ? job : undefined;
  const isRunning = running !== undefined || !isCurrent;
  const card = useRef<HTMLElement>(null);
  useEffect(() => {
    card.current?.scrollIntoView({ block: isRunning ? "nearest" : "start" });
  }, [isRunning]);
  const again = (
    <p>
      <button type="button" disabled={!isReady} onClick={onRun}>
        {t("runAgain")}
      </button>
    </p>
  );
  return (
    <section className="card stack tight" ref={card}>
      <h2>{t("step.result")}</h2>
      {isUnreachable && <Notice tone="caution">{t("unreachable")}</Notice>}
      {changed.length > 0 && (
        <Notice tone="caution">
          <p>
            {changed.map((what) => t(`stale.${what}`)).join(" ")} {t("stale")}
          </p>
          {again}
        </Notice>
      )}
      {isRunning && (
        <div className="row fill">
          <progress aria-label={t("progress")} value={running?.done} />
          <span>{running && t("rowsDone", { count: figure(running.rows) })}</span>
          <button type="button" onClick={() => stopping.run(() => stopJob(path, run))}>
            {t("stop")}
          </button>
        </div>
      )}
      <Diagnostics of={[...errors, ...stopping.errors]} more={placeInFile} />
      {errors.length > 0 && again}
      {job?.state === "failed" && (
        <Diagnostics
          of={job.errors}
          more={(each) => (
            <>
              {placeInFile(each)}
              <AssumeButton of={each} then={onRun} />
            </>
          )}
        />
      )}
      {result && (
        <BatchOutcome name={name} result={result} isStale={changed.length > 0} onRun={onRun} />
      )}
    </section>
  );
}
