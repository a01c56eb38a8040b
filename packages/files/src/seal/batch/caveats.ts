import { child, compact, entriesOf, type Tree, unpackTree } from "@vigencia/dsl";
import {
  type BatchRecord,
  type BoundCase,
  formatKnown,
  nameOfTitle,
  optionDays,
} from "@vigencia/runtime";

/** What the totals of a sealed batch rest on, besides the law and the rows. */
export interface BatchCaveats {
  /** The names of rules for which the case or a column gives values. */
  readonly overrides: readonly string[];
  /** The day after which no published file was used. */
  readonly known?: string;
  /** The day on which each option was chosen; `true` is from its first. */
  readonly options: Readonly<Record<string, string | true>>;
  /** In a comparison: what the second run changes, such as `options.proposal_2021`, `on`, `case` or `rules`. */
  readonly versus?: readonly string[];
}

function pathsIn(changes: Tree): string[] {
  return entriesOf(changes).flatMap(({ key, value }) =>
    value.kind === "map"
      ? entriesOf(value).map((inner) => `${key.text}.${inner.key.text}`)
      : [key.text],
  );
}

export function caveatsOf({ read, versus }: BatchRecord, { facts, tree }: BoundCase): BatchCaveats {
  const { graph, lookups, options } = facts;
  const inputs = entriesOf(child(tree, "inputs")).map(({ key }) => key.text);
  const isRule = (title: string): boolean =>
    graph.names.get(nameOfTitle(title))?.definitions.some(({ body }) => body.kind === "rule") ??
    false;
  const changed = versus && [
    ...pathsIn(unpackTree(versus.changes)),
    ...(versus.rules ? ["rules"] : []),
  ];
  return compact({
    overrides: [...new Set([...inputs, ...lookups.keys(), ...Object.keys(read)])].filter(isRule),
    known: formatKnown(facts),
    options: optionDays(options),
    versus: changed?.length === 0 ? ["case"] : changed,
  });
}
