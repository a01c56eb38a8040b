import {
  addedDoubts,
  compile,
  doubtsOf,
  type Graph,
  type Problem,
  VigenciaError,
} from "@vigencia/dsl";
import { draft, type DraftFile, filesUnderDraft, isCaseFile, workspace } from "./draft.js";
import { changedExtends } from "./extends.js";
import { Store, useStore } from "./store.js";
import { NO_RULES, vocabularyOf } from "./vocabulary.js";

/** The rulebook, compiled in the page. */
export interface Rules {
  /** The draft that was checked. While someone types, it is behind the draft itself. */
  readonly checked: readonly DraftFile[];
  /** The faults of the saved files with that draft laid over them. */
  readonly problems: readonly Problem[];
  /** What is doubtful in them, if they load. It stops only the runs that it could change. */
  readonly doubts: readonly Problem[];
  /** Whether the draft loads, and has no doubt that the saved files lack. Only then may it be saved. */
  readonly isSound: boolean;
  readonly saved?: Graph;
  /** What the screens show and compute with: the draft's rules if they load, or else the saved ones. */
  readonly graph?: Graph;
  /** The part of the draft that `graph` has in it. */
  readonly applied: readonly DraftFile[];
  /** The last rules that loaded. */
  readonly latest?: Graph;
  /** `latest`, with what a draft that does not load adds to its names. Formulas are shown, read and completed with it. */
  readonly vocabulary: Graph;
}

export const rules = new Store<Rules>({
  checked: [],
  problems: [],
  doubts: [],
  isSound: true,
  applied: [],
  vocabulary: NO_RULES,
});

/** Milliseconds without a keystroke before the draft is compiled. */
const PAUSE = 200;

function load(files: Readonly<Record<string, string>>): Pick<Rules, "graph" | "problems"> {
  const sources = Object.entries(files).map(([name, text]) => ({ name, text }));
  try {
    return { graph: compile(sources, workspace.get()?.strays), problems: [] };
  } catch (error) {
    if (!(error instanceof VigenciaError)) throw error;
    return { problems: error.problems };
  }
}

function loadDraft(changed: readonly DraftFile[]): ReturnType<typeof load> {
  const refusal = changedExtends(changed);
  const texts = Object.fromEntries(changed.map(({ name, text }) => [name, text]));
  return refusal ? { problems: [refusal] } : load({ ...filesUnderDraft(), ...texts });
}

/** The rules as they would be with one more file in the draft. */
export function loadWith(file: DraftFile): ReturnType<typeof load> {
  const others = draft.get().filter((each) => !isCaseFile(each) && each.name !== file.name);
  return loadDraft([...others, file]);
}

let onDisk: { readonly files: string } & ReturnType<typeof load> = { files: "", problems: [] };
let timer: ReturnType<typeof setTimeout> | undefined;

/** Compiles the draft now, without waiting for a pause. */
export function checkDraft(): void {
  clearTimeout(timer);
  const { files, strays, unread } = workspace.get()!;
  const checked = draft.get();
  const state = JSON.stringify([files, strays]);
  const same = onDisk.files === state;
  if (!same) onDisk = { files: state, ...load(files) };
  const changed = checked.filter((file) => !isCaseFile(file));
  const { graph, problems } = changed.length === 0 ? onDisk : loadDraft(changed);
  const latest = graph ?? (same ? rules.get().latest : onDisk.graph);
  const saved = Object.entries(latest ? {} : files).map(([name, text]) => ({ name, text }));
  const doubts = graph ? doubtsOf(graph) : [];
  // A draft that mends a rulebook which does not load need not settle all else.
  const added = graph && onDisk.graph ? addedDoubts(graph, onDisk.graph) : [];
  rules.set({
    checked,
    problems: unread ?? problems,
    doubts,
    isSound: (unread ?? problems).length === 0 && added.length === 0,
    saved: onDisk.graph,
    graph: graph ?? onDisk.graph,
    applied: graph ? changed : [],
    latest,
    vocabulary: graph ?? vocabularyOf(latest ?? NO_RULES, [...saved, ...changed]),
  });
}

workspace.watch(checkDraft);
draft.watch(() => {
  clearTimeout(timer);
  timer = setTimeout(checkDraft, PAUSE);
});

/** For the screens that are shown only while some rules load. */
export function useGraph(): Graph {
  return useStore(rules).graph!;
}
