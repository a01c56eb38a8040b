import { compact, type Label, type Language } from "@vigencia/dsl";
import { canonicalJson, type RecordedTotals } from "@vigencia/runtime";
import { phrase } from "../messages.js";
import type { RowPrints } from "./prints.js";

/** One thing on which the record of a batch and a new computation disagree. */
export interface BatchDifference {
  /**
   * Of the file: `headings`; rows `changed`, `moved`, `added` or `removed`; another `count` of rows; or
   * only its `bytes`. Of what comes of it: a `total`, some row's `figures`, or the `output`.
   */
  readonly kind:
    | "headings"
    | "changed"
    | "moved"
    | "added"
    | "removed"
    | "count"
    | "bytes"
    | "total"
    | "figures"
    | "output";
  readonly message: string;
  /** The first and last of the rows among which it lies. */
  readonly from?: number;
  readonly to?: number;
  /** Of a total, such as `sums.total.value`. */
  readonly path?: string;
  readonly recorded?: unknown;
  readonly computed?: unknown;
}

export type Difference = Omit<BatchDifference, "message"> & { readonly message: Label };

const MOST_TOLD = 100;

export const told = (differences: readonly Difference[], language: Language): BatchDifference[] =>
  differences
    .slice(0, MOST_TOLD)
    .map((each) => compact({ ...each, message: each.message[language] }));

const rowsText = (from: number, to: number): Label =>
  from === to ? phrase("row", { from }) : phrase("rows", { from, to });

function among(
  kind: "changed" | "moved" | "added" | "removed",
  from: number,
  to: number,
): Difference {
  return { kind, from, to, message: phrase(kind, { rows: rowsText(from, to) }) };
}

function amongAsMany(sealed: RowPrints, found: RowPrints): Difference[] {
  const { block, count } = sealed;
  const others = [...found.blocks.keys()].filter((at) => found.blocks[at] !== sealed.blocks[at]);
  const span = (first: number, last: number): [number, number] => [
    first * block + 1,
    Math.min((last + 1) * block, count),
  ];
  if (others.length > 0 && sealed.unordered === found.unordered)
    return [among("moved", ...span(others[0]!, others.at(-1)!))];
  const isOther = new Set(others);
  const ends = others.filter((at) => !isOther.has(at + 1));
  return others
    .filter((at) => !isOther.has(at - 1))
    .map((first, at) => among("changed", ...span(first, ends[at]!)));
}

function amongOtherCount(sealed: RowPrints, found: RowPrints): Difference {
  const { block } = sealed;
  const [shorter, longer] = sealed.count < found.count ? [sealed, found] : [found, sealed];
  const unlike = shorter.blocks.findIndex((hash, at) => hash !== longer.blocks[at]);
  const first = unlike < 0 ? shorter.count : unlike * block;
  const surplus = longer.count - shorter.count;
  const isOneGap =
    unlike < 0 ||
    (block === 1 &&
      shorter.blocks
        .slice(first)
        .every((hash, at) => hash === longer.blocks[first + surplus + at]));
  if (isOneGap) return among(longer === found ? "added" : "removed", first + 1, first + surplus);
  const [from, to] = [first + 1, Math.min(first + block, longer.count)];
  const counts = { recorded: sealed.count, computed: found.count };
  return {
    kind: "count",
    from,
    to,
    ...counts,
    message: phrase("count", { ...counts, rows: rowsText(from, to) }),
  };
}

export function rowDifferences(sealed: RowPrints, found: RowPrints): Difference[] {
  const headings = {
    recorded: JSON.stringify(sealed.headings),
    computed: JSON.stringify(found.headings),
  };
  return [
    ...(headings.recorded === headings.computed
      ? []
      : [{ kind: "headings", message: phrase("headings", headings) } as const]),
    ...(sealed.count === found.count
      ? amongAsMany(sealed, found)
      : [amongOtherCount(sealed, found)]),
  ];
}

/** Each figure under its path, in which a group goes by its keys. */
function flatten(data: unknown, path: string, into: Map<string, unknown>): Map<string, unknown> {
  if (typeof data !== "object" || data === null) return into.set(path, data);
  for (const [key, part] of Object.entries(data)) {
    const by = path === "groups" && (part as RecordedTotals).by;
    flatten(
      part,
      by ? `groups[${Object.values(by).join(", ")}]` : path ? `${path}.${key}` : key,
      into,
    );
  }
  return into;
}

export function totalDifferences<Stated>(sealed: Stated, found: Stated): Difference[] {
  if (canonicalJson(sealed) === canonicalJson(found)) return [];
  const [before, now] = [sealed, found].map((totals) => flatten(totals, "", new Map()));
  const paths = [...new Set([...before!.keys(), ...now!.keys()])].filter(
    (path) => before!.get(path) !== now!.get(path),
  );
  const shown = (held: unknown): Label | string =>
    held === undefined ? phrase("nothing") : String(held);
  // With no path, a group is stated twice or out of its place.
  if (paths.length === 0) return [{ kind: "total", path: "groups", message: phrase("groups") }];
  return paths.slice(0, MOST_TOLD).map((path) => {
    const [recorded, computed] = [before!.get(path), now!.get(path)];
    const message = phrase("total", { path, recorded: shown(recorded), computed: shown(computed) });
    return { kind: "total", path, recorded, computed, message };
  });
}
