import { looseText } from "@vigencia/dsl";
import { monthNamed } from "../cells/dates.js";
import type { Layout } from "./layout.js";
import { valueText } from "../cells/no-value.js";
import { cellOf, filledIn, isPlainDate, isValue } from "./row-shape.js";
import { mayHaveLabel, totalWordOf } from "./total-words.js";
import { type Table, type TableRow } from "../table.js";

/** A row that does not match this is a total only by its first cell. */
const MAY_BE_TOTAL = /total/i;

const WHOLE = /^(?:(?:sub-? ?|gran |grand |suma )?total(?:es|s| general)?) ?:?$/;
const OF_GROUP = /^(?:sub-? ?)?total(?:es|s)?:? (?:del? |of |for )?(\S.*)$|^(\S.*) (?:sub)?total$/;
const OTHER_WORD = /^(?:sumas?|sum|sumatoria|all|promedio|average) ?:?$/;
/** Every label above holds one of these, so that a row of data is let go at a glance. */
const ANY_WORD = /total|sum|all|promedio|average/i;
const NO_NAME = /^(?:dia|mes|ano|periodo|day|month|year|period|a pagar|facturado)$/;

/** The cell that says that a row is a total, and of what: a group, or with `""` the rows above. */
export function labelOf(row: TableRow): { column: number; group: string } | undefined {
  if (!row.cells.some((cell) => ANY_WORD.test(cell))) return undefined;
  const columns = filledIn(row);
  for (const column of columns) {
    const cell = cellOf(row, column);
    if (column === columns[0] && OTHER_WORD.test(cell.toLowerCase())) return { column, group: "" };
    const text = MAY_BE_TOTAL.test(cell) ? looseText(cell) : "";
    const [, after, before] = OF_GROUP.exec(text) ?? [];
    const group = WHOLE.test(text) ? "" : (after ?? before);
    if (group !== undefined) return { column, group: NO_NAME.test(group) ? "" : group };
  }
  return undefined;
}

/** Whether a row has nothing but figures, after an empty first cell. One alone could add up by chance. */
export const isUnlabelled = (row: TableRow): boolean =>
  cellOf(row, 0) === "" &&
  filledIn(row).length > 1 &&
  filledIn(row).every((at) => isValue(cellOf(row, at)) && !isPlainDate(cellOf(row, at)));

const isNamedTotal = (row: TableRow): boolean => labelOf(row) !== undefined;

/**
 * Whether a row's own name is a total's, as `Total Norte` or `Todos` is. A customer's name comes after its
 * account, or with the day of its bill. `ordinary` has, by column, the words that are no labels there.
 */
export function isCalledTotal(row: TableRow, ordinary: Table["ordinaryWords"]): boolean {
  if (!mayHaveLabel(row, ordinary)) return false;
  const columns = filledIn(row);
  const first = columns.find((at) => !isPlainDate(cellOf(row, at)));
  if (first === undefined) return false;
  const isDay = (at: number): boolean =>
    /^\d+[-/.]\d+[-/.]\d+/.test(cellOf(row, at)) && isPlainDate(cellOf(row, at));
  return (
    totalWordOf(cellOf(row, first))?.isPlain ??
    (labelOf(row)?.column === first && !columns.some(isDay))
  );
}

export const mayBeTotal = (row: TableRow): boolean => isUnlabelled(row) || isNamedTotal(row);

export interface Verdict {
  readonly kind: "total" | "doubt";
  /** Where its label is. */
  readonly column: number;
}

/**
 * Tells the rows that sum others from the data, given in order. To count a total twice is as wrong
 * as to drop a customer called Total Gas, so its name alone settles nothing: a total also lacks
 * cells that the data has, or adds up. `examples` are rows that are surely data, and `rowsSummed`
 * may be slow.
 */
export function totalJudge(
  { heading, body }: Layout,
  examples: readonly TableRow[],
  rowsSummed: (row: TableRow) => number,
): (row: TableRow) => Verdict | undefined {
  const inAll = (holds: (cell: string) => boolean): number[] =>
    [...heading.cells.keys()].filter(
      (column) => examples.length > 0 && examples.every((row) => holds(cellOf(row, column))),
    );
  const filled = inAll((cell) => cell !== "");
  const figures = inAll(isValue);
  const dates = inAll(isPlainDate);
  let groups: Set<string> | undefined;
  const isGroup = (name: string): boolean => {
    groups ??= new Set(body.flatMap(({ cells }) => cells.map(looseText)));
    return groups.has(name) || isValue(name) || monthNamed(name) !== undefined;
  };
  let totalsSeen = false;

  const judge = (row: TableRow): Verdict | undefined => {
    const lacking = filled.filter((at) => !valueText(row.cells[at]));
    const label = labelOf(row);
    if (!label) {
      const lacksName = lacking.some((at) => !figures.includes(at) || dates.includes(at));
      const summed = lacksName && isUnlabelled(row) ? rowsSummed(row) : 0;
      return summed > 1 || (summed > 0 && lacking.length > 1)
        ? { kind: "total", column: 0 }
        : undefined;
    }
    const { column, group } = label;
    const columns = filledIn(row);
    const isFigure = (cell: string): boolean =>
      isValue(cell) || cell[0] === "=" || !valueText(cell);
    if (!columns.every((at) => at <= column || isFigure(cellOf(row, at)))) return undefined;

    const leads = column === columns[0];
    const amongFigures = figures.includes(column);
    const saysSo =
      amongFigures || /^sub/i.test(cellOf(row, column)) || (group === "" ? leads : isGroup(group));
    if ((saysSo && lacking.length > 0) || (amongFigures && leads)) return { kind: "total", column };
    const dated = dates.some((at) => isPlainDate(cellOf(row, at)));
    if (dated && !saysSo && group !== "") return undefined;
    const summed = rowsSummed(row);
    // One row above with the same figures may be a coincidence.
    if (
      summed > 1 ||
      (summed > 0 && (totalsSeen || (saysSo && group !== "") || lacking.length > 1))
    )
      return { kind: "total", column };
    const inDoubt = saysSo || (!dated && (summed > 0 || lacking.length > 1));
    return inDoubt ? { kind: "doubt", column } : undefined;
  };
  return (row) => {
    const verdict = judge(row);
    totalsSeen ||= verdict?.kind === "total";
    return verdict;
  };
}
