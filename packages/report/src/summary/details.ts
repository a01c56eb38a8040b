// The tables of a summary other than its groups.
import type { AnySummary, Counted, ExtremeRow, SpreadBand, SummedCause } from "@vigencia/runtime";
import { capitalised } from "../audit/preamble.js";
import { withUnit } from "../format/figures.js";
import { changeIn, keysOf, type Measured, measureHeading, measuresOf } from "./groups.js";
import { amount, change, type Entry, type Listing, share } from "./listing.js";
import type { Wording } from "./wording.js";

function amountsOf(cause: SummedCause, measures: readonly Measured[]): Entry[] {
  return measures.map(({ name, part, unit }) =>
    change((part === "sums" ? cause.amounts : cause.mean_amounts)?.[name], unit),
  );
}

function subjectOf({ changes }: SummedCause, words: Wording): string {
  return [...new Set(changes.map(({ name }) => words.name(name)))].join("; ");
}

function entriesOf(cause: SummedCause, measures: readonly Measured[], words: Wording): Entry[] {
  return [
    subjectOf(cause, words),
    words.cause(cause),
    amount(cause.rows),
    ...amountsOf(cause, measures),
  ];
}

/** What changed, how, in how many rows and by how much, and last the whole difference. */
export function causeListing(summary: AnySummary, words: Wording): Listing {
  const measures = measuresOf(summary);
  const differences = measures.map((each) => change(changeIn(summary, each).difference, each.unit));
  return {
    head: [
      words.say("what"),
      words.say("how"),
      words.say("rows"),
      ...measures.map((measure) => measureHeading(measure, words)),
    ],
    rows: [
      ...summary.causes!.map((cause) => ({
        entries: entriesOf(cause, measures, words),
      })),
      { entries: [words.say("difference"), "", "", ...differences], level: "total" },
    ],
  };
}

export function groupCauseListing(summary: AnySummary, words: Wording): Listing {
  const { groups = [] } = summary;
  const keys = keysOf(groups[0]);
  const measures = measuresOf(summary);
  return {
    head: [...keys.map((key) => words.name(key)), ...causeListing(summary, words).head],
    rows: groups.flatMap(({ by, causes = [] }) =>
      causes.map((cause) => ({
        entries: [
          ...keys.map((key) => words.value(key, by[key]!)),
          ...entriesOf(cause, measures, words),
        ],
      })),
    ),
  };
}

export function largestListing(
  summary: AnySummary,
  rows: readonly ExtremeRow[],
  words: Wording,
): Listing {
  const { unit } = summary.largest!;
  const keys = Object.keys(rows[0]?.by ?? {});
  const hasAccounts = summary.accounts !== undefined;
  const figures = summary.differences
    ? (["computed", "billed"] as const)
    : (["before", "after"] as const);
  return {
    head: [
      words.say("row"),
      ...(hasAccounts ? [words.say("account")] : []),
      ...keys.map((key) => words.name(key)),
      ...([...figures, "difference"] as const).map((key) => withUnit(words.say(key), unit)),
      "%",
    ],
    rows: rows.map(({ row, account = "", by, before, after, difference }) => ({
      entries: [
        amount(row),
        ...(hasAccounts ? [account] : []),
        ...keys.map((key) => words.value(key, by[key]!)),
        amount(before, unit),
        amount(after, unit),
        change(difference, unit),
        share(before, difference),
      ],
    })),
  };
}

export function bandName({ from, to }: SpreadBand, words: Wording): string {
  if (from === to) return words.say("band.same");
  const way = (from ?? -1) < 0 ? "fell" : "rose";
  const [near, far] = way === "fell" ? [to!, from] : [from!, to];
  const bounds = { near: Math.abs(near), far: Math.abs(far ?? 0) };
  const size = words.say(
    far === undefined ? "band.over" : near === 0 ? "band.upTo" : "band.between",
    bounds,
  );
  return words.say(`band.${way}`, { size });
}

export function spreadListing({ spread = [], weight }: AnySummary, words: Wording): Listing {
  return {
    head: [words.say("change"), words.say(weight === undefined ? "rows" : "weight")],
    rows: spread.map((band) => ({ entries: [bandName(band, words), amount(band.count)] })),
  };
}

/** Findings, warnings or errors, with those of one article together. */
export function remarkListing(remarks: readonly Counted[], words: Wording): Listing {
  const cited = remarks.some(({ cite }) => cite);
  const articles = [...new Set(remarks.map(({ cite }) => cite))];
  return {
    head: [
      ...(cited ? [words.say("article")] : []),
      words.say("remark"),
      words.say("rows"),
      words.say("firstRow"),
    ],
    rows: [...remarks]
      .sort((a, b) => articles.indexOf(a.cite) - articles.indexOf(b.cite))
      .map((remark) => words.remark(remark))
      .map(({ cite = "", message, rows, first_row: first }) => ({
        entries: [...(cited ? [cite] : []), capitalised(message), amount(rows), amount(first)],
      })),
  };
}

export function passedListing({ passed_over: rows }: AnySummary, words: Wording): Listing {
  return {
    head: [words.say("line"), words.say("takenFor"), words.say("text")],
    rows: rows.map(({ line, kind, text }) => ({
      entries: [amount(line), words.say(`passed.${kind}`), text],
    })),
  };
}
