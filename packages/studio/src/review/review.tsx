import type { Diagnostic } from "@vigencia/dsl";
import type { Impact } from "@vigencia/server";
import { type ReactElement, useEffect, useState } from "react";
import { FaultList } from "../edit/fault-list.js";
import { faultsOf } from "../edit/faults.js";
import { Dialog } from "../parts/controls/dialog.js";
import { useTask } from "../parts/browser/hooks.js";
import { t as common } from "../parts/messages.js";
import { Diagnostics, Notice, worded } from "../parts/notices/notices.js";
import { diagnosticsOf, post } from "../state/api.js";
import { changesOf, draft, type DraftFile, workspace } from "../state/draft.js";
import { language } from "../state/language.js";
import { linkTo } from "../state/route.js";
import { rules } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { Difference, isStale } from "./difference.js";
import { Examples, isBroken } from "./examples.js";
import { FirstDay } from "./first-day.js";
import { t } from "./messages.js";
import "./review.css";
import { justSaved, rereadWorkspace, saveDraft } from "./saving.js";

/** The server's run of every example under a draft. Undefined until it has answered for this very draft. */
function useImpact(
  files: readonly DraftFile[],
  wanted: boolean,
  tries: number,
): { impact?: Impact; errors?: readonly Diagnostic[] } | undefined {
  const [answer, setAnswer] = useState<ReturnType<typeof useImpact>>();
  useEffect(() => {
    let current = true;
    setAnswer(undefined);
    if (wanted)
      void post<Impact>("impact", { changes: changesOf(files) })
        .then(
          (impact) => ({ impact }),
          (error: unknown) => ({ errors: diagnosticsOf(error) }),
        )
        .then((answered) => current && setAnswer(answered));
    return () => void (current = false);
  }, [files, wanted, tries, language.get()]);
  return answer;
}

function NothingToSave(): ReactElement {
  const saved = useStore(justSaved);
  return (
    <>
      <h1>{t("title")}</h1>
      {saved.length > 0 && (
        <Notice tone="good">
          {t("saved", { files: saved.join(", "), folder: workspace.get()!.folder })}
        </Notice>
      )}
      <p className="card soft">
        {t("nothing")} <a href={linkTo("edit")}>{t("changeSomething")}</a>
      </p>
    </>
  );
}

export function Review(): ReactElement {
  const [files, { bundled, readOnly, copyTo }, { checked, problems, saved, graph, applied }] = [
    useStore(draft),
    useStore(workspace)!,
    useStore(rules),
  ];
  const [[asking, setAsking], saving] = [useState(false), useTask()];
  const [tries, setTries] = useState(0);
  const sound =
    files.length > 0 && checked === files && problems.length === 0 && !files.some(isStale);
  const answer = useImpact(files, sound, tries);
  useEffect(() => saving.run(rereadWorkspace), [tries]);
  if (files.length === 0) return <NothingToSave />;
  const broken = answer?.impact?.examples.filter(isBroken).length ?? 0;
  const save = (): void => (setAsking(false), saving.run(saveDraft));
  const warnings = worded(graph?.warnings ?? []).filter(({ file }) =>
    applied.some(({ name }) => name === file),
  );
  return (
    <>
      <div className="row">
        <div className="grow">
          <h1>{t("title")}</h1>
          <p className="soft">
            {t(readOnly ? "readOnly" : problems.length > 0 ? "mendFirst" : "lead")}
          </p>
        </div>
        <button
          type="button"
          className="primary"
          disabled={!sound || !answer || readOnly || saving.busy}
          onClick={() => (bundled || broken > 0 || answer?.errors ? setAsking(true) : save())}
        >
          {t("save")}
        </button>
      </div>
      <Diagnostics of={saving.errors} />
      <FaultList faults={faultsOf(problems)} />
      <Diagnostics tone="caution" of={warnings} />
      {sound && (
        <>
          <h2>{t("impact")}</h2>
          {saved && <FirstDay before={saved} after={graph!} files={applied} />}
          <section className="card stack tight">
            <h3>{t("examples")}</h3>
            {answer ? (
              answer.impact ? (
                <Examples impact={answer.impact} />
              ) : (
                <>
                  <Diagnostics of={answer.errors!} />
                  <div>
                    <button type="button" onClick={() => setTries(tries + 1)}>
                      {common("retry")}
                    </button>
                  </div>
                </>
              )
            ) : (
              <p className="soft" role="status">
                {t("running")}
              </p>
            )}
          </section>
        </>
      )}
      <h2>{t("changes")}</h2>
      {files.map((file) => (
        <Difference key={file.name} file={file} />
      ))}
      {asking && (
        <Dialog
          title={t("save")}
          action={t(bundled ? "extendAndSave" : "saveAnyway")}
          onSubmit={save}
          onClose={() => setAsking(false)}
        >
          {bundled && <p>{t("extendLead", { folder: copyTo })}</p>}
          {answer?.errors && <Notice tone="caution">{t("untried")}</Notice>}
          {broken > 0 && <Notice tone="caution">{t("breaks", { count: broken })}</Notice>}
        </Dialog>
      )}
    </>
  );
}
