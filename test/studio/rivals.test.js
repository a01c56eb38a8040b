// Amending a name that several resolutions define. Every figure and resolution number is made up.
import { describe, expect, test } from "vitest";
import { hasChromium, inspect, openStudio } from "../support/browser.js";
import { scratch } from "../support/command.js";

const resolution = (id, from, rest) =>
  `id: ${id}\npublished: 2019-12-01\nvalid: { from: ${from} }\n${rest}\n`;

// The price is 10. It is 8 under an option, and 0 for the exempt. A rebate ends with 2026.
const BOOK = {
  "book/rulebook.yaml": `format: 1
name: book
get: [price]
options: { night: { label: Night } }
inputs: { exempt: { type: boolean, default: false } }
`,
  "book/general.yaml": resolution("GENERAL", "2020-01-01", "rules: { price: { formula: 10 } }"),
  "book/night.yaml": resolution(
    "NIGHT",
    "2021-01-01",
    "option: night\namends: [GENERAL]\nrules: { price: { formula: 8 } }",
  ),
  "book/exempt.yaml": resolution(
    "EXEMPT",
    "2022-01-01",
    "amends: [NIGHT]\nrules: { price: { applies: exempt, formula: 0 } }",
  ),
  "book/rebate.yaml": resolution(
    "REBATE",
    "2020-01-01, to: 2026-12-31",
    "rules:\n  rebate: { formula: cap * 2 }\n  cap: { values: { 2020..2023: 1, 2024..2026: 3 } }",
  ),
};

async function openBook(more = {}) {
  const folder = scratch({ ...BOOK, ...more });
  const studio = await openStudio(folder, ["book"]);
  const { page, click, type, sees } = studio;
  const figure = (name, flags) =>
    folder.json(`run --rules book --get ${name} --on ${flags}`).data.results?.[name].value;
  const show = (path) => page.evaluate(`location.hash = "#/rules/${path}"`);
  return {
    ...studio,
    figure,
    show,
    prices: (on) =>
      ["", " --option night", " --option night --set exempt=true"].map((flags) =>
        figure("price", on + flags),
      ),
    async amend(path, from, id) {
      await show(path);
      await click("Amend from a date");
      await type("In force from", from);
      await type("Resolution number", id);
    },
    async save() {
      await click("Save");
      await sees("Saved ");
    },
  };
}

describe.skipIf(!hasChromium)("amending among other definitions", () => {
  test("an option and an exemption outlast an amendment of the general rule, and one dated before it", async () => {
    const { page, amend, click, type, sees, save, prices } = await openBook();
    await amend("price", "2027-01-01", "LATER");
    await inspect(page, "amend-rivals");
    await click("Start the draft");
    await type("Formula", "12");
    await click("See the impact", "link");
    await sees(/Takes the place of GENERAL .* Gives way to EXEMPT .* 2027-01-01 10 12/);
    await inspect(page, "review-rivals");
    await save();

    await amend("price", "2026-01-01", "EARLIER");
    await sees("will hold until 2026-12-31");
    await click("Start the draft");
    await type("Formula", "11");
    await click("See the impact", "link");
    await save();
    expect(["2025", "2026", "2027"].map(prices)).toEqual([
      ["10", "8", "0"],
      ["11", "8", "0"],
      ["12", "8", "0"],
    ]);
  });

  test("an amendment takes the place of an option only when told to, and says so", async () => {
    const { amend, click, choose, type, sees, save, prices } = await openBook();
    await amend("price", "2027-01-01", "LATER");
    await choose("It is also defined by NIGHT", "The new rule takes its place too");
    await click("Start the draft");
    await type("Formula", "12");
    await click("See the impact", "link");
    await sees("Takes the place of NIGHT");
    await save();
    expect(prices("2027")).toEqual(["12", "12", "0"]);
  });

  test("a clash that only some inputs would meet is a fault", async () => {
    const { amend, click, choose, sees } = await openBook();
    await amend("price", "2027-01-01", "LATER");
    await choose("It is also defined by EXEMPT", "The new rule takes its place too");
    await click("Start the draft");
    await click("Dates and relations", "link");
    await choose("EXEMPT", "—");
    await click("See the impact", "link");
    await sees(/EXEMPT and LATER both define .* Both apply where «?exempt/);
  });

  test("a resolution that ends is extended whole, and one of its rules amended with it", async () => {
    const { page, amend, show, click, choose, type, save, figure } = await openBook();
    await amend("resolution/rebate.yaml", "2027-01-01", "MORE");
    await page.getByLabel("Extend all its rules").check();
    await click("Start the draft");
    await show("rebate");
    await page.getByRole("link", { name: /^MORE/ }).waitFor();
    await click("Amend from a date");
    await choose("Put the change in", "MORE (2027-01-01)");
    await click("Start the draft");
    await type("Formula", "cap * 5");
    await click("See the impact", "link");
    await save();
    expect([figure("rebate", "2026"), figure("rebate", "2030")]).toEqual(["6", "15"]);
  });

  test("a rule that came back when its amendment was replaced is the one amended", async () => {
    const { amend, click, type, sees, save, figure } = await openBook({
      "book/old.yaml": resolution("OLD", "2020-01-01", "rules: { fee: { formula: 1 } }"),
      "book/new.yaml": resolution(
        "NEW",
        "2021-01-01",
        "amends: [OLD]\nrules: { fee: { formula: 2 } }",
      ),
      "book/end.yaml": resolution("END", "2022-01-01", "replaces: [NEW]"),
    });
    await amend("fee", "2027-01-01", "LATER");
    await type("New value", "5");
    await click("Start the draft");
    await sees("2027-01-01 1 5");
    await save();
    expect(["2021", "2026", "2027"].map((on) => figure("fee", on))).toEqual(["2", "1", "5"]);
  });

  test("a correction of dates alone has an impact", async () => {
    const { show, click, type, sees } = await openBook();
    await show("resolution/rebate.yaml");
    await click("Correct");
    await click("Start the draft");
    await type("In force until", "2025-12-31");
    await click("See the impact", "link");
    await sees(/rebate REBATE: .* 2026-01-01 6 Not in force/);
  });

  test("the open calculation does not hide the impact, by its knowledge date or a given value", async () => {
    const { amend, open, click, choose, type, sees } = await openBook();
    await open("Calculate");
    await type("Effective date", "2023");
    await type("As known on", "2020-01-01");
    await choose("Give another figure", "price");
    await click("Add: Give another figure");
    await type("price", "77");
    await amend("price", "2027-01-01", "LATER");
    await click("Start the draft");
    await type("Formula", "12");
    await click("See the impact", "link");
    await sees("2027-01-01 10 12");
  });
});
