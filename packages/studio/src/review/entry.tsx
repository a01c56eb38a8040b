import type { Submission } from "@vigencia/server";
import type { ReactElement } from "react";
import { Chip, type Tone } from "../parts/notices/notices.js";
import { language } from "../state/language.js";
import { t } from "./messages.js";

type Entry = Submission["sent"];

const TONES: Readonly<Record<Entry["action"], Tone | undefined>> = {
  saved: "good",
  submitted: "caution",
  approved: "good",
  returned: "fault",
  withdrawn: undefined,
};

/** In the reader's own time zone. */
function momentOf({ when }: Entry): string {
  const locale = language.get() === "es" ? "es-CO" : "en-GB";
  return new Date(when).toLocaleString(locale, { dateStyle: "long", timeStyle: "short" });
}

function ActionChip({ action }: Pick<Entry, "action">): ReactElement {
  return <Chip tone={TONES[action]}>{t(`action.${action}`)}</Chip>;
}

/** Who did what and when, and what they said. `bare` leaves out the draft's reason, where it is already in sight. */
export function EntryView({ entry, bare }: { entry: Entry; bare?: boolean }): ReactElement {
  const { action, who, role, author, why, comment } = entry;
  return (
    <div className="entry">
      <p>
        <ActionChip action={action} /> <b>{role ? who : t("account", { who })}</b>{" "}
        <span className="soft">· {momentOf(entry)}</span>
      </p>
      {!bare && (
        <p className="remark">
          {author && <span className="soft">{t("draftOf", { who: author })}: </span>}
          {why || <span className="soft">{t("noReason")}</span>}
        </p>
      )}
      {comment && (
        <p className="remark">
          <span className="soft">{t("comment")}: </span>
          {comment}
        </p>
      )}
    </div>
  );
}
