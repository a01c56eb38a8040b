/** A file's name and text. */
export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

/** A stretch of a file's text, by offsets. */
export interface Span {
  readonly source: SourceFile;
  readonly start: number;
  readonly end: number;
}

/** Where something stands, as people count: from 1. A flag or a request has only a `file`. */
export interface Position {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
  /** The spreadsheet cell, such as `B12`. */
  readonly cell?: string;
}

export type Place = Span | Position;

export function isSpan(place: Place): place is Span {
  return "source" in place;
}

export function spanning(first: Span, last: Span): Span {
  return { source: first.source, start: first.start, end: Math.max(first.end, last.end) };
}

const lineStarts = new WeakMap<SourceFile, number[]>();

/** The line that holds an offset: its number, its own offset and its text. */
export function lineAt(
  source: SourceFile,
  offset: number,
): { line: number; start: number; text: string } {
  let starts = lineStarts.get(source);
  if (!starts) {
    starts = [0];
    for (let at = source.text.indexOf("\n"); at >= 0; at = source.text.indexOf("\n", at + 1))
      starts.push(at + 1);
    lineStarts.set(source, starts);
  }
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle]! <= offset) low = middle;
    else high = middle - 1;
  }
  return {
    line: low + 1,
    start: starts[low]!,
    text: source.text.slice(starts[low], starts[low + 1]).trimEnd(),
  };
}

export function positionOf(place: Place): Position {
  if (!isSpan(place)) return place;
  const { line, start } = lineAt(place.source, place.start);
  return { file: place.source.name, line, column: place.start - start + 1 };
}

export function formatPosition({ file, line, column, cell }: Position): string {
  return [file, ...(cell ? [cell] : [line, column])].filter((part) => part !== undefined).join(":");
}
