// Two tabs, two people or a restart never make a page show one law and use another.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { approve, hire, submit } from "../server/office.js";
import { clientOf } from "../server/support.js";
import { ALL_EXAMPLES, hasChromium, inspect, openStudio } from "../support/browser.js";
import { scratch } from "../support/command.js";
import { MORE_SUBSIDY, STRATA } from "../support/strata.js";

const SAVED = /Se guard|Guardad/;
const CHANGED = /Las reglas cambiaron mientras esta página estaba abierta: Más subsidio/;

/** A made-up amendment of the gas rules, of a year that none of their examples reaches. */
const amendment = (number, name) => ({
  name: `r-${number}.yaml`,
  text: `id: R-${number}
title: Cambio ficticio ${number}
published: 2040-01-01
valid: { from: 2040-01-01 }
rules:
  ${name}: { label: Cargo ${number}, cite: Art. 1, formula: ${number} COP }
`,
});

const inFolder = (name, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${name}/${path}`, text]));
const filesIn = (folder, name) =>
  readdirSync(join(folder.path, name)).filter((each) => each.endsWith(".yaml"));
const rulebookOf = ({ page }) => new URL(page.url()).searchParams.get("rulebook");

/** Leaves a draft in the browser's storage, as typing it would. */
async function withDraft({ page }, files, id = "id") {
  const workspace = await page.evaluate("fetch('api/studio/workspace').then((got) => got.json())");
  await page.evaluate(
    ([key, text]) => globalThis.localStorage.setItem(key, text),
    [`vigencia.1.draft.${workspace[id]}`, JSON.stringify(files)],
  );
  await page.reload();
  await page.locator("h1").waitFor();
}

async function save(tab, { extending } = {}) {
  await tab.open("Revisar y guardar");
  await tab.named("button", "Guardar").click(ALL_EXAMPLES);
  if (extending) await tab.click("Extender y guardar");
  await tab.sees(SAVED);
}

async function makeRulebook(tab, title) {
  await tab.open("Editar");
  await tab.click(/Nuevo reglamento/);
  await tab.type("Título", title);
  await tab.click("Crear");
  await tab.sees(`Carpeta: ${title.toLowerCase()}`);
}

/** 10 m3 of stratum 1 at 1,000 COP: 5,000 with half of it subsidised, and 4,000 with 60 %. */
async function typeBill(tab) {
  await tab.open("Calcular");
  await tab.type("Fecha de efecto", "2025-03-31");
  await tab.type(/^Estrato/, "1");
  await tab.type(/^Consumo/, "10");
  await tab.sees("Total a pagar 5.000");
}

describe.skipIf(!hasChromium)("one law at a time (needs Chromium)", () => {
  test("a gas draft is saved in gas, whatever another tab opens, and both outlast a restart", async () => {
    const folder = scratch();
    const a = await openStudio(folder, [], "es-CO");
    await withDraft(a, [amendment(901, "first_charge")], "formerId");
    await makeRulebook(await a.anotherTab(), "Aseo");
    await save(a, { extending: true });
    expect(filesIn(folder, "aseo")).toEqual(["rulebook.yaml"]);
    expect(filesIn(folder, "co-gas-local")).toEqual(["r-901.yaml", "rulebook.yaml"]);
    expect(rulebookOf(a)).toBe("co-gas-local");

    await a.restart();
    const later = await a.anotherBrowser();
    await later.sees(/Carpeta: co-gas-local.*Aseo/);
    await inspect(later.page, "own-rulebooks");
    await withDraft(later, [amendment(902, "second_charge")]);
    await save(later);
    expect(readdirSync(folder.path).sort()).toEqual(["aseo", "co-gas-local"]);
    const asked = { on: "2040-06", get: ["first_charge", "second_charge"] };
    expect((await clientOf(a.url).post("/api/run", asked)).data.results).toMatchObject({
      first_charge: { value: "901" },
      second_charge: { value: "902" },
    });

    await later.open("Inicio");
    await later.click(/Original/);
    await later.sees(/Reglamento incluido.*Este es el reglamento original/);
    expect(await later.named("link", "Editar").count()).toBe(0);
    await inspect(later.page, "original");
    await later.click("Abrirlo con los cambios");
    await later.sees("Carpeta: co-gas-local");
  });

  test("a sealed record is of its own tab's rulebook", async () => {
    const folder = scratch();
    const a = await openStudio(folder, [], "es-CO");
    const b = await a.anotherTab();
    await a.click("Ver una factura de ejemplo");
    // The sheet's bill is 20 m3 at 784 and 5 m3 at 1,660.
    await a.sees("23.980");
    await b.click(/energía eléctrica/i);
    await expect.poll(() => rulebookOf(b)).toBe("co-power");
    const { text, name } = await a.download(/^Registro/);
    expect(JSON.parse(text)).toMatchObject({ rulebook: "co-gas" });
    expect(text).toContain('"23980"');
    expect(folder.json(["verify", name]).status).toBe(0);
  });

  test("an open page takes up a change that is approved, and says so", async () => {
    const folder = scratch(inFolder("water", STRATA));
    const tokens = await hire(folder);
    const rita = await openStudio(folder, ["water", "--users", "users.json"], "es-CO");
    const as = (name) => clientOf(rita.url, { authorization: `Bearer ${tokens[name]}` });
    await rita.page.getByLabel("Su token").fill(tokens.rita);
    await rita.click("Ingresar");
    await typeBill(rita);
    await approve(as("ana"), await submit(as("elena"), [MORE_SUBSIDY]));
    await rita.sees(CHANGED);
    await rita.sees("Total a pagar 4.000");
    await inspect(rita.page, "new-rules");
  });

  test("a page that has not heard of a change is refused, and then shows the new law", async () => {
    const folder = scratch(STRATA);
    const a = await openStudio(folder, [], "es-CO");
    await a.page.route("**/api/studio/version*", (route) => route.abort());
    await typeBill(a);
    folder.write(MORE_SUBSIDY.name, MORE_SUBSIDY.text);
    await a.click(/^Registro/);
    await a.sees(CHANGED);
    await a.sees("Total a pagar 4.000");
    expect((await a.download(/^Registro/)).text).toContain('"4000"');
  });

  test("a draft on the bundled rulebook joins the extension that someone else has started", async () => {
    const folder = scratch();
    const a = await openStudio(folder, [], "es-CO");
    await withDraft(a, [amendment(901, "first_charge")]);
    await clientOf(a.url).post("/api/studio/save", { changes: [amendment(902, "second_charge")] });
    await a.sees(/Carpeta: co-gas-local.*Cambio ficticio 902/, ALL_EXAMPLES);
    await save(a);
    expect(filesIn(folder, "co-gas-local")).toEqual(["r-901.yaml", "r-902.yaml", "rulebook.yaml"]);
  });

  const EXAMPLE = { name: "cases/other.yaml", text: "on: 2024-06\nget: [price]\n" };
  test.each([
    ["a resolution", [MORE_SUBSIDY]],
    ["an example", [EXAMPLE]],
  ])("a save of %s whose answer is lost is a save", async (_, files) => {
    const folder = scratch(STRATA);
    const a = await openStudio(folder, [], "es-CO");
    await withDraft(a, files);
    await a.page.route("**/api/studio/save?*", (route) => route.fetch().then(() => route.abort()));
    await save(a);
    expect(await a.page.getByRole("alert").count()).toBe(0);
    expect(await a.page.locator("body").innerText()).not.toMatch("cambiaron");
    const journal = readFileSync(join(folder.path, "journal.jsonl"), "utf8");
    expect(journal.trim().split("\n")).toHaveLength(1);
  });

  test("a save that the server made before it went down is found after the restart", async () => {
    const folder = scratch(STRATA);
    const a = await openStudio(folder, [], "es-CO");
    await withDraft(a, [MORE_SUBSIDY, EXAMPLE]);
    await a.open("Revisar y guardar");
    await a.page.route("**/api/studio/save?*", async (route) => {
      await a.page.route("**/api/studio/**", (later) => later.abort());
      await route.fetch();
      await route.abort();
    });
    await a.click("Guardar");
    await a.page.getByRole("alert").waitFor();
    await a.restart();
    await a.page.unrouteAll();
    await a.page.reload();
    await a.sees(SAVED);
  });

  test("each rulebook keeps its calculation through a switch, a reload and Back", async () => {
    const other = { ...STRATA, "rulebook.yaml": STRATA["rulebook.yaml"].replace("Una", "Otra") };
    const folder = scratch({ ...inFolder("uno", STRATA), ...inFolder("año 2", other) });
    const a = await openStudio(folder, ["./uno"], "es-CO");
    await typeBill(a);
    await a.open("Inicio");
    await a.click(/^Otra tarifa/);
    await a.sees("Carpeta: año 2");
    await typeBill(a);
    await a.type(/^Consumo/, "30");
    await a.sees("Total a pagar 15.000");
    await a.page.reload();
    await a.sees(/Carpeta: año 2.*Total a pagar 15\.000/);
    await a.page.goBack();
    await a.page.goBack();
    await a.sees("Carpeta: uno");
    await a.open("Calcular");
    await a.sees("Total a pagar 5.000");
  });

  test("an address that names no rulebook of the server opens none in its place", async () => {
    const a = await openStudio(scratch(STRATA), [], "es-CO");
    await a.page.goto(`${a.url}/?rulebook=aseo#/calculate`);
    await a.sees(/aseo/);
    expect(await a.page.locator("h1").count()).toBe(0);
    await a.click("Ver los reglamentos que hay", "link");
    await a.sees("¿Qué quiere hacer?");
  });

  test("nothing is made from a calculation while another is on its way", async () => {
    const a = await openStudio(scratch(STRATA), [], "es-CO");
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await a.page.route("**/api/studio/cases/*", (route) => held.then(() => route.continue()));
    await a.open("Exportar");
    await a.choose("Partir de", "Un hogar");
    expect(await a.named("button", "Preparar la calculadora").isDisabled()).toBe(true);
    release();
    await a.click("Preparar la calculadora");
    await a.sees("Lo que se hace público");
  });
});
