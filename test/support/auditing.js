// Drives the studio's screen for a file of rows, in Spanish.
import { join } from "node:path";
import { openStudio } from "./browser.js";
import { scratch } from "./command.js";

export const SCREEN = "Recalcular un archivo";

/** Opens that screen on a scratch folder with these files. */
export async function openAudit(files) {
  const folder = scratch(files);
  const studio = await openStudio(folder, [], "es-CO");
  const { page, named } = studio;
  await studio.open(SCREEN);
  return {
    ...studio,
    folder,
    upload: (name) => page.locator("input[type=file]").setInputFiles(join(folder.path, name)),
    /** The texts of a table's headings, and then of each of its rows. */
    table: (name) =>
      named("group", name)
        .locator("tr")
        .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.innerText))),
    /** What a list has chosen. */
    chosen: (name) => named("combobox", name).evaluate((list) => list.selectedOptions[0].text),
    /** The texts of a list's choices, in order. */
    choicesOf: (name) => named("combobox", name).locator("option").allTextContents(),
  };
}
