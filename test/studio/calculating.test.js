import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasChromium, openStudio } from "../support/browser.js";
import { scratch } from "../support/command.js";
import { readSheets } from "../support/office.js";

// The water tariff in 2025 is 5.50, with 0.80 for each of the first 15 m3 and 1.20 for the rest.
async function openWater(files, locale) {
  const folder = scratch(files);
  folder.vigencia("init water");
  const studio = await openStudio(folder, ["water"], locale);
  const upload = (name) =>
    studio.page.locator("input[type=file]").setInputFiles(join(folder.path, name));
  return { ...studio, folder, upload };
}

describe.skipIf(!hasChromium)("calculating", () => {
  test("the form asks for what the date and the option need", async () => {
    const { page, open, type, choose } = await openStudio(scratch());
    await page.getByLabel("Show identifiers").check();
    const asked = () => page.locator(".questions .field > label code:visible").allInnerTexts();
    await open("Calculate");
    await choose("Start from", "Nothing");
    await type("Effective date", "2020-09");
    await choose(/^stratum/, "4");
    await expect
      .poll(asked)
      .toEqual(["customer_class", "stratum", "consumption", "variable_charge", "fixed_charge"]);
    await page.getByText(/^Or work those figures out/).click();
    await expect.poll(asked).toEqual(expect.arrayContaining(["consumption", "rho", "fpc"]));
    expect(await asked()).not.toContain("PV");
    await page.getByLabel("transitory_2020").check();
    await expect.poll(asked).toContain("PV");
    await type("Effective date", "1998-03");
    await expect.poll(asked).toContain("formula_start");
    expect(await asked()).not.toContain("rho");
  });

  test("an uploaded series gives a history, and its downloads stand alone", async () => {
    const { open, click, choose, type, sees, upload, download, folder } = await openWater({
      "use.csv": "Fecha;Valor\nenero 2025;10,5\nfebrero 2025;22\n",
    });
    await open("Calculate");
    // The sample's own use would give February's total before the file is read.
    await choose("Start from", "Nothing");
    await type("Effective date", "2025-02");
    await click("Month by month");
    await click("File for Water used in the month");
    await upload("use.csv");
    await click("Read the file");
    await sees("Total to pay 25.90 USD");

    const totals = folder
      .json(`run ${(await download("Case")).name} --rules water`)
      .data.runs.map(({ results }) => results.total.value);
    expect(totals).toEqual(["13.9", "25.9"]);
    expect(folder.json(`verify ${(await download("Sealed record")).name}`).data.verified).toBe(
      true,
    );
    expect((await download("Report")).text).toMatch(/use\.csv[^]*<math/);
    const cells = readSheets(readFileSync((await download("Spreadsheet")).path))
      .flat()
      .flatMap(Object.values);
    expect(cells).toContainEqual(
      expect.objectContaining({ value: 25.9, formula: expect.stringContaining("ROUND") }),
    );
  });

  test("two runs are compared, and one is kept as an example", async () => {
    const { open, click, choose, type, sees, folder } = await openWater();
    await open("Calculate");
    await choose("Start from", "A bill that reaches the second band");
    await click("Compare with another run");
    await type(/^Water/, "25");
    await sees("Total to pay (USD) 25.90 29.50 +3.6");
    await click("Keep as an example");
    await type("What the example shows", "A bill of 25 m3");
    await click("Add to the draft");
    await click("Save");
    await sees("Saved cases/a-bill-of-25-m3.yaml");
    expect(folder.json("test water").data).toMatchObject({ passed: 3, failed: 0 });
  });

  test("a file of bills is matched, audited, explained and downloaded", async () => {
    const bills =
      "Cuenta;Periodo;Lectura;Cobro\n007;2025-01;10,5;13,90\n008;2025-02;22;26,40\n009;2025-02;x;1\n";
    const { open, click, choose, sees, upload, download } = await openWater({ "bills.csv": bills });
    await open("Recalculate a file");
    await upload("bills.csv");
    await choose("What Lectura is", "Water used in the month");
    await choose("What Cobro is", "As billed: Total to pay");
    await click("Recalculate");
    await sees("Rows 3 Match 1 Differ 1 Failed 1");
    await sees("Total to pay (USD) 0.5 0 0.5");
    expect((await download("Download the result")).text).toMatch(
      /\n007;2025-01;10,5;13,90;13,9;0;\n008;2025-02;22;26,40;25,9;0,5;\n009;.*is not a number/,
    );
    await click("Explain row 2");
    await click(/^Charge for use/);
    await click(/^Water used in the month/);
    await sees("22 m3 Source bills.csv:3");
  });
});
