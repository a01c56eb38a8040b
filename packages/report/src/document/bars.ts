import { Decimal } from "@vigencia/dsl";
import { escapeMarkup as escape } from "./blocks.js";

export interface Bar {
  /** A negative one goes to the left. */
  readonly value: Decimal;
  readonly text: string;
  readonly tone: keyof typeof TONES;
}

/** One line of a chart. It has a second bar only if the two go opposite ways. */
export interface BarLine {
  readonly label: string;
  readonly bars: readonly Bar[];
}

const TONES = { up: "#b8561b", down: "#14597a", level: "#7d8894" } as const;
const WIDTH = 940;
const LINE_HEIGHT = 25;
const LONGEST_LABEL = 34;
/** Wide enough for an average character, in the chart's own measure. */
const CHARACTER = 8.4;
const GAP = 8;

const shortened = (text: string): string =>
  text.length > LONGEST_LABEL ? `${[...text].slice(0, LONGEST_LABEL - 1).join("")}…` : text;

const roomFor = (texts: readonly string[]): number =>
  Math.max(0, ...texts.map((text) => text.length * CHARACTER + GAP));

/** Horizontal bars from a common zero, each with its figure at its end. */
export function barChart(title: string, lines: readonly BarLine[]): string {
  const bars = lines.flatMap((line) => line.bars);
  const goesLeft = ({ value }: Bar): boolean => value.lessThan(0);
  const low = Decimal.min(0, ...bars.map(({ value }) => value));
  const span = Decimal.max(0, ...bars.map(({ value }) => value)).minus(low);
  const labelsEnd = roomFor(lines.map(({ label }) => shortened(label)));
  const left = labelsEnd + GAP + roomFor(bars.filter(goesLeft).map(({ text }) => text));
  const right = WIDTH - roomFor(bars.filter((bar) => !goesLeft(bar)).map(({ text }) => text));
  const x = (value: Decimal): number =>
    left + (span.isZero() ? 0 : value.minus(low).div(span).toNumber() * (right - left));
  const zero = x(new Decimal(0));
  const text = (at: number, line: number, anchor: "start" | "end", content: string): string =>
    `<text x="${at.toFixed(1)}" y="${line * LINE_HEIGHT + 17}" text-anchor="${anchor}">${escape(content)}</text>`;
  const drawn = (bar: Bar, line: number): string => {
    const end = x(bar.value);
    const box = `x="${Math.min(end, zero).toFixed(1)}" y="${line * LINE_HEIGHT + 4}" width="${Math.abs(end - zero).toFixed(1)}" height="${LINE_HEIGHT - 8}"`;
    const figure = goesLeft(bar)
      ? text(end - GAP / 2, line, "end", bar.text)
      : text(end + GAP / 2, line, "start", bar.text);
    return `<rect ${box} fill="${TONES[bar.tone]}"/>${figure}`;
  };
  const height = lines.length * LINE_HEIGHT;
  return [
    `<svg viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="${escape(title)}" font-size="13" fill="#1d2733">`,
    `<path d="M${zero.toFixed(1)} 0V${height}" stroke="#9aa5b1"/>`,
    ...lines.map(
      (line, at) =>
        text(labelsEnd - GAP, at, "end", shortened(line.label)) +
        line.bars.map((bar) => drawn(bar, at)).join(""),
    ),
    "</svg>",
  ].join("\n");
}
