import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import {
  child,
  Decimal,
  entriesOf,
  isNumber,
  itemsOf,
  scalarsOf,
  VigenciaError,
  withChild,
} from "@vigencia/dsl";
import { caseFilesIn, openRulebook, readCaseFile, withFilesRead } from "@vigencia/files";
import { liveWorkbook } from "@vigencia/report";
import { bindCase, overlay, runCase, traceOf } from "@vigencia/runtime";
import { beforeAll, describe, expect, test } from "vitest";
import { hasOffice, readSheets, recalculate, uncomputed } from "../support/office.js";
import { rulebook } from "../support/rulebooks.js";

const workbookOf = (bound, language = "en") => liveWorkbook(traceOf(runCase(bound)), { language });
const figuresOf = ([results]) => results.slice(3).filter((row) => row.D?.formula);
const near = (found, wanted) =>
  typeof wanted === "number"
    ? Math.abs(found - wanted) <= (wanted === 0 ? 1e-6 : 1e-9 * Math.abs(wanted))
    : found === wanted;

function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof VigenciaError)) throw error;
  }
}

async function coGasCases() {
  const { graph } = openRulebook(resolve("rules/co-gas"));
  const cases = [];
  for (const file of caseFilesIn(resolve("rules/co-gas/cases"))) {
    const tree = readCaseFile(file);
    const shared = ["expect", "expect_error", "get", "examples"].reduce(
      (rest, key) => withChild(rest, key, undefined),
      tree,
    );
    const examples = [
      tree,
      ...itemsOf(child(tree, "examples")).map((each) => overlay(shared, each)),
    ];
    for (const [index, example] of examples.entries()) {
      if (child(example, "expect_error")) continue;
      const items = [
        ...scalarsOf(child(example, "get")),
        ...entriesOf(child(example, "expect")).map(({ key }) => key),
      ];
      const read = await withFilesRead(withChild(example, "get", { kind: "list", items }), graph);
      const bound = unlessRefused(() => bindCase(graph, read));
      if (bound && unlessRefused(() => runCase(bound)))
        cases.push({ title: `${file} #${index}`, bound });
    }
  }
  return cases;
}

/** The case with one input 7% greater on every day, and the cells to type that into. */
function changeOf(bound, [, inputs], turn) {
  const numeric = [...bound.facts.inputs].filter(
    ([name, series]) =>
      series.every(({ value }) => isNumber(value)) &&
      inputs.some((row) => row.A.value === name && row.D.value),
  );
  for (const [name, series] of [...numeric.slice(turn % numeric.length), ...numeric]) {
    if (bound.facts.lookups.has(name)) continue;
    const cells = inputs.flatMap((row, index) =>
      row.A.value === name ? [{ row, at: `D${index + 1}` }] : [],
    );
    const fields = bound.facts.graph.names.get(name)?.definitions.map(({ body }) => body.field);
    if (
      !fields ||
      fields.some((field) => field?.integer || field?.max || field?.oneOf || field?.default)
    )
      continue;
    const raised = series.map((given) => ({ ...given, value: given.value.times(1.07) }));
    const facts = { ...bound.facts, inputs: new Map(bound.facts.inputs).set(name, raised) };
    const wanted = unlessRefused(() => workbookOf({ ...bound, facts }));
    const typed = cells.map(({ row, at }) => [at, new Decimal(row.D.value).times(1.07).toNumber()]);
    if (wanted) return { name, typed: Object.fromEntries(typed), wanted: readSheets(wanted) };
  }
}

function sample(body, inputs, get) {
  const folder = mkdtempSync(join(tmpdir(), "vigencia-sheet-"));
  try {
    writeFileSync(join(folder, "rulebook.yaml"), rulebook(body)["rulebook.yaml"]);
    writeFileSync(
      join(folder, "case.txt"),
      JSON.stringify({ on: "2024-03", inputs, get, assume: ["spelling"] }),
    );
    return bindCase(openRulebook(folder).graph, readCaseFile(join(folder, "case.txt")));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const BODY = `inputs:
  x: { type: number, min: 0, label: "=1+1" }
  word: { type: text }
rules:
  twice: { params: { n: { type: number } }, formula: 2 * n }
  other: { formula: x * 100 }
  picked: { applies: x < 4, formula: x + 1 }
`;

/** A formula, and what it gives with x at 2 and at 5. */
const FORMULAS = [
  ["-(x ^ 2)", -4, -25],
  ["2 ^ (x ^ 2)", 16, 2 ** 25],
  ["10 - (x - 1)", 9, 6],
  ["round((220 - 210) * 1.02 * 5 * x / 10)", 10, 26],
  ['if word = "=a1" then 1 else 0', 0, 0],
  ["if x > 3 then other else 0", 0, 500],
  ["twice(x) + twice(2)", 8, 14],
  ["sum(n for n in [1, 3, 6] where n > x)", 9, 6],
  ["nth(sort([4, x, 3]), 1)", 2, 3],
  ["nth(n for n in [1, 3, 6] where n > x, 1)", 3, 6],
  ["max(n for n in [1, 3] where n > x)", 3, "#N/A"],
  ["count(distinct([x, 2]))", 1, "#N/A"],
  ["month(date[m - x])", 1, "#N/A"],
  ["picked", 3, "#N/A"],
  ["word", "=A1", "=A1"],
];

test("a chain of 5,000 rules is written, and the same each time", () => {
  const rules = Array.from({ length: 5000 }, (_, n) => `  r${n + 1}: { formula: r${n} + 1 }\n`);
  const bound = sample(`inputs:\n  r0: { type: number }\nrules:\n${rules.join("")}`, { r0: 1 }, [
    "r5000",
  ]);
  const bytes = workbookOf(bound);
  expect(readSheets(bytes)[2]).toHaveLength(5001);
  expect(Buffer.compare(bytes, workbookOf(bound))).toBe(0);
});

describe.skipIf(!hasOffice)("recalculated by LibreOffice (needs soffice on the PATH)", () => {
  let runs, changes, formulas;

  beforeAll(async () => {
    runs = (await coGasCases()).map(({ title, bound }, index) => {
      const bytes = workbookOf(bound, index % 2 ? "es" : "en");
      const stored = readSheets(bytes);
      return { title, bytes, stored, change: index % 3 === 0 && changeOf(bound, stored, index) };
    });
    changes = runs.filter(({ change }) => change);
    const small = workbookOf(
      sample(
        BODY,
        { x: 2, word: "=A1" },
        FORMULAS.map(([text]) => text),
      ),
    );
    const computed = recalculate([
      ...runs.map(({ bytes }) => uncomputed(bytes)),
      ...changes.map(({ bytes, change }) => uncomputed(bytes, change.typed)),
      ...[{}, { D3: 5 }, { D3: -1 }, { D3: "two" }].map((typed) => uncomputed(small, typed)),
    ]);
    for (const run of runs) run.computed = computed.shift();
    for (const run of changes) run.changed = computed.shift();
    formulas = computed;
  }, 1_200_000);

  test("every result and step of every co-gas case is the engine's", () => {
    const misses = runs.flatMap(({ title, stored, computed }) =>
      [0, 2].flatMap((sheet) =>
        stored[sheet].flatMap((row, index) => {
          const { D: found, [sheet ? "J" : "G"]: agrees } = computed[sheet][index] ?? {};
          const right =
            !row.D?.formula || (near(found.value, row.D.value) && agrees.value !== "NO");
          return right ? [] : [`${title} ${row.A.value}: ${found.value}, not ${row.D.value}`];
        }),
      ),
    );
    expect(runs.length).toBeGreaterThan(20);
    expect(misses.slice(0, 20)).toEqual([]);
  });

  test("a changed input gives the engine's new figure, or now and then #N/A, and never another", () => {
    const figures = changes.flatMap(({ title, stored, changed, change }) =>
      figuresOf(changed).map((row, index) => ({
        title: `${title} ${change.name} ${row.A.value}`,
        found: row.D.value,
        before: figuresOf(stored)[index].D.value,
        wanted: figuresOf(change.wanted)[index].D.value,
      })),
    );
    const answered = figures.filter(({ found }) => found !== "#N/A");
    expect(answered.filter(({ found, wanted }) => !near(found, wanted))).toEqual([]);
    expect(answered.length).toBeGreaterThan(0.9 * figures.length);
    expect(answered.filter(({ found, before }) => !near(found, before)).length).toBeGreaterThan(20);
  });

  test.each(FORMULAS)("%s gives %s, and then %s", (text, ...wanted) => {
    const found = formulas
      .slice(0, 2)
      .map((sheets) => figuresOf(sheets).find((row) => row.A.value === text).D.value);
    expect(found).toEqual(wanted);
  });

  test("an input that the rulebook would refuse gives no figure", () => {
    expect(formulas.slice(2).map((sheets) => figuresOf(sheets)[0].D.value)).toEqual([
      "#N/A",
      "#N/A",
    ]);
  });

  test("text stays text", () => {
    const [, inputs] = formulas[0];
    expect([inputs[1].D, inputs[2].C]).toMatchObject([
      { value: "=A1", formula: undefined },
      { value: "=1+1", formula: undefined },
    ]);
  });
});
