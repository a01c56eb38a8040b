import type { Columns } from "@vigencia/server";
import { type ReactElement, useMemo } from "react";
import { Diagnostics, Notice, placeInFile } from "../parts/notices/notices.js";
import { calculation, openingCase } from "../state/calculation.js";
import { workspace } from "../state/draft.js";
import { language } from "../state/language.js";
import { useStore } from "../state/store.js";
import { showsNames } from "../state/voice.js";
import { answerHook } from "./answer.js";
import { saveLayout } from "./choices.js";
import { Codes } from "./codes.js";
import { ColumnMatcher } from "./columns.js";
import { startJob } from "./job.js";
import { t } from "./messages.js";
import { columnsRequest, readColumns } from "./opening.js";
import { planOf } from "./plan.js";
import { JobCard } from "./progress.js";
import { RecalledChoices, SavedChoices } from "./saved.js";
import { currentOwner, type Session } from "./session.js";
import { BatchSettings } from "./settings.js";
import type { LoadedSubject } from "./subject.js";

const useColumns = answerHook<Columns>();

interface Props {
  opened: Session;
  path: string;
  subject: LoadedSubject;
}

/** The steps that an open file has: its columns, and its result. */
export function FileSteps({ opened, path, subject }: Props): ReactElement {
  const { graph, compares } = subject;
  const { tree } = useStore(calculation);
  const version = useStore(workspace)?.version;
  const isOpeningCase = useStore(openingCase);
  const spoken = useStore(language);
  const names = useStore(showsNames);
  // A case may hold long series, which are packed only when it changes.
  const reading = useMemo(() => {
    const request = columnsRequest(tree, opened.sheet);
    return { request, key: JSON.stringify([path, version, spoken, request]) };
  }, [tree, opened.sheet, graph, version, spoken]);
  const read = useColumns({ key: reading.key, ask: () => readColumns(path, reading.request) });
  const columns = read.value;
  const plan = useMemo(
    () => columns && planOf(opened, columns, tree, subject),
    [opened, columns, tree, graph, compares, spoken, names],
  );
  const isReady = plan?.canRun === true && read.isCurrent && !isOpeningCase;
  /** It takes the calculation as it is then, since the same click may have added an assumption. */
  const start = (): void => {
    if (!columns) return;
    saveLayout(currentOwner(), opened);
    startJob(path, planOf(opened, columns, calculation.get().tree, subject).request);
  };
  const run = opened.run?.compares === compares ? opened.run : undefined;
  return (
    <>
      <Diagnostics of={read.errors} more={placeInFile} />
      {read.isUnreachable && !run && <Notice tone="caution">{t("unreachable")}</Notice>}
      {!columns && !read.isCurrent && <p role="status">{t("reading")}</p>}
      {columns && plan && (
        <section className="card stack tight">
          <h2>{t("step.columns")}</h2>
          <RecalledChoices opened={opened} />
          <Diagnostics tone="caution" of={columns.errors} more={placeInFile} />
          <ColumnMatcher opened={opened} columns={columns} plan={plan} subject={subject} />
          <Codes opened={opened} path={path} plan={plan} graph={graph} reading={reading} />
          <BatchSettings plan={plan} headings={columns.headings} subject={subject} />
          <div>
            <button type="button" className="primary" disabled={!isReady} onClick={start}>
              {t(compares ? "runCost" : "run")}
            </button>
          </div>
          <SavedChoices opened={opened} request={plan.request} />
        </section>
      )}
      {run && (read.value || read.isCurrent || read.isUnreachable) && (
        <JobCard
          key={run.job}
          {...{ path, run, isReady }}
          name={opened.name}
          now={plan?.request}
          onRun={start}
        />
      )}
    </>
  );
}
