// Extensions of the starter's water tariff: in 2025, 5.50 a month, 0.80 for each of 15 m3, and 1.20 beyond.
import { readdirSync, readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { loadRulebook } from "vigencia";
import { compileRulebook } from "vigencia/core";
import { expect, test } from "vitest";
import { WATER } from "../server/support.js";
import { scratch } from "../support/command.js";
import { extending, OWN } from "../support/extension.js";

const FILES = {
  ...WATER,
  ...OWN,
  "bill.yaml": "rulebook: ./own\non: 2025-03\ninputs: { consumption: 22 }\n",
};
const totalOf = ({ data }) => data.results.total.value;
const read = (...parts) => readFileSync(join(...parts), "utf8");

test("an amendment holds from its date and as known, through several levels", () => {
  const { json } = scratch({ ...FILES, "far/away/rulebook.yaml": extending("far", "../../own") });
  for (const rules of ["own", "far/away"]) {
    const total = (flags) => totalOf(json(`run bill.yaml --rules ${rules} ${flags}`));
    expect(["--on 2025-02", "--on 2025-03", "--known 2025-01-31"].map(total)).toEqual([
      "25.9",
      "27.4",
      "25.9",
    ]);
  }
  expect(json("timeline far/away").data.documents.map(({ id }) => id)).toEqual(
    expect.arrayContaining(["RES-001-2024", "OWN-1"]),
  );
  expect(json("check far/away").data).toMatchObject({ files: 5, warnings: [] });
});

test("a path means the same through a link to the folder", () => {
  const { json, path } = scratch({
    ...FILES,
    "links/water/rulebook.yaml": "format: 1\nname: other\n",
  });
  symlinkSync(join(path, "own"), join(path, "links/own"));
  expect(totalOf(json("run bill.yaml --rules links/own"))).toBe("27.4");
});

test.each([
  ["../gone", "file", "rulebook.yaml"],
  ["water", "unknown-name", "rulebook.yaml"],
  [".", "cycle", "rulebook.yaml"],
  ["../b", "cycle", "../b/rulebook.yaml"],
  ["./loop", "cycle", "rulebook.yaml"],
])("extends: %s is the error %s, at its line", (reference, code, file) => {
  const { json, path } = scratch({
    "a/rulebook.yaml": extending("a", reference),
    "b/rulebook.yaml": extending("b", "../link"),
  });
  for (const link of ["link", "a/loop"]) symlinkSync(join(path, "a"), join(path, link));
  const { status, data } = json("check a");
  expect([status, data.errors]).toMatchObject([2, [{ code, file, line: 3, column: 10 }]]);
});

test("the one cause of the difference from the base is the amended rule", () => {
  const { data } = scratch(FILES).json("compare bill.yaml --rules water --vs-rules own");
  expect(data.causes).toMatchObject([
    { amounts: { total: "1.5" }, changes: [{ name: "fixed_charge", kind: "rule" }] },
  ]);
});

test("a batch computes under it, and writes over no file of the base", () => {
  const { vigencia, path } = scratch({ ...FILES, "rows.csv": "consumption\n0\n10\n" });
  expect(vigencia("batch bill.yaml rows.csv --out out.csv").status).toBe(0);
  expect(read(path, "out.csv")).toMatch(/^0,7\b.*\n10,15\b/m);
  symlinkSync(join(path, "water/rulebook.yaml"), join(path, "link.csv"));
  expect(vigencia("batch bill.yaml rows.csv --out link.csv").stderr).toContain("one of the files");
  expect(read(path, "water/rulebook.yaml")).toBe(WATER["water/rulebook.yaml"]);
});

test("test runs and counts only what is the extension's", () => {
  const { json } = scratch({
    ...FILES,
    "own/cases/a.yaml": "on: 2025-03\ninputs: { consumption: 0 }\nexpect: { total: 7 }\n",
  });
  expect(json("test own").data).toMatchObject({
    passed: 1,
    failed: 0,
    coverage: [{ rules: { total: 1, exercised: 1 } }],
  });
});

test("a record needs no folder, and tells of a later correction in the base", () => {
  const { json, vigencia, write, path } = scratch(FILES);
  vigencia("run bill.yaml --seal record.json");
  const corrected = WATER["water/res-001-2024.yaml"].replace("1.20 USD", "1.30 USD");
  write("water/res-001-2024-v2.yaml", `${corrected}version: 2\n`);
  const { status, data } = json("verify record.json --rules own");
  expect([status, data.rules.changed_files]).toEqual([1, ["../water/res-001-2024-v2.yaml"]]);
  expect(JSON.stringify(data.rules.results)).toContain("28.1");
  for (const folder of ["own", "water"]) rmSync(join(path, folder), { recursive: true });
  expect(json("verify record.json")).toMatchObject({ status: 0, data: { verified: true } });
});

test("a record of the base differs from the extension only by the extension's files", () => {
  const { json, vigencia } = scratch(FILES);
  vigencia("run bill.yaml --rules water --seal record.json");
  expect(json("verify record.json --rules own").data.rules.changed_files).toEqual([
    "own-1.yaml",
    "rulebook.yaml",
  ]);
});

test("verify says if what a record extends only bears a bundled name", () => {
  const root = WATER["water/rulebook.yaml"].replace("name: starter", "name: co-gas");
  const { json, vigencia } = scratch({ ...FILES, "water/rulebook.yaml": root });
  vigencia("run bill.yaml --seal record.json");
  expect(vigencia("verify record.json").stdout).toContain("It extends co-gas, but");
  vigencia("init gas --extends co-gas");
  vigencia("run gas/cases/own-rate.yaml --get own_rate --seal gas.json");
  expect(json("verify gas.json").data).toMatchObject({
    bundled: { changed_files: [] },
    extends: ["co-gas"],
  });
});

test("the library loads it from its folder, or from texts", async () => {
  const texts = Object.entries({ ...WATER, ...OWN })
    .filter(([name]) => !name.includes("cases/"))
    .map(([name, text]) => [name.replace("own/", "").replace("water/", "../water/"), text]);
  for (const book of [
    await loadRulebook(join(scratch(FILES).path, "own")),
    compileRulebook(Object.fromEntries(texts)),
  ]) {
    const run = book.evaluate({ on: "2025-03", inputs: { consumption: "22 m3" } });
    expect(run.toJSON().results.total.value).toBe("27.4");
  }
});

test.each([
  ["co-gas", "co-gas"],
  ["own", "../../own"],
  ["./water/rulebook.yaml", "../../water"],
])("init --extends %s is clean, and so is its sample amendment", (extended, written) => {
  const { json, path } = scratch(FILES);
  expect(json(`init new/mine --extends ${extended}`).status).toBe(0);
  expect(read(path, "new/mine/rulebook.yaml")).toContain(`\nextends: ${written}\n`);
  expect(json("test new/mine").data).toMatchObject({ passed: 1, failed: 0 });
  const { files, warnings } = json("check new/mine").data;
  expect(warnings).toEqual([]);
  renameSync(join(path, "new/mine/amendment.yaml.example"), join(path, "new/mine/amendment.yaml"));
  expect(json("check new/mine").data).toMatchObject({ files: files + 1, warnings: [] });
});

test.each(["new/a --extends co-gaz", "new/a --extends ./broken", "new/co-gas --extends co-gas"])(
  "init %s leaves no folder",
  (line) => {
    const { json, path } = scratch({ "broken/rulebook.yaml": "format: 1\n" });
    expect(json(`init ${line}`).status).toBe(2);
    expect(readdirSync(path)).toEqual(["broken"]);
  },
);
