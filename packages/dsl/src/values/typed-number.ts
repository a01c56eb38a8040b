import type { Language } from "../diagnostics/language.js";
import { type DecimalMark, readDigits, splitNumber } from "./written-number.js";

/** What someone typed where a number goes. */
export interface TypedNumber {
  /**
   * What it may mean, with a decimal point and no thousands marks. `1,660` has two readings, `1660` and
   * then `1.660`, since people write both ways whatever their language. All others have one.
   */
  readonly readings: readonly [string] | readonly [whole: string, fraction: string];
  /** `%`, or a unit other than the field's own, which is for the rules to judge. Otherwise empty. */
  readonly unit: string;
}

export const decimalMarkOf = (language: Language): DecimalMark => (language === "es" ? "," : ".");

/** A bill writes `COP/m3` as `$/m³`, and leaves out the part that is plain from the line. */
function spellingsOf(unit: string): string[] {
  const [above = "", below] = unit.toLowerCase().split("/");
  return [unit.toLowerCase(), ...(below ? [`$/${below}`, `/${below}`, above] : [])];
}

/**
 * Reads a number with any thousands marks, `$` and spaces. Undefined if it is no number.
 * `unit` is the field's own, which may be typed too. A known `mark` settles a doubt.
 */
export function readTypedNumber(
  typed: string,
  unit = "",
  mark?: DecimalMark,
): TypedNumber | undefined {
  const own = spellingsOf(unit);
  const text = typed
    .replace(/[²³]/g, (power) => power.normalize("NFKC"))
    .replace(/\s+/g, " ")
    .replace(/ ?\/ ?/g, "/")
    .trim()
    .replace(/(?<=\d) ?(\$?\/\S+)$/, (all, per: string) =>
      own.includes(per.toLowerCase()) ? "" : all,
    )
    // The digits after a last mark are still to come.
    .replace(/(?<=\d)[.,]$/, "");
  const number = splitNumber(text);
  if (!number || number.exponent || (number.currency && number.unit)) return undefined;
  const readWith = (marks: readonly DecimalMark[]): string[] =>
    marks.flatMap((each) => readDigits(number.digits, each) ?? []);
  const settled = readWith(mark ? [mark] : []);
  const all = settled.length > 0 ? settled : readWith([".", ","]);
  const [first, second] = [...new Set(all)]
    .sort((a, b) => a.length - b.length)
    .map((digits) => (number.negative ? `-${digits}` : digits));
  if (first === undefined) return undefined;
  const written = number.unit || number.currency;
  return {
    readings: second === undefined ? [first] : [first, second],
    unit: own.includes(written.toLowerCase()) && written !== "%" ? "" : written,
  };
}

/** A reading with the reader's mark, and with a zero more or less where it would be in doubt again. */
export function plainlyTyped(reading: string, language: Language): string {
  const isInDoubt = readTypedNumber(reading)?.readings.length === 2;
  const plain = reading.endsWith("0") ? reading.slice(0, -1) : `${reading}0`;
  return (isInDoubt ? plain : reading).replace(".", decimalMarkOf(language));
}
