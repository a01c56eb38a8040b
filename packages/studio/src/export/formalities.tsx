import { itemsOf, type Problem, readYaml, RULEBOOK_FILE } from "@vigencia/dsl";
import type { ReactElement } from "react";
import { type Bound, DateAt, LabelAt, RowsAt, TextAt, tidy } from "../edit/bound.js";
import { Editor, EditorContext, useEditor } from "../edit/editor.js";
import { faultsOf } from "../edit/faults.js";
import { Field } from "../parts/controls/fields.js";
import { useTyped } from "../parts/controls/typed.js";
import { draft, isCaseFile } from "../state/draft.js";
import { language, say } from "../state/language.js";
import { rules } from "../state/rules.js";
import { useStore } from "../state/store.js";
import "./export.css";
import { t } from "./messages.js";

const linesOf = (text: string): string[] => text.split("\n").map(tidy).filter(Boolean);

/** One to a line, so that they can be pasted together. A file that has them in two languages keeps both. */
function Recitals(): ReactElement {
  const editor = useEditor();
  const recitals = itemsOf(editor.at(["recitals"]));
  const [typed, store] = useTyped(
    recitals.map((_, index) => editor.text(["recitals", index])).join("\n"),
    (text) => linesOf(text).join("\n"),
  );
  if (recitals.some(({ kind }) => kind !== "scalar"))
    return (
      <RowsAt path={["recitals"]} noun={t("recital")} add={t("addRecital")} blank="">
        {(row) => <LabelAt path={row} label={t("recital")} />}
      </RowsAt>
    );
  const write = (text: string): void => {
    const lines = linesOf(store(text));
    editor.set(["recitals"], lines.length > 0 ? lines : undefined);
  };
  return (
    <Field label={t("recitals")} hint={t("recitalsHint")}>
      {(control) => (
        <textarea
          {...control}
          className="recitals"
          rows={5}
          value={typed}
          onChange={({ target }) => write(target.value)}
        />
      )}
    </Field>
  );
}

/** A text in the page's language, where the file has one for each. */
function WordsAt({ path, ...labelled }: Bound): ReactElement {
  const isSplit = useEditor().at(path)?.kind === "map";
  return <TextAt path={isSplit ? [...path, language.get()] : path} {...labelled} />;
}

function Fields({ isNew }: { isNew: boolean }): ReactElement {
  const { latest } = useStore(rules);
  const usual = latest?.documents.findLast(({ base, formalities }) => base && formalities.issuer);
  return (
    <div className="stack tight">
      <div className="columns">
        {isNew && <TextAt kept path={["id"]} label={t("number")} />}
        <DateAt path={["issued"]} label={t("issued")} />
        <WordsAt path={["place"]} label={t("place")} />
      </div>
      <WordsAt path={["title"]} label={t("heading")} hint={t("headingHint")} />
      <WordsAt
        path={["issuer"]}
        label={t("issuer")}
        hint={usual && t("issuerHint", { issuer: say(usual.formalities.issuer) ?? "" })}
      />
      <WordsAt path={["powers"]} label={t("powers")} hint={t("powersHint")} />
      <Recitals />
      <RowsAt path={["signers"]} noun={t("signer")} add={t("addSigner")} blank={{ name: "" }}>
        {(row) => (
          <>
            <TextAt kept path={[...row, "name"]} label={t("signerName")} />
            <WordsAt path={[...row, "office"]} label={t("signerOffice")} />
          </>
        )}
      </RowsAt>
    </div>
  );
}

/** What each resolution of the draft says around its articles. It follows the draft even while that does not load, as with half a date. */
export function Formalities(): ReactElement[] {
  const faults = faultsOf(useStore(rules).problems);
  const files = useStore(draft).filter((file) => !isCaseFile(file) && file.name !== RULEBOOK_FILE);
  return files.flatMap((file) => {
    const problems: Problem[] = [];
    const tree = readYaml(file, problems);
    if (tree?.kind !== "map" || problems.length > 0) return [];
    const editor = new Editor(file.name, tree, faults);
    const title = t("formalities", { id: editor.text(["id"]) });
    return (
      <section key={file.name} className="edits stack tight" aria-label={title}>
        <h3>{title}</h3>
        <p className="hint">{t("formalitiesHint")}</p>
        <EditorContext value={editor}>
          <Fields isNew={file.base === undefined && !file.corrects} />
        </EditorContext>
      </section>
    );
  });
}
