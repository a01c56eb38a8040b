import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, watch } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { priced } from "../server/support.js";
import { scratch } from "../support/command.js";
import { BIN, cleanEnvironment } from "../support/environment.js";
import {
  BILL,
  contentsOf,
  dyingAt,
  extendGas,
  FILES,
  IS_WINDOWS,
  launch,
  launchServer,
  shownIn,
  WRITERS,
} from "./support.js";

/** Starts a long batch, and signals it once it has written some rows. */
async function interruptedBatch(signal) {
  const folder = scratch({ ...FILES, "long.csv": `consumption\n${"12.5\n".repeat(5_000_000)}` });
  const out = join(folder.path, "out");
  const before = contentsOf(out);
  const args = [BIN, "batch", BILL, "long.csv", "--out", "out/old.csv"];
  const watcher = watch(out);
  onTestFinished(() => watcher.close());
  const child = spawn(process.execPath, args, { cwd: folder.path, env: cleanEnvironment() });
  const partial = `.old.csv.${child.pid}.partial`;
  watcher.on("change", () => {
    if (!child.killed && contentsOf(out)[partial]) child.kill(signal);
  });
  const [stderr, ended] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
  expect(ended).toEqual([null, signal]);
  return { ...folder, out, before, partial, stderr: stderr.join("") };
}

describe.skipIf(IS_WINDOWS)("a batch", () => {
  test.each(["SIGINT", "SIGTERM"])("that gets %s says so, and leaves nothing", async (signal) => {
    const { out, before, stderr } = await interruptedBatch(signal);
    expect(stderr).toMatch(/^\nStopped\..*\n$/);
    expect(contentsOf(out)).toEqual(before);
  });

  test("that gets SIGKILL leaves a hidden file, which the next one clears", async () => {
    const { out, before, partial, vigencia } = await interruptedBatch("SIGKILL");
    expect(contentsOf(out)).toEqual({ ...before, [partial]: expect.any(String) });
    expect(vigencia(WRITERS[0]).status).toBe(0);
    expect(readdirSync(out).sort()).toEqual(Object.keys(before).sort());
  });

  test("clears nothing of a living process, of another file, or of another program", () => {
    const { path, write, vigencia } = scratch(FILES);
    const dead = launch([], path, "--version").pid;
    const kept = [
      `.old.csv.${process.pid}.partial`,
      `.other.csv.${dead}.partial`,
      `.old.csv.${dead}.swp`,
    ];
    for (const name of [...kept, `.old.csv.${dead}.partial`]) write(`out/${name}`, "half");
    vigencia(WRITERS[0], {});
    const hidden = readdirSync(join(path, "out")).filter((name) => name.startsWith("."));
    expect(hidden.sort()).toEqual(kept.sort());
  });
});

describe.skipIf(IS_WINDOWS)("killed in the middle of a write", () => {
  test.each(WRITERS.slice(1))("%s leaves the earlier file", (line) => {
    const { path } = scratch(FILES);
    const before = contentsOf(path);
    expect(launch(dyingAt(1), path, line).signal).toBe("SIGKILL");
    expect(shownIn(path)).toEqual(before);
  });
});

describe.skipIf(IS_WINDOWS)("killed at each step in turn", () => {
  function wholeStarter() {
    const { path, vigencia } = scratch();
    vigencia("init new");
    return contentsOf(path);
  }

  test("init leaves no folder, and can be run again", () => {
    const { path } = scratch();
    let step = 1;
    for (; launch(dyingAt(step), path, "init new").signal; step++)
      expect(shownIn(path)).toEqual({});
    expect(step).toBeGreaterThan(2);
    expect(contentsOf(path)).toEqual(wholeStarter());
  });

  test("init in a folder that exists leaves only whole files, and no part of a rulebook", () => {
    const whole = wholeStarter();
    for (let step = 1; ; step++) {
      const { path } = scratch();
      mkdirSync(join(path, "new"));
      if (!launch(dyingAt(step), path, "init new").signal) {
        expect(step).toBeGreaterThan(2);
        return expect(contentsOf(path)).toEqual(whole);
      }
      expect(whole).toMatchObject(shownIn(path));
      expect(Object.keys(shownIn(path))).not.toContain("new/rulebook.yaml");
    }
  });

  test("a save is all or nothing to every reader, and the next server puts it in place", async () => {
    const root = FILES["water/rulebook.yaml"];
    const changes = [
      priced("2.00"),
      { name: "cases/june.yaml", text: "on: 2024-06\ninputs: { consumption: 20 }\n" },
      { name: "rulebook.yaml", base: root, text: root.replace(/^name: .*/m, "name: renamed") },
    ];
    const written = Object.fromEntries(changes.map(({ name, text }) => [`water/${name}`, text]));
    const outcomes = new Set();
    for (let step = 1; ; step++) {
      const { path, json } = scratch(FILES);
      const before = contentsOf(path);
      const { post, stop } = await launchServer(dyingAt(step), path);
      const answer = await post("/api/studio/save", { changes }).catch(() => undefined);
      expect((await stop()).stderr).toBe("");
      if (answer) break;
      const { rulebook, warnings } = json("check water").data;
      const isSaved = rulebook === "renamed";
      outcomes.add(isSaved);
      if (!isSaved) {
        expect(shownIn(path)).toEqual(before);
        continue;
      }
      expect(warnings.map(({ file }) => file)).toEqual([".unfinished-save.json"]);
      // 5 + 15 × 0.80 + 5 × 2.00
      expect(json("run water/cases/june.yaml").data.results.total.value).toBe("27");
      await (await launchServer([], path)).stop();
      expect(contentsOf(path)).toEqual({
        ...before,
        ...written,
        "water/journal.jsonl": expect.stringMatching(/^\{.*"saved".*\}\n$/),
      });
    }
    expect([...outcomes]).toEqual([false, true]);
  }, 240_000);
});

test.skipIf(IS_WINDOWS)("the file of users can be changed after its writer was killed", () => {
  const { path, vigencia } = scratch();
  const line = "users add ana --role editor --file users.json";
  expect(launch(dyingAt(2), path, line).signal).toBe("SIGKILL");
  expect(vigencia(line, {}).status).toBe(0);
  expect(readdirSync(path)).toEqual(["users.json"]);
});

test.skipIf(IS_WINDOWS).each([
  ["extension", extendGas],
  ["new rulebook", (post) => post("/api/studio/new", { title: "Gas", units: [] })],
])("the studio's %s shows no folder until it is whole", async (_, make) => {
  const { path } = scratch(FILES);
  const before = contentsOf(path);
  const { post, stop } = await launchServer(dyingAt(1), path);
  await expect(make(post)).rejects.toThrow();
  await stop();
  expect(shownIn(path)).toEqual(before);
});
