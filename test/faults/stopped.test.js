// What these stop would never end by itself, so no test needs a clock.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { priced } from "../server/support.js";
import { scratch } from "../support/command.js";
import { BIN, cleanEnvironment, ROOT } from "../support/environment.js";
import { BILL, contentsOf, FILES, IS_WINDOWS, launchServer, WRITERS } from "./support.js";

function start(cwd, words, variables) {
  const child = spawn(process.execPath, words, { cwd, env: cleanEnvironment(variables) });
  onTestFinished(() => child.kill("SIGKILL"));
  return child;
}

describe.skipIf(IS_WINDOWS)("a signal", () => {
  test.each([
    ...WRITERS.map((line) => ["SIGINT", line]),
    ["SIGTERM", `${WRITERS[0]} --jobs 2 --sum total --summary out/old.html --seal=out/old.json`],
    ["SIGHUP", `publish ${BILL} --out site`],
  ])("%s stops %s in mid-work, and nothing is changed or left", async (signal, line) => {
    const { path } = scratch(FILES);
    const before = contentsOf(path);
    const child = start(path, ["-r", join(ROOT, "test/faults/busy.cjs"), BIN, ...line.split(" ")]);
    await once(child.stdout, "data");
    child.kill(signal);
    const [stderr, ended] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    expect(ended).toEqual([null, signal]);
    expect(stderr.join("")).toMatch(/\nStopped\..*\n$/);
    expect(contentsOf(path)).toEqual(before);
  });

  test("stops the process that reads an XLS file too", async () => {
    // That process holds the pipe open, so the reading of it ends only when the process does.
    const { path } = scratch({
      ...FILES,
      "old.xls": Buffer.from("d0cf11e0", "hex"),
      "stall.cjs": `if (process.send) process.once("message", () => {
        require("node:fs").writeFileSync(require("node:fs").openSync("alive", "w"), "reading");
        for (const end = Date.now() + 300_000; Date.now() < end; );
      });`,
    });
    execFileSync("mkfifo", [join(path, "alive")]);
    const words = [BIN, "run", BILL, "--data", "consumption=old.xls"];
    const child = start(path, words, { NODE_OPTIONS: "-r ./stall.cjs" });
    const alive = createReadStream(join(path, "alive"));
    await once(alive, "data");
    child.kill("SIGTERM");
    await once(alive, "end");
  });

  test("stops a server whose save is still being checked", async () => {
    const { path } = scratch({
      ...FILES,
      "stall.cjs": `if (!require("node:worker_threads").isMainThread) for (;;);`,
    });
    const before = contentsOf(path);
    const env = { NODE_OPTIONS: "-r ./stall.cjs" };
    const { post, stop } = await launchServer([], path, env, ["water", "--timeout", "86400"]);
    const cutOff = post("/api/studio/save", { changes: [priced("2")] }).catch(() => undefined);
    await setTimeout(300);
    expect(await stop()).toEqual({ status: 0, stderr: "" });
    await cutOff;
    expect(contentsOf(path)).toEqual(before);
  });
});
