import { type Day, type Expression, nodesOf, type Setting } from "@vigencia/dsl";
import type { Substitution, Trace, Working } from "@vigencia/runtime";
import { formatStepDay, formatUnrounded } from "../format/figures.js";
import { formatOrigin, formatRivals } from "../format/sources.js";
import { formatTurn, isConditional, quantityOf, remarkOnLabel } from "../format/step.js";
import { formatStretches } from "../format/stretches.js";
import { gridOf } from "../format/table.js";
import { settingOf, Voice } from "../format/voice.js";
import { phrase } from "../messages.js";
import { gridLines } from "./grid.js";
import { resultLines, withShortenedNote } from "./results.js";
import type { Style } from "./style.js";

export interface ExplanationSettings {
  /** Levels of steps to show under each result. */
  readonly depth?: number;
  /** Show every period of a recurrence and every value of a list. */
  readonly unfold?: boolean;
}

/** A tree deeper than this goes on below, from the margin. */
const DEEPEST = 10;
/** A recurrence or a list with more steps than this is folded. */
const LONGEST = 4;
/** The rows of a long table that are shown on each side of the one that held. */
const ROWS_AROUND = 3;

type Branch = { readonly working: Working; readonly folded?: string } | { readonly note: string };

/** Writes a trace as a tree in which each step is explained once. */
class TreeWriter {
  readonly lines: string[] = [];
  readonly postponed: Working[] = [];
  readonly voice: Voice;
  private readonly shown = new Set<unknown>();
  /** Why a resolution applies is said once, unless every reason is asked for. */
  private readonly reasons = new Set<string>();
  /** Each name's steps in date order, and each step's place among them. */
  private readonly series = new Map<string, Working[]>();
  private readonly places = new Map<Working, number>();

  constructor(
    private readonly trace: Trace,
    private readonly settings: ExplanationSettings,
    private readonly style: Style,
  ) {
    this.voice = new Voice(trace.outcome.session.facts.graph, style);
    for (const working of trace.steps
      .filter(({ forCheck }) => !forCheck)
      .sort((a, b) => a.day - b.day)) {
      const series =
        this.series.get(working.title) ?? this.series.set(working.title, []).get(working.title)!;
      this.places.set(working, series.push(working) - 1);
    }
  }

  /** An undated input, or a fixed default, is the same step on every day that it is read. */
  private identity(working: Working): unknown {
    const fixed = working.kind === "default" && working.worked!.expression === working.formula;
    return working.step.given ?? (fixed ? working.formula : working);
  }

  has(working: Working): boolean {
    return this.shown.has(this.identity(working));
  }

  private headline(working: Working): string {
    const { day, name, step } = working;
    const undated = step.given
      ? step.given.period.from === -Infinity && step.given.period.to === Infinity
      : this.identity(working) !== working;
    const { on } = this.trace.outcome;
    const isOwn =
      day === on.to || (step.given !== undefined && step.given.period === on.bill?.dates?.period);
    const when = undated || (isOwn && step.bill === on.bill) ? "" : formatStepDay(day, name);
    const { voice } = this;
    const remark = remarkOnLabel(working, voice);
    const dated = when && `[${when}]`;
    return `${voice.heading(step.name, step.args)}${dated} = ${this.style.bold(quantityOf(working, voice))}${remark ? `  ${remark}` : ""}`;
  }

  formulaLines(formula: Expression, worked: Substitution, setting?: Setting): string[] {
    const { expression, turns } = worked;
    const { voice } = this;
    const tested = turns.map((turn) => {
      const [written, put] = formatTurn(turn, voice, setting);
      return phrase(turn.held ? "since" : "sinceNot", {
        condition: put ? `${written}  (${put})` : written,
      })[voice.language];
    });
    const figures =
      expression !== formula &&
      nodesOf(expression).some(({ kind }) => kind === "figure") &&
      expression.kind !== "figure";
    const literal =
      formula.kind === "number" ||
      formula.kind === "boolean" ||
      formula.kind === "text" ||
      formula.kind === "date";
    return [
      ...(literal ? [] : [voice.formula(formula, setting)]),
      ...(figures ? [`= ${voice.formula(expression, setting)}`] : []),
      ...formatStretches(worked, this.trace, voice),
      ...tested,
    ];
  }

  private details(working: Working): string[] {
    const { dim, red, yellow, language } = this.style;
    const { formula, worked, why, candidate, checks, table } = working;
    const { voice } = this;
    const setting = settingOf(candidate?.definition, voice.graph);
    const unrounded = formatUnrounded(working, language);
    const around = this.settings.unfold ? Infinity : ROWS_AROUND;
    const rivals = formatRivals(working, voice);
    const reason = `${candidate?.document.id} ${why?.en}`;
    const conditional = voice.why
      ? isConditional(working) || rivals.length > 0
      : isConditional(working) && !this.reasons.has(reason);
    this.reasons.add(reason);
    const failed = checks.filter(({ held }) => held === false).slice(0, 3);
    return [
      ...(unrounded ? [dim(unrounded)] : []),
      ...(table
        ? gridLines(gridOf(table, voice, { ...setting, held: worked!.entries, around }), this.style)
        : []),
      ...(formula && worked ? this.formulaLines(formula, worked, setting) : []),
      ...failed.map(({ values }) =>
        red(phrase("checkFails", { values: voice.formula(values) })[language]),
      ),
      (candidate?.basis === "reconstructed" && formula ? yellow : dim)(
        formatOrigin(working, language),
      ),
      ...(why && conditional ? [dim(voice.say(phrase("appliesSince", { why })))] : []),
      ...rivals.map((rival) => dim(phrase("notThis", { rival })[language])),
    ];
  }

  private describeFold(working: Working): string {
    const earlier = this.series.get(working.title)!;
    const first = earlier[0]!;
    const start = `${this.headline({ ...first, label: undefined })}${first.step.given ? `, ${formatOrigin(first, this.style.language)}` : ""}`;
    return phrase("folded", { count: this.places.get(working)!, start })[this.style.language];
  }

  branchesOf(ids: readonly number[], day: Day): Branch[] {
    const groups = new Map<string, Working[]>();
    for (const working of [...new Set(ids)].map((id) => this.trace.steps[id]!)) {
      (groups.get(working.title) ?? groups.set(working.title, []).get(working.title)!).push(
        working,
      );
    }
    return [...groups.values()].flatMap((group) => {
      const long =
        !this.settings.unfold && new Set(group.map((each) => this.identity(each))).size > LONGEST;
      const branches = (long ? group.slice(-1) : group).map((working): Branch => {
        const folds =
          !this.settings.unfold &&
          working.kind === "rule" &&
          working.name.recurrent &&
          working.day < day &&
          this.places.get(working)! >= LONGEST;
        return { working, folded: folds ? this.describeFold(working) : undefined };
      });
      const { step, name } = group[0]!;
      const [first, last] = [group[0]!, group.at(-2) ?? group[0]!].map((each) =>
        formatStepDay(each.day, name),
      );
      return long
        ? [
            {
              note: phrase("foldedList", {
                name: this.voice.title(step.name, step.args),
                first: first!,
                last: last!,
                count: group.length - 1,
              })[this.style.language],
            },
            ...branches,
          ]
        : branches;
    });
  }

  writeBranches(branches: readonly Branch[], indent: string, depth: number, offset: number): void {
    const isNew = (branch: Branch): boolean => "note" in branch || !this.has(branch.working);
    let last = branches.length - 1;
    branches.forEach((branch, index) => {
      if (!isNew(branch)) return;
      const { dim } = this.style;
      const first = this.lines.length;
      if ("note" in branch) this.lines.push(`${indent}├─ ${dim(branch.note)}`);
      else this.write(branch.working, `${indent}├─ `, `${indent}│  `, depth, offset, branch.folded);
      // Only now is it known whether any later branch is still to be shown.
      while (last > index && !isNew(branches[last]!)) last--;
      if (last > index) return;
      for (let at = first; at < this.lines.length; at++) {
        this.lines[at] =
          indent + (at === first ? "└" : " ") + this.lines[at]!.slice(indent.length + 1);
      }
    });
  }

  write(
    working: Working,
    lead: string,
    indent: string,
    depth: number,
    offset: number,
    folded?: string,
  ): void {
    const { dim, language } = this.style;
    const headline = lead + this.headline(working);
    const limit = this.settings.depth ?? Infinity;
    const reads = [...working.uses, ...working.tested];
    this.shown.add(this.identity(working));
    if (working.explained)
      return void this.lines.push(`${headline}  ${dim(phrase("seeAbove")[language])}`);
    if (folded) return void this.lines.push(headline, `${indent}  ${dim(folded)}`);
    if (depth >= DEEPEST && reads.length > 0 && depth + offset < limit) {
      this.postponed.push(working);
      return void this.lines.push(`${headline}  ${dim(phrase("seeBelow")[language])}`);
    }
    const details = this.details(working);
    const branches =
      depth + offset < limit
        ? this.branchesOf(reads, working.day).filter(
            (branch) => "note" in branch || !this.has(branch.working),
          )
        : [];
    if (
      details.length === 1 &&
      branches.length === 0 &&
      (working.kind === "input" || working.kind === "default")
    )
      return void this.lines.push(`${headline}  ${dim("·")} ${details[0]}`);
    this.lines.push(headline);
    for (const detail of details)
      this.lines.push(`${indent}${branches.length > 0 ? "│" : " "} ${detail}`);
    this.writeBranches(branches, indent, depth + 1, offset);
  }
}

/** The results, and then how each came about. */
export function explanationText(trace: Trace, settings: ExplanationSettings, style: Style): string {
  const writer = new TreeWriter(trace, settings, style);
  const { outcome, answers, steps } = trace;
  const stepOf = ({ expression }: Substitution): Working | undefined =>
    expression.kind === "figure" && !expression.path && expression.step !== undefined
      ? steps[expression.step]
      : undefined;
  // A result that another one uses is explained in its place there.
  const read = new Set(steps.flatMap(({ uses }) => uses));
  const ordered = answers.toSorted(
    (a, b) => Number(read.has(stepOf(a)?.id ?? -1)) - Number(read.has(stepOf(b)?.id ?? -1)),
  );
  for (const answer of ordered) {
    const working = stepOf(answer);
    if (working && writer.has(working)) continue;
    writer.lines.push("");
    if (working) writer.write(working, "", "", 0, 0);
    else {
      const { question, value, root } = outcome.answers[answers.indexOf(answer)]!;
      writer.lines.push(
        `${writer.voice.question(question)} = ${style.bold(writer.voice.quantity(value, question.type))}`,
        ...writer
          .formulaLines(question.expression, answer)
          .slice(1)
          .map((line) => `│ ${line}`),
      );
      const uses = new Set(root.uses);
      writer.writeBranches(
        writer.branchesOf(
          steps.filter(({ step }) => uses.has(step)).map(({ id }) => id),
          root.day,
        ),
        "",
        1,
        0,
      );
    }
    for (let offset = DEEPEST; writer.postponed.length > 0; offset += DEEPEST) {
      for (const each of writer.postponed.splice(0)) {
        writer.lines.push("");
        writer.write(each, "", "", 0, offset);
      }
    }
  }
  return withShortenedNote([...resultLines(outcome, style), ...writer.lines], style);
}
