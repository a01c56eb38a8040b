// A bundled file of rows is headed with identifiers, for the command. The studio shows it with labels.
import type { Graph, Language } from "@vigencia/dsl";
import { headingsOf, headingTest, matchColumns, openTable, type Table } from "@vigencia/files";
import { csvField, writtenInWords } from "@vigencia/report";
import type { BoundCase } from "@vigencia/runtime";

/** Headings that the engine reads as it does the English ones. */
const SPANISH = new Map([
  ["account", "Cuenta"],
  ["from", "Desde"],
  ["to", "Hasta"],
  ["on", "Fecha"],
  ["month", "Mes"],
  ["period", "Periodo"],
]);

function headingInWords(heading: string, { names }: Graph, language: Language): string {
  const usual = language === "es" ? SPANISH.get(heading) : undefined;
  return names.get(heading)?.label?.[language] ?? usual ?? heading;
}

/** The table as CSV text, with labels for its headings and its listed values. Absent if that would be read otherwise. */
export async function tableInWords(
  table: Table,
  bound: BoundCase,
  language: Language,
): Promise<string | undefined> {
  const { graph } = bound.facts;
  const { dialect, name } = table;
  if (!dialect) return undefined;
  const headings = headingsOf(table);
  const cellInWords = (cell: string, column: number): string => {
    const heading = headings[column] ?? "";
    const isText = graph.names.get(heading)?.type.kind === "text";
    return isText && cell ? writtenInWords(graph, heading, cell, language) : cell;
  };
  const lines = [headings.map((heading) => headingInWords(heading, graph, language))];
  for await (const { rows } of table.chunks())
    for (const { cells } of rows) lines.push(cells.map(cellInWords));
  const { delimiter } = dialect;
  const text = lines
    .map((cells) => `${cells.map((cell) => csvField(cell, delimiter)).join(delimiter)}\n`)
    .join("");
  const worded = await openTable(
    { name, bytes: Buffer.from(text) },
    { knows: headingTest(graph, {}), units: graph.units },
  );
  const readingOf = (each: Table): string =>
    matchColumns(each, bound, {})
      .map((source) => `${source.name} ${source.at.join()}`)
      .sort()
      .join();
  return readingOf(worded) === readingOf(table) ? text : undefined;
}
