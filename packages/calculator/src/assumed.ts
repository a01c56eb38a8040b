import { circumstances, quantityOf, type Voice } from "@vigencia/report";
import { isDated, type SiteData, type Trace, type Working } from "@vigencia/runtime";
import { type Content, element } from "./element.js";
import { phrase } from "./messages.js";

/** All that a result rests on and that the visitor did not give. */
export function assumedIn({ steps, outcome }: Trace, voice: Voice, site: SiteData): Content[] {
  const used = steps.filter(({ forCheck }) => !forCheck);
  const isAsked = ({ step }: Working): boolean => site.asks.some(({ name }) => name === step.name);
  const isOfItsDay = ({ day, step }: Working): boolean =>
    day === outcome.on.to || (step.given !== undefined && !isDated(step.given));
  const fixed = used.filter((working) => working.step.given && !isAsked(working));
  const defaults = used.filter(({ kind }) => kind === "default");

  const item = (text: string, values: readonly Working[] = []): HTMLElement => {
    const lines = new Set(
      values.map(
        (working) =>
          `${voice.title(working.step.name, working.step.args)}: ${quantityOf(working, voice)}`,
      ),
    );
    const list = [...lines].map((line) => element("li", {}, line));
    return element("li", {}, text, list.length > 0 && element("ul", {}, list));
  };
  const listing = (key: "fixed" | "blank" | "notAsked", values: readonly Working[]): Content =>
    values.length > 0 && item(voice.say(phrase(key)), values);
  const earlier = new Set(
    fixed.filter((each) => !isOfItsDay(each)).map(({ step }) => voice.title(step.name)),
  );
  return [
    element("h2", {}, voice.say(phrase("assumes"))),
    element(
      "ul",
      { class: "assumed" },
      item(voice.say(phrase("rulesOf", { period: site.period }))),
      circumstances(outcome, voice).map((what) =>
        item(phrase("circumstance", { what })[voice.language]),
      ),
      listing("fixed", fixed.filter(isOfItsDay)),
      earlier.size > 0 &&
        item(phrase("earlier", { names: [...earlier].join(", ") })[voice.language]),
      listing("blank", defaults.filter(isAsked)),
      listing(
        "notAsked",
        defaults.filter((each) => !isAsked(each)),
      ),
      outcome.assumptions.map(({ message }) =>
        item(phrase("assumed", { what: voice.say(message) })[voice.language]),
      ),
    ),
  ];
}
