import Papa from "papaparse";
import {
  child,
  entriesOf,
  fail,
  type Graph,
  itemOf,
  type List,
  mapping,
  type Mapping,
  type Name,
  scalar,
  scalarAt,
  type Tree,
  withChild,
} from "@vigencia/dsl";
import { readText } from "../disk/read.js";
import { problem } from "../messages.js";

/** A clean UTF-8 CSV file with a heading row, as rows that leave out their empty cells. */
function readRows(source: Mapping): List {
  const { text: file, at } = scalarAt(source, "file")!;
  const { data, errors } = Papa.parse<string[]>(readText(file, at), { delimiter: "," });
  const [headings = [], ...rows] = data;
  const ragged = rows.findIndex(
    (cells) => cells.length !== headings.length && cells.join("") !== "",
  );
  if (errors[0] || ragged >= 0)
    fail(problem("syntax.row", {}, { file, line: (errors[0]?.row ?? ragged + 1) + 1 }));
  const items = rows.map((cells, row) =>
    mapping(
      cells.flatMap((cell, column) =>
        cell.trim() === ""
          ? []
          : [
              {
                key: scalar(headings[column]!.trim(), { file, line: 1 }),
                value: scalar(cell.trim(), { file, line: row + 2 }),
              },
            ],
      ),
      { file, line: row + 2 },
    ),
  );
  return { kind: "list", items: items.filter(({ entries }) => entries.size > 0), at: { file } };
}

export async function readLookup(source: Mapping, graph: Graph): Promise<Tree> {
  void graph;
  return withChild(withChild(source, "file", undefined), "rows", readRows(source));
}

export async function readInput(source: Mapping, name: Name): Promise<Tree> {
  const rows = readRows(source);
  if (itemOf(name.type).kind === "row") return rows;
  const [column, unit] = [scalarAt(source, "column")?.text, scalarAt(source, "unit")?.text ?? ""];
  const entries = rows.items.flatMap((row) => {
    const [date, only, extra] = entriesOf(row);
    if (extra && !column) fail(problem("ambiguous.columns", { name: name.name }, extra.key.at));
    const value = column ? child(row, column) : only?.value;
    return date?.value.kind === "scalar" && value?.kind === "scalar"
      ? [{ key: date.value, value: { ...value, text: value.text + unit } }]
      : [];
  });
  return withChild(
    mapping([{ key: scalar("values"), value: mapping(entries) }], source.at),
    "fill",
    child(source, "fill"),
  );
}
