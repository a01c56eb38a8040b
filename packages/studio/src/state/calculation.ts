import {
  child,
  type Label,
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
  /** Set if it began as today's form. `from` is the case that lent it the values of `names`, which nobody has changed. */
  readonly suggested?: { readonly from?: Label; readonly names: readonly string[] };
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

interface Kept extends Omit<Calculation, "tree" | "opening"> {
  readonly owner?: string;
  readonly tree: PackedTree;
}

/** The calculations of the rulebooks that were open before. */
const left = new Map<string | undefined, Calculation>();
let owner: string | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

workspace.watch(() => {
  if (owner === workspace.get()?.id) return;
  left.set(owner, calculation.get());
  owner = workspace.get()?.id;
  const kept = recall<Kept>("calculation", "sessionStorage") ?? recall<Kept>("calculation");
  setAside.set(undefined);
  held.set(undefined);
  if (kept && kept.owner === owner)
    open(left.get(owner) ?? { ...kept, tree: unpackTree(kept.tree) as Mapping });
  else open(left.get(owner) ?? { tree: mapping([]) });
});

function keep(): void {
  clearTimeout(timer);
  timer = undefined;
  const { tree, source, edited, suggested } = calculation.get();
  const kept: Kept = { owner, tree: packTree(tree), source, edited, suggested };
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

function open(next: Omit<Calculation, "opening">): void {
  calculation.set({ ...next, opening: calculation.get().opening + 1 });
}

export function openCalculation(tree: Mapping, source?: string, edited?: boolean): void {
  open({ tree, source, edited });
}

/** Opens another calculation, and sets aside what was typed in this one. */
export function replaceCalculation(next: Omit<Calculation, "opening">): void {
  if (calculation.get().edited) setAside.set(calculation.get());
  open(next);
}

export function changeCalculation(change: (tree: Mapping) => Mapping): void {
  const before = calculation.get();
  const tree = change(before.tree);
  const isSame = (name: string): boolean =>
    child(child(tree, "inputs"), name) === child(child(before.tree, "inputs"), name);
  const suggested = before.suggested && {
    ...before.suggested,
    names: before.suggested.names.filter(isSame),
  };
  calculation.set({ ...before, tree, suggested, edited: true });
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
