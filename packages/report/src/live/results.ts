import { formatDay, itemOf, type Problem, type Type, UNKNOWN } from "@vigencia/dsl";
import { assumptionsOf, formatEffective, hasOwnPeriod, type Trace } from "@vigencia/runtime";
import { assumedLines } from "../format/assumptions.js";
import { formatDocument } from "../format/sources.js";
import type { Voice } from "../format/voice.js";
import { circumstances } from "../text/results.js";
import type { Sheet, SheetCell } from "../xlsx/writer.js";
import type { Algebra } from "./algebra.js";
import type { Model } from "./model.js";
import { Page, wording } from "./page.js";
import { MISSING, type Scalar, type Term } from "./term.js";

/** The characters that fit across the sheet. Prose is broken by hand, since a cell wraps only within its column. */
const LINE = /\S.{0,139}(?=\s|$)|\S{140}/gu;

interface Figure {
  readonly path: readonly (string | number)[];
  readonly cell: Scalar;
  readonly type: Type;
}

/** A list has a row for each item that it might hold, which is blank while the item is left out. */
function figuresOf(algebra: Algebra, term: Term, type: Type): Figure[] {
  if (term.kind === "scalar") return [{ path: [], cell: term, type }];
  const blank = algebra.scalar("");
  const figures = [...term.slots.entries()].flatMap(([key, { when, item }]) => {
    const inner =
      typeof key === "number"
        ? itemOf(type)
        : (type.kind === "row" && type.columns.get(key)) || UNKNOWN;
    return figuresOf(algebra, item, inner).map((figure) => ({
      ...figure,
      path: [typeof key === "number" ? key + 1 : key, ...figure.path],
      cell: algebra.either(when, figure.cell, blank),
    }));
  });
  return (figures.length > 0 ? figures : [{ path: [], cell: blank, type }]).map((figure) => ({
    ...figure,
    cell: algebra.either(term.guard, figure.cell, MISSING),
  }));
}

function section(title: string, paragraphs: readonly string[]): SheetCell[][] {
  const lines = [...new Set(paragraphs)].flatMap((paragraph) => paragraph.match(LINE) ?? []);
  return lines.length === 0
    ? []
    : [[], [{ text: title, style: "strong" }], ...lines.map((text) => [{ text }])];
}

export function resultsSheet(
  model: Model,
  { outcomes, outcome: last }: Trace,
  voice: Voice,
): Sheet {
  const { language } = voice;
  const page = new Page("sheet.results", language, model);
  const { captions } = model.algebra;
  const { graph } = last.session.facts;
  const rows: SheetCell[][] = [
    [{ text: graph.title?.[language] ?? graph.name, style: "title" }],
    [],
    page.headings("name", "day", captions.notes, "value", "unit", "engine", "agrees"),
  ];
  for (const [period, outcome] of outcomes.entries())
    for (const [index, answer] of outcome.answers.entries()) {
      const { term, frozen } = model.answers[period]![index]!;
      model.algebra.owner = captions.question(answer.question);
      for (const { path, cell, type } of figuresOf(model.algebra, term, answer.question.type)) {
        const value = path.length === 0 && term.kind === "scalar" ? answer.value : cell.value;
        rows.push([
          page.text(captions.question(answer.question, path)),
          page.text(
            hasOwnPeriod(outcome.on) ? formatEffective(outcome.on) : formatDay(outcome.on.to),
          ),
          page.text(captions.questionNote(answer.question)),
          page.formula(cell.text, value, type, frozen ? "fixed" : "strong", answer.question.places),
          page.unit(type),
          page.value(value, type),
          page.agreement(`D${rows.length + 1}`, `F${rows.length + 1}`, value),
        ]);
      }
    }
  const told = (problems: readonly Problem[]): string[] =>
    problems.map(({ message }) => voice.say(message));
  const resolutions = outcomes
    .flatMap(({ documents }) => documents)
    .map((document) =>
      [formatDocument(document), ...(document.title ? [document.title[language]] : [])].join(": "),
    );
  const tally = {
    steps: model.steps.length,
    frozen: model.steps.filter(({ frozen }) => frozen).length,
  };
  const advice = (["use.inputs", "use.agrees", "use.missing", "use.digits"] as const).map((word) =>
    page.say(word),
  );
  const notes = [
    ...section(page.say("circumstances"), [
      ...circumstances(last, voice),
      ...assumedLines(assumptionsOf(outcomes), voice),
    ]),
    ...section(page.say("resolutions"), resolutions),
    ...section(page.say("findings"), told(outcomes.flatMap(({ findings }) => findings))),
    ...section(page.say("warnings"), told(outcomes.flatMap(({ warnings }) => warnings))),
    ...section(page.say("use"), [...advice, wording("tally", tally)[language]]),
  ];
  return {
    name: page.name,
    widths: [
      ...page.widths(28, outcomes.some(({ on }) => hasOwnPeriod(on)) ? 24 : 13, 48),
      18,
      14,
      18,
      11,
    ],
    rows: [...rows, ...notes],
  };
}
