// What users stored with a released version opens whole in this one.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { ROOT } from "../support/environment.js";

function formatOne() {
  const folder = scratch();
  cpSync(join(ROOT, "test/fixtures/format-1"), folder.path, { recursive: true });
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
