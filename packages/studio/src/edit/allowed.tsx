import type { ReactElement } from "react";
import { IconButton } from "../parts/controls/fields.js";
import { titleOf } from "../parts/law/law.js";
import { choicesAsWritten } from "../state/vocabulary.js";
import { draftVoice } from "../state/voice.js";
import type { Path } from "../yaml/change.js";
import { ListAt, TextAt } from "./bound.js";
import { useEditor } from "./editor.js";
import { t } from "./messages.js";
import { AddNamed } from "./named.js";
import { readValue, showValue } from "./table/cells.js";

/** A field's `one_of`. Where the values have labels those are edited, so that rewording one changes no formula. */
export function AllowedAt({ path, numeric }: { path: Path; numeric: boolean }): ReactElement {
  const editor = useEditor();
  const own = [...path, "one_of"];
  const voice = draftVoice();
  const wording = { voice, locals: [] };
  const show = (text: string): string => showValue(text, wording);
  const read = (text: string): string => readValue(text, wording);
  if (editor.at(own)?.kind !== "map")
    return <ListAt path={own} label={t("oneOf")} {...(numeric && { show, read })} />;
  const choices = choicesAsWritten(editor.at(path));
  const add = (name: string, label: string): void =>
    editor.set([...own, numeric ? read(/-?\d[\d.,]*/.exec(label)?.[0] ?? label) : name], label);
  return (
    <fieldset className="inset whole stack tight">
      <legend>{t("oneOf")}</legend>
      <div className="columns">
        {choices.map(({ text, label }, index) => {
          const place = [...own, text];
          const called = numeric ? show(text) : voice.names ? text : `${t("value")} ${index + 1}`;
          return (
            <div key={text} className="row bottom fill">
              <TextAt
                kept
                path={editor.at(place)?.kind === "map" ? [...place, voice.language] : place}
                label={called}
              />
              <IconButton
                label={t("remove", { name: titleOf({ name: text, label }) })}
                onClick={() => editor.set(choices.length > 1 ? place : own, undefined)}
              >
                ×
              </IconButton>
            </div>
          );
        })}
      </div>
      <AddNamed label={t("addAllowed")} taken={choices.map(({ text }) => text)} onAdd={add} />
    </fieldset>
  );
}
