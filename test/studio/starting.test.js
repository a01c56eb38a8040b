// What an amendment starts from, and whose word it is. The new figures and resolutions are made up.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { hasChromium, inspect, openStudio } from "../support/browser.js";
import { scratch } from "../support/command.js";
import { openToEdit } from "../support/drafting.js";

const start = (page) =>
  expect.poll(() => page.getByLabel("La definición que se modifica").inputValue());

const BOOK = {
  "book/rulebook.yaml": "format: 1\nname: book\nget: [rate]\ninputs: { size: { default: 1 } }\n",
  "book/old.yaml": `id: OLD
published: 2020-01-01
valid: { from: 2020-01-01 }
basis: reconstructed
rules:
  rate:
    label: Tasa
    cite: Art. 7
    note: Deducida de un pliego.
    text: La tasa será la que fije la Comisión.
    formula: size * 2
    checks: [{ must: rate < 100 }]
`,
};

describe.skipIf(!hasChromium)("an amendment", () => {
  test.each([
    ["co-gas", "subsidy_ceiling", { 2005: "CREG-057-1996", 2027: "LEY-1117-2006" }],
    ["co-gas", "contribution_rate", { 1996: "CREG-039-1995", 2027: "CREG-057-1996" }],
    [
      "co-gas",
      "variable_charge",
      { 2001: "CREG-057-1996", 2010: "CREG-011-2003", 2027: "CREG-137-2013" },
    ],
    [
      "co-power",
      "subsidy_ceiling",
      { 2009: "LEY-1117-2006", 2012: "LEY-1428-2010", 2027: "LEY-2294-2023" },
    ],
  ])("in %s starts %s from the definition in force on its date", async (book, name, sources) => {
    const { page, click, type } = await openStudio(scratch(), [book], "es-CO");
    await page.evaluate(`location.hash = "#/rules/${name}"`);
    await click("Modificar desde una fecha");
    for (const [year, id] of Object.entries(sources)) {
      await type("Vigente desde", `01/02/${year}`);
      await start(page).toBe(id);
    }
    await inspect(page, `amend-${book}-${name}`);
  });

  test("with a new rate is its author's text, under her article, and the next starts from it", async () => {
    const { page, go, click, type, head, sees, save, folder } = await openToEdit();
    await go("rules/business_contribution");
    await click("Modificar desde una fecha");
    await head("01/03/2031");
    await sees("Esta definición es inferida");
    await inspect(page, "amend-inferred");
    await type("Nuevo valor", "9,5");
    await type("Artículo", "Art. 2");
    await click("Empezar el borrador");
    await save();
    const { rules } = parse(readFileSync(join(folder.path, "co-gas-local/r-900.yaml"), "utf8"));
    const { cite, formula, basis, note } = rules.business_contribution;
    expect({ cite, formula, basis, note }).toEqual({ cite: "Art. 2", formula: "9.5%" });

    await go("rules/business_contribution");
    await click("Modificar desde una fecha");
    await type("Vigente desde", "01/03/2032");
    await start(page).toBe("R-900");
    await sees("Era 9,5");
    await type("Vigente desde", "01/03/2030");
    await start(page).toBe("CREG-015-1997");
  });

  test("keeps a copied formula inferred until it is changed or vouched for, and takes no other provenance", async () => {
    const { page, go, click, type, choose, head, save, folder } = await openToEdit(BOOK);
    const basis = () => expect.poll(() => page.getByLabel("Tomada de").inputValue());
    await go("rules/rate");
    await click("Modificar desde una fecha");
    await head("01/03/2031");
    await click("Empezar el borrador");
    await type("Artículo", "Art. 1");
    await basis().toBe("reconstructed");
    await inspect(page, "edit-inferred");
    await type("Fórmula", "size * 3");
    await basis().toBe("text");
    await type("Fórmula", "size * 2");
    await basis().toBe("reconstructed");
    await choose("Tomada de", "texto de la norma");
    await click("Ver el impacto", "link");
    await save();
    expect(parse(readFileSync(join(folder.path, "book/r-900.yaml"), "utf8")).rules.rate).toEqual({
      label: "Tasa",
      cite: "Art. 1",
      formula: "size * 2",
      checks: [{ must: "rate < 100", cite: "OLD, Art. 7" }],
    });
  });
});
