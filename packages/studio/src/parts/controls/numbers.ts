import { type Language, shownUnit, type Type } from "@vigencia/dsl";
import type { Voice } from "@vigencia/report";

/** 1.660 is a thousand and more to a Spanish reader, and 1,660 to an English one. */
export const GROUPED = /(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,])/;

const swapMarks = (text: string): string =>
  text.replace(/[.,]/g, (mark) => (mark === "." ? "," : "."));

/**
 * A typed number as a case writes it. Thousands marks become commas, which no case accepts, so a
 * doubtful number is refused and never guessed. A percentage gains its sign.
 */
export function writtenNumber(typed: string, type: Type, language: Language): string {
  const text = typed.trim();
  const plain =
    language === "es" && (text.includes(",") || GROUPED.test(text)) ? swapMarks(text) : text;
  return shownUnit(type) === "%" && /[\d.]$/.test(plain) ? `${plain}%` : plain;
}

/** The reverse, less the unit, which stands beside the field. */
export function typedNumber(written: string, type: Type, language: Language): string {
  const unit = shownUnit(type);
  const bare = unit && written.endsWith(unit) ? written.slice(0, -unit.length).trim() : written;
  return language === "es" ? swapMarks(bare) : bare;
}

/** A type's unit as the reader says it, for a field. A percentage keeps its sign. */
export const unitOf = (type: Type, voice: Voice): string | undefined =>
  voice.unit(type) || shownUnit(type);

/** A heading over values that stand without their unit. */
export const withUnit = (heading: string, unit: string | undefined): string =>
  unit ? `${heading} (${unit})` : heading;

export const hasThousandsMark = (written: string): boolean => written.includes(",");
