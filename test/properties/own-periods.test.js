import { compile, toJson, toTree } from "@vigencia/dsl";
import { bindCase, runCase } from "@vigencia/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";

const DAY = 86_400_000;
const textOf = (time) => new Date(time).toISOString().slice(0, 10);

/** The day of that number in a month, or the month's last. Months past December run into later years. */
const dayIn = (year, month, day) =>
  Math.min(Date.UTC(year, month, day), Date.UTC(year, month + 1, 0));

const date = fc.tuple(
  fc.oneof(fc.integer({ min: 2018, max: 2026 }), fc.constantFrom(2000, 2020, 2100)),
  fc.oneof(fc.nat(11), fc.constantFrom(1, 7)),
  fc.oneof(fc.integer({ min: 1, max: 31 }), fc.integer({ min: 28, max: 31 })),
);

/** Counts periods one by one from the first, and gives the start of the one so many after the day's. */
function startsAround(first, months, day) {
  const from = new Date(first);
  const startOf = (count) =>
    dayIn(from.getUTCFullYear(), from.getUTCMonth() + count * months, from.getUTCDate());
  let count = 0;
  while (startOf(count) > day) count--;
  while (startOf(count + 1) <= day) count++;
  return (offset) => startOf(count + offset);
}

const graphs = new Map(
  [1, 2, 3, 6, 7, 12, 60].map((months) => {
    const text = `format: 1
name: sample
calendars: { term: { months: ${months}, from: began } }
inputs: { began: { type: date } }
rules: { opening: { formula: start_of(term) } }
`;
    return [months, compile([{ name: "rulebook.yaml", text }])];
  }),
);
const length = fc.constantFrom(...graphs.keys());

test("a calendar's periods are those that counting from its first day gives", () => {
  fc.assert(
    fc.property(
      length,
      date,
      date,
      fc.integer({ min: -4, max: 4 }),
      (months, began, on, offset) => {
        const first = dayIn(...began);
        const start = startsAround(first, months, dayIn(...on));
        const end = (count) => textOf(start(count + 1) - DAY);
        const term = `term${offset < 0 ? "" : "+"}${offset}`;
        const days = Array.from(
          { length: (start(0) - start(-1)) / DAY },
          (_, at) => start(-1) + at * DAY,
        );
        const monthEnds = days.filter((day) => new Date(day + DAY).getUTCDate() === 1);
        const wanted = {
          [`start_of(${term})`]: textOf(start(offset)),
          [`end_of(${term})`]: end(offset),
          [`date[${term}]`]: end(offset),
          "date[term-3..term-1]": [-3, -2, -1].map(end),
          "count(date[term-1 by day])": `${days.length}`,
          "date[term-1 by month]": monthEnds.map(textOf),
          "opening[term-1]": textOf(start(-1)),
          "weekday(date)": `${new Date(dayIn(...on)).getUTCDay() || 7}`,
        };
        const tree = {
          on: textOf(dayIn(...on)),
          inputs: { began: textOf(first) },
          get: Object.keys(wanted),
        };
        const [{ answers }] = runCase(bindCase(graphs.get(months), toTree(tree)));
        expect(answers.map(({ value }) => toJson(value))).toEqual(Object.values(wanted));
      },
    ),
    { seed: 4, numRuns: 600 },
  );
});

test("a period that begins within a bill's is a doubt, and prorates by its days", () => {
  let warned = 0;
  fc.assert(
    fc.property(length, date, date, fc.nat(70), (months, began, on, more) => {
      const first = dayIn(...began);
      const days = Array.from({ length: more + 1 }, (_, at) => dayIn(...on) + at * DAY);
      const openings = days.map((day) => startsAround(first, months, day)(0));
      const run = (formula) => {
        const period = `${textOf(days[0])}..${textOf(days.at(-1))}`;
        const tree = {
          period,
          inputs: { began: textOf(first) },
          get: [formula],
          assume: ["mid-period"],
        };
        const [{ answers, assumptions }] = runCase(bindCase(graphs.get(months), toTree(tree)));
        return [toJson(answers[0].value), assumptions.map(({ setting }) => setting)];
      };
      const turns = openings[0] !== openings.at(-1);
      expect(run("opening")).toEqual([textOf(openings.at(-1)), turns ? ["mid-period"] : []]);
      const total = openings.reduce((sum, day) => sum + new Date(day).getUTCMonth() + 1, 0);
      expect(run(`round(prorate(month(opening)) * ${days.length}, 9)`)).toEqual([`${total}`, []]);
      warned += Number(turns);
    }),
    { seed: 5, numRuns: 300 },
  );
  expect(warned).toBeGreaterThan(50);
});
