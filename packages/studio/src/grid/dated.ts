import { looseText, parsePeriod } from "@vigencia/dsl";
import type { Cells } from "./clipboard.js";
import { t } from "./messages.js";

const MONTHS = [
  "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
  "january february march april may june july august september october november december",
].map((names) => names.split(" "));

/** `05/2023` and `mayo de 2023` as a file writes them. `may-23` is left, since it may be a day. */
function endOf(cell: string): string {
  const [, month, year] =
    /^(\d\d?|[a-z]{3,10})\.?(?:[/ -]| de )(\d{4})$/.exec(looseText(cell)) ?? [];
  if (!month) return cell;
  const named = MONTHS.map((names) => names.findIndex((name) => name.startsWith(month)) + 1);
  return `${year}-${String(Number(month) || Math.max(...named)).padStart(2, "0")}`;
}

/** Pasted rows of a period and a value, or of a period's two ends and a value; or else what is wrong with them. */
export function datedValuesOf(cells: Cells): Map<string, string> | string {
  const width = cells[0]!.length;
  if (width < 2 || width > 3) return t("datedShape");
  const values = new Map<string, string>();
  for (const [index, cellsOfRow] of cells.entries()) {
    if (
      index === 0 &&
      !/\d/.test(cellsOfRow.slice(0, -1).join("")) &&
      !/^-?\d/.test(cellsOfRow.at(-1)!)
    )
      continue;
    const row = index + 1;
    const period = cellsOfRow.slice(0, -1).map(endOf).join("..");
    if (!parsePeriod(period)) return t("badPeriod", { row, text: period });
    if (values.has(period)) return t("repeatedPeriod", { row, text: period });
    if (!cellsOfRow.at(-1)) return t("noValue", { row });
    values.set(period, cellsOfRow.at(-1)!);
  }
  return values.size > 0 ? values : t("datedShape");
}
