import { BASES } from "@vigencia/dsl";
import { formatBasis } from "@vigencia/report";
import type { ReactElement } from "react";
import { Select } from "../parts/controls/fields.js";
import { language } from "../state/language.js";
import { draftVoice } from "../state/voice.js";
import type { Path } from "../yaml/change.js";
import { LabelAt, SelectAt } from "./bound.js";
import { useEditor } from "./editor.js";
import { FormulaAt } from "./formula.js";
import { t } from "./messages.js";

/** How far to trust a resolution or one definition. A definition that does not say is as its resolution. */
export function BasisAt({ path }: { path: Path }): ReactElement {
  const editor = useEditor();
  const own = [...path, "basis"];
  const implied = (path.length > 0 && editor.text(["basis"])) || "text";
  const basis = editor.text(own) || implied;
  return (
    <Select
      label={t("basis")}
      hint={basis === "reconstructed" && t("inferredHint")}
      faults={editor.messagesUnder(own)}
      value={basis}
      onChange={(next) => editor.set(own, next === implied ? undefined : next)}
      choices={BASES.map((each) => [each, formatBasis(each, language.get())])}
    />
  );
}

/** Who a resolution or one definition is for. `path` is empty for the resolution. */
export function Conditions({ path }: { path: Path }): ReactElement {
  const voice = draftVoice();
  const options = [...voice.graph.options.keys()].map(
    (name) => [name, voice.option(name)] as const,
  );
  const own = path.length > 0;
  return (
    <>
      <SelectAt
        path={[...path, "option"]}
        label={t("option")}
        choices={[
          ...(own ? [["", t("asResolution")] as const] : []),
          [own ? "none" : "", t("everyone")],
          ...options,
        ]}
      />
      <div className="whole">
        <FormulaAt
          optional
          path={[...path, "applies"]}
          label={t("applies")}
          hint={t(own ? "asResolution" : "appliesHint")}
        />
      </div>
      <div className="whole">
        <LabelAt path={[...path, "note"]} label={t("note")} />
      </div>
    </>
  );
}
