import {
  child,
  entriesOf,
  groupBy,
  type Label,
  type Mapping,
  type Problem,
  type Value,
} from "@vigencia/dsl";
import { bindCase, type BoundCase } from "../1-bind/case.js";
import { overlay } from "../1-bind/overlay.js";
import { runCase, type Settings } from "../4-review/outcome.js";
import { type Assumption, assumptionsFor, unsettled } from "../assumptions/assumptions.js";
import { likenessOf } from "./1-row/rows-as-case.js";
import { doubtOfShared } from "./1-row/shared.js";
import { AccountBatch } from "./account-batch.js";
import { Batch, type Computed, errorsIn } from "./batch.js";
import { Noticeboard } from "./4-count/notices.js";
import { problem } from "./messages.js";
import { toValue } from "./quick.js";
import type { Column } from "./1-row/columns.js";

/** A row's values with its findings and warnings, or else no values and its errors. */
export interface ComputedRow {
  readonly values?: readonly Value[];
  readonly problems: readonly Problem[];
  readonly assumptions?: readonly Assumption<Label>[];
}

function rowOf(
  { values, notices }: Computed,
  columns: readonly Column[],
  bound: BoundCase,
): ComputedRow {
  const shared = notices.takings.flatMap(
    ({ rule, origin }) => (origin === "case" && doubtOfShared(rule, columns, bound)) || [],
  );
  const errors = unsettled(shared, bound.facts.assumed);
  if (errors.length > 0) return { problems: errors };
  const assumptions = assumptionsFor([...notices.doubts, ...shared]);
  return { values: values.map(toValue), problems: notices.problems, assumptions };
}

/** Rows of different keys need an engine each. Past this many, all are dropped. */
const MOST_SHAPES = 16;

/** A row as cells, if each of its parts is one value for a plain name. */
function cellsOf(
  tree: Mapping,
  { facts: { graph } }: BoundCase,
): { columns: Column[]; cells: string[] } | undefined {
  const parts = [
    ...(["on", "period", "known"] as const).flatMap((role) =>
      child(tree, role) ? [{ role, name: role, value: child(tree, role)! }] : [],
    ),
    ...(["option", "input"] as const).flatMap((role) =>
      entriesOf(child(tree, `${role}s`)).map(({ key, value }) => ({ role, name: key.text, value })),
    ),
  ];
  const cells = parts.map(({ value }) => (value.kind === "scalar" ? value.text : ""));
  const named = parts.every(
    ({ role, name }) => role !== "input" || graph.names.get(name)?.params.length === 0,
  );
  const shaped = ["options", "inputs"].every((key) => (child(tree, key)?.kind ?? "map") === "map");
  return named && shaped && !cells.includes("")
    ? { columns: parts.map(({ role, name }) => ({ role, name })), cells }
    : undefined;
}

/**
 * Computes rows that are tied into accounts, each a small case laid over the shared one. A row with
 * anything but plain values fails, and is then a bill whose place is not known.
 */
export function computeTiedRows(
  bound: BoundCase,
  tied: readonly { readonly account: string; readonly read: () => Mapping }[],
  settings: Settings,
): ComputedRow[] {
  const read = tied.map((each) => {
    try {
      return cellsOf(each.read(), bound) ?? { errors: [problem("bad-value.notPlain", {})] };
    } catch (thrown) {
      return { errors: errorsIn(thrown) };
    }
  });
  const keyOf = ({ role, name }: Column): string => `${role} ${name}`;
  const all = read.flatMap((row) => ("columns" in row ? row.columns : []));
  const dated: Column[] = all.some(({ role }) => role === "period")
    ? []
    : [{ role: "on", name: "on" }];
  const columns = [
    ...new Map(
      [...dated, ...all].map((each) => [keyOf(each), { ...each, isSparse: true }]),
    ).values(),
  ];
  const rows = read.map((row, index) => {
    const places = columns.map(() => ({ file: "rows", line: index + 1 }));
    if ("errors" in row) return { cells: columns.map(() => row.errors[0]!), places };
    const own = new Map(row.columns.map((column, at) => [keyOf(column), row.cells[at]!]));
    return { cells: columns.map((column) => own.get(keyOf(column)) ?? ""), places };
  });
  const computed: ComputedRow[] = [];
  const batch = new AccountBatch(bound, columns, settings);
  const accounts = groupBy([...tied.keys()], (index) => tied[index]!.account);
  const alike = groupBy([...accounts.keys()], likenessOf);
  for (const [account, indices] of accounts)
    batch.compute(
      account,
      indices.map((index) => rows[index]!),
      (own, errors) => {
        const row = read[indices[own]!]!;
        computed[indices[own]!] = errors
          ? { problems: "errors" in row ? row.errors : errors }
          : rowOf(batch, columns, bound);
      },
      alike.get(likenessOf(account))!.length > 1,
    );
  return computed;
}

/**
 * Gives a function that computes one row after another, each a small case laid over `under`.
 * It takes the reading of a row, since a fault in that is the row's own too.
 */
export function caseRowComputer(
  bound: BoundCase,
  under: Mapping,
  settings: Settings,
): (read: () => Mapping) => ComputedRow {
  const [batches, board] = [new Map<string, Batch>(), new Noticeboard()];

  const compute = (tree: Mapping): ComputedRow => {
    const plain = cellsOf(tree, bound);
    if (!plain) {
      const alone = bindCase(bound.facts.graph, overlay(under, tree));
      const { answers, findings, warnings, assumptions } = runCase(alone, settings)[0]!;
      return {
        values: answers.map(({ value }) => value),
        problems: [...findings, ...warnings],
        assumptions,
      };
    }
    const shape = plain.columns.map(({ role, name }) => `${role} ${name}`).join();
    if (!batches.has(shape) && batches.size === MOST_SHAPES) batches.clear();
    const batch =
      batches.get(shape) ??
      batches.set(shape, new Batch(bound, plain.columns, settings, board)).get(shape)!;
    const errors = batch.compute(plain.cells);
    return errors ? { problems: errors } : rowOf(batch, plain.columns, bound);
  };

  return (read) => {
    try {
      return compute(read());
    } catch (thrown) {
      return { problems: errorsIn(thrown) };
    }
  };
}
