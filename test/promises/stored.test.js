// What users stored with a released version opens whole in this one.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { ROOT } from "../support/environment.js";

function formatOne(name = "format-1") {
  const folder = scratch();
  cpSync(join(ROOT, "test/fixtures", name), folder.path, { recursive: true });
  return folder;
}

test("a rulebook and cases of format 1 give their figures", () => {
  expect(formatOne().json("test power").data).toMatchObject({ passed: 10, failed: 0 });
});

test("a report declared in format 1 is filled", () => {
  const { sections } = formatOne().json("report prices power/cases/bill.yaml").data;
  expect(sections.map(({ rows }) => rows)).toEqual([
    [
      ["North", "0.2"],
      ["South", "0.5"],
    ],
    [["1200"]],
    [
      ["North", "5"],
      ["North", "7"],
    ],
  ]);
});

test("a record of a history verifies, and today's engine gives the same from its rulebook", () => {
  const { status, data } = formatOne().json("verify history.json --rules power");
  expect([status, data.verified, data.rules.same]).toEqual([0, true, true]);
  // 12 + 5 - 3, with 10 for January's energy and 40 for each other month's.
  expect(data.runs.map(({ results }) => results.total.value)).toEqual(["24", "54", "54"]);
});

test.each([
  // Under the reform the five bills rise by 3.3, 1.65, -3.3, 0 and -1.65, and count 2, 2, 1, 1 and 3 times.
  ["impact.json --key public.pem", { sums: { owed: { difference: "1.65" } } }],
  // The first was billed 60 for 55, and the third 20 for 22.
  ["audit.json", { differences: { total: { overcharged: "5", undercharged: "2" } } }],
])("a batch's record of format 1 verifies: %s", (record, totals) => {
  const { status, data } = formatOne("batch-format-1").json(`verify ${record} --rows rows.csv`);
  expect([status, data.complete, data.totals]).toMatchObject([0, true, totals]);
});
