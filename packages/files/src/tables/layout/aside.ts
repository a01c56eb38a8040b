import type { Problem } from "@vigencia/dsl";
import type { Layout } from "./layout.js";
import { problem } from "../messages.js";
import { cellOf, filledOf, isValue } from "./row-shape.js";
import { Sums } from "./sums.js";
import type { Aside, Assumes, DraftRow, Table, TableRow } from "../table.js";
import { labelFinder } from "./labelled-rows.js";
import { findLabelledSums, type LabelledSums, ordinaryWordsOf } from "./labelled-sums.js";
import { mayHaveLabel } from "./total-words.js";
import { mayBeTotal, totalJudge } from "./totals.js";

const LABEL =
  /^(?:fuentes?|sources?|notas?|notes?|observaci[oó]n(?:es)?|elabor[oó]|generado|generated)\s*(?:\d\s*)?:/i;
const PAGE =
  /^(?:(?:p[aá]gina|page) \d+(?: (?:de|of) \d+)?|\(\d+ (?:rows?|filas?)(?: affected| afectadas?)?\))$/i;
const REMARK =
  /^(?:(?:actualizado|generado|elaborado|descargado|exportado|updated|generated|exported|downloaded) (?:el|por|en|on|by|at|\d)|(?:[*#]+|\(\*+\)|\d ?\/) +\p{L}|```)/iu;
/** How each of the above begins, so that most rows need no closer look. */
const SUSPECT =
  /^(?:\s|$|[-*#(_=.—–]|\d ?\/ |fue|sou|not|obs|ela|gen|act|des|exp|upd|dow|sum|all|pro|ave|p[aá]g)/i;

/** A footnote may begin with a digit too, as in `1/ Provisional`. */
function startsAsNumber(text: string): boolean {
  const code = text.charCodeAt(0);
  return code >= 48 && code <= 57 && (text.length < 2 || (text[1] !== "/" && text[1] !== " "));
}

/** Whether a row whose first cell begins with these three characters needs a closer look. */
export function mayBeginANote(first: string): boolean {
  return !startsAsNumber(first) && SUSPECT.test(first);
}

/** A line drawn with signs, as above a footer. */
const isRuled = (text: string): boolean => /^[-_=*~.—–]{3,}$/.test(text);

/** Of a sentence. A row that was written with another delimiter has none. */
function wordsIn(text: string): number {
  const isDivided = (word: string): boolean => word.slice(1, -1).split(/[;,|]/).length > 2;
  if (/^\d|\t/.test(text) || text.split(/\s/).some(isDivided)) return 0;
  return text.match(/\p{L}{2,}/gu)?.length ?? 0;
}

/** What a reader knows of the file as a whole. Its functions may read all of it. */
export interface Hindsight {
  readonly ordinaryWords: Table["ordinaryWords"];
  readonly labelledSums: LabelledSums;
  /** How many rows above it a row adds up. A reader that shows only some of its rows must tell. */
  readonly rowsSummed?: (row: TableRow) => number;
  readonly assumes?: Assumes;
}

const inDoubt = (row: TableRow, column: number, placeOf: Table["placeOf"]): Problem =>
  problem("ambiguous.total", { text: cellOf(row, column) }, placeOf(row, column));

/** Marks a row that looks like data but for its label, if it is a total or may be one. */
export function labelMarker(
  layout: Layout,
  placeOf: Table["placeOf"],
  { ordinaryWords, labelledSums, assumes }: Hindsight,
): (row: DraftRow) => void {
  const labelOf = labelFinder(layout, ordinaryWords);
  return (row) => {
    const label = labelOf(row);
    if (!label) return;
    const agreement = labelledSums(row, label);
    const saysSo = label.isPlain && label.leads;
    const isSuspect =
      agreement === "most" || (saysSo && (agreement !== undefined || label.word === undefined));
    if (!isSuspect || assumes?.("every-row")) return;
    if (saysSo && agreement === "most") row.aside = "total";
    else row.fault = inDoubt(row, label.column, placeOf);
  };
}

/**
 * Marks the rows that are not data, given in order. In doubt a row is data: it then gets an error
 * if it is not, whereas one that is wrongly set aside goes missing without a word.
 */
export function setAside(
  layout: Layout,
  placeOf: Table["placeOf"],
  hindsight: Hindsight,
): (row: DraftRow) => void {
  const { rowsSummed, ordinaryWords } = hindsight;
  const { heading, body, subheadings, datesAcross } = layout;
  const headings = filledOf(heading);
  const unitLines = subheadings.passed.map(({ line }) => line);
  const lastUnitLine = unitLines.at(-1) ?? 0;
  const examples = body.slice(0, 20).filter((row) => {
    const [first = "", second] = filledOf(row);
    return (
      second !== undefined && row.line > lastUnitLine && !mayBeTotal(row) && !LABEL.test(first)
    );
  });
  const beginsWithValue = examples.length > 0 && examples.every((row) => isValue(cellOf(row, 0)));
  const sums = new Sums(rowsSummed ? [] : examples);
  let summed = 0;
  const judgeTotal = totalJudge(layout, examples, rowsSummed ?? (() => summed));
  const markByLabel = labelMarker(layout, placeOf, hindsight);

  let afterGap = false;
  const isNote = (row: TableRow, first: string, others: readonly string[]): boolean => {
    if (row.kinds?.includes("error")) return false;
    if (LABEL.test(first)) return others.length < 2 || !others.some(isValue);
    if (REMARK.test(first)) return !others.some(isValue);
    if (headings.length < 2) return false;
    if (isRuled(first) && others.every(isRuled)) return true;
    if (others.length > 0 || isValue(first)) return false;
    if (PAGE.test(first)) return true;
    const words = wordsIn(first);
    return (words >= 3 && beginsWithValue && cellOf(row, 0) !== "") || (words >= 8 && afterGap);
  };
  const asideOf = (row: DraftRow): Aside | undefined => {
    const [first, ...others] = filledOf(row);
    if (first === undefined) return row.fault ? undefined : "empty";
    if (unitLines.includes(row.line)) return "units";
    if (others.length + 1 === headings.length && first === headings[0])
      return others.every((cell, index) => cell === headings[index + 1]) ? "heading" : undefined;
    // Where each row is a series, a total is one more.
    const total = datesAcross ? undefined : judgeTotal(row);
    if (!total) return isNote(row, first, others) ? "note" : undefined;
    if (total.kind === "total") return "total";
    row.fault ??= inDoubt(row, total.column, placeOf);
    return undefined;
  };

  const [firstHeading] = heading.cells;
  const width = heading.cells.length;
  return (row) => {
    const { cells } = row;
    const first = cells[0] ?? "";
    const plainlyData =
      (width === 1 || (cells[1] ?? "").charCodeAt(0) > 32) &&
      first !== firstHeading &&
      (startsAsNumber(first) || (width > 1 && !SUSPECT.test(first))) &&
      row.line > lastUnitLine &&
      !mayHaveLabel(row, ordinaryWords);
    if (!rowsSummed && row.line > lastUnitLine)
      summed = sums.see(row, !plainlyData && mayBeTotal(row));
    row.aside = plainlyData ? undefined : asideOf(row);
    if (!plainlyData && !row.aside && !row.fault && !datesAcross) markByLabel(row);
    afterGap = row.aside !== undefined;
    if (afterGap) row.fault = undefined;
  };
}

/** What a table tells of the rows around its headings. */
export function partsAround(
  layout: Layout,
  placeOf: Table["placeOf"],
  assumes?: Assumes,
): Pick<Table, "titles" | "units" | "sample" | "ordinaryWords" | "datesAcross"> {
  const rows: DraftRow[] = layout.body.map((row) => ({ ...row }));
  const ordinaryWords = ordinaryWordsOf(layout);
  let sums: LabelledSums | undefined;
  const labelledSums: LabelledSums = (row, label) =>
    (sums ??= findLabelledSums(layout, () => layout.body, ordinaryWords))(row, label);
  rows.forEach(setAside(layout, placeOf, { ordinaryWords, labelledSums, assumes }));
  return {
    ordinaryWords,
    titles: layout.titles,
    units: layout.subheadings.units,
    sample: rows.filter(({ aside, fault }) => !aside && !fault),
    datesAcross: layout.datesAcross,
  };
}
