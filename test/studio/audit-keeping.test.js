import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hire, submit } from "../server/office.js";
import { clientOf } from "../server/support.js";
import { openAudit, SCREEN } from "../support/auditing.js";
import { hasChromium, inspect, openStudio } from "../support/browser.js";
import { scratch } from "../support/command.js";
import { MORE_SUBSIDY, STRATA } from "../support/strata.js";

// At 1,000 COP a m3, with half of it off for stratum 1, the first bill is 5,000 and the second 30,000.
const FILES = {
  ...STRATA,
  "facturas.csv": "Mes;Estrato;Consumo;Cobrado\n2025-03;1;10;5500\n2025-03;4;30;30000\n",
};
const AUDITED = "1 5.500 5.000 +500";
const PROGRESS = /\/batch\?job=/;

async function matched() {
  const studio = await openAudit(FILES);
  await studio.upload("facturas.csv");
  await studio.choose("Qué es Cobrado", "Lo facturado: Total a pagar");
  return studio;
}

async function audited() {
  const studio = await matched();
  await studio.click("Recalcular");
  await studio.sees(AUDITED);
  return studio;
}

async function explains({ page, click, sees }, computed) {
  await click("Explicar la fila 1");
  await sees(`Facturado 5.500 COP Calculado ${computed} COP`);
  await sees(`Total a pagar ${computed} COP`);
  await page.keyboard.press("Escape");
}

const textOf = (page) => page.locator("main").innerText();

describe.skipIf(!hasChromium)("an audit is kept (needs Chromium)", () => {
  test("through reloads at each step, and while another rulebook is open", async () => {
    const studio = await matched();
    const { page, open, click, type, sees, chosen, named } = studio;
    await type("Diferencia máxima tolerada", "0,5");
    await page.reload();
    expect(await chosen("Qué es Cobrado")).toBe("Lo facturado: Total a pagar");
    expect(await named("textbox", "Diferencia máxima tolerada").inputValue()).toBe("0,5");

    // The batch is still running, for all that the page can tell.
    const running = { json: { state: "running", rows: 1, done: 0.5 } };
    await page.route(PROGRESS, (route) => route.fulfill(running));
    await click("Recalcular");
    await sees("1 filas Detener");
    await page.reload();
    await sees("1 filas Detener");
    await page.unroute(PROGRESS);
    await sees(AUDITED);
    await page.reload();
    await sees(AUDITED);

    await open("Inicio");
    await click(/energía eléctrica/);
    await named("button", /energía eléctrica.*Abierto/).waitFor();
    await open(SCREEN);
    await sees("Suelte aquí un archivo");
    await page.reload();
    await open("Inicio");
    await click(/^Una tarifa ficticia/);
    await named("button", /^Una tarifa ficticia.*Abierto/).waitFor();
    await open(SCREEN);
    await sees(AUDITED);
    await explains(studio, "5.000");
    expect(await textOf(page)).not.toContain("después de este cálculo");
  });

  test("with its tolerance, once a number that has two readings is settled", async () => {
    const { click, type, sees, named, download } = await matched();
    await type("Diferencia máxima tolerada", "1,500");
    expect(await named("button", "Recalcular").isDisabled()).toBe(true);
    await click(/^1 con decimales/);
    await click("Recalcular");
    await sees("Coinciden 1 Difieren 1");
    await type("Diferencia máxima tolerada", "10,5 %");
    await click("Recalcular");
    await sees("Coinciden 2 Difieren 0");
    expect((await download("Descargar las elecciones como caso")).text).toContain(
      "--tolerance 10.5%",
    );
  });

  test("when the answer to its start, and questions about its progress, are dropped", async () => {
    const { page, click, sees } = await matched();
    await page.route(/\/batch\?lang/, async (route) => {
      await route.fetch();
      await route.abort();
    });
    await page.route(PROGRESS, (route) => route.abort());
    await click("Recalcular");
    await sees("El servidor no responde");
    await inspect(page, "audit-unreachable");
    await page.unroute(PROGRESS);
    await sees(AUDITED);
    expect(await textOf(page)).not.toContain("no responde");
  });

  test("as its choices, when the server restarts and loses the file", async () => {
    const { page, restart, upload, click, choose, sees, chosen } = await audited();
    await choose("Sumar también por", "Estrato");
    await restart();
    await page.reload();
    await sees("El servidor ya no tiene «facturas.csv»");
    await inspect(page, "audit-lost");
    await page.reload();
    await upload("facturas.csv");
    expect(await chosen("Sumar también por")).toBe("Estrato");
    await click("Recalcular");
    await sees(AUDITED);

    await restart();
    await click("Explicar la fila 1");
    await sees("El servidor ya no tiene «facturas.csv»");
  });
});

describe.skipIf(!hasChromium)("an audit's choices (needs Chromium)", () => {
  const MONTHS = {
    ...STRATA,
    "marzo.csv": "Nro. de cuenta;Mes;Estrato;Consumo;Cobrado;Zona\nA7;2025-03;1;10;5500;N\n",
    "abril.csv": "Nro. de cuenta;Ruta;Mes;Estrato;Consumo;COBRADO;Zona\nA7;R;2025-04;1;12;6100;N\n",
    "mayo.csv": "Nro. de cuenta;Mes;Estrato;Consumo;Cobrado\nA7;2025-05;1;14;7200\n",
    "otra.csv": "Mes;Estrato;Consumo;Cobrado;Barrio;Ciclo;Medidor\n2025-05;1;14;7200;x;y;z\n",
  };

  test("go to a file with a column more or fewer, and not to one of another kind", async () => {
    const studio = await openAudit(MONTHS);
    const { page, upload, click, choose, sees, chosen } = studio;
    const rest = page.getByLabel(/^Ninguna de las columnas/);
    await upload("marzo.csv");
    await choose("Qué es Cobrado", "Lo facturado: Total a pagar");
    await choose("Sumar también por", "Zona");
    await rest.check();
    await click("Recalcular");
    await sees(/1 A7 5\.500 5\.000 \+500.*Totales por Zona/);
    await click("Cerrar el archivo");

    await upload("abril.csv");
    await sees(/se le aplicaron sus elecciones.*Ruta/);
    expect(await rest.isChecked()).toBe(false);
    await click("Recalcular");
    await sees(/1 A7 6\.100 6\.000 \+100.*Totales por Zona/);

    await upload("mayo.csv");
    await sees("2025-05");
    await click("Recalcular");
    await sees(/1 A7 7\.200 7\.000 \+200.*Totales por Nro\. de cuenta/);

    await upload("otra.csv");
    await sees("Medidor");
    expect(await chosen("Qué es Cobrado")).toBe("No se lee, solo se copia");
  });
});

describe.skipIf(!hasChromium)("an audit has one law (needs Chromium)", () => {
  test("a result keeps its rules when the folder's change, and says so", async () => {
    const studio = await audited();
    const { page, folder, click, sees, download } = studio;
    folder.write(MORE_SUBSIDY.name, MORE_SUBSIDY.text);
    await page.evaluate("dispatchEvent(new Event('focus'))");
    await sees("Las reglas guardadas cambiaron después de este cálculo");
    await explains(studio, "5.000");
    await page.reload();
    await sees("Las reglas guardadas cambiaron después de este cálculo");
    await inspect(page, "audit-stale");
    await explains(studio, "5.000");
    expect((await download("Descargar el resultado")).text).toContain(";5500;5000;500;");

    // Stratum 1 now has 60 % off.
    await click("Calcular de nuevo");
    await sees("1 5.500 4.000 +1.500");
    await explains(studio, "4.000");
    expect(await textOf(page)).not.toContain("después de este cálculo");
  });

  test("a page that has not heard of a change is told, and then audits by the new law", async () => {
    const studio = await matched();
    const { page, folder, click, sees, named } = studio;
    await page.route(/\/version\?/, (route) => route.abort());
    await named("button", "Recalcular").click({ trial: true });
    folder.write(MORE_SUBSIDY.name, MORE_SUBSIDY.text);
    await click("Recalcular");
    await sees("Las reglas cambiaron mientras esta página estaba abierta");
    await click("Calcular de nuevo");
    await sees("1 5.500 4.000 +1.500");
    await explains(studio, "4.000");
  });

  test("a result keeps its draft and its case, once the page has neither", async () => {
    const studio = await matched();
    const { page, click, choose, sees, download } = studio;
    const { id } = await page.evaluate("fetch('api/studio/workspace').then((got) => got.json())");
    const setDraft = async (files) => {
      const stored = [`vigencia.1.draft.${id}`, JSON.stringify(files)];
      await page.evaluate(([key, text]) => globalThis.localStorage.setItem(key, text), stored);
      await page.reload();
    };
    await setDraft([MORE_SUBSIDY]);
    await click("Recalcular");
    await sees("1 5.500 4.000 +1.500");
    await setDraft([]);
    await sees("El borrador cambió después de este cálculo");
    await choose("Partir de", "Un hogar");
    await sees("Lo que comparten las filas cambió");
    await explains(studio, "4.000");
    expect((await download("Descargar el resultado")).name).toMatch(/^BORRADOR/);
  });

  test("a row's citation opens the definition of the row's own date, and the audit waits", async () => {
    const rows = "Mes;Estrato;Consumo;Cobrado\n2024-12;1;10;1\n2025-01;1;10;1\n";
    const files = { ...STRATA, [MORE_SUBSIDY.name]: MORE_SUBSIDY.text, "dos.csv": rows };
    const { page, upload, choose, click, sees } = await openAudit(files);
    await upload("dos.csv");
    await choose("Qué es Cobrado", "Lo facturado: Total a pagar");
    await click("Recalcular");
    for (const [row, day, citation] of [
      [1, "31 de diciembre de 2024", "R-1, Art. 2"],
      [2, "31 de enero de 2025", "R-3, Art. 1"],
    ]) {
      await click(`Explicar la fila ${row}`);
      await page
        .getByRole("dialog")
        .getByRole("button", { name: /^Subsidio/ })
        .click();
      await click(citation, "link");
      await sees(`usada para el ${day} ${citation}`);
      await page.goBack();
    }
    await sees("Difieren 2");
  });

  test("the cost of a submitted draft is still that draft's after a reload", async () => {
    const folder = scratch(FILES);
    const tokens = await hire(folder);
    const { page, url, click, sees } = await openStudio(folder, ["--users", "users.json"], "es-CO");
    const author = clientOf(url, { authorization: `Bearer ${tokens.elena}` });
    await submit(author, [MORE_SUBSIDY], "Más subsidio");
    await page.getByLabel("Su token").fill(tokens.ana);
    await click("Ingresar");
    await click("Borradores enviados", "link");
    await click("Más subsidio", "link");
    await page.locator("a[href$='recalculate/submitted']").click();
    await page.locator("input[type=file]").setInputFiles(join(folder.path, "facturas.csv"));
    await page.route(PROGRESS, (route) => route.abort());
    await click("Calcular el costo");
    await sees("El servidor no responde");
    await page.reload();
    await page.unroute(PROGRESS);
    // The first bill goes from 5,000 to 4,000, and the second stays at 30,000.
    await sees(/las del borrador enviado.*35\.000 34\.000/);
    await page.reload();
    await sees(/las del borrador enviado.*35\.000 34\.000/);
    expect(await textOf(page)).not.toContain("después de este cálculo");
  });

  test("a copy of the tab cannot put its own batch behind this one's table", async () => {
    const { page, anotherTab, click, sees } = await audited();
    const copy = await anotherTab(page.url());
    const stored = await page.evaluate("Object.entries(sessionStorage)");
    await copy.page.evaluate((entries) => {
      for (const [key, text] of entries) globalThis.sessionStorage.setItem(key, text);
    }, stored);
    await copy.page.reload();
    await copy.choose("Qué es Cobrado", "No se lee, solo se copia");
    await copy.click("Recalcular");
    await copy.sees("Calculadas 2");
    await click("Explicar la fila 1");
    await page.getByRole("dialog").getByRole("alert").waitFor();
    await page.reload();
    await click("Calcular de nuevo");
    await sees(AUDITED);
  });
});
