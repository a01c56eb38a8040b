// The studio in the reader's own words. Every figure is made up.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasChromium, inspect, openStudio } from "../support/browser.js";
import { scratch } from "../support/command.js";
import { WORDED } from "./worded.js";

async function openTotal() {
  const folder = scratch({ "book/rulebook.yaml": WORDED });
  const studio = await openStudio(folder, ["book"], "es-CO");
  const { page, click } = studio;
  const field = page.locator(".cm-content").first();
  const visit = (name) => page.locator(`.picks a[href$="/${name}"]`).click();
  await page.evaluate(`location.hash = "#/edit/rulebook.yaml/rules/total"`);
  return {
    ...studio,
    folder,
    field,
    visit,
    holds: (text) => expect.poll(() => field.innerText()).toBe(text),
    underlined: (...texts) =>
      expect.poll(() => page.locator(".cm-lintRange-error").allInnerTexts()).toEqual(texts),
    /** Types on, and takes an offer. */
    async pick(typed, offer) {
      await page.keyboard.type(typed);
      await page.getByRole("listbox").getByRole("option", { name: offer }).first().click();
    },
    async save() {
      await click("Ver el impacto", "link");
      await click("Guardar");
      await page.locator(".masthead .count").waitFor({ state: "detached" });
      return readFileSync(join(folder.path, "book/rulebook.yaml"), "utf8");
    },
  };
}

describe.skipIf(!hasChromium)("a formula in Spanish", () => {
  test("looking at it changes nothing, and an edit changes only what was edited", async () => {
    const { page, field, holds, click, save } = await openTotal();
    await holds("(P×«Consumo del mes»)  +  (0,5 COP)");
    await field.click();
    await click("English");
    await holds("(P×«Use in the month»)  +  (0.5 COP)");
    await page.getByLabel("Show identifiers").check();
    await holds("(price*use)  +  (0.5 COP)");
    await page.getByLabel("Show identifiers").uncheck();
    await click("Español");
    expect(await page.locator(".masthead .count").count()).toBe(0);
    await field.press("End");
    await page.keyboard.type(" + 1.500 COP");
    await page.getByText("1.500 se lee como 1500").waitFor();
    await inspect(page, "words-thousands");
    await click("English");
    await holds("(P×«Use in the month»)  +  (0.5 COP) + 1500 COP");
    await click("Español");
    expect(await save()).toBe(WORDED.replace("(0.5 COP)", "(0.5 COP) + 1500 COP"));
  });

  test("is completed from parts of labels, and stored in the usual form", async () => {
    const { page, type, pick, holds, save, folder } = await openTotal();
    await type("Fórmula", "si ");
    await pick("CLASE", /^Clase de usuario/);
    await pick(' = "resi', /^Residencial/);
    await pick(" entonces redon", /^redondear\(/);
    await pick("precio maxi", /^Precio máximo/);
    await pick(" * «consumo", /^Consumo del mes/);
    await pick(" * 0,5; 1) si no suma(w.", /^Costo de la obra/);
    await pick(" para cada w en obra", /^Obras/);
    await page.keyboard.type(")");
    await holds(
      'si «Clase de usuario» = "Residencial" entonces redondear(P * «Consumo del mes» * 0,5; 1) si no suma(w.«Costo de la obra» para cada w en «Obras»)',
    );
    await inspect(page, "words-formula");
    expect((await save()).replace(/\s+/g, " ")).toContain(
      'if class = "home" then round(price * use * 0.5, 1) else sum(w.cost for w in works)',
    );
    // 2.5 × 10 × 0.5
    expect(folder.json("run --rules book --on 2024 --set use=10").data.results.total.value).toBe(
      "12.5",
    );
  });

  test("has its faults underlined in the words, and survives half typed", async () => {
    const { page, type, sees, holds, underlined } = await openTotal();
    await type("Fórmula", "redondear(«Consumo del mes» + 1.500,5 COP; 2)");
    await underlined("«Consumo del mes»", "1.500,5 COP");
    await type("Fórmula", "P × «Consumo del año»");
    await underlined("«Consumo del año»");
    await sees("Aquí nada se llama «Consumo del año»");
    await type("Fórmula", "«Estrato» en [5,6]");
    await sees("5,6 se lee como un solo número");
    await type("Fórmula", "si «Estrato» > 1,5 entonces P");
    await sees(/Se esperaba «si no».* si a entonces b si no c/);
    await inspect(page, "words-fault");
    await page.reload();
    await holds("si «Estrato» > 1,5 entonces P");
  });

  test("follows a renamed label and a new name while the draft does not load", async () => {
    const { page, field, type, click, pick, visit, holds, save, named } = await openTotal();
    await type("Fórmula", "«Recargo» + P × «Consumo del mes» ×");
    await visit("use");
    await type("Descripción, en español", "Gas medido");
    for (const label of ["Factor de ajuste", "Recargo"]) {
      await click("+ Agregar un dato");
      await type("Descripción", label);
      await click("Agregar");
      await named("heading", label).waitFor();
    }
    await type("Unidad", "COP");
    await visit("total");
    await holds("«Recargo» + P × «Gas medido» ×");
    await click("Leer de nuevo la fórmula");
    await field.press("End");
    await pick(" ajus", /^Factor de ajuste/);
    await page.locator(".preview").waitFor();
    expect(await save()).toContain("formula: recargo + price * use * factor_de_ajuste #");
  });
});

test.skipIf(!hasChromium)(
  "a bill is explained in words, until identifiers are asked for",
  async () => {
    const { page, open, named, click, sees, download } = await openStudio(scratch(), [], "es-CO");
    await open("Calcular");
    await named("combobox", "Partir de").selectOption("cases/sheet-2020-09/bill.yaml");
    await sees("Total a pagar 23.980 COP");
    for (let level = 0; level < 3; level++)
      await page.evaluate(
        "document.querySelectorAll('.step > [aria-expanded=false]').forEach((step) => step.click())",
      );
    const text = () => page.locator("main").innerText();
    expect(await text()).not.toMatch(/\b[a-z]{2,}_[a-z]{2,}|\b(if|then|else|residential)\b/);
    const before = (await text()).length;
    await click("Ver todas las que no aplicaron");
    expect((await text()).length).toBeGreaterThan(before);
    expect((await download("Informe")).text).not.toContain("service_cost");

    await page.getByLabel("Ver identificadores").check();
    await page.reload();
    await sees("service_cost");
    await inspect(page, "identifiers");
    expect((await download("Informe")).text).toContain("service_cost");
  },
);
