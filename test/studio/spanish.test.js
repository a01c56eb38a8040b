// No English and no code reaches a reader of Spanish: the screens in error, and every download. The bills are made up.
import { readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { ALL_EXAMPLES, hasChromium, inspect, openStudio } from "../support/browser.js";
import { scratch } from "../support/command.js";
import { textOf } from "../support/documents.js";
import { readSheets } from "../support/office.js";
import { codeIn } from "../support/spanish.js";

/** All that the screen says, folded or not, and what it tells a screen reader. A file's own text is no part of it. */
function wordsOnScreen() {
  const main = globalThis.document.querySelector("main");
  const closed = [...main.querySelectorAll("details:not([open])")].filter(
    ({ textContent }) => !textContent.startsWith("El texto exacto"),
  );
  for (const details of closed) details.open = true;
  const dialogs = [...globalThis.document.querySelectorAll("dialog")];
  const shown = [main, ...dialogs].map((part) => part.innerText).join("\n");
  for (const details of closed) details.open = false;
  const attributes = ["aria-label", "title", "placeholder"].flatMap((name) =>
    [...main.querySelectorAll(`[${name}]`)].map((element) => element.getAttribute(name)),
  );
  return [shown, ...attributes].join("\n");
}

const wordsOfMarkup = (markup) =>
  textOf(
    markup
      .replace(/<(style|script|annotation|w:instrText)\b[^]*?<\/\1>/g, "")
      .replace(/<(?!\/?[wm]:[rt]\b)/g, " <"),
  );

function wordsOfFile({ name, path, text }) {
  if (name.endsWith(".html")) return wordsOfMarkup(text);
  if (name.endsWith(".docx"))
    return wordsOfMarkup(strFromU8(unzipSync(readFileSync(path))["word/document.xml"]));
  if (!name.endsWith(".xlsx")) return text;
  const cells = readSheets(readFileSync(path)).flat().flatMap(Object.values);
  return cells.flatMap(({ value }) => (typeof value === "string" ? value : [])).join("\n");
}

async function openInSpanish(rulebook, files) {
  const folder = scratch(files);
  const studio = await openStudio(folder, [rulebook], "es-CO");
  const { page, named, click, type } = studio;
  const hold = (text, where) => {
    // The rulebook's name is that of its folder, and stands as any file's does.
    const found = codeIn(text.replaceAll(rulebook, ""), rulebook).map((code) => {
      const at = text.indexOf(code);
      return `${code}: ${text.slice(Math.max(0, at - 50), at + 50).replace(/\s+/g, " ")}`;
    });
    expect.soft(found, where).toEqual([]);
  };
  const go = (path) => page.evaluate(`location.hash = "#/${path}"`);
  return {
    ...studio,
    go,
    hold,
    startFrom: (path) => named("combobox", "Partir de").selectOption(`cases/${path}`),
    upload: (name) =>
      page.locator("input[type=file]").last().setInputFiles(join(folder.path, name)),
    /** Waits for a text, and holds the whole screen to Spanish. */
    async reads(text, wait) {
      await studio.sees(text, wait);
      hold(await page.evaluate(wordsOnScreen), String(text));
    },
    /** The same for some parts of the screen. */
    readsIn: async (parts) => hold((await parts.allInnerTexts()).join("\n"), String(parts)),
    takes: async (button) => hold(wordsOfFile(await studio.download(button)), String(button)),
    async amend(name) {
      await go(`rules/${name}`);
      await click("Modificar desde una fecha");
      await type("Vigente desde", "01/03/2026");
      await type("Número de la resolución", "R-900");
      await click("Empezar el borrador");
      await type("Artículo", "Art. 1");
    },
  };
}

const BOOKS = [
  { rulebook: "co-gas", bill: "sheet-2020-09/bill.yaml", month: "2020-09", unit: "m3" },
  { rulebook: "co-power", bill: "bill.yaml", month: "2025-12", unit: "kWh" },
];

const FORMULAS = [
  ["«Costo del servicio» 2", /ya está completa antes de «2»/],
  ["«Costo del servicio» + 1 COP)", /ya está completa antes de «\)»/],
  ["(«Costo del servicio» + ", /Se esperaba un valor/],
  ["(«Costo del servicio»", /Se esperaba «\)»/],
  ["si «Subsidio» > 0 COP entonces 1 COP", /Se esperaba «si no»/],
  ["«Subsidio» no 3", /Se esperaba «en»/],
  ["«Subsidio» entonces", /antes de «entonces»/],
  ["«Subsidio» $ 2", /no significa nada/],
  ["redondear(«Subsidio»; 1; 2)", /Llámelo como redondear\(x; decimales\)/],
  ["«Subsidio»(2)", /no lleva argumentos/],
  ["«Subsidio» + fecha", /no puede usarse en aritmética/],
  ["«Subsidio» + 3%", /No se puede sumar/],
  ["«Subsidio»[«Subsidio»]", /subíndice/],
  ["3 pesitos", /Unidad desconocida/],
  ['si «Tipo de usuario» = "Otro" entonces 1 COP si no 2 COP', /Son: «Residencial», «Comercial»/],
  ["«Nada de esto»", /nada se llama/],
  ["«Total a pagar» * 0,9", /necesita su propio valor/],
];

/** The second is billed too much, and each after it cannot be computed. */
const billsOf = ({
  month,
  unit,
}) => `Cuenta;Periodo;Tipo de usuario;Estrato;Consumo (${unit});Facturado
1;${month};Residencial;1;25;23980
2;${month};Comercial;;25;999999
3;${month};Residencial;9;12,5;9800
4;${month};Mixto;1;12;9800
5;${month};Residencial;1;-2,5;9800
6;${month};Residencial;1;mucho;9800
7;${month};Residencial;1;;9800
8;1990-01;Residencial;1;10;9800
9;2019-01;Residencial;2;10;9800
10;ayer;Residencial;2;10;9800
11;${month};Residencial;1;10;
`;

describe.skipIf(!hasChromium).each(BOOKS)("$rulebook in Spanish", (book) => {
  const { rulebook, bill } = book;

  async function audited() {
    const studio = await openInSpanish(rulebook, { "facturas.csv": billsOf(book) });
    await studio.go("calculate");
    await studio.startFrom(bill);
    await studio.sees("Paso a paso");
    await studio.open("Recalcular un archivo");
    await studio.upload("facturas.csv");
    await studio.named("combobox", "Qué es Facturado").selectOption("billed:total");
    return studio;
  }

  test("a calculation, its faults and its downloads", async () => {
    const files = { "serie.csv": "Mes;Uno;Otro\n2020-01;1,5;2\n2020-01;abc;3\n" };
    const studio = await openInSpanish(rulebook, files);
    const { page, go, reads, takes, type, click, startFrom, upload } = studio;
    await reads("Calcular");
    await go("calculate");
    await reads("Resultado");
    await startFrom(bill);
    await reads("Paso a paso");
    await takes("Informe");
    await takes("Hoja de cálculo");
    await type(/^Consumo/, "-2,5");
    await reads(/es -2,5, por debajo de su mínimo/);
    await type(/^Consumo/, "mucho");
    await reads("Esto no se puede calcular");
    await type(/^Consumo/, "25");
    for (const [month, text] of [
      ["01/1990", /no está vigente en/],
      ["01/2016", /Faltan datos|no se puede calcular/],
      ["01/2040", /no está vigente en/],
    ]) {
      await type("Fecha de efecto", month);
      await reads(text);
    }
    await inspect(page, `spanish-calculate-${rulebook}`);
    await click(/Agregar una tabla de valores/);
    await upload("serie.csv");
    await page.getByRole("dialog").getByRole("checkbox").first().check();
    await click("Leer el archivo");
    await page.getByRole("dialog").getByRole("alert").waitFor();
    await reads("Leer el archivo");
  });

  test("the public calculator, with a result and without, and its pages", async () => {
    const { page, go, sees, startFrom, click, download, hold } = await openInSpanish(rulebook);
    await go("calculate");
    await startFrom(bill);
    await sees("Paso a paso");
    await go("export");
    await click("Preparar la calculadora");
    const site = unzipSync(readFileSync((await download(/^Descargar la calculadora/)).path));
    for (const name of Object.keys(site).filter((each) => each.endsWith(".html")))
      hold(wordsOfMarkup(strFromU8(site[name])), name);

    await page.route("**/site/*", (route) => {
      const name = route.request().url().split("/").at(-1);
      const contentType = `text/${extname(name).slice(1).replace("js", "javascript")}`;
      return route.fulfill({ contentType, body: Buffer.from(site[name]) });
    });
    await page.goto(new URL("site/index.html", page.url()).href);
    const reads = async (text) => {
      await sees(text);
      hold(await page.evaluate(wordsOnScreen), String(text));
    };
    await reads("Para ver el resultado");
    for (const list of await page.getByRole("combobox").all())
      await list.selectOption({ index: 1 });
    for (const field of await page.getByRole("textbox").all()) await field.fill("25");
    await reads("Lo que supone este cálculo");
    for (const [typed, text] of [
      ["-2,5", /mínimo|menor/],
      ["1,660", /dos maneras|quiso decir/],
      ["mucho", /número/],
    ]) {
      await page.getByRole("textbox", { name: /^Consumo/ }).fill(typed);
      await reads(text);
    }
  });

  test("the rules and the timeline", async () => {
    const { go, reads } = await openInSpanish(rulebook);
    await go("timeline");
    await reads("LEY-142-1994");
    for (const name of ["total", "contribution_rate", "subsidy", "customer_class", "stratum"]) {
      await go(`rules/${name}`);
      await reads("Modificar desde una fecha");
    }
  });

  test("the editor's faults, and the review of a draft that breaks examples", async () => {
    const { page, amend, reads, type, click } = await openInSpanish(rulebook);
    await amend("total");
    for (const [formula, text] of FORMULAS) {
      await type("Fórmula", formula);
      await reads(text);
    }
    await click("Ver el impacto", "link");
    await reads("necesita su propio valor");
    await click(/^Ir a Total/, "link");
    await type("Fórmula", "«Costo del servicio» / («Subsidio» / 1 COP)");
    await click("Fechas y relaciones", "link");
    await type("Vigente hasta", "01/01/2020");
    await reads("La vigencia termina antes de empezar");
    await type("Vigente hasta", "");
    await type("Vigente desde", "01/01/2020");
    await click("Ver el impacto", "link");
    await reads(/Difieren del reglamento que se extiende: [1-9]/, ALL_EXAMPLES);
    await inspect(page, `spanish-review-${rulebook}`);
  });

  test("a draft's Word files", async () => {
    const { amend, takes, type, click } = await openInSpanish(rulebook);
    await amend("total");
    await type(
      "Fórmula",
      'si «Tipo de usuario» = "Residencial" entonces «Subsidio» * 1,1^2 si no 0',
    );
    await click("Ver el impacto", "link");
    await takes("Descargar la resolución en Word");
    await takes("Descargar los cambios lado a lado");
  });

  test("an audit's columns, its notices and the explanation of its rows", async () => {
    const { page, reads, readsIn, sees, click } = await audited();
    await reads("Qué es");
    await click("Recalcular");
    await sees("Filas que difieren o fallan");
    await readsIn(page.locator("main .notice"));
    await inspect(page, `spanish-audit-${rulebook}`);
    for (const row of [2, 4, 8]) {
      await page
        .getByRole("table")
        .getByRole("button", { name: `Explicar la fila ${row}` })
        .click();
      await page.getByRole("dialog").getByText("Leyendo").waitFor({ state: "detached" });
      await readsIn(page.getByRole("dialog"));
      await page.keyboard.press("Escape");
    }
  });

  test("an audit's rows and its downloads", async () => {
    const { takes, reads, click } = await audited();
    await click("Recalcular");
    await reads("Filas que difieren o fallan");
    await takes("Descargar el resultado");
    await takes("Descargar el resumen de auditoría");
    await takes("Descargar los totales en Excel");
  });

  test("the downloads of a draft's cost", async () => {
    const studio = await audited();
    const { amend, takes, type, click, open, reads } = studio;
    await amend("total");
    await type("Fórmula", "«Costo del servicio»");
    await open("Recalcular un archivo");
    await click("Costo del borrador");
    await click("Calcular el costo");
    await reads("Filas que fallan");
    await takes("Descargar el resultado");
    await takes("Descargar el informe de impacto");
    await takes("Descargar los totales en Excel");
  });
});
