import type { Language } from "@vigencia/dsl";
import { draftNotice } from "@vigencia/report";
import type { Rows } from "../1-read/rows.js";
import type { Reckoning } from "../3-compute/reckoning.js";
import { phrase } from "../messages.js";
import type { RowWork } from "../settings.js";
import { CellCopier } from "./copied-cells.js";
import { delimitedRenderer } from "./delimited.js";
import { fingerprintRenderer } from "./fingerprint.js";
import type { Destination, Emit, RenderedFormat, Renderer } from "./output.js";
import { typersOf } from "./typed-cells.js";
import { layoutOf, sheetRenderer } from "./workbook.js";

/** For any format but a workbook. Several threads can each have one. */
export function textRenderer(
  rows: Rows,
  { columns }: Reckoning,
  format: RenderedFormat,
  language: Language,
): Renderer {
  return format === "fingerprint"
    ? fingerprintRenderer(rows.table.heading.cells, columns.length)
    : delimitedRenderer(rows, format, language === "es");
}

/** How rows are rendered in a format, and where they then go. */
export async function openOutput(
  rows: Rows,
  reckoning: Reckoning,
  { format, write }: { readonly format: RenderedFormat; readonly write: Emit },
  { language, draft }: Pick<RowWork, "language" | "draft">,
): Promise<{ renderer: Renderer; destination: Destination }> {
  if (format !== "xlsx")
    return {
      renderer: textRenderer(rows, reckoning, format, language),
      destination: { write, finish: () => undefined },
    };
  // Loading zlib would slow every run's start.
  const { WorkbookDestination } = await import("./packing.js");
  const { facts } = reckoning.runs[0].bound;
  const types = reckoning.columns.map(({ type }) => type);
  const numeric = rows.sources.filter(
    ({ role, name }) => role === "input" && facts.graph.names.get(name)!.type.kind === "number",
  );
  const typers = await typersOf(
    rows,
    [...numeric, ...rows.billed, ...(rows.weight ? [rows.weight] : [])].flatMap(({ at }) => at),
  );
  const layout = layoutOf(
    rows.table,
    types.length,
    draftNotice({ draft, language }) ?? phrase("sheet")[language],
  );
  const copier = new CellCopier();
  return {
    renderer: sheetRenderer(rows.table, layout, types, typers, copier),
    destination: new WorkbookDestination(layout, copier, write),
  };
}
