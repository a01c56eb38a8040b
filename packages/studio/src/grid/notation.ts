// How a pasted block writes numbers and dates. That is its spreadsheet's choice, and need not be the reader's.
import {
  type DecimalMark,
  decimalMarkOf,
  type Language,
  readDigits,
  readTypedNumber,
} from "@vigencia/dsl";
import type { Cells } from "./clipboard.js";

export interface Notation {
  readonly decimal?: DecimalMark;
  readonly first?: "day" | "month";
}

/** What the block itself settles, and a number and a date that could be read in two ways. */
export interface Survey extends Notation {
  readonly number?: string;
  readonly date?: string;
}

export const markOf = decimalMarkOf;

const MARKED = /(?<![\p{L}\d_]|\d[.,'])\d+(?:[.,']\d+)+/gu;
const SLASHED = /(?<![\d/])(\d\d?)\/(\d\d?)\/(\d{4})(?![\d/])/g;
const FIGURE = /^[-−(]?\$? ?-?\d[\d.,' ]*(?:%|[\p{L}][\p{L}\p{N}/]*)?\)?$/u;
/** The words of a range. Digits among any others, as in `Zona 1.2`, are part of a name. */
const RANGE_WORDS =
  /(?<!\p{L})(?:hasta|desde|entre|m[aá]s|menos|mayor|menor|igual|distinto|que|de|en|adelante|up|to|from|between|over|under|above|below|more|less|other|than|and|or|[aoy])(?!\p{L})/giu;

/** As in `Consumo hasta 1.500`. */
const LEADING_NOUN = new RegExp(`^\\p{L}+ (?=${RANGE_WORDS.source})`, "iu");

export const isFigure = (cell: string): boolean => FIGURE.test(cell);

const isNumeric = (cell: string): boolean =>
  !/\p{L}/u.test(
    cell
      .replace(LEADING_NOUN, "")
      .replace(RANGE_WORDS, "")
      .replace(/(?<=\d) ?\p{L}[\p{L}\p{N}/]*|^[A-Z]{3} /gu, ""),
  );

const isDoubtful = (number: string): boolean => readTypedNumber(number)?.readings.length === 2;

/** The decimal mark that a number can only have been written with. */
const markIn = (number: string): DecimalMark | undefined =>
  sole(([".", ","] as const).filter((mark) => readDigits(number, mark)));

const sole = <Value>(values: readonly (Value | undefined)[]): Value | undefined => {
  const [only, other] = new Set(values.filter((each) => each !== undefined));
  return other === undefined ? only : undefined;
};

export function surveyOf(cells: Cells): Survey {
  const all = cells.flat();
  const numbersIn = (some: string[]): string[] => some.flatMap((cell) => cell.match(MARKED) ?? []);
  const dates = all.flatMap((cell) => [...cell.matchAll(SLASHED)]);
  return {
    decimal: sole(numbersIn(all.filter(isFigure)).map(markIn)),
    number: numbersIn(all.filter(isNumeric)).find(isDoubtful),
    first: sole(
      dates.map(([, one, two]) =>
        Number(one) > 12 ? "day" : Number(two) > 12 ? "month" : undefined,
      ),
    ),
    date: dates.find(
      ([, one, two]) => Number(one) <= 12 && Number(two) <= 12 && Number(one) !== Number(two),
    )?.[0],
  };
}

export const isSettled = ({ number, decimal, date, first }: Survey): boolean =>
  (!number || decimal !== undefined) && (!date || first !== undefined);

/** A cell with the reader's decimal mark, no thousands marks, and dates from the year down. What fits no notation is left to be refused. */
function inReadersNotation(cell: string, notation: Notation, language: Language): string {
  const dated = cell.replace(SLASHED, (_, one: string, two: string, year: string) => {
    const monthFirst = Number(two) > 12 || (notation.first === "month" && Number(one) <= 12);
    const parts = monthFirst ? [one, two] : [two, one];
    return [year, ...parts.map((part) => part.padStart(2, "0"))].join("-");
  });
  if (!isNumeric(dated)) return dated;
  const plain = dated.replace(MARKED, (number) => {
    const [reading, other] = readTypedNumber(number, "", notation.decimal)?.readings ?? [];
    return reading && !other ? reading.replace(".", markOf(language)) : number;
  });
  if (!isFigure(cell)) return plain.replace(/\$ ?(?=\d)/g, "");
  return (
    plain
      .replace(/\$ ?|(?<=\d) (?=\d{3}(?!\d)|%)/g, "")
      .replace("−", "-")
      // Accountants put a negative amount in brackets.
      .replace(/^\((\d.*)\)$/, "-$1")
  );
}

export const allInReadersNotation = (cells: Cells, notation: Notation, language: Language): Cells =>
  cells.map((row) => row.map((cell) => inReadersNotation(cell, notation, language)));
