import { type ReactElement, useEffect } from "react";
import { Notice } from "../parts/notices/notices.js";
import { underReview } from "../review/submissions.js";
import { isBehind } from "../state/api.js";
import { say } from "../state/language.js";
import { route } from "../state/route.js";
import { changedElsewhere, checkVersion, rereadWorkspace } from "../state/rulebook.js";
import { rules } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { t } from "./messages.js";

/** Milliseconds between two questions about the version. */
const PAUSE = 5000;

/** Most screens compute in the page and send no request, so nothing else would tell them of a new law. */
function useVersionChecks(): void {
  const place = useStore(route);
  useEffect(() => {
    const check = (): void => void (document.hidden || checkVersion());
    check();
    const timer = setInterval(check, PAUSE);
    // Another tab writes to the browser's storage when it saves the draft that the two share.
    const events = ["visibilitychange", "focus", "storage"];
    for (const name of events) addEventListener(name, check);
    return () => {
      clearInterval(timer);
      for (const name of events) removeEventListener(name, check);
    };
  }, [place]);
}

// A submitted draft is not moved onto other rules under its reviewer's eyes.
// If the reading fails, the notice stays, and the next check tries again.
isBehind.watch(() => {
  if (isBehind.get() && !underReview.get()) rereadWorkspace().catch(() => undefined);
});

/** Keeps the page on the rules that the folder has, and says when they have changed. */
export function NewRules(): ReactElement | null {
  useVersionChecks();
  const changed = useStore(changedElsewhere);
  const { saved } = useStore(rules);
  if (useStore(isBehind))
    return (
      <Notice tone="caution">
        {t("behind")}{" "}
        <button type="button" onClick={() => location.reload()}>
          {t("readNew")}
        </button>
      </Notice>
    );
  if (changed.length === 0) return null;
  const titles = changed.map((name) => {
    const found = saved?.documents.find(({ at }) => at.source.name === name);
    return say(found?.title) || (found?.id ?? name);
  });
  return (
    <Notice tone="caution">
      {t("changedElsewhere", { titles: [...new Set(titles)].join("; ") })}{" "}
      <button type="button" onClick={() => changedElsewhere.set([])}>
        {t("understood")}
      </button>
    </Notice>
  );
}
