import type { Format } from "../stored.js";
import type { Attributes } from "../xml.js";

/** The short and the long code of each part of a date or a time. */
const PARTS: ReadonlyMap<string, readonly [short: string, long: string]> = new Map([
  ["year", ["yy", "yyyy"]],
  ["month", ["m", "mm"]],
  ["day", ["d", "dd"]],
  ["day-of-week", ["ddd", "dddd"]],
  ["hours", ["h", "hh"]],
  ["minutes", ["m", "mm"]],
  ["seconds", ["s", "ss"]],
  ["am-pm", ["AM/PM", "AM/PM"]],
]);
const NUMBER_STYLE = /^(?:number|currency|percentage|date|time)-style$/;
const MOST_DIGITS = 30;

const zeros = (count: string | undefined): string =>
  "0".repeat(Math.max(0, Math.min(Number(count) || 0, MOST_DIGITS)));

function numberCode(attributes: Attributes): string {
  const whole = zeros(attributes["number:min-integer-digits"]) || "#";
  const places = attributes["number:decimal-places"];
  if (places === undefined && whole.length === 1) return "General";
  const grouped = attributes["number:grouping"] === "true" ? `#,${whole.padStart(3, "#")}` : whole;
  return zeros(places) ? `${grouped}.${zeros(places)}` : grouped;
}

/** What the styles say: which sheets are hidden, and how each cell shows its number. */
export class Styles {
  readonly hidden = new Set<string>();
  private readonly widths = new Map<string, number>();
  private readonly codes = new Map<string, string>();
  private readonly numberStyles = new Map<string, string>();
  private name = "";
  /** That of the number style that is being read. */
  private code: string | undefined;
  private inText = false;
  private isDuration = false;

  open(element: string, attributes: Attributes): void {
    this.name = attributes["style:name"] ?? this.name;
    const numberStyle = attributes["style:data-style-name"];
    if (element === "style" && numberStyle) this.numberStyles.set(this.name, numberStyle);
    if (element === "table-properties" && attributes["table:display"] === "false")
      this.hidden.add(this.name);
    const width = Number(attributes["number:min-integer-digits"]);
    const isCode = element === "number" && !Number(attributes["number:decimal-places"]);
    if (isCode && width > 1 && width <= MOST_DIGITS) this.widths.set(this.name, width);

    this.inText = element === "text" || element === "currency-symbol";
    if (NUMBER_STYLE.test(element)) {
      this.code = "";
      this.isDuration = attributes["number:truncate-on-overflow"] === "false";
    } else if (this.code !== undefined) {
      // A style with a map is that of negative numbers, and names the one for the others.
      const usual = element === "map" && this.codes.get(attributes["style:apply-style-name"] ?? "");
      this.code = usual ? `${usual};${this.code}` : this.code + this.partOf(element, attributes);
    }
  }

  text(text: string): void {
    if (!this.inText || this.code === undefined) return;
    this.code += /^[-/:% ]+$/.test(text) ? text : `"${text.replaceAll('"', "")}"`;
  }

  close(element: string): void {
    this.inText = false;
    if (!NUMBER_STYLE.test(element)) return;
    if (this.code && /[0#dmyhs]/.test(this.code.replace(/"[^"]*"|General/g, "")))
      this.codes.set(this.name, this.code);
    this.code = undefined;
  }

  formatOf(style = ""): Omit<Format, "kind"> {
    const name = this.numberStyles.get(style) ?? "";
    return { width: this.widths.get(name), code: this.codes.get(name) };
  }

  private partOf(element: string, attributes: Attributes): string {
    if (element === "number") return numberCode(attributes);
    const part = PARTS.get(element)?.[attributes["number:style"] === "long" ? 1 : 0] ?? "";
    if (attributes["number:textual"] === "true") return `${part}mm`;
    return element === "hours" && this.isDuration ? `[${part}]` : part;
  }
}
