import { type Document, formatDay, parseDay, RULEBOOK_FILE } from "@vigencia/dsl";
import { formatVersion } from "@vigencia/runtime";
import { type ReactElement, useState } from "react";
import { Dialog } from "../parts/controls/dialog.js";
import { DateInput } from "../parts/controls/fields.js";
import { today } from "../parts/browser/today.js";
import { draft, freeName, isExtended, nameUnderDraft, textOf, writeDraft } from "../state/draft.js";
import { goTo } from "../state/route.js";
import { rules } from "../state/rules.js";
import { currentVoice } from "../state/voice.js";
import { dayFaults } from "./day-faults.js";
import { t } from "./messages.js";
import { correctionOf, withRedefined } from "./resolutions.js";

interface Corrected {
  readonly document: Document;
  readonly name?: string;
}

function pathOf({ document, name }: Corrected): string[] {
  const body = document.definitions.find((each) => each.name === name)?.body;
  return body ? [body.kind === "input" ? "inputs" : "rules", name!] : [];
}

/** An extended `rulebook.yaml` has no versions, so its definition is written again in the rulebook's own, which ranks above it. */
function RedefineButton({ document, name }: Corrected): ReactElement | null {
  const [asking, setAsking] = useState(false);
  const definition = document.definitions.find((each) => each.name === name);
  if (!definition) return null;
  const start = (): void => {
    const yields = (rules.get().latest?.documents ?? []).some(
      ({ base, definitions }) => !base && definitions.some((each) => each.name === name),
    );
    writeDraft(RULEBOOK_FILE, withRedefined(textOf(RULEBOOK_FILE)!, definition, yields));
    goTo("edit", RULEBOOK_FILE, ...pathOf({ document, name }));
  };
  return (
    <>
      <button type="button" className="edits" onClick={() => setAsking(true)}>
        {t("correct")}
      </button>
      {asking && (
        <Dialog
          title={t("correctTitle", { id: currentVoice().title(definition.name) })}
          action={t("startDraft")}
          onSubmit={start}
          onClose={() => setAsking(false)}
        >
          <p className="soft">{t("redefineLead")}</p>
        </Dialog>
      )}
    </>
  );
}

/** Opens a resolution's next version. The rulebook's own file and a drafted one have no history to keep, and open as they are. */
export function CorrectButton({ document, name }: Corrected): ReactElement {
  const [published, setPublished] = useState<string>();
  const file = nameUnderDraft(document.at.source);
  if (document.base && isExtended(file)) return <RedefineButton document={document} name={name} />;
  const path = pathOf({ document, name });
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
        className="edits"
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
          {parseDay(published) === document.published && (
            <p className="soft">{t("correctSameDay", { version: formatVersion(document) })}</p>
          )}
          {isExtended(file) && <p className="soft">{t("correctExtended")}</p>}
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
