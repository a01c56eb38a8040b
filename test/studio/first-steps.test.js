// From the first screen to a bill, on a laptop and on a phone.
import { describe, expect, test } from "vitest";
import { withinActions } from "../support/actions.js";
import { hasChromium, inspect, openStudio } from "../support/browser.js";
import { scratch } from "../support/command.js";

const PHONE = { width: 360, height: 740 };

/** Made up. */
const DAILY = {
  "rulebook.yaml": `format: 1
name: daily
title: { en: Daily rent, es: Arriendo diario }
units: [USD]
get: [total]
inputs:
  rebate: { label: Descuento, unit: USD }
rules:
  rate: { label: Tarifa, unit: USD/day, formula: 1.25 }
  rent: { label: Arriendo, unit: USD, formula: rate * period_days }
  total: { label: Total, unit: USD, formula: "round(rent - (rebate - 2 USD))" }
`,
};

describe.skipIf(!hasChromium)("first steps", () => {
  test("each of the three jobs has a working example one click away", async () => {
    const { page, click, open, sees, named } = await openStudio(scratch(), [], "es-CO");
    await withinActions(page, 1, () => click("Ver una factura de ejemplo"));
    // The retailer's sheet: 20 m3 at 784 and 5 m3 at 1,660.
    await sees(
      /Costo del servicio .*47\.520 COP Subsidio .*-23\.540 COP .* Total a pagar 23\.980 COP/,
    );
    await open("Inicio");
    await click("Abrir una regla de ejemplo", "link");
    await click("Modificar desde una fecha");
    await page.keyboard.press("Escape");
    await sees(/20\s?%/);
    await open("Inicio");
    await click("Ver una auditoría de ejemplo", "link");
    await named("button", /^Explicar/)
      .first()
      .waitFor();
    // February was billed 49,737 for 26,561, and the year's refund is that of docs/gas-bills.md.
    await sees(/Filas 12 Calculadas 12 Fallaron 0 .*Saldo a favor del usuario.* 51\.217 /);
    await sees("2 1001 49.737 26.561 +23.176");
    await inspect(page, "example-audit");

    // The file was matched to this rulebook, and means nothing under another.
    await open("Inicio");
    await click(/energía eléctrica/);
    await named("button", /energía eléctrica.*Abierto/).waitFor();
    await open("Recalcular un archivo");
    await sees("Suelte aquí un archivo");
    expect(await page.getByRole("main").innerText()).not.toMatch(/bills\.csv|Calculadas/);
  });

  test("Calculate opens on today, says what it lent, and asks for a sheet's figures", async () => {
    const { page, open, type, sees, named } = await openStudio(scratch(), [], "es-CO");
    await page.clock.setFixedTime(new Date(2023, 4, 31, 12));
    await open("Calcular");
    await sees("31 de mayo de 2023");
    expect(await named("textbox", "Fecha de efecto").inputValue()).toBe("31/05/2023");
    await sees(
      /vienen del ejemplo «Una factura.*»: Mercado, Estrato de la vivienda, Consumo del mes\./,
    );
    // What nobody touched is not shared with the rows of a file.
    await open("Recalcular un archivo");
    await named("heading", /^Recalcular/).waitFor();
    expect(await page.getByRole("main").innerText()).not.toMatch(/CREG 014|2023-05-31/);
    await open("Calcular");
    await type(/^Consumo del mes/, "30");
    await sees("»: Mercado, Estrato de la vivienda.");
    expect(await named("textbox", /^Cargo por metro/).inputValue()).toBe("");
    await type(/^Cargo por metro/, "2000");
    await type(/^Costo equivalente/, "2200");
    await type(/^Tarifa subsidiada/, "1000");
    // 20 m3 at 1,000 and 10 m3 at 2,000.
    await sees("Total a pagar 40.000 COP");
  });

  test("a bill's period is typed or picked, and its lines add up", async () => {
    const { page, open, click, choose, type, sees } = await openStudio(scratch(DAILY), [], "es-CO");
    await open("Calcular");
    await click("Un periodo");
    await type("Descuento", "10");
    await type("Primer día", "05/06/2023");
    await sees("5 de junio de 2023");
    await type("Último día", "04/06/2023");
    await sees(/Es anterior al primer día.*Revise las fechas/);
    await type("Último día", "07/31/2023");
    await sees("Escriba día, mes y año");
    await page.locator("input[type=date]").nth(1).fill("2023-07-05");
    // 31 days at 1.25.
    await sees(
      /Arriendo .*38,75 USD Descuento .*-10 USD 2 USD 2 USD Redondeo 0,25 USD Total 31 USD/,
    );
    await inspect(page, "bill-period");
    await choose("Días del periodo", "No cuenta la primera fecha");
    await sees(/Días facturados: 30.*Arriendo .*37,5 USD/);
    await open("Recalcular un archivo");
    await sees(/Periodo facturado: 5 de junio.*5 de julio de 2023; No cuenta la primera fecha/);
    await open("Calcular");
    await click("Una fecha");
    await sees("solo se dio un día");
    await click(/^Suponer que el periodo/);
    await sees(/Resultado: 5 de julio de 2023.*Arriendo .*1,25 USD/);
  });

  test("another rulebook is opened by keyboard, and the work on the first is kept", async () => {
    const { page, open, click, type, sees, named } = await openStudio(scratch(DAILY), [], "es-CO");
    await open("Editar");
    await click("Abrir los ajustes", "link");
    await type("Título, en inglés", "Rent");
    await open("Calcular");
    await type("Descuento", "7");
    await open("Inicio");
    await inspect(page, "home-rulebooks");
    await named("button", /^Tarifas de gas/).press("Enter");
    await sees("Reglamento incluido");
    expect(await page.locator(".count").count()).toBe(0);
    await named("button", /^Arriendo diario/).press("Enter");
    await sees("Revisar y guardar1");
    await open("Calcular");
    expect(await named("textbox", "Descuento").inputValue()).toBe("7");
  });

  test("every name is listed once, under a resolution, with no identifier", async () => {
    const { page, click, named } = await openStudio(scratch(), [], "es-CO");
    await click("Cambiar una regla", "link");
    const list = named("navigation", "Reglas y datos");
    await list.getByRole("group", { name: "CREG-137-2013" }).waitFor();
    const links = await list.getByRole("link").evaluateAll((all) => all.map(({ hash }) => hash));
    await page.getByLabel("Ver identificadores").check();
    expect(await list.innerText()).toContain("service_cost");
    await page.getByLabel("Ver identificadores").uncheck();
    expect(await list.innerText()).not.toMatch(/[a-z]_[a-z]/);
    expect(links.length).toBeGreaterThan(200);
    expect(new Set(links).size).toBe(links.length);
    await named("combobox", "Norma").selectOption("ley-1450-2011.yaml");
    await named("heading", /^LEY-1450-2011/).waitFor();
    expect(await list.getByRole("group").count()).toBe(1);
  });

  test.each([
    ["es-CO", "Ver el resultado"],
    ["en-US", "See the result"],
  ])("the screens fit a phone, in %s", async (locale, seeResult) => {
    const { page, click } = await openStudio(scratch(), [], locale);
    const look = (name) => inspect(page, `${name}-${locale.slice(0, 2)}`);
    const go = (screen) => page.getByRole("banner").locator(`a[href="#/${screen}"]`).click();
    await look("home");
    await page.setViewportSize(PHONE);
    await look("phone-home");
    await page.locator(".job button").click();
    await click(seeResult);
    expect((await page.locator(".bill tfoot").boundingBox()).y).toBeLessThan(PHONE.height);
    await look("phone-bill");
    await page.locator(".date input").first().fill("31/02/2023");
    await page.locator(".results .fault").first().waitFor();
    await look("phone-error");
    for (const screen of ["rules", "timeline"]) {
      await go(screen);
      await look(`phone-${screen}`);
    }
  });
});
