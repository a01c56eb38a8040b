import { type Entry, scalarAt } from "../1-read/tree.js";
import { problem } from "../diagnostics/messages.js";
import { type Calendar, LETTERS } from "../graph/expression.js";
import { checkName, formulaAt, labelAt, type Lowering, spanOf } from "./scalars.js";

const MOST_MONTHS = 1200;

export function lowerCalendars(
  entries: readonly Entry[],
  lowering: Lowering,
): Map<string, Calendar> {
  const calendars = new Map<string, Calendar>();
  for (const { key, value } of entries) {
    const name = key.text;
    checkName(key, lowering);
    if (Object.entries(LETTERS).flat().includes(name)) {
      lowering.problems.push(problem("conflict.calendarWord", { name }, key.at));
      continue;
    }
    const written = scalarAt(value, "months");
    const months = /^\d+$/.test(written?.text ?? "") ? Number(written!.text) : 0;
    if (written && (months < 1 || months > MOST_MONTHS))
      lowering.problems.push(
        problem("bad-value.months", { ...written, most: MOST_MONTHS }, written.at),
      );
    const from = formulaAt(value, "from", lowering) ?? { kind: "invalid", at: spanOf(key) };
    calendars.set(name, { name, label: labelAt(value, "label"), months, from });
  }
  return calendars;
}
