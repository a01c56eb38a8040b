import {
  type Decimal,
  fieldsOf,
  Figure,
  type Graph,
  type Problem,
  readLiteral,
  scalar,
  type Type,
  ZERO_FIGURE,
} from "@vigencia/dsl";
import type { Cell, Facts } from "@vigencia/runtime";
import { cellReader, type CellSettings } from "../../tables/cells/cells.js";
import type { Notation } from "../../tables/cells/notation.js";
import { periodReader } from "../../tables/layout/dating.js";
import type { Table, TableRow } from "../../tables/table.js";
import { problem } from "../messages.js";
import { headingsOf, type Source } from "./columns.js";
import { readingPlainDates } from "./plain-dates.js";

export type Reader<Read> = (row: TableRow) => Read;

export type Spellings = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** A column of numbers that no rule reads. Its reader fills in its `figure`, which the next row overwrites. */
export interface FigureColumn {
  readonly at: number;
  readonly figure: Figure;
  readonly read: Reader<Figure | Problem>;
}

export function typeOf({ role, name }: Source, graph: Graph): Type {
  return role === "input" ? graph.names.get(name)!.type : { kind: "date" };
}

function readerOf(
  table: Table,
  at: number,
  name: string,
  type: Type,
  settings: CellSettings,
): Reader<Cell> {
  const read = cellReader(type, table, at, settings);
  return (row) => {
    const cell = read(row.cells[at] ?? "", row.kinds?.[at]);
    return typeof cell === "string" ? cell : { ...cell, rule: name, at: table.placeOf(row, at) };
  };
}

/** An option's cell is a yes, a no, or the day on which it was chosen. */
function optionReader(
  table: Table,
  at: number,
  name: string,
  settings: CellSettings,
): Reader<Cell> {
  const [truth, day] = (["boolean", "date"] as const).map((kind) =>
    readerOf(table, at, name, { kind }, settings),
  );
  return (row) =>
    ((row.cells[at]?.trim().length ?? 0) > 1 && /\d/.test(row.cells[at]!) ? day! : truth!)(row);
}

export function figureColumn(
  table: Table,
  at: number,
  type: Type,
  holds: "billed" | "weight",
  settings: CellSettings,
): FigureColumn {
  const heading = headingsOf(table)[at]!;
  const figure = new Figure();
  const readCell = readerOf(table, at, heading, type, settings);
  const read: FigureColumn["read"] = (row) => {
    const cell = readCell(row);
    if (typeof cell !== "string") return cell;
    if (!figure.read(cell)) {
      const found =
        cell === ""
          ? { problem: problem(`missing-input.${holds}`, { heading }) }
          : readLiteral(scalar(cell), type, heading);
      if ("problem" in found) return { ...found.problem, rule: heading };
      figure.set(found.value as Decimal);
    }
    return holds === "weight" && figure.compare(ZERO_FIGURE) < 0
      ? { ...problem("bad-value.weight", { text: cell }, table.placeOf(row, at)), rule: heading }
      : figure;
  };
  return { at, figure, read };
}

export function readersOf(
  sources: readonly Source[],
  table: Table,
  notation: Notation,
  { graph, assumed }: Facts,
  values: Spellings = {},
): Reader<Cell>[] {
  const shared = { notation, units: graph.units };
  const spellings = new Map(Object.entries(values));
  return sources.map((each): Reader<Cell> => {
    if (each.fixed) return () => each.fixed!;
    if (each.dating) {
      const read = periodReader(each.dating, notation);
      return assumed.has("plain-dates") ? readingPlainDates(read, each.at, table) : read;
    }
    const own = { ...shared, spellings: spellings.get(each.name) };
    if (each.role === "option") return optionReader(table, each.at[0]!, each.name, own);
    const fields = fieldsOf(graph.names.get(each.name)!);
    const read = readerOf(table, each.at[0]!, each.name, typeOf(each, graph), { ...own, fields });
    // A mark for no value, such as a dash, is an empty cell too.
    const ifEmpty = own.spellings?.[""];
    return ifEmpty ? (row) => read(row) || ifEmpty : read;
  });
}
