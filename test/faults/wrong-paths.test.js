import { describe, expect, test } from "vitest";
import { RESOLUTION } from "../server/support.js";
import { scratch } from "../support/command.js";
import { BILL, contentsOf, expectRefusal, FILES, IS_WINDOWS } from "./support.js";

test("a record is not sealed over a rule file", () => {
  const { path, json } = scratch(FILES);
  const before = contentsOf(path);
  expect(json(`run ${BILL} --seal water/${RESOLUTION}`).data.errors[0].code).toBe("usage");
  expect(contentsOf(path)).toEqual(before);
});

test("init with an empty name, as from an unset variable, writes over nothing", () => {
  const { path, vigencia } = scratch({ "rulebook.yaml": "mine" });
  expect(vigencia(["init", ""]).stderr).toContain("is not an empty folder");
  expect(contentsOf(path)).toEqual({ "rulebook.yaml": "mine" });
});

describe.skipIf(IS_WINDOWS)("a path that cannot serve", () => {
  test.each([
    ["init rows.csv/new", "cannot write rows.csv/new: another file is in the way"],
    ["run /dev/zero", "cannot read /dev/zero: it is a device"],
    ["verify /dev/zero", "cannot read /dev/zero: it is a device"],
  ])("%s is refused", (line, message) => expectRefusal(scratch(FILES).vigencia(line), message));
});
