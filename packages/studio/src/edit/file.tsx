import { entriesOf, type Mapping, type Problem, readYaml, RULEBOOK_FILE } from "@vigencia/dsl";
import { type ReactElement, useMemo, useState } from "react";
import { Switch } from "../parts/controls/fields.js";
import { Chip, Notice } from "../parts/notices/notices.js";
import { draft, isCaseFile } from "../state/draft.js";
import { goTo, linkTo, route } from "../state/route.js";
import { checkDraft } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { DefinitionForm } from "./definition.js";
import { Editor, EditorContext, useEditor } from "./editor.js";
import { FaultList } from "./fault-list.js";
import type { Fault } from "./faults.js";
import { ResolutionForm, RulebookForm } from "./heading.js";
import { t } from "./messages.js";
import { AddNamed } from "./named.js";
import { Source } from "./source.js";
import { PasteTableButton } from "./table/paste-dialog.js";

const PARTS = ["inputs", "rules"] as const;

/** One function for every drawing, or the list would scroll back at each keystroke. */
const reveal = (link: HTMLElement | null): void => void link?.scrollIntoView({ block: "nearest" });

function Outline({ current }: { current?: string }): ReactElement {
  const editor = useEditor();
  const { file } = editor;
  const namesOf = (part: string): string[] =>
    entriesOf(editor.at([part])).map(({ key }) => key.text);
  const add = (part: string, name: string, label: string): void => {
    editor.set([part, name], part === "rules" ? { label, formula: "" } : { label });
    checkDraft();
    goTo("edit", file, part, name);
  };
  return (
    <nav className="card side" aria-label={t("outline")}>
      <div className="picks">
        <a href={linkTo("edit", file)} aria-current={current ? undefined : "page"}>
          {t(file === RULEBOOK_FILE ? "settings" : "heading")}
        </a>
        {PARTS.map((part) => (
          <div key={part}>
            <p className="group">{t(part)}</p>
            {namesOf(part).map((name) => (
              <a
                key={name}
                href={linkTo("edit", file, part, name)}
                aria-current={name === current ? "page" : undefined}
                ref={name === current ? reveal : undefined}
              >
                {editor.titleOf(part, name)}{" "}
                {editor.faultsUnder([part, name]).length > 0 && (
                  <Chip tone="fault">{t("fault")}</Chip>
                )}
              </a>
            ))}
            <AddNamed
              label={t(`add.${part}`)}
              taken={PARTS.flatMap(namesOf)}
              unique
              onAdd={(name, label) => add(part, name, label)}
            />
            {part === "rules" && <PasteTableButton />}
          </div>
        ))}
      </div>
    </nav>
  );
}

function Forms({ correcting }: { correcting: boolean }): ReactElement {
  const [editor, [, , asked, name = ""]] = [useEditor(), useStore(route)];
  const part = PARTS.find((each) => each === asked && editor.at([each, name]));
  const remove = (): void => {
    editor.set(entriesOf(editor.at([part!])).length > 1 ? [part!, name] : [part!], undefined);
    goTo("edit", editor.file);
  };
  return (
    <div className="split">
      <Outline current={part && name} />
      <div className="stack">
        {part ? (
          <DefinitionForm key={name} part={part} name={name} onRemove={remove} />
        ) : editor.file === RULEBOOK_FILE ? (
          <RulebookForm />
        ) : (
          <ResolutionForm correcting={correcting} />
        )}
      </div>
    </div>
  );
}

/** One file of the draft, as forms or as YAML. */
export function FileEditor({
  file,
  text,
  faults,
}: {
  file: string;
  text: string;
  faults: readonly Fault[];
}): ReactElement {
  const [wanted, setWanted] = useState<"form" | "yaml">("form");
  const { corrects, base } = useStore(draft).find(({ name }) => name === file) ?? { base: text };
  const tree = useMemo(() => {
    const problems: Problem[] = [];
    const read = readYaml({ name: file, text }, problems);
    return problems.length === 0 && read?.kind === "map" && !isCaseFile({ name: file, text })
      ? (read as Mapping)
      : undefined;
  }, [file, text]);
  const editor = tree && new Editor(file, tree, faults);
  const from = editor?.text(["valid", "from"]);
  const view = editor ? wanted : "yaml";
  // Once a file has fallen back to YAML it stays there, or the page would change under the cursor.
  if (view !== wanted) setWanted(view);
  return (
    <>
      <div className="row">
        <div className="grow file-title">
          <h1>
            {editor?.text(["id"]) || (file === RULEBOOK_FILE ? t("settings") : file)}{" "}
            <Chip tone="info">
              {t(corrects ? "isCorrection" : base === undefined ? "isNew" : "isInPlace")}
            </Chip>
          </h1>
          <p className="soft small">
            <a href={linkTo("edit")}>{t("allChanges")}</a> ·{" "}
            {from && `${t("validFrom")} ${from} · `}
            {t("keptHere")}
          </p>
        </div>
        {editor && (
          <Switch
            label={t("view")}
            value={view}
            onChange={setWanted}
            choices={[
              ["form", t("form")],
              ["yaml", "YAML"],
            ]}
          />
        )}
        <a className="button primary" href={linkTo("review")}>
          {t("seeImpact")}
        </a>
      </div>
      {base !== undefined && <Notice tone="caution">{t("inPlaceLead")}</Notice>}
      {view === "form" ? (
        <EditorContext value={editor}>
          <Forms correcting={corrects !== undefined} />
        </EditorContext>
      ) : (
        <div className="card">
          <Source file={file} text={text} problems={faults.map(({ problem }) => problem)} />
        </div>
      )}
      {faults.length > 0 && (
        <details className="fault-bar">
          <summary>{t("faults", { count: faults.length })}</summary>
          <FaultList faults={faults} />
        </details>
      )}
    </>
  );
}
