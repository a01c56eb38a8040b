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
import type { Workspace } from "@vigencia/server";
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

/** Whether a case is being fetched to take the calculation's place. Nothing may act on the calculation meanwhile. */
export const openingCase = new Store(false);

interface Stored extends Omit<Calculation, "tree" | "opening"> {
  readonly tree: PackedTree;
}

/** The characters of a calculation that may be kept beside the drafts. A long series must not take their room. */
const MOST_SHARED = 250_000;

/** The calculations of the rulebooks that were open before, for a browser that stores nothing. */
const left = new Map<string, Calculation>();
/** The name under which the open rulebook's calculation is stored. */
let key: string | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function stored(name: string): Omit<Calculation, "opening"> | undefined {
  const found = recall<Stored>(name, "sessionStorage") ?? recall<Stored>(name);
  return found && { ...found, tree: unpackTree(found.tree) as Mapping };
}

/** A bundled rulebook's cases take its name before their paths once it is extended. */
function followSource({ cases }: Workspace): void {
  const { source } = calculation.get();
  if (source === undefined || cases.some(({ path }) => path === source)) return;
  const moved = cases.find(({ path }) => path.endsWith(`/${source}`));
  if (moved) calculation.set({ ...calculation.get(), source: moved.path });
}

workspace.watch(() => {
  const opened = workspace.get()!;
  // A submitted draft is tried with its reviewer's own calculation, and only adds to the id.
  const next = `calculation.${opened.id.split(".")[0]}`;
  if (next !== key) {
    keep();
    if (key) left.set(key, calculation.get());
    key = next;
    setAside.set(undefined);
    held.set(undefined);
    open(left.get(key) ?? stored(key) ?? { tree: mapping([]) });
  }
  followSource(opened);
});

/** Stores the calculation now, if a change to it is waiting for that. */
function keep(): void {
  if (timer === undefined || key === undefined) return;
  clearTimeout(timer);
  timer = undefined;
  const { tree, source, edited, suggested } = calculation.get();
  const kept: Stored = { tree: packTree(tree), source, edited, suggested };
  const shared = JSON.stringify(kept).length < MOST_SHARED && remember(key, kept);
  if (!shared) remember(key, undefined);
  const own = remember(key, kept, "sessionStorage");
  if (!own) remember(key, undefined, "sessionStorage");
  calculationIsKept.set(shared || own);
}

calculation.watch(() => {
  clearTimeout(timer);
  timer = setTimeout(keep, 300);
});
addEventListener("pagehide", keep);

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

let fetches = 0;

/** Opens a case once it is fetched, unless another case or rulebook has been chosen by then. */
export async function fetchCalculation(
  fetching: () => Promise<Omit<Calculation, "opening">>,
): Promise<void> {
  const turn = ++fetches;
  const owner = key;
  openingCase.set(true);
  try {
    const next = await fetching();
    if (turn === fetches && owner === key) replaceCalculation(next);
  } finally {
    if (turn === fetches) openingCase.set(false);
  }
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
