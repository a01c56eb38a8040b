import { parsePeriod } from "@vigencia/dsl";
import { expect, test } from "vitest";
import {
  periodInWords,
  typedDate,
  writtenDate,
} from "../../packages/studio/src/parts/controls/dates.ts";

test.each([
  ["31/05/2023", "2023-05-31"],
  ["05/06/2023", "2023-06-05"],
  [" 5-6-2023 ", "2023-06-05"],
  ["29.02.2024", "2024-02-29"],
  ["05/2023", "2023-05"],
  ["2023", "2023"],
  ["2023-05-31", "2023-05-31"],
])("%s is read as %s", (typed, written) => {
  expect(writtenDate(typed)).toBe(written);
  expect(writtenDate(typedDate(written))).toBe(written);
});

test.each(["05/31/2023", "29/02/2023", "31/05/23", "00/05/2023", "13/2023", "31/05", "mayo"])(
  "%s is no date, and is not made into one",
  (typed) => {
    expect(writtenDate(typed)).toBe(typed);
    expect(parsePeriod(typed)).toBeUndefined();
  },
);

test.each([
  ["2023-06-05", "5 de junio de 2023", "5 June 2023"],
  ["2023-05", "mayo de 2023", "May 2023"],
  ["2023", "2023", "2023"],
])("%s is said in words", (written, es, en) => {
  expect(periodInWords(parsePeriod(written), "es")).toBe(es);
  expect(periodInWords(parsePeriod(written), "en")).toBe(en);
});
