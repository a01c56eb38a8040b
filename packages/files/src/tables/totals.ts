import { looseText } from "@vigencia/dsl";
import { monthNamed } from "./dates.js";
import type { Layout } from "./layout.js";
import { valueText } from "./no-value.js";
import { cellOf, filledIn, isPlainDate, isValue } from "./row-shape.js";
import type { TableRow } from "./table.js";

/** A row that does not match this is no total. */
export const MAY_BE_TOTAL = /total/i;

const WHOLE = /^(?:(?:sub-? ?|gran |grand |suma )?total(?:es|s| general)?) ?:?$/;
const OF_GROUP = /^(?:sub-? ?)?total(?:es|s)?:? (?:del? |of |for )?(\S.*)$|^(\S.*) (?:sub)?total$/;

/** What a cell says that it is the total of: a group, or with `""` the rows above. */
function totalOf(cell: string): string | undefined {
  if (!MAY_BE_TOTAL.test(cell)) return undefined;
  const text = looseText(cell);
  if (WHOLE.test(text)) return "";
  const [, after, before] = OF_GROUP.exec(text) ?? [];
  return after ?? before;
}

export const saysTotal = (row: TableRow): boolean =>
  row.cells.some((cell) => totalOf(cell) !== undefined);

/**
 * Tells the rows that sum others from the data, given in order. To count a total twice is as wrong
 * as to drop a customer called Total Gas, so its name alone settles nothing: a total also lacks
 * cells that the data has. `examples` are rows that are surely data.
 */
export function totalJudge(
  { heading, body }: Layout,
  examples: readonly TableRow[],
): (row: TableRow) => { verdict: "total" | "doubt"; column: number } | undefined {
  const inAll = (holds: (cell: string) => boolean): number[] =>
    [...heading.cells.keys()].filter(
      (column) => examples.length > 0 && examples.every((row) => holds(cellOf(row, column))),
    );
  const filled = inAll((cell) => cell !== "");
  const figures = inAll(isValue);
  const dates = inAll(isPlainDate);
  let groups: Set<string> | undefined;
  const isGroup = (name: string): boolean => {
    groups ??= new Set(
      body.flatMap(({ cells }) => cells.filter((cell) => !isValue(cell)).map(looseText)),
    );
    return groups.has(name) || isValue(name) || monthNamed(name) !== undefined;
  };
  /** The columns that the totals so far left empty. */
  const shapes = new Set<string>();

  return (row) => {
    const columns = filledIn(row);
    const column = columns.find((at) => totalOf(cellOf(row, at)) !== undefined);
    if (column === undefined) return undefined;
    const isSum = (cell: string): boolean => isValue(cell) || cell[0] === "=" || !valueText(cell);
    if (!columns.every((at) => at <= column || isSum(cellOf(row, at)))) return undefined;

    const cell = cellOf(row, column);
    const group = totalOf(cell)!;
    const leads = column === columns[0];
    const lacking = filled.filter((at) => !valueText(row.cells[at]));
    const shape = `${column} ${lacking.join()}`;
    const dated = dates.some((at) => isPlainDate(cellOf(row, at)));
    const saysSo = /^sub/i.test(cell) || (group === "" ? leads : isGroup(group));
    const misplaced = figures.includes(column) && (leads || lacking.length > 0);
    const isTotal =
      misplaced ||
      (saysSo && lacking.length > 0) ||
      (!dated && lacking.length > 0 && (lacking.length > 1 || shapes.has(shape)));
    if (isTotal) shapes.add(shape);
    if (isTotal) return { verdict: "total", column };
    return saysSo || (!dated && lacking.length > 0) ? { verdict: "doubt", column } : undefined;
  };
}
