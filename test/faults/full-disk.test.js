import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { outcome, priced } from "../server/support.js";
import { scratch } from "../support/command.js";
import {
  BILL,
  contentsOf,
  expectRefusal,
  extendGas,
  FILES,
  FULL_DISK,
  IS_WINDOWS,
  launch,
  launchServer,
  shell,
  WRITERS,
} from "./support.js";

describe.skipIf(IS_WINDOWS)("on a full disk", () => {
  test.each([...WRITERS, "init new", "init in/a/new/place"])("%s changes nothing", (line) => {
    const { path } = scratch(FILES);
    const before = contentsOf(path);
    const message = `cannot write ${line.split(" ").at(-1)}: there is no room left`;
    expectRefusal(launch(FULL_DISK, path, line), message);
    expect(contentsOf(path)).toEqual(before);
  });

  test("the studio's writes change nothing, and the server goes on", async () => {
    const { path } = scratch(FILES);
    const { get, post, stop } = await launchServer(FULL_DISK, path);
    const before = contentsOf(path);
    const small = { name: "cases/june.yaml", text: "on: 2024-06\n" };
    const large = { ...priced("2"), text: `${priced("2").text}# ${"long ".repeat(500)}` };
    for (const answer of [
      await post("/api/studio/save", { changes: [small, large] }),
      await extendGas(post),
      await post("/api/studio/new", { title: "Gas", units: [] }),
      await post("/api/studio/uploads?name=rows.csv", FILES["rows.csv"], {
        "content-type": "application/octet-stream",
      }),
    ]) {
      expect(outcome(answer)).toBe("422 file");
      expect(answer.data.errors[0].message).toContain("there is no room left");
    }
    expect(contentsOf(path)).toEqual(before);
    expect(outcome(await get("/api/studio/workspace"))).toBe("200");
    expect(await stop()).toEqual({ status: 0, stderr: "" });
  });

  test.each([`explain ${BILL} --json`, "--help"])("%s fails if its output is cut short", (line) => {
    const launcher = shell('ulimit -f 1; exec "$@" > printed.txt');
    expectRefusal(launch(launcher, scratch(FILES).path, line), "cannot write to standard output");
  });
});

describe.skipIf(!existsSync("/dev/full"))("a device that takes nothing", () => {
  test.each([`run ${BILL}`, `run ${BILL} --json`, "serve water --port 0"])(
    "as standard output fails %s",
    (line) => {
      const done = launch(shell('exec "$@" > /dev/full'), scratch(FILES).path, line);
      expectRefusal(done, "cannot write to standard output (ENOSPC)");
    },
  );

  test("as standard error changes no status", () => {
    const [launcher, { path }] = [shell('exec "$@" 2> /dev/full'), scratch(FILES)];
    expect(launch(launcher, path, `run ${BILL} --seal out/old.json`).status).toBe(0);
    expect(launch(launcher, path, "run absent.yaml").status).toBe(2);
  });
});
