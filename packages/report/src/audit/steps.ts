import { type Expression, printExpression, type Setting } from "@vigencia/dsl";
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
import { formatStepDay, formatUnrounded } from "../format/figures.js";
import { formatCitation, formatRivals } from "../format/sources.js";
import { formatTurn, quantityOf, remarkOnLabel } from "../format/step.js";
import { formatStretches } from "../format/stretches.js";
import { gridOf } from "../format/table.js";
import { settingOf, type Voice } from "../format/voice.js";
import { phrase } from "../messages.js";
import { mathOfStep } from "./mathematics.js";
import { basisOf, worded } from "./preamble.js";

/** More steps of one definition than this become a table. */
const MOST_CARDS = 3;

/** The rows of a long table that are shown on each side of the one that held. */
const ROWS_AROUND = 15;

/** Where each step is shown in the page. Steps that are the same value on many days share a place. */
export type Anchors = (working: Working) => string;

/** A name as a heading shows it. With `--names` its identifier follows its label. */
export function nameLine(working: Working, title: string, voice: Voice): Line {
  const remark = remarkOnLabel(working, voice);
  if (voice.names) return [...(remark ? [`${remark} `] : []), code(title)];
  return [title, ...(remark ? [muted(` (${remark})`)] : [])];
}

/** Writes the cards and tables of a trace's computed steps. */
export class StepWriter {
  constructor(
    private readonly trace: Trace,
    private readonly anchorOf: Anchors,
    private readonly voice: Voice,
  ) {}

  private titleOf(working: Working): string {
    const { given } = working.step;
    const undated = given && given.period.from === -Infinity && given.period.to === Infinity;
    const plain =
      undated || (working.day === this.trace.outcome.on.to && this.trace.outcomes.length === 1);
    const title = this.voice.heading(working.step.name, working.step.args);
    return plain ? title : `${title}[${formatStepDay(working.day, working.name)}]`;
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
      ...joinLine(links, "; "),
      ...(shown.length < distinct.length
        ? [
            muted(
              ` ${phrase("doc.andBetween", { count: distinct.length - shown.length })[this.voice.language]}`,
            ),
          ]
        : []),
    ];
  }

  /** A formula with its values put in, each a link to the step that it came from. */
  private linked(expression: Expression): Line {
    const { notation } = this.voice;
    const links: Inline[] = [];
    const text = printExpression(this.voice.relabel(expression), {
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
    const { voice } = this;
    const { language } = voice;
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
    const settingFor = (perRow?: boolean): Setting => ({
      locals: settingOf(candidate!.definition, voice.graph, perRow).locals,
    });
    const formula = voice.names ? code : String;
    const turns = worked!.turns.map((turn): Line => {
      const [written, put] = formatTurn(turn, voice, settingFor());
      return [
        `${phrase(turn.held ? "doc.holds" : "doc.fails")[language]} `,
        formula(written),
        ...(put ? [muted(` (${put})`)] : []),
      ];
    });
    const used = new Set(uses);
    const tried = checks
      .slice(0, 8)
      .map(({ check, held }): Line => [
        (held === false ? flag : muted)(
          phrase(held === undefined ? "doc.unchecked" : held ? "doc.holds" : "doc.fails")[language],
        ),
        " ",
        formula(voice.formula(check.must, settingFor(check.perRow))),
      ]);
    return {
      kind: "facts",
      facts: [
        ...term("source", [
          [formatCitation(candidate!, language), " · ", basisOf(candidate!, language)],
        ]),
        ...term("why", why ? [worded(voice.say(why))] : []),
        ...term("notApplied", formatRivals(working, voice).map(worded)),
        ...term(
          "stretch",
          formatStretches(worked!, this.trace, voice).map((line) => [line]),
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
    const { voice } = this;
    const { language } = voice;
    const { table, worked, candidate } = working;
    const unrounded = formatUnrounded(working, language);
    const line = [
      ...nameLine(working, this.titleOf(working), voice),
      " = ",
      strong(quantityOf(working, voice)),
      ...(unrounded ? [" ", muted(`(${unrounded})`)] : []),
      ...(working.forCheck ? [" ", muted(phrase("doc.forCheck")[language])] : []),
    ];
    return {
      kind: "card",
      id: this.anchorOf(working),
      blocks: [
        { kind: "heading", level: 3, line },
        ...mathOfStep(working, voice),
        ...(table
          ? gridBlocks(
              gridOf(table, voice, {
                ...settingOf(candidate!.definition, voice.graph),
                held: worked!.entries,
                around: ROWS_AROUND,
              }),
            )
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
    const { voice } = this;
    const { language } = voice;
    const [latest, ...others] = group;
    const rows = others.map((working) => ({
      id: this.anchorOf(working),
      cells: [
        nameLine({ ...working, label: undefined }, this.titleOf(working), voice),
        this.linked(working.worked!.expression),
        [
          quantityOf(working, voice),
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
