import { Decimal, decimalMarkOf, type Language, PLAIN, readDigits } from "@vigencia/dsl";
import { formatValue, SHORTENED, Voice } from "@vigencia/report";
import { phrase } from "./messages.js";

const CUT_FIGURE = new RegExp(`(?<![\\d.,])(-?)(\\d[\\d.,]*\\d)${SHORTENED}`, "g");

/** Cents, as on a bill. A small figure or a factor near 1 would lose its meaning with so few digits. */
const DECIMALS = 2;
const LEAST_DIGITS = 4;

/** A text with `≈60,02` in place of each figure that runs on, as `60,020397…` does. */
export function approximated(text: string, language: Language): string {
  return text.replace(CUT_FIGURE, (all, sign: string, digits: string) => {
    const read = readDigits(digits, decimalMarkOf(language));
    if (read === undefined) return all;
    const value = new Decimal(sign + read);
    const exactly = Math.max(DECIMALS, LEAST_DIGITS - 1 - value.e);
    return `≈${formatValue(value, PLAIN, language, { exactly })}`;
  });
}

/** Says figures as a bill prints them. An auditor's digits are of no use to a household. */
export class HouseholdVoice extends Voice {
  override value(...args: Parameters<Voice["value"]>): string {
    const [value] = args;
    if (typeof value === "boolean") return phrase(value ? "yes" : "no")[this.language];
    return approximated(super.value(...args), this.language);
  }

  override formula(...args: Parameters<Voice["formula"]>): string {
    return approximated(super.formula(...args), this.language);
  }

  override title(...args: Parameters<Voice["title"]>): string {
    return approximated(super.title(...args), this.language);
  }

  override say(...args: Parameters<Voice["say"]>): string {
    return approximated(super.say(...args), this.language);
  }
}
