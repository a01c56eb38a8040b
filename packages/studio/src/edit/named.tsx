import { entriesOf, isName, labelAt } from "@vigencia/dsl";
import { type ReactElement, type ReactNode, useState } from "react";
import { Dialog } from "../parts/controls/dialog.js";
import { IconButton, Input } from "../parts/controls/fields.js";
import { titleOf } from "../parts/law/law.js";
import { draftVoice } from "../state/voice.js";
import type { Path } from "../yaml/change.js";
import { tidy } from "./bound.js";
import { useEditor } from "./editor.js";
import { identifierFor, isLabelTaken } from "./identifier.js";
import { t } from "./messages.js";

/** A button that asks what something new is called, and makes it an identifier that is not among `taken`. */
export function AddNamed({
  label,
  taken,
  unique,
  onAdd,
}: {
  label: string;
  taken: readonly string[];
  /** Whether no input or rule may have the same label. */
  unique?: boolean;
  onAdd: (name: string, label: string) => void;
}): ReactElement {
  const [typed, setTyped] = useState<string>();
  const [symbol, setSymbol] = useState("");
  const { graph, names: showsNames } = draftVoice();
  const called = tidy(typed ?? "");
  const made = identifierFor(called, graph, taken);
  const name = tidy(symbol) || made;
  const repeated =
    unique && called && isLabelTaken(called, graph) ? [t("labelTaken", { label: called })] : [];
  const faults = !isName(name) ? [t("badName")] : taken.includes(name) ? [t("nameTaken")] : [];
  return (
    <div>
      <button type="button" className="quiet" onClick={() => (setTyped(""), setSymbol(""))}>
        + {label}
      </button>
      {typed !== undefined && (
        <Dialog
          title={label}
          action={t("add")}
          ready={called !== "" && faults.length + repeated.length === 0}
          onSubmit={() => (onAdd(name, called), setTyped(undefined))}
          onClose={() => setTyped(undefined)}
        >
          <Input label={t("label")} faults={repeated} value={typed} onChange={setTyped} />
          {showsNames && (
            <Input
              label={t("name")}
              hint={t("nameHint")}
              placeholder={called && made}
              faults={faults}
              value={symbol}
              onChange={setSymbol}
            />
          )}
        </Dialog>
      )}
    </div>
  );
}

/** Things that go by name: a table's columns, a rule's parameters, a rulebook's options. */
export function NamedAt({
  path,
  add,
  children,
}: {
  path: Path;
  add: string;
  children: (entry: Path) => ReactNode;
}): ReactElement {
  const editor = useEditor();
  const names = entriesOf(editor.at(path)).map(({ key }) => key.text);
  const titleAt = (name: string): string =>
    titleOf({ name, label: labelAt(editor.at([...path, name]), "label") });
  return (
    <div className="stack tight">
      {names.map((name) => (
        <div key={name} className="inset" role="group" aria-label={titleAt(name)}>
          <div className="row fill">
            <b>{titleAt(name)}</b>
            <IconButton
              label={t("remove", { name: titleAt(name) })}
              onClick={() => editor.set(names.length > 1 ? [...path, name] : path, undefined)}
            >
              ×
            </IconButton>
          </div>
          <div className="columns">{children([...path, name])}</div>
        </div>
      ))}
      <AddNamed
        label={add}
        taken={names}
        onAdd={(name, label) => editor.set([...path, name], { label })}
      />
    </div>
  );
}
