// Every screen, in both languages, held to axe. Set VIGENCIA_SCREENSHOTS to a folder to keep their pictures.
import { join } from "node:path";
import { describe, test } from "vitest";
import { ALL_EXAMPLES, hasChromium, inspect, openStudio } from "../support/browser.js";
import { scratch } from "../support/command.js";

/** Made up. The second is billed 20 too much, and the third has no stratum that exists. */
const BILLS = `Cuenta;Periodo;Mercado;Estrato;Consumo (m3);Facturado
007;2020-09;CREG 014/08;1;25;23980
008;2020-09;CREG 014/08;1;25,0;24000
009;2020-09;CREG 014/08;9;12,5;9800
`;

async function wordsIn(language) {
  const screens = ["shell", "parts", "browse", "calculate", "edit", "review", "recalculate"];
  const load = async (screen) => [
    screen,
    (await import(`../../packages/studio/src/${screen}/messages.${language}.ts`))[language],
  ];
  return Object.fromEntries(await Promise.all(screens.map(load)));
}

describe.skipIf(!hasChromium).each(["en", "es"])("in %s", (language) => {
  const start = async (folder = scratch()) => {
    const studio = await openStudio(folder, [], language);
    const startFrom = (words, path) =>
      studio.named("combobox", words.calculate.startFrom).selectOption(`cases/${path}`);
    return {
      ...studio,
      startFrom,
      words: await wordsIn(language),
      look: (name) => inspect(studio.page, `${name}-${language}`),
    };
  };

  test("the timeline and the rules", async () => {
    const { page, words, look, click, type, sees, open } = await start();
    await open(words.shell.timeline);
    await type(words.parts.on, "05/2000");
    await page.getByRole("main").getByRole("checkbox").first().check();
    await look("timeline");
    await click("CREG-137-2013", "link");
    await look("resolution");
    await open(words.shell.rules);
    await page.getByRole("searchbox").fill("039 art 9");
    await page.locator('.picks a[href$="/contribution_rate"]').click();
    await sees("Art. 102");
    await look("rule");
  });

  test("a calculation, a comparison and a history", async () => {
    const { page, words, look, click, type, sees, open, startFrom } = await start();
    await open(words.shell.calculate);
    await look("calculate-today");
    await type(words.parts.on, "2020-09");
    await sees(words.calculate.lackingFew);
    await look("calculate-lacking");
    await startFrom(words, "sheet-2020-09/bill.yaml");
    await click(/^(Subsidy|Subsidio)/);
    await look("calculate");
    await click(words.calculate.hold);
    await type(/^(Gas|Consum)/, "31");
    await sees(words.calculate.causes);
    await look("compare");
    await click(words.calculate.release);
    await click(words.calculate.otherCases);
    await page
      .getByRole("dialog")
      .getByRole("combobox")
      .selectOption("cases/history/household.yaml");
    await click(words.calculate.openCase);
    await page.locator("canvas").waitFor();
    await look("history");
    await click(new RegExp(`^${words.calculate.fileFor.split("%")[0]}`));
    await look("upload");
  });

  test("the editor and the impact", async () => {
    const { page, words, look, click, type, sees, open } = await start();
    await open(words.shell.edit);
    await look("edit-start");
    await open(words.shell.rules);
    await page.locator('.picks a[href$="/residential_contribution"]').click();
    await click(words.edit.amend);
    await look("amend");
    await click(words.parts.cancel);
    await click(words.edit.correct);
    await look("correct");
    await click(words.edit.startDraft);
    await type(undefined, "21%", page.getByRole("textbox", { name: words.edit.value }).last());
    await look("edit-values");
    for (const [path, name] of [
      ["rules/contribution_rate", "cases"],
      ["inputs/D0", "input"],
      ["", "heading"],
    ]) {
      await page.locator(`.picks a[href$="v2.yaml${path && "/"}${path}"]`).click();
      await look(`edit-${name}`);
    }
    await click("YAML");
    await look("edit-yaml");
    await click(words.edit.seeImpact, "link");
    await sees(words.review.passing.split("%")[0], ALL_EXAMPLES);
    await look("review");
  });

  test("a file of bills", async () => {
    const folder = scratch({ "facturas.csv": BILLS });
    const { page, words, look, click, sees, open, startFrom, named } = await start(folder);
    await open(words.shell.recalculate);
    await startFrom(words, "sheet-2020-09/bill.yaml");
    await sees("CREG 014/08");
    await page.locator("input[type=file]").setInputFiles(join(folder.path, "facturas.csv"));
    await named(
      "combobox",
      words.recalculate.useOf.replace("%{heading}", "Facturado"),
    ).selectOption("billed:total");
    await click(words.recalculate.run);
    await sees(words.recalculate.notable);
    await look("recalculate");
    await click(words.recalculate.explainRow.replace("%{number}", "2"));
    await sees(words.calculate.source);
    await look("row");
  });
});
