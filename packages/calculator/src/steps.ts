import { type Candidate, type Label, nodesOf } from "@vigencia/dsl";
import {
  formatBasis,
  formatCitation,
  formatRivals,
  formatStepDay,
  formatStretches,
  formatTurn,
  formatUnrounded,
  gridOf,
  HELD,
  isConditional,
  quantityOf,
  settingOf,
  type Voice,
} from "@vigencia/report";
import { anchorOf, isDated, type SiteData, type Trace, type Working } from "@vigencia/runtime";
import { type Content, element } from "./element.js";
import { approximated } from "./household-voice.js";
import { phrase } from "./messages.js";

/** The rows of a long table that are shown on each side of the one that held. */
const ROWS_AROUND = 3;

/** Tells how a run came to its figures: the values that it took, and then each rule in turn. */
export class Explanation {
  constructor(
    private readonly trace: Trace,
    private readonly voice: Voice,
    private readonly site: SiteData,
  ) {}

  nodes(): Content[] {
    const steps = this.trace.steps.filter(({ forCheck }) => !forCheck);
    const isOwn = (working: Working): boolean => this.dayOf(working) === "";
    const earlier = steps.filter((working) => !isOwn(working));
    return [
      element("h2", {}, this.say(phrase("why"))),
      ...this.part(steps.filter(isOwn)),
      earlier.length > 0 && this.folded(earlier),
    ];
  }

  private say(label: Label): string {
    return this.voice.say(label);
  }

  /** A recurrence may have thousands of steps, so those of other periods are drawn when asked for. */
  private folded(steps: readonly Working[]): HTMLElement {
    const summary = this.say(phrase("otherPeriods", { count: steps.length }));
    const details = element("details", {}, element("summary", {}, summary));
    details.addEventListener("toggle", () => details.append(element("div", {}, this.part(steps))), {
      once: true,
    });
    return details;
  }

  private part(steps: readonly Working[]): Content[] {
    const taken = steps.filter(({ step }) => step.given);
    // An undated value is one line, on however many days it is read.
    const values = [...new Map(taken.map((working) => [working.step.given, working])).values()];
    const rules = steps.filter(({ step }) => !step.given);
    const item = (working: Working): HTMLElement => this.item(working);
    return [
      values.length > 0 && element("h3", {}, this.say(phrase("values"))),
      values.length > 0 && element("ul", { class: "steps" }, values.map(item)),
      rules.length > 0 && element("h3", {}, this.say(phrase("steps"))),
      rules.length > 0 && element("ol", { class: "steps" }, rules.map(item)),
    ];
  }

  private dayOf({ day, name, step }: Working): string {
    const isOwn = day === this.trace.outcome.on.to || (step.given && !isDated(step.given));
    return isOwn ? "" : ` [${formatStepDay(day, name)}]`;
  }

  private item(working: Working): HTMLElement {
    const { voice } = this;
    const { name, args, given } = working.step;
    const unrounded = formatUnrounded(working, voice.language);
    return element(
      "li",
      {},
      element(
        "p",
        { class: "step" },
        element("span", {}, voice.heading(name, args) + this.dayOf(working)),
        element("strong", {}, quantityOf(working, voice)),
      ),
      unrounded && element("p", { class: "muted" }, approximated(unrounded, voice.language)),
      given ? this.originOf(working) : this.workingOut(working),
    );
  }

  private originOf({ step, kind, candidate }: Working): HTMLElement {
    const isAnswer = this.site.asks.some(({ name }) => name === step.name);
    const origin = this.say(phrase(isAnswer ? "yours" : "publishers"));
    const displaced = kind === "given" && candidate && !candidate.document.base;
    const rule = displaced ? [`, ${this.say(phrase("inPlaceOf"))} `, this.citation(candidate)] : [];
    return element("p", { class: "muted" }, origin, rule);
  }

  private workingOut(working: Working): Content[] {
    const { voice } = this;
    const { formula, worked, candidate, why, kind } = working;
    const setting = settingOf(candidate!.definition, voice.graph);
    const { expression, turns } = worked!;
    const isLiteral = ["number", "boolean", "text", "date"].includes(formula!.kind);
    const hasFigures =
      expression.kind !== "figure" && nodesOf(expression).some((node) => node.kind === "figure");
    const conditions = turns.map((turn) => {
      const [written, put] = formatTurn(turn, voice, setting);
      const condition = put ? `${written} (${put})` : written;
      return phrase(turn.held ? "holds" : "fails", { condition })[voice.language];
    });
    const formulas = [
      ...(isLiteral ? [] : [voice.formula(formula!, setting)]),
      ...(hasFigures ? [`= ${voice.formula(expression, setting)}`] : []),
      ...formatStretches(worked!, this.trace, voice),
    ];
    const reasons = [
      ...conditions,
      ...(why && isConditional(working) ? [this.say(phrase("applies", { why }))] : []),
      ...formatRivals(working, voice).map((rival) => phrase("notThis", { rival })[voice.language]),
    ];
    const { basis, document } = candidate!;
    const mark = (text: string, isFlag: boolean): Content[] => [
      " · ",
      element("span", { class: isFlag ? "flag" : undefined }, text),
    ];
    return [
      this.tableOf(working),
      ...formulas.map((text) => element("p", { class: "formula" }, text)),
      ...reasons.map((text) => element("p", { class: "muted" }, text)),
      element(
        "p",
        { class: "muted" },
        kind === "default" && `${this.say(phrase("byDefault"))} · `,
        this.citation(candidate!),
        mark(formatBasis(basis, voice.language), basis === "reconstructed"),
        document.proposal ? mark(this.say(phrase("proposal")), true) : [],
      ),
    ];
  }

  private tableOf({ table, worked, candidate, step }: Working): Content {
    if (!table) return undefined;
    const { voice } = this;
    const setting = settingOf(candidate!.definition, voice.graph);
    const grid = gridOf(table, voice, { ...setting, held: worked!.entries, around: ROWS_AROUND });
    const rows = grid.rows.map(({ cells, held }) =>
      element(
        "tr",
        { class: held.length > 0 ? "held" : undefined },
        cells.map((cell, column) => element("td", {}, held.includes(column) && `${HELD} `, cell)),
      ),
    );
    const head = grid.head.map((text) => element("th", { scope: "col" }, text));
    return element(
      "div",
      { class: "wide", tabindex: "0", role: "group", "aria-label": voice.title(step.name) },
      element(
        "table",
        {},
        grid.note && element("caption", {}, grid.note),
        element("thead", {}, element("tr", {}, head)),
        element("tbody", {}, rows),
      ),
    );
  }

  private citation(candidate: Candidate): Content {
    const { document, origin, definition } = candidate;
    const { language } = this.voice;
    const text =
      document.base && !definition.cite
        ? this.voice.rulebook()
        : formatCitation(candidate, language);
    const page = new Map(Object.entries(this.site.pages)).get((origin ?? document).id);
    const article = definition.cite ? `#${anchorOf(definition.cite[language])}` : "";
    return page ? element("a", { href: page + article }, text) : text;
  }
}
