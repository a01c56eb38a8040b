import type { Reviewed } from "@vigencia/server";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { useTask } from "../parts/browser/hooks.js";
import { ConfirmButton } from "../parts/controls/confirm.js";
import { Input } from "../parts/controls/fields.js";
import { Diagnostics, Notice } from "../parts/notices/notices.js";
import { get, post } from "../state/api.js";
import { draft } from "../state/draft.js";
import { goTo } from "../state/route.js";
import { rules } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { Assessment, Cautions, useImpact } from "./assessment.js";
import { MovedLaw } from "./carry/moved-law.js";
import { Difference } from "./difference.js";
import { EntryView } from "./entry.js";
import { Corrections } from "./file-values.js";
import { t } from "./messages.js";
import { ReturnedBefore } from "./returned.js";
import { filesOf, LIST, show, takeUp } from "./submissions.js";

function TakeUp({ reviewed }: { reviewed: Reviewed }): ReactElement {
  const clashes = useStore(draft).some(({ name }) =>
    reviewed.changes!.some((each) => each.name === name),
  );
  return clashes ? (
    <ConfirmButton
      label={t("takeUp")}
      question={t("takeUpLead")}
      onConfirm={() => takeUp(reviewed)}
    />
  ) : (
    <button type="button" className="primary" onClick={() => takeUp(reviewed)}>
      {t("takeUp")}
    </button>
  );
}

function Sheet({ reviewed, onReload }: { reviewed: Reviewed; onReload: () => void }): ReactElement {
  const { id, sent, decision, own, changes, stale, shown, workspace } = reviewed;
  const { checked, isSound } = useStore(rules);
  const files = useMemo(() => filesOf(reviewed), [reviewed]);
  const deciding = useTask();
  const [comment, setComment] = useState("");
  const [tries, setTries] = useState(0);
  // The figures on screen must be those of these very files.
  const isShown = checked === changes && !decision && !stale;
  const sound = isShown && isSound;
  const answer = useImpact(checked, sound, tries);
  const isOpen = !decision && !workspace.readOnly;
  const mustReload = deciding.errors.some(({ code }) => code === "conflict");
  const decide = (action: string, body?: object): void =>
    deciding.run(async () => {
      await post(`drafts/${id}/${action}`, body);
      if (action === "withdraw") onReload();
      else goTo("review", LIST);
    });
  return (
    <>
      <h1>{t("draftOf", { who: sent.who })}</h1>
      <section className="card stack tight">
        <EntryView entry={sent} />
        {decision && <EntryView entry={decision} bare />}
      </section>
      {!decision && <ReturnedBefore follows={sent.follows} />}
      {!changes && <Notice tone="fault">{t("altered")}</Notice>}
      {stale && !decision && <Notice tone="fault">{t(own ? "ownStale" : "othersStale")}</Notice>}
      {stale && !decision && <MovedLaw files={files} submitted />}
      <Cautions answer={answer} />
      {isOpen && own && (
        <div className="row">
          <p className="grow soft">{t("notYourOwn")}</p>
          <button type="button" disabled={deciding.busy} onClick={() => decide("withdraw")}>
            {t("withdraw")}
          </button>
        </div>
      )}
      {isOpen && !own && (
        <div className="row deciding">
          <Input
            label={t("commentLabel")}
            value={comment}
            onChange={setComment}
            maxLength={4000}
            spellCheck
          />
          <button
            type="button"
            disabled={deciding.busy || comment.trim() === ""}
            onClick={() => decide("return", { comment })}
          >
            {t("sendBack")}
          </button>
          <button
            type="button"
            className="primary"
            disabled={!sound || !answer || deciding.busy || mustReload}
            onClick={() => decide("approve", { shown, comment })}
          >
            {t("approve")}
          </button>
        </div>
      )}
      <Diagnostics of={deciding.errors} />
      {mustReload && (
        <div>
          <button type="button" onClick={onReload}>
            {t("reviewAgain")}
          </button>
        </div>
      )}
      {own && changes && decision && decision.action !== "approved" && (
        <div>
          <TakeUp reviewed={reviewed} />
        </div>
      )}
      <Corrections files={files} />
      {isShown && (
        <Assessment
          submitted={changes}
          sound={sound}
          answer={answer}
          onRetry={() => setTries(tries + 1)}
        />
      )}
      {changes && <h2>{t("changes")}</h2>}
      {changes?.map((file) => (
        <Difference key={file.name} file={file} submitted />
      ))}
    </>
  );
}

/** A submitted draft, for its approver to decide on or its author to follow. */
export function Submitted({ id }: { id: string }): ReactElement {
  const [reviewed, setReviewed] = useState<Reviewed>();
  const [loads, setLoads] = useState(0);
  const loading = useTask();
  useEffect(() => {
    let isCurrent = true;
    setReviewed(undefined);
    loading.run(async () => {
      const answer = await get<Reviewed>(`drafts/${encodeURIComponent(id)}`);
      if (!isCurrent) return;
      show(answer);
      setReviewed(answer);
    });
    return () => void (isCurrent = false);
  }, [loads]);
  if (reviewed) return <Sheet reviewed={reviewed} onReload={() => setLoads(loads + 1)} />;
  return (
    <>
      <h1>{t("drafts")}</h1>
      <Diagnostics of={loading.errors} />
    </>
  );
}
