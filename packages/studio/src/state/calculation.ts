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
  /** Whether it has anything in it that its user typed. */
  readonly edited?: boolean;
  /** Rises whenever another case is opened, so that the form starts afresh. */
  readonly opening: number;
}

export const calculation = new Store<Calculation>({ tree: mapping([]), opening: 0 });
/** A run that is held for comparison. */
export const held = new Store<Side | undefined>(undefined);

/** Whether the calculation would survive a reload. */
export const calculationIsKept = new Store(true);
/** An edited calculation that another case has taken the place of. */
export const setAside = new Store<Calculation | undefined>(undefined);

interface Kept extends Pick<Calculation, "source" | "edited"> {
  readonly owner?: string;
  readonly tree: PackedTree;
}

let owner: string | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

workspace.watch(() => {
  if (owner === workspace.get()?.id) return;
  owner = workspace.get()?.id;
  const kept = recall<Kept>("calculation", "sessionStorage") ?? recall<Kept>("calculation");
  setAside.set(undefined);
  held.set(undefined);
  if (kept && kept.owner === owner)
    openCalculation(unpackTree(kept.tree) as Mapping, kept.source, kept.edited);
  else openCalculation(mapping([]));
});

function keep(): void {
  clearTimeout(timer);
  timer = undefined;
  const { tree, source, edited } = calculation.get();
  const kept: Kept = { owner, tree: packTree(tree), source, edited };
  // A long series must not take the room that a draft needs, so only the tab keeps it.
  const shared = JSON.stringify(kept).length < 1_000_000 && remember("calculation", kept);
  if (!shared) remember("calculation", undefined);
  const own = remember("calculation", kept, "sessionStorage");
  if (!own) remember("calculation", undefined, "sessionStorage");
  calculationIsKept.set(shared || own);
}

calculation.watch(() => {
  clearTimeout(timer);
  timer = setTimeout(keep, 300);
});
addEventListener("pagehide", () => timer !== undefined && keep());

export function openCalculation(tree: Mapping, source?: string, edited?: boolean): void {
  calculation.set({ tree, source, edited, opening: calculation.get().opening + 1 });
}

export function changeCalculation(change: (tree: Mapping) => Mapping): void {
  calculation.set({ ...calculation.get(), tree: change(calculation.get().tree), edited: true });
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
