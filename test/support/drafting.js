// What the tests of editing share.
import { ALL_EXAMPLES, openStudio } from "./browser.js";
import { scratch } from "./command.js";

const tabbed = (rows) => `${rows.map((row) => row.join("\t")).join("\r\n")}\r\n`;

/** Opens some files' rulebook `book`, or else the bundled one, with the system's clipboard at hand. */
export async function openToEdit(files, locale = "es-CO") {
  const folder = scratch(files);
  const studio = await openStudio(folder, files ? ["book"] : [], locale);
  const { page, click, type } = studio;
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  return {
    ...studio,
    folder,
    go: (path) => page.evaluate(`location.hash = "#/${path}"`),
    async paste(rows) {
      await page.evaluate(`navigator.clipboard.writeText(${JSON.stringify(tabbed(rows))})`);
      await page.keyboard.press("ControlOrMeta+v");
    },
    async head(from, field = "Vigente desde") {
      await type(field, from);
      await type("Número de la resolución", "R-900");
    },
    async save() {
      await studio.named("button", "Guardar").click(ALL_EXAMPLES);
      if (!files) await click("Extender y guardar");
      await studio.sees(/Se guard|Guardad/);
    },
    /** A name's value by the command line, or the code of its error. */
    figure(name, flags) {
      const book = files ? "book" : "co-gas-local";
      const { data } = folder.json(`run --rules ${book} --get ${name} --on ${flags}`);
      return data.results?.[name]?.value ?? data.errors[0].code;
    },
  };
}
