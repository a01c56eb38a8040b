// The review tries a changed rule on a case that meets its condition, and says which.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasChromium, inspect } from "../support/browser.js";
import { ROOT } from "../support/environment.js";
import { amended, corrected, openBook, SUBSIDIES } from "../support/subsidies.js";

const resolution = (rules) => ({
  name: "r-5.yaml",
  text: `id: R-5\npublished: 2024-12-01\nvalid: { from: 2025-01-01 }\namends: [R-1]\nrules:\n${rules}\n`,
});

/** The text of the table of changed rules, for a draft. */
async function firstDayOf({ store, go, named }, draft) {
  await store([draft]);
  await go("review");
  const table = named("group", "Las reglas cambiadas, en su primer día");
  return (await table.innerText()).replace(/\s+/g, " ");
}

describe.skipIf(!hasChromium)("the case on which a rule is tried (needs Chromium)", () => {
  test("it reaches each changed case, though the open calculation does not", async () => {
    const studio = await openBook();
    await studio.go("review/examples");
    await studio.click("Abrir en Calcular");
    await studio.sees("Total a pagar 10.000");
    const text = await firstDayOf(studio, amended("R-5", "2025-01-01", 70, 55));
    expect(text).toMatch(
      /Caso supuesto: Estrato: 1 De su cálculo: Uso: Residencial 2025-01-01 60 ?% 70 ?%/,
    );
    expect(text).toMatch(
      /Caso supuesto: Estrato: 2 De su cálculo: Uso: Residencial 2025-01-01 50 ?% 55 ?%/,
    );
    await inspect(studio.page, "trial-cases");
  });

  test("it meets a condition, an option, a threshold, a row, a band or a parameter", async () => {
    const options = "options: { rural: { label: Rural } }\ninputs:";
    const root = SUBSIDIES["book/rulebook.yaml"].replace("inputs:", options);
    const studio = await openBook({ files: { ...SUBSIDIES, "book/rulebook.yaml": root } });
    const price = (body) => resolution(`  price: { cite: Art. 1, unit: COP/m3, ${body} }`);
    for (const [draft, expected] of [
      [
        price(`applies: 'kind = "shop" and consumption > 500 m3', formula: 1200`),
        /Uso: Comercial; Consumo: 501 \S+ 2025-01-01 1\.000 \S+ 1\.200/,
      ],
      [price("option: rural, formula: 900"), /Rural.* 1\.000 \S+ 900/],
      [
        price("table: { by: [kind, stratum], rows: [[home, 5, 1300]], otherwise: 1000 }"),
        /Uso: Residencial; Estrato: 5 2025-01-01 1\.000 \S+ 1\.300/,
      ],
      [
        price(
          "bands: { of: consumption, apply: whole, rows: [{ up_to: 7000 m3, value: 1000 }, { value: 800 }] }",
        ),
        /Consumo: 7\.?001 \S+ 2025-01-01 1\.000 \S+ 800/,
      ],
      [corrected("stratum = 2", "stratum <= 4"), /Estrato: 4.* 2020-01-01 0 ?% 50 ?%/],
      // Those whom a narrower condition leaves out are the ones whose figure changes.
      [corrected('kind = "home"', 'kind = "home" and stratum > 1'), /Estrato: 1.* 60 ?% 0 ?%/],
      [
        resolution(
          `  fee: { label: Tasa, new: true, cite: Art. 1, params: { size: { label: Tamaño, unit: m3 } }, formula: if size > 30 m3 then 7 COP else 5 COP }`,
        ),
        /Tamaño: 100 \S+ 2025-01-01 — 7 COP.*Tamaño: 30 \S+ 2025-01-01 — 5 COP/,
      ],
      // Two made-up amounts are at first the same, and their difference would hide the rate.
      [
        {
          name: "r-5.yaml",
          text: `${resolution("  rebate: { label: Rebaja, new: true, cite: Art. 1, formula: (owed - paid) * 10% }").text}inputs:
  owed: { label: Debido, new: true, unit: COP }
  paid: { label: Pagado, new: true, unit: COP }
`,
        },
        /Debido: 10 COP; Pagado: 100 COP 2025-01-01 — [-−]9 COP/,
      ],
      [price("applies: stratum > 9, formula: 1"), /No se halló un caso/],
    ])
      expect(await firstDayOf(studio, draft)).toMatch(expected);
  }, 240_000);

  test("on the gas rules it finds a subsidised home of the stratum that was corrected", async () => {
    const studio = await openBook({ files: {}, book: "co-gas" });
    const text = readFileSync(join(ROOT, "rules/co-gas/ley-1117-2006.yaml"), "utf8")
      .replace(/^published: .*/m, "version: 2\npublished: 2026-01-01")
      .replace("then: 50%", "then: 55%");
    expect(await firstDayOf(studio, { name: "v2.yaml", text })).toMatch(
      /Caso supuesto: .*Estrato[^:]*: 2.* 2007-01-01 50 ?% 55 ?%/,
    );
    await inspect(studio.page, "trial-gas");
  });
});
