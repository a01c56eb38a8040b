import { type ReactElement, useEffect } from "react";
import { useTask } from "../parts/browser/hooks.js";
import { Diagnostics, Notice } from "../parts/notices/notices.js";
import { workspace } from "../state/draft.js";
import { openRulebook, rulebookInAddress, switchRulebook } from "../state/rulebook.js";
import { useStore } from "../state/store.js";
import { t } from "./messages.js";

/** Opens the rulebook that the address names, and says if it is not the one with the user's changes. */
export function Opening(): ReactElement {
  const opened = useStore(workspace);
  const loading = useTask();
  useEffect(() => {
    const follow = (): void => {
      const name = rulebookInAddress();
      if (!workspace.get() || name !== workspace.get()?.name) loading.run(() => openRulebook(name));
    };
    follow();
    addEventListener("popstate", follow);
    return () => removeEventListener("popstate", follow);
  }, []);
  const changedIn = opened?.changedIn;
  return (
    <>
      <Diagnostics of={loading.errors} />
      {loading.errors.length > 0 && rulebookInAddress() !== undefined && (
        <p>
          <a href={location.pathname}>{t("openUsual")}</a>
        </p>
      )}
      {changedIn !== undefined && (
        <Notice tone="info">
          {t("original")}{" "}
          <button type="button" onClick={() => loading.run(() => switchRulebook(changedIn))}>
            {t("openChanged")}
          </button>
        </Notice>
      )}
    </>
  );
}
