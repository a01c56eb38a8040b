import { expect, test } from "vitest";
import { edited } from "../support/editor.js";
import { OWN } from "../support/extension.js";
import { CASE, editing, RULEBOOK, RULES } from "./support.js";

const AMENDMENT = { "water/res-002.yaml": OWN["own/own-1.yaml"] };

const places = (editor, locations) =>
  locations.map(({ uri, range }) => {
    const file = editor.fileOf(uri);
    return `${file} ${editor.marked(file, range)}`;
  });

test.each([
  ["a name", RULES, "+ usage_charge", "+ usa‸", "+ usage_charge"],
  ["a function", RULES, "formula: round", "formula: rou‸", "formula: round"],
  ["a key", RULES, "    cite: Art. 3\n", "    ci‸\n", "Total a pagar }\n    cite"],
  ["a listed word", RULES, "apply: marginal", "apply: mar‸", "apply: marginal"],
  ["a case's input", CASE, "  consumption: 22 m3", "  cons‸", "  consumption"],
])("it completes %s", async (_, file, before, typed, expected) => {
  const { editor } = await editing();
  await editor.open(file);
  await editor.type(file, before, typed.replace("‸", ""));
  const { items } = await editor.askAt("completion", file, typed);
  const word = expected.split(" ").at(-1);
  const { textEdit } = items.find(({ label }) => label.startsWith(word));
  expect(edited(editor.textOf(file), [textEdit])).toContain(expected);
});

test("hover has the label, the unit, and each definition with its article and dates", async () => {
  const { editor } = await editing(AMENDMENT);
  await editor.open(RULES);
  const { value } = (await editor.askAt("hover", RULES, "round(fixed_‸charge")).contents;
  for (const part of ["Fixed charge", "USD", "RES-001-2024, Art. 1", "OWN-1", "2025-03-01"])
    expect(value).toContain(part);
});

test("a name leads to each of its definitions, in the rulebook that is extended too", async () => {
  const { editor } = await editing(OWN);
  const own = "own/own-1.yaml";
  await editor.open(own);
  expect(places(editor, await editor.askAt("definition", own, "fixed‸_charge")).sort()).toEqual([
    `${own} fixed_charge`,
    `${RULES} fixed_charge`,
  ]);
  const [resolution] = await editor.askAt("definition", own, "[RES-‸001");
  expect(editor.fileOf(resolution.uri)).toBe(RULES);
});

test("references are in formulas, examples and cases, and not in a label or a comment", async () => {
  const { editor } = await editing();
  await editor.open(CASE);
  const found = await editor.askAt("references", CASE, "tot‸al: 25.90", {
    context: { includeDeclaration: false },
  });
  expect(places(editor, found).sort()).toEqual([
    `${CASE} total`,
    `${RULES} total`,
    `${RULEBOOK} total`,
  ]);
});

test("the outline lists a file's rules and examples", async () => {
  const { editor } = await editing();
  await editor.open(RULES);
  const symbols = await editor.ask("documentSymbol", RULES);
  expect(symbols.map(({ name, detail }) => [name, detail])).toEqual([
    ["fixed_charge", "Fixed charge"],
    ["usage_charge", "Charge for use"],
    ["total", "Total to pay"],
    ["A small bill in 2024", undefined],
  ]);
});
