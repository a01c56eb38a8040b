import type { Problem } from "@vigencia/dsl";
import { type Hindsight, setAside } from "../../layout/aside.js";
import type { Layout } from "../../layout/layout.js";
import { problem } from "../../messages.js";
import type {
  Chunk,
  DraftRow,
  Lines,
  SegmentReader,
  Shortcuts,
  Table,
  TableRow,
} from "../../table.js";
import type { Bytes } from "../bytes.js";
import { Scanner, type Syntax } from "./scanner.js";
import { type Coding, lineAfter, type Piece, textOf } from "./text.js";

/** In bytes. A thread takes some tens of milliseconds over one. */
export const SEGMENT = 1 << 20;

/** A text file whose layout is known. */
export interface TextFile {
  readonly bytes: Bytes;
  readonly coding: Coding;
  /** In bytes. */
  readonly segment: number;
  readonly syntax: Required<Syntax>;
  readonly layout: Layout;
  readonly placeOf: Table["placeOf"];
  /** The last line of the headings, or of the units under them. */
  readonly beforeData: number;
  readonly hindsight: Hindsight;
}

/** Matches a run of whole lines, each of `width` cells that fit their patterns. */
function linesOf(
  patterns: ReadonlyMap<number, string>,
  { delimiter, newline, width }: Required<Syntax>,
): RegExp {
  const between = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const any = `(?:[^${between}"\\r\\n]*|"[^"\\r\\n]*")`;
  const cells = Array.from({ length: width }, (_, column) => patterns.get(column) ?? any);
  return new RegExp(`(?:${cells.join(between)}\\r?${newline})*`, "y");
}

/** Reads a text file's rows below its headings, and marks those that are not data. */
export class TextReader implements SegmentReader {
  isUnsure = false;
  private readonly scanner: Scanner;
  private readonly mark: (row: DraftRow) => void;
  private afterAside = false;

  constructor(
    private readonly file: TextFile,
    from: "start" | "anywhere",
  ) {
    const { syntax, layout, placeOf, beforeData, hindsight } = file;
    const giveUp = (): undefined => {
      this.isUnsure = true;
    };
    const unsure = { ...hindsight, rowsSummed: () => giveUp() ?? 0, labelledSums: giveUp };
    this.scanner = new Scanner(syntax, from === "start" ? 1 : beforeData + 1);
    this.mark = setAside(layout, placeOf, from === "start" ? hindsight : unsure);
  }

  get line(): number {
    return this.scanner.line;
  }

  get isAtRest(): boolean {
    const { scanner } = this;
    return !this.afterAside && scanner.line > this.file.beforeData && !scanner.isWithinRow;
  }

  skip(lines: number): void {
    this.scanner.line += lines;
  }

  chunks(segment: number, shortcuts?: Shortcuts): Iterable<Chunk> {
    const { bytes, segment: size } = this.file;
    const from = segment === 0 ? 0 : lineAfter(bytes, segment * size);
    return this.read(from, lineAfter(bytes, (segment + 1) * size), shortcuts);
  }

  /** From one byte to another. */
  *read(from: number, to: number, { dull, asLines }: Shortcuts = {}): Generator<Chunk> {
    const { bytes, coding, syntax } = this.file;
    const hasLines = asLines && syntax.newline === "\n" && syntax.delimiter < "\x80";
    for (const piece of textOf(bytes, coding, from, to)) {
      const { done } = piece;
      if (hasLines && done < 1 && piece.bytes?.at(-1) === 10 && this.line > this.file.beforeData)
        yield { rows: [], lines: this.linesIn(piece), done };
      else
        yield {
          rows: this.rowsIn(piece.text(), done === 1, dull && linesOf(dull(), syntax)),
          done,
        };
    }
  }

  private linesIn({ bytes, text }: Piece): Lines {
    const { scanner } = this;
    const lines = {
      bytes: bytes!,
      line: scanner.line,
      isAtRest: this.isAtRest,
      isWithinRow: scanner.isWithinRow,
      take: (start: number, end: number): TableRow[] => {
        const rows = this.rowsIn(text(start, end), false);
        lines.line = scanner.line;
        lines.isAtRest = this.isAtRest;
        lines.isWithinRow = scanner.isWithinRow;
        return rows;
      },
      skip: (): void => void (lines.line = ++scanner.line),
    };
    return lines;
  }

  private rowsIn(text: string, last: boolean, dull?: RegExp): DraftRow[] {
    const { syntax, layout } = this.file;
    let rows = this.scanner.scan(text, last, dull);
    if (rows[0] && rows[0].line <= layout.heading.line)
      rows = rows.filter(({ line }) => line > layout.heading.line);
    for (const row of rows) {
      this.mark(row);
      this.afterAside = row.aside !== undefined;
      if (row.cells.length > syntax.width && !row.aside) row.fault ??= this.surplusIn(row);
    }
    return rows;
  }

  private surplusIn({ cells, line }: DraftRow): Problem {
    const { file, width } = this.file.syntax;
    return problem("syntax.cells", { count: cells.length, width }, { file, line });
  }
}
