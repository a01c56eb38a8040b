import type { ReactElement } from "react";
import { IconButton } from "../parts/controls/fields.js";
import { draftHistory, redo, TEXT_FIELD, undo } from "../state/draft.js";
import { route } from "../state/route.js";
import { useStore } from "../state/store.js";
import { t } from "./messages.js";

/** Elsewhere the draft is out of sight, and the keys would change it unseen. */
const SCREENS = ["edit", "review"];

/** A field that writes to the draft as it is typed in has no history of its own. Any other keeps the browser's. */
function isForDraft(target: Element): boolean {
  if (!SCREENS.includes(route.get()[0] ?? "") || target.closest("dialog, .sheet input"))
    return false;
  return !target.closest(TEXT_FIELD) || route.get()[0] === "edit";
}

addEventListener("keydown", (event) => {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
  if (!isForDraft(event.target as Element)) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) redo();
  else undo();
});

/** Steps back and forth through the changes to the draft. Nothing is shown until there is one. */
export function UndoRedo(): ReactElement | null {
  const { past, future } = useStore(draftHistory.steps);
  return past.length + future.length === 0 ? null : (
    <span className="row close">
      <IconButton label={t("undo")} disabled={past.length === 0} onClick={undo}>
        ↶
      </IconButton>
      <IconButton label={t("redo")} disabled={future.length === 0} onClick={redo}>
        ↷
      </IconButton>
    </span>
  );
}
