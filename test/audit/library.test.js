import { compileRulebook, Decimal, loadCase, seal, verify, VigenciaError } from "vigencia";
import { describe, expect, test } from "vitest";
import { csvRows, gasCase } from "../support/documents.js";
import { readSheets } from "../support/office.js";
import { WATER } from "../support/rulebooks.js";

const FILES = Object.fromEntries(
  Object.entries(WATER).flatMap(([path, text]) =>
    path.startsWith("water/") ? [[path.slice(6), text]] : [],
  ),
);
const water = compileRulebook(FILES);
const dearer = compileRulebook({
  ...FILES,
  "a.yaml": FILES["a.yaml"].replace("2 USD/m3", "2.5 USD/m3"),
});
/** 1000.5 + 2 × 10 */
const BILL = { on: "2024-03", inputs: { consumption: 10 } };

async function failureOf(work) {
  const error = await (async () => work())().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(VigenciaError);
  return error.diagnostics[0];
}

test("explain gives text, or a workbook's bytes", async () => {
  expect(await water.explain(BILL, { format: "html" })).toMatch(/^<!doctype.*1,020\.5 USD.*<math/s);
  expect(await water.explain(BILL, { format: "md", lang: "es" })).toMatch(
    /Total a pagar.*1\.020,5 USD/,
  );
  const [results] = readSheets(await water.explain(BILL, { format: "xlsx" }));
  expect(results.find((row) => row.A?.value === "total").D).toMatchObject({
    value: 1020.5,
    formula: expect.any(String),
  });
});

describe("a result by its type", () => {
  const get = ["total", '"home"', "consumption > 5 m3", "add_days(date, 1)"];
  const run = water.evaluate({ ...BILL, get });

  test("each type has a method", () => {
    expect(run.number("total")).toEqual(new Decimal("1020.5"));
    expect(run.number("total")).toBeInstanceOf(Decimal);
    expect([run.text(get[1]), run.boolean(get[2]), run.date(get[3])]).toEqual([
      "home",
      true,
      "2024-04-01",
    ]);
  });

  test.each(["number", "text", "boolean", "date"].map((method, index) => [method, get[index]]))(
    "%s refuses every other type",
    async (method, own) => {
      for (const name of get.filter((each) => each !== own))
        expect((await failureOf(() => run[method](name))).code).toBe("type-mismatch");
    },
  );

  test("a result that was not asked for is refused, in the run's language", async () => {
    const spanish = water.evaluate(BILL, { lang: "es" });
    expect(await failureOf(() => spanish.number("totl"))).toMatchObject({
      code: "unknown-name",
      help: expect.stringMatching(/^¿.*total/),
    });
  });

  test("the methods are not among a run's fields", () => {
    expect(Object.keys(run)).not.toContain("number");
  });
});

test("explain charts a history", async () => {
  const history = { from: "2024", to: "2025", inputs: BILL.inputs };
  expect(await water.explain(history, { format: "html", every: "year" })).toContain("<svg");
});

test("compare takes changes, or another rulebook", () => {
  expect(water.compare(BILL, { on: "2024-08" }).results.total).toEqual({
    before: "1020.5",
    after: "1040.5",
    difference: "20",
    unit: "USD",
  });
  expect(water.compare(BILL, {}, { rules: dearer }).causes).toMatchObject([
    { changes: [{ kind: "rule", name: "price" }], amounts: { total: "5" } },
  ]);
});

test("solve finds an input", () => {
  const goal = { for: "consumption", target: "total=1050.5", between: "0..100" };
  expect(water.solve(BILL, goal).value).toBe("25");
});

test("a sealed run verifies, and other rules are told from its own", () => {
  const record = seal(water, BILL);
  expect(verify(record).verified).toBe(true);
  expect(verify(record.replace("1020.5", "1020.6")).verified).toBe(false);
  expect([water, dearer].map((rules) => verify(record, { rules }).rules.same)).toEqual([
    true,
    false,
  ]);
});

test("report gives data and reportFile a file, with changes laid over the case", async () => {
  const book = await loadCase(gasCase("publication-2000.yaml"));
  // 0.08 × 2000 + 5.48 + 0.75 × 107.44
  const changes = { inputs: { TRM: 2000 } };
  expect(book.report("tariff_publication", changes).sections[1].rows[0][2]).toBe("246.06");
  const csv = book.reportFile("tariff_publication", changes, { format: "csv", lang: "es" });
  expect(csvRows(csv, ";")).toContainEqual(["Cargo variable residencial", "246,06", "COP/m3"]);
  expect(book.reportFile("tariff_publication", {}, { format: "xlsx" })).toBeInstanceOf(Uint8Array);
});

test.each([
  ["an unknown format", () => water.explain(BILL, { format: "pdf" }), "usage"],
  ["an unknown report", () => water.report("none", BILL), "unknown-name"],
  ["rules that are no rulebook", () => water.compare(BILL, {}, { rules: {} }), "usage"],
  [
    "a guess under strict",
    () => water.explain({ ...BILL, get: ["guess"] }, { format: "md", strict: true }),
    "reconstructed",
  ],
])("refuses %s", async (_, work, code) => expect((await failureOf(work)).code).toBe(code));

test("a failure is in the language asked for", async () => {
  const [en, es] = await Promise.all(
    ["en", "es"].map((lang) =>
      failureOf(() => water.explain({ on: "2024-03" }, { format: "md", lang })),
    ),
  );
  expect([en.code, es.code]).toEqual(["missing-input", "missing-input"]);
  expect(es.message).not.toBe(en.message);
});
