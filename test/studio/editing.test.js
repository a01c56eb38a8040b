import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasChromium, inspect, openStudio } from "../support/browser.js";
import { scratch } from "../support/command.js";

async function openWater(args = []) {
  const folder = scratch();
  folder.vigencia("init water");
  const read = (name) => readFileSync(join(folder.path, "water", name), "utf8");
  return { ...(await openStudio(folder, ["water", ...args])), folder, read };
}

describe.skipIf(!hasChromium)("editing", () => {
  test("a new rulebook, with an input, bands, cases and a check, is written without code", async () => {
    const folder = scratch();
    const { page, named, open, click, choose, type, sees } = await openStudio(folder);
    const add = async (what, name) => {
      await click(`+ Add ${what}`);
      await type("Description", name);
      await click("Add");
      await named("heading", new RegExp(`${name}$`)).waitFor();
    };
    const inRow = (row, field) =>
      named("group", row).getByRole("textbox", { name: field, exact: true });
    await open("Edit");
    await click("New rulebook");
    await type("Title", "Power");
    await type("Units", "EUR; kWh");
    await click("Create");
    await sees("Folder: power");
    await click("New resolution");
    await type("In force from", "2024-01-01");
    await type("Resolution number", "R 1/2024");
    await click("Start the draft");

    await add("an input", "energy");
    await type("Unit", "kWh");
    await type("Description", "Electricity used");
    await click("+ Add a check");
    await type("Must hold", "energy < 1000 kWh");
    await add("a rule", "charge");
    await click("Bands");
    await type("Bands of", "electr");
    await page.getByRole("option", { name: /^Electricity used/ }).click();
    await choose("The result is", "The sum of each slice times its value");
    await type("", "100 kWh", inRow("Band 1", "Limit"));
    await type("", "0.10 EUR/kWh", inRow("Band 1", "Value"));
    await type("", "0.25 EUR/kWh", inRow("Band 2", "Value"));
    await inspect(page, "edit-bands");
    await add("a rule", "total");
    await click("Cases");
    await type("When", "charge < 5 EUR");
    await type("The value is", "5 EUR");
    await type("In any other case", "charge");
    await click("See the impact", "link");
    await click("Save");
    await sees("Saved r-1-2024.yaml");

    const run = (energy) =>
      folder.json(`run --rules power --on 2024-06 --get total --set energy=${energy}`).data;
    // The least charge; 100 × 0.10 + 20 × 0.25; and past the check's limit.
    expect([run(10).results.total.value, run(120).results.total.value]).toEqual(["5", "15"]);
    expect(run(1000).findings).toHaveLength(1);
  });

  test("a correction is a new version, and the old one still answers as it was known", async () => {
    const { named, open, click, type, sees, folder, read } = await openWater();
    const original = read("res-001-2024.yaml");
    await open("Rules");
    await click(/^Fixed charge Art/, "link");
    await click("Correct");
    await type("Corrected on", "2025-06-01");
    await click("Start the draft");
    await type("", "5.75", named("group", "Period 2").getByRole("textbox", { name: "Value" }));
    await click("See the impact", "link");
    await sees(/Fixed charge RES-001-2024: .* 2025-01-01 5\.5 USD 5\.75 USD/);
    await sees("Total to pay 25.9 USD Total to pay 26.15 USD Fails");
    await click("Save");
    await click("Save anyway");
    await sees("Saved res-001-2024-v2.yaml");

    expect(read("res-001-2024.yaml")).toBe(original);
    expect(read("res-001-2024-v2.yaml")).toBe(
      original
        .replace("2024\n", "2024\nversion: 2\n")
        .replace("2023-12-15", "2025-06-01")
        .replace("5.50", "5.75"),
    );
    const total = (known) =>
      folder.json(`run water/cases/bill.yaml --known ${known}`).data.results.total.value;
    expect([total("2025-05-31"), total("2025-06-01")]).toEqual(["25.9", "26.15"]);
  });

  test("a file that changed on disk is not overwritten, and both changes can be kept", async () => {
    const { open, click, type, sees, folder, read } = await openWater();
    const theirs = `${read("rulebook.yaml")}# Added by someone else\n`;
    await open("Edit");
    await click("Open the settings", "link");
    await type("Title, in English", "Water");
    await click("See the impact", "link");
    await sees("Pass: 2");
    folder.write("water/rulebook.yaml", theirs);
    await click("Save");
    await sees("It will not be overwritten");
    expect(read("rulebook.yaml")).toBe(theirs);

    await click("Apply my changes to the current law");
    await click("Save");
    await sees("Saved rulebook.yaml");
    expect(read("rulebook.yaml")).toBe(theirs.replace("en: A made-up water tariff", "en: Water"));
  });

  test("a rulebook that does not load can be mended", async () => {
    const { page, click, type, sees, folder, read } = await openWater();
    const original = read("res-001-2024.yaml");
    folder.write("water/res-001-2024.yaml", original.replace("+ usage_charge", "+ usage"));
    await page.reload();
    await click("See the faults", "link");
    await click(/^Go to Total to pay/, "link");
    await type("Formula", "round(fixed_charge + usage_charge, 2)");
    await click("See the impact", "link");
    await click("Save");
    await sees("Saved res-001-2024.yaml");
    expect(read("res-001-2024.yaml")).toBe(original);
  });

  test("a read-only studio tries a draft, and cannot save it", async () => {
    const { named, open, click, type, sees } = await openWater(["--read-only"]);
    await open("Edit");
    await click("Open the settings", "link");
    await type("Title, in English", "Water");
    await click("See the impact", "link");
    await sees("Pass: 2");
    expect(await named("button", "Save").isDisabled()).toBe(true);
  });
});
