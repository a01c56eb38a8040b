// A table by `date`, or by its month, states changes of law as `values` does.
import {
  entriesOfTable,
  type Expression,
  Fork,
  formulaOf,
  type Node,
  nodesOf,
  referencesOf,
  type Value,
} from "@vigencia/dsl";
import type { Step } from "../3-evaluate/step.js";

const datedKeys = new WeakMap<Expression, readonly Expression[]>();

/** For each of those keys, its table's index by that key alone. */
const indexes = new WeakMap<Expression, Fork>();

export const readsDate = (formula: Expression): boolean =>
  nodesOf(formula).some(
    (node) => node.kind === "edge" || (node.kind === "name" && node.name === "date"),
  );

function indexBy(table: Node<"table">, key: number): Fork {
  const tested = entriesOfTable(table).filter(({ fixed }) => fixed.includes(key));
  return new Fork(
    tested.map((entry) => ({ ...entry, fixed: [key], open: [] })),
    "sum",
  );
}

/** The keys of a step's table that read the day, and none of its parameters. */
export function datedKeysOf({ candidate }: Step): readonly Expression[] {
  const table = candidate && formulaOf(candidate.definition);
  if (table?.kind !== "table") return [];
  if (!datedKeys.has(table)) {
    const { body } = candidate!.definition;
    const params = body.kind === "rule" ? body.params.map(({ name }) => name) : [];
    const isFree = (key: Expression): boolean =>
      referencesOf(key).every(({ node }) => !params.includes(node.name));
    const keys = table.by.filter((key) => key.kind !== "edge" && readsDate(key) && isFree(key));
    for (const key of keys) indexes.set(key, indexBy(table, table.by.indexOf(key)));
    datedKeys.set(table, keys);
  }
  return datedKeys.get(table)!;
}

/** What a condition's value decides: for a table's key, which of its entries may hold. */
export function outcomeOf(condition: Expression, value: Value | undefined): Value | undefined {
  const index = indexes.get(condition);
  if (!index || value === undefined) return value;
  const entries = index.key === undefined ? [] : index.onward(index.segmentOf(value)).entries;
  return entries.map(({ row, column }) => `${row} ${column}`).join();
}
