import { entriesOf, isName, labelAt } from "@vigencia/dsl";
import { type ReactElement, type ReactNode, useState } from "react";
import { Dialog } from "../parts/controls/dialog.js";
import { IconButton, Input } from "../parts/controls/fields.js";
import { titleOf } from "../parts/law/law.js";
import type { Path } from "../yaml/change.js";
import { tidy } from "./bound.js";
import { useEditor } from "./editor.js";
import { t } from "./messages.js";

/** A button that asks for a name which formulas can use, and which is not among `taken`. */
export function AddNamed({
  label,
  taken,
  onAdd,
}: {
  label: string;
  taken: readonly string[];
  onAdd: (name: string) => void;
}): ReactElement {
  const [typed, setTyped] = useState<string>();
  const name = tidy(typed ?? "");
  const faults =
    name === ""
      ? []
      : !isName(name)
        ? [t("badName")]
        : taken.includes(name)
          ? [t("nameTaken")]
          : [];
  return (
    <div>
      <button type="button" className="quiet" onClick={() => setTyped("")}>
        + {label}
      </button>
      {typed !== undefined && (
        <Dialog
          title={label}
          action={t("add")}
          ready={name !== "" && faults.length === 0}
          onSubmit={() => (onAdd(name), setTyped(undefined))}
          onClose={() => setTyped(undefined)}
        >
          <Input
            label={t("name")}
            hint={t("nameHint")}
            faults={faults}
            value={typed}
            onChange={setTyped}
          />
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
      <AddNamed label={add} taken={names} onAdd={(name) => editor.set([...path, name], {})} />
    </div>
  );
}
