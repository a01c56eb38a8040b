import { looseText } from "@vigencia/dsl";
import { valueText } from "../cells/no-value.js";
import { cellOf, filledIn, isValue } from "./row-shape.js";
import type { TableRow } from "../table.js";
import { looksLikeUnit } from "../cells/unit-words.js";

/** What stands between a file's headings and its data. */
export interface Subheadings {
  /** Rows of units or codes, which are passed over. */
  readonly passed: readonly TableRow[];
  /** By column. */
  readonly units: readonly (string | undefined)[];
  /** A row that carries the headings on. Neither row alone says what each column is. */
  readonly second?: TableRow;
}

const UNITS_LABEL = /^(?:unidad(?:es)?(?: de medida)?|medida|units?(?: of measure)?):?$/;
const CODES_LABEL =
  /^(?:clave|codigos?|codes?|id|serie|series(?: id| code)?|variable|frecuencia|periodicidad|frequency|base|multiplicador|multiplier|escala|scale|fecha|date|cifra|tipo de cifra):?$/;
const MOST_ROWS = 8;
const EXAMPLES = 20;

const isCode = (text: string): boolean => /^[\p{Lu}\d_.-]+$|^\p{L}+(?:[_\d]\p{L}*)+$/u.test(text);

/** The columns in which most rows have a number or a date. */
function valueColumns(rows: readonly TableRow[], width: number): number[] {
  const examples = rows.filter((row) => row.cells.some(isValue)).slice(0, EXAMPLES);
  return [...Array(width).keys()].filter(
    (column) => 2 * examples.filter((row) => isValue(cellOf(row, column))).length > examples.length,
  );
}

export function findSubheadings(
  heading: TableRow,
  body: readonly TableRow[],
  means: (cell: string) => boolean,
  known: readonly string[],
): Subheadings {
  const rows = body.filter((row) => !row.fault && filledIn(row).length > 0);
  const passed: TableRow[] = [];
  const units: string[] = [];
  const [firstColumn] = filledIn(heading);
  for (const [index, row] of rows.slice(0, MOST_ROWS).entries()) {
    // A heading that is merged down says nothing new here.
    const own = filledIn(row).filter(
      (column) => cellOf(row, column) !== cellOf(heading, column) && valueText(row.cells[column]),
    );
    const texts = own.map((column) => cellOf(row, column));
    const label = looseText(texts[0] ?? "");
    const labelled = UNITS_LABEL.test(label) || CODES_LABEL.test(label);
    const numbered = texts.length > 1 && texts.every((text, at) => text === `(${at + 1})`);
    if (own.every((column) => column === firstColumn)) break;
    if (!labelled && !numbered && texts.some(isValue)) break;

    const later = rows.slice(index + 1);
    const values = valueColumns(later, Math.max(heading.cells.length, row.cells.length));
    const overValues = own.filter((column) => values.includes(column));
    if (overValues.length === 0) break;
    const unitsOverValues = overValues.filter((at) => looksLikeUnit(cellOf(row, at), known));
    const areUnits =
      UNITS_LABEL.test(label) ||
      texts.every((text) => looksLikeUnit(text, known)) ||
      (2 * unitsOverValues.length > overValues.length &&
        texts.every((text) => text.length < 4 || looksLikeUnit(text, known)));
    const areCodes =
      (labelled && values.includes(own[0]!)) ||
      (overValues.length > 1 && overValues.length === values.length && texts.every(isCode));
    if (areUnits || numbered || areCodes) {
      passed.push(row);
      for (const column of own)
        if (looksLikeUnit(cellOf(row, column), known)) units[column] ??= cellOf(row, column);
      continue;
    }
    const headings = heading.cells.map((cell) => cell.trim());
    const carriesOn =
      !texts.some(isValue) &&
      (texts.some(means) ||
        own.length < filledIn(heading).length ||
        own.some((at) => !headings[at] || headings.indexOf(headings[at]) < at));
    // With its text in place and only words for figures, it may be a bill that was never filled in.
    const hasOwnText = own.some((column) => !values.includes(column)) && !texts.some(means);
    const complete =
      own.every((column) => headings[column]) && new Set(headings).size === headings.length;
    return { passed, units, second: carriesOn && !(hasOwnText && complete) ? row : undefined };
  }
  return { passed, units };
}

/** Whether the row above the headings names a column of data that they leave unnamed. */
export function carriesDown(
  above: TableRow,
  heading: TableRow,
  body: readonly TableRow[],
  means: (cell: string) => boolean,
): boolean {
  const filled = filledIn(above);
  return (
    filled.length > 1 &&
    !above.cells.some(isValue) &&
    filled.some(
      (column) =>
        means(cellOf(above, column)) &&
        !cellOf(heading, column) &&
        body.some((row) => cellOf(row, column)),
    )
  );
}
