// Two people's changes to one rule file, put together value by value.
import { toPlain } from "@vigencia/dsl";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { Merge } from "../../packages/studio/src/review/carry/merge.ts";
import { mapOf, rewritten } from "../../packages/studio/src/review/carry/rewrite.ts";

const rule = (body) => `rules:\n  x: { ${body} }\n`;
const table = (rows, by = "a") => `table: { by: [${by}], rows: [${rows}] }`;
const cases = (...all) =>
  `cases: [${all.map(([when, then]) => `{ when: ${when}, then: ${then} }`).join(", ")}]`;
const plain = (text) => parse(text, { schema: "failsafe" });

function merged(bodies, winner) {
  const [before, now, mine] = bodies.map((body) => mapOf(rule(body)));
  const merge = new Merge(() => winner);
  const tree = merge.of({ before, now, mine });
  expect(plain(rewritten(rule(bodies[1]), now, tree))).toEqual(toPlain(tree));
  return { data: toPlain(tree), clashes: merge.differences.filter(({ clash }) => clash).length };
}

test.each([
  [
    "two figures of one formula",
    ...["60% else 50%", "65% else 50%", "60% else 55%", "65% else 55%"].map(
      (end) => `formula: if a = 1 then ${end}`,
    ),
  ],
  [
    "a row added above one that is changed",
    ...["[1, 5], [2, 6]", "[0, 4], [1, 5], [2, 6]", "[1, 5], [2, 9]", "[0, 4], [1, 5], [2, 9]"].map(
      (rows) => table(rows),
    ),
  ],
  [
    "two cells of a row, and a row that is removed",
    ...["[1, 5, 6], [2, 7, 8]", "[1, 0, 6]", "[1, 5, 9], [2, 7, 8]", "[1, 0, 9]"].map((rows) =>
      table(rows),
    ),
  ],
  [
    "a case's condition and its value",
    cases(["a = 1", 5], ["a = 2", 6]),
    cases(["a = 1", 5], ["a = 2", 7]),
    cases(["a = 1", 5], ["a >= 2", 6]),
    cases(["a = 1", 5], ["a >= 2", 7]),
  ],
  [
    "cases put in another order",
    cases(["a", 5], ["b", 6]),
    cases(["a", 8], ["b", 6]),
    cases(["b", 6], ["a", 5]),
    cases(["b", 6], ["a", 8]),
  ],
  [
    "a label and another kind of body",
    "label: A, formula: 1",
    "label: B, formula: 1",
    `label: A, ${table("[1, 5]")}`,
    `label: B, ${table("[1, 5]")}`,
  ],
  ["the same change twice", "formula: 1", "formula: 2", "formula: 2", "formula: 2"],
])("%s", (_, before, now, mine, expected) => {
  expect(merged([before, now, mine])).toEqual({ data: plain(rule(expected)), clashes: 0 });
});

test.each([
  ["one figure", "formula: 60%", "formula: 65%", "formula: 70%"],
  ["a date", "formula: 2024-01-01", "formula: 2025-01-01", "formula: 2024-06-01"],
  ["a figure and its formula", "formula: a * 2", "formula: a * 3", "formula: b * 2"],
  ["a row changed and removed", table("[1, 5], [2, 6]"), table("[1, 5]"), table("[1, 5], [2, 9]")],
  ["one new row", table("[1, 5]"), table("[1, 5], [2, 6]"), table("[1, 5], [2, 9]")],
  ["a cell and the columns", table("[1, 5]"), table("[1, 6]"), table("[1, 2, 5]", "a, b")],
  ["a figure and the kind of body", "formula: 1", "formula: 2", table("[1, 5]")],
  ["a figure and a repeal", "unit: m3, formula: 1", "repealed: true", "unit: m3, formula: 2"],
])("%s is for the author to choose", (_, ...bodies) => {
  expect(merged(bodies, "now")).toEqual({ data: plain(rule(bodies[1])), clashes: 1 });
  expect(merged(bodies, "mine")).toEqual({ data: plain(rule(bodies[2])), clashes: 1 });
});
