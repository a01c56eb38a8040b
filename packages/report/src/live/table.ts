import {
  entriesOfTable,
  type Expression,
  indexOfTable,
  loweredTable,
  type Node,
} from "@vigencia/dsl";
import type { Algebra } from "./algebra.js";
import { MISSING, type Scalar, type Term } from "./term.js";

/** A longer table would put thousands of formulas behind each step that reads it. */
const MOST_LIVE_ENTRIES = 500;

/** Every row of a table stays in the formula. Of a long one only those stay that the case's keys reach, while the keys do. */
export function compileTable(
  table: Node<"table">,
  algebra: Algebra,
  compile: (node: Expression) => Term,
): Term {
  if (entriesOfTable(table).length <= MOST_LIVE_ENTRIES) return compile(loweredTable(table));
  const guards: Scalar[] = [];
  let fork = indexOfTable(table);
  while (fork.key !== undefined) {
    const key = compile(table.by[fork.key]!) as Scalar;
    if (key.value === undefined) return MISSING;
    guards.push(algebra.pin(key));
    fork = fork.onward(fork.segmentOf(key.value));
  }
  return algebra.guarded(algebra.and(guards), compile(loweredTable(table, fork.entries)));
}
