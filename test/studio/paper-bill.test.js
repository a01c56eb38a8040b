// Someone holds a bill, and types what it prints. Every bill here is made up.
import { describe, expect, test } from "vitest";
import { withinActions } from "../support/actions.js";
import { hasChromium, inspect, openStudio } from "../support/browser.js";
import { scratch } from "../support/command.js";

const EMPTY = "Un formulario vacío";

async function calculateIn(rulebook, folder = scratch()) {
  const studio = await openStudio(folder, [rulebook], "es-CO");
  const { page, open, named } = studio;
  await open("Calcular");
  const picker = named("combobox", "Partir de");
  await picker.waitFor();
  const settled = () => page.locator("[aria-busy=true]").waitFor({ state: "detached" });
  return {
    ...studio,
    folder,
    picker,
    settled,
    offered: async () =>
      (await picker.locator("option").allInnerTexts()).filter(
        (name) => name !== EMPTY && name !== "Los datos habituales",
      ),
    async startFrom(label) {
      await picker.selectOption({ label });
      await settled();
    },
  };
}

describe.skipIf(!hasChromium)("a bill is checked from the figures that it prints", () => {
  test("of gas, from the empty form and from every sample", async () => {
    const { page, type, choose, sees, offered, startFrom, settled } = await calculateIn("co-gas");
    for (const [index, start] of [EMPTY, ...(await offered())].entries()) {
      await startFrom(start);
      await withinActions(page, 6, async () => {
        await type("Fecha de efecto", "03/2024");
        await settled();
        await choose("Tipo de usuario", "Residencial");
        await choose("Estrato de la vivienda", "5");
        await type("Consumo del mes", "20");
        await type("Cargo por metro cúbico", "2.450,30");
        await type("Cargo fijo", "$ 3.500,00");
      });
      // 20 × 2,450.30 + 3,500 = 52,506, and 20% of that is 10,501.
      await sees("Total a pagar 63.007 COP");
      await inspect(page, `gas-bill-${index}`);
    }
  });

  test("a price is not left accused by a sample's own data", async () => {
    const { page, type, click, sees, startFrom } = await calculateIn("co-gas");
    await startFrom("Una factura de estrato 6 con la fórmula de 2003");
    await type("Consumo del mes", "10");
    await type("Cargo por metro cúbico", "3.559,88");
    await type("Cargo fijo", "4000");
    await sees(/aún usa los datos del ejemplo.*por encima del máximo/);
    await page.reload();
    await inspect(page, "sample-origins");
    await click("Quitar los datos del ejemplo");
    // 35,598.80 + 4,000 is 39,599 to the peso, and 20% of that is 7,920.
    await sees(/no bastan para.*Total a pagar 47\.519 COP/);
    expect(await page.locator("main").innerText()).not.toMatch(/por encima|datos del ejemplo/);
  });

  test("of electricity, from the empty form and from every sample", async () => {
    const { page, type, click, choose, sees, offered, startFrom } = await calculateIn("co-power");
    for (const [index, start] of [EMPTY, ...(await offered())].entries()) {
      await startFrom(start);
      if (start.includes("autogenerador")) {
        await click("Calcular una sola factura");
        // April alone: 50 kWh at 800, and 150 kWh swapped at 120.
        await sees("Total a pagar 58.000 COP");
        await page.getByLabel("Autogeneración a pequeña escala").uncheck();
        await type("Energía entregada a la red", "");
      }
      await click("Una fecha");
      await type("Fecha de efecto", "03/2026");
      await choose("Estrato de la vivienda", "2");
      await type("Consumo del periodo", "200");
      const price = (name, text) =>
        type(
          name,
          text,
          page
            .getByRole("textbox", { name, exact: true })
            .or(
              page
                .getByRole("group", { name, exact: true })
                .getByRole("textbox", { name: /^Valor/ }),
            )
            .last(),
        );
      if (start.includes("prorrateada"))
        await choose("Forma de facturar un cambio de tarifa", "Tarifa del último día");
      await page.locator("[aria-busy=true]").waitFor({ state: "detached" });
      await price("Costo unitario aplicado", "900,50");
      await price("Tarifa subsidiada", "500,50");
      await type("Consumo de subsistencia", "130");
      // 200 × 900.50, less 130 × 400.
      await sees("Total a pagar 128.100 COP");
      await inspect(page, `power-bill-${index}`);
    }
  });

  test("a subsidy is typed as a tariff, as a percentage or as an amount", async () => {
    const { page, type, choose, sees, startFrom } = await calculateIn("co-gas");
    await startFrom(EMPTY);
    await type("Fecha de efecto", "03/2024");
    await choose("Estrato de la vivienda", "1");
    await type("Consumo del mes", "25");
    await inspect(page, "gas-bill-empty");
    await type("Cargo por metro cúbico", "2000");
    await type("Costo equivalente", "2200");
    // 20 m3 at 2,200 and 5 m3 at 2,000 are 54,000.
    await type("Tarifa subsidiada", "1000");
    await sees("Total a pagar 30.000 COP");
    await type("Tarifa subsidiada", "");
    await type("Porcentaje de subsidio", "50 %");
    await sees("Total a pagar 32.000 COP");
    await type("Tarifa subsidiada", "1000");
    await sees(/Porcentaje de subsidio % No se usa.*Total a pagar 30\.000 COP/);
    await type("Tarifa subsidiada", "");
    await type("Porcentaje de subsidio", "");
    await page.getByText(/^Otras cifras de la factura/).click();
    await type("Subsidio", "-20.000,00");
    await sees("Si el signo menos solo indica que la factura lo resta");
    await type("Subsidio", "20.000,00");
    await sees("Total a pagar 34.000 COP");

    await type("Subsidio", "");
    await choose("Estrato de la vivienda", "3");
    await type("Cargo fijo", "3000");
    await type("Porcentaje de subsidio", "10");
    // 25 × 2,000 + 3,000, less 10% of 20 × 2,000.
    await sees("Total a pagar 49.000 COP");
  });
});

describe.skipIf(!hasChromium)("a typed number", () => {
  test("that can be read in two ways asks, also after a reload, and then no more", async () => {
    const { page, type, click, choose, sees, named, startFrom } = await calculateIn("co-gas");
    await startFrom(EMPTY);
    await type("Fecha de efecto", "03/2024");
    await choose("Estrato de la vivienda", "4");
    await type("Consumo del mes", "1000");
    await type("Cargo fijo", "0");
    for (const typed of ["1.660", "1,660"]) {
      await type("Cargo por metro cúbico", typed);
      await sees(`${typed} se puede leer de dos maneras`);
      await sees("Revise «Cargo por metro cúbico» en el formulario");
      expect(await page.locator(".bill").count()).toBe(0);
    }
    await page.reload();
    await sees("1,660 se puede leer de dos maneras");
    await inspect(page, "number-in-doubt");
    await click("1660, sin decimales");
    await sees("Total a pagar 1.660.000 COP");
    await type("Cargo por metro cúbico", "1,665");
    await click(/^1 con decimales/);
    await sees("Total a pagar 1.665 COP");
    await page.reload();
    await sees("Total a pagar 1.665 COP");
    expect(await named("textbox", "Cargo por metro cúbico").inputValue()).toBe("1,665");
    expect(await page.getByText("dos maneras").count()).toBe(0);
    await type("Cargo por metro cúbico", "1.2.3");
    await sees(/Escriba solo el número.*Falta aclarar un número/);
  });

  test("asks in an amendment's figure and in a limit", async () => {
    const folder = scratch();
    folder.vigencia("init water");
    const { page, type, click, sees, named } = await calculateIn("water", folder);
    await page.evaluate("location.hash = '#/rules/fixed_charge'");
    await click("Modificar desde una fecha");
    await type(/^Nuev/, "1.250");
    await click("1250, sin decimales");
    expect(await named("textbox", /^Nuev/).inputValue()).toBe("1250");
    await click("Cancelar");

    await page.evaluate("location.hash = '#/edit/rulebook.yaml/inputs/consumption'");
    await type("Máximo", "1,500");
    await click("1500, sin decimales");
    await click("YAML");
    await sees("max: 1500");
  });
});

describe.skipIf(!hasChromium)("the samples", () => {
  test.each(["co-gas", "co-power"])("of %s are few, named, and all compute", async (rulebook) => {
    const { page, offered, startFrom } = await calculateIn(rulebook);
    const names = await offered();
    expect(names.length).toBeGreaterThan(1);
    expect(names.length).toBeLessThanOrEqual(6);
    for (const name of names) {
      expect(name).toMatch(/^[^/_]*factura[^/_]*$/);
      await startFrom(name);
      expect(await page.locator(".bill tfoot").innerText(), name).toMatch(/Total a pagar\s+\d/);
      expect(await page.locator(".results .fault").count(), name).toBe(0);
    }
  });

  test("leave a user's own examples in the list, and the other cases one step away", async () => {
    const example = (name, more) =>
      `name: ${name}\nrulebook: ..\non: 2020-09\ninputs: { stratum: 4, consumption: 10, variable_charge: 100, fixed_charge: 5 }\n${more}\n`;
    const folder = scratch({
      "mine/rulebook.yaml": "format: 1\nname: mine\nextends: co-gas\n",
      "mine/cases/a.yaml": example("Mi costo", "expect: { service_cost: 1005 }"),
      "mine/cases/b.yaml": example("Mi error", "expect_error: missing-input"),
    });
    const { page, click, choose, sees, offered, picker } = await calculateIn("mine", folder);
    const names = await offered();
    expect(names[0]).toBe("Mi costo");
    expect(names).toHaveLength(7);
    await click("Otros casos");
    const others = await page.getByRole("dialog").textContent();
    expect(others).toContain("Mi error");
    expect(others).not.toMatch(/\.yaml|Cifras de prueba|Un Kst causado/);
    await choose("Caso", "Una tarifa subsidiada real sigue al IPC");
    await inspect(page, "other-cases");
    await click("Abrir");
    await sees(/Resultado: abril de 2024/);
    expect(await picker.inputValue()).toMatch(/epm-stratum-1/);
  });

  test("leave nothing to download of the last case while the next is opened", async () => {
    const { page, named, picker, offered, startFrom, download } = await calculateIn("co-gas");
    const [first, second] = await offered();
    await startFrom(first);
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route(/cases\/\d/, (route) => released.then(() => route.continue()));
    await picker.selectOption({ label: second });
    for (const name of ["Caso", "Registro sellado", "Conservar como ejemplo"])
      expect(await named("button", name).isDisabled()).toBe(true);
    release();
    expect((await download("Caso")).text.replace(/\s+/g, " ")).toContain(second);
  });
});
