import fs, { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { writeTogether } from "@vigencia/files";
import { expect, onTestFinished, test, vi } from "vitest";
import { scratch } from "../support/command.js";
import { ROOT } from "../support/environment.js";
import { startServer } from "../support/server.js";
import { clientOf, outcome, priced, RESOLUTION, serving, WATER } from "./support.js";

const SAVE = "/api/studio/save";
const CASE = { name: "cases/june.yaml", text: "on: 2024-06\ninputs: { consumption: 20 }\n" };
const EXTRA = `id: X\npublished: 2020-01-01\nvalid: { from: 2020-01-01 }\nrules:\n  extra:\n    formula: total + 1 COP\n`;
const listing = (path) => readdirSync(path, { recursive: true }).sort();

test("a draft is saved whole, and the command then gives its figure", async () => {
  const { post, json, read } = await serving();
  const { data } = await post(SAVE, { changes: [priced("2.00"), CASE] });
  expect(data.files[RESOLUTION]).toBe(read(`water/${RESOLUTION}`));
  expect(data.cases.map(({ path }) => path)).toEqual(["cases/bill.yaml", "cases/june.yaml"]);
  // 5 + 15 × 0.80 + 5 × 2.00
  expect(json("run water/cases/june.yaml").data.results.total.value).toBe("27");
});

test("a draft that is refused writes nothing", async () => {
  const { post, path, read } = await serving();
  const before = listing(path);
  const names = [
    ...["../x.yaml", "cases/../../x.yaml", "cases/a/b.yaml", join(path, "x.yaml")],
    ...["..\\x.yaml", ".x.yaml", "x.txt", "x.yaml\n", "nul.yaml"],
  ];
  for (const [change, expected] of [
    [priced("1 m3 + 1"), "422 unit-mismatch"],
    [{ name: "cases/bad.yaml", text: "onn: 2024" }, "422 unknown-key"],
    [{ ...priced("2"), base: "other" }, "409 conflict"],
    [{ name: "cases/bill.yaml", text: "on: 2024" }, "409 conflict"],
    [{ name: "gone.yaml", text: "", base: "id: A" }, "409 conflict"],
    [{ ...CASE, name: "cases/June.yaml" }, "400 duplicate-key"],
    ...names.map((name) => [{ name, text: "" }, "400 bad-value"]),
  ]) {
    const answer = await post(SAVE, { changes: [CASE, change] });
    expect([outcome(answer), answer.data.errors[0].file]).toEqual([expected, change.name]);
  }
  expect(listing(path)).toEqual(before);
  expect(read(`water/${RESOLUTION}`)).toBe(priced("2").base);
});

test("of several saves from one base, one wins", async () => {
  const { post, read } = await serving();
  const changes = ["2", "3", "4"].map(priced);
  const answers = await Promise.all(changes.map((change) => post(SAVE, { changes: [change] })));
  const statuses = answers.map(({ status }) => status);
  expect(statuses.toSorted()).toEqual([200, 409, 409]);
  expect(read(`water/${RESOLUTION}`)).toBe(changes[statuses.indexOf(200)].text);
});

test("when the last file cannot be moved into place, the others are put back", () => {
  const { path } = scratch({ "old.yaml": "old" });
  const { renameSync } = fs;
  const rename = vi.spyOn(fs, "renameSync").mockImplementation((from, to) => {
    if (!to.endsWith("held-open.yaml")) return renameSync(from, to);
    throw Object.assign(new Error("busy"), { code: "EBUSY", syscall: "rename" });
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    rename.mockRestore();
    syncBuiltinESMExports();
  });
  const names = ["old.yaml", "new.yaml", "held-open.yaml"];
  expect(() => writeTogether(new Map(names.map((name) => [join(path, name), "new"])))).toThrow(
    /another program has it open/,
  );
  expect(listing(path)).toEqual(["old.yaml"]);
  expect(readFileSync(join(path, "old.yaml"), "utf8")).toBe("old");
});

test("a rulebook that does not load is served and mended, and keeps its line ends", async () => {
  const windows = (text) => text.replaceAll("\n", "\r\n");
  const broken = { ...WATER, [`water/${RESOLUTION}`]: windows(priced("((").text) };
  const { get, post, read } = await serving(["water"], broken);
  expect((await post("/api/rules")).status).toBe(422);
  const base = (await get("/api/studio/workspace")).data.files[RESOLUTION];
  expect(outcome(await post(SAVE, { changes: [{ ...priced("2"), base }] }))).toBe("200");
  expect(read(`water/${RESOLUTION}`)).toBe(windows(priced("2").text));
});

test("no link is followed out of the folder", async () => {
  const { base } = priced("2");
  const { post, path, read } = await serving(["water"], {
    "water/rulebook.yaml": WATER["water/rulebook.yaml"],
    "away/rules.yaml": base,
  });
  symlinkSync("../away/rules.yaml", join(path, "water", RESOLUTION));
  symlinkSync("../away", join(path, "water/cases"));
  for (const change of [priced("2"), CASE])
    expect(outcome(await post(SAVE, { changes: [change] }))).toBe("403 file");
  expect([listing(join(path, "away")), read("away/rules.yaml")]).toEqual([["rules.yaml"], base]);
});

test("--read-only turns every write off", async () => {
  const { post, path } = await serving(["water", "--read-only"]);
  const before = listing(path);
  expect(outcome(await post(SAVE, { changes: [CASE] }))).toBe("403 usage");
  expect(outcome(await post("/api/studio/new", { title: "A", units: [] }))).toBe("403 usage");
  expect(listing(path)).toEqual(before);
});

test("the bundled rulebook is not written, by a link to it or from within it", async () => {
  const [{ path }, bundled] = [scratch(), join(ROOT, "rules/co-gas")];
  symlinkSync(bundled, join(path, "link"));
  const server = await startServer([join(path, "link")], { cwd: bundled });
  onTestFinished(() => server.stop());
  const { post } = clientOf(server.url);
  expect(outcome(await post(SAVE, { changes: [{ name: "x.yaml", text: EXTRA }] }))).toBe(
    "403 usage",
  );
});

test("a bundled rulebook is extended, with the very files that a draft began on", async () => {
  const { get, post, path, json } = await serving(["co-gas"], {});
  mkdirSync(join(path, "co-gas-local"));
  const before = (await get("/api/studio/workspace")).data;
  const broken = { name: "x.yaml", text: EXTRA.replace("1 COP", "1 m3") };
  expect(outcome(await post(SAVE, { changes: [broken] }))).toBe("422 unit-mismatch");
  expect(readdirSync(path)).toEqual(["co-gas-local"]);
  const { data } = await post(SAVE, { changes: [{ name: "x.yaml", text: EXTRA }] });
  expect([before.copyTo, data.folder, data.bundled]).toEqual([
    "co-gas-local-2",
    "co-gas-local-2",
    false,
  ]);
  expect(data.id).toBe(before.id);
  expect(data.cases).toEqual(
    before.cases.map((each) => ({ ...each, path: `co-gas/${each.path}` })),
  );
  expect(data.files).toEqual({ ...before.asExtension, "x.yaml": EXTRA });
  // The sheet's bill is 20 m3 at 784 and 5 m3 at 1,660.
  const bill = join(ROOT, "rules/co-gas/cases/sheet-2020-09/bill.yaml");
  const run = json(["run", bill, "--rules", data.folder, "--get", "extra"]);
  expect(run.data.results.extra.value).toBe("23981");
});

test("a new rulebook gets a folder from its title, and loads", async () => {
  const { post, path, json } = await serving();
  const start = (title, units = ["COP", "m3"]) => post("/api/studio/new", { title, units });
  expect((await start("Agua", ["two words"])).status).toBe(422);
  const folders = [];
  for (const title of ['../Agua: "Bogotá" #1', "Water", "co-gas", "¿?"])
    folders.push((await start(title)).data.name);
  expect(folders).toEqual(["agua-bogota-1", "water-2", "co-gas-2", "rules"]);
  expect(readdirSync(path)).toHaveLength(5);
  expect(json("check agua-bogota-1").status).toBe(0);
  expect(existsSync(join(path, "agua-bogota-1/schema/rulebook.json"))).toBe(true);
  const named = { "vigencia-rulebook": "rules" };
  expect(outcome(await post(SAVE, { changes: [CASE] }, named))).toBe("200");
  expect(existsSync(join(path, "rules", CASE.name))).toBe(true);
});
