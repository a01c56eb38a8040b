import { dayOf, partsOf } from "@vigencia/dsl";
import { expect, test } from "vitest";

test("every day from 1800 to 2800 is the one that JavaScript's own calendar gives", () => {
  const wrong = [];
  for (let day = Date.UTC(1800, 0) / 86_400_000; day < Date.UTC(2800, 0) / 86_400_000; day++) {
    const date = new Date(day * 86_400_000);
    const wanted = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
    if (Object.values(partsOf(day)).join() !== wanted.join() || dayOf(...wanted) !== day)
      wrong.push(day);
  }
  expect(wrong.slice(0, 5)).toEqual([]);
});
