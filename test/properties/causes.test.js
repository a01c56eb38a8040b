// The causes of a row, which reuse the steps of earlier rows, are those of the row compared alone.
import { compile, toTree } from "@vigencia/dsl";
import { bindCase, compareCases, overlay, PairedBatch } from "@vigencia/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";

const LAW = {
  "rulebook.yaml": `format: 1
name: sample
get: [total]
options: { reform: { label: Reform } }
inputs:
  x: { type: number }
  y: { default: 3 }
  k: { type: integer, one_of: [1, 2, 3] }
  extra: { optional: true }
  rate: { per: month }
  index: { per: month }
rules:
  carried: { per: month, formula: "if date < 2024-03-01 then x else carried[m-1] * index + rate[m-1]" }
  total: { formula: "fee + price * x + carried + (if given(extra) then extra else month(date))" }
`,
  "a.yaml": `id: A
published: 2023-01-01
valid: { from: 2023-01-01 }
rules:
  fee: { formula: y * index }
  price: { formula: if x > 5 then rate else fee / 4 }
`,
  "b.yaml": `id: B
published: 2023-02-01
valid: { from: 2023-01-01 }
option: reform
amends: [A]
rules:
  floor_fee: { formula: 2 * y }
  fee: { applies: k != 2, formula: "max(floor_fee, x)" }
  price: { applies: x < 8, formula: rate + k }
`,
};
const graph = compile(Object.entries(LAW).map(([name, text]) => ({ name, text })));
const CASE = toTree({
  assume: ["empty", "carried", "no-change"],
  inputs: { index: { "..2024-04": "1.5", "2024-05..": "2" } },
  lookups: [{ by: ["k"], rows: [1, 2, 3].map((k) => ({ k, rate: k * k })) }],
});

const NAMES = ["on", "x", "y", "k", "extra"];
const row = fc.tuple(
  fc.constantFrom("2024-04", "2024-04", "2024-05"),
  fc.nat(10).map(String),
  fc.constantFrom("", "1", "6"),
  fc.constantFrom("1", "2", "3"),
  fc.constantFrom("", "", "", "4"),
);

test.each([
  { options: { reform: true } },
  { options: { reform: true }, inputs: { x: "7", index: "3" } },
  { options: { reform: true }, on: "2024-06" },
  { inputs: { k: "2" }, on: "2024-03" },
])("with the changes %j", (changes) => {
  const isKept = (name) => !(name in changes || name in (changes.inputs ?? {}));
  const runOf = (tree, names) => ({
    bound: bindCase(graph, tree),
    columns: names.map((name) => ({ role: name === "on" ? "on" : "input", name })),
  });
  const runs = [runOf(CASE, NAMES), runOf(overlay(CASE, toTree(changes)), NAMES.filter(isKept))];
  const told = (causes) => causes.map(({ names, values }) => `${names} ${values}`);
  const alone = ([on, ...cells]) => {
    const inputs = Object.fromEntries(cells.map((cell, at) => [NAMES[at + 1], cell || undefined]));
    const tree = overlay(CASE, toTree({ on, inputs }));
    const { causes } = compareCases(
      { graph, tree },
      { graph, tree: overlay(tree, toTree(changes)) },
    );
    return causes.map((cause) => ({ ...cause, names: cause.changes.map(({ name }) => name) }));
  };
  fc.assert(
    fc.property(fc.array(row, { minLength: 30, maxLength: 40 }), (rows) => {
      const batch = new PairedBatch(runs, { causes: true, language: "en" });
      for (const cells of rows) {
        expect(
          batch.compute([...cells, ...cells.filter((_, at) => isKept(NAMES[at]))]),
        ).toBeUndefined();
        const found = batch.causes.map((cause) => ({
          ...cause,
          names: cause.general.changes.map(({ name }) => name),
        }));
        expect(told(found), cells.join()).toEqual(told(alone(cells)));
      }
    }),
    { numRuns: 10 },
  );
});
