import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { WATER } from "../server/support.js";
import { ALL_EXAMPLES, hasChromium, inspect, openStudio } from "../support/browser.js";
import { scratch } from "../support/command.js";
import { OWN } from "../support/extension.js";

const SHEET = "A stratum 1 bill from the September 2020 tariff sheet";

test.skipIf(!hasChromium)(
  "a draft on the bundled rulebook means the same as an extension",
  async () => {
    const folder = scratch();
    const { page, named, open, click, choose, type, sees } = await openStudio(folder);
    const visit = (place) => page.evaluate(`location.hash = "#/${place}"`);

    await visit("rules/resolution/ley-1450-2011.yaml");
    await click("Correct");
    await sees("The new version goes in your own rulebook");
    await click("Start the draft");
    await sees("LEY-1450-2011");

    await visit("rules/adjustment");
    await named("heading", "Refund or extra charge").waitFor();
    await page
      .locator("li", { hasText: "Lines of the bill" })
      .getByRole("button", { name: "Correct" })
      .click();
    await inspect(page, "redefine");
    await click("Start the draft");
    await type("Formula", "100 COP");
    await click("Rulebook settings", "link");
    await sees("This rulebook extends co-gas");
    await type("Units", "kg");
    await inspect(page, "extension-settings");

    await open("Calculate");
    await choose("Start from", SHEET);
    await sees("Total to pay 24,080 COP"); // The sheet's 23,980, and the 100.
    await click("Keep as an example");
    await page.keyboard.type("Mine");
    await click("Add to the draft");
    await sees(/Fail: 0 New or changed: \d+ Differ from the extended rulebook: \d+/, ALL_EXAMPLES);
    await inspect(page, "extension-review");
    await click("Save");
    await inspect(page, "extension-save");
    expect(await page.getByRole("dialog").innerText()).not.toContain("will fail");
    await click("Extend and save");
    await sees("in the folder co-gas-local");

    expect(readdirSync(join(folder.path, "co-gas-local"))).toEqual([
      "cases",
      "journal.jsonl",
      "ley-1450-2011-v2.yaml",
      "rulebook.yaml",
      "schema",
    ]);
    expect(folder.json("test co-gas-local").data.failed).toBe(0);
    expect(folder.json("run co-gas-local/cases/mine.yaml").data.results.total.value).toBe("24080");
    await open("Calculate");
    await sees("Total to pay 24,080 COP");
    expect(await named("combobox", "Start from").inputValue()).toBe(
      "co-gas/cases/sheet-2020-09/bill.yaml",
    );
    await choose("Start from", "Nothing");
    await choose("Start from", SHEET);
    await sees("Total to pay 24,080 COP");

    await visit("edit/co-gas%2Frulebook.yaml");
    await sees("co-gas/rulebook.yaml belongs to an extended rulebook");
    await click("Open the settings", "link");
    await page.getByText("YAML", { exact: true }).click();
    await page.locator(".cm-line", { hasText: "extends:" }).click();
    await page.keyboard.press("End");
    await page.keyboard.type("x");
    await open("Review");
    await sees("A draft cannot change «extends»");
    expect(await named("button", "Save").isDisabled()).toBe(true);
  },
);

test.skipIf(!hasChromium)("an extension whose base has gone says so", async () => {
  const folder = scratch({ ...WATER, ...OWN });
  const { page, open, sees } = await openStudio(folder, ["own"]);
  await open("Edit");
  rmSync(join(folder.path, "water"), { recursive: true });
  await page.reload();
  await sees("There is no rulebook.yaml in «../water»");
});
