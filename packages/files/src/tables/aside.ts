import { filledOf, isValue, type Layout } from "./layout.js";
import { problem } from "./messages.js";
import type { DraftRow, Table, TableRow } from "./table.js";

const LABEL =
  /^(?:fuentes?|sources?|notas?|notes?|observaci[oó]n(?:es)?|elabor[oó]|generado|generated)\s*\d?\s*:/i;
const REMARK =
  /^(?:(?:actualizado|generado|elaborado|descargado|exportado|updated|generated|exported|downloaded) (?:el|por|en|on|by|at|\d)|(?:[*#]+|\(\*+\)|\d ?\/) +\p{L}|```)/iu;
const TOTAL = /^(?:(?:sub|gran |grand )?total(?:es|s| general)?|suma total)\s*:?$/i;
/** How each of the above begins, so that most rows need no closer look. */
const SUSPECT =
  /^(?:\s|$|[*#(]|\d ?\/ |fue|sou|not|obs|ela|gen|act|des|exp|upd|dow|tot|sub|gra|sum)/i;

/** A footnote may begin with a digit too, as in `1/ Provisional`. */
function startsAsNumber(text: string): boolean {
  const code = text.charCodeAt(0);
  return code >= 48 && code <= 57 && (text.length < 2 || (text[1] !== "/" && text[1] !== " "));
}

/** Whether a row whose first cell begins with these three characters needs a closer look. */
export function mayBeginANote(first: string): boolean {
  return !startsAsNumber(first) && SUSPECT.test(first);
}

/** Of a sentence. A row that was written with another delimiter has none. */
function wordsIn(text: string): number {
  return /^\d|\t|\S[;,|]\S+[;,|]\S/.test(text) ? 0 : (text.match(/\p{L}{2,}/gu)?.length ?? 0);
}

/**
 * Marks the rows that are not data, given in order. In doubt a row is data: it then gets an error
 * if it is not, whereas one that is wrongly set aside goes missing without a word.
 */
export function setAside(
  { heading, body }: Layout,
  placeOf: Table["placeOf"],
): (row: DraftRow) => void {
  const headings = filledOf(heading);
  const cellOf = ({ cells }: TableRow, column: number): string => cells[column]?.trim() ?? "";
  const isExample = (row: TableRow): boolean => {
    const [first = "", second] = filledOf(row);
    return second !== undefined && !TOTAL.test(first) && !LABEL.test(first);
  };
  let examples: TableRow[] | undefined;
  const allExamples = (holds: (row: TableRow) => boolean): boolean => {
    examples ??= body.slice(0, 20).filter(isExample);
    return examples.length > 0 && examples.every(holds);
  };
  const wordsAreOdd = (row: TableRow): boolean =>
    cellOf(row, 0) !== "" && allExamples((example) => isValue(cellOf(example, 0)));
  const lacksCells = (row: TableRow): boolean =>
    heading.cells.some((_, at) => !cellOf(row, at) && allExamples((each) => !!cellOf(each, at)));

  let afterGap = false;
  const isAside = (row: DraftRow): boolean => {
    const [first, ...others] = filledOf(row);
    if (first === undefined) return !row.fault;
    if (others.length + 1 === headings.length && first === headings[0])
      return others.every((cell, index) => cell === headings[index + 1]);
    if (TOTAL.test(first) && others.every((cell) => isValue(cell) || cell.startsWith("="))) {
      if (wordsAreOdd(row) || lacksCells(row)) return true;
      // To count a total twice is as wrong as to drop a supplier called Total.
      row.fault ??= problem("ambiguous.total", { text: first }, placeOf(row, 0));
      return false;
    }
    if (row.kinds?.includes("error")) return false;
    if (LABEL.test(first)) return others.length < 2 || !others.some(isValue);
    if (REMARK.test(first)) return !others.some(isValue);
    if (others.length > 0 || headings.length < 2 || isValue(first)) return false;
    const words = wordsIn(first);
    return (words >= 3 && wordsAreOdd(row)) || (words >= 8 && afterGap);
  };

  const [firstHeading] = heading.cells;
  const width = heading.cells.length;
  return (row) => {
    const { cells } = row;
    const first = cells[0] ?? "";
    const plainlyData =
      (width === 1 || (cells[1] ?? "").charCodeAt(0) > 32) &&
      first !== firstHeading &&
      (startsAsNumber(first) || (width > 1 && !SUSPECT.test(first)));
    afterGap = !plainlyData && isAside(row);
    if (!afterGap) return;
    row.aside = true;
    row.fault = undefined;
  };
}
