import { join } from "node:path";
import { expect, test } from "vitest";
import { hasChromium, inspect, openStudio } from "../support/browser.js";
import { scratch } from "../support/command.js";
import { METERED } from "../support/metered.js";

// The second reading's bill is (0.10 × 600 + 3.10 + 0.27 × 600 + 4.45) ÷ 2 × 1.08, or 123.957.
const ROWS = `Cuenta,Lectura anterior,Lectura actual,reading,Facturado
01,2024-03-16,2024-04-15,700,130
01,2024-02-15,2024-03-16,100,3.30
`;
const FEE =
  "fee: { cite: Art. 5, unit: USD, values: { ..2024-02: 3, 2024-03: 3.10, 2024-04..: 4.45 } }";

test.skipIf(!hasChromium)(
  "a file's rows are tied by an account column, with a period (needs Chromium)",
  async () => {
    const rulebook = METERED["rulebook.yaml"].replace(/ {2}fee: .*\nrules:/, `rules:\n  ${FEE}`);
    const folder = scratch({ ...METERED, "rulebook.yaml": rulebook, "rows.csv": ROWS });
    const { page, open, choose, click, sees, named } = await openStudio(folder);
    await open("Recalculate a file");
    await page.locator("input[type=file]").setInputFiles(join(folder.path, "rows.csv"));
    await choose("What Lectura anterior is", "First day of the period");
    await choose("What Lectura actual is", "Last day of the period");
    await named("combobox", "What Facturado is").selectOption("billed:due");
    await choose("Account column", "Cuenta");
    await click("Recalculate");
    await sees("choose which date does not count");
    await choose("Days of a period", "The first date does not count");
    await click("Recalculate");
    await sees("123.96");
    await inspect(page, "accounts");
    await click(/^Explain.* 1$/);
    await click(/^charge/);
    await sees("2024-04-01..2024-04-15, 15 days");
    await inspect(page, "account-row");
    expect(await page.getByRole("dialog").innerText()).toContain("R2, Art. 7");
  },
);
