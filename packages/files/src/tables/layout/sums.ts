import { bareText } from "../cells/no-value.js";
import { type DecimalMark, readDigits, splitNumber } from "../cells/numbers.js";
import type { TableRow } from "../table.js";
import { cellOf } from "./row-shape.js";

/** A file's notation is not yet known, so each cell is read both ways. */
export const MARKS: readonly DecimalMark[] = [".", ","];
/** Earlier totals from which a group may begin, besides the file's start. */
const MOST_STARTS = 30;

/** By column, and within it by mark. NaN where the cell is no number, or is words in a column that `holdsWords`. */
export function numbersIn({ cells, kinds }: TableRow, holdsWords: readonly boolean[]): number[] {
  const numbers: number[] = [];
  for (const [column, cell] of cells.entries()) {
    const kind = kinds?.[column];
    if (kind === "number" || /^\d+$/.test(cell)) numbers.push(Number(cell), Number(cell));
    else if (kind === "date" || holdsWords[column] || !/\d/.test(cell)) numbers.push(NaN, NaN);
    else {
      const written = splitNumber(bareText(cell));
      const sign = written?.negative ? -1 : 1;
      for (const mark of MARKS)
        numbers.push(
          sign * Number(written && `${readDigits(written.digits, mark)}${written.exponent}`),
        );
    }
  }
  return numbers;
}

/** The rows may show fewer decimals than were summed. */
export const isNear = (sum: number, figure: number): boolean =>
  Math.abs(sum - figure) <= 1e-4 * Math.abs(sum);

interface Running {
  rows: number;
  sums: number[];
}

/** Tells which rows are sums of those above them. It must be shown every row, in order. Binary floats do for that. */
export class Sums {
  private readonly running: Running = { rows: 0, sums: [] };
  private readonly starts: Running[] = [{ rows: 0, sums: [] }];

  private readonly holdsWords: boolean[];

  /** `sample` shows which columns are names and addresses, which are slow to tell from numbers. */
  constructor(sample: readonly TableRow[] = []) {
    this.holdsWords = (sample[0]?.cells ?? []).map((_, column) =>
      sample.every(
        (row) => cellOf(row, column) !== "" && !splitNumber(bareText(cellOf(row, column))),
      ),
    );
  }

  /** Gives how many rows this one sums, if it `mayBeTotal` and most of its figures add up, and otherwise 0. */
  see(row: TableRow, mayBeTotal: boolean): number {
    const { running, starts } = this;
    const numbers = numbersIn(row, this.holdsWords);
    const start = mayBeTotal ? starts.find((each) => this.addsUp(numbers, each)) : undefined;
    if (start) {
      if (starts.push({ rows: running.rows, sums: [...running.sums] }) > MOST_STARTS)
        starts.splice(1, 1);
      return running.rows - start.rows;
    }
    if (numbers.some((number) => !Number.isNaN(number))) running.rows++;
    numbers.forEach((number, at) => (running.sums[at] = (running.sums[at] ?? 0) + (number || 0)));
    return 0;
  }

  private addsUp(numbers: readonly number[], start: Running): boolean {
    return MARKS.some((_, mark) => {
      const figures = [...numbers.keys()].filter((at) => at % 2 === mark && numbers[at]);
      const agreeing = figures.filter((at) => {
        const sum = (this.running.sums[at] ?? 0) - (start.sums[at] ?? 0);
        return isNear(sum, numbers[at]!);
      });
      return agreeing.length > 0 && 2 * agreeing.length >= figures.length;
    });
  }
}
