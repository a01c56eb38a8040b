import { type Expression, type Language, printExpression } from "@vigencia/dsl";
import type { Trace, Working } from "@vigencia/runtime";
import {
  type Block,
  code,
  flag,
  type Inline,
  joinLine,
  type Line,
  muted,
  strong,
} from "../document/blocks.js";
import { gridBlocks } from "../document/grid.js";
import {
  formatQuantity,
  formatStepDay,
  formatUnrounded,
  notationOf,
  placesOf,
} from "../format/figures.js";
import { formatCitation, formatRivals } from "../format/sources.js";
import { formatStretches } from "../format/stretches.js";
import { gridOf } from "../format/table.js";
import { phrase } from "../messages.js";
import { mathOfStep } from "./mathematics.js";
import { basisOf, worded } from "./preamble.js";

/** More steps of one definition than this become a table. */
const MOST_CARDS = 3;

/** The rows of a long table that are shown on each side of the one that held. */
const ROWS_AROUND = 15;

/** Where each step is shown in the page. Steps that are the same value on many days share a place. */
export type Anchors = (working: Working) => string;

export function quantityOf({ value, name, step }: Working, language: Language): string {
  return formatQuantity(value, name.type, language, placesOf(step, name));
}

/** Writes the cards and tables of a trace's computed steps. */
export class StepWriter {
  constructor(
    private readonly trace: Trace,
    private readonly anchorOf: Anchors,
    private readonly language: Language,
  ) {}

  private titleOf(working: Working): string {
    const { given } = working.step;
    const undated = given && given.period.from === -Infinity && given.period.to === Infinity;
    const plain =
      undated || (working.day === this.trace.outcome.on.to && this.trace.outcomes.length === 1);
    return plain ? working.title : `${working.title}[${formatStepDay(working.day, working.name)}]`;
  }

  private links(ids: readonly number[]): Line {
    const steps = ids.map((id) => this.trace.steps[id]!);
    const distinct = [
      ...new Map(steps.map((working) => [this.anchorOf(working), working])).values(),
    ];
    const shown = distinct.filter(
      (working, index) =>
        distinct.length <= 12 ||
        distinct[index - 1]?.title !== working.title ||
        distinct[index + 1]?.title !== working.title,
    );
    const links = shown.map((working): Inline => ({
      kind: "link",
      text: this.titleOf(working),
      to: this.anchorOf(working),
    }));
    return [
      ...joinLine(links, ", "),
      ...(shown.length < distinct.length
        ? [
            muted(
              ` ${phrase("doc.andBetween", { count: distinct.length - shown.length })[this.language]}`,
            ),
          ]
        : []),
    ];
  }

  /** A formula with its values put in, each a link to the step that it came from. */
  private linked(expression: Expression): Line {
    const notation = notationOf(this.language);
    const links: Inline[] = [];
    const text = printExpression(expression, {
      ...notation,
      figure: (value, type, step) => {
        const shown = notation.figure(value, type);
        return `\0${links.push(step === undefined ? shown : { kind: "link", text: shown, to: this.anchorOf(this.trace.steps[step]!) }) - 1}\0`;
      },
    });
    return text
      .split("\0")
      .map((part, index) => (index % 2 === 1 ? (links[Number(part)] ?? "") : part));
  }

  private facts(working: Working): Block {
    const { language } = this;
    const { candidate, worked, why, uses, tested, checks } = working;
    const term = (
      key:
        | "source"
        | "why"
        | "notApplied"
        | "stretch"
        | "branch"
        | "check"
        | "uses"
        | "tested"
        | "text"
        | "note",
      lines: readonly Line[],
    ): [string, Line][] =>
      lines
        .filter(({ length }) => length > 0)
        .map((line, index) => [index === 0 ? phrase(`doc.${key}`)[language] : "", line]);
    const values = (expression: Expression): string =>
      printExpression(expression, notationOf(language));
    const turns = worked!.turns.map(({ condition, values: put, held }): Line => [
      `${phrase(held ? "doc.holds" : "doc.fails")[language]} `,
      code(printExpression(condition)),
      ...(put.kind === "figure" || put.kind === "during" ? [] : [muted(` (${values(put)})`)]),
    ]);
    const used = new Set(uses);
    const tried = checks
      .slice(0, 8)
      .map(({ check, held }): Line => [
        (held === false ? flag : muted)(
          phrase(held === undefined ? "doc.unchecked" : held ? "doc.holds" : "doc.fails")[language],
        ),
        " ",
        code(printExpression(check.must)),
      ]);
    return {
      kind: "facts",
      facts: [
        ...term("source", [
          [formatCitation(candidate!, language), " · ", basisOf(candidate!, language)],
        ]),
        ...term("why", why ? [worded(why[language])] : []),
        ...term("notApplied", formatRivals(working, language).map(worded)),
        ...term(
          "stretch",
          formatStretches(worked!, this.trace, language).map((line) => [line]),
        ),
        ...term("branch", turns),
        ...term("check", tried),
        ...term("uses", [this.links(uses)]),
        ...term("tested", [this.links(tested.filter((id) => !used.has(id)))]),
        ...term("text", candidate!.definition.text ? [[candidate!.definition.text[language]]] : []),
        ...term("note", candidate!.definition.note ? [[candidate!.definition.note[language]]] : []),
      ],
    };
  }

  private card(working: Working, rest: readonly Block[] = []): Block {
    const { language } = this;
    const { table, worked } = working;
    const unrounded = formatUnrounded(working, language);
    const line = [
      ...(working.label ? [`${working.label[language]} `] : []),
      code(this.titleOf(working)),
      " = ",
      strong(quantityOf(working, language)),
      ...(unrounded ? [" ", muted(`(${unrounded})`)] : []),
      ...(working.forCheck ? [" ", muted(phrase("doc.forCheck")[language])] : []),
    ];
    return {
      kind: "card",
      id: this.anchorOf(working),
      blocks: [
        { kind: "heading", level: 3, line },
        ...mathOfStep(working, this.trace.outcome.session.facts.graph, language),
        ...(table
          ? gridBlocks(gridOf(table, language, { held: worked!.entries, around: ROWS_AROUND }))
          : []),
        this.facts(working),
        ...rest,
      ],
    };
  }

  /** The steps of one name under one definition, latest first. `more` is what else a card shows of its step. */
  write(group: readonly Working[], more: (working: Working) => Block[]): Block[] {
    if (group.length <= MOST_CARDS)
      return group.map((working) => this.card(working, more(working)));
    const { language } = this;
    const [latest, ...others] = group;
    const rows = others.map((working) => ({
      id: this.anchorOf(working),
      cells: [
        [code(this.titleOf(working))],
        this.linked(working.worked!.expression),
        [
          quantityOf(working, language),
          ...(working.checks.some(({ held }) => held === false)
            ? [" ", flag(phrase("finding")[language])]
            : []),
        ],
      ],
    }));
    const head = (["step", "withValues", "value"] as const).map(
      (key) => phrase(`doc.${key}`)[language],
    );
    return [this.card(latest!, [...more(latest!), { kind: "table", head, rows, figures: [2] }])];
  }
}
