import { type Document, formatDay, parseDay } from "@vigencia/dsl";
import { type ReactElement, useState } from "react";
import { Dialog } from "../parts/controls/dialog.js";
import { DateInput } from "../parts/controls/fields.js";
import { today } from "../parts/browser/today.js";
import { draft, freeName, writeDraft } from "../state/draft.js";
import { goTo } from "../state/route.js";
import { dayFaults } from "./day-faults.js";
import { t } from "./messages.js";
import { correctionOf } from "./resolutions.js";

/** Opens a resolution's next version. The rulebook's own file and a drafted one have no history to keep, and open as they are. */
export function CorrectButton({
  document,
  name,
}: {
  document: Document;
  name?: string;
}): ReactElement {
  const [published, setPublished] = useState<string>();
  const file = document.at.source.name;
  const body = document.definitions.find((each) => each.name === name)?.body;
  const path = body ? [body.kind === "input" ? "inputs" : "rules", name!] : [];
  const open = document.base
    ? file
    : draft.get().find((each) => each.name === file || each.corrects === file)?.name;
  const early = (parseDay(published ?? "") ?? Infinity) < document.published;
  const start = (): void => {
    const next = freeName(`${document.id} v${document.version + 1}`);
    writeDraft(next, correctionOf(document, published!), file);
    goTo("edit", next, ...path);
  };
  return (
    <>
      <button
        type="button"
        onClick={() => (open ? goTo("edit", open, ...path) : setPublished(today()))}
      >
        {t(open ? "edit" : "correct")}
      </button>
      {published !== undefined && (
        <Dialog
          title={t("correctTitle", { id: document.id })}
          action={t("startDraft")}
          ready={parseDay(published) !== undefined && !early}
          onSubmit={start}
          onClose={() => setPublished(undefined)}
        >
          <p className="soft">{t("correctLead", { version: document.version + 1 })}</p>
          <DateInput
            label={t("correctedOn")}
            value={published}
            onChange={setPublished}
            faults={
              early ? [t("tooEarly", { day: formatDay(document.published) })] : dayFaults(published)
            }
          />
        </Dialog>
      )}
    </>
  );
}
