// What is on the screen is what is held, and what was typed is not lost.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasChromium, openStudio } from "../support/browser.js";
import { scratch } from "../support/command.js";

async function openWater(files, locale, args = []) {
  const folder = scratch(files);
  folder.vigencia("init water");
  const studio = await openStudio(folder, ["water", ...args], locale);
  return {
    ...studio,
    upload: (name) =>
      studio.page.locator("input[type=file]").setInputFiles(join(folder.path, name)),
    focused: () => studio.page.evaluate("document.activeElement.tagName"),
  };
}

describe.skipIf(!hasChromium)("keeping work", () => {
  test("a calculation with a long series survives a reload, and the choice of another case", async () => {
    const days = Array.from({ length: 14_000 }, (_, index) =>
      new Date(Date.UTC(1990, 0, 1 + index)).toISOString().slice(0, 10),
    );
    const { page, open, click, choose, type, sees, upload, focused } = await openWater({
      "use.csv": `date,value\n${days.map((day) => `${day},10\n`).join("")}`,
    });
    await open("Calculate");
    await type("Effective date", "2025-02");
    await click("File for Water used in the month");
    await upload("use.csv");
    await click("Read the file");
    await sees("Total to pay 13.50 USD");
    expect(await focused()).not.toBe("BODY");
    await page.reload();
    await sees("Total to pay 13.50 USD");
    await choose("Start from", "A bill that reaches the second band");
    await sees("Total to pay 25.90 USD");
    await click("Go back to what I had typed");
    await sees("Total to pay 13.50 USD");
  });

  test("a table's new row stays open while its first figure is typed", async () => {
    const folder = scratch({
      "book/rulebook.yaml": `format: 1
name: book
get: [total]
inputs: { works: { type: table, columns: { cost: {} } } }
rules:
  total:
    formula: sum(w.cost for w in works)
`,
    });
    const { open, click, type, sees } = await openStudio(folder, ["book"]);
    await open("Calculate");
    await type("Effective date", "2025-02");
    await click("+ Add a row");
    await type("cost", "150.5");
    await sees("total 150.5");
  });

  test("a period that another row had is taken once it is free", async () => {
    const { named, open, click, type, sees } = await openWater();
    const row = (number, name) => named("textbox", name).nth(number - 1);
    await open("Calculate");
    await type("Effective date", "2025-02");
    await type(/^Water/, "10");
    // The first row takes the period of the run on screen, which is today's until the typing settles.
    await sees("Results for February 2025");
    await click(/^By period/);
    await click("+ Add a period");
    await type("", "22", row(2, "Value (m3)"));
    await row(2, "To").fill("2025-02");
    await row(2, "From").fill("2025-02");
    await sees("so 2025-03 still holds");
    await row(1, "From").fill("2025-01");
    await row(1, "To").fill("2025-01");
    await sees("Total to pay 25.90 USD");
  });

  test("an input's limit says how it reads a thousands mark, and goes when its type has none", async () => {
    const { page, open, click, choose, type, sees, focused } = await openWater({}, "es-CO");
    await open("Editar");
    await click("Abrir los ajustes", "link");
    await expect.poll(focused).toBe("MAIN");
    await click("+ Agregar un dato");
    await type("Descripción", "extra");
    await click("Agregar");
    await page.getByRole("heading", { name: "extra" }).waitFor();
    await type("Máximo", "1.000");
    await sees("1.000 se lee como 1000");
    await choose("Tipo de valor", "Sí o no");
    await click("Ver el impacto", "link");
    await sees("Pasan: 2");
  });

  test("examples that could not be run are not passed over in silence", async () => {
    const { page, open, click, type, sees } = await openWater();
    await open("Edit");
    await click("Open the settings", "link");
    await type("Title, in English", "Water");
    await page.route(/impact/, (route) => route.abort(), { times: 1 });
    await click("See the impact", "link");
    await click("Save");
    await sees("not known whether any will fail");
    await click("Cancel");
    await click("Try again");
    await sees("Pass: 2");
  });

  test("the address with its token works over a page that lacks it", async () => {
    const token = "a-made-up-token-for-a-test";
    const { page, sees } = await openWater({}, undefined, ["--token", token]);
    await page.evaluate("localStorage.clear()");
    await page.reload();
    await sees("Open the whole address");
    await page.evaluate(`location.hash = "token=${token}"`);
    await page.locator("h1").waitFor();
  });

  test("a batch says all that its rows share, with numbers as the reader writes them", async () => {
    const { open, type, sees } = await openWater({}, "es-CO");
    await open("Calcular");
    await type("Fecha de efecto", "2025-02");
    await type("Según lo publicado al", "2024-06-01");
    await type(/^Agua/, "1,660");
    await open("Recalcular un archivo");
    await sees("Según lo publicado al: 2024-06-01; Agua");
    await sees("1,660 m3");
  });
});
