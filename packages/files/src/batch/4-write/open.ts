import type { Language } from "@vigencia/dsl";
import type { BoundCase } from "@vigencia/runtime";
import type { Rows } from "../1-read/rows.js";
import { phrase } from "../messages.js";
import { delimitedRenderer } from "./delimited.js";
import type { BatchFormat, Destination, Emit, Renderer } from "./output.js";
import { typersOf } from "./typed-cells.js";
import { layoutOf, sheetRenderer } from "./workbook.js";

/** How rows are rendered in a format, and where they then go. */
export async function openOutput(
  rows: Rows,
  { facts, questions }: BoundCase,
  { format, write }: { readonly format: BatchFormat; readonly write: Emit },
  language: Language,
): Promise<{ renderer: Renderer; destination: Destination }> {
  if (format !== "xlsx")
    return {
      renderer: delimitedRenderer(rows, format, language === "es"),
      destination: { write, finish: () => undefined },
    };
  // Loading zlib would slow every run's start.
  const { WorkbookDestination } = await import("./packing.js");
  const types = [...questions, ...rows.billed.map(({ question }) => question)].map(
    ({ type }) => type,
  );
  const numeric = rows.sources.filter(
    ({ role, name }) => role === "input" && facts.graph.names.get(name)!.type.kind === "number",
  );
  const typers = await typersOf(
    rows,
    [...numeric, ...rows.billed].flatMap(({ at }) => at),
  );
  const layout = layoutOf(rows.table, types.length, phrase("sheet")[language]);
  return {
    renderer: sheetRenderer(rows.table, layout, types, typers),
    destination: new WorkbookDestination(layout, write),
  };
}
