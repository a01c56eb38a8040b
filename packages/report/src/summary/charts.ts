import { Decimal } from "@vigencia/dsl";
import type { AnySummary, SumTotal } from "@vigencia/runtime";
import { type Bar, barChart, type BarLine } from "../document/bars.js";
import { type Block, muted } from "../document/blocks.js";
import { withUnit } from "../format/figures.js";
import { bandName } from "./details.js";
import {
  changeIn,
  type Group,
  groupsByEachKey,
  isComparison,
  measureName,
  measuresOf,
} from "./groups.js";
import { amount, change, type Entry, entryText, share } from "./listing.js";
import type { Wording } from "./wording.js";

const MOST_LINES = 36;
/** On a page, before a figure is shortened. */
export const DECIMALS = 2;

/** What is drawn of each group. */
interface Drawn {
  readonly name: string;
  readonly barsOf: (group: Group) => Bar[];
}

function drawnOf(summary: AnySummary, words: Wording): Drawn | undefined {
  const text = (entry: Entry): string => entryText(entry, words.language, DECIMALS);
  const [audited] = Object.entries(summary.differences ?? {});
  const [measure] = measuresOf(summary);
  if (audited) {
    const [name, { unit }] = audited;
    const barsOf = ({ differences }: Group): Bar[] => {
      const { overcharged, undercharged } = differences![name]!;
      const over: Bar = {
        value: new Decimal(overcharged),
        text: text(amount(overcharged, unit)),
        tone: "up",
      };
      const under: Bar = {
        value: new Decimal(undercharged).negated(),
        text: text(amount(undercharged, unit)),
        tone: "down",
      };
      return under.value.isZero() ? [over] : [over, under];
    };
    return { name: withUnit(words.say("chart.audit"), unit), barsOf };
  }
  if (!measure) return undefined;
  const { unit } = measure;
  const name = measureName(measure, words);
  if (!isComparison(summary)) {
    const barsOf = (group: Group): Bar[] => {
      const { value } = group[measure.part]![measure.name] as SumTotal;
      return value === undefined
        ? []
        : [{ value: new Decimal(value), text: text(amount(value, unit)), tone: "down" }];
    };
    return { name: withUnit(name, unit), barsOf };
  }
  const barsOf = (group: Group): Bar[] => {
    const { before, difference } = changeIn(group, measure);
    if (difference === undefined) return [];
    const value = new Decimal(difference);
    const ratio = text(share(before, difference));
    return [
      {
        value,
        text: text(change(difference, unit)) + (ratio && ` (${ratio})`),
        tone: value.lessThan(0) ? "down" : "up",
      },
    ];
  };
  return { name: withUnit(words.say("chart.change", { name }), unit), barsOf };
}

/** The lines with the longest bars, in their own order. */
function longest(lines: readonly BarLine[]): BarLine[] {
  const sized = lines.map((line) => ({
    line,
    size: Decimal.max(0, ...line.bars.map(({ value }) => value.abs())),
  }));
  const kept = new Set(
    sized
      .sort((a, b) => b.size.comparedTo(a.size))
      .slice(0, MOST_LINES)
      .map(({ line }) => line),
  );
  return lines.filter((line) => kept.has(line));
}

/** One chart for each of the keys that the rows are grouped by. */
export function groupCharts(summary: AnySummary, words: Wording): Block[] {
  const drawn = drawnOf(summary, words);
  if (!drawn) return [];
  return [...groupsByEachKey(summary)].map(([key, groups]) => {
    const title = words.say("chart.by", { what: drawn.name, key: words.name(key) });
    const lines = groups.map((group) => ({
      label: words.value(key, group.by[key]!),
      bars: drawn.barsOf(group),
    }));
    const cut =
      lines.length > MOST_LINES
        ? [" ", muted(words.say("chart.cut", { shown: MOST_LINES, count: lines.length }))]
        : [];
    return {
      kind: "card",
      blocks: [
        { kind: "heading", level: 3, line: [title, ...cut] },
        { kind: "drawing", svg: barChart(title, longest(lines)) },
      ],
    };
  });
}

/** The bands from the first that has a row to the last. */
export function spreadChart({ spread = [] }: AnySummary, words: Wording): Block[] {
  const filled = spread.map(({ count }) => count > 0);
  const lines = spread
    .slice(filled.indexOf(true), filled.lastIndexOf(true) + 1)
    .map((band): BarLine => {
      const tone = band.from === band.to ? "level" : (band.from ?? -1) < 0 ? "down" : "up";
      const text = entryText(amount(band.count), words.language, DECIMALS);
      return {
        label: bandName(band, words),
        bars: [{ value: new Decimal(band.count), text, tone }],
      };
    });
  return lines.length > 0 ? [{ kind: "drawing", svg: barChart(words.say("spread"), lines) }] : [];
}
