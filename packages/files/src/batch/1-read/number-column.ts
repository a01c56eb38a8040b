import type { Figure } from "@vigencia/dsl";
import type { TableRow } from "../../tables/table.js";

const [SPACE, QUOTE, DOLLAR, MINUS, ZERO] = [32, 34, 36, 45, 48];
const [POINT, COMMA] = [46, 44];
const MOST_DIGITS = 15;

/** No byte is this, so a mark that a column does not use is never met. */
const NO_MARK = -1;

/** What takes a column's numbers. */
export interface NumberTarget {
  readonly figure: Figure;
  isAllowed(): boolean;
}

/** Reads a column's numbers from bytes straight into a figure, in those forms that its ordinary reader takes at their word. */
export class NumberColumn {
  /** Whether the last cell was empty. */
  wasEmpty = false;
  /** False if not even plain digits stand for themselves, as under a heading in thousands. */
  readonly isPlain: boolean;
  private readonly mark: number;
  private readonly groupMark: number;
  private readonly dollar: number;
  /** Whether three digits after a lone mark could be read either way, which only the ordinary reader may judge. */
  private readonly doubtsThree: boolean;

  constructor(
    private readonly target: NumberTarget,
    read: (row: TableRow) => unknown,
    column: number,
    decimalMark: string,
    private readonly delimiter: number,
    /** Another that takes the same column's numbers. */
    private readonly twin?: NumberColumn,
  ) {
    const swap = (mark: string): string => (decimalMark === "." ? mark : mark === "." ? "," : ".");
    const gives = (cell: string, number = cell): boolean => {
      const cells = Array.from({ length: column + 1 }, () => cell.replace(/[.,]/g, swap));
      return String(read({ line: 0, cells })) === number;
    };
    this.isPlain = gives("12") && gives("12.5");
    this.mark = decimalMark === "." ? POINT : COMMA;
    this.groupMark = gives("1,234.5", "1234.5") ? POINT + COMMA - this.mark : NO_MARK;
    this.dollar = gives("$ 12", "12") && gives("$12", "12") ? DOLLAR : NO_MARK;
    this.doubtsThree = !gives("1.125") || !gives("1,125", "1125");
  }

  /** Reads the cell that begins at `at`, and gives where it ends, or -1 if it is not such a number. */
  read(bytes: Uint8Array, at: number): number {
    if (this.twin && this.twin.read(bytes, at) < 0) return -1;
    const isQuoted = bytes[at] === QUOTE;
    if (isQuoted) at++;
    const { mark, groupMark } = this;
    const stop = isQuoted ? QUOTE : this.delimiter;
    const start = at;
    if (bytes[at] === this.dollar) at += bytes[at + 1] === SPACE ? 2 : 1;
    const isNegative = bytes[at] === MINUS;
    if (isNegative) at++;
    const first = at;
    let units = 0;
    let digits = 0;
    // How many digits came before the decimal mark, and before the last thousands mark.
    let point = -1;
    let group = -1;
    for (; ; at++) {
      const byte = bytes[at]!;
      if (byte >= ZERO && byte <= ZERO + 9) {
        units = 10 * units + (byte - ZERO);
        digits++;
      } else if (byte === stop || point >= 0 || digits === 0) break;
      else if (byte === mark) point = digits;
      else if (byte !== groupMark) break;
      else if (group < 0 ? digits > 3 || bytes[first] === ZERO : digits !== group + 3) return -1;
      else group = digits;
    }
    if (isQuoted && bytes[at] !== QUOTE) return -1;
    const end = isQuoted ? at + 1 : at;
    if ((this.wasEmpty = at === start)) return end;
    const scale = point < 0 ? 0 : digits - point;
    if (digits === 0 || digits > MOST_DIGITS || point === digits) return -1;
    if (group >= 0 && digits - scale !== group + 3) return -1;
    if (this.doubtsThree && (group >= 0 ? point < 0 : scale === 3)) return -1;
    this.target.figure.narrow(isNegative ? -units : units, scale);
    return this.target.isAllowed() ? end : -1;
  }
}
