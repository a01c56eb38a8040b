// Drafts made in the studio's forms on the bundled gas rules, as Word files. Every new figure and name is made up.
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { partOf, wordsOfWord } from "../documents/support.js";
import { hasChromium, inspect } from "../support/browser.js";
import { openToEdit } from "../support/drafting.js";

const RESOLUTION = "Descargar la resolución en Word";
const CHANGES = "Descargar los cambios lado a lado";

async function openGas() {
  const studio = await openToEdit();
  const { page, click, type, go, download } = studio;
  return {
    ...studio,
    async start(id, from, field = "Vigente desde") {
      await type(field, from);
      await type("Número de la resolución", id);
    },
    async amendRate() {
      await go("rules");
      await page.getByRole("searchbox").fill("estratos 5 y 6");
      await click(/^Contribución de (los )?estratos 5 y 6/, "link");
      await click("Modificar desde una fecha");
      await studio.head("01/07/2027");
      await type("Nuevo valor", "22,5");
      await click("Empezar el borrador");
    },
    /** Its text. It is kept with the screenshots, under `name`. */
    async word(button, name) {
      const file = await download(button);
      const kept = process.env.VIGENCIA_SCREENSHOTS;
      if (kept) copyFileSync(file.path, join(kept, `${name}.docx`));
      return wordsOfWord(readFileSync(file.path));
    },
  };
}

describe.skipIf(!hasChromium)("a draft as a Word resolution (needs Chromium)", () => {
  test("its heading and signers are typed beside the download, and the command writes the same", async () => {
    const { page, folder, go, click, type, named, amendRate, word, save } = await openGas();
    await amendRate();
    await go("export");
    const blank = await word(RESOLUTION, "resolution-blank");
    for (const text of ["[Entidad que la expide] ___", "Dada en ___", "[Nombre de quien firma]"])
      expect(blank).toContain(text);
    expect(blank).not.toContain("CONSIDERANDO");

    await type("Título", "Por la cual se modifica la contribución de los estratos 5 y 6");
    await type("Entidad que la expide", "La Comisión de Tarifas de Ejemplo");
    await type("Facultades", "En ejercicio de sus atribuciones legales, y");
    await type("Fecha de expedición", "15/03/2027");
    await type("Lugar de expedición", "Villa Ejemplo");
    await type(
      "Considerandos",
      "Que el fondo tiene un déficit;\nLa propuesta fue consultada: sin objeciones.",
    );
    await click("+ Agregar un firmante");
    await type("Nombre", "Ana Pérez");
    await type("Cargo", "Directora");
    const filled = await word(RESOLUTION, "resolution-rate");
    expect(filled).toMatch(
      new RegExp(
        [
          "BORRADOR",
          "RESOLUCIÓN No. R-900 DE 2027\n\\(15 de marzo de 2027\\)",
          "Por la cual se modifica",
          "LA COMISIÓN DE TARIFAS DE EJEMPLO",
          "CONSIDERANDO:\nQue el fondo tiene un déficit;\nQue la propuesta fue consultada: sin",
          "RESUELVE:\nARTÍCULO 1. Contribución de",
          "Se modifica .* el artículo 9 de la Resolución CREG-039-1995.* Su valor será 22,5 ?%",
          "ARTÍCULO 2. Vigencia\nLa presente resolución rige desde el 1 de julio de 2027",
          "PUBLÍQUESE Y CÚMPLASE\nDada en Villa Ejemplo, el 15 de marzo de 2027.\nAna Pérez\nDirectora",
        ].join("[^]*"),
      ),
    );
    expect(partOf(folder, "BORRADOR-resolucion.docx")).not.toContain("<m:oMath");

    await page.reload();
    expect(await named("textbox", "Cargo").inputValue()).toBe("Directora");
    await inspect(page, "export-formalities");
    await page.setViewportSize({ width: 390, height: 800 });
    await inspect(page, "export-formalities-phone");
    await go("review");
    await save();
    folder.vigencia("document co-gas-local --resolution R-900 --lang es --out saved.docx");
    const fromHeading = (text) => text.slice(text.indexOf("RESOLUCIÓN"));
    const saved = wordsOfWord(readFileSync(join(folder.path, "saved.docx")));
    expect(fromHeading(saved)).toBe(fromHeading(filled));
  });

  test("a postponed start is compared on the day that it no longer begins", async () => {
    const { go, click, type, word } = await openGas();
    await go("rules/resolution/ley-1450-2011.yaml");
    await click("Corregir");
    await click("Empezar el borrador");
    await type("Vigente desde", "01/07/2012");
    await go("export");
    expect(await word(CHANGES, "changes-postponed")).toMatch(
      /Qué cambia el 1 de enero de 2012[^]*Porcentaje de contribución[^]*30 de junio de 2012/,
    );
    expect(await word(RESOLUTION, "resolution-postponed")).toContain(
      "Se corrige la vigencia: rige desde el 1 de julio de 2012, y no desde el 1 de enero de 2012.",
    );
  });

  test("a table, a power and a repeal, in two resolutions", async () => {
    const { page, folder, go, open, click, type, named, paste, start, word } = await openGas();
    await open("Editar");
    await click("Nueva resolución");
    await start("R-901", "01/07/2027");
    await click("Empezar el borrador");
    await click("+ Pegar una tabla");
    await paste([
      ["Estrato", "Descuento", "Conexión (COP)"],
      ["1", "70 %", "1234,5"],
      ["2 a 3", "40 %", "2500"],
      ["4 a 6", "0 %", "9000"],
    ]);
    await type("Descripción de la regla", "Plan social");
    await click("Agregar");
    await click("+ Agregar una regla");
    await type("Descripción", "Factor de alivio");
    await click("Agregar");
    await named("heading", /^Factor de alivio/).waitFor();
    await type("Fórmula", "(1 + «Plan social: Descuento» + 2 * «Plan social: Descuento» * 3%) ^ 2");
    await page.locator(".preview").waitFor();

    await go(`rules/resolution/${encodeURIComponent("co-gas/ley-1450-2011.yaml")}`);
    await click("Derogar desde una fecha");
    await start("R-902", "01/01/2028", "Derogada desde");
    await click("Empezar el borrador");
    await go("export");
    await named("heading", /firmas de R-902/).waitFor();
    const text = await word(RESOLUTION, "resolution-two");
    expect(text).toContain("Plan social: Descuento\nPlan social: Conexión\n1\n70%\n1.234,5");
    expect(text).toMatch(/Se deroga en su totalidad la Ley 1450 de 2011.* del 1 de enero de 2028/);
    expect(text).not.toMatch(/\\|undefined|[a-z]_[a-z]|\d{4}-\d\d-\d\d/);
    const xml = partOf(folder, "BORRADOR-resolucion.docx");
    expect(xml).toContain("<m:sSup>");
    expect(xml.match(/<w:type w:val="nextPage"/g)).toHaveLength(2);
    expect(partOf(folder, "BORRADOR-resolucion.docx", "header2")).toMatch(/BORRADOR.*R-902/);
    expect(await word(CHANGES, "changes-two")).toMatch(
      /Qué cambia el 1 de julio de 2027[^]*Factor de alivio[^]*Qué cambia el 1 de enero de 2028[^]*Porcentaje de contribución/,
    );
  });
});
