import { formatDay, type Language, type Question, shownUnit } from "@vigencia/dsl";
import { formatEffective, hasOwnPeriod, type Outcome } from "@vigencia/runtime";
import { formatValue, placesOf, SHORTENED, withUnit } from "../format/figures.js";
import { formatDocument } from "../format/sources.js";
import { phrase } from "../messages.js";
import { columns, type Style } from "./style.js";

/** A result's name with its unit, to head a column. */
export function headingOf({ text, type }: Question): string {
  return withUnit(text, shownUnit(type));
}

export function formatAnswer(
  { value, question, root }: Outcome["answers"][number],
  language: Language,
): string {
  const places = placesOf(question.expression.kind === "name" ? root.uses[0] : undefined, question);
  return formatValue(value, question.type, language, true, places);
}

export function labelOfAnswer(
  { session }: Outcome,
  { question: { expression } }: Outcome["answers"][number],
  { language }: Pick<Style, "language">,
): string {
  return expression.kind === "name" || expression.kind === "call"
    ? (session.facts.graph.names.get(expression.name)?.label?.[language] ?? "")
    : "";
}

/** The dates and options of a run, in words. */
export function circumstances(
  { session, on }: Outcome,
  { language }: Pick<Style, "language">,
): string[] {
  const facts = session.factsAt({ day: on.to, bill: on.bill });
  return [
    ...(facts.known === undefined
      ? []
      : [phrase("asKnownOn", { day: formatDay(facts.known) })[language]]),
    ...[...facts.options].map(
      ([option, day]) =>
        phrase(Number.isFinite(day) ? "optionFrom" : "option", {
          option,
          day: Number.isFinite(day) ? formatDay(day) : "",
        })[language],
    ),
  ];
}

export function withShortenedNote(lines: readonly string[], style: Style): string {
  const mark = new RegExp(`\\d${SHORTENED}`);
  const shortened = lines.some((line) => mark.test(line));
  return [
    ...lines,
    ...(shortened ? ["", style.dim(phrase("shortenedNote")[style.language])] : []),
  ].join("\n");
}

export function resultLines(outcome: Outcome, style: Style): string[] {
  const { language } = style;
  const rows = outcome.answers.map((answer) => {
    const { type, text } = answer.question;
    const unit = shownUnit(type);
    return [
      `  ${text}`,
      formatAnswer(answer, language),
      unit === "%" ? "" : (unit ?? ""),
      labelOfAnswer(outcome, answer, style),
    ];
  });
  const heading = phrase("rulebookOn", {
    name: outcome.session.facts.graph.name,
    day: formatDay(outcome.on.to),
  })[language];
  return [
    [
      heading,
      ...(hasOwnPeriod(outcome.on)
        ? [phrase("forPeriod", { period: formatEffective(outcome.on) })[language]]
        : []),
      ...circumstances(outcome, style),
    ].join(", "),
    "",
    ...columns(rows, [1], (cell, _, column) =>
      column === 1 ? style.bold(cell) : column === 3 ? style.dim(cell) : cell,
    ),
    ...(outcome.documents.length > 0
      ? [
          "",
          style.dim(
            phrase("under", { ids: outcome.documents.map(formatDocument).join(", ") })[language],
          ),
        ]
      : []),
  ];
}

export function resultsText(outcome: Outcome, style: Style): string {
  return withShortenedNote(resultLines(outcome, style), style);
}

/** One row for each period, with the files that applied in it. */
export function historyText(outcomes: readonly Outcome[], style: Style): string {
  const { language } = style;
  const first = outcomes[0]!;
  const headings = first.answers.map(({ question }) => headingOf(question));
  const rows = outcomes.map(({ on, answers, applied, findings }) => [
    formatEffective(on),
    ...answers.map((answer) => formatAnswer(answer, language)),
    applied.map(formatDocument).join(", ") +
      (findings.length > 0
        ? `  (${phrase("findingCount", { count: findings.length })[language]})`
        : ""),
  ]);
  const table = columns(
    [[phrase("period")[language], ...headings, phrase("applied")[language]], ...rows],
    headings.map((_, index) => index + 1),
    (cell, row, column) =>
      row === 0 ? style.bold(cell) : column > headings.length ? style.dim(cell) : cell,
  );
  return withShortenedNote(
    [[first.session.facts.graph.name, ...circumstances(first, style)].join(", "), "", ...table],
    style,
  );
}
