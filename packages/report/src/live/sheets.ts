import { formatPeriod, formulaOf, type Language, loweredTable, positionOf } from "@vigencia/dsl";
import type { Step, Trace } from "@vigencia/runtime";
import { formatStepDay } from "../format/figures.js";
import { formatCitation, formatDefault, formatSource } from "../format/sources.js";
import { settingOf, type Voice } from "../format/voice.js";
import { phrase } from "../messages.js";
import type { Sheet } from "../xlsx/writer.js";
import type { InputCell } from "./inputs.js";
import type { Model } from "./model.js";
import { FIRST_ROW, Page } from "./page.js";

/** Puts the rows in order, and so gives every cell its address. It must come before any sheet is made. */
export function arrange(model: Model, trace: Trace, language: Language): void {
  const { addresses, inputs, steps } = model;
  const start = ({ step }: InputCell): number =>
    Math.max(step.given?.period.from ?? -Infinity, Number.MIN_SAFE_INTEGER);
  inputs.cells.sort((a, b) =>
    a.step.name === b.step.name ? start(a) - start(b) : a.step.name < b.step.name ? -1 : 1,
  );
  const order = new Map(trace.steps.map(({ step, id }) => [step, id]));
  steps.sort((a, b) => (order.get(a.step) ?? order.size) - (order.get(b.step) ?? order.size));
  const [given, worked] = [
    new Page("sheet.inputs", language, model),
    new Page("sheet.steps", language, model),
  ];
  for (const [index, { typed, checked }] of inputs.cells.entries()) {
    addresses.place(typed, given.name, `D${FIRST_ROW + index}`);
    addresses.place(checked, given.name, `G${FIRST_ROW + index}`);
  }
  for (const [index, { mark }] of steps.entries())
    addresses.place(mark, worked.name, `D${FIRST_ROW + index}`);
}

function originOf(model: Model, step: Step, language: Language): string {
  if (!step.given)
    return formatDefault(step.candidate!, language, formatCitation(step.candidate!, language));
  const from = step.given.at ? formatSource(positionOf(step.given.at)) : "";
  const displaced = model.probe.session.candidateOf(step);
  return displaced?.definition.body.kind === "rule"
    ? phrase("givenInPlaceOf", { from, rule: formatCitation(displaced, language) })[language]
    : from;
}

export function inputsSheet(model: Model, voice: Voice): Sheet {
  const { language } = voice;
  const { captions } = model.algebra;
  const page = new Page("sheet.inputs", language, model);
  const rows = model.inputs.cells.map(({ step, path, value, type, field, check }) => {
    const period = step.given?.period;
    const dated = period && (Number.isFinite(period.from) || Number.isFinite(period.to));
    return [
      page.text(captions.step(step, path)),
      page.text(dated ? formatPeriod(period) : page.say("always")),
      page.text(captions.stepNote(step, path.length > 0 ? field?.label?.[language] : undefined)),
      page.value(value, type, "input"),
      page.unit(type),
      page.text(originOf(model, step, language)),
      page.formula(check, value, type),
    ];
  });
  const headings = page.headings(
    "name",
    "period",
    captions.notes,
    "value",
    "unit",
    "source",
    "checked",
  );
  return {
    name: page.name,
    widths: [...page.widths(36, 25, 54), 18, 14, 44, 18],
    frozenRows: 1,
    rows: [headings, ...rows],
  };
}

export function stepsSheet(model: Model, trace: Trace, voice: Voice): Sheet {
  const { language } = voice;
  const { captions } = model.algebra;
  const page = new Page("sheet.steps", language, model);
  const taken = new Map(
    trace.steps.filter(({ forCheck }) => !forCheck).map((each) => [each.step, each]),
  );
  const rows = model.steps.map(({ step, part, type, value, formula, frozen }, index) => {
    const { candidate } = step;
    const whole = candidate && formulaOf(candidate.definition);
    const entries = taken.get(step)?.worked?.entries ?? [];
    const rule = whole?.kind === "table" && taken.has(step) ? loweredTable(whole, entries) : whole;
    const remarks = [
      ...(frozen ? [page.say("frozen")] : []),
      ...(taken.has(step) ? [] : [page.say("untaken")]),
    ];
    return [
      page.text(captions.step(step, typeof part === "object" ? [part.column] : [])),
      page.text(formatStepDay(step.day, model.nameOf(step))),
      page.text(captions.stepNote(step)),
      page.formula(
        formula,
        value,
        type,
        frozen ? "fixed" : "strong",
        candidate?.definition.places ?? model.nameOf(step).places,
      ),
      part === "length" ? page.text(page.say("items")) : page.unit(type),
      page.text(
        rule
          ? voice.formula(rule, settingOf(candidate?.definition, voice.graph))
          : page.say("given"),
      ),
      page.text(candidate ? formatCitation(candidate, language) : originOf(model, step, language)),
      page.text(candidate && phrase(candidate.basis)[language]),
      page.value(value, type),
      page.agreement(`D${FIRST_ROW + index}`, `I${FIRST_ROW + index}`, value),
      page.text(remarks.join(" ")),
    ];
  });
  const headings = page.headings(
    "name",
    "day",
    captions.notes,
    "value",
    "unit",
    "rule",
    "article",
    "basis",
    "engine",
    "agrees",
    "remark",
  );
  return {
    name: page.name,
    widths: [...page.widths(28, 13, 36), 17, 13, 56, 30, 17, 18, 11, 24],
    frozenRows: 1,
    rows: [headings, ...rows],
  };
}

export function listsSheet(model: Model, language: Language): Sheet {
  const page = new Page("sheet.lists", language, model);
  const rows = model.algebra.cells.map(({ owner, position, formula, value }) => [
    page.text(owner),
    position === undefined ? undefined : { number: String(position) },
    formula === undefined ? page.value(value) : page.formula(formula, value),
  ]);
  return {
    name: page.name,
    widths: [70, 12, 22],
    frozenRows: 1,
    rows: [page.headings("owner", "position", "value"), ...rows],
  };
}
