import { plainlyTyped, readTypedNumber } from "@vigencia/dsl";
import { expect, test } from "vitest";
import {
  isUnread,
  readingsOf,
  typedNumber,
  writtenNumber,
} from "../../packages/studio/src/parts/controls/numbers.ts";

const LANGUAGES = ["es", "en"];
const typeOf = (unit) =>
  unit === "%" ? { kind: "number", unit: "", percent: true } : { kind: "number", unit };

test.each([
  ["3,5", "m3", "3.5"],
  ["3.5", "m3", "3.5"],
  ["0,125", "m3", "0.125"],
  ["0.125", "m3", "0.125"],
  [",5", "m3", "0.5"],
  ["12,", "m3", "12"],
  ["1234,567", "m3", "1234.567"],
  ["1,6605", "m3", "1.6605"],
  ["25 m³", "m3", "25"],
  ["2.450,30", "COP", "2450.30"],
  ["2,450.30", "COP", "2450.30"],
  ["$ 2.450,30", "COP", "2450.30"],
  ["-$2.450,30", "COP", "-2450.30"],
  ["(2.450,30)", "COP", "-2450.30"],
  ["COP 2 450,30", "COP", "2450.30"],
  ["2\u00a0450", "COP", "2450"],
  ["1.234.567", "COP", "1234567"],
  ["1'234.567,5", "COP", "1234567.5"],
  ["23.980,oo", "COP", "23980.00"],
  ["2.450,30 $/m³", "COP/m3", "2450.30"],
  ["$2.450,30 / m3", "COP/m3", "2450.30"],
  ["2.450,30 COP/m3", "COP/m3", "2450.30"],
  ["3,5", "%", "3.5%"],
  ["3,5 %", "%", "3.5%"],
  ["0,5 %", "", "0.5%"],
  // The rules refuse another unit, so it must reach them.
  ["2,5 kWh", "m3", "2.5 kWh"],
  ["US$ 2,5", "COP", "2.5 USD"],
])("%s in a field of %s is %s", (typed, unit, written) => {
  for (const language of LANGUAGES) {
    expect(writtenNumber(typed, typeOf(unit), language)).toBe(written);
    expect(isUnread(written)).toBe(false);
    expect(
      writtenNumber(typedNumber(written, typeOf(unit), language), typeOf(unit), language),
    ).toBe(written);
  }
});

test.each([
  ["1,660", "m3", ["1660", "1.660"]],
  ["1.660", "m3", ["1660", "1.660"]],
  ["1.660.", "m3", ["1660", "1.660"]],
  ["-$ 23.980", "COP", ["-23980", "-23.980"]],
  ["1.660 $/m3", "COP/m3", ["1660", "1.660"]],
  ["1.660 m3*COP", "m3", ["1660 m3*COP", "1.660 m3*COP"]],
  ["8,125", "%", ["8125%", "8.125%"]],
])("%s in a field of %s is in doubt", (typed, unit, readings) => {
  for (const language of LANGUAGES) {
    const written = writtenNumber(typed, typeOf(unit), language);
    expect(isUnread(written)).toBe(true);
    expect(readingsOf(written)).toEqual(readings);
    expect(readings.flatMap(readingsOf)).toEqual([]);
  }
});

test.each(["1.2.3", "12,34,5", "1.23,4", "2 5", "mil", "1.660 $/kWh", "--5"])(
  "%s is no number",
  (typed) => {
    const written = writtenNumber(typed, typeOf("COP/m3"), "es");
    expect(isUnread(written)).toBe(true);
    expect(readingsOf(written)).toEqual([]);
  },
);

test.each([
  ["1.660", "1,66"],
  ["1.665", "1,6650"],
  ["1660", "1660"],
])("the reading %s is written %s, which leaves no doubt", (reading, typed) => {
  expect(plainlyTyped(reading, "es")).toBe(typed);
  expect(readTypedNumber(typed).readings.map(Number)).toEqual([Number(reading)]);
});
