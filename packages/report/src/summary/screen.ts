import type { Graph, Language } from "@vigencia/dsl";
import type { AnySummary } from "@vigencia/runtime";
import { DECIMALS } from "./charts.js";
import { groupListing, measureHeading, measuresOf } from "./groups.js";
import { entryText, figureColumns } from "./listing.js";
import { leftOutNote } from "./sections.js";
import { Wording } from "./wording.js";

interface ShownTable {
  readonly title: string;
  readonly head: readonly string[];
  readonly rows: readonly { readonly cells: readonly string[]; readonly isTotal: boolean }[];
  readonly figures: readonly number[];
}

/** A summary's groups, a table for each measure, worded as its report words them. */
export function totalsTables(
  summary: AnySummary,
  graphs: readonly Graph[],
  language: Language,
): { tables: ShownTable[]; leftOut: string } {
  const words = new Wording(language, graphs, summary.read);
  const tables = measuresOf(summary).map((only): ShownTable => {
    const listing = groupListing(summary, words, { groups: summary.groups, only });
    return {
      title: measureHeading(only, words),
      head: listing.head,
      rows: listing.rows.map(({ entries, level }) => ({
        cells: entries.map((entry) => entryText(entry, language, DECIMALS)),
        isTotal: level === "total",
      })),
      figures: figureColumns(listing),
    };
  });
  return { tables, leftOut: leftOutNote(summary, words) };
}
