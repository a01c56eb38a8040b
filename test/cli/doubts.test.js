// A doubt in the rule files stops the runs that it could change, wherever they are asked for.
import { mkdirSync, readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { loadRulebook } from "vigencia";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { AMENDMENT, FILES, MISSPELT, ROOT_FILE } from "../support/doubts.js";
import { startServer } from "../support/server.js";

// 10 m3 at 2 USD, and a fixed charge of 5 USD, or of 9 USD once it is amended.
const BEFORE = "25";
const AFTER = "29";

const ask = (folder, more = "--on 2025-03", rules = "./book") =>
  folder.json(`run --rules ${rules} --set use=10 ${more}`);
const totalOf = (...args) => ask(...args).data.results?.total.value;

test.each([
  ["book/b.yaml", MISSPELT, "ambiguous", "new: true"],
  ["book/2025/b.yaml", AMENDMENT, "file", "ignore: [2025]"],
  ["book/law/2025/february/b.YML", AMENDMENT, "file", "ignore: [law]"],
  ["book/b.yaml.txt", AMENDMENT, "file", "Rename it to b.yaml"],
  ["book/b.ymal", AMENDMENT, "file", "Rename it to b.yaml"],
  ["book/b", AMENDMENT, "file", "Rename it to b.yaml"],
])("%s stops only the runs that it could change", async (name, text, code, help) => {
  const folder = scratch({ ...FILES, [name]: text });
  for (const { status, data } of [ask(folder), folder.json("check book")]) {
    expect(status).toBe(2);
    expect(data.errors).toMatchObject([{ code, help: expect.stringContaining(help) }]);
  }
  expect(totalOf(folder, "--on 2024-06")).toBe(BEFORE);
  expect(totalOf(folder, "--on 2025-03 --known 2024-12-31")).toBe(BEFORE);
  expect(totalOf(folder, "--on 2025-03 --set fixed_charge=9")).toBe(AFTER);
  const book = await loadRulebook(join(folder.path, "book"));
  expect(() => book.evaluate({ on: "2025-03", inputs: { use: 10 } })).toThrow(code);
});

test("moving a resolution or ignoring its folder settles it", () => {
  const folder = scratch({ ...FILES, "book/2025/b.yaml": AMENDMENT });
  folder.write("book/rulebook.yaml", `${ROOT_FILE}ignore: [2025]\n`);
  expect(totalOf(folder)).toBe(BEFORE);
  folder.write("book/rulebook.yaml", ROOT_FILE);
  renameSync(join(folder.path, "book/2025/b.yaml"), join(folder.path, "book/b.YAML"));
  expect(totalOf(folder)).toBe(AFTER);
});

test("what is set aside, or is no resolution of this rulebook, raises no doubt", () => {
  const aside = ["cases", ".git", "node_modules/x", "other", "other/2025"];
  const folder = scratch({
    ...FILES,
    ...Object.fromEntries(aside.map((each) => [`book/${each}/b.yaml`, AMENDMENT])),
    "book/other/rulebook.yaml": ROOT_FILE,
    "book/amendment.yaml.example": AMENDMENT,
    "book/b.yaml.bak": AMENDMENT,
    "book/backup/a.yaml": FILES["book/a.yaml"],
    "book/bills/march.yaml": "on: 2025-03\ninputs: { use: 10 }",
  });
  symlinkSync(folder.path, join(folder.path, "book/bills/up"), "junction");
  expect(folder.json("check book").data).toMatchObject({ files: 2, errors: [], warnings: [] });
  expect(totalOf(folder)).toBe(BEFORE);
});

test("an extended rulebook's subfolder counts, and only its own rulebook.yaml can ignore it", () => {
  const folder = scratch({
    ...FILES,
    "book/2025/b.yaml": AMENDMENT,
    "town/rulebook.yaml": "format: 1\nname: town\nextends: ../book\nignore: [2025]",
  });
  expect(ask(folder, "--on 2025-03", "./town").data.errors).toMatchObject([
    { file: "../book/2025/b.yaml" },
  ]);
  folder.write("book/rulebook.yaml", `${ROOT_FILE}ignore: [2025]\n`);
  expect(totalOf(folder, "--on 2025-03", "./town")).toBe(BEFORE);
});

test("a huge subfolder is searched only in part, and hides no other", () => {
  const folder = scratch({ ...FILES, "book/law/a/b/c/b.yaml": AMENDMENT });
  for (let count = 0; count < 5100; count++)
    mkdirSync(join(folder.path, "book/data", String(count)), { recursive: true });
  expect(folder.json("check book").data.errors).toMatchObject([{ file: "law/a/b/c/b.yaml" }]);
  folder.write("book/rulebook.yaml", `${ROOT_FILE}ignore: [law]\n`);
  expect(folder.json("check book").data.warnings).toMatchObject([
    { code: "not-checked", file: "data" },
  ]);
});

test("a record holds no file that is not loaded, and verifies with no folder", () => {
  const folder = scratch({ ...FILES, "book/2025/b.yaml": AMENDMENT });
  expect(totalOf(folder, "--on 2024-06 --seal record.json")).toBe(BEFORE);
  expect(readFileSync(join(folder.path, "record.json"), "utf8")).not.toContain("b.yaml");
  rmSync(join(folder.path, "book"), { recursive: true });
  expect(folder.vigencia("verify record.json").status).toBe(0);
});

test("a server sees a resolution come into a subfolder, and go", async () => {
  const folder = scratch(FILES);
  const { url, stop } = await startServer(["book"], { cwd: folder.path });
  const run = async () => {
    const body = JSON.stringify({ on: "2025-03", inputs: { use: 10 } });
    const headers = { "content-type": "application/json" };
    return (await fetch(`${url}/api/run`, { method: "POST", headers, body })).json();
  };
  try {
    expect((await run()).results.total.value).toBe(BEFORE);
    folder.write("book/2025/b.yaml", AMENDMENT);
    expect((await run()).errors).toMatchObject([{ code: "file", file: "2025/b.yaml" }]);
    rmSync(join(folder.path, "book/2025"), { recursive: true });
    expect((await run()).results.total.value).toBe(BEFORE);
  } finally {
    await stop();
  }
});

test("an extension's rulebook.yaml cannot quietly lose to a bundled resolution", () => {
  const folder = scratch({
    "gas/rulebook.yaml": `format: 1\nname: gas\nextends: co-gas\nrules:\n  residential_contribution: { cite: Art. 1, unit: "%", formula: 25% }`,
  });
  const { data } = folder.json(
    "run --rules ./gas --on 2027-01 --set stratum=5 --get contribution_rate",
  );
  expect(data.errors).toMatchObject([
    { code: "conflict", help: expect.stringContaining("amends: [CREG-057-1996]") },
  ]);
});

test("a calculator is not published with a doubt that an answer could reach", () => {
  const example = "examples: [{ on: 2025-03, expect: { fixed_chage: 9 } }]";
  const folder = scratch({
    ...FILES,
    "book/a.yaml": FILES["book/a.yaml"].replace(
      "fixed_charge +",
      "(if use > 50 m3 then fixed_charge else 0) +",
    ),
    "book/2025/b.yaml": AMENDMENT,
    "bill.yaml": "rulebook: ./book\non: 2025-03\ninputs: { use: 10 }",
  });
  const publish = () => folder.json("publish bill.yaml --out site --ask use");
  expect(publish().data.errors).toMatchObject([{ file: "2025/b.yaml" }]);
  // The example that reads this name is left out of the site.
  rmSync(join(folder.path, "book/2025"), { recursive: true });
  folder.write("book/b.yaml", MISSPELT + example);
  expect(publish().status).toBe(0);
});

test.each(["co-gas", "co-power"])("%s has no doubt", (name) => {
  expect(scratch().vigencia(`check ${name}`).status).toBe(0);
});
