import { describeType, type NumberType, parseUnit, type Problem } from "@vigencia/dsl";
import { splitHeading } from "./headings.js";
import { problem } from "./messages.js";

/** What a column's bare numbers are: percentages, fractions, or in the unit that is wanted. */
export type Scale = "percent" | "fraction" | "plain";

const MULTIPLE = /^(?:mil|miles|mill[oó]n|millones|thousands?|millions?|x?1?000s?|centavos|cents)$/;
/** Told from a remark in brackets even where the rulebook does not have them. */
const COMMON_UNITS = "usd eur gbp kwh mwh gwh kg ton l litros litres liters gal m3 ft3 mbtu mmbtu";

const wordsOf = (text: string): string[] =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/us\$/g, "usd")
    .replace(/€/g, "eur")
    .match(/[\p{L}\p{N}_]+/gu) ?? [];

/** Whether what a heading has in brackets names another unit than `wanted`. A remark names none. */
function contradicts(written: string, wanted: string, units: readonly string[]): boolean {
  const words = wordsOf(written);
  const own = wordsOf(wanted);
  const declared = [...units, "day"].flatMap(wordsOf);
  if (parseUnit(written)?.unit.toLowerCase() === wanted.toLowerCase()) return false;
  if (words.some((word) => MULTIPLE.test(word) && !own.includes(word))) return true;
  const known = wanted === "" ? declared : [...declared, ...COMMON_UNITS.split(" ")];
  if (words.some((word) => known.includes(word) && !own.includes(word))) return true;
  if (/^[\p{L}\p{N}_*/^ ]+$/u.test(written) && words.every((word) => declared.includes(word)))
    return words.length > 0;
  const [per, wantedPer] = [written, wanted].map((unit) => wordsOf(unit.split("/")[1] ?? "")[0]);
  return per !== undefined && wantedPer !== undefined && per !== wantedPer;
}

/** The scale that a file's `unit` states, or else the column's heading. */
export function scaleOf(
  type: NumberType,
  heading: string,
  { unit, units }: { unit?: string; units: readonly string[] },
): Scale | Problem {
  const written = unit ?? splitHeading(heading).unit ?? "";
  const wanted = describeType(type);
  const mismatch = (): Problem =>
    unit === undefined
      ? problem("unit-mismatch.heading", { heading: heading.trim(), wanted })
      : problem("unit-mismatch.setting", { unit, wanted });
  const percent =
    unit === undefined
      ? /%|^(?:en )?porcentaje$|^(?:in )?percent$/i.test(written) || /^\s*%/.test(heading)
      : unit === "%";
  if (percent) return type.unit === "" ? "percent" : mismatch();
  if (unit === "1") return type.unit === "" ? "fraction" : mismatch();
  const fits =
    unit === undefined
      ? !contradicts(written, type.unit, units)
      : parseUnit(unit)?.unit === type.unit;
  return fits ? "plain" : mismatch();
}
