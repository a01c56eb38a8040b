import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { BIN, cleanEnvironment } from "../support/environment.js";
import { BILL, contentsOf, FILES, IS_WINDOWS, launch, shell, WRITERS } from "./support.js";

/** It prints far more than a pipe holds, so the reader is sure to leave first. */
const LONG = `explain ${BILL} --from 2025-01 --to 2099-12`;

function start(cwd, line) {
  return spawn(process.execPath, [BIN, ...line.split(" ")], { cwd, env: cleanEnvironment() });
}

describe.skipIf(IS_WINDOWS)("a reader that leaves", () => {
  test.each([LONG, `${LONG} --json`])("%s | head -1 ends quietly", (line) => {
    const launcher = shell('{ "$@"; echo "status $?" >&2; } | head -1');
    const { stdout, stderr } = launch(launcher, scratch(FILES).path, line);
    expect([stdout.split("\n").length, stderr]).toEqual([2, "status 0\n"]);
  });

  test("with output still unread is no fault, though a parent's pipe is a socket", async () => {
    const child = start(scratch(FILES).path, `${LONG} --json`);
    child.stdout.once("data", () => child.stdout.destroy());
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    expect([status, stderr.join("")]).toEqual([0, ""]);
  });

  test.each([WRITERS[0], WRITERS[3], "run absent.yaml"])(
    "both streams changes neither the status nor the files of %s",
    async (line) => {
      const [heard, unheard] = [scratch(FILES), scratch(FILES)];
      const child = start(unheard.path, line);
      child.stdout.destroy();
      child.stderr.destroy();
      expect(await once(child, "close")).toEqual([heard.vigencia(line).status, null]);
      expect(contentsOf(unheard.path)).toEqual(contentsOf(heard.path));
    },
  );
});
