import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { diffLines } from "diff";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { toTree } from "@vigencia/dsl";
import { editYaml } from "../../packages/studio/src/yaml/edit.ts";
import { ROOT } from "../support/environment.js";

const set = (data) => ({ kind: "set", value: toTree(data) });
const REMOVE = { kind: "remove" };

const FILE = `# Heading
id: R-1 # its number
valid: { from: 2020-01-01 }

rules:
  # The first rule
  a:
    cite: &same { en: Art. 1, es: Art. 1 }
    values:
      2020: 007 # kept
      2021..: 2

  # The second rule
  b:
    cite: *same
    cases:
      # Rare
      - when: x > 1
        then: 1
      - otherwise: 0 # usual
# The end
`;

test.each([
  ["a value", ["id"], set("R-2"), "id: R-1 #", "id: R-2 #"],
  [
    "an inline map",
    ["valid", "to"],
    set("2021-01-01"),
    "2020-01-01 }",
    "2020-01-01, to: 2021-01-01 }",
  ],
  ["a new key, in its place", ["amends"], set(["R-0"]), "01 }\n", "01 }\namends: [R-0]\n"],
  ["a new rule", ["rules", "c"], set({ unit: "%" }), "usual\n", 'usual\n\n  c:\n    unit: "%"\n'],
  [
    "a period",
    ["rules", "a", "values", "2020"],
    { kind: "rename", key: "..2020" },
    " 2020: 007",
    " ..2020: 007",
  ],
  ["an emptied value", ["rules", "a", "values", "2021.."], set(""), "..: 2", '..: ""'],
  ["a removed key", ["rules", "a", "values", "2021.."], REMOVE, "      2021..: 2\n", ""],
  ["a case", ["rules", "b", "cases", 0, "when"], set("x: y # z"), "x > 1", '"x: y # z"'],
  [
    "an alias",
    ["rules", "b", "cite", "en"],
    set("Art. 2"),
    "*same",
    '{ en: Art. 2, es: "Art. 1" }',
  ],
])("changes only %s", (_, path, change, before, after) => {
  expect(editYaml(FILE, path, change)).toBe(FILE.replace(before, after));
  const windows = (text) => text.replaceAll("\n", "\r\n");
  expect(editYaml(windows(FILE), path, change)).toBe(windows(FILE.replace(before, after)));
});

test("a change to what an alias repeats leaves the alias as it was", () => {
  const { rules } = parse(editYaml(FILE, ["rules", "a", "cite", "en"], set("Art. 2")));
  expect([rules.a.cite.en, rules.b.cite.en]).toEqual(["Art. 2", "Art. 1"]);
});

test.each([
  [["rules", "b", "cases", 1], { kind: "raise" }],
  [["rules", "b", "cases", 2], set({ when: "", then: "" })],
])("a list keeps its comments when its rows change: %j", (path, change) => {
  const comments = (text) => text.match(/#.*/g).sort();
  expect(comments(editYaml(FILE, path, change))).toEqual(comments(FILE));
});

const folder = join(ROOT, "rules/co-gas");
const texts = readdirSync(folder)
  .filter((name) => name.endsWith(".yaml"))
  .map((name) => readFileSync(join(folder, name), "utf8"))
  .filter(({ length }) => length < 8000);
const read = (text) => JSON.parse(JSON.stringify(parse(text, { schema: "failsafe" })));
const leavesOf = (data, path = []) =>
  typeof data === "string"
    ? [path]
    : Object.entries(data).flatMap(([key, part]) =>
        leavesOf(part, [...path, Array.isArray(data) ? Number(key) : key]),
      );

test("any text put in any field of a real file is read back, and touches one stretch of it", () => {
  const typed = fc.oneof(
    fc.string(),
    fc.constantFrom("007", "no", "~", "- a", "*x", "a: b", "[1, 2]", "%", "x ".repeat(70) + "y"),
  );
  fc.assert(
    fc.property(fc.constantFrom(...texts), fc.nat(), typed, (text, pick, value) => {
      const expected = read(text);
      const path = leavesOf(expected)[pick % leavesOf(expected).length];
      path.slice(0, -1).reduce((part, key) => part[key], expected)[path.at(-1)] = value;
      const edited = editYaml(text, path, set(value));
      expect(read(edited)).toEqual(expected);
      expect(edited.match(/^ *# .*/gm)).toEqual(expect.arrayContaining(text.match(/^ *# .*/gm)));
      if (!text.includes("&"))
        expect(diffLines(text, edited).filter(({ removed }) => removed).length).toBeLessThan(2);
    }),
    { seed: 6, numRuns: 400 },
  );
});
