import { fail } from "@vigencia/dsl";
import type { Layout } from "../../layout/layout.js";
import { cellOf, filledIn, filledOf, isValue } from "../../layout/row-shape.js";
import { problem } from "../../messages.js";
import type { Shortcuts, TableRow } from "../../table.js";
import type { Sheet, SheetChunk } from "./book.js";

/** The rows of a full sheet, in an XLS file and in the others. */
const FULL = [65_536, 1_048_576];
/** A program that splits its rows may stop a little short of that. */
const SLACK = 2;

/** Whether a sheet begins with a row like the data of `layout`, and so has no headings of its own. */
export function goesOnFrom({ heading, body }: Layout, rows: readonly TableRow[]): boolean {
  const columns = filledIn(heading);
  const first = rows.find((row) => filledOf(row).length >= Math.min(2, columns.length));
  const examples = body.filter((row) => row.cells.some(isValue));
  if (!first || examples.length === 0) return false;
  const holdsValues = (column: number): boolean =>
    2 * examples.filter((row) => isValue(cellOf(row, column))).length > examples.length;
  const values = columns.filter(holdsValues);
  const alike = values.filter((column) => isValue(cellOf(first, column)));
  const width = Math.max(...[heading, ...body].map(({ cells }) => cells.length));
  return 2 * alike.length > values.length && first.cells.length <= width;
}

/** A sheet, and the line of its first row of data. */
export interface Stretch {
  readonly sheet: Sheet;
  readonly firstLine: number;
}

/** Sheets that are read as one. The lines of each go on from those of the one before. */
export class JoinedSheets {
  readonly size: number;
  /** For each sheet that has been reached, the lines before it. */
  private readonly offsets = [0];

  /** Unless it `isStated` that they belong together, rows go on only from a sheet that is full. */
  constructor(
    private readonly stretches: readonly [Stretch, ...Stretch[]],
    private readonly file: string,
    private readonly isStated: boolean,
  ) {
    this.size = stretches.reduce((sum, { sheet }) => sum + sheet.size, 0);
  }

  /** The sheet that a line lies in, and its number there. */
  locate(line: number): { name: string; line: number } {
    const index = this.offsets.findLastIndex((offset) => offset < line);
    const { sheet } = this.stretches[index] ?? this.stretches[0];
    return { name: sheet.name, line: line - (this.offsets[index] ?? 0) };
  }

  async *chunks(shortcuts?: Shortcuts): AsyncGenerator<SheetChunk> {
    const { stretches, file } = this;
    if (stretches.length === 1) return yield* stretches[0].sheet.chunks(shortcuts);
    let offset = 0;
    for (const [index, { sheet, firstLine }] of stretches.entries()) {
      this.offsets[index] = offset;
      let last = 0;
      for await (const { rows, merges, done } of sheet.chunks()) {
        last = rows.at(-1)?.line ?? last;
        const own = rows.filter(({ line }) => line >= firstLine);
        for (const row of own) row.line += offset;
        yield {
          rows: own,
          merges: merges.map((each) => ({
            ...each,
            top: each.top + offset,
            bottom: each.bottom + offset,
          })),
          done: (index + done) / stretches.length,
        };
      }
      const next = stretches[index + 1];
      const isFull = FULL.some((most) => last <= most && last >= most - SLACK);
      if (next && !isFull && !this.isStated)
        fail(
          problem(
            "ambiguous.continued",
            { first: stretches[0].sheet.name, second: next.sheet.name },
            { file },
          ),
        );
      offset += last;
    }
  }
}
