import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { withinActions } from "../support/actions.js";
import { hasChromium, inspect, openStudio } from "../support/browser.js";
import { scratch } from "../support/command.js";
import { HOUSEHOLDS, MORE_SUBSIDY, READINGS, STRATA } from "../support/strata.js";

const NOTICE = "BORRADOR. No es una norma.";
const LAPTOP = { width: 1366, height: 768 };

const unzipped = ({ path }) =>
  Object.fromEntries(
    Object.entries(unzipSync(readFileSync(path))).map(([name, bytes]) => [name, strFromU8(bytes)]),
  );
const wordsIn = (file) => unzipped(file)["word/document.xml"].replace(/<[^<>]+>/g, "");

/** The studio in Spanish, with a draft as an earlier visit would have left it. */
async function studioWith(files, draft) {
  const folder = scratch(files);
  const studio = await openStudio(folder, [], "es-CO");
  const { page } = studio;
  await page.setViewportSize(LAPTOP);
  if (draft) {
    const { id } = await page.evaluate("fetch('api/studio/workspace').then((got) => got.json())");
    await page.evaluate(
      ([key, text]) => globalThis.localStorage.setItem(key, text),
      [`vigencia.1.draft.${id}`, JSON.stringify(draft)],
    );
    await page.reload();
    await page.locator("h1").waitFor();
  }
  return {
    ...studio,
    go: (screen) => page.locator(`header a[href="#/${screen}"]`).first().click(),
    upload: (name) => page.locator("input[type=file]").setInputFiles(join(folder.path, name)),
    /** On a laptop and on a phone. */
    async look(name) {
      await inspect(page, name);
      await page.setViewportSize({ width: 390, height: 800 });
      await inspect(page, `${name}-phone`);
      await page.setViewportSize(LAPTOP);
    },
  };
}

describe.skipIf(!hasChromium)("what the studio gives out (needs Chromium)", () => {
  test("the cost of a draft by stratum, and its impact report, take 8 actions", async () => {
    const shadowing = "Estrato;Consumo;Subsidio\n1;10;50%\n";
    const { page, go, click, choose, type, upload, sees, download, look } = await studioWith(
      { ...STRATA, "hogares.csv": HOUSEHOLDS, "dado.csv": shadowing },
      [MORE_SUBSIDY],
    );
    let report;
    await withinActions(page, 8, async () => {
      await go("recalculate");
      await click("Costo del borrador");
      await type("Fecha de efecto", "2025-03-31");
      await upload("hogares.csv");
      await choose("Sumar también por", "Estrato");
      await choose("Ponderar cada fila por", "Hogares");
      await click("Calcular el costo");
      await sees("Filas que fallan");
      report = await download("Descargar el informe de impacto");
    });
    // Stratum 1 uses 100 × 10 + 50 × 20 m3, at 500 COP and then at 400. The rest pay 1,200,000 + 300,000.
    await sees(/1 2 0 150 1\.000\.000 800\.000 -200\.000/);
    await sees(/2\.500\.000 2\.300\.000 -200\.000/);
    expect(report.name).toBe("BORRADOR-hogares-impacto.html");
    for (const text of [NOTICE, "2.300.000", "R-3"]) expect(report.text).toContain(text);
    await look("cost");
    const rows = await download("Descargar el resultado");
    expect(rows.text).toContain(`1;10;100;5000;4000;-1000;2025-03-31;;${NOTICE}`);

    // The rural price is nine tenths of the other.
    await choose("Después, con la opción", "Precio rural");
    await click("Calcular el costo");
    await sees(/2\.500\.000 2\.070\.000 -430\.000/);

    await upload("dado.csv");
    await sees("50%");
    await click("Calcular el costo");
    await sees(/Una columna da «Subsidio.{0,20}, y las reglas dan otra cifra/i);
    await click(/^Suponer que una columna da/);
    await sees(/Nada de lo que cambia el segundo cálculo llega a un resultado/);
    await look("cost-unmoved");
  });

  test("an audit of readings by account, and a bill with its earlier ones, take 10 actions", async () => {
    const rows = `Suscriptor;Inicio;Fin;Lectura;Cobrado
A1;01/03/2024;31/03/2024;135;25000
A1;01/01/2024;31/01/2024;100;0
B2;01/01/2024;31/01/2024;500;0
A1;01/02/2024;29/02/2024;112;12000
B2;01/02/2024;29/02/2024;507;7000
A1;01/04/2024;30/04/2024;140;5000
`;
    const { page, go, click, choose, upload, sees, download, look } = await studioWith({
      ...READINGS,
      "lecturas.csv": rows,
    });
    await withinActions(page, 10, async () => {
      await go("recalculate");
      await upload("lecturas.csv");
      await choose("Qué es Inicio", "Primer día del periodo");
      await choose("Qué es Fin", "Último día del periodo");
      await choose("Qué es Cobrado", "Lo facturado: Total a pagar");
      await choose("Columna de la cuenta", "Suscriptor");
      await choose("Sumar también por", "Suscriptor");
      await click("Recalcular");
      // March used 135 − 112 m3, and was billed for 25.
      await sees("A1 Total a pagar (COP) 2.000 0 2.000");
      await click("Explicar la fila 1");
      await sees(
        /sus anteriores .*enero.* 0 COP .*febrero.* 12\.000 COP .*marzo.* 23\.000 COP Factura/,
      );
    });
    await look("audit-bill");
    await click(/febrero/);
    await sees(/Factura: [^:]*febrero de 2024 Total a pagar 12\.000/);
    await page.keyboard.press("Escape");
    await look("audit");
    const summary = await download("Descargar el resumen de auditoría");
    expect(summary.text).toContain("2.000");
    expect(summary.name + summary.text).not.toContain("BORRADOR");
  });

  test("the example audits the file that lies beside a case", async () => {
    const { page, sees, choose, click } = await studioWith({
      ...READINGS,
      "cases/year/home.yaml": "name: Un año\n",
      "cases/year/bills.csv":
        "account,period,reading,billed_total\n7,2024-01,10,0\n7,2024-02,14,4500\n",
    });
    await page.evaluate("location.hash = '#/recalculate/example'");
    await sees("Todas Total a pagar (COP) 500 0 500");
    expect(page.url()).toMatch(/#\/recalculate$/);

    // With nothing billed to compare, every row is listed and a result can be added up.
    await choose("Qué es billed_total", "No se lee, solo se copia");
    await choose("Sumar el resultado", "Total a pagar");
    await choose("Sumar también por", "account");
    await click("Recalcular");
    await sees(/7 2 4\.000 Total 2 4\.000/);
    await sees("2 7 4.000 2024-02 14 4500");
  });

  test("a Word resolution takes 3 actions, and the calculator 5", async () => {
    const { page, go, click, choose, sees, download, look } = await studioWith(STRATA, [
      MORE_SUBSIDY,
    ]);
    const files = [];
    await withinActions(page, 3, async () => {
      await go("export");
      files.push(await download("Descargar la resolución en Word"));
      files.push(await download("Descargar los cambios lado a lado"));
    });
    const [resolution, changes] = files.map(wordsIn);
    for (const text of [NOTICE, "Más subsidio", "60"]) expect(resolution).toContain(text);
    for (const text of [NOTICE, "2025-01-01", "50", "60"]) expect(changes).toContain(text);
    await click("Preparar la calculadora");
    await page.getByRole("alert").waitFor();
    await look("export-error");

    await page.reload();
    await go("recalculate");
    let zip;
    await withinActions(page, 5, async () => {
      await go("export");
      await choose("Partir de", "Un hogar");
      await click("Preparar la calculadora");
      await sees("Lo que se hace público");
      zip = await download("Descargar la calculadora (zip)");
    });
    await look("export");
    await click("English");
    await click("Prepare the calculator");
    await sees("What becomes public");
    await look("export-english");
    await click("Español");
    const pages = Object.entries(unzipped(zip)).filter(([name]) => name.endsWith(".html"));
    expect(pages.map(([name]) => name)).toContain("index.html");
    for (const [name, text] of pages) expect(text, name).toContain("BORRADOR");

    await go("calculate");
    await sees("6.000");
    expect((await download(/^Informe/)).text).toContain(NOTICE);
    const sheets = Object.entries(unzipped(await download(/^Hoja/))).filter(([name]) =>
      /worksheets\/sheet/.test(name),
    );
    expect(sheets.map(([, xml]) => xml.includes(NOTICE))).toEqual([true, true, true, true]);
  });
});
