import type { ReactElement } from "react";
import { Notice } from "../parts/notices/notices.js";
import { draft, workspace } from "../state/draft.js";
import { isStale } from "../state/premises.js";
import { linkTo, route } from "../state/route.js";
import { useStore } from "../state/store.js";
import { t } from "./messages.js";
import { ReturnedDrafts } from "./returned.js";
import { underReview } from "./submissions.js";

/** What an author must know of her drafts, on whatever screen she is. */
export function DraftNotices(): ReactElement | null {
  useStore(workspace);
  const files = useStore(draft);
  const [screen] = useStore(route);
  if (useStore(underReview)) return null;
  return (
    <>
      <ReturnedDrafts />
      {screen !== "review" && files.some(isStale) && (
        <Notice tone="fault">
          {t("movedNotice")} <a href={linkTo("review")}>{t("seeMoved")}</a>
        </Notice>
      )}
    </>
  );
}
