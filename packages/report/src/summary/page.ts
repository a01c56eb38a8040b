import type { AnySummary, SumTotal } from "@vigencia/runtime";
import { factsBlock, section, worded } from "../audit/preamble.js";
import { type Block, type Line, type Page, strong } from "../document/blocks.js";
import { SHORTENED, withUnit } from "../format/figures.js";
import { DECIMALS, groupCharts, spreadChart } from "./charts.js";
import {
  changeIn,
  groupListing,
  groupsByEachKey,
  isComparison,
  keysOf,
  type Measured,
  measureHeading,
  measuresOf,
} from "./groups.js";
import {
  amount,
  change,
  type Entry,
  entryText,
  figureColumns,
  type Listing,
  type ListingRow,
  share,
} from "./listing.js";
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

/** Of one table. The workbook has them all. */
const MOST_ROWS = 200;

const heading = (text: string): Block => ({ kind: "heading", level: 3, line: [text] });
const note = (text: string): Block => ({ kind: "paragraph", tone: "muted", line: [text] });

function tableOf(listing: Listing, words: Wording): Block[] {
  const { head, rows } = listing;
  if (rows.length === 0) return [];
  const shown = rows.filter(({ level }, at) => at < MOST_ROWS || level === "total");
  const ofMessages = [words.say("how"), words.say("remark")];
  const cellOf = (entry: Entry, { level }: ListingRow, column: number): Line => {
    const text = entryText(entry, words.language, DECIMALS);
    if (level) return [strong(text)];
    return ofMessages.includes(head[column]!) ? worded(text) : [text];
  };
  const table: Block = {
    kind: "table",
    head: head.some(Boolean) ? head : undefined,
    rows: shown.map((row) => ({
      cells: row.entries.map((entry, column) => cellOf(entry, row, column)),
    })),
    figures: figureColumns(listing),
  };
  const hidden = rows.length - shown.length;
  return hidden > 0 ? [table, note(words.say("moreRows", { count: hidden }))] : [table];
}

function tile(label: string, entry: Entry, words: Wording): Block {
  return { kind: "result", label, figure: entryText(entry, words.language, DECIMALS) || "—" };
}

function changeBlocks(summary: AnySummary, measure: Measured, words: Wording): Block[] {
  const { unit } = measure;
  const total = changeIn(summary, measure);
  return [
    heading(measureHeading(measure, words)),
    tile(words.say("before"), amount(total.before, unit), words),
    tile(words.say("after"), amount(total.after, unit), words),
    tile(words.say("difference"), change(total.difference, unit), words),
    tile(words.say("change"), share(total.before, total.difference), words),
    note(total.rows ? words.say("movesWeighted", total.rows) : words.say("moves")),
    ...(["rose", "fell", "same"] as const).map((key) =>
      tile(words.say(key), amount(total[key]), words),
    ),
  ];
}

function totalBlocks(summary: AnySummary, words: Wording): Block[] {
  const measures = measuresOf(summary);
  if (isComparison(summary))
    return measures.map((measure) => ({
      kind: "card",
      blocks: changeBlocks(summary, measure, words),
    }));
  const counts = (["rows", "matched", "differing", "weight"] as const).flatMap((key) =>
    summary[key] === undefined ? [] : [tile(words.say(key), amount(summary[key]), words)],
  );
  const sums = measures.map((measure) => {
    const { value, unit } = summary[measure.part]![measure.name] as SumTotal;
    return tile(measureHeading(measure, words), amount(value, unit), words);
  });
  const audited = Object.entries(summary.differences ?? {}).map(
    ([name, { unit, ...figures }]): Block => {
      const tiles = (["overcharged", "undercharged", "net"] as const).map((key) =>
        tile(words.say(key), amount(figures[key], unit), words),
      );
      return { kind: "card", blocks: [heading(withUnit(words.result(name), unit)), ...tiles] };
    },
  );
  return [...counts, ...sums, ...audited];
}

function groupTables(summary: AnySummary, words: Wording): Block[] {
  const groups = groupsInOrder(summary);
  const asked = keysOf(groups[0]);
  const subtotals = summary.subtotals?.filter((group) =>
    keysOf(group).every((key) => asked.includes(key)),
  );
  const further = [...groupsByEachKey(summary)].filter(([key]) => !asked.includes(key));
  const views = [
    ...(groups.length > 0 ? [{ groups, subtotals }] : []),
    ...further.map(([, own]) => ({ groups: own })),
  ];
  return views.flatMap((view) =>
    isComparison(summary)
      ? measuresOf(summary).flatMap((only) => [
          heading(measureHeading(only, words)),
          ...tableOf(groupListing(summary, words, { ...view, only }), words),
        ])
      : tableOf(groupListing(summary, words, view), words),
  );
}

function alerts(summary: AnySummary, words: Wording): Block[] {
  const alert = (tone: "finding" | "warning", text: string): Block => ({
    kind: "paragraph",
    tone,
    line: [text],
  });
  return [
    ...(summary.failed > 0 ? [alert("finding", leftOutNote(summary, words))] : []),
    ...cautionsOf(summary, words).map((text) => alert("warning", text)),
  ];
}

/** The impact report of a comparison, an audit's summary, or a batch's totals. */
export function summaryPage(summary: AnySummary, subject: Subject, words: Wording): Page {
  const { language } = words;
  const title = titleOf(summary, words);
  const headed = (part: Section, blocks = tableOf(part.listing, words)): Block[] =>
    section(part.title, [...(part.note ? [note(part.note)] : []), ...blocks]);
  const spread = spreadSection(summary, words);
  return {
    title,
    language,
    blocks: [
      { kind: "heading", level: 1, line: [title] },
      ...(subject.title ? [note(subject.title[language])] : []),
      ...alerts(summary, words),
      ...section(words.say(subject.runs.length > 1 ? "compared" : "reckoned"), [
        ...tableOf(runListing(subject, summary, words), words),
        factsBlock(fileTerms(subject, summary, words)),
      ]),
      ...section(words.say("totals"), totalBlocks(summary, words)),
      ...section(words.say("groups"), [
        ...groupCharts(summary, words),
        ...groupTables(summary, words),
      ]),
      ...(spread ? headed(spread, spreadChart(summary, words)) : []),
      ...detailSections(summary, words).flatMap((part) => headed(part)),
      note(words.say("shortened", { mark: SHORTENED })),
    ],
  };
}
