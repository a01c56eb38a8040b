import type { Submission } from "@vigencia/server";
import { type ReactElement, useEffect } from "react";
import { user } from "../access/session.js";
import { Notice } from "../parts/notices/notices.js";
import { draft, workspace } from "../state/draft.js";
import { linkTo, route } from "../state/route.js";
import { recall, remember } from "../state/storage.js";
import { Store, useStore } from "../state/store.js";
import { t } from "./messages.js";
import "./review.css";
import { listSubmissions, submissions } from "./submissions.js";

/** Milliseconds between two readings of the list. */
const PAUSE = 15_000;

/** The returned drafts that their author has put aside, in this browser. */
const dismissed = new Store(recall<readonly string[]>("dismissed") ?? []);
dismissed.watch(() => remember("dismissed", dismissed.get()));

/** The return that a draft answers. She may have withdrawn it and taken it up again since. */
function returnBefore(id: string | undefined, all: readonly Submission[]): Submission | undefined {
  let wanted = id;
  // The list has the latest first, and a draft follows an earlier one.
  for (const each of all) {
    if (each.id !== wanted) continue;
    if (each.decision?.action === "returned") return each;
    wanted = each.sent.follows;
  }
  return undefined;
}

function Comment({ of: { decision }, lead }: { of: Submission; lead: string }): ReactElement {
  return (
    <p className="remark">
      {lead} <b>{decision?.comment}</b>
    </p>
  );
}

/** The comment with which an earlier form of a draft was returned. */
export function ReturnedBefore({ follows }: { follows?: string }): ReactElement | null {
  const returned = returnBefore(follows, useStore(submissions) ?? []);
  if (!returned?.decision) return null;
  return (
    <Notice tone="caution">
      <Comment of={returned} lead={t("returnedBefore", { who: returned.decision.who })} />
    </Notice>
  );
}

/** Tells an author of each draft that has come back, until she takes it up or puts it aside. */
export function ReturnedDrafts(): ReactElement {
  const all = useStore(submissions) ?? [];
  const files = useStore(draft);
  const aside = useStore(dismissed);
  const [screen, shown] = useStore(route);
  const submits = (useStore(user)?.role ?? "reader") !== "reader";
  const rulebook = useStore(workspace)?.name;
  useEffect(() => {
    if (!submits) return undefined;
    // The list of drafts tells of its own faults, and the next reading tries again.
    const read = (): void => void (document.hidden || listSubmissions().catch(() => undefined));
    read();
    const timer = setInterval(read, PAUSE);
    addEventListener("focus", read);
    return () => {
      clearInterval(timer);
      removeEventListener("focus", read);
    };
  }, [submits, rulebook]);
  const mending = [...new Set(files.flatMap(({ follows }) => follows ?? []))];
  const settled = [...aside, ...mending, ...all.map(({ sent }) => sent.follows), shown];
  const waiting = all.filter(
    ({ id, own, decision }) => own && decision?.action === "returned" && !settled.includes(id),
  );
  const isOnDraft = screen === "edit" || (screen === "review" && !shown);
  return (
    <>
      {isOnDraft && mending.map((id) => <ReturnedBefore key={id} follows={id} />)}
      {waiting.map((each) => (
        <Notice key={each.id} tone="caution">
          <Comment
            of={each}
            lead={t("cameBack", { who: each.decision?.who ?? "", why: each.sent.why })}
          />
          <p className="row close">
            <a href={linkTo("review", each.id)}>{t("openReturned")}</a>
            <button
              type="button"
              className="quiet"
              onClick={() => dismissed.set([...aside, each.id])}
            >
              {t("putAside")}
            </button>
          </p>
        </Notice>
      ))}
    </>
  );
}
