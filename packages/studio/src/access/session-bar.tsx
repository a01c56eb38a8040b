import type { Session } from "@vigencia/server";
import { type ReactElement, useEffect } from "react";
import { Chip } from "../parts/notices/notices.js";
import { LIST, listSubmissions, submissions, underReview } from "../review/submissions.js";
import { bearToken } from "../state/api.js";
import { language } from "../state/language.js";
import { linkTo, route } from "../state/route.js";
import { useStore } from "../state/store.js";
import { t } from "./messages.js";

function signOut(): void {
  bearToken(undefined);
  history.replaceState(undefined, "", location.pathname + location.search);
  location.reload();
}

export function SessionBar({ name, role }: NonNullable<Session["user"]>): ReactElement {
  useStore(language);
  const [screen] = useStore(route);
  const reviewed = useStore(underReview);
  const count = useStore(submissions)?.filter(({ decision }) => !decision).length ?? 0;
  useEffect(() => {
    // Only the count depends on it, and the list tells of its own faults.
    if (role !== "reader") listSubmissions().catch(() => undefined);
  }, [screen]);
  return (
    <aside className="session row close small" aria-label={t("session")}>
      {reviewed ? (
        <>
          <b>{t("trying", { who: reviewed.sent.who })}</b>
          {screen !== "review" && <a href={linkTo("review", reviewed.id)}>{t("backToReview")}</a>}
          <a href={linkTo("review", LIST)}>{t("closeDraft")}</a>
        </>
      ) : (
        role !== "reader" && <a href={linkTo("review", LIST)}>{t("drafts")}</a>
      )}
      {!reviewed && count > 0 && <Chip tone="caution">{t("waiting", { count })}</Chip>}
      <span className="grow" />
      <b>{name}</b>
      <Chip>{t(role)}</Chip>
      <button type="button" className="quiet" onClick={signOut}>
        {t("signOut")}
      </button>
    </aside>
  );
}
