import { expect, test } from "vitest";
import {
  hasThousandsMark,
  typedNumber,
  writtenNumber,
} from "../../packages/studio/src/parts/controls/numbers.ts";

const [AMOUNT, RATE] = [
  { kind: "number", unit: "m3" },
  { kind: "number", unit: "", percent: true },
];

test.each([
  ["es", "3,5", AMOUNT, "3.5"],
  ["es", "3.5", AMOUNT, "3.5"],
  ["es", "1,660", AMOUNT, "1.660"],
  ["es", "0.125", AMOUNT, "0.125"],
  ["es", "3,5", RATE, "3.5%"],
  ["en", "1.660", AMOUNT, "1.660"],
  ["en", "3.5%", RATE, "3.5%"],
])("in %s, %s is read as its writer means it", (language, typed, type, written) => {
  expect(writtenNumber(typed, type, language)).toBe(written);
  expect(writtenNumber(typedNumber(written, type, language), type, language)).toBe(written);
});

test.each([
  ["es", "1.660"],
  ["es", "1.660,5"],
  ["es", "1,660.5"],
  ["en", "1,660"],
  ["en", "3,5"],
])("in %s, %s is refused", (language, typed) => {
  expect(hasThousandsMark(writtenNumber(typed, AMOUNT, language))).toBe(true);
});
