import type { Label } from "../diagnostics/language.js";
import {
  addDays,
  addMonths,
  type Day,
  daysBetween,
  monthsBetween,
  partsOf,
  periodAt,
  weekdayOf,
} from "../values/calendar.js";
import { LIMITS } from "../values/limits.js";
import { Decimal } from "../values/numbers.js";
import { DATE, numberIn, PLAIN } from "../values/type.js";
import { boundedDay, wholeNumber } from "./no-answer.js";
import { type Operation, sheetCall } from "./operation.js";

function datePart(part: "year" | "month" | "day", words: Label, most: number): Operation {
  return {
    usage: `${part}(date)`,
    words,
    takes: ["date"],
    gives: () => PLAIN,
    evaluate: (day: Day) => new Decimal(partsOf(day)[part]),
    wholeUpTo: most,
    steadyFor: part,
    sheet: sheetCall(part.toUpperCase()),
  };
}

/** The built-in functions of dates. */
export const OF_DATES: Readonly<Record<string, Operation>> = {
  year: datePart("year", { en: "year", es: "año" }, LIMITS.lastYear),
  month: datePart("month", { en: "month", es: "mes" }, 12),
  day: datePart("day", { en: "day", es: "día" }, 31),
  weekday: {
    usage: "weekday(date)",
    words: { en: "weekday", es: "día de la semana" },
    yields: true,
    takes: ["date"],
    gives: () => PLAIN,
    evaluate: (day: Day) => new Decimal(weekdayOf(day)),
    wholeUpTo: 7,
    sheet: { write: (day) => `WEEKDAY(${day},2)` },
  },
  add_months: {
    usage: "add_months(date, months)",
    words: { en: "add months", es: "sumar meses" },
    takes: ["date", "plain"],
    gives: () => DATE,
    evaluate: (day: Day, months: Decimal) => boundedDay(addMonths(day, wholeNumber(months, 1))),
    sheet: sheetCall("EDATE"),
  },
  add_days: {
    usage: "add_days(date, days)",
    words: { en: "add days", es: "sumar días" },
    takes: ["date", "days"],
    gives: () => DATE,
    evaluate: (day: Day, count: Decimal) => boundedDay(addDays(day, wholeNumber(count, 1))),
    sheet: { write: (day, count) => `((${day})+(${count}))` },
  },
  start_of_month: {
    usage: "start_of_month(date)",
    words: { en: "start of month", es: "inicio del mes" },
    takes: ["date"],
    gives: () => DATE,
    evaluate: (day: Day) => periodAt(day, "month").from,
    steadyFor: "month",
    sheet: { write: (day) => `(EOMONTH(${day},-1)+1)` },
  },
  start_of_year: {
    usage: "start_of_year(date)",
    words: { en: "start of year", es: "inicio del año" },
    takes: ["date"],
    gives: () => DATE,
    evaluate: (day: Day) => periodAt(day, "year").from,
    steadyFor: "year",
    sheet: { write: (day) => `DATE(YEAR(${day}),1,1)` },
  },
  days_in_month: {
    usage: "days_in_month(date)",
    words: { en: "days in month", es: "días del mes" },
    takes: ["date"],
    gives: () => numberIn("day"),
    evaluate: (day: Day) => new Decimal(partsOf(periodAt(day, "month").to).day),
    steadyFor: "month",
    sheet: { write: (day) => `DAY(EOMONTH(${day},0))` },
  },
  days_between: {
    usage: "days_between(from, to)",
    words: { en: "days between", es: "días entre" },
    takes: ["date", "date"],
    gives: () => numberIn("day"),
    evaluate: (from: Day, to: Day) => new Decimal(daysBetween(from, to)),
    sheet: { write: (from, to) => `((${to})-(${from}))` },
  },
  months_between: {
    usage: "months_between(from, to)",
    words: { en: "months between", es: "meses entre" },
    takes: ["date", "date"],
    gives: () => PLAIN,
    evaluate: (from: Day, to: Day) => new Decimal(monthsBetween(from, to)),
    sheet: {
      write: (from, to) => `((YEAR(${to})-YEAR(${from}))*12+MONTH(${to})-MONTH(${from}))`,
    },
  },
};
