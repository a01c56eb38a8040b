// A regulator's whole task, by clicking and typing alone.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ALL_EXAMPLES, hasChromium, inspect, openStudio } from "../support/browser.js";
import { scratch } from "../support/command.js";
import { ROOT } from "../support/environment.js";

const ruleFiles = (folder) =>
  Object.fromEntries(
    readdirSync(folder)
      .filter((name) => name.endsWith(".yaml"))
      .map((name) => [name, readFileSync(join(folder, name), "utf8")]),
  );

test.skipIf(!hasChromium)(
  "a regulator raises the contribution of strata 5 and 6 from 2027",
  async () => {
    const [folder, bundled] = [scratch(), ruleFiles(join(ROOT, "rules/co-gas"))];
    const { page, named, open, click, choose, type, sees } = await openStudio(folder);

    await open("Calculate");
    await choose("Start from", "A stratum 1 bill from the September 2020 tariff sheet");
    await sees("Total to pay 23,980 COP");
    await click(/^Solidarity contribution/);
    await click(/^Contribution rate/);
    await click("CREG-057-1996, incorporating CREG-039-1995, Art. 9", "link");
    await named("heading", /^Contribution rate/).waitFor();

    await click(/^Contribution of strata 5 and 6( \S+)?$/, "link");
    await click("Amend from a date");
    await type("In force from", "2027-01-01");
    await type("Resolution number", "CREG-900-2026");
    await type("Title", "A made-up rise in the contribution");
    await click("Start the draft");

    await type("Article", "Art. 1");
    await type("Formula", "25% + 3 COP");
    await sees(/cannot add .*COP/i);
    expect(await page.locator(".cm-lintRange-error").allInnerTexts()).toEqual(["25%", "3 COP"]);
    await inspect(page, "unit-error");
    await click("See the impact", "link");
    expect(await named("button", "Save").isDisabled()).toBe(true);

    await click(/^Go to Contribution of strata 5 and 6/, "link");
    await type("Formula", "25%");
    await sees("a percentage");
    await page.reload();
    await click("See the impact", "link");
    await page.getByText("The exact text of the file").click();
    await sees("+ formula: 25%");
    await sees(/strata 5 and 6 CREG-900-2026: .* 2027-01-01 20% 25%/);
    await sees(/Pass: \d{3} Fail: 0 New or changed: 0/, ALL_EXAMPLES);
    await click("Save");
    await click("Extend and save");
    await sees("Saved creg-900-2026.yaml in the folder");

    // 10 m3 at a made-up 1,000 cost 10,000, and the contribution is 20% or 25% of that.
    const total = (month) =>
      folder.json(
        `run --rules co-gas-local --on ${month} --set stratum=5 --set consumption=10 --set variable_charge=1000 --set fixed_charge=0`,
      ).data.results.total.value;
    expect([total("2026-12"), total("2027-01")]).toEqual(["12000", "12500"]);
    expect(ruleFiles(join(ROOT, "rules/co-gas"))).toEqual(bundled);
    expect(ruleFiles(join(folder.path, "co-gas-local"))).toEqual({
      "rulebook.yaml": expect.stringContaining("extends: co-gas"),
      "creg-900-2026.yaml": expect.stringContaining("amends: [CREG-057-1996]"),
    });
  },
);
