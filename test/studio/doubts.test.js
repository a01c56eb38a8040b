import { expect, test } from "vitest";
import { hasChromium } from "../support/browser.js";
import { AMENDMENT, FILES, MISSPELT } from "../support/doubts.js";
import { openToEdit } from "../support/drafting.js";

test.skipIf(!hasChromium)("a doubt is a fault that its author can settle in the form", async () => {
  const { page, go, named, sees, open, folder } = await openToEdit(
    { ...FILES, "book/b.yaml": MISSPELT },
    "en-US",
  );
  await go("edit");
  await sees(/Nothing reads .*which may be meant for/);
  await go("edit/b.yaml/rules/fixed_chage");
  await page.getByLabel("This is new").check();
  await open("Review");
  await named("button", "Save").click();
  await sees("Saved");
  expect(folder.vigencia("check book").status).toBe(0);
});

test.skipIf(!hasChromium)("a draft that adds a doubt cannot be saved", async () => {
  const { page, go, named, sees, open } = await openToEdit(
    {
      ...FILES,
      "book/rulebook.yaml": `${FILES["book/rulebook.yaml"]}rules:\n  fee: { cite: Art. 1, formula: 1 USD }\n`,
      "book/2025/b.yaml": AMENDMENT,
    },
    "en-US",
  );
  const write = async (formula) => {
    await go("edit/rulebook.yaml/rules/fee");
    await named("textbox", "Formula").click();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.type(formula);
    await open("Review");
  };
  await write("12.500 USD");
  await sees("could be a thousands mark");
  expect(await named("button", "Save").isDisabled()).toBe(true);
  // The doubt that the folder had before is shown, and does not hold this draft back.
  await write("12500 USD");
  await sees("2025/b.yaml is a resolution in a subfolder");
  await expect.poll(() => named("button", "Save").isEnabled()).toBe(true);
});
