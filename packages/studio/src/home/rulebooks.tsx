import type { ReactElement } from "react";
import { useTask } from "../parts/browser/hooks.js";
import { Chip, Diagnostics } from "../parts/notices/notices.js";
import { draft, draftIsKept, workspace } from "../state/draft.js";
import { say } from "../state/language.js";
import { linkTo } from "../state/route.js";
import { switchRulebook } from "../state/rulebook.js";
import { rules } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { t } from "./messages.js";

/** The rulebook that is open, and the others that the server offers. */
export function Rulebooks(): ReactElement {
  const { rulebooks, folder, name: current } = useStore(workspace)!;
  const { graph } = useStore(rules);
  const hasDraft = useStore(draft).length > 0;
  // A draft waits for its rulebook in the browser's storage. Without that, to leave would lose it.
  const isTied = !useStore(draftIsKept) && hasDraft;
  const opening = useTask();
  const isShared = (title: string): boolean =>
    rulebooks.filter((each) => say(each.title) === title).length > 1;
  const resolutions = new Set(graph?.documents.filter(({ base }) => !base).map(({ id }) => id));
  return (
    <section className="stack tight" aria-busy={opening.busy}>
      <h2>{t("rulebook")}</h2>
      {rulebooks.length > 1 ? (
        <div className="rulebooks">
          {rulebooks.map(({ name, title, isOriginal }) => (
            <button
              key={name}
              type="button"
              aria-pressed={name === current}
              disabled={isTied && name !== current}
              onClick={() => name !== current && opening.run(() => switchRulebook(name))}
            >
              {say(title)}{" "}
              {!isOriginal && isShared(say(title)) && <span className="soft">({name}) </span>}
              {isOriginal && <Chip>{t("original")}</Chip>}{" "}
              {name === current && <Chip tone="info">{t("open")}</Chip>}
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
