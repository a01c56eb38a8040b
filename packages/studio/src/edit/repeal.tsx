import {
  type Candidate,
  type Document,
  Edition,
  fieldsOf,
  formatDay,
  type Name,
} from "@vigencia/dsl";
import { formatCitation } from "@vigencia/report";
import { type ReactElement, type ReactNode, useMemo, useState } from "react";
import { Dialog } from "../parts/controls/dialog.js";
import { Select } from "../parts/controls/fields.js";
import { Scope } from "../parts/law/scope.js";
import { Notice, Sentence } from "../parts/notices/notices.js";
import { messageOf } from "../parts/notices/saying.js";
import { writeDraft } from "../state/draft.js";
import { language } from "../state/language.js";
import { goTo } from "../state/route.js";
import { loadWith, rules } from "../state/rules.js";
import { draftVoice } from "../state/voice.js";
import { useDestination } from "./destination.js";
import { t } from "./messages.js";
import { displacing, laterThan, lossesOn, withEnded, withRepealed } from "./repealing.js";

interface Repealed {
  name?: Name;
  document?: Document;
}

const listed = (heading: string, items: readonly ReactNode[]): ReactNode =>
  items.length > 0 && (
    <div>
      <h3>{heading}</h3>
      <ul>
        {items.map((item, index) => (
          <li key={index}>{item}</li>
        ))}
      </ul>
    </div>
  );

function RepealDialog({
  name,
  document,
  onClose,
}: Repealed & { onClose: () => void }): ReactElement {
  const destination = useDestination(name?.name, t("repealedFrom"));
  const { day, drafted, file } = destination;
  const [revive, setRevive] = useState(false);
  const voice = draftVoice();
  const before = rules.get().latest!;
  const edition = useMemo(() => new Edition(before.documents), [before]);
  const ended = edition.documents.find(({ id }) => id === document?.id);
  const written = (): string =>
    name
      ? withRepealed(destination.text(), name.name, day!, edition)
      : withEnded(destination.text(), ended!, day!, edition, revive);
  // What is said here is read from the very rules that the repeal makes.
  const tried = useMemo(() => {
    if (day === undefined) return undefined;
    const { graph, problems } = loadWith({ name: file, text: written() });
    // A first draft makes a bundled rulebook an extended one, which must not count as a change.
    const without = loadWith({ name: file, text: destination.text() }).graph ?? before;
    return { problems, losses: graph && lossesOn(day, without, graph) };
  }, [day, drafted, revive, before]);
  const losses = tried?.losses;
  const title = (each: string): string => voice.title(each);
  const source = (each: Candidate): ReactNode => (
    <>
      {title(each.definition.name)}: {formatCitation(each, language.get())}{" "}
      <span className="small soft">
        <Scope of={each} />
      </span>
    </>
  );
  const start = (): void => {
    writeDraft(file, written());
    onClose();
    goTo("review");
  };
  return (
    <Dialog
      title={t("repealTitle", { name: name ? title(name.name) : document!.id })}
      action={t("startDraft")}
      ready={destination.ready}
      onSubmit={start}
      onClose={onClose}
    >
      <p className="soft">{t("amendLead")}</p>
      {destination.fields}
      {ended && day !== undefined && displacing(ended, day, edition).length > 0 && (
        <Select
          label={t("displacedRules")}
          value={String(revive)}
          onChange={(choice) => setRevive(choice === "true")}
          choices={[
            ["false", t("stayRepealed")],
            ["true", t("comeBack")],
          ]}
        />
      )}
      {tried && !losses && (
        <Notice tone="caution">
          {t("lossesUnknown")} <Sentence text={messageOf(tried.problems[0]!, voice)} />
        </Notice>
      )}
      {losses && day !== undefined && (
        <section className="inset stack tight losses" tabIndex={0} aria-label={t("losses")}>
          {losses.lost.length + losses.instead.length === 0 && (
            <p>{t("nothingLost", { day: formatDay(day) })}</p>
          )}
          {listed(t("lost", { day: formatDay(day) }), losses.lost.map(title))}
          {listed(t("instead"), losses.instead.map(source))}
          {listed(t("laterStand"), name ? laterThan(name.name, day, edition).map(source) : [])}
          {listed(t("reading"), losses.reading.map(title))}
        </section>
      )}
    </Dialog>
  );
}

/** Repeals a rule, or a whole resolution, by a new resolution. */
export function RepealButton({ name, document }: Repealed): ReactNode {
  const [open, setOpen] = useState(false);
  const isRule = name && fieldsOf(name).length < name.definitions.length;
  if (!isRule && (!document || document.base)) return null;
  return (
    <>
      <button type="button" className="edits" onClick={() => setOpen(true)}>
        {t("repeal")}
      </button>
      {open && <RepealDialog name={name} document={document} onClose={() => setOpen(false)} />}
    </>
  );
}
