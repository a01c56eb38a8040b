// What is asked of the file, which the address says, and under which rules.
import { compile, type Graph } from "@vigencia/dsl";
import type { Change } from "@vigencia/server";
import { tried } from "../parts/browser/hooks.js";
import { changesOf, filesUnderDraft, isCaseFile, workspace } from "../state/draft.js";
import { route } from "../state/route.js";
import { rules } from "../state/rules.js";
import { recall, remember } from "../state/storage.js";
import { Store, useStore } from "../state/store.js";
import { currentOwner } from "./session.js";

/** Someone else's draft, whose cost `#/recalculate/submitted` shows. */
export const submitted = new Store<readonly Change[] | undefined>(undefined);

// It is one rulebook's, and its cost may still be being calculated when the page is reloaded.
const submittedName = (): string => `submitted.${currentOwner()}`;
submitted.watch(() => remember(submittedName(), submitted.get(), "sessionStorage"));
// What is read anew is compiled anew, over the rules that the page now holds.
workspace.watch(() => submitted.set(recall(submittedName(), "sessionStorage")));

export interface Subject {
  /** Whether each row is computed before and after. */
  readonly compares: boolean;
  readonly isSubmitted: boolean;
  /** The rule files that differ from those saved. */
  readonly changes: readonly Change[];
  /** Absent for a submitted draft that the page no longer has, or that does not load. */
  readonly graph?: Graph;
}

export type LoadedSubject = Subject & { readonly graph: Graph };

const compiled = new WeakMap<readonly Change[], Graph | undefined>();

function graphUnder(changes: readonly Change[]): Graph | undefined {
  if (!compiled.has(changes)) {
    const texts = new Map(Object.entries(filesUnderDraft()));
    for (const each of changes) if (!isCaseFile(each)) texts.set(each.name, each.text);
    const sources = [...texts].map(([name, text]) => ({ name, text }));
    compiled.set(changes, tried(() => compile(sources, workspace.get()?.strays)).value);
  }
  return compiled.get(changes);
}

export function currentSubject(): Subject {
  const [, asked] = route.get();
  const { graph, applied } = rules.get();
  if (asked !== "submitted")
    return { compares: asked === "cost", isSubmitted: false, changes: changesOf(applied), graph };
  const sent = submitted.get();
  const changes = sent?.filter((each) => !isCaseFile(each)) ?? [];
  return { compares: true, isSubmitted: true, changes, graph: sent && graphUnder(sent) };
}

export function useSubject(): Subject {
  useStore(route);
  useStore(rules);
  useStore(submitted);
  return currentSubject();
}
