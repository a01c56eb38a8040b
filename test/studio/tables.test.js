import { describe, expect, test } from "vitest";
import { hasChromium, inspect, openStudio } from "../support/browser.js";
import { scratch } from "../support/command.js";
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
