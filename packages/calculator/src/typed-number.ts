import type { Label, Language } from "@vigencia/dsl";
import { phrase } from "./messages.js";

/** One mark before three digits may part thousands or decimals, and people here write both ways. */
const DOUBTFUL = /^(-?[1-9]\d{0,2})[.,](\d{3})$/;
const PLAIN = /^-?(?:\d+(?:[.,]\d*)?|[.,]\d+)$/;
const GROUPED = [
  { form: /^-?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?$/, thousands: "." },
  { form: /^-?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/, thousands: "," },
];

/** A typed number as a case would write it, or what to tell whoever typed it. */
export function readTypedNumber(typed: string, language: Language): string | Label {
  const text = typed.replace(/^[−–]/, "-");
  const [, whole, digits] = DOUBTFUL.exec(text) ?? [];
  if (whole && digits) {
    const decimals = digits.endsWith("0") ? digits.slice(0, 2) : `${digits}0`;
    const small = `${whole}${language === "es" ? "," : "."}${decimals}`;
    return phrase("doubtful", { text, large: whole + digits, small });
  }
  if (PLAIN.test(text)) return text.replace(",", ".").replace(/\.$/, "");
  const grouped = GROUPED.find(({ form }) => form.test(text));
  return grouped ? text.replaceAll(grouped.thousands, "").replace(",", ".") : phrase("notANumber");
}
