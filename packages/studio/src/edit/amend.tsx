import {
  AFTER_ALL,
  type Candidate,
  type Day,
  describePeriod,
  type Document,
  Edition,
  formatDay,
  includes,
  mapping,
  type Name,
  parseDay,
} from "@vigencia/dsl";
import { formatCitation } from "@vigencia/report";
import { bindCase, type Facts, Prospects } from "@vigencia/runtime";
import { type ReactElement, useMemo, useState } from "react";
import { Dialog } from "../parts/controls/dialog.js";
import { Input, Select, Tick } from "../parts/controls/fields.js";
import { Notice } from "../parts/notices/notices.js";
import { covers, rivalsOf, termOf } from "../parts/law/rivals.js";
import { Scope } from "../parts/law/scope.js";
import { today } from "../parts/browser/today.js";
import { writeDraft } from "../state/draft.js";
import { language, say } from "../state/language.js";
import { goTo } from "../state/route.js";
import { rules } from "../state/rules.js";
import { draftVoice } from "../state/voice.js";
import { relating, withAmended, withExtended } from "./amendment.js";
import { useDestination } from "./destination.js";
import { t } from "./messages.js";
import { figureOf, formulaFor, NewFigure } from "./new-figure.js";
import { RepealButton } from "./repeal.js";
import { partOf } from "./resolutions.js";
import { type Start, startsOf } from "./starting.js";

/** What is to be changed. `used` is the definition that a citation led to, with the terms of its run. */
interface Subject {
  readonly name?: Name;
  readonly document?: Document;
  readonly used?: { readonly candidate: Candidate; readonly facts: Facts };
}

/** Starts a resolution that amends a name, or a whole resolution, or nothing. */
function AmendDialog({
  name,
  document,
  used,
  onClose,
}: Subject & { onClose: () => void }): ReactElement {
  const destination = useDestination(name?.name, t("validFrom"));
  const { day, file } = destination;
  const [picked, setPicked] = useState<{ id: string; day?: Day }>();
  const [typed, setTyped] = useState("");
  const [cite, setCite] = useState("");
  const [displaced, setDisplaced] = useState<readonly string[]>([]);
  const [extend, setExtend] = useState(false);
  const { latest } = rules.get();
  const prospects = useMemo(() => {
    const facts = latest && bindCase(latest, mapping([])).facts;
    return facts && new Prospects({ ...facts, options: used?.facts.options ?? facts.options });
  }, [latest, used]);
  const edition = prospects?.facts.edition ?? new Edition([]);
  const first = day ?? parseDay(today())!;
  const starts = name && prospects ? startsOf(name.name, first, prospects) : [];
  // A choice outlasts a change of date only while that definition is in force.
  const wanted = picked?.id ?? used?.candidate.document.id;
  const from =
    starts.find(
      (each) =>
        each.candidate.document.id === wanted && (each.isInForce || (picked && picked.day === day)),
    ) ?? starts[0];
  const candidate = from?.candidate;
  const term = candidate && day !== undefined ? termOf(candidate, day, edition) : undefined;
  const rivals = (term ? rivalsOf(candidate!, term, edition) : []).filter(
    (each) => each.document.id !== destination.drafted,
  );
  // One that would hide the amendment from all of its people cannot be left standing.
  const optional = rivals.filter(
    (each) => !covers(each, candidate!) || !includes(each.valid, day!),
  );
  // To rank above a definition is to rank above all that are under it.
  const gone = rivals.filter(
    (each) => !optional.includes(each) || displaced.includes(each.document.id),
  );
  const kept = optional.filter(
    (each) => !gone.some((other) => other === each || edition.outranks(other, each)),
  );
  const ends = (candidate ?? document)?.valid.to ?? AFTER_ALL;
  const ended = day !== undefined && ends < day;
  const figure = candidate && figureOf(candidate, first);
  const formula = figure && typed.trim() ? formulaFor(typed, figure) : undefined;
  const start = (): void => {
    const text = destination.text();
    writeDraft(
      file,
      candidate
        ? withAmended(
            text,
            candidate,
            term!,
            rivals.filter((each) => !kept.includes(each)),
            kept,
            { formula, cite: cite.trim() },
          )
        : document && ended && extend
          ? withExtended(text, document, day, edition)
          : relating(text, "amends", document && !document.base ? [document.id] : []),
    );
    onClose();
    if (formula) goTo("review");
    else goTo("edit", file, ...(candidate ? [partOf(candidate), candidate.definition.name] : []));
  };
  const describe = ({ candidate: each, isInForce }: Start): string =>
    [
      formatCitation(each, language.get()),
      each.option && draftVoice().option(each.option),
      each.valid.to < Infinity && say(describePeriod(each.valid)),
      !isInForce && t("notInForceThen"),
    ]
      .filter(Boolean)
      .join(" · ");
  return (
    <Dialog
      title={
        name || document
          ? t("amendTitle", { name: name ? draftVoice().title(name.name) : document!.id })
          : t("newResolution")
      }
      action={t("startDraft")}
      onSubmit={start}
      onClose={onClose}
      ready={destination.ready && formula !== ""}
    >
      <p className="soft">{t("amendLead")}</p>
      {destination.fields}
      {candidate && (
        <>
          <Select
            label={t("startFrom")}
            value={candidate.document.id}
            hint={<Scope of={candidate} />}
            onChange={(id) => setPicked({ id, day })}
            choices={starts.map((each) => [each.candidate.document.id, describe(each)])}
          />
          <div className="columns">
            {figure && <NewFigure figure={figure} typed={typed} onChange={setTyped} />}
            <Input label={t("cite")} hint={t("ownCiteHint")} value={cite} onChange={setCite} />
          </div>
        </>
      )}
      {candidate?.basis === "reconstructed" && !formula && (
        <Notice tone="info">{t("startsInferred")}</Notice>
      )}
      {term && term.to < Infinity && (
        <Notice tone="info">{t("untilLater", { day: formatDay(term.to) })}</Notice>
      )}
      {term?.to === Infinity && ends < Infinity && (
        <Notice tone="caution">
          {t(ended ? "hasEnded" : "willEnd", { day: formatDay(ends) })}
        </Notice>
      )}
      {!candidate && ended && (
        <Tick label={t("extend", { day: formatDay(ends) })} checked={extend} onChange={setExtend} />
      )}
      {optional.map((rival) => {
        const other = rival.document.id;
        return (
          <Select
            key={other}
            label={t("rival", { source: formatCitation(rival, language.get()) })}
            hint={<Scope of={rival} />}
            value={kept.includes(rival) ? "kept" : "displaced"}
            onChange={(fate) =>
              setDisplaced(
                fate === "kept"
                  ? displaced.filter((each) => each !== other)
                  : [...displaced, other],
              )
            }
            choices={[
              ["kept", t("rival.kept")],
              ["displaced", t("rival.displaced")],
            ]}
          />
        );
      })}
    </Dialog>
  );
}

/** The ways to change a name or a resolution from a date. */
export function AmendButton(props: Subject): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <>
      <RepealButton name={props.name} document={props.document} />
      <button type="button" className="primary edits" onClick={() => setOpen(true)}>
        {t(props.name || props.document ? "amend" : "newResolution")}
      </button>
      {open && <AmendDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
