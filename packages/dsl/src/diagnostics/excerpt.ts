import { lineAt, type Span } from "./place.js";

export interface Underline {
  readonly at: Span;
  readonly label?: string;
}

/** Columns shown of a long line, around the fault. */
const WIDTH = 140;

/** Draws the line of the first underline with `^` under it, and `-` under the others on that line. */
export function drawExcerpt(main: Underline, others: readonly Underline[] = []): string {
  const { line, start, text } = lineAt(main.at.source, main.at.start);
  const skipped = text.length > WIDTH ? Math.max(0, main.at.start - start - WIDTH / 2) : 0;
  const shown = text.slice(skipped, skipped + WIDTH).replace(/\p{Cc}/gu, " ");
  const marks = [main, ...others]
    .map((mark) => {
      const from = mark.at.start - start - skipped;
      const length = Math.max(1, Math.min(mark.at.end - mark.at.start, shown.length - from));
      return { from, stroke: (mark === main ? "^" : "-").repeat(length), label: mark.label };
    })
    .filter((mark) => mark.from >= 0 && mark.from <= shown.length + 1)
    .sort((a, b) => a.from - b.from);
  const strokes = marks.reduce(
    (row, mark) => row.padEnd(mark.from).slice(0, mark.from) + mark.stroke,
    "",
  );
  const rows = [
    `${strokes} ${marks.at(-1)?.label ?? ""}`.trimEnd(),
    ...marks
      .slice(0, -1)
      .reverse()
      .flatMap((mark) => (mark.label ? [" ".repeat(mark.from) + mark.label] : [])),
  ];
  const gutter = " ".repeat(String(line).length);
  return [`${line} | ${shown}`.trimEnd(), ...rows.map((row) => `${gutter} | ${row}`)].join("\n");
}
