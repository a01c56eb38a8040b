import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { outcome, priced, RESOLUTION } from "../server/support.js";
import { scratch } from "../support/command.js";
import {
  contentsOf,
  expectRefusal,
  FILES,
  holdingOpen,
  IS_WINDOWS,
  launch,
  launchServer,
  WRITERS,
} from "./support.js";

describe.skipIf(IS_WINDOWS)("a file that another program holds", () => {
  test.each(["EPERM", "EBUSY", "EACCES"])("for a moment, with %s, is replaced", (code) => {
    const { path } = scratch(FILES);
    const before = contentsOf(path);
    expect(launch(holdingOpen("old.csv", code, 3), path, WRITERS[0]).status).toBe(0);
    expect(contentsOf(path)).toEqual({ ...before, "out/old.csv": expect.stringMatching(/total/) });
  });

  test.each(WRITERS.slice(1))("stays, and %s keeps its output beside it", (line) => {
    const { path } = scratch(FILES);
    const before = contentsOf(path);
    const out = line.split(" ").at(-1);
    const kept = out.replace(".", ".new.");
    const done = launch(holdingOpen(out, "EPERM"), path, line);
    expectRefusal(done, `cannot write ${out}: another program has it open`);
    expect(done.stderr).toContain(`Close ${out} in Excel`);
    expect(done.stderr).toContain(`the finished output is in ${kept}`);
    expect(contentsOf(path)).toEqual({ ...before, [kept]: expect.stringMatching(/.{99}/s) });
  });

  test("costs a batch none of its outputs, and no earlier copy", () => {
    const line = `${WRITERS[0]} --sum total --summary out/old.html --lang es`;
    const [held, free] = [scratch({ ...FILES, "out/old.new.csv": "mine" }), scratch(FILES)];
    const { stderr } = launch(holdingOpen("old.csv", "EBUSY"), held.path, line);
    expect(stderr).toMatch(/quedó en out\/old\.new-2\.csv.*Cierre out\/old\.csv/s);
    free.vigencia(line);
    const whole = contentsOf(join(free.path, "out"));
    expect(contentsOf(join(held.path, "out"))).toEqual({
      ...whole,
      "old.csv": "old",
      "old.new.csv": "mine",
      "old.new-2.csv": whole["old.csv"],
    });
  });

  test("makes the studio say to close it, and save nothing", async () => {
    const { path } = scratch(FILES);
    const before = contentsOf(path);
    const { post } = await launchServer(holdingOpen(RESOLUTION, "EPERM"), path);
    const answer = await post("/api/studio/save", { changes: [priced("2")] });
    expect(outcome(answer)).toBe("422 file");
    expect(answer.data.errors[0].help).toMatch(/^Close it/);
    expect(contentsOf(path)).toEqual(before);
  });
});
