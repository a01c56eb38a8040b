import {
  add,
  bounded,
  type Decimal,
  describeOverlap,
  indexOfTable,
  type Node,
  openConditionOf,
  printExpression,
  printValue,
  quotedList,
  type TableEntry,
  UNKNOWN,
  type Value,
} from "@vigencia/dsl";
import { problem } from "../messages.js";
import { type Evaluate, refuse, type Scope } from "./context.js";

/** The entries that give a table's value. With none, its `otherwise` does. Undefined after a fault. */
export function entriesHolding(
  table: Node<"table">,
  scope: Scope,
  evaluate: Evaluate,
): TableEntry[] | undefined {
  const asked = new Set<number>();
  let fork = indexOfTable(table);
  while (fork.key !== undefined) {
    const value = evaluate(table.by[fork.key]!, scope);
    if (value === undefined) return undefined;
    asked.add(fork.key);
    const cell = fork.lookalikeOf(value);
    if (cell !== undefined) {
      const key = table.by[fork.key]!;
      const filling = { key: printExpression(key), text: value as string, cell };
      return refuse(scope, problem("ambiguous.cell", filling, key.at));
    }
    fork = fork.onward(fork.segmentOf(value));
  }
  scope.context.meter.spend(fork.entries.length, table.at);
  const holding: TableEntry[] = [];
  for (const entry of fork.entries) {
    const condition = openConditionOf(table, entry);
    const held = !condition || evaluate(condition, scope);
    if (held === undefined) return undefined;
    if (entry.open.length > 0) asked.add(entry.open[0]!);
    if (held && holding.push(entry) && table.match === "first") break;
  }
  const describeCase = (): string =>
    quotedList(
      table.by
        .filter((_, key) => asked.has(key))
        .map(
          (key) => `${printExpression(key)} = ${printValue(evaluate(key, scope) ?? "", UNKNOWN)}`,
        ),
    );
  if (holding.length > 1 && table.match === "one")
    return refuse(scope, describeOverlap(table, holding, describeCase()));
  if (holding.length > 0 || table.otherwise) return holding;
  return refuse(scope, problem("no-case.table", { example: describeCase() }, table.by[0]!.at));
}

/** @throws NoAnswer */
export function evaluateTable(
  table: Node<"table">,
  scope: Scope,
  evaluate: Evaluate,
): Value | undefined {
  const entries = entriesHolding(table, scope, evaluate);
  if (!entries) return undefined;
  const cells = entries.length > 0 ? entries.map(({ value }) => value) : [table.otherwise!];
  const values = cells.map((cell) => (scope.context.take(cell), evaluate(cell, scope)));
  if (values.includes(undefined)) return undefined;
  return values.length === 1 ? values[0] : bounded((values as Decimal[]).reduce(add));
}
