import { describe, expect, test } from "vitest";
import { hasChromium, inspect, openStudio } from "../support/browser.js";
import { scratch } from "../support/command.js";
import { openToEdit } from "../support/drafting.js";
import { tabledFiles } from "../support/tabled.js";

describe.skipIf(!hasChromium)("a table in the studio", () => {
  test("is drawn on its rule's page, and marks the cell that held", async () => {
    const { page, open, click, type, choose, sees } = await openStudio(scratch(tabledFiles()), [
      "book",
    ]);
    await open("Calculate");
    await type("Effective date", "2024-06");
    await type(/^Stratum/, "2");
    await choose(/^Town/, "Palmira");
    await sees("20.67 COP");
    await click(/^Rate/);
    await expect.poll(() => page.locator("mark").allInnerTexts()).toEqual(["38%"]);
    await inspect(page, "table-held");
    await click("RES-1, Art. 1", "link");
    await sees(/1 70% 65% 2 40% 38% 3\.\.6 0 0.*The rates are <these>/);
    await inspect(page, "table-rule");
    await click(/^Correct/);
    await page.keyboard.press("Enter");
    await inspect(page, "table-form");
  });
});

/** The made-up table, corrected in its grid. */
async function openGrid(files = tabledFiles()) {
  const studio = await openToEdit(files);
  const { page, go, click, named } = studio;
  await go("rules/rate");
  await click("Corregir");
  await click("Empezar el borrador");
  await named("grid", "Tabla").focus();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  return { ...studio, press, enter: (text) => page.keyboard.type(`${text}\n`) };
}

describe.skipIf(!hasChromium)("a table's grid", () => {
  test("is worked like a spreadsheet, marks overlaps and gaps, and is undone step by step", async () => {
    const { page, press, enter, paste, click, choose, sees, save, figure } = await openGrid();
    await press("ArrowDown");
    await enter("2 a 3");
    await sees(/filas 2 y 3.*Estrato\W* = 3/);
    expect(await page.locator(".sheet [aria-invalid]").allInnerTexts()).toEqual(["2 a 3", "3 a 6"]);
    await inspect(page, "grid-overlap");
    await enter("más de 4");
    await sees(/no tiene fila para \W*Estrato\W* = 4/);
    await click("+ Agregar una fila");
    await paste([["4", "1,500 %", "2 %"]]);
    await choose("¿Cómo se lee 1,500?", "1,500 se lee como 1 con decimales");
    await click("Pegar");
    await sees("4 4 1,500% 2%");
    await press("ControlOrMeta+z", "ControlOrMeta+z");
    await sees(/más de 4 0 0 \+/);
    await press("ControlOrMeta+y", "ControlOrMeta+Shift+z", "Tab", "Shift+ArrowRight");
    await press("ControlOrMeta+c", "ArrowUp", "ArrowLeft", "ControlOrMeta+v");
    await choose("¿Cómo se lee 1,500?", "1,500 se lee como 1 con decimales");
    await click("Pegar");
    await click("+ Agregar una columna");
    await sees("Falta llenar una celda");
    await click("Quitar la columna");
    await press("ControlOrMeta+z", "ControlOrMeta+z");
    await click("Ver el impacto", "link");
    await save();
    const rate = (stratum) => figure("rate", `2024-06 --set stratum=${stratum} --set town=Cali`);
    expect([1, 3, 4, 6].map(rate)).toEqual(["0.7", "0.4", "0.015", "0.015"]);
  });

  test("draws only the rows in sight of three thousand, and changes the last", async () => {
    const files = tabledFiles();
    const rows = Array.from({ length: 3000 }, (_, row) => `        - [${row + 1}, 1%, 2%]\n`);
    const { page, press, enter, click, sees, save, figure } = await openGrid({
      "book/rulebook.yaml": files["book/rulebook.yaml"].replace("max: 6", "max: 3000"),
      "book/res.yaml": files["book/res.yaml"].replace(/(?: {8}- .*\n)+/, rows.join("")),
    });
    await press("ControlOrMeta+End");
    await enter("7,5 %");
    await sees("3000 3000 1% 7,5%");
    expect(await page.locator(".sheet tr").count()).toBeLessThan(60);
    await click("Ver el impacto", "link");
    await save();
    expect(figure("rate", "2024-06 --set stratum=3000 --set town=Palmira")).toBe("0.075");
  });

  test("undo takes back a run of typing, and then the new file", async () => {
    const { type, click, press, sees, named } = await openGrid();
    await type("Artículo", "Art. 99");
    await press("ControlOrMeta+z");
    expect(await named("textbox", "Artículo").inputValue()).toBe("Art. 1");
    await click("Deshacer");
    await sees("Cambiar las reglas");
    await click("Rehacer");
    await named("grid", "Tabla").waitFor();
  });
});

test.skipIf(!hasChromium)("dated values, a series and a lookup take a paste", async () => {
  const { page, go, named, click, type, paste, sees } = await openToEdit({
    "book/rulebook.yaml": `format: 1
name: book
get: [total]
inputs:
  index: { label: Índice, per: month }
  lots: { label: Lotes, type: table, columns: { size: { label: Tamaño }, cost: { label: Costo } } }
rules:
  fee: { label: Cargo, values: { 2020..2023: 1 } }
  total: { label: Total, formula: "fee + index + sum(lots.cost)" }
`,
  });
  await go("edit/rulebook.yaml/rules/fee");
  await named("textbox", "Valor").click();
  await paste([
    ["Año", "Valor"],
    ["2024", "1.000,25"],
    ["dos", "3"],
  ]);
  await sees("En la fila 3, «dos» no es un periodo");
  await paste([
    ["Año", "Valor"],
    ["2024", "1.000,25"],
  ]);
  await go("calculate");
  await type("Fecha de efecto", "15/02/2024");
  await click("Por periodo: Índice");
  await named("group", "Índice").getByRole("textbox").last().click();
  await paste([
    ["enero 2024", "10.5"],
    ["02/2024", "20.5"],
  ]);
  await named("textbox", "Pegue aquí las filas").click();
  await paste([
    ["Costo", "Tamaño"],
    ["100", "1"],
    ["2.000,1", "2"],
  ]);
  // 1,000.25 + 20.5 + 100 + 2,000.1
  await sees(/3\.?120,85/);
  await inspect(page, "pasted-series");
});

test.skipIf(!hasChromium)(
  "in English, units and allowed values are words, and a typed 1,500 is explained",
  async () => {
    const files = tabledFiles();
    const labelled = files["book/rulebook.yaml"].replace(
      "[Cali, Palmira]",
      "{ Cali: Santiago, Palmira: Villa }",
    );
    const { page, go, named, click, type, sees } = await openToEdit(
      { ...files, "book/rulebook.yaml": labelled },
      "en-US",
    );
    await go("edit/rulebook.yaml/inputs/town");
    await type("Value 2", "Villa de las Palmas");
    await inspect(page, "allowed-values");
    await go("edit/rulebook.yaml/inputs/stratum");
    await type("Unit", "pesos per m³");
    await click("YAML");
    await sees("unit: COP/m3");
    await click("Undo");
    await go("rules/rate");
    await click("Correct");
    await click("Start the draft");
    await named("gridcell", "65%").click();
    await page.keyboard.type("1,500 %\n");
    await click("1500, with no decimals");
    await sees(/Santiago Villa de las Palmas 1 1 70% 1500%.*1,500 is read as 1500/);
    await page.setViewportSize({ width: 390, height: 800 });
    await inspect(page, "grid-english-phone");
  },
);
