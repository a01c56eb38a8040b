// A regulator's tasks, in Spanish, each within its count of actions. Every figure and resolution is made up.
import { describe, expect, test } from "vitest";
import { withinActions } from "../support/actions.js";
import { hasChromium, inspect } from "../support/browser.js";
import { openToEdit } from "../support/drafting.js";

const resolution = (id, from, rest) =>
  `id: ${id}\npublished: ${from}\nvalid: { from: ${from} }\n${rest}\n`;

const LAYERED = {
  "book/rulebook.yaml":
    "format: 1\nname: book\nget: [total]\noptions: { night: { label: Noche } }\n",
  "book/r1.yaml": resolution(
    "R-1",
    "2020-01-01",
    `rules:
  price: { label: Precio, formula: 10 }
  fee: { label: Cargo, formula: 1 }
  total: { label: Total a pagar, formula: price + fee }`,
  ),
  "book/r2.yaml": resolution(
    "R-2",
    "2021-01-01",
    "amends: [R-1]\nrules: { price: { formula: 12 }, fee: { formula: 2 } }",
  ),
  "book/r3.yaml": resolution("R-3", "2022-01-01", "amends: [R-2]\nrules: { fee: { formula: 3 } }"),
  "book/r4.yaml": resolution(
    "R-4",
    "2023-01-01",
    "option: night\namends: [R-2]\nrules: { price: { formula: 8 } }",
  ),
};

const PHONE = { width: 390, height: 800 };

async function showsNoCode(page) {
  expect(await page.locator("main").innerText()).not.toMatch(/[a-z]_[a-z]|stratum|formula:/);
}

describe.skipIf(!hasChromium)("the tasks of editing", () => {
  test("a rate is amended from a date, and saved", async () => {
    const { page, click, type, head, save, figure } = await openToEdit();
    await withinActions(page, 10, async () => {
      await page.locator('main a[href="#/rules"]').first().click();
      await page.getByRole("searchbox").fill("estratos 5 y 6");
      await click(/^Contribución de (los )?estratos 5 y 6/, "link");
      await click("Modificar desde una fecha");
      await head("01/01/2027");
      await type("Nuevo valor", "22,5");
      await inspect(page, "task-amend");
      await click("Empezar el borrador");
      await save();
    });
    const home =
      "--set stratum=5 --set consumption=10 --set variable_charge=1000 --set fixed_charge=0";
    expect(["2026-12", "2027-01"].map((on) => figure("total", `${on} ${home}`))).toEqual([
      "12000",
      "12250",
    ]);
  });

  test("a table of 6 by 5 is pasted as a new rule", async () => {
    const { page, open, click, type, head, paste, save, sees, figure } = await openToEdit();
    await withinActions(page, 15, async () => {
      await open("Editar");
      await click("Nueva resolución");
      await head("01/01/2027");
      await click("Empezar el borrador");
      await click("+ Pegar una tabla");
      await paste([
        ["Estrato", "Consumo", "Residencial", "Comercial", "Industrial y oficial"],
        ["Estrato 1", "hasta 20", "70 %", "10 %", "5 %"],
        ["Estrato 1", "más de 20", "35,5 %", "10 %", "5 %"],
        ["2 a 3", "hasta 1.234,50", "40 %", "8 %", "4 %"],
        ["2 a 3", "más de 1.234,50", "20 %", "8 %", "3 %"],
        ["Estrato 4", "cualquiera", "0 %", "0 %", "0 %"],
        ["Estratos 5 y 6", "cualquiera", "-20 %", "0 %", "0 %"],
      ]);
      await type("Descripción de la regla", "Descuento social");
      await inspect(page, "task-paste");
      await click("Agregar");
      await sees("2 a 3 hasta 1234,50 40% 8% 4%");
      await inspect(page, "task-pasted");
      await showsNoCode(page);
      await click("Ver el impacto", "link");
      await save();
    });
    const rate = (stratum, used, kind) =>
      figure(
        "descuento_social",
        `2027-01 --set stratum=${stratum} --set consumption=${used} --set customer_class=${kind}`,
      );
    expect([
      rate(1, 21, "residential"),
      rate(3, 1234.5, "official"),
      rate(3, 1234.6, "official"),
      rate(6, 1, "residential"),
    ]).toEqual(["0.355", "0.04", "0.03", "-0.2"]);
  });

  test("columns of rates and of amounts become a rule each, by a new input, once a doubt is settled", async () => {
    const { page, named, open, click, choose, type, head, paste, save, figure } =
      await openToEdit(LAYERED);
    await open("Editar");
    await click("Nueva resolución");
    await head("01/01/2027");
    await click("Empezar el borrador");
    await click("+ Pegar una tabla");
    await paste([
      ["Zona", "Subsidio", "Conexión", "Aporte (%)"],
      ["Urbana", "70 %", "1.234,50", "2.5"],
      ["Rural", "60 %", "1.500", "3"],
    ]);
    await type("Descripción de la regla", "Plan");
    expect(await named("button", "Agregar").isDisabled()).toBe(true);
    await choose("¿Cómo se lee 1.500?", "1.500 se lee como 1500");
    await page.setViewportSize(PHONE);
    await inspect(page, "paste-phone");
    await click("Agregar");
    await inspect(page, "grid-phone");
    await click("Ver el impacto", "link");
    await save();
    expect(
      ["plan_subsidio", "plan_conexion", "plan_aporte"].map((name) =>
        figure(name, "2027-01 --set zona=Rural"),
      ),
    ).toEqual(["0.6", "1500", "0.03"]);
  });

  test("a formula with a condition is written in words", async () => {
    const { page, named, open, click, type, head, figure, save } = await openToEdit();
    const pick = async (typed, label) => {
      await page.keyboard.type(typed);
      await page.getByRole("option", { name: label }).first().click();
    };
    await withinActions(page, 12, async () => {
      await open("Editar");
      await click("Nueva resolución");
      await head("01/01/2027");
      await click("Empezar el borrador");
      await click("+ Agregar una regla");
      await type("Descripción", "Alivio");
      await click("Agregar");
      await named("textbox", "Fórmula").click();
      await pick("si estrato", /^Estrato de la vivienda/);
      await page.keyboard.type(" <= 2 entonces 12,5% si no 0%");
    });
    // The list that "entonces" opened closes only after a pause in the typing.
    await page.getByRole("listbox").waitFor({ state: "detached" });
    await page.locator(".preview").waitFor();
    await inspect(page, "task-formula");
    await showsNoCode(page);
    await click("Ver el impacto", "link");
    await save();
    expect([2, 3].map((each) => figure("alivio", `2027-01 --set stratum=${each}`))).toEqual([
      "0.125",
      "0",
    ]);
  });

  test("a rule is repealed for everyone, and the page says what then has no value", async () => {
    const { page, open, click, head, sees, save, figure } = await openToEdit(LAYERED);
    await withinActions(page, 8, async () => {
      await open("Reglas");
      await click(/^Precio/, "link");
      await click("Derogar desde una fecha");
      await head("01/01/2027", "Derogada desde");
      await sees(
        /sin valor desde el \S+ Precio También quedan sin valor, cuando lo necesiten Total a pagar/,
      );
      await inspect(page, "task-repeal");
      await click("Empezar el borrador");
      await save();
    });
    expect(
      ["2026-12", "2027-01", "2027-01 --option night"].map((on) => figure("price", on)),
    ).toEqual(["12", "not-in-force", "not-in-force"]);
  });

  test("a first repeal on a bundled rulebook lists no other rule as taking its place", async () => {
    const { go, named, click, head } = await openToEdit();
    await go("rules/business_contribution");
    await click("Derogar desde una fecha");
    await head("01/01/2027", "Derogada desde");
    const effects = await named("region", "Efectos de la derogación").innerText();
    expect(effects).toMatch(/Contribución del comercio y la industria\s+También quedan sin valor/);
  });

  test.each([
    ["r2", undefined, /sin valor desde el \S+ Precio/, ["not-in-force", "8", "3"]],
    ["r2", "Vuelven a regir", /Rige en su lugar .*Precio: R-1/, ["10", "8", "3"]],
    ["r4", undefined, /Rige en su lugar Precio: R-2/, ["12", "12", "3"]],
  ])("ending %s (%s) brings back only what the page says", async (file, choice, said, figures) => {
    const { page, go, click, choose, head, sees, save, figure } = await openToEdit(LAYERED);
    await go(`rules/resolution/${file}.yaml`);
    await withinActions(page, 6, async () => {
      await click("Derogar desde una fecha");
      await head("01/01/2027", "Derogada desde");
      if (choice) await choose("Las reglas anteriores que esta había desplazado", choice);
      await sees(said);
      await inspect(page, `task-end-${file}${choice ? "-revived" : ""}`);
      await click("Empezar el borrador");
      await save();
    });
    expect([
      figure("price", "2027-01"),
      figure("price", "2027-01 --option night"),
      figure("fee", "2027-01"),
    ]).toEqual(figures);
  });
});
