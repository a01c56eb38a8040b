import { ALWAYS, daysIn, parseDay, parsePeriod, parseSinglePeriod } from "@vigencia/dsl";
import { parseKnown } from "../1-bind/known.js";
import { phrase } from "./messages.js";
import {
  count,
  day,
  list,
  named,
  object,
  oneOf,
  optional,
  position,
  SEALED,
  text,
  textThat,
  value,
} from "./shapes.js";

const given = object({
  from: optional(day),
  to: optional(day),
  grain: optional(oneOf("day", "month", "quarter", "year")),
  held_since: optional(day),
  value,
  source: optional(position),
});
const series = list(given);
const period = textThat(phrase("period"), (data) => parseSinglePeriod(data) !== undefined);
const bill = object({
  on: period,
  period: textThat(phrase("period"), (data) =>
    Number.isFinite(daysIn(parsePeriod(data) ?? ALWAYS)),
  ),
  inputs: named(given),
});
const reference = object({ id: text, version: count });
const remarks = list(object({ code: text, message: text }));

export const RUN_RECORD = object({
  ...SEALED,
  runs: list(
    object({
      on: day,
      results: named(object({ value, unit: optional(text) })),
      documents: list(reference),
      applied: list(text),
      findings: remarks,
      warnings: remarks,
      assumptions: optional(list(object({ setting: text }))),
    }),
    1,
  ),
  case: object({
    periods: list(period, 1),
    bills: optional(list(bill, 1)),
    constant: optional(list(text)),
    assume: optional(list(text)),
    known: optional(
      textThat(phrase("day"), (data) => parseDay(parseKnown(data).date) !== undefined),
    ),
    options: named((data, path) => (data === true ? undefined : day(data, path))),
    get: list(text, 1),
    inputs: named(series),
    lookups: named(
      list(object({ by: list(text), rows: list(object({ key: list(value), values: series })) })),
    ),
  }),
  trace: list(
    object({
      name: text,
      arguments: optional(list(value)),
      day,
      value,
      unit: optional(text),
      definition: optional(reference),
      displaced: optional(reference),
      branches: optional(list(object({}))),
      lost: optional(list(reference)),
      checks: optional(list(object({}))),
    }),
  ),
});
