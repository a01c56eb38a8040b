export type Cells = readonly (readonly string[])[];

const CELL = /(?:"((?:[^"]|"")*)"(?=[\t\n])|([^\t\n]*))([\t\n])/gy;

/** What a spreadsheet puts on the clipboard: tabs between cells, and quotes around one of several lines. */
export function cellsOf(text: string): Cells {
  const rows: string[][] = [[]];
  const lines = `${text.replace(/\r\n?/g, "\n").replace(/\n$/, "")}\n`;
  for (const [whole, quoted, plain, end] of lines.matchAll(CELL)) {
    const cell = quoted?.includes("\n") ? quoted.replaceAll('""', '"') : (plain ?? whole);
    rows.at(-1)!.push(cell.normalize("NFC").replace(/\s+/g, " ").trim());
    if (end === "\n") rows.push([]);
  }
  rows.pop();
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  return rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? ""));
}

export const clipboardText = (cells: Cells): string =>
  cells.map((row) => row.join("\t")).join("\n");

/** Without the empty rows and columns that a selection takes with it. */
export function withoutBlanks(cells: Cells): Cells {
  const rows = cells.filter((row) => row.some(Boolean));
  const used = rows[0]?.map((_, column) => rows.some((row) => row[column])) ?? [];
  return rows.map((row) => row.filter((_, column) => used[column]));
}
