// A citation opens on the definition that its run used. Every figure is made up.
import { describe, expect, test } from "vitest";
import { hasChromium, inspect } from "../support/browser.js";
import { openToEdit } from "../support/drafting.js";
import { WATER } from "../support/rulebooks.js";

const BOOK = Object.fromEntries(
  Object.entries(WATER).map(([name, text]) => [name.replace("water/", "book/"), text]),
);

const cited = (page) =>
  expect.poll(async () => (await page.locator(".cited").innerText()).replace(/\s+/g, " "));

async function calculating(on) {
  const studio = await openToEdit(BOOK);
  await studio.go("calculate");
  await studio.type("Fecha de efecto", on);
  await studio.type(/^consumption/, "10");
  return studio;
}

describe.skipIf(!hasChromium)("a citation", () => {
  test("of a step carries its date and what was known, through a reload", async () => {
    const { page, click, type } = await calculating("15/07/2024");
    await type("Según lo publicado al", "01/08/2024");
    await click(/^price/);
    await click("B, Art. 1", "link");
    await page.reload();
    await cited(page).toMatch(
      /usada para el 15 de julio de 2024 .* publicado al 1 de agosto de 2024.* B, Art. 1 .*corrige esta/,
    );
  });

  test("carries the option, and Amend starts from it", async () => {
    const { page, click, type } = await calculating("15/11/2024");
    await page.getByLabel("Social tariff").check();
    await click(/^price/);
    await click("C, Art. 1", "link");
    await cited(page).toMatch(/con la opción «Social tariff».* C, Art. 1/);
    await click("Modificar desde una fecha");
    const start = () => page.getByLabel("La definición que se modifica").inputValue();
    await expect.poll(start).toBe("C");
    await type("Vigente desde", "01/08/2024");
    await expect.poll(start).toBe("B");
  });

  test("of a comparison leads to each side's own", async () => {
    const { page, click, type, named } = await calculating("15/03/2024");
    await click("Comparar con otro cálculo");
    await type("Fecha de efecto", "15/07/2024");
    const table = named("group", "Definición usada");
    await table.getByRole("link", { name: "B v2, Art. 1" }).waitFor();
    await inspect(page, "compared-definitions");
    await table.getByRole("link", { name: "A, Art. 1" }).click();
    await cited(page).toMatch(/15 de marzo de 2024 A, Art. 1/);
  });

  test("marks the dated value that was used", async () => {
    const { page, go } = await openToEdit();
    await go("rules/residential_contribution/source/CREG-039-1995 v1/on/1996-01-31");
    await cited(page).toMatch(/31 de diciembre de 1999 .* El valor usado .*1 de enero de 2000/);
    await inspect(page, "cited");
  });

  test("of what the rules no longer have says so", async () => {
    const { go, sees } = await openToEdit(BOOK);
    await go("rules/price/source/Z v1/on/2024-07-15");
    await sees(/El enlace cita Z v1.* Historia/);
  });
});
