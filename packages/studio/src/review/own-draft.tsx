import { type ReactElement, useEffect, useState } from "react";
import { user } from "../access/session.js";
import { useTask } from "../parts/browser/hooks.js";
import { Dialog } from "../parts/controls/dialog.js";
import { Input } from "../parts/controls/fields.js";
import { Diagnostics, Notice } from "../parts/notices/notices.js";
import { draft, type DraftFile, workspace } from "../state/draft.js";
import { isStale } from "../state/premises.js";
import { linkTo } from "../state/route.js";
import { justSaved, rereadWorkspace } from "../state/rulebook.js";
import { rules } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { Assessment, Cautions, needsCaution, useImpact } from "./assessment.js";
import { MovedLaw } from "./carry/moved-law.js";
import { Difference } from "./difference.js";
import { ExamplesLink } from "./examples/list.js";
import { Corrections } from "./file-values.js";
import { t } from "./messages.js";
import { saveDraft } from "./saving.js";
import { submitDraft, typedReason } from "./submissions.js";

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
      <ExamplesLink />
    </>
  );
}

/** The user's draft, to be saved or, where people sign in, submitted. */
export function OwnDraft(): ReactElement {
  const files = useStore(draft);
  const { bundled, readOnly, copyTo } = useStore(workspace)!;
  const { checked, isSound } = useStore(rules);
  const reason = useStore(typedReason);
  const submits = useStore(user) !== undefined;
  const saving = useTask();
  const [sent, setSent] = useState<readonly DraftFile[]>();
  const [asking, setAsking] = useState(false);
  const [tries, setTries] = useState(0);
  const stale = files.some(isStale);
  const sound = files.length > 0 && checked === files && isSound && !stale;
  const answer = useImpact(files, sound, tries);
  useEffect(() => saving.run(rereadWorkspace), [tries]);
  if (files.length === 0) return <NothingToSave />;
  const finish = (): void => {
    setAsking(false);
    setSent(files);
    saving.run(async () => {
      await (submits ? submitDraft(reason) : saveDraft(reason));
      typedReason.set("");
    });
  };
  // A conflict is that of the draft which was sent, and not of the same one carried over.
  const errors = saving.errors.filter(({ code }) => code !== "conflict" || sent === files);
  const asksFirst = !submits && (bundled || needsCaution(answer));
  return (
    <>
      <div>
        <h1>{t(submits ? "submitTitle" : "title")}</h1>
        {!stale && (
          <p className="soft">
            {t(readOnly ? "readOnly" : !isSound ? "mendFirst" : submits ? "submitLead" : "lead")}
          </p>
        )}
      </div>
      <MovedLaw files={files} />
      <div className="row deciding">
        <Input
          label={t(submits ? "reason" : "optionalReason")}
          value={reason}
          onChange={typedReason.set}
          maxLength={4000}
          required={submits}
          disabled={readOnly}
          spellCheck
        />
        <button
          type="button"
          className="primary"
          disabled={
            !sound || !answer || readOnly || saving.busy || (submits && reason.trim() === "")
          }
          onClick={() => (asksFirst ? setAsking(true) : finish())}
        >
          {t(submits ? "submit" : "save")}
        </button>
      </div>
      {!stale && <Diagnostics of={errors} />}
      {submits && <Cautions answer={answer} />}
      {!stale && <Corrections files={files} />}
      {!stale && <Assessment sound={sound} answer={answer} onRetry={() => setTries(tries + 1)} />}
      <h2>{t("changes")}</h2>
      {files.map((file) => (
        <Difference key={file.name} file={file} />
      ))}
      {asking && (
        <Dialog
          title={t("save")}
          action={t(bundled ? "extendAndSave" : "saveAnyway")}
          onSubmit={finish}
          onClose={() => setAsking(false)}
        >
          {bundled && <p>{t("extendLead", { folder: copyTo })}</p>}
          <Cautions answer={answer} />
        </Dialog>
      )}
    </>
  );
}
