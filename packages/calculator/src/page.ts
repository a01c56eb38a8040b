import { type Label, type Value, VigenciaError } from "@vigencia/dsl";
import type { Voice } from "@vigencia/report";
import {
  type BoundCase,
  openCalculator,
  runSingle,
  type SiteData,
  traceOf,
  withAnswers,
} from "@vigencia/runtime";
import { assumedIn } from "./assumed.js";
import { billOf, headlineOf, remarksOf } from "./bill.js";
import { type Content, element } from "./element.js";
import { Field } from "./field.js";
import { HouseholdVoice } from "./household-voice.js";
import { keepForm, keptForm } from "./kept-form.js";
import { followLink, linkOf } from "./link.js";
import { phrase } from "./messages.js";
import { Explanation } from "./steps.js";

/** The form, and under it whatever follows from the form as it stands. */
export class Page {
  private readonly bound: BoundCase;
  private readonly voice: Voice;
  private readonly fields: readonly Field[];
  private readonly status = element("p", { role: "status" });
  private readonly result = element("div");

  constructor(private readonly site: SiteData) {
    this.bound = openCalculator(site);
    this.voice = new HouseholdVoice(this.bound.facts.graph, { language: site.language });
    this.fields = site.asks.map((ask, index) => new Field(ask, index, this.voice));
  }

  showIn(place: Element): void {
    const form = element(
      "form",
      { novalidate: "" },
      element("h2", {}, this.voice.say(phrase("yourAnswers"))),
      this.fields.map(({ node }) => node),
    );
    const edited = (event: Event): void => {
      event.preventDefault();
      this.compute();
      this.keep();
    };
    form.addEventListener("input", edited);
    form.addEventListener("submit", edited);
    // A date that is half typed gives no `input`.
    form.addEventListener("keyup", ({ target }) => {
      if (target instanceof HTMLInputElement && target.validity.badInput) this.compute();
    });
    addEventListener("hashchange", () => this.follow());
    const heading = element("h2", {}, this.voice.say(phrase("result")));
    place.replaceChildren(form, element("section", {}, heading, this.status, this.result));
    if (location.hash === "") this.resume();
    else this.follow();
  }

  private keep(): void {
    const link = linkOf(this.fields);
    history.replaceState(null, "", link);
    keepForm(this.voice.graph.name, link);
  }

  /** What was kept may come from a site that asks for other things, which are passed over. */
  private resume(): void {
    followLink(keptForm(this.voice.graph.name), this.fields);
    if (this.fields.some(({ text }) => text !== "")) this.keep();
    this.compute();
  }

  private follow(): void {
    const unused = followLink(location.hash, this.fields);
    if (unused.length === 0) {
      this.keep();
      return this.compute();
    }
    for (const field of this.fields) field.read();
    this.tell(phrase("badLink", { parts: unused.join("; ") }), "notice finding");
  }

  /** Every change of the status takes the figures away, so none can outlive the answers that gave it. */
  private tell(message: Label | string, style: string, ...contents: Content[]): void {
    this.status.textContent = typeof message === "string" ? message : message[this.site.language];
    this.status.className = style;
    this.result.replaceChildren(element("div", {}, contents));
  }

  private compute(): void {
    this.tell("", "");
    const answers = new Map<string, Value>();
    const wrong: string[] = [];
    const missing: string[] = [];
    for (const field of this.fields) {
      const entry = field.read();
      if (entry.kind === "value") answers.set(field.ask.name, entry.value);
      else if (entry.kind === "wrong") wrong.push(field.title);
      else if (!field.ask.optional) missing.push(field.title);
    }
    if (wrong.length > 0) this.tell(phrase("mend", { names: wrong.join(", ") }), "notice");
    else if (missing.length > 0) this.tell(phrase("fill", { names: missing.join(", ") }), "notice");
    else this.answer(withAnswers(this.bound, answers));
  }

  private answer(bound: BoundCase): void {
    const { voice, site } = this;
    try {
      const outcome = runSingle(bound, { strict: site.strict });
      const trace = traceOf(outcome);
      const bill = billOf(trace, voice);
      this.tell(
        headlineOf(trace, voice),
        "unseen",
        bill,
        bill.textContent.includes("≈") &&
          element("p", { class: "muted" }, voice.say(phrase("approximate"))),
        ...remarksOf(outcome, voice),
        element("p", { class: "muted" }, voice.say(phrase("keptInLink"))),
        ...assumedIn(trace, voice, site),
        ...new Explanation(trace, voice, site).nodes(),
      );
    } catch (error) {
      const problems = error instanceof VigenciaError ? error.problems : [];
      const reasons = problems.map(({ message, rule }) =>
        element("li", {}, voice.say(message, { rule })),
      );
      this.tell(phrase("noAnswer"), "notice finding", element("ul", {}, reasons));
      if (!(error instanceof VigenciaError)) throw error;
    }
  }
}
