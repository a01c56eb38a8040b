import {
  child,
  type Document,
  Edition,
  formatDay,
  type Name,
  parseDay,
  readYaml,
  scalarAt,
  scalarsOf,
  toTree,
} from "@vigencia/dsl";
import { formatCitation } from "@vigencia/report";
import { type ReactElement, useState } from "react";
import { Dialog } from "../parts/dialog.js";
import { DateInput, Input, Select } from "../parts/fields.js";
import { titleOf } from "../parts/law.js";
import { today } from "../parts/today.js";
import { draft, freeName, isCaseFile, textOf, writeDraft } from "../state/draft.js";
import { language, say } from "../state/language.js";
import { goTo } from "../state/route.js";
import { rules } from "../state/rules.js";
import { editYaml } from "../yaml/edit.js";
import { t } from "./messages.js";
import {
  amendable,
  copyToAmend,
  correctionOf,
  type Heading,
  newResolution,
  partOf,
} from "./resolutions.js";

/** The draft's new resolutions, to which another rule can be added. */
function draftedResolutions(): {
  file: string;
  id: string;
  from: string;
  amends: string[];
  defines: (name: string) => boolean;
}[] {
  return draft
    .get()
    .filter((file) => file.base === undefined && !file.corrects && !isCaseFile(file))
    .flatMap((file) => {
      const tree = readYaml(file, []);
      const [id, from] = [scalarAt(tree, "id")?.text, scalarAt(child(tree, "valid"), "from")?.text];
      const defines = (name: string): boolean =>
        ["inputs", "rules"].some((part) => child(child(tree, part), name));
      return id && from
        ? [
            {
              file: file.name,
              id,
              from,
              defines,
              amends: scalarsOf(child(tree, "amends")).map(({ text }) => text),
            },
          ]
        : [];
    });
}

const dayFaults = (text: string): string[] =>
  text.length >= 10 && parseDay(text) === undefined ? [t("badDay")] : [];

/** Starts a resolution that amends a name, or a whole resolution, or nothing. */
export function AmendDialog({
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
  const [[into, setInto], [picked, setPicked]] = [useState(""), useState("0")];
  const documents = rules.get().latest?.documents ?? [];
  const drafted = name ? draftedResolutions().filter(({ defines }) => !defines(name.name)) : [];
  const target = drafted.find(({ file }) => file === into);
  const day = parseDay(target?.from ?? heading.from);
  const candidates = name
    ? amendable(name.name, day ?? parseDay(today())!, new Edition(documents))
    : [];
  const candidate = candidates[Number(picked)] ?? candidates[0];
  const id = heading.id.trim();
  const taken = documents.some((each) => each.id === id);
  const bind = (key: keyof Heading): { value: string; onChange: (text: string) => void } => ({
    value: heading[key],
    onChange: (text) => setHeading({ ...heading, [key]: text }),
  });
  const start = (): void => {
    const amended = candidate?.document ?? document;
    const amends = [
      ...new Set([...(target?.amends ?? []), ...(amended && !amended.base ? [amended.id] : [])]),
    ];
    const file = target?.file ?? freeName(id);
    let text = target ? textOf(file)! : newResolution({ ...heading, id }, amends);
    if (target && amends.length > target.amends.length)
      text = editYaml(text, ["amends"], { kind: "set", value: toTree(amends) });
    const path = candidate ? [partOf(candidate), candidate.definition.name] : [];
    writeDraft(
      file,
      candidate ? editYaml(text, path, { kind: "set", value: copyToAmend(candidate, day!) }) : text,
    );
    onClose();
    goTo("edit", file, ...path);
  };
  const describe = (each: (typeof candidates)[number]): string =>
    [
      formatCitation(each, language.get()),
      each.option && (say(rules.get().latest!.options.get(each.option)) || each.option),
    ]
      .filter(Boolean)
      .join(" · ");
  return (
    <Dialog
      title={
        name || document
          ? t("amendTitle", { name: name ? titleOf(name) : document!.id })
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
          value={String(candidates.indexOf(candidate!))}
          onChange={setPicked}
          choices={candidates.map((each, index) => [String(index), describe(each)])}
        />
      )}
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
