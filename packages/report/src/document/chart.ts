import { Decimal, formatPeriod, isNumber } from "@vigencia/dsl";
import type { Outcome } from "@vigencia/runtime";
import { formatValue } from "../format/figures.js";
import { formatDocument } from "../format/sources.js";
import type { Voice } from "../format/voice.js";
import { headingOf } from "../text/results.js";
import { escapeMarkup as escape } from "./blocks.js";

const [WIDTH, HEIGHT] = [940, 300];
const PLOT = { left: 86, right: 925, top: 30, bottom: 272 };

/** The periods in which the resolutions that applied changed, each with those that began, or else those that ended. */
export function changesOfLaw(outcomes: readonly Outcome[]): { index: number; label: string }[] {
  return outcomes.flatMap(({ applied }, index) => {
    const earlier = outcomes[index - 1]?.applied ?? applied;
    const began = applied.filter((document) => !earlier.includes(document)).map(formatDocument);
    const ended = earlier
      .filter((document) => !applied.includes(document))
      .map((document) => `− ${formatDocument(document)}`);
    return began.length + ended.length > 0
      ? [{ index, label: (began.length > 0 ? began : ended).join(", ") }]
      : [];
  });
}

/** Round values that span a range and include zero. */
function ticksOver(values: readonly Decimal[]): Decimal[] {
  const [low, high] = [
    values.reduce((a, b) => Decimal.min(a, b), new Decimal(0)),
    values.reduce((a, b) => Decimal.max(a, b), new Decimal(0)),
  ];
  const rough = high.equals(low) ? new Decimal(1) : high.minus(low).div(5);
  const step = [1, 2, 5, 10]
    .map((factor) => new Decimal(`${factor}e${rough.e}`))
    .find((each) => each.greaterThanOrEqualTo(rough))!;
  const first = low.div(step).floor().toNumber();
  return Array.from(
    { length: Math.max(2, high.div(step).ceil().toNumber() - first + 1) },
    (_, index) => step.times(first + index),
  );
}

/** One result through a history, as steps, with each change of law marked. Undefined for a result that is no number. */
export function historyChart(
  outcomes: readonly Outcome[],
  answer: number,
  voice: Voice,
): string | undefined {
  const { language } = voice;
  const values = outcomes.map(({ answers }) => answers[answer]!.value);
  if (!values.every(isNumber)) return undefined;
  const { question } = outcomes[0]!.answers[answer]!;
  const ticks = ticksOver(values);
  const x = (index: number): string =>
    (PLOT.left + (index / values.length) * (PLOT.right - PLOT.left)).toFixed(1);
  const y = (value: Decimal): string =>
    (
      PLOT.bottom -
      value.minus(ticks[0]!).div(ticks.at(-1)!.minus(ticks[0]!)).toNumber() *
        (PLOT.bottom - PLOT.top)
    ).toFixed(1);
  const label = (position: string, text: string, fill = "#55616e"): string =>
    `<text ${position} font-size="12" fill="${fill}">${escape(text)}</text>`;
  const stride =
    [1, 2, 3, 6, 12, 24, 36, 60, 120].find((each) => values.length / each <= 12) ??
    Math.ceil(values.length / 12);
  return [
    `<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${escape(headingOf(question, voice))}">`,
    label(`x="0" y="14" font-weight="600"`, headingOf(question, voice), "#1d2733"),
    ...ticks.map(
      (tick) =>
        `<path d="M${PLOT.left} ${y(tick)}H${PLOT.right}" stroke="#e3e7eb"/>${label(`x="${PLOT.left - 8}" y="${y(tick)}" dy="4" text-anchor="end"`, formatValue(tick, question.type, language))}`,
    ),
    ...outcomes.flatMap(({ on }, index) =>
      index % stride === 0
        ? [label(`x="${x(index)}" y="${HEIGHT - 9}" text-anchor="middle"`, formatPeriod(on))]
        : [],
    ),
    ...changesOfLaw(outcomes).map(
      ({ index, label: text }) =>
        `<path d="M${x(index)} ${PLOT.top}V${PLOT.bottom}" stroke="#a85a00" stroke-dasharray="4 3"/>${label(`transform="translate(${x(index)} ${PLOT.top + 3}) rotate(-90)" dy="13" text-anchor="end" stroke="#fff" stroke-width="3" paint-order="stroke"`, text, "#8a4a00")}`,
    ),
    `<path d="M${x(0)} ${y(values[0]!)}${values.map((value, index) => `V${y(value)}H${x(index + 1)}`).join("")}" fill="none" stroke="#14597a" stroke-width="2"/>`,
    "</svg>",
  ].join("\n");
}
