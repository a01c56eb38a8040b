import type { Submission } from "@vigencia/server";
import { type ReactElement, useEffect } from "react";
import { useTask } from "../parts/browser/hooks.js";
import { Diagnostics } from "../parts/notices/notices.js";
import { linkTo } from "../state/route.js";
import { useStore } from "../state/store.js";
import { EntryView } from "./entry.js";
import { t } from "./messages.js";
import { closeSubmission, listSubmissions, submissions } from "./submissions.js";

function Group({ title, of }: { title: string; of: readonly Submission[] }): ReactElement {
  return (
    <>
      <h2>{title}</h2>
      {of.length === 0 && <p className="card soft">{t("none")}</p>}
      {of.map(({ id, sent, decision }) => (
        <section key={id} className="card stack tight">
          <h3 className="remark">
            <a href={linkTo("review", id)}>{sent.why}</a>
          </h3>
          <EntryView entry={sent} bare />
          {decision && <EntryView entry={decision} bare />}
        </section>
      ))}
    </>
  );
}

export function DraftList(): ReactElement {
  const all = useStore(submissions);
  const loading = useTask();
  useEffect(() => loading.run(() => Promise.all([closeSubmission(), listSubmissions()])), []);
  return (
    <>
      <h1>{t("drafts")}</h1>
      <Diagnostics of={loading.errors} />
      {all && <Group title={t("waiting")} of={all.filter(({ decision }) => !decision)} />}
      {all && <Group title={t("decided")} of={all.filter(({ decision }) => decision)} />}
    </>
  );
}
