// Versions of one resolution that share a day. Every figure is made up.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { hasChromium, inspect } from "../support/browser.js";
import { scratch } from "../support/command.js";
import { openToEdit } from "../support/drafting.js";

const version = (number, published, price) =>
  `id: RES 1\nversion: ${number}\npublished: ${published}\nvalid: { from: 2024-01-01 }
rules: { price: { label: Precio, cite: Art. 1, formula: ${price} * size } }\n`;

const FIRST = {
  "book/rulebook.yaml": `format: 1\nname: book\nget: [price]\noptions: { night: { label: Noche } }
inputs: { size: { default: 1 } }\n`,
  "book/v1.yaml": version(1, "2023-12-01", 110),
};
const BOOK = {
  ...FIRST,
  "book/v2.yaml": version(2, "2023-12-01", 120),
  "book/v3.yaml": version(3, "2024-05-10", 130),
  "book/v4.yaml": version(4, "2024-05-10", 140),
};
const withKnown = (known) => ({
  ...BOOK,
  "case.yaml": `rulebook: ./book\non: 2024-06\nknown: ${known}\n`,
});

test.each([
  ["2023-12-01", "120", "2023-12-01"],
  ["2024-05-10", "140", "2024-05-10"],
  ["RES 1 v1", "110", "2023-12-01, RES 1 v1"],
  ["RES 1 v2", "120", "2024-05-09, RES 1 v2"],
  ["RES 1 v3", "130", "2024-05-10, RES 1 v3"],
  ["2025, RES 1 v1", "110", "2025-12-31, RES 1 v1"],
])("known: %s gives %s", (known, price, stated) => {
  const { data } = scratch(withKnown(known)).json("run case.yaml");
  expect([data.results.price.value, data.known]).toEqual([price, stated]);
});

test.each([
  ["RES 1 v9", "It has: RES 1 v1, RES 1 v2"],
  ["2024-01-01, RES 1 v3", "not yet published"],
  ["RES 1 v1, RES 1 v2", "two versions"],
  ["soon, RES 1 v1", "soon"],
])("known: %s is refused", (known, said) => {
  expect(JSON.stringify(scratch(withKnown(known)).json("run case.yaml").data.errors)).toContain(
    said,
  );
});

test("a comparison tells what a correction of the same day changed", () => {
  const folder = scratch(withKnown("RES 1 v1"));
  const { data } = folder.json("compare case.yaml --vs-known 2023-12-01");
  expect([data.before, data.after].map(({ results }) => results.price.value)).toEqual([
    "110",
    "120",
  ]);
});

test("a row that chooses an option keeps the case's version, also when it is explained", () => {
  const folder = scratch({ ...withKnown("RES 1 v1"), "rows.csv": "size,night\n2,true\n" });
  folder.vigencia("batch case.yaml rows.csv --out out.csv");
  expect(readFileSync(join(folder.path, "out.csv"), "utf8")).toContain("2,true,220");
  expect(folder.vigencia("explain case.yaml rows.csv --row 1").stdout).toMatch(/RES 1, Art. 1/);
});

test("a sealed record keeps the version, and verifies", () => {
  const folder = scratch(withKnown("RES 1 v1"));
  expect(folder.json("run case.yaml --seal record.json").status).toBe(0);
  const { status, data } = folder.json("verify record.json");
  expect([status, data.known]).toEqual([0, "2023-12-01, RES 1 v1"]);
  expect(data.hidden_files).toEqual(["v2.yaml", "v3.yaml", "v4.yaml"]);
});

test.skipIf(!hasChromium)(
  "two corrections on a resolution's own day leave each version in reach",
  async () => {
    const { page, go, click, type, choose, sees, save } = await openToEdit(FIRST);
    for (const price of [120, 130]) {
      await go("rules/price");
      await click("Corregir");
      await type("Corregida el", "01/12/2023");
      await sees("Las dos versiones tendrán la misma fecha");
      await click("Empezar el borrador");
      await type("Fórmula", `${price} * size`);
      await click("Ver el impacto", "link");
      await save();
    }
    await go("rules/price");
    await click("RES 1 v1", "link");
    await sees("Una versión posterior corrige esta");
    expect(await page.locator(".cited").innerText()).toContain("110");
    await inspect(page, "earlier-version");
    await click("Calcular con esta versión");
    await sees("Precio 110");
    await inspect(page, "calculate-earlier-version");
    await choose("Con una versión anterior", "RES 1 v2");
    await sees("Precio 120");
    await click("RES 1 v2, Art. 1", "link");
    await sees(/La definición usada para .* RES 1 v2, Art. 1/);
    await page.goBack();
    await choose("Con una versión anterior", "Ninguna");
    await sees("Precio 130");
  },
);
