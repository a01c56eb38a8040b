import { describe, expect, test } from "vitest";
import { hasChromium, inspect, openStudio } from "../support/browser.js";
import { scratch } from "../support/command.js";

describe.skipIf(!hasChromium)("the search in Rules", () => {
  test.each([
    ["co-gas", "Contribución del comercio", "Cargo por metro cúbico"],
    ["co-power", "Paga contribución", "Costo unitario aplicado"],
  ])("puts the likely name first in %s", async (book, commercial, variable) => {
    const { page, open, sees } = await openStudio(scratch(), [book], "es-CO");
    await open("Reglas");
    for (const [query, first] of [
      ["contribuciones", "Contribución de solidaridad"],
      ["contribución comercial", commercial],
      ["Cargo variable", variable],
    ]) {
      await page.getByRole("searchbox").fill(query);
      await expect.poll(() => page.locator(".picks a").first().innerText()).toContain(first);
    }
    await page.getByRole("searchbox").fill("contribución marciana");
    await sees("Ninguno tiene todas esas palabras");
    await inspect(page, `search-${book}`);
  });
});
