import {
  entriesOfTable,
  type Expression,
  indexOfTable,
  loweredTable,
  type Node,
  spellingOf,
} from "@vigencia/dsl";
import type { Algebra } from "./algebra.js";
import { MISSING, type Scalar, type Term, TRUE } from "./term.js";

/** A longer table would put thousands of formulas behind each step that reads it. */
const MOST_LIVE_ENTRIES = 500;

const ACCENTED = [..."áéíóúüñ"];

function textsUnder(table: Node<"table">, key: number): string[] {
  const tests = entriesOfTable(table).flatMap(({ keys }) => keys[key]!.options.flat());
  return [...new Set(tests.flatMap(({ bound }) => (bound.kind === "text" ? bound.value : [])))];
}

/** Fails for a typed key that is nearly one of `texts`. A run refuses that, and the formula would pass its row by. */
function wellSpelt(key: Scalar, texts: readonly string[], algebra: Algebra): Scalar {
  if (key.constant || typeof key.value !== "string") return TRUE;
  const spellings = texts.map(spellingOf);
  if (!texts.includes(key.value) && spellings.includes(spellingOf(key.value))) return TRUE;
  const typed = algebra.share(key);
  const loose = ACCENTED.reduce(
    (text, letter) => `SUBSTITUTE(${text},"${letter}","${spellingOf(letter)}")`,
    `LOWER(TRIM(${typed.text}))`,
  );
  const among = (list: readonly string[], text: string): string =>
    `SUMPRODUCT(--EXACT(${algebra.range(list.map((each) => algebra.scalar(each))).text},${text}))`;
  const formula = `OR(${among(texts, typed.text)}>0,${among(spellings, loose)}=0)`;
  return algebra.share(algebra.make(formula, true, [typed]));
}

/** Every row of a table stays in the formula. Of a long one only those stay that the case's keys reach, while the keys do. */
export function compileTable(
  table: Node<"table">,
  algebra: Algebra,
  compile: (node: Expression) => Term,
): Term {
  if (entriesOfTable(table).length <= MOST_LIVE_ENTRIES) {
    const spelt = table.by.map((key, index) => {
      const texts = textsUnder(table, index);
      return texts.length > 0 ? wellSpelt(compile(key) as Scalar, texts, algebra) : TRUE;
    });
    return algebra.guarded(algebra.and(spelt), compile(loweredTable(table)));
  }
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
