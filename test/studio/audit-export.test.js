import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { workbook } from "../files/support.js";
import { openAudit, SCREEN } from "../support/auditing.js";
import { billsOf, csvOf, exportOf } from "../support/billing-export.js";
import { hasChromium, inspect } from "../support/browser.js";

const CODE = /missing-input|bad-value|residential|commercial|customer_class|stratum|_[a-z]|[⟦⟧]/;

const spanish = (number) => number.toLocaleString("de-DE");
const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

/** What the screen should say of some bills, from the errors that were put in them. */
function countsOf(bills) {
  const errors = bills.map(({ error }) => error).filter(Boolean);
  const matching = spanish(bills.length - errors.length);
  return `Filas ${spanish(bills.length)} Coinciden ${matching} Difieren ${errors.length} Fallaron 0`;
}

const textOfSheets = ({ path }) =>
  Object.entries(unzipSync(readFileSync(path)))
    .filter(([name]) => /worksheets|sharedStrings/.test(name))
    .map(([, bytes]) => strFromU8(bytes).replace(/<[^<>]+>/g, " "))
    .join(" ")
    .replace(/\s+/g, " ");

async function openWithTariffs(files) {
  const studio = await openAudit(files);
  await studio.named("combobox", "Partir de").selectOption("cases/sheet-2020-09/bill.yaml");
  await studio.sees("CREG 014/08");
  return studio;
}

async function matchAndTranslate({ click, choose }) {
  await click("Usar «Uso» como «Tipo de usuario»");
  await click("Usar «Total facturado» como «Lo facturado: Total a pagar»");
  await click("Aceptar las sugerencias");
  await choose("Qué significa 0 en Estrato", "Sin valor");
}

describe.skipIf(!hasChromium)("a utility's billing export (needs Chromium)", () => {
  test("its columns and codes are suggested, and its audit leads with the figures", async () => {
    const bills = billsOf(3000);
    const studio = await openWithTariffs({ "septiembre.csv": csvOf(exportOf(bills)) });
    const { page, upload, click, type, sees, table, chosen, choicesOf, download } = studio;
    await upload("septiembre.csv");
    await sees("Estrato 0 300");
    expect(await chosen("Qué es Lectura actual")).toBe("Lectura del medidor");
    expect(await chosen("Qué es Lectura anterior")).toBe("Lectura anterior del medidor");
    for (const heading of ["Uso", "Cargo variable", "Contribuciones", "Total facturado"])
      expect(await chosen(`Qué es ${heading}`)).toBe("No se lee, solo se copia");
    expect((await choicesOf("Qué es Cargo variable"))[1]).toMatch(/^Cargo por metro cúbico/);
    expect((await choicesOf("Qué es Contribuciones"))[1]).toMatch(/Contribución de solidaridad/);
    const suggestions = await page.getByRole("button", { name: /^Usar «/ }).allInnerTexts();
    expect(suggestions.map((text) => text.split(/[«»]/)[1])).toEqual([
      "Uso",
      "Cargo variable",
      "Contribuciones",
      "Total facturado",
    ]);

    await matchAndTranslate(studio);
    expect(await chosen("Qué significa RES en Uso")).toBe("Residencial");
    expect(await chosen("Qué significa COM en Uso")).toBe("Comercial");
    await click("Recalcular");
    await sees(countsOf(bills));
    await inspect(page, "export-audited");
    const [head, first] = await table("Filas que difieren o fallan");
    const { lawful } = bills[6];
    expect(head.slice(0, 5).join()).toBe(
      "Fila,Cuenta,Facturado (COP),Calculado (COP),Diferencia (COP)",
    );
    expect(first.slice(0, 5)).toEqual(["7", "0000007", spanish(lawful + 7), spanish(lawful), "+7"]);
    await click("Explicar la fila 50");
    const short = bills[49].lawful;
    await sees(
      `Total a pagar Facturado ${spanish(short - 500)} COP Calculado ${spanish(short)} COP Diferencia: cobrado de menos -500 COP`,
    );
    await inspect(page, "export-row");
    await page.keyboard.press("Escape");

    const ranked = bills
      .toSorted((a, b) => Math.abs(b.error) - Math.abs(a.error))
      .map(({ account }) => account);
    const accounts = async () => (await table("Totales por Cuenta")).slice(1).map(([each]) => each);
    expect(await accounts()).toEqual(ranked.slice(0, 50));
    await click("Siguientes");
    await sees("51 a 100 de 3.000");
    expect(await accounts()).toEqual(ranked.slice(50, 100));
    await type("Buscar en Cuenta", "0000014");
    await sees("0000014 Total a pagar (COP) 14 0 14");

    const totals = textOfSheets(await download("Descargar los totales en Excel"));
    expect(totals.match(/\b000\d{4}\b/g).slice(0, 3000)).toEqual(ranked);
    const summary = (await download("Descargar el resumen de auditoría")).text;
    expect(summary).toContain(spanish(sum(bills.map(({ error }) => Math.max(error, 0)))));
    expect(summary).toContain(ranked[199]);
    const rows = (await download("Descargar el resultado")).text;
    expect(rows).toMatch(/;Total a pagar, calculado;.*Diferencia;Motivo del fallo\r\n/);
    const prose = summary.replace(/<style.*<\/style>/s, "").replace(/<[^<>]+>/g, " ");
    for (const text of [totals, prose, rows]) expect(text).not.toMatch(CODE);
  });

  test("next month's workbook needs no clicks, and the command takes the same choices", async () => {
    // The helper that writes a workbook has 26 columns.
    const rowsOf = (bills) => exportOf(bills).map((cells) => cells.slice(0, 26));
    const bookOf = (rows) => workbook({ Portada: [["Mes"], ["2020-09"]], Facturas: rows });
    const later = billsOf(140);
    const studio = await openWithTariffs({
      "uno.xlsx": bookOf(rowsOf(billsOf(70))),
      "dos.xlsx": bookOf(rowsOf(later).map((cells) => cells.toReversed())),
    });
    const { page, folder, upload, click, type, sees, chosen, download } = studio;
    await upload("uno.xlsx");
    await type("Hoja, si tiene varias", "Facturas");
    await click("Leer esta hoja");
    await matchAndTranslate(studio);
    await click("Usar «Contribuciones» como «Lo facturado: Contribución de solidaridad»");
    await click("Recalcular");
    await sees(countsOf(billsOf(70)));
    await sees("Contribución de solidaridad (COP) 0 0 0");
    await click("Cerrar el archivo");

    await studio.restart();
    await page.reload();
    await studio.open(SCREEN);
    await upload("dos.xlsx");
    await sees("se le aplicaron sus elecciones");
    await click("Recalcular");
    await sees(countsOf(later));
    const saved = await download("Descargar las elecciones como caso");
    const { data } = folder.json(["audit", saved.name, "dos.xlsx"]);
    const errors = later.map(({ error }) => error).filter(Boolean);
    expect(data).toMatchObject({ failed: 0, differing: errors.length });
    expect(data.differences.total.net).toBe(String(sum(errors)));

    await click("Olvidar las elecciones");
    expect(await chosen("Qué es Uso")).toBe("No se lee, solo se copia");
    await click("Cerrar el archivo");
    await upload("dos.xlsx");
    await type("Hoja, si tiene varias", "Facturas");
    await click("Leer esta hoja");
    await sees("Usar «Uso»");
    expect(await page.locator("main").innerText()).not.toContain("se le aplicaron");
  });

  test("a unit names the consumption, and a column of deductions is not offered as billed", async () => {
    const rows =
      "Mes;Estrato;m³;Subsidios;Contribuciones;Tarifa\n2020-09;1;25;-23540;0;784\n2020-09;4;9;0;0;\n";
    const { page, upload, click, choose, sees, choicesOf } = await openWithTariffs({
      "mes.csv": rows,
    });
    await upload("mes.csv");
    await sees("Usar «Contribuciones»");
    expect((await choicesOf("Qué es m³"))[1]).toBe("Consumo del mes");
    expect((await choicesOf("Qué es Tarifa"))[1]).toBe("Tarifa subsidiada");
    expect(await page.locator("main").innerText()).not.toContain("Usar «Subsidios»");
    await choose("Qué es Subsidios", "Lo facturado: Subsidio");
    await sees("se comparan con su signo");
    await click("Costo del borrador");
    await sees("Ponderar cada fila por");
    expect(await page.locator("main").innerText()).not.toContain("Usar «Contribuciones»");
  });

  test("where the rules read what was billed, that comes first too", async () => {
    const { page, click, sees } = await openAudit({});
    await page.evaluate("location.hash = '#/recalculate/example'");
    // February's bill left out the subsidy, as the case's own file works out.
    await sees("2 1001 49.737 26.561 +23.176");
    expect(await page.locator("main").innerText()).not.toMatch(/account|reading|billed|\bread\b/);
    await sees(/Saldo a favor del usuario.* 51\.217 /);
    await inspect(page, "example-audit");
    await click("Explicar la fila 2");
    await sees("Facturado 49.737 COP Calculado 26.561 COP Diferencia: cobrado de más +23.176 COP");
    await sees("11 de enero – 10 de febrero de 2024");
  });

  test("codes of any kind are found in the last row too, and a failed row says why in words", async () => {
    const rows = [
      "Mercado;Estrato;Clase de uso;Área exclusiva;Consumo;Contribución comercial;Cobrado",
      ...Array.from({ length: 500 }, () => "CREG 014/08;1;Residencial;no;25;0;23980"),
      "CREG 014/08;3;Residencial;no;25;0;1",
      "NEIVA;E1;=R1;X;SIN LECTURA;0;0",
    ];
    const studio = await openWithTariffs({ "codigos.csv": `${rows.join("\n")}\n` });
    const { page, upload, click, choose, sees, table, choicesOf, download } = studio;
    await upload("codigos.csv");
    await sees("Códigos que el reglamento no conoce: 5");
    const codes = (await table("Códigos propios del archivo")).slice(1).map(([, code]) => code);
    expect(codes).toEqual(["NEIVA", "E1", "=R1", "X", "SIN LECTURA"]);
    expect((await choicesOf("Qué es Contribución comercial"))[1]).toMatch(/contribución/i);
    await choose("Qué es Cobrado", "Lo facturado: Total a pagar");
    await page.getByLabel(/^Ninguna de las columnas/).check();
    await click("Recalcular");
    await sees("Coinciden 500 Difieren 0 Fallaron 2");
    await inspect(page, "export-failed");
    const failed = (await download("Descargar el resultado")).text;
    expect(failed).toContain("«Cargo fijo de comercialización»");
    expect(failed).not.toMatch(CODE);
    expect(await studio.named("group", "Filas que difieren o fallan").innerText()).not.toMatch(
      CODE,
    );

    await choose("Qué significa NEIVA en Mercado", "CREG 014/08");
    await choose("Qué significa E1 en Estrato", "Estrato 1");
    await choose("Qué significa =R1 en Clase de uso", "Residencial");
    await choose("Qué significa X en Área exclusiva", "no");
    await choose("Qué significa SIN LECTURA en Consumo", "0");
    await sees("Las elecciones para el archivo cambiaron");
    await click("Calcular de nuevo");
    await sees("Coinciden 501 Difieren 0 Fallaron 1");
  });
});
