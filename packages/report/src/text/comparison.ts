import { type Decimal, formatDay, type Language, type Type } from "@vigencia/dsl";
import {
  assumptionsOf,
  type Comparison,
  comparisonMethod,
  describeCause,
  type Outcome,
  type Show,
} from "@vigencia/runtime";
import { formatValue } from "../format/figures.js";
import { formatDocument } from "../format/sources.js";
import { type Reader, Voice } from "../format/voice.js";
import { assumedLines } from "../format/assumptions.js";
import { phrase } from "../messages.js";
import { circumstances, formatAnswer, headingOf, withShortenedNote } from "./results.js";
import { columns, type Style } from "./style.js";

export function formatChange(amount: Decimal | undefined, type: Type, language: Language): string {
  return amount ? (amount.greaterThan(0) ? "+" : "") + formatValue(amount, type, language) : "";
}

/** The comparison as a ledger: the first run, each cause with its amounts, and the second run. */
export function ledgerOf(comparison: Comparison, reader: Reader): string[][] {
  const { before, after, questions, differences, causes } = comparison;
  const { language } = reader;
  const voice = new Voice(after.session.facts.graph, reader);
  const show: Show = (value, type) => voice.quantity(value, type);
  const figures = (outcome: Outcome): string[] =>
    outcome.answers.map((answer) => formatAnswer(answer, voice));
  return [
    [...questions.map((question) => headingOf(question, voice)), ""],
    [...figures(before), phrase("before")[language]],
    ...causes.map((cause) => [
      ...questions.map(({ type }, index) =>
        cause.amounts[index]
          ? formatChange(cause.amounts[index], type, language)
          : voice.value(cause.values[index]!, type),
      ),
      voice.say(describeCause(cause, comparison, show)),
    ]),
    [...figures(after), phrase("after")[language]],
    [
      ...questions.map(({ type }, index) => formatChange(differences[index], type, language)),
      phrase("difference")[language],
    ],
  ];
}

export function comparisonText(comparison: Comparison, style: Style): string {
  const { language, bold, dim } = style;
  const describe = (outcome: Outcome): string => {
    const voice = new Voice(outcome.session.facts.graph, style);
    const heading = phrase("rulebookOn", {
      name: voice.rulebook(),
      day: formatDay(outcome.on.to),
    })[language];
    return `${[heading, ...circumstances(outcome, voice)].join(", ")}  ${dim(outcome.applied.map(formatDocument).join(", "))}`;
  };
  const ledger = ledgerOf(comparison, style);
  return withShortenedNote(
    [
      ...columns([
        [phrase("before")[language], describe(comparison.before)],
        [phrase("after")[language], describe(comparison.after)],
      ]),
      ...assumedLines(
        assumptionsOf([comparison.before, comparison.after]),
        new Voice(comparison.after.session.facts.graph, style),
      ),
      "",
      ...columns(
        ledger,
        comparison.questions.map((_, index) => index),
        (cell, row) => (row < 2 || row >= ledger.length - 2 ? bold(cell) : cell),
      ),
      "",
      dim((comparison.causes.length > 0 ? comparisonMethod() : phrase("noDifference"))[language]),
    ],
    style,
  );
}
