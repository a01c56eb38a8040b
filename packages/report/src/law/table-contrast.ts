// Two versions of a rule's table as one, with its own columns.
import { type Line, strong, type Table } from "../document/blocks.js";
import type { Grid } from "../format/table.js";
import type { Voice } from "../format/voice.js";
import { phrase as shared } from "../messages.js";
import { phrase } from "./messages.js";
import { gridOfProvision, MOST_SAME_ROWS, type Pair } from "./terms.js";

const NONE = "—";

/** Each row's cells, by its keys. */
function rowsOf(grid: Grid | undefined): Map<string, readonly string[]> {
  return new Map(
    grid?.rows.map(({ cells }) => [JSON.stringify(cells.slice(0, grid.values[0])), cells]),
  );
}

/** Undefined unless the two have the same columns, and rows that can be matched by their keys alone. */
export function tableContrastOf(pair: Pair, voices: readonly [Voice, Voice]): Table | undefined {
  const { language } = voices[1];
  const [old, next] = voices.map((voice, side) => pair[side] && gridOfProvision(pair[side], voice));
  const grid = next ?? old;
  if (!grid || (pair[0] && !old) || (pair[1] && !next)) return undefined;
  const { head, values } = grid;
  if (!old || !next) {
    const rows = grid.rows.map(({ cells }) => ({ cells: cells.map((cell) => [cell]) }));
    return { kind: "table", head, rows };
  }
  const before = rowsOf(old);
  const after = rowsOf(next);
  const orderIn = (rows: typeof before): string =>
    [...rows.keys()].filter((key) => before.has(key) && after.has(key)).join();
  const isOrdered =
    pair.some((each) => each?.formula?.kind === "choice") || grid.note !== undefined;
  const isMatched =
    old.head.join() === next.head.join() &&
    before.size + after.size === old.rows.length + next.rows.length &&
    (!isOrdered || (before.size === after.size && orderIn(before) === [...after.keys()].join()));
  if (!isMatched) return undefined;
  const rows = [...new Map([...after, ...before])].map(([key, cells]) => {
    const sides = values.map((column) => ({
      was: before.get(key)?.[column] ?? NONE,
      is: after.get(key)?.[column] ?? NONE,
    }));
    const figures = sides.flatMap(({ was, is }): Line[] => {
      if (values.length === 1) return [[was], [was === is ? is : strong(is)]];
      return [was === is ? [is] : [`${was} → `, strong(is)]];
    });
    const keys = cells.slice(0, values[0]).map((cell) => [cell]);
    return { marked: sides.some(({ was, is }) => was !== is), cells: [...keys, ...figures] };
  });
  const headings =
    values.length === 1
      ? [...head.slice(0, -1), shared("before")[language], shared("after")[language]]
      : head;
  const changed = rows.filter(({ marked }) => marked);
  const same = rows.length - changed.length;
  if (same <= MOST_SAME_ROWS) return { kind: "table", head: headings, rows };
  const count = headings.map((_, column) =>
    column === 0 ? [`${phrase("sameRows")[language]}: ${same}`] : [],
  );
  return { kind: "table", head: headings, rows: [...changed, { cells: count }] };
}
