import {
  child,
  entriesOf,
  itemsOf,
  labelAt,
  type Mapping,
  type PlainData,
  toTree,
  type Tree,
} from "@vigencia/dsl";
import { createContext, use } from "react";
import { titleOf } from "../parts/law/law.js";
import { messageOf } from "../parts/notices/saying.js";
import { draftHistory, textOf, writeDraft } from "../state/draft.js";
import { draftVoice } from "../state/voice.js";
import type { Change, Path } from "../yaml/change.js";
import { editYaml } from "../yaml/edit.js";
import { withRows } from "../yaml/rows.js";
import { withOwnBasis } from "./basis.js";
import { type Fault, isUnder } from "./faults.js";

/** One file of the draft, as its forms read and change it. The file's text is the only state. */
export class Editor {
  constructor(
    readonly file: string,
    private readonly tree: Mapping,
    private readonly faults: readonly Fault[],
  ) {}

  at(path: Path): Tree | undefined {
    return path.reduce<Tree | undefined>(
      (tree, key) => (typeof key === "number" ? itemsOf(tree)[key] : child(tree, key)),
      this.tree,
    );
  }

  text(path: Path): string {
    const found = this.at(path);
    return found?.kind === "scalar" ? found.text : "";
  }

  /** What an input or a rule of the file is called: its own label, or else the one that another file gives it. */
  titleOf(part: string, name: string): string {
    const label =
      labelAt(this.at([part, name]), "label") ?? draftVoice().graph.names.get(name)?.label;
    return titleOf({ name, label });
  }

  faultsUnder(path: Path): Fault[] {
    return this.faults.filter((fault) => fault.file === this.file && isUnder(fault.path, path));
  }

  messagesUnder(path: Path): string[] {
    return this.faultsUnder(path).map(({ problem }) => messageOf(problem, draftVoice()));
  }

  change(path: Path, change: Change): void {
    this.write(path, editYaml(textOf(this.file)!, path, change));
  }

  /** Sets a table's rows. Those that stay keep their lines and comments. */
  setRows(path: Path, rows: readonly PlainData[]): void {
    const text = withRows(textOf(this.file)!, itemsOf(this.at(path)), rows);
    if (text === undefined) this.set(path, rows);
    else this.write(path, text);
  }

  private write(path: Path, text: string): void {
    writeDraft(this.file, withOwnBasis(this.file, path, textOf(this.file)!, text));
  }

  /** An emptied key leaves the file only when its field is left, so that typing it anew keeps its place and its comment. */
  dropIfEmpty(path: Path): void {
    const value = this.at(path);
    if (
      !value ||
      value.kind === "map" ||
      (value.kind === "list" ? value.items : value.text).length > 0
    )
      return;
    const parent = path.slice(0, -1);
    const alone = parent.at(-1) === "valid" && entriesOf(this.at(parent)).length === 1;
    draftHistory.join();
    this.set(alone ? parent : path, undefined);
  }

  /** Sets a value from plain data, or removes it if that is undefined. */
  set(path: Path, data: unknown): void {
    this.change(
      path,
      data === undefined ? { kind: "remove" } : { kind: "set", value: toTree(data) },
    );
  }
}

export const EditorContext = createContext<Editor | undefined>(undefined);

export function useEditor(): Editor {
  return use(EditorContext)!;
}
