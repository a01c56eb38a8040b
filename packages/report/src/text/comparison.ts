import { type Decimal, formatDay, type Language, type Type } from "@vigencia/dsl";
import { type Comparison, comparisonMethod, describeCause, type Outcome } from "@vigencia/runtime";
import { formatQuantity, formatValue } from "../format/figures.js";
import { formatDocument } from "../format/sources.js";
import { phrase } from "../messages.js";
import { circumstances, formatAnswer, headingOf, withShortenedNote } from "./results.js";
import { columns, type Style } from "./style.js";

export function formatChange(amount: Decimal | undefined, type: Type, language: Language): string {
  return amount ? (amount.greaterThan(0) ? "+" : "") + formatValue(amount, type, language) : "";
}

/** The comparison as a ledger: the first run, each cause with its amounts, and the second run. */
export function ledgerOf(comparison: Comparison, language: Language): string[][] {
  const { before, after, questions, differences, causes } = comparison;
  const figures = (outcome: Outcome): string[] =>
    outcome.answers.map((answer) => formatAnswer(answer, language));
  return [
    [...questions.map(headingOf), ""],
    [...figures(before), phrase("before")[language]],
    ...causes.map((cause) => [
      ...questions.map(({ type }, index) =>
        cause.amounts[index]
          ? formatChange(cause.amounts[index], type, language)
          : formatValue(cause.values[index]!, type, language),
      ),
      describeCause(cause, comparison, formatQuantity)[language],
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
    const heading = phrase("rulebookOn", {
      name: outcome.session.facts.graph.name,
      day: formatDay(outcome.on.to),
    })[language];
    return `${[heading, ...circumstances(outcome, style)].join(", ")}  ${dim(outcome.applied.map(formatDocument).join(", "))}`;
  };
  const ledger = ledgerOf(comparison, language);
  return withShortenedNote(
    [
      ...columns([
        [phrase("before")[language], describe(comparison.before)],
        [phrase("after")[language], describe(comparison.after)],
      ]),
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
