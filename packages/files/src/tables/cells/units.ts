import { describeType, type NumberType, parseUnit, type Problem } from "@vigencia/dsl";
import { splitHeading } from "../layout/headings.js";
import { problem } from "../messages.js";
import type { Table } from "../table.js";

/** What a column's bare numbers are: percentages, fractions, or in the unit that is wanted. */
export type Scale = "percent" | "fraction" | "plain";

const MULTIPLE = /^(?:mil|miles|mill[oó]n|millones|thousands?|millions?|x?1?000s?|centavos|cents)$/;
/** Told from a remark in brackets even where the rulebook does not have them. */
const COMMON_UNITS = (
  "usd eur gbp kwh mwh gwh wh kw mw kg ton l litros litres liters gal galones gallons m3 ft3 " +
  "btu mbtu mmbtu therm therms mj gj ccf mcf"
).split(" ");
/** Words that go with units, or stand for them, and that no check can hold against one. */
const UNIT_WORDS = new Set(
  (
    "de del en por al per of in pesos corrientes constantes metros cúbicos cubicos mes año día días dias " +
    "days month year porcentaje percent índice indice index puntos número numero number texto text " +
    "unidades und un aaaa yyyy aa yy mm m dd aaaamm yyyymm aaaammdd yyyymmdd ea e a"
  ).split(" "),
);

const wordsOf = (text: string): string[] =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/us\$|\bd[oó]lares\b|\bdollars\b/g, "usd")
    .replace(/€|\beuros\b/g, "eur")
    .match(/[\p{L}\p{N}_]+/gu) ?? [];

/** Whether a cell says nothing but a unit or a format, such as `$/m3`, `(%)` or `aaaa-mm`. `units` are the rulebook's. */
export function looksLikeUnit(text: string, units: readonly string[]): boolean {
  const words = wordsOf(text);
  const known = [...units.flatMap(wordsOf), "day", ...COMMON_UNITS];
  if (/= ?100\)?$/.test(text)) return true;
  if (words.length === 0) return /[$%£]/.test(text) && text.length < 5;
  // One letter is likelier to be a customer's or a class's code.
  if (text.length === 1) return units.includes(text);
  return words.every((word) => known.includes(word) || UNIT_WORDS.has(word) || MULTIPLE.test(word));
}

/** Whether what a heading has in brackets names another unit than `wanted`. A remark names none. */
function contradicts(written: string, wanted: string, units: readonly string[]): boolean {
  const words = wordsOf(written);
  const own = wordsOf(wanted);
  const declared = [...units, "day"].flatMap(wordsOf);
  if (parseUnit(written)?.unit.toLowerCase() === wanted.toLowerCase()) return false;
  if (words.some((word) => MULTIPLE.test(word) && !own.includes(word))) return true;
  const known = wanted === "" ? declared : [...declared, ...COMMON_UNITS];
  if (words.some((word) => known.includes(word) && !own.includes(word))) return true;
  if (/^[\p{L}\p{N}_*/^ ]+$/u.test(written) && words.every((word) => declared.includes(word)))
    return words.length > 0;
  const [per, wantedPer] = [written, wanted].map((unit) => wordsOf(unit.split("/")[1] ?? "")[0]);
  return per !== undefined && wantedPer !== undefined && per !== wantedPer;
}

/** The scale that a file's `unit` states, or else the column's heading and its row of units. */
export function scaleOf(
  type: NumberType,
  table: Table,
  column: number,
  { unit, units }: { unit?: string; units: readonly string[] },
): Scale | Problem {
  const wanted = describeType(type);
  if (unit !== undefined) {
    const scale = unit === "%" ? "percent" : unit === "1" ? "fraction" : "plain";
    const fits = scale === "plain" ? parseUnit(unit)?.unit === type.unit : type.unit === "";
    return fits ? scale : problem("unit-mismatch.setting", { unit, wanted });
  }
  const heading = table.heading.cells[column]!.trim();
  const inHeading = heading.startsWith("%") ? "%" : (splitHeading(heading).unit ?? "");
  const below = table.units[column]?.replace(/^[([]|[)\]]$/g, "") ?? "";
  const isPercent = (text: string): boolean =>
    /%|^(?:en )?porcentaje$|^(?:in )?percent$/i.test(text);
  const misfits = (text: string): boolean =>
    isPercent(text) ? type.unit !== "" : contradicts(text, type.unit, units);
  if (misfits(inHeading)) return problem("unit-mismatch.heading", { heading, wanted });
  if (misfits(below)) return problem("unit-mismatch.row", { heading, unit: below, wanted });
  return isPercent(inHeading) || isPercent(below) ? "percent" : "plain";
}
