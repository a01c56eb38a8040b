import { describe, expect, test } from "vitest";
import { openAudit, SCREEN } from "../support/auditing.js";
import { hasChromium, inspect } from "../support/browser.js";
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
