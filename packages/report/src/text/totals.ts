import type { AnySummary } from "@vigencia/runtime";
import { causeListing } from "../summary/details.js";
import { groupListing, isComparison, measureHeading, measuresOf } from "../summary/groups.js";
import { entryText, figureColumns, type Listing } from "../summary/listing.js";
import { leftOutNote } from "../summary/sections.js";
import type { Wording } from "../summary/wording.js";
import { columns, type Style } from "./style.js";

function linesOf(listing: Listing, { language, bold, dim }: Style): string[] {
  const { head, rows } = listing;
  const table = [
    head,
    ...rows.map(({ entries }) => entries.map((entry) => entryText(entry, language))),
  ];
  return columns(table, figureColumns(listing), (cell, row) =>
    row === 0 ? dim(cell) : rows[row - 1]!.level ? bold(cell) : cell,
  );
}

/** The amounts first, since a cause's words may be long. */
function causeLines(summary: AnySummary, words: Wording, style: Style): string[] {
  const { head, rows } = causeListing(summary, words);
  const turned = rows.map(({ entries: [what, how, ...figures], level }) => ({
    entries: [...figures, how || what!],
    level,
  }));
  return ["", ...linesOf({ head: [...head.slice(2), words.say("causes")], rows: turned }, style)];
}

/** An audit's counts, the sums, and their groups and causes. It is empty if nothing was added up. */
export function totalsLines(summary: AnySummary, style: Style, words: Wording): string[] {
  const { groups, differences, causes, failed } = summary;
  const measures = measuresOf(summary);
  if (measures.length === 0 && !differences && !groups && !summary.weight) return [];
  const tables = isComparison(summary)
    ? measures.flatMap((only) => [
        "",
        style.bold(measureHeading(only, words)),
        ...linesOf(groupListing(summary, words, { groups, only }), style),
      ])
    : [...(differences ? [] : [""]), ...linesOf(groupListing(summary, words, { groups }), style)];
  return [
    ...tables,
    ...(causes?.length ? causeLines(summary, words, style) : []),
    ...(failed > 0 && measures.length > 0 ? ["", style.red(leftOutNote(summary, words))] : []),
  ];
}
