import {
  child,
  mapping,
  type Mapping,
  type PackedTree,
  packTree,
  type Tree,
  unpackTree,
  withChild,
} from "@vigencia/dsl";
import type { Side } from "@vigencia/runtime";
import { workspace } from "./draft.js";
import { recall, remember } from "./storage.js";
import { Store } from "./store.js";

/** The case that is being worked on, with its files read into it. */
export interface Calculation {
  readonly tree: Mapping;
  /** The path of the shipped case that it began as. */
  readonly source?: string;
  /** Rises whenever another case is opened, so that the form starts afresh. */
  readonly opening: number;
}

export const calculation = new Store<Calculation>({ tree: mapping([]), opening: 0 });
/** A run that is held for comparison. */
export const held = new Store<Side | undefined>(undefined);

let owner: string | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

workspace.watch(() => {
  if (owner === workspace.get()?.id) return;
  owner = workspace.get()?.id;
  const kept = recall<{ owner: string; tree: PackedTree; source?: string }>("calculation");
  held.set(undefined);
  if (kept && kept.owner === owner) openCalculation(unpackTree(kept.tree) as Mapping, kept.source);
  else openCalculation(mapping([]));
});

calculation.watch(() => {
  clearTimeout(timer);
  timer = setTimeout(() => {
    const { tree, source } = calculation.get();
    const packed = packTree(tree);
    // A long series must not take the room that a draft needs.
    const fits = JSON.stringify(packed).length < 1_000_000;
    remember("calculation", fits ? { owner, tree: packed, source } : undefined);
  }, 300);
});

export function openCalculation(tree: Mapping, source?: string): void {
  calculation.set({ tree, source, opening: calculation.get().opening + 1 });
}

export function changeCalculation(change: (tree: Mapping) => Mapping): void {
  calculation.set({ ...calculation.get(), tree: change(calculation.get().tree) });
}

/** The same case with one input or option set, or removed if `value` is undefined. */
export function withEntry(
  tree: Mapping,
  part: "inputs" | "options",
  name: string,
  value: Tree | undefined,
): Mapping {
  const earlier = child(tree, part);
  const entries = withChild(earlier?.kind === "map" ? earlier : mapping([]), name, value);
  return withChild(tree, part, entries.entries.size > 0 ? entries : undefined);
}

export function without(tree: Mapping, keys: readonly string[]): Mapping {
  return keys.reduce((rest, key) => withChild(rest, key, undefined), tree);
}

/** A history's last period as a single run, or the case itself. */
export function singleRun(tree: Mapping): Mapping {
  return withChild(without(tree, ["from", "to"]), "on", child(tree, "to") ?? child(tree, "on"));
}
