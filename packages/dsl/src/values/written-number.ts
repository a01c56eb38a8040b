// Numbers as people write them, in a file's cells or in a field.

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

/** Digits with a point and no thousands marks, if they can be read with this decimal mark. */
export function readDigits(digits: string, mark: DecimalMark): string | undefined {
  const match = FORMS[mark].exec(digits);
  if (!match) return undefined;
  const whole = match[1]!.replace(/\D/g, "") || "0";
  return match[2] ? `${whole}.${match[2]}` : whole;
}
