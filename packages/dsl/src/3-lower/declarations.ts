import type { Layer } from "../1-read/layers.js";
import { child, entriesOf, type Entry, type Scalar, scalarAt, scalarsOf } from "../1-read/tree.js";
import { phrase, problem } from "../diagnostics/messages.js";
import type { Problem } from "../diagnostics/problem.js";

/** What `rulebook.yaml` declares for all files, joined with that of each rulebook that it extends. */
export interface Declarations {
  readonly units: readonly Scalar[];
  readonly options: readonly Entry[];
  readonly calendars: readonly Entry[];
  /** That of the outermost rulebook which has one. */
  readonly get: readonly Scalar[];
}

function refuseRepeats(
  keys: readonly Scalar[],
  variant: "option" | "calendar" | "rulebook",
  problems: Problem[],
): void {
  const firsts = new Map<string, Scalar>();
  for (const key of keys) {
    const first = firsts.get(key.text);
    if (!first) firsts.set(key.text, key);
    else
      problems.push({
        ...problem(`conflict.${variant}`, { name: key.text }, key.at),
        related: [{ at: first.at!, label: phrase("inExtended") }],
      });
  }
}

export function declarationsOf(layers: readonly Layer[], problems: Problem[]): Declarations {
  const roots = layers.map(({ root }) => root.tree).reverse();
  const declared = (key: string): Entry[] => roots.flatMap((root) => entriesOf(child(root, key)));
  const options = declared("options");
  const calendars = declared("calendars");
  const keysOf = (entries: readonly Entry[]): Scalar[] => entries.map(({ key }) => key);
  const names = roots.flatMap((root) => scalarAt(root, "name") ?? []);
  refuseRepeats(names, "rulebook", problems);
  refuseRepeats(keysOf(options), "option", problems);
  refuseRepeats(keysOf(calendars), "calendar", problems);
  return {
    options,
    calendars,
    units: roots
      .flatMap((root) => scalarsOf(child(root, "units")))
      .filter(({ text }) => text !== "%" && text !== "day"),
    get: scalarsOf(roots.map((root) => child(root, "get")).findLast(Boolean)),
  };
}
