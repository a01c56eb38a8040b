import { bareText } from "./no-value.js";

export type DecimalMark = "." | ",";

/** A number as it is written, before its decimal mark is known. */
export interface WrittenNumber {
  readonly negative: boolean;
  /** With any decimal and thousands marks. */
  readonly digits: string;
  readonly exponent: string;
  /** `%`, a unit, or nothing. A bare `$` names no currency, and is nothing. */
  readonly unit: string;
  /** The currency that a sign or a code before the number names. */
  readonly currency: string;
}

const CURRENCIES: Readonly<Record<string, string>> = { "€": "EUR", "£": "GBP", US$: "USD" };
const BEFORE_DIGITS = /^(?:([+-]) ?)?(?:(US\$|[€£$]|[A-Z]{3}(?: ?\$)?) ?)?(?:([+-]) ?)?/;
const DIGITS = /^[.,]?\d(?:[\d.,' ]*\d)?/;
const AFTER_DIGITS = /^([eE][+-]?\d+)? ?([€£$%]|[\p{L}_].*|(?<= )1\/.*)?$/u;
/** An accounting format shows zero as a currency and a dash. */
const ACCOUNTING_ZERO = /^(?:(?:US\$|[€£$]|[A-Z]{3}(?: ?\$)?) ?-|- ?[€£$])$/;

/** Moves to the front a sign that is written as accountants do: `(5)`, `5-`, `5 CR`, or `5 DB` for a debit. */
function withLeadingSign(text: string): string {
  if (ACCOUNTING_ZERO.test(text)) return text.replace("-", "0");
  if (text.startsWith("CR ")) return `-${text.slice(3)}`;
  const bracketed = /^([€£$]?) ?\(([^+-]*)\)$/.exec(text);
  if (bracketed) return `-${bracketed[1]}${bracketed[2]!.trim()}`;
  const ending = /(?<=[\d€£$%]) ?([-+]|CR|Cr|DB|Db|DR|Dr)$/.exec(text);
  if (!ending) return text;
  const sign = /^[D+]/.test(ending[1]!) ? "+" : "-";
  return sign + text.slice(0, ending.index);
}

export function splitNumber(text: string): WrittenNumber | undefined {
  const plain = withLeadingSign(
    text
      .replace(/\s+/g, " ")
      .replace(/[−–—]/g, "-")
      .replace(/[’´]/g, "'")
      // Typists write no cents as `23.000,oo` or `23.000,-`.
      .replace(/(?<=\d[.,])(?:oo|-)$/, "00"),
  );
  const [lead, before, prefix = "", after] = BEFORE_DIGITS.exec(plain)!;
  const [digits] = DIGITS.exec(plain.slice(lead.length)) ?? [];
  const rest = digits && AFTER_DIGITS.exec(plain.slice(lead.length + digits.length));
  if (!rest) return undefined;
  const [, exponent = "", suffix = ""] = rest;
  const trailing = /^[€£$]$/.test(suffix);
  if ((before && after) || (prefix && (trailing || suffix === "%"))) return undefined;
  const symbol = trailing ? suffix : prefix;
  return {
    negative: (before || after) === "-",
    digits,
    exponent: exponent.toLowerCase(),
    unit: trailing ? "" : suffix,
    currency: CURRENCIES[symbol] ?? symbol.replace(/[ $]/g, ""),
  };
}

// An apostrophe may mark the millions alone, as in `1'234.567,89`.
const FORMS = {
  ".": /^(\d*|[1-9]\d{0,2}(?:(?: \d{3})+|(?:'\d{3})*(?:,\d{3})*))(?:\.(\d+))?$/,
  ",": /^(\d*|[1-9]\d{0,2}(?:(?: \d{3})+|(?:'\d{3})*(?:\.\d{3})*))(?:,(\d+))?$/,
};

/** The pattern of an amount as most files write it: perhaps a `$`, perhaps thousands marks. It captures nothing. */
export function usualPattern(mark: DecimalMark): string {
  const group = mark === "." ? "," : "\\.";
  return `(?:\\$ ?)?-?(?:[1-9]\\d{0,2}(?:${group}\\d{3})+|\\d+)(?:[${mark}]\\d+)?`;
}

/** Digits with a point and no thousands marks, if they can be read with this decimal mark. */
export function readDigits(digits: string, mark: DecimalMark): string | undefined {
  const match = FORMS[mark].exec(digits);
  if (!match) return undefined;
  const whole = match[1]!.replace(/\D/g, "") || "0";
  return match[2] ? `${whole}.${match[2]}` : whole;
}

/**
 * The decimal mark that a cell shows. It is `either` for `1.660`, which has a different value with
 * each, and undefined for a whole number or for what is no number.
 */
export function markShownBy(text: string): DecimalMark | "either" | undefined {
  let at = -1;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 48 && code <= 57) continue;
    if (at >= 0 || (code !== 44 && code !== 46)) return markShownByAny(bareText(text));
    at = index;
  }
  if (at < 0 || at === text.length - 1) return undefined;
  const groups = text.length - at === 4 && at >= 1 && at <= 3 && text[0] !== "0";
  return groups ? "either" : (text[at] as DecimalMark);
}

function markShownByAny(text: string): DecimalMark | "either" | undefined {
  const number = splitNumber(text);
  if (!number) return undefined;
  const [point, comma] = [readDigits(number.digits, "."), readDigits(number.digits, ",")];
  if (point === comma) return undefined;
  return point === undefined ? "," : comma === undefined ? "." : "either";
}
