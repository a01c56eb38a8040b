import { formatDay, mention, type Question } from "@vigencia/dsl";
import {
  assumptionsOf,
  formatEffective,
  formatKnown,
  hasOwnPeriod,
  type Outcome,
} from "@vigencia/runtime";
import { assumedLines } from "../format/assumptions.js";
import { placesOf, SHORTENED, withUnit } from "../format/figures.js";
import { formatDocument } from "../format/sources.js";
import { Voice } from "../format/voice.js";
import { phrase } from "../messages.js";
import { columns, type Style } from "./style.js";

/** A result's name with its unit, to head a column. */
export function headingOf(question: Question, voice: Voice): string {
  return withUnit(voice.question(question), voice.unit(question.type));
}

export function formatAnswer(
  { value, question, root }: Outcome["answers"][number],
  voice: Voice,
): string {
  const places = placesOf(question.expression.kind === "name" ? root.uses[0] : undefined, question);
  return voice.value(value, question.type, places);
}

/** The label of the name that a question is, or calls. */
export function labelOfQuestion({ expression }: Question, { graph, language }: Voice): string {
  const isNamed = expression.kind === "name" || expression.kind === "call";
  return (isNamed && graph.names.get(expression.name)?.label?.[language]) || "";
}

/** The dates and options of a run, in words. */
export function circumstances({ session, on }: Outcome, voice: Voice): string[] {
  const facts = session.factsAt({ day: on.to, bill: on.bill });
  const known = formatKnown(facts);
  const chosen = [...facts.options].map(([name, day]) => {
    const option = mention(name);
    return Number.isFinite(day)
      ? phrase("optionFrom", { option, day: formatDay(day) })
      : phrase("option", { option });
  });
  const knownOn = known === undefined ? [] : [phrase("asKnownOn", { day: known })];
  return [...knownOn, ...chosen].map((each) => voice.say(each));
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
  const voice = new Voice(outcome.session.facts.graph, style);
  const rows = outcome.answers.map((answer) => [
    `  ${voice.question(answer.question)}`,
    formatAnswer(answer, voice),
    voice.unit(answer.question.type),
    voice.names ? labelOfQuestion(answer.question, voice) : "",
  ]);
  const heading = phrase("rulebookOn", {
    name: voice.rulebook(),
    day: formatDay(outcome.on.to),
  })[language];
  return [
    [
      heading,
      ...(hasOwnPeriod(outcome.on)
        ? [phrase("forPeriod", { period: formatEffective(outcome.on) })[language]]
        : []),
      ...circumstances(outcome, voice),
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
    ...assumedLines(outcome.assumptions, voice),
    ...outcome.events.map(({ message }) => voice.say(message)),
  ];
}

export function resultsText(outcome: Outcome, style: Style): string {
  return withShortenedNote(resultLines(outcome, style), style);
}

/** One row for each period, with the files that applied in it. */
export function historyText(outcomes: readonly Outcome[], style: Style): string {
  const { language } = style;
  const first = outcomes[0]!;
  const voice = new Voice(first.session.facts.graph, style);
  const headings = first.answers.map(({ question }) => headingOf(question, voice));
  const rows = outcomes.map(({ on, answers, applied, findings }) => [
    formatEffective(on),
    ...answers.map((answer) => formatAnswer(answer, voice)),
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
  const events = outcomes
    .flatMap((each) => each.events)
    .map(({ message }) => `  ${voice.say(message)}`);
  const notes = [
    ...assumedLines(assumptionsOf(outcomes), voice),
    ...(events.length > 0 ? [phrase("events")[language], ...events] : []),
  ];
  return withShortenedNote(
    [
      [voice.rulebook(), ...circumstances(first, voice)].join(", "),
      "",
      ...table,
      ...(notes.length > 0 ? ["", ...notes] : []),
    ],
    style,
  );
}
