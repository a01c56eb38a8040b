import type { History } from "@vigencia/server";
import { type ReactElement, useEffect, useState } from "react";
import { useTask } from "../parts/browser/hooks.js";
import { Diagnostics, Notice } from "../parts/notices/notices.js";
import { get } from "../state/api.js";
import { workspace } from "../state/draft.js";
import { useGraph } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { EntryView } from "./entry.js";
import { t } from "./messages.js";
import "./review.css";

/** The journal's entries for the files that define a name, the latest first. */
export function JournalOf({ name }: { name: string }): ReactElement | null {
  const [history, setHistory] = useState<History>({ entries: [], departing: [] });
  const loading = useTask();
  const opened = useStore(workspace);
  useEffect(() => loading.run(async () => setHistory(await get<History>("journal"))), [opened]);
  const defining = useGraph().documents.filter(({ definitions }) =>
    definitions.some((each) => each.name === name),
  );
  const files = new Set(defining.map(({ at }) => at.source.name));
  const entries = history.entries.filter((entry) =>
    entry.files.some((file) => files.has(file.name)),
  );
  const departs = history.departing.some((file) => files.has(file));
  if (entries.length === 0 && !departs && loading.errors.length === 0) return null;
  return (
    <section className="card stack tight">
      <h2>{t("journal")}</h2>
      <p className="hint">{t("journalHint")}</p>
      <Diagnostics of={loading.errors} />
      {departs && <Notice tone="caution">{t("departs")}</Notice>}
      <ul className="plain spaced">
        {entries.reverse().map((entry, index) => (
          <li key={index}>
            <EntryView entry={entry} />
          </li>
        ))}
      </ul>
    </section>
  );
}
