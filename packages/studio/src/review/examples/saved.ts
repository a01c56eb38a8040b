// The rulebook's own examples, and how a change to one goes into the draft.
import {
  child,
  type Document,
  Edition,
  formatDay,
  itemsOf,
  labelAt,
  mapping,
  type Mapping,
} from "@vigencia/dsl";
import { hasExpectations, isSameTree } from "@vigencia/runtime";
import { useMemo } from "react";
import { correctionOf } from "../../edit/resolutions.js";
import { today } from "../../parts/browser/today.js";
import { without } from "../../state/calculation.js";
import {
  draft,
  type DraftFile,
  freeName,
  isCaseFile,
  isExtended,
  nameUnderDraft,
  removeInDraft,
  textOf,
  workspace,
  writeDraft,
} from "../../state/draft.js";
import { say } from "../../state/language.js";
import { checkDraft, rules } from "../../state/rules.js";
import { useStore } from "../../state/store.js";
import { editYaml } from "../../yaml/edit.js";
import { mapOf, rewritten } from "../carry/rewrite.js";

/** What follows `#/review/` for their list. */
export const EXAMPLES = "examples";

const EXPECTATIONS = ["expect", "expect_error", "expect_findings", "expect_warnings"];

export interface SavedExample {
  readonly file: string;
  /** Its place among the file's `examples`. A case file is itself an example, with none. */
  readonly index?: number;
  readonly tree: Mapping;
  /** The case file that it is laid over. */
  readonly shared?: Mapping;
  /** The saved resolution that has it, which changes only by a new version. */
  readonly resolution?: Document;
  /** The draft's change to its file. */
  readonly drafted?: DraftFile;
}

export const nameOf = ({ tree, shared }: SavedExample): string =>
  say(labelAt(tree, "name") ?? labelAt(shared, "name"));

function listedIn(tree: Mapping | undefined, rest: Omit<SavedExample, "tree">): SavedExample[] {
  return itemsOf(child(tree, "examples")).flatMap((item, index) =>
    item.kind === "map" ? [{ ...rest, index, tree: item }] : [],
  );
}

function examplesOfCaseFile(file: string): SavedExample[] {
  const drafted = draft.get().find(({ name }) => name === file);
  // One that cannot be read is listed all the same, so that it can be removed.
  const tree = mapOf(drafted?.removed ? drafted.base : textOf(file)) ?? mapping([]);
  const variants = drafted?.removed ? [] : listedIn(tree, { file, drafted, shared: tree });
  const isExample = variants.length === 0 || hasExpectations(tree);
  return [...(isExample ? [{ file, drafted, tree }] : []), ...variants];
}

function examplesOfDocument(document: Document): SavedExample[] {
  const file = nameUnderDraft(document.at.source);
  if (isExtended(file) || document.examples.length === 0) return [];
  const drafted = draft.get().find(({ name }) => name === file);
  const resolution = drafted || document.base ? undefined : document;
  return listedIn(mapOf(textOf(file)), { file, drafted, resolution });
}

export function useSavedExamples(): SavedExample[] {
  const { cases } = useStore(workspace)!;
  const files = useStore(draft);
  const { latest } = useStore(rules);
  return useMemo(() => {
    const saved = cases.filter(({ text }) => text !== undefined).map(({ path }) => path);
    const names = new Set([...saved, ...files.filter(isCaseFile).map(({ name }) => name)]);
    const { documents } = new Edition(latest?.documents ?? []);
    return [...[...names].flatMap(examplesOfCaseFile), ...documents.flatMap(examplesOfDocument)];
  }, [cases, files, latest]);
}

function rewrite({ file, resolution }: SavedExample, edit: (text: string) => string): void {
  if (!resolution) writeDraft(file, edit(textOf(file) ?? ""));
  else {
    const { id, version, published } = resolution;
    const day = [today(), formatDay(published)].sort().at(-1) ?? today();
    writeDraft(freeName(`${id} v${version + 1}`), edit(correctionOf(resolution, day)), file);
  }
  checkDraft();
}

export function changeExample(example: SavedExample, next: Mapping): void {
  const { tree, index } = example;
  if (isSameTree(tree, next)) return;
  const path = index === undefined ? [] : ["examples", index];
  rewrite(example, (text) => rewritten(text, tree, next, path));
}

export function removeExample(example: SavedExample): void {
  const { file, index, tree } = example;
  if (index !== undefined)
    rewrite(example, (text) => {
      const isLast = itemsOf(child(mapOf(text), "examples")).length === 1;
      return editYaml(text, isLast ? ["examples"] : ["examples", index], { kind: "remove" });
    });
  // The file's other examples are laid over its inputs.
  else if (child(tree, "examples")) changeExample(example, without(tree, EXPECTATIONS));
  else removeInDraft(file);
}
