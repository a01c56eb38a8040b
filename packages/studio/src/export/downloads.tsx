import type { Change, DocumentRequest } from "@vigencia/server";
import type { ReactElement } from "react";
import { download } from "../parts/browser/download.js";
import { useTask } from "../parts/browser/hooks.js";
import { today } from "../parts/browser/today.js";
import { Diagnostics } from "../parts/notices/notices.js";
import { submitted } from "../recalculate/subject.js";
import { request } from "../state/api.js";
import { changesOf, draft, isCaseFile } from "../state/draft.js";
import { linkTo } from "../state/route.js";
import { rules } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { t } from "./messages.js";
import { marked } from "./names.js";

/** The documents of a draft: of `changes`, or else of the page's own. It shows nothing if no rule changes. */
export function DraftDownloads({ changes }: { changes?: readonly Change[] }): ReactElement | null {
  const own = useStore(draft);
  const { problems } = useStore(rules);
  const making = useTask();
  const sent = changesOf((changes ?? own).filter((file) => !isCaseFile(file)));
  if (sent.length === 0) return null;
  const save = async (kind: DocumentRequest["kind"]): Promise<void> => {
    const asked: DocumentRequest = { changes: sent, kind, today: today() };
    const answer = await request("POST", "uploads/document", asked);
    download(marked(`${t(`file.${kind}`)}.docx`, true), await answer.blob());
  };
  return (
    <>
      <div className="row" role="group" aria-label={t("documents")} aria-busy={making.busy}>
        {(["resolution", "changes"] as const).map((kind) => (
          <button
            key={kind}
            type="button"
            disabled={!changes && problems.length > 0}
            onClick={() => making.run(() => save(kind))}
          >
            {t(kind)}
          </button>
        ))}
        <a
          href={linkTo("recalculate", changes ? "submitted" : "cost")}
          onClick={() => changes && submitted.set(sent)}
        >
          {t("cost")}
        </a>
        <span className="soft" role="status">
          {making.busy && t("making")}
        </span>
      </div>
      <Diagnostics of={making.errors} />
    </>
  );
}
