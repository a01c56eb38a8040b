import type { Workspace } from "@vigencia/server";
import type { ReactElement } from "react";
import { useTask } from "../parts/browser/hooks.js";
import { Chip, Diagnostics } from "../parts/notices/notices.js";
import { post } from "../state/api.js";
import { draft, draftIsKept, openWorkspace, workspace } from "../state/draft.js";
import { say } from "../state/language.js";
import { linkTo } from "../state/route.js";
import { rules } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { t } from "./messages.js";

/** The rulebook that is open, and the others that the server offers. */
export function Rulebooks(): ReactElement {
  const { rulebooks, folder } = useStore(workspace)!;
  const { graph } = useStore(rules);
  const hasDraft = useStore(draft).length > 0;
  // A draft waits for its rulebook in the browser's storage. Without that, to leave would lose it.
  const isTied = !useStore(draftIsKept) && hasDraft;
  const opening = useTask();
  const open = async (name: string): Promise<void> =>
    openWorkspace(await post<Workspace>("open", { name }));
  const isShared = (title: string): boolean =>
    rulebooks.filter((each) => say(each.title) === title).length > 1;
  const resolutions = new Set(graph?.documents.filter(({ base }) => !base).map(({ id }) => id));
  return (
    <section className="stack tight" aria-busy={opening.busy}>
      <h2>{t("rulebook")}</h2>
      {rulebooks.length > 1 ? (
        <div className="rulebooks">
          {rulebooks.map(({ name, title }) => (
            <button
              key={name}
              type="button"
              aria-pressed={name === folder}
              disabled={isTied && name !== folder}
              onClick={() => name !== folder && opening.run(() => open(name))}
            >
              {say(title)} {isShared(say(title)) && <span className="soft">({name}) </span>}
              {name === folder && <Chip tone="info">{t("open")}</Chip>}
            </button>
          ))}
        </div>
      ) : (
        <p>{say(graph?.title) || folder}</p>
      )}
      {hasDraft && rulebooks.length > 1 && <p>{t(isTied ? "saveFirst" : "draftStays")}</p>}
      <Diagnostics of={opening.errors} />
      {graph && (
        <p className="small soft">
          {t("contents", { documents: resolutions.size, names: graph.names.size })} ·{" "}
          <a href={linkTo("timeline")}>{t("timeline")}</a>
        </p>
      )}
      {graph && (
        <p className="small soft">
          {say(graph.documents.find(({ base, depth }) => base && depth === 0)?.note)}
        </p>
      )}
    </section>
  );
}
