import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { outcome, priced, RESOLUTION } from "../server/support.js";
import { scratch } from "../support/command.js";
import { BOUND_BY_MODES } from "../support/programs.js";
import {
  BILL,
  contentsOf,
  expectRefusal,
  extendGas,
  FILES,
  IS_WINDOWS,
  launch,
  launchServer,
  withMode,
  WRITERS,
} from "./support.js";

async function expectDenied(name, mode, line, action) {
  const { path } = scratch(FILES);
  const before = contentsOf(path);
  const done = await withMode(join(path, name), mode, () => launch(BOUND_BY_MODES, path, line));
  expectRefusal(done, `${action}: permission is denied`);
  expect(contentsOf(path)).toEqual(before);
}

describe.skipIf(IS_WINDOWS || !BOUND_BY_MODES)("without permission", () => {
  test.each([
    [BILL, `run ${BILL}`],
    [`water/${RESOLUTION}`, "check water"],
    ["water", "check water"],
    ["water/cases", "test water"],
    ["rows.csv", WRITERS[0]],
    ["rows.csv", `run ${BILL} --data consumption=rows.csv`],
    ["out/old.json", "verify out/old.json"],
  ])("to read %s, %s names it", (name, line) => expectDenied(name, 0, line, `cannot read ${name}`));

  test.each([...WRITERS, "init out/new"])("to write in the folder, %s changes nothing", (line) =>
    expectDenied("out", 0o555, line, `cannot write ${line.split(" ").at(-1)}`),
  );

  test("to list the folder, init changes nothing", () =>
    expectDenied("out", 0o333, "init out", "cannot write out"));

  test("to write a file, it is not replaced", () =>
    expectDenied("out/old.json", 0o444, WRITERS[3], "cannot write out/old.json"));

  test("the studio says so, changes nothing, and goes on", async () => {
    const { path } = scratch(FILES);
    const { get, post, stop } = await launchServer(BOUND_BY_MODES, path);
    const before = contentsOf(path);
    const save = () => post("/api/studio/save", { changes: [priced("2")] });
    const extend = () => extendGas(post);
    const open = () => get("/api/studio/workspace");
    for (const [name, mode, ask, action] of [
      ["water", 0o555, save, "write"],
      [`water/${RESOLUTION}`, 0o444, save, "write"],
      [".", 0o555, extend, "write"],
      [`water/${RESOLUTION}`, 0, open, "read"],
      ["water/cases", 0, open, "read"],
    ]) {
      const answer = await withMode(join(path, name), mode, ask);
      expect(outcome(answer), name).toBe("422 file");
      expect(answer.data.errors[0].message).toMatch(RegExp(`^cannot ${action} .*is denied$`));
    }
    expect(contentsOf(path)).toEqual(before);
    expect(await stop()).toEqual({ status: 0, stderr: "" });
  });
});
