// Two versions of a rule's table, with its own columns.
import type { Language } from "@vigencia/dsl";
import { type Block, type Line, strong, type Table } from "../document/blocks.js";
import { gridBlocks } from "../document/grid.js";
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
function merged(old: Grid, next: Grid, isOrdered: boolean, language: Language): Table | undefined {
  const { head, values } = next;
  const before = rowsOf(old);
  const after = rowsOf(next);
  const isMatched =
    old.head.join() === next.head.join() &&
    before.size + after.size === old.rows.length + next.rows.length &&
    (!isOrdered || [...before.keys()].join() === [...after.keys()].join());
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

/** The tables of a definition and of the one that takes its place: as one if they can be, or else one after the other. */
export function tableBlocks(pair: Pair, voices: readonly [Voice, Voice]): Block[] {
  const { language } = voices[1];
  const grids = voices.map((voice, side) => pair[side] && gridOfProvision(pair[side], voice));
  const [old, next] = grids;
  const isOrdered = pair.some((each) => each?.formula?.kind === "choice") || Boolean(next?.note);
  const table = old && next && merged(old, next, isOrdered, language);
  if (table) return [table];
  return (["before", "after"] as const).flatMap((side, index): Block[] => {
    const grid = grids[index];
    if (!grid) return [];
    return [
      { kind: "paragraph", leads: true, line: [strong(`${shared(side)[language]}:`)] },
      ...gridBlocks({ ...grid, note: undefined }),
    ];
  });
}
