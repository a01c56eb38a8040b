// Controls that are bound to a path in the file that is being edited.
import { child, entriesOf, itemsOf, scalar, scalarsOf, toPlain } from "@vigencia/dsl";
import { type ReactElement, type ReactNode, useState } from "react";
import {
  type Choices,
  IconButton,
  Input,
  type Labelled,
  Select,
  Tick,
} from "../parts/controls/fields.js";
import { t as common } from "../parts/messages.js";
import { useTyped } from "../parts/controls/typed.js";
import { language } from "../state/language.js";
import type { Path } from "../yaml/change.js";
import { useEditor } from "./editor.js";
import { t } from "./messages.js";

export interface Bound extends Labelled {
  path: Path;
}

export const tidy = (typed: string): string => typed.normalize("NFC").trim();

export function TextAt({
  path,
  placeholder,
  ...labelled
}: Bound & { placeholder?: string }): ReactElement {
  const editor = useEditor();
  const [typed, store] = useTyped(editor.text(path), tidy);
  return (
    <Input
      {...labelled}
      placeholder={placeholder}
      faults={editor.messagesUnder(path)}
      value={typed}
      onChange={(text) => editor.set(path, store(text))}
      onLeave={() => editor.dropIfEmpty(path)}
    />
  );
}

/** The two ends of `valid`. */
export function ValidAt({ path, hint }: { path: Path; hint?: string }): ReactElement {
  return (
    <>
      <TextAt
        path={[...path, "from"]}
        label={t("validFrom")}
        hint={hint}
        placeholder={common("dayPattern")}
      />
      <TextAt
        path={[...path, "to"]}
        label={t("validTo")}
        hint={hint}
        placeholder={common("dayPattern")}
      />
    </>
  );
}

/** One text for both languages, or one for each. */
export function LabelAt({ path, label, hint }: Bound & { label: string }): ReactElement {
  const editor = useEditor();
  if (editor.at(path)?.kind === "map")
    return (
      <div className="columns whole">
        {(["es", "en"] as const).map((each) => (
          <TextAt key={each} path={[...path, each]} label={t(`in.${each}`, { label })} />
        ))}
      </div>
    );
  const split = (
    <button
      type="button"
      className="quiet"
      aria-label={`${t("twoLanguages")}: ${label}`}
      onClick={() => editor.set(path, { [language.get()]: editor.text(path) })}
    >
      {t("twoLanguages")}
    </button>
  );
  return (
    <TextAt
      path={path}
      label={label}
      hint={
        <span className="row close">
          <span className="grow">{hint}</span>
          {split}
        </span>
      }
    />
  );
}

/** The empty choice leaves the key out. */
export function SelectAt({
  path,
  choices,
  ...labelled
}: Bound & { choices: Choices }): ReactElement {
  const editor = useEditor();
  return (
    <Select
      {...labelled}
      choices={choices}
      faults={editor.messagesUnder(path)}
      value={editor.text(path)}
      onChange={(value) => editor.set(path, value || undefined)}
    />
  );
}

export function TickAt({ path, label }: Bound): ReactElement {
  const editor = useEditor();
  return (
    <Tick
      label={label}
      checked={editor.text(path) === "true"}
      onChange={(on) => editor.set(path, on || undefined)}
    />
  );
}

/** A list of words, typed with semicolons between them, since a comma may be part of a number. */
export function ListAt({ path, hint, ...labelled }: Bound): ReactElement {
  const editor = useEditor();
  const itemsIn = (text: string): string[] => text.split(/;|,\s/).map(tidy).filter(Boolean);
  const written = editor.at(path);
  const items =
    written?.kind === "map" ? entriesOf(written).map(({ key }) => key) : scalarsOf(written);
  // Where each item has a label, those that stay keep theirs, also while one is retyped.
  const [atFirst] = useState(written);
  const labelOf = (text: string): unknown =>
    toPlain(child(written, text) ?? child(atFirst, text) ?? scalar(""));
  const withLabels = (texts: string[]): unknown =>
    written?.kind === "map" && texts.length > 0
      ? Object.fromEntries(texts.map((text) => [text, labelOf(text)]))
      : texts;
  const [typed, store] = useTyped(items.map(({ text }) => text).join("; "), (text) =>
    itemsIn(text).join("; "),
  );
  return (
    <Input
      {...labelled}
      hint={hint ?? t("listHint")}
      faults={editor.messagesUnder(path)}
      value={typed}
      onChange={(text) => editor.set(path, withLabels(itemsIn(store(text))))}
      onLeave={() => editor.dropIfEmpty(path)}
    />
  );
}

interface RowsProps {
  path: Path;
  /** What one row is called. */
  noun: string;
  add: string;
  blank: unknown;
  /** Whether a row must stay the last, as `otherwise` must. */
  isLast?: (row: Path) => boolean;
  children: (row: Path) => ReactNode;
}

/** A list whose rows can be added, moved up and removed. */
export function RowsAt({ path, noun, add, blank, isLast, children }: RowsProps): ReactElement {
  const editor = useEditor();
  const { length } = itemsOf(editor.at(path));
  const append = (): void => {
    editor.set([...path, length], blank);
    if (length > 0 && isLast?.([...path, length - 1]))
      editor.change([...path, length], { kind: "raise" });
  };
  return (
    <div className="stack tight">
      {Array.from({ length }, (_, index) => {
        const [row, name] = [[...path, index], `${noun} ${index + 1}`];
        return (
          <div key={index} className="inset row top fill" role="group" aria-label={name}>
            <div className="columns">{children(row)}</div>
            <IconButton
              label={t("raise", { name })}
              disabled={index === 0 || isLast?.(row)}
              onClick={() => editor.change(row, { kind: "raise" })}
            >
              ↑
            </IconButton>
            <IconButton
              label={t("remove", { name })}
              onClick={() => editor.set(length > 1 ? row : path, undefined)}
            >
              ×
            </IconButton>
          </div>
        );
      })}
      <div>
        <button type="button" className="quiet" onClick={append}>
          + {add}
        </button>
      </div>
    </div>
  );
}
