// The studio refuses what the command does, and offers what settles it.
import { join } from "node:path";
import { expect, test } from "vitest";
import { hasChromium, inspect, openStudio } from "../support/browser.js";
import { scratch } from "../support/command.js";
import { WATER } from "../server/support.js";

const STARTER = Object.fromEntries(
  Object.entries(WATER).map(([name, text]) => [name.replace("water/", ""), text]),
);

async function recalculating(rows) {
  const folder = scratch({ ...STARTER, "rows.csv": rows });
  const studio = await openStudio(folder);
  await studio.open("Recalculate a file");
  await studio.page.locator("input[type=file]").setInputFiles(join(folder.path, "rows.csv"));
  return studio;
}

test.skipIf(!hasChromium)(
  "an export's own charge does not replace the law (needs Chromium)",
  async () => {
    const { page, click, sees, named } = await recalculating(
      "month,consumption,fixed_charge,billed\n2025-01,10,99,107\n",
    );
    await named("combobox", "What billed is").selectOption("billed:total");
    await click("Recalculate");
    await sees("the rules give another figure");
    await inspect(page, "own-column");
    expect(await page.locator("main").innerText()).not.toContain("--");
    await click(/^Assume that a column gives/);
    await sees("Do not assume it");
    await expect.poll(() => page.locator(".figures").innerText()).toMatch(/Match\w*\s+1/);
    await click("Do not assume it");
    await named("combobox", "What fixed_charge is").selectOption("");
    await click("Recalculate");
    // 107 less 5.50 and 10 × 0.80.
    await sees("93.5");
  },
);

test.skipIf(!hasChromium)(
  "a misspelt heading is refused until its use is chosen (needs Chromium)",
  async () => {
    const { page, click, sees, named } = await recalculating("month,consumtion\n2025-01,10\n");
    await click("Recalculate");
    await sees("is headed almost so");
    await inspect(page, "misspelt-heading");
    await named("combobox", "What consumtion is").selectOption("gives:consumption");
    await click("Recalculate");
    await sees("13.5");
  },
);

test.skipIf(!hasChromium)(
  "a change within the month gives no figure until it is assumed (needs Chromium)",
  async () => {
    const { page, open, click, sees } = await openStudio(
      scratch({
        "rulebook.yaml":
          "format: 1\nname: made-up\nget: [total]\nrules:\n  total: { label: Total, values: { ..2024-03-30: 110, 2024-03-31..: 220 } }\n",
        "cases/march.yaml": "name: March\non: 2024-03\n",
      }),
    );
    await open("Calculate");
    await page.getByLabel("Start from").selectOption({ label: "March" });
    await sees("there was a change in");
    await inspect(page, "mid-period");
    await click(/^Assume that a period/);
    await sees("220");
    await inspect(page, "mid-period-assumed");
    await click("Do not assume it");
    await sees("there was a change in");
  },
);
