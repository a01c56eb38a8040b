// Examples are changed and removed in forms, through the draft.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasChromium, inspect } from "../support/browser.js";
import { FIRST, openBook, SUBSIDIES } from "../support/subsidies.js";

const SAVED = /Se guard|Guardad/;
const LIST = "Cambiar o quitar ejemplos guardados";
const HOME = SUBSIDIES["book/cases/home.yaml"];

const MANY = {
  ...SUBSIDIES,
  "book/r-1.yaml": `${FIRST}examples:
  - { name: Tope del uno, on: 2024-06, inputs: { kind: home, stratum: 1 }, expect: { ceiling: 0.6 } }
`,
  "book/cases/more/strata.yaml": `rulebook: ../..
on: 2024-06
inputs: { kind: home, consumption: 10 }
examples:
  - { name: Estrato uno, inputs: { stratum: 1 }, expect: { total: { value: 4000, within: 1 } } }
  - { name: Estrato dos, inputs: { stratum: 2 }, expect: { total: 5000 } }
`,
};

async function openList(settings) {
  const studio = await openBook(settings);
  if (settings?.users) await studio.signIn("elena");
  await studio.go("review");
  await studio.click(LIST, "link");
  return { ...studio, has: (name) => existsSync(join(studio.folder.path, "book", name)) };
}

async function save({ click, sees }) {
  await click("Revisar el borrador", "link");
  await sees("Fallan: 0");
  await click("Guardar");
  await sees(SAVED);
}

describe.skipIf(!hasChromium)("saved examples (needs Chromium)", () => {
  test("they are changed and removed wherever they are written", async () => {
    const studio = await openList({ files: MANY });
    const { page, click, type, sees, read, folder } = studio;
    await sees("Tope de subsidio: 60 %");
    await inspect(page, "examples");
    await click("Cambiar: Un hogar");
    await type("Nombre", "Un hogar grande");
    await type(/^Consumo/, "20");
    await sees("Las reglas dan 20.000");
    await inspect(page, "example-form");
    await click(/^Esperar 20\.000/);
    await click("Llevar al borrador");
    await click("Quitar: Estrato dos");
    await click("Cambiar: Estrato uno");
    await type(/^Consumo/, "5");
    await type(/^Total a pagar/, "2000");
    await click("Llevar al borrador");
    await click("Cambiar: Tope del uno");
    await sees("hace parte de R-1");
    expect(await studio.named("textbox", /^Tope de subsidio/).inputValue()).toBe("60");
    await type(/^Estrato/, "2");
    await type(/^Tope de subsidio/, "50");
    await click("Llevar al borrador");
    await save(studio);

    expect(read("cases/home.yaml")).toBe(
      HOME.replace("hogar", "hogar grande")
        .replace("consumption: 10", "consumption: 20")
        .replace("total: 10000", "total: 20000"),
    );
    expect(read("cases/more/strata.yaml")).toMatch(/value: 2000, within: 1/);
    expect(read("cases/more/strata.yaml")).not.toMatch("Estrato dos");
    expect([read("r-1.yaml"), read("r-1-v2.yaml")]).toEqual([
      MANY["book/r-1.yaml"],
      expect.stringMatching(/stratum: 2\s*},\s+expect: { ceiling: 50% }/),
    ]);
    expect([folder.json("test book").status, folder.json("check book").data.warnings]).toEqual([
      0,
      [],
    ]);
  });

  test("a removal can be undone, outlasts a reload, and waits for approval", async () => {
    const { page, click, type, sees, signIn, has, read, folder } = await openList({ users: true });
    await click("Quitar: Un hogar");
    await sees("Un hogar Se quitará");
    await page.keyboard.press("ControlOrMeta+z");
    await click("Quitar: Un hogar");
    await page.reload();
    await click("Revisar el borrador", "link");
    await type("Motivo del cambio", "Sobra");
    await click("Enviar para aprobación");
    await sees("Pendientes de decisión Sobra");
    expect(has("cases/home.yaml")).toBe(true);
    await signIn("ana");
    await click("Borradores enviados", "link");
    await click("Sobra", "link");
    await sees(/Pasan: 0.*se quita: Un hogar/);
    await inspect(page, "example-removed");
    await click("Aprobar y guardar");
    await sees("Aprobado ana");
    expect(has("cases/home.yaml")).toBe(false);
    expect(JSON.parse(read("journal.jsonl").trim().split("\n").at(-1))).toMatchObject({
      action: "approved",
      files: [{ name: "cases/home.yaml", removed: true }],
    });
    expect(folder.json("check book").data.warnings).toEqual([]);
  });

  test("a calculation replaces the example that it began as, which keeps its data file", async () => {
    const files = {
      ...SUBSIDIES,
      "book/cases/home.yaml": HOME.replace("consumption: 10", "consumption: { file: use.csv }"),
      "book/cases/use.csv": "month,consumption\n2024-06,10\n",
    };
    const { click, type, sees, read } = await openList({ files });
    await click("Abrir en Calcular");
    await type(/^Estrato/, "1");
    await sees("Total a pagar 4.000");
    await click("Conservar como ejemplo");
    await click("Reemplazar el ejemplo «Un hogar»", "checkbox");
    await click(/al borrador$/);
    await sees(/Pasan: 1.*Estrato 3 1 Se espera · Total a pagar 10000 COP 4000 COP/);
    await click("Guardar");
    await sees(SAVED);
    expect(read("cases/home.yaml")).toBe(
      files["book/cases/home.yaml"].replace("stratum: 3", "stratum: 1").replace("10000", "4000"),
    );
  });

  test("one that someone changed meanwhile is not removed unseen", async () => {
    const { click, sees, folder, has } = await openList();
    await click("Quitar: Un hogar");
    folder.write("book/cases/home.yaml", HOME.replace("stratum: 3", "stratum: 4"));
    await click("Revisar el borrador", "link");
    await sees(/Se corrigió o cambió: cases.home.yaml.* Estrato 3 4/);
    await click("Aplicar mis cambios a la norma actual");
    await click("Guardar");
    await sees(SAVED);
    expect(has("cases/home.yaml")).toBe(false);
  });

  test("those of a bundled or an extended rulebook are not offered", async () => {
    const extension = { "mine/rulebook.yaml": "format: 1\nname: mine\nextends: ../book\n" };
    for (const settings of [
      { files: {}, book: "co-power" },
      { files: { ...MANY, ...extension }, book: "mine" },
    ])
      await (await openList(settings)).sees("Este reglamento no tiene ninguno propio");
  });
});
