import type { Name } from "@vigencia/dsl";
import { type ReactElement, useState } from "react";
import { Select } from "../parts/controls/fields.js";
import { currentVoice } from "../state/voice.js";
import { t } from "./messages.js";

/** Picks one name to add. It takes a click, since a keyboard changes a closed list at every arrow. */
export function NamePicker({
  label,
  names,
  onPick,
}: {
  label: string;
  names: readonly Name[];
  onPick: (name: string) => void;
}): ReactElement {
  const [picked, setPicked] = useState("");
  const choices = names
    .filter(({ params }) => params.length === 0)
    .map(({ name }) => [name, currentVoice().heading(name)] as const);
  return (
    <div className="row bottom fill">
      <Select
        label={label}
        value={picked}
        onChange={setPicked}
        choices={[["", "…"], ...choices.sort((a, b) => a[1].localeCompare(b[1]))]}
      />
      <button
        type="button"
        disabled={!picked}
        aria-label={`${t("add")}: ${label}`}
        onClick={() => (onPick(picked), setPicked(""))}
      >
        {t("add")}
      </button>
    </div>
  );
}
