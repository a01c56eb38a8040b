import { describeType, type NumberType, parseUnit, type Problem } from "@vigencia/dsl";
import { splitBracket } from "../layout/headings.js";
import { problem } from "../messages.js";
import type { Table } from "../table.js";
import { COMMON_UNITS, MULTIPLE, wordsOf } from "./unit-words.js";

/** What a column's bare numbers are: percentages, fractions, or in the unit that is wanted. */
export type Scale = "percent" | "fraction" | "plain";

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
  const inHeading = heading.startsWith("%") ? "%" : (splitBracket(heading).bracket ?? "");
  const below = table.units[column]?.replace(/^[([]|[)\]]$/g, "") ?? "";
  const isPercent = (text: string): boolean =>
    /%|^(?:en )?porcentaje$|^(?:in )?percent$/i.test(text);
  const misfits = (text: string): boolean =>
    isPercent(text) ? type.unit !== "" : contradicts(text, type.unit, units);
  if (misfits(inHeading)) return problem("unit-mismatch.heading", { heading, wanted });
  if (misfits(below)) return problem("unit-mismatch.row", { heading, unit: below, wanted });
  return isPercent(inHeading) || isPercent(below) ? "percent" : "plain";
}
