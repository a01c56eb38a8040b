import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { edited } from "../support/editor.js";
import { ROOT } from "../support/environment.js";
import { OWN } from "../support/extension.js";
import { CASE, editing, RULEBOOK, RULES } from "./support.js";

/** Renames, and saves every file that changes. */
async function rename({ folder, editor }, file, around, newName) {
  await editor.open(file);
  const { changes } = await editor.askAt("rename", file, around, { newName });
  const files = Object.entries(changes).map(([uri, edits]) => {
    const name = editor.fileOf(uri);
    folder.write(name, edited(editor.textOf(name), edits));
    return name;
  });
  await editor.close(file);
  return files.sort();
}

test("a name changes in rule files, cases and the headings of their data", async () => {
  const setting = await editing({
    "water/cases/file.yaml":
      "rulebook: ..\non: 2025-03\nlookups: [{ by: [], file: use.csv }]\nexpect: { total: 25.90 }\n",
    "water/cases/use.csv": "on,consumption\n2025-03,22\n",
  });
  expect(await rename(setting, RULES, "of: cons‸umption", "consumo_año")).toEqual([
    CASE,
    "water/cases/use.csv",
    RULES,
    RULEBOOK,
  ]);
  expect(setting.folder.json("test water").data).toMatchObject({ passed: 3, failed: 0 });
});

const LOOKUP = "lookups: [{ by: [], file: use.txt }]";
const SERIES = "inputs: { consumption: { file: use.txt } }";
const ON_DISK = {
  plain: (text) => Buffer.from(text),
  marked: (text) => Buffer.from(`\ufeff${text}`),
  windows: (text) => Buffer.from(text, "latin1"),
  wide: (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
};

// What is between « and » is the place to be renamed.
test.each([
  ["has a unit", LOOKUP, "on,«Consumption» (m3)\n2025-03,22\n"],
  ["is quoted and padded", LOOKUP, '"on";" «CONSUMPTION» [m3] "\r\n2025-03;22\r\n', "marked"],
  [
    "is under a title",
    LOOKUP,
    "Consumption, año 2025\n\nFecha|«Consumptión»\n2025-03|22\n",
    "windows",
  ],
  ["is under sep=", LOOKUP, "sep=\t\non\t«consumption»\n2025-03\t22\n", "wide"],
  ["is one of two series", SERIES, "on,consumption fee,«consumption»\n2025-03,1,22\n"],
  [
    "is beside its series",
    SERIES,
    "Serie,2025-01,2025-02,2025-03\nfee,1,2,3\n«Consumption» (m3),20,21,22\n",
  ],
  [
    "the case points at",
    "lookups: [{ by: [], file: use.txt, map: { consumption: Consumption } }]",
    "on,Consumption (m3)\n2025-03,22\n",
  ],
])("a heading that %s is read as a run reads it", async (_, use, marked, encoding = "plain") => {
  const file = "water/cases/use.txt";
  const text = marked.replace(/[«»]/g, "");
  const setting = await editing({
    "water/cases/file.yaml": `rulebook: ..\non: 2025-03\n${use}\nexpect: { total: 25.90 }\n`,
    [file]: ON_DISK[encoding](text),
  });
  const { folder, editor } = setting;
  expect(folder.json("test water").data).toMatchObject({ passed: 3, failed: 0 });
  await editor.open(RULES);
  const { changes } = await editor.askAt("rename", RULES, "of: cons‸umption", { newName: "used" });
  const [, edits = []] = Object.entries(changes).find(([uri]) => uri.endsWith("use.txt")) ?? [];
  expect(edited(text, edits)).toBe(marked.replace(/«[^«»]*»/, "used"));
});

test("a case that points at a heading follows it, when another goes by its name", async () => {
  const caseWith = (use) => `rulebook: ..\non: 2025-03\n${use}\nexpect: { total: 25.90 }\n`;
  const setting = await editing({
    "water/cases/named.yaml": caseWith(LOOKUP),
    "water/cases/pointed.yaml": caseWith(
      'inputs: { consumption: { file: use.txt, column: "Consumption (m3)" } }',
    ),
    "water/cases/use.txt": "on,Consumption (m3)\n2025-03,22\n",
  });
  await rename(setting, RULES, "of: cons‸umption", "used");
  expect(setting.folder.json("test water").data).toMatchObject({ passed: 4, failed: 0 });
});

const CALLED = {
  "water/res-002.yaml": `id: B
published: 2024-01-01
valid: { from: 2024-01-01 }
rules:
  scaled:
    params: { times: { type: number } }
    formula: times * total
`,
};

test.each([
  ["a name that is taken", {}, "fixed_charge", /already means/],
  ["a parameter that would hide it", CALLED, "times", /already means/],
  ["a word of the language", {}, "if", /cannot be a name|already means/],
  ["what is no name", {}, "2 much", /cannot be a name/],
  ["while the rules have errors", { "water/b.yaml": "id: [" }, "sum_due", /has errors/],
  ["past a broken case", { "water/cases/b.yaml": "get: [total" }, "sum_due", /not valid YAML/],
])("it will not rename to or with: %s", async (_, files, newName, reason) => {
  const setting = await editing(files);
  await expect(rename(setting, RULES, "  tot‸al:", newName)).rejects.toThrow(reason);
});

test("an extension cannot rename what its base defines", async () => {
  const setting = await editing(OWN);
  await expect(rename(setting, "own/own-1.yaml", "fixed‸_charge", "base")).rejects.toThrow(
    /extends/,
  );
});

test("co-gas passes all its examples after much-used names and an option are renamed", async () => {
  const setting = await editing();
  const { folder } = setting;
  cpSync(join(ROOT, "rules/co-gas"), join(folder.path, "gas"), { recursive: true });
  const { passed } = folder.json("test gas").data;
  await rename(setting, "gas/rulebook.yaml", "\n  stra‸tum:", "estrato");
  await rename(setting, "gas/rulebook.yaml", "\n  cons‸umption:", "consumo");
  await rename(setting, "gas/rulebook.yaml", "\n  proposal‸_2021:", "propuesta");
  await rename(setting, "gas/creg-039-1995.yaml", "\n  G‸:", "costo_gas");
  expect(folder.json("test gas").data).toMatchObject({ passed, failed: 0 });
  expect(passed).toBeGreaterThan(200);
});
