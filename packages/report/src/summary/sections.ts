import type { AnySummary } from "@vigencia/runtime";
import {
  causeListing,
  largestListing,
  passedListing,
  remarkListing,
  spreadListing,
} from "./details.js";
import { isComparison } from "./groups.js";
import { amount, entryText, type Listing } from "./listing.js";
import type { Wording } from "./wording.js";

/** A table under its title, which the page and the workbook both have. */
export interface Section {
  readonly title: string;
  readonly note?: string;
  /** It may have no rows. */
  readonly listing: Listing;
}

export function titleOf(summary: AnySummary, words: Wording): string {
  return words.say(
    summary.differences ? "title.audit" : isComparison(summary) ? "title.impact" : "title.totals",
  );
}

export function spreadSection(summary: AnySummary, words: Wording): Section | undefined {
  return (
    summary.spread && {
      title: words.say("spread"),
      note: words.say("spreadMeans", { name: words.result(summary.largest!.name) }),
      listing: spreadListing(summary, words),
    }
  );
}

function causeSections(summary: AnySummary, words: Wording): Section[] {
  if (!summary.causes) return [];
  const note = words.say(summary.causes.length > 0 ? "causesMean" : "noCauses");
  return [{ title: words.say("causes"), note, listing: causeListing(summary, words) }];
}

function largestSections(summary: AnySummary, words: Wording): Section[] {
  const { largest, differences } = summary;
  if (!largest) return [];
  return (["rises", "falls"] as const).map((way) => ({
    title: words.say(`${differences ? "audit" : "impact"}.${way}`),
    note: words.say(largest[way].length > 0 ? "largestMeans" : "none", {
      name: words.result(largest.name),
    }),
    listing: largestListing(summary, largest[way], words),
  }));
}

/** Says how many rows are in no sum, if any are. */
export function leftOutNote(
  { failed, rows, weight_left_out: lost }: AnySummary,
  words: Wording,
): string {
  const count = (value: string | number): string => entryText(amount(value), words.language);
  if (failed === 0) return words.say("noneLeftOut");
  const note = words.say("someLeftOut", { failed: count(failed), rows: count(rows) });
  return lost === undefined
    ? note
    : `${note} ${words.say("weightLeftOut", { weight: count(lost) })}`;
}

/** Warnings that have an alert of their own, or need none. */
const STANDING = ["proposal", "reconstructed", "not-checked"];

/** What a reader must know of the warnings before any figure. */
export function cautionsOf({ warnings, computed }: AnySummary, words: Wording): string[] {
  const codes = warnings
    // An option that leaves some rows as they were is usual.
    .filter(({ code, rows }) => code !== "unused" || rows >= computed)
    .map(({ code }) => (STANDING.includes(code) ? code : "doubt"));
  return (["doubt", "proposal", "reconstructed"] as const)
    .filter((code) => codes.includes(code))
    .map((code) => words.say(`alert.${code}`));
}

function remarkSections(summary: AnySummary, words: Wording): Section[] {
  const { findings, warnings, errors, notes } = summary;
  const sections: (Section | false)[] = [
    {
      title: words.say("findings"),
      note: findings.length > 0 ? undefined : words.say("noFindings"),
      listing: remarkListing(findings, words),
    },
    {
      title: words.say("leftOut"),
      note: leftOutNote(summary, words),
      listing: remarkListing(errors, words),
    },
    notes > 0 && {
      title: words.say("passed"),
      note: words.say("passedMeans", { count: notes }),
      listing: passedListing(summary, words),
    },
    warnings.length > 0 && {
      title: words.say("warnings"),
      listing: remarkListing(warnings, words),
    },
  ];
  return sections.filter((section) => section !== false);
}

/** All that follows the groups and the spread. */
export function detailSections(summary: AnySummary, words: Wording): Section[] {
  return [causeSections, largestSections, remarkSections].flatMap((sectionsOf) =>
    sectionsOf(summary, words),
  );
}
