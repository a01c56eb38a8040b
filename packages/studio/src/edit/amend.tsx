import {
  AFTER_ALL,
  type Candidate,
  describePeriod,
  type Document,
  Edition,
  formatDay,
  includes,
  type Name,
  parseDay,
} from "@vigencia/dsl";
import { formatCitation } from "@vigencia/report";
import { type ReactElement, useState } from "react";
import { Dialog } from "../parts/controls/dialog.js";
import { DateInput, Input, Select, Tick } from "../parts/controls/fields.js";
import { Notice } from "../parts/notices/notices.js";
import { amendable, covers, rivalsOf, termOf } from "../parts/law/rivals.js";
import { Scope } from "../parts/law/scope.js";
import { today } from "../parts/browser/today.js";
import { freeName, textOf, writeDraft } from "../state/draft.js";
import { language, say } from "../state/language.js";
import { goTo } from "../state/route.js";
import { rules } from "../state/rules.js";
import { draftVoice } from "../state/voice.js";
import { relating, withAmended, withExtended } from "./amendment.js";
import { dayFaults } from "./day-faults.js";
import { draftedResolutions } from "./drafted.js";
import { t } from "./messages.js";
import { type Heading, newResolution, partOf } from "./resolutions.js";

/** Starts a resolution that amends a name, or a whole resolution, or nothing. */
function AmendDialog({
  name,
  document,
  onClose,
}: {
  name?: Name;
  document?: Document;
  onClose: () => void;
}): ReactElement {
  const [heading, setHeading] = useState<Heading>({
    id: "",
    title: "",
    from: "",
    published: today(),
  });
  const [[into, setInto], [picked, setPicked]] = [useState(""), useState("")];
  const [[displaced, setDisplaced], [extend, setExtend]] = [
    useState<readonly string[]>([]),
    useState(false),
  ];
  const documents = rules.get().latest?.documents ?? [];
  const edition = new Edition(documents);
  const drafted = draftedResolutions().filter(({ defines }) => name && !defines(name.name));
  const target = drafted.find(({ file }) => file === into);
  const day = parseDay(target?.from ?? heading.from);
  const candidates = name ? amendable(name.name, day ?? parseDay(today())!, edition) : [];
  // The list changes with the date, so a choice is remembered by its resolution and not by its place.
  const candidate = candidates.find((each) => each.document.id === picked) ?? candidates[0];
  const term = candidate && day !== undefined ? termOf(candidate, day, edition) : undefined;
  const rivals = (term ? rivalsOf(candidate!, term, edition) : []).filter(
    (each) => each.document.id !== target?.id,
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
  const id = heading.id.trim();
  const taken = documents.some((each) => each.id === id);
  const bind = (key: keyof Heading): { value: string; onChange: (text: string) => void } => ({
    value: heading[key],
    onChange: (text) => setHeading({ ...heading, [key]: text }),
  });
  const start = (): void => {
    const file = target?.file ?? freeName(id);
    const text = target ? textOf(file)! : newResolution({ ...heading, id });
    writeDraft(
      file,
      candidate
        ? withAmended(
            text,
            candidate,
            term!,
            rivals.filter((each) => !kept.includes(each)),
            kept,
          )
        : document && ended && extend
          ? withExtended(text, document, day, edition)
          : relating(text, "amends", document && !document.base ? [document.id] : []),
    );
    onClose();
    goTo("edit", file, ...(candidate ? [partOf(candidate), candidate.definition.name] : []));
  };
  const describe = (each: Candidate): string =>
    [
      formatCitation(each, language.get()),
      each.option && draftVoice().option(each.option),
      each.valid.to < Infinity && say(describePeriod(each.valid)),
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
      ready={
        day !== undefined &&
        (target !== undefined || (id !== "" && !taken && parseDay(heading.published) !== undefined))
      }
    >
      <p className="soft">{t("amendLead")}</p>
      {drafted.length > 0 && (
        <Select
          label={t("into")}
          value={into}
          onChange={setInto}
          choices={[
            ["", t("newResolution")],
            ...drafted.map(({ file, id, from }) => [file, `${id} (${from})`] as const),
          ]}
        />
      )}
      {!target && (
        <>
          <div className="columns">
            <DateInput label={t("validFrom")} faults={dayFaults(heading.from)} {...bind("from")} />
            <DateInput
              label={t("published")}
              faults={dayFaults(heading.published)}
              {...bind("published")}
            />
          </div>
          <Input
            label={t("id")}
            hint={t("idHint", {
              id: documents.findLast(({ base }) => !base)?.id ?? "RES-001-2027",
            })}
            faults={taken ? [t("idTaken")] : []}
            {...bind("id")}
          />
          <Input label={t("title")} {...bind("title")} />
        </>
      )}
      {candidates.length > 1 && (
        <Select
          label={t("startFrom")}
          value={candidate!.document.id}
          hint={<Scope of={candidate!} />}
          onChange={setPicked}
          choices={candidates.map((each) => [each.document.id, describe(each)])}
        />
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

export function AmendButton(props: { name?: Name; document?: Document }): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="primary" onClick={() => setOpen(true)}>
        {t(props.name || props.document ? "amend" : "newResolution")}
      </button>
      {open && <AmendDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
