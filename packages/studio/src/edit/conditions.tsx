import { formatBasis } from "@vigencia/report";
import type { ReactElement } from "react";
import { language } from "../state/language.js";
import { draftVoice } from "../state/voice.js";
import type { Path } from "../yaml/change.js";
import { LabelAt, SelectAt } from "./bound.js";
import { FormulaAt } from "./formula.js";
import { t } from "./messages.js";

/** Who a resolution or one definition is for, and how far to trust it. `path` is empty for the resolution. */
export function Conditions({ path }: { path: Path }): ReactElement {
  const voice = draftVoice();
  const options = [...voice.graph.options.keys()].map(
    (name) => [name, voice.option(name)] as const,
  );
  const bases = (["text", "secondary", "practice", "reconstructed"] as const).map(
    (basis) => [basis, formatBasis(basis, language.get())] as const,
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
      <SelectAt
        path={[...path, "basis"]}
        label={t("basis")}
        choices={
          own ? [["", t("asResolution")], ...bases] : [["", bases[0]![1]], ...bases.slice(1)]
        }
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
