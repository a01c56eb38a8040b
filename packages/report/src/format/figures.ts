import {
  cut,
  constantOf,
  formulaOf,
  type Expression,
  type Day,
  Decimal,
  formatDay,
  isList,
  isNumber,
  isRow,
  itemOf,
  type Language,
  type Lexicon,
  type Name,
  unitIn,
  type Notation,
  periodAt,
  printValue,
  roundTo,
  shownUnit,
  type Type,
  UNKNOWN,
  type Value,
} from "@vigencia/dsl";
import type { Step, Working } from "@vigencia/runtime";
import { phrase } from "../messages.js";

const MARKS: Readonly<Record<Language, { decimal: string; thousands: string; separator: string }>> =
  {
    en: { decimal: ".", thousands: ",", separator: ", " },
    es: { decimal: ",", thousands: ".", separator: "; " },
  };

const SHOWN_DECIMALS = 6;
const LONGEST_LIST = 6;

/** Ends a figure whose further digits are left out. They are cut, never rounded, so each digit shown is true. */
export const SHORTENED = "…";

/** The least decimals to show, or those that a definition's `places` rounds to for the eye. */
export type Places = number | { readonly exactly: number };

/** A step's `places`, or else the decimals that its rule rounds to, so that 25.90 keeps its zero. */
export function placesOf(step: Step | undefined, name: Pick<Name, "places"> | undefined): Places {
  const definition = step?.candidate?.definition;
  const exactly = definition?.places ?? name?.places;
  return exactly === undefined ? placesIn(definition && formulaOf(definition)) : { exactly };
}

export function placesIn(formula: Expression | undefined): number {
  const places =
    formula?.kind === "call" && formula.name.startsWith("round") ? formula.args[1] : undefined;
  return Math.min(Math.max((places && constantOf(places)?.toNumber()) ?? 0, 0), SHOWN_DECIMALS);
}

function inThousands(whole: string, mark: string): string {
  return whole.replace(/\d/g, (digit, at: number) => {
    const following = whole.length - at - 1;
    return following > 0 && following % 3 === 0 ? digit + mark : digit;
  });
}

export function formatDecimal(
  value: Decimal,
  language: Language,
  grouped = true,
  least = 0,
  most = SHOWN_DECIMALS,
): string {
  const exact = cut(value);
  const places = Math.max(most, most - 1 - exact.e);
  const shortened = exact.decimalPlaces() > places;
  const [whole = "", fraction] = (
    shortened
      ? exact.toFixed(places, Decimal.ROUND_DOWN)
      : exact.toFixed(Math.max(least, exact.decimalPlaces()))
  ).split(".");
  const { decimal, thousands } = MARKS[language];
  return (
    (grouped ? inThousands(whole, thousands) : whole) +
    (fraction ? decimal + fraction : "") +
    (shortened ? SHORTENED : "")
  );
}

/** The labels of texts and of columns. */
export type Naming = Pick<Lexicon, "choice" | "column">;

/** A value for people, with a percent sign but no other unit. */
export function formatValue(
  value: Value,
  type: Type,
  language: Language,
  places: Places = 0,
  naming?: Naming,
): string {
  if (typeof value === "boolean") return phrase(value ? "yes" : "no")[language];
  if (typeof value === "string") return printValue(naming?.choice(value, type) ?? value, type);
  if (typeof value !== "object") return printValue(value, type);
  const { separator } = MARKS[language];
  if (isRow(value)) {
    const cells = [...value].map(([name, cell]) => {
      const of = (type.kind === "row" && type.columns.get(name)) || UNKNOWN;
      return `${naming?.column(name, type) ?? name}: ${formatValue(cell, of, language, 0, naming)}`;
    });
    return `{${cells.join(separator)}}`;
  }
  if (isList(value)) {
    if (itemOf(type).kind === "row") return phrase("rows", { count: value.length })[language];
    const show = (items: readonly Value[]): string[] =>
      items.map((item) =>
        formatValue(item, itemOf(type), language, typeof places === "number" ? 0 : places, naming),
      );
    const long = value.length > LONGEST_LIST;
    const list = `[${(long ? [...show(value.slice(0, 3)), "…", ...show(value.slice(-1))] : show(value)).join(separator)}]`;
    return long ? phrase("longList", { list, count: value.length })[language] : list;
  }
  const sign = type.kind === "number" && type.percent ? "%" : "";
  const shown = sign ? value.times(100) : value;
  if (typeof places === "number") return formatDecimal(shown, language, true, places) + sign;
  const { exactly } = places;
  const rounded = roundTo(shown, exactly, Decimal.ROUND_HALF_UP);
  return formatDecimal(rounded, language, true, exactly, exactly + SHOWN_DECIMALS) + sign;
}

export function formatQuantity(
  value: Value,
  type: Type,
  language: Language,
  places: Places = 0,
): string {
  const unit = shownUnit(type);
  return (
    formatValue(value, type, language, places) +
    (unit && unit !== "%" ? ` ${unitIn(unit, { language })}` : "")
  );
}

/** The figure that was used, where a step's `places` shows another. */
export function formatUnrounded(
  { step, name, value }: Working,
  language: Language,
): string | undefined {
  const places = placesOf(step, name);
  if (typeof places === "number" || !isNumber(value)) return undefined;
  const shown = name.type.kind === "number" && name.type.percent ? value.times(100) : value;
  if (cut(shown).decimalPlaces() <= places.exactly) return undefined;
  return phrase("unrounded", { value: formatQuantity(value, name.type, language) })[language];
}

/** Digits that a formula or a message has written out. Only a division leaves more decimals than this. */
const MOST_WRITTEN_DECIMALS = 15;

/** Numbers within a formula are written as those outside it are. */
export function notationOf(language: Language, naming?: Naming): Notation {
  const { decimal, thousands, separator } = MARKS[language];
  return {
    digits: (written) => {
      const [whole = "", fraction] = written.split(".");
      if (/e/i.test(written)) return written.replace(".", decimal);
      if (fraction && fraction.length > MOST_WRITTEN_DECIMALS)
        return formatDecimal(new Decimal(written), language);
      return inThousands(whole, thousands) + (fraction ? decimal + fraction : "");
    },
    figure: (value, type) => formatValue(value, type, language, 0, naming),
    separator,
    longestList: LONGEST_LIST,
  };
}

/** A step's day as the law would write it: the year or the month, if it is that period's last. */
export function formatStepDay(day: Day, { per }: Pick<Name, "per">): string {
  const grain = per ?? "month";
  return formatDay(day, periodAt(day, grain).to === day ? grain : "day");
}

/** A heading with its unit. A percentage has its sign on each figure instead. */
export const withUnit = (text: string, unit: string | undefined): string =>
  unit && unit !== "%" ? `${text} (${unit})` : text;
