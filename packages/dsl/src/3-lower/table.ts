import { child, entriesOf, itemsOf, scalarAt, scalarsOf, type Tree } from "../1-read/tree.js";
import { phrase, problem } from "../diagnostics/messages.js";
import type { Expression, KeyCell, Match, TableRow } from "../graph/expression.js";
import { formulaAt, formulaIn, type Lowering, spanOf } from "./scalars.js";

function keyCellOf(tree: Tree, { problems }: Lowering): KeyCell {
  const parts = tree.kind === "list" && tree.items.length > 0 ? tree.items : [tree];
  const odd = parts.find((part) => part.kind !== "scalar" || part.text === "" || part.tag);
  if (odd) problems.push(problem("syntax.keyCell", {}, odd.at));
  return { written: odd ? [] : scalarsOf(tree), options: [], at: spanOf(tree) };
}

function valueCellOf(tree: Tree, lowering: Lowering): Expression {
  if (tree.kind === "scalar") return formulaIn(tree, lowering);
  lowering.problems.push(problem("syntax.valueCell", {}, tree.at));
  return { kind: "invalid", at: spanOf(tree) };
}

function lowerRow(tree: Tree, keys: number, values: number, lowering: Lowering): TableRow[] {
  if (tree.kind !== "list") return [];
  const cells = tree.items;
  if (cells.length === keys + values)
    return [
      {
        keys: cells.slice(0, keys).map((cell) => keyCellOf(cell, lowering)),
        values: cells.slice(keys).map((cell) => valueCellOf(cell, lowering)),
        at: spanOf(tree),
      },
    ];
  const extra = cells[keys + values];
  const filling = { count: cells.length, wanted: keys + values, keys, values };
  lowering.problems.push({
    ...problem("syntax.tableRow", filling, (extra ?? tree).at),
    label: extra && phrase("extraCell"),
  });
  return [];
}

/** A table, with its key cells still to be read. */
export function lowerTable(tree: Tree, lowering: Lowering): Expression {
  const at = spanOf(tree);
  const keys = scalarsOf(child(tree, "by"));
  const written = child(tree, "across");
  const [across, another] = entriesOf(written);
  const columns = itemsOf(across?.value);
  if (written?.kind === "map" && (another || columns.length === 0))
    lowering.problems.push(problem("syntax.across", {}, (another?.key ?? written).at));
  if (child(tree, "by") && keys.length === 0)
    lowering.problems.push(problem("missing-key.entries", { key: "by" }, child(tree, "by")!.at));
  if (keys.length === 0 || (written && (another || columns.length === 0)))
    return { kind: "invalid", at };
  return {
    kind: "table",
    by: (across ? [...keys, across.key] : keys).map((key) => formulaIn(key, lowering)),
    across: across && columns.map((cell) => keyCellOf(cell, lowering)),
    rows: itemsOf(child(tree, "rows")).flatMap((row) =>
      lowerRow(row, keys.length, across ? columns.length : 1, lowering),
    ),
    match: (scalarAt(tree, "match")?.text as Match | undefined) ?? "one",
    otherwise: formulaAt(tree, "otherwise", lowering),
    at,
  };
}
