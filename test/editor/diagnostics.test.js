import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { edited } from "../support/editor.js";
import { OWN } from "../support/extension.js";
import { CASE, editing, RULEBOOK, RULES } from "./support.js";

const FORMULA = "formula: round(fixed_charge + usage_charge, 2)";

test("unsaved text gets the command's code and place, and loses them when it is mended", async () => {
  const { folder, editor } = await editing();
  await editor.open(RULES);
  const [found] = await editor.diagnostics(RULES, 1, () =>
    editor.type(RULES, "+ usage_charge", "+ usage_chrage"),
  );
  expect(found).toMatchObject({ code: "unknown-name", severity: 1, text: "usage_chrage" });
  expect(folder.vigencia("check water").status).toBe(0);
  folder.write(RULES, editor.textOf(RULES));
  const [{ code, line, column }] = folder.json("check water").data.errors;
  expect([code, line - 1, column - 1]).toEqual([found.code, ...Object.values(found.range.start)]);
  await editor.diagnostics(RULES, 0, () => editor.type(RULES, "chrage", "charge"));
});

test.each([
  ["a folded block", "formula: >-\n      fixed_charge\n      + usage_charge\n      + oops"],
  ["plain lines", "formula: fixed_charge\n      + oops"],
  ["escapes", String.raw`formula: "if \"\u00f1\" = \"n\" then fixed_charge else oops"`],
  ["accents and emoji", 'formula: if "añó 🔥🇨🇴" = "e\u0301" then fixed_charge else oops'],
])("the range is exact after %s", async (_, formula) => {
  const { editor } = await editing();
  const text = editor.textOf(RULES).replace(FORMULA, formula);
  const [found] = await editor.diagnostics(RULES, 1, () => editor.open(RULES, text));
  expect(found.text).toBe("oops");
});

test("the range is exact in a file with CRLF", async () => {
  const { editor } = await editing();
  const text = editor.textOf(RULES).replace("+ usage_charge", "+ oops").replaceAll("\n", "\r\n");
  const [found] = await editor.diagnostics(RULES, 1, () => editor.open(RULES, text));
  expect(found.text).toBe("oops");
});

test("a change in one file marks another that is not open, until it is closed unsaved", async () => {
  const { editor } = await editing();
  await editor.open(RULEBOOK);
  const found = await editor.diagnostics(RULES, 1, () =>
    editor.type(RULEBOOK, "  consumption:", "  use:"),
  );
  expect(found.map(({ text }) => text)).toEqual(["consumption"]);
  await editor.diagnostics(RULES, 0, () => editor.close(RULEBOOK));
});

test("a case is held to its rulebook, and the name that the error suggests is a quick fix", async () => {
  const { editor } = await editing();
  const sound = editor.textOf(CASE);
  const text = sound.replace("consumption:", "consumtion:");
  const [{ range, code }] = await editor.diagnostics(CASE, 1, () => editor.open(CASE, text));
  const [fix] = await editor.ask("codeAction", CASE, { range, context: { diagnostics: [] } });
  expect([code, fix.kind, fix.title]).toEqual([
    "unknown-name",
    "quickfix",
    "Change to consumption",
  ]);
  expect(edited(text, Object.values(fix.edit.changes)[0])).toBe(sound);
});

test.each([
  ["+ usage_charge", "+ usage_chrage"],
  ["round(", "ruond("],
  ["    cite: Art. 3", "    ctie: Art. 3"],
])("the quick fix gives back `%s`", async (right, wrong) => {
  const { editor } = await editing();
  const sound = editor.textOf(RULES);
  const text = sound.replace(right, wrong);
  const [{ range }] = await editor.diagnostics(RULES, 1, () => editor.open(RULES, text));
  const [fix] = await editor.ask("codeAction", RULES, { range, context: { diagnostics: [] } });
  expect(edited(text, Object.values(fix.edit.changes)[0])).toBe(sound);
});

test("it speaks the editor's language", async () => {
  const { editor } = await editing({}, { locale: "es-CO" });
  const text = editor.textOf(RULES).replace("+ usage_charge", "+ usage_chrage");
  const [{ message }] = await editor.diagnostics(RULES, 1, () => editor.open(RULES, text));
  expect(message).toMatch(/¿Quiso decir/);
});

test("it follows `extends`, into the base's unsaved text too", async () => {
  const { editor } = await editing(OWN);
  const own = "own/own-1.yaml";
  await editor.diagnostics(own, 0, () => editor.open(own));
  await editor.open(RULES);
  const [found] = await editor.diagnostics(own, 1, () =>
    editor.type(RULES, "id: RES-001-2024", "id: RES-002-2024"),
  );
  expect(found.text).toBe("RES-001-2024");
});

test("it sees a file change on disk, go, and come back", async () => {
  const { folder, editor } = await editing();
  const sound = editor.textOf(RULES);
  await editor.diagnostics(RULEBOOK, 0, () => editor.open(RULEBOOK));
  await editor.diagnostics(RULES, 1, () =>
    folder.write(RULES, sound.replace("+ usage_charge", "+ oops")),
  );
  const [found] = await editor.diagnostics(RULEBOOK, 1, () => rmSync(join(folder.path, RULES)));
  expect(found.text).toBe("total");
  await editor.diagnostics(RULEBOOK, 0, () => folder.write(RULES, sound));
});

test("it answers at every stage of a file that is being typed, and when its folder is gone", async () => {
  const { folder, editor } = await editing();
  const sound = editor.textOf(RULES);
  await editor.open(RULES, "");
  for (let length = 7; length < sound.length; length += 7) {
    const typed = sound.slice(0, length);
    await editor.type(RULES, editor.textOf(RULES), typed);
    for (const question of ["completion", "hover", "definition", "prepareRename"])
      await editor.askAt(question, RULES, `${typed}‸`);
    expect(await editor.ask("documentSymbol", RULES)).toBeInstanceOf(Array);
  }
  rmSync(join(folder.path, "water"), { recursive: true });
  expect(await editor.ask("documentSymbol", RULES)).toBeNull();
});

test("a YAML file of something else is left alone", async () => {
  const { editor } = await editing({ "deploy.yaml": "rules: { a: oops }\n" });
  await editor.open("deploy.yaml");
  expect(await editor.ask("documentSymbol", "deploy.yaml")).toBeNull();
});
