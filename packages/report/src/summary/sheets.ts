import type { AnySummary } from "@vigencia/runtime";
import { fittedSheet, gridCsv } from "../xlsx/grid.js";
import { rowsUnder, sheetUnder } from "../xlsx/notice.js";
import { MOST_ROWS } from "../xlsx/sheet.js";
import { type SheetCell, writeWorkbook } from "../xlsx/writer.js";
import { groupCauseListing } from "./details.js";
import { groupListing } from "./groups.js";
import type { Entry, Listing, ListingRow } from "./listing.js";
import { groupsInOrder } from "./order.js";
import {
  cautionsOf,
  detailSections,
  leftOutNote,
  type Section,
  spreadSection,
  titleOf,
} from "./sections.js";
import { fileTerms, runListing, type Subject } from "./terms.js";
import type { Wording } from "./wording.js";

function cellOf(entry: Entry, { level }: ListingRow): SheetCell {
  const style = level && "strong";
  if (typeof entry === "string")
    return entry === "" ? undefined : { text: entry, style: style ?? "wrapped" };
  return { number: entry.value, style, format: entry.unit === "%" ? "percent" : undefined };
}

function gridOf({ head, rows }: Listing): SheetCell[][] {
  return [
    head.map((text) => ({ text, style: "heading" })),
    ...rows.map((row) => row.entries.map((entry) => cellOf(entry, row))),
  ];
}

/** A first column tells groups from subtotals, so that nobody adds a row up twice. */
function levelledGroups(summary: AnySummary, words: Wording, groups = summary.groups): Listing {
  const { head, rows } = groupListing(summary, words, { groups, subtotals: summary.subtotals });
  return {
    head: [words.say("level"), ...head],
    rows: rows.map(({ entries, level }) => ({
      entries: [words.say(`level.${level ?? "group"}`), ...entries],
      level,
    })),
  };
}

export function summaryCsv(summary: AnySummary, words: Wording, notice?: string): string {
  return gridCsv(rowsUnder(notice, gridOf(levelledGroups(summary, words))), words.language);
}

/** The groups come first. Each other table of the page has a sheet of its own. */
export function summaryWorkbook(
  summary: AnySummary,
  subject: Subject,
  words: Wording,
  notice?: string,
): Uint8Array {
  const runs = runListing(subject, summary, words);
  const terms = fileTerms(subject, summary, words).map((entries) => ({ entries }));
  const byGroup = summary.causes && groupCauseListing(summary, words);
  const sections: (Section | undefined)[] = [
    {
      title: words.say("totals"),
      note: [leftOutNote(summary, words), ...cautionsOf(summary, words)].join(" "),
      listing: levelledGroups(summary, words, groupsInOrder(summary)),
    },
    {
      title: words.say(subject.runs.length > 1 ? "compared" : "reckoned"),
      note: [titleOf(summary, words), subject.title?.[words.language]].filter(Boolean).join(": "),
      listing: { ...runs, rows: [...runs.rows, ...terms] },
    },
    spreadSection(summary, words),
    ...detailSections(summary, words),
    byGroup && byGroup.rows.length > 0 && byGroup.rows.length < MOST_ROWS - 2
      ? { title: words.say("groupCauses"), listing: byGroup }
      : undefined,
  ];
  return writeWorkbook(
    sections.flatMap((section) => {
      if (!section) return [];
      const note: SheetCell[][] = section.note ? [[], [{ text: section.note, style: "note" }]] : [];
      return sheetUnder(notice, {
        ...fittedSheet(section.title, [...gridOf(section.listing), ...note]),
        frozenRows: 1,
      });
    }),
  );
}
