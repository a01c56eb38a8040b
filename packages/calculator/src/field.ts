import {
  fieldsOf,
  isNumber,
  type Label,
  literalValue,
  type Name,
  plainlyTyped,
  printValue,
  type Problem,
  readTypedNumber,
  UNKNOWN,
  type Value,
} from "@vigencia/dsl";
import type { Voice } from "@vigencia/report";
import { type Ask, readAnswer } from "@vigencia/runtime";
import { element } from "./element.js";
import { phrase } from "./messages.js";

export type Entry = { readonly kind: "blank" | "wrong" } | { readonly kind: "value"; value: Value };

/** One question of the form. */
export class Field {
  readonly node: HTMLElement;
  readonly title: string;
  private readonly name: Name;
  private readonly control: HTMLInputElement | HTMLSelectElement;
  private readonly fault: HTMLElement;
  private readonly readings = element("div", { class: "readings" });

  constructor(
    readonly ask: Ask,
    index: number,
    private readonly voice: Voice,
  ) {
    const id = `field-${index}`;
    this.name = voice.graph.names.get(ask.name)!;
    this.title = voice.title(ask.name);
    this.fault = element("p", { id: `${id}-fault`, class: "fault", "aria-live": "polite" });
    this.control = this.controlWith({
      id,
      "aria-describedby": `${id}-hint ${id}-fault`,
      "aria-required": String(!ask.optional),
    });
    const unit = ask.choices ? "" : this.isPercent ? "%" : voice.unit(this.name.type);
    this.node = element(
      "div",
      { class: "field" },
      element("label", { for: id }, this.title, unit && ` (${unit})`),
      element("p", { id: `${id}-hint`, class: "muted" }, ask.optional && this.describeBlank()),
      this.control,
      this.fault,
      this.readings,
    );
  }

  get text(): string {
    return this.control.value;
  }

  /** False if the field cannot hold the text, as when it is none of its choices. It is then blank. */
  fill(text: string): boolean {
    this.control.value = text;
    if (this.control.value === text) return true;
    this.control.value = "";
    return false;
  }

  /** Reads what is in the field, and says under it what is wrong with that. */
  read(): Entry {
    const found = this.parse();
    const isWrong = found !== undefined && "fault" in found;
    this.fault.textContent = isWrong ? this.voice.say(found.fault) : "";
    this.readings.replaceChildren(...(isWrong ? (found.buttons ?? []) : []));
    this.control.setAttribute("aria-invalid", String(isWrong));
    if (isWrong) return { kind: "wrong" };
    return found ? { kind: "value", value: found.value } : { kind: "blank" };
  }

  private get isPercent(): boolean {
    return this.name.type.kind === "number" && this.name.type.percent === true;
  }

  private parse(): { value: Value } | { fault: Label; buttons?: HTMLElement[] } | undefined {
    // A date that is half typed has no text.
    if (this.control.validity.badInput) return { fault: phrase("notADate") };
    let text = this.text.trim().normalize("NFC");
    if (text === "") return undefined;
    if (this.name.type.kind === "number" && !this.ask.choices) {
      const number = readTypedNumber(text, this.isPercent ? "%" : this.voice.unit(this.name.type));
      if (!number || (number.unit !== "" && !(this.isPercent && number.unit === "%")))
        return { fault: phrase("notANumber") };
      const [first, second] = number.readings;
      if (second !== undefined)
        return { fault: phrase("doubtful", { text }), buttons: this.buttonsFor(first, second) };
      text = this.isPercent ? `${first}%` : first;
    }
    const problems: Problem[] = [];
    const value = readAnswer(this.ask.name, text, this.voice.graph, problems);
    return value === undefined ? { fault: problems[0]!.message } : { value };
  }

  /** Each writes its reading in the field, in a form that leaves no doubt. */
  private buttonsFor(whole: string, fraction: string): HTMLElement[] {
    const decimals = plainlyTyped(fraction, this.voice.language);
    const button = (text: string, label: Label): HTMLElement => {
      const made = element("button", { type: "button" }, this.voice.say(label));
      made.addEventListener("click", () => {
        this.control.value = text;
        this.control.focus();
        this.control.dispatchEvent(new Event("input", { bubbles: true }));
      });
      return made;
    };
    return [
      button(whole, phrase("asWhole", { number: whole })),
      button(
        decimals,
        phrase("asFraction", { whole: fraction.replace(/\..*/, ""), number: decimals }),
      ),
    ];
  }

  private labelOf(value: Value): string {
    const choices = isNumber(value)
      ? fieldsOf(this.name).flatMap((each) => each.choices ?? [])
      : [];
    const choice = choices.find(({ text }) => text === printValue(value, UNKNOWN));
    return choice?.label?.[this.voice.language] ?? this.voice.quantity(value, this.name.type);
  }

  private describeBlank(): string {
    const defaults = fieldsOf(this.name).map((field) => field.default);
    const value = defaults.length === 1 ? defaults[0] && literalValue(defaults[0]) : undefined;
    const said =
      value === undefined ? phrase("optional") : phrase("ifBlank", { value: this.labelOf(value) });
    return said[this.voice.language];
  }

  private controlWith(attributes: Record<string, string>): HTMLInputElement | HTMLSelectElement {
    const { name, choices } = this.ask;
    const { language, graph } = this.voice;
    if (choices) {
      const options = choices.map((value) =>
        element("option", { value }, this.labelOf(readAnswer(name, value, graph, [])!)),
      );
      const blank = element("option", { value: "" }, phrase("choose")[language]);
      return element("select", attributes, blank, options);
    }
    const { kind } = this.name.type;
    return element("input", {
      ...attributes,
      // A field of type `number` would read `1.500` by the phone's language, and say nothing.
      type: kind === "date" ? "date" : "text",
      inputmode: kind === "number" ? "decimal" : undefined,
      autocomplete: "off",
    });
  }
}
