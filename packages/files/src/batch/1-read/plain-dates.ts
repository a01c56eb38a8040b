// The assumption `plain-dates`, by which the rows of an older record are dated, or fail, as when it was sealed.
import type { Cell } from "@vigencia/runtime";
import { splitBracket } from "../../tables/layout/headings.js";
import type { Table, TableRow } from "../../tables/table.js";
import { problem } from "../messages.js";

type DateReader = (row: TableRow) => Cell;

export function withoutBrackets(table: Table): Table {
  const cells = table.heading.cells.map((cell) => splitBracket(cell).title);
  return { ...table, heading: { ...table.heading, cells } };
}

export function readingPlainDates(
  read: DateReader,
  at: readonly number[],
  table: Table,
): DateReader {
  return (row) => {
    const cell = read(row);
    const texts = at.map((column) => row.cells[column]?.trim() ?? "");
    const isWorded =
      at.length === 1 &&
      typeof cell === "string" &&
      cell.includes("..") &&
      !texts[0]!.includes("..");
    if (!isWorded && !texts.some((text) => /\dZ$/.test(text))) return cell;
    return {
      ...problem("bad-value.plainDate", { text: texts.join(" ") }, table.placeOf(row, at[0]!)),
      rule: "on",
    };
  };
}
