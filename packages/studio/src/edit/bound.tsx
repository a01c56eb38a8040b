// Controls that are bound to a path in the file that is being edited.
import { itemsOf, scalarsOf } from "@vigencia/dsl";
import { type ReactElement, type ReactNode } from "react";
import {
  type Choices,
  DateInput,
  IconButton,
  Input,
  type Labelled,
  Select,
  Tick,
} from "../parts/controls/fields.js";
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
  kept,
  ...labelled
}: Bound & {
  /** Whether its key stays in the file when it is emptied. */
  kept?: boolean;
}): ReactElement {
  const editor = useEditor();
  const [typed, store] = useTyped(editor.text(path), tidy);
  return (
    <Input
      {...labelled}
      faults={editor.messagesUnder(path)}
      value={typed}
      onChange={(text) => editor.set(path, store(text))}
      onLeave={() => kept || editor.dropIfEmpty(path)}
    />
  );
}

export function DateAt({ path, ...labelled }: Bound): ReactElement {
  const editor = useEditor();
  return (
    <DateInput
      {...labelled}
      faults={editor.messagesUnder(path)}
      value={editor.text(path)}
      onChange={(text) => editor.set(path, text)}
      onLeave={() => editor.dropIfEmpty(path)}
    />
  );
}

/** The two ends of `valid`. */
export function ValidAt({ path, hint }: { path: Path; hint?: string }): ReactElement {
  return (
    <>
      <DateAt path={[...path, "from"]} label={t("validFrom")} hint={hint} />
      <DateAt path={[...path, "to"]} label={t("validTo")} hint={hint} />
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
export function ListAt({
  path,
  hint,
  show = tidy,
  read = tidy,
  ...labelled
}: Bound & { show?: (stored: string) => string; read?: (typed: string) => string }): ReactElement {
  const editor = useEditor();
  const itemsIn = (text: string): string[] =>
    text.split(/;|,\s/).map(tidy).filter(Boolean).map(read);
  const items = scalarsOf(editor.at(path)).map(({ text }) => text);
  const [typed, store] = useTyped(
    items.join("; "),
    (text) => itemsIn(text).join("; "),
    () => items.map(show).join("; "),
  );
  return (
    <Input
      {...labelled}
      hint={hint ?? t("listHint")}
      faults={editor.messagesUnder(path)}
      value={typed}
      onChange={(text) => (store(text), editor.set(path, itemsIn(text)))}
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
