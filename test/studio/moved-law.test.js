// A draft is not saved over a law that has changed under it, and is carried over value by value.
import { describe, expect, test } from "vitest";
import { approve, submit } from "../server/office.js";
import { outcome } from "../server/support.js";
import { ALL_EXAMPLES, hasChromium, inspect } from "../support/browser.js";
import { amended, corrected, FIRST, openBook } from "../support/subsidies.js";

const MOVED = "La norma cambió desde que empezó este borrador";
const CARRY = "Aplicar mis cambios a la norma actual";
const SAVED = /Se guard|Guardad/;
const TO_65 = corrected("60%", "65%");
const MINE = amended("R-5", "2025-01-01", 60, 55);

/** Opens a draft, lets someone else save first, and goes to the review. */
async function overtaken(mine, theirs) {
  const studio = await openBook();
  await studio.store([mine]);
  expect(outcome(await studio.as().post("/api/studio/save", { changes: [theirs] }))).toBe("200");
  await studio.open("Revisar y guardar");
  return studio;
}

async function carryAndSave({ click, sees }) {
  await click(CARRY);
  await click("Guardar");
  await sees(SAVED);
}

describe.skipIf(!hasChromium)("a draft on a law that has moved (needs Chromium)", () => {
  test("an amendment of the gas ceiling does not undo a correction that came first", async () => {
    const studio = await openBook({ files: {}, book: "co-gas" });
    const { page, go, click, type, sees, named, folder } = studio;
    const setCase = (tab, number, rate) =>
      tab.type("", rate, tab.named("group", `Caso ${number}`).getByRole("textbox").last());
    await go("rules/subsidy_ceiling");
    await click("Modificar desde una fecha");
    await type("Vigente desde", "01/07/2027");
    await type("Número de la resolución", "R-900");
    await type("Artículo", "Art. 1");
    await click("Empezar el borrador");
    await setCase(studio, 3, "55%");

    const other = await studio.anotherBrowser();
    await other.page.evaluate("location.hash = '#/rules/resolution/ley-1117-2006.yaml'");
    await other.click("Corregir");
    await other.click("Empezar el borrador");
    await other.click("Tope de subsidio", "link");
    await setCase(other, 2, "65%");
    await other.click("Ver el impacto", "link");
    await other.sees(/Qué Antes Después Tope de subsidio · Cuando [^=]* = 1 60% 65% Descargar/);
    await other.named("button", "Guardar").click(ALL_EXAMPLES);
    await inspect(other.page, "correction-gas");
    await other.click("Extender y guardar");
    await other.sees(SAVED, ALL_EXAMPLES);

    await page.reload();
    await click("Ver qué cambió", "link");
    await sees(/LEY-1117-2006.* = 1 60% 65% 60% 65% .* = 2 50% 50% 55% 55%/);
    expect(await named("button", "Guardar").isDisabled()).toBe(true);
    await inspect(page, "moved-gas");
    await click(CARRY);
    await named("button", "Guardar").click(ALL_EXAMPLES);
    await sees(SAVED, ALL_EXAMPLES);
    const ceiling = (stratum) =>
      folder.json(
        `run --rules co-gas-local --on 2027-07-01 --get subsidy_ceiling --set customer_class=residential --set stratum=${stratum} --set subsidies_in_force=true`,
      ).data.results.subsidy_ceiling.value;
    expect([ceiling(1), ceiling(2)]).toEqual(["0.65", "0.55"]);
  }, 300_000);

  test("where both changed one value she chooses, and can undo the carrying", async () => {
    const studio = await overtaken(amended("R-5", "2025-01-01", 70, 55), TO_65);
    const { page, sees, named, click, total } = studio;
    await sees(/Estrato.? = 1 60% 65% 70% El de ahora El mío/);
    expect(await named("button", CARRY).isDisabled()).toBe(true);
    await inspect(page, "moved-clash");
    await page.setViewportSize({ width: 375, height: 700 });
    await inspect(page, "moved-phone");
    const choice = await named("radiogroup", /Estrato/).boundingBox();
    expect(choice.x + choice.width).toBeLessThanOrEqual(375);
    await page.setViewportSize({ width: 1366, height: 768 });
    await click("El de ahora", "radio");
    await click(CARRY);
    await sees("Pasan: 1");
    await page.keyboard.press("ControlOrMeta+z");
    await sees(MOVED);
    await carryAndSave(studio);
    expect([total("2025-06", 1), total("2025-06", 2)]).toEqual(["3500", "4500"]);
  });

  test("an earlier amendment that came first is the one that hers amends", async () => {
    const studio = await overtaken(MINE, amended("R-4", "2024-07-01", 65, 50));
    await studio.sees(/Ahora R-4 también define «Tope de subsidio».* 60% 65% 60% 65%/);
    await carryAndSave(studio);
    const { total } = studio;
    expect([total("2024-12", 2), total("2025-06", 1), total("2025-06", 2)]).toEqual([
      "5000",
      "3500",
      "4500",
    ]);
  });

  test("a later amendment that came first still holds from its own day", async () => {
    const studio = await overtaken(MINE, amended("R-4", "2026-01-01", 65, 50));
    await studio.sees("Donde y cuando rija R-4");
    await inspect(studio.page, "moved-later");
    await carryAndSave(studio);
    const { total } = studio;
    expect([total("2025-06", 1), total("2025-06", 2), total("2026-06", 1)]).toEqual([
      "4000",
      "4500",
      "3500",
    ]);
  });

  test("two corrections of one resolution become its second and third versions", async () => {
    const studio = await overtaken(corrected("50%", "55%"), TO_65);
    await studio.sees(/Se corrigió o cambió: R-1.* 60% 65% 60% 65% .* 50% 50% 55% 55%/);
    await carryAndSave(studio);
    expect(studio.read("r-1-v3.yaml")).toMatch(/version: 3\n[^]*# The ceiling of the statute/);
    expect([studio.total("2024-06", 1), studio.total("2024-06", 2)]).toEqual(["3500", "4500"]);
  });

  test("a repeal is ranked above the amendment that came first", async () => {
    const text = `id: R-5
published: 2024-12-01
valid: { from: 2025-01-01 }
amends: [R-1]
rules:
  ceiling: { repealed: true }
`;
    const studio = await overtaken(
      { name: "r-5.yaml", text },
      amended("R-4", "2024-07-01", 65, 50),
    );
    await studio.sees(/Ahora R-4 también define.* = 1: 65%/);
    await carryAndSave(studio);
    expect([studio.total("2024-12", 1), studio.total("2025-06", 1)]).toEqual([
      "3500",
      "not-in-force",
    ]);
  });

  test("a correction of the dates is shown, and an exemption that came first stands", async () => {
    const text = `id: R-4
published: 2024-06-01
valid: { from: 2024-07-01 }
amends: [R-1]
rules:
  ceiling: { cite: Art. 1, unit: "%", applies: stratum = 1, formula: 100% }
`;
    const studio = await overtaken(MINE, { name: "r-4.yaml", text });
    const dated = corrected("cite: Art. 2", "cite: Art. 2\n    valid: { from: 2021-01-01 }");
    await studio.as().post("/api/studio/save", { changes: [dated] });
    await studio.page.reload();
    await studio.sees("R-1 · Tope de subsidio · Vigencia (no está) desde: 2021-01-01");
    await studio.sees("Donde y cuando rija R-4");
    await carryAndSave(studio);
    expect([studio.total("2025-06", 1), studio.total("2025-06", 2)]).toEqual(["0", "4500"]);
  });

  test("a number that another resolution took is asked for again", async () => {
    const studio = await overtaken(MINE, amended("R-5", "2024-07-01", 65, 50));
    await studio.sees("Ya se guardó otra resolución con el número R-5");
    await studio.type("Nuevo número para la suya", "R-6");
    await carryAndSave(studio);
    expect([studio.total("2025-06", 1), studio.total("2025-06", 2)]).toEqual(["3500", "4500"]);
  });

  test("an edit on disk stops her too, but not one of another rule, a note or a comment", async () => {
    const studio = await overtaken(MINE, corrected("cite: Art. 2", "cite: Art. 2 bis"));
    const { folder, sees, page, total } = studio;
    folder.write("book/r-1-v2.yaml", corrected("Precio", "Tarifa").text.replace("# The", "# A"));
    await page.reload();
    await sees("Pasan: 1");
    expect(await page.getByText(MOVED).count()).toBe(0);
    folder.write("book/r-1-v2.yaml", TO_65.text);
    await page.reload();
    await sees(MOVED);
    await carryAndSave(studio);
    expect(total("2025-06", 1)).toBe("3500");
  });

  test("a submitted draft that is overtaken comes back with its comment, and is carried over", async () => {
    const { page, as, signIn, click, type, sees, named, open, total, read } = await openBook({
      users: true,
    });
    await submit(as("elena"), [MINE], "Más para el estrato 2");
    await submit(as("emilio"), [TO_65], "Errata");
    await signIn("ana");
    await click("Borradores enviados", "link");
    await click("Errata", "link");
    await sees(
      /Qué se corrige en R-1 Qué Antes Después Tope de subsidio · Cuando .Estrato. = 1 60% 65% Descargar/,
    );
    // Its number, its date and the one value.
    expect(await page.locator(".diff ins").count()).toBe(3);
    await inspect(page, "correction-submitted");
    await click("Aprobar y guardar");
    await click("Más para el estrato 2", "link");
    await sees(/no se puede aprobar.* 60% 65% 60% 65%/);
    expect(await named("button", "Aprobar y guardar").isDisabled()).toBe(true);
    await inspect(page, "moved-approver");
    await type(/^Comentario/, "Respete el <b>65 %</b>");
    await click("Devolver");
    await sees("Devuelto ana");

    await signIn("elena");
    await sees(
      "ana le devolvió su borrador «Más para el estrato 2», con este comentario: Respete el <b>65 %</b>",
    );
    await inspect(page, "came-back");
    await click("Abrirlo para corregirlo", "link");
    await click("Retomar el borrador");
    await sees(/Respete el <b>65 %<\/b>.* 60% 65% 60% 65%/);
    await click(CARRY);
    await open("Editar");
    await click(MINE.name, "link");
    await page.reload();
    await sees(/ana devolvió antes este borrador, con este comentario: Respete.* R-5/);
    await inspect(page, "mending");
    await click("Ver el impacto", "link");
    await type("Motivo del cambio", "Con el 65 %");
    await click("Enviar para aprobación");
    await sees("Pendientes de decisión Con el 65 %");
    expect(await page.getByText("le devolvió").count()).toBe(0);

    await signIn("ana");
    await click("Borradores enviados", "link");
    await click("Con el 65 %", "link");
    await sees("ana devolvió antes este borrador");
    await click("Aprobar y guardar");
    await sees(/Aprobado ana.*Aprobado ana/);
    expect([total("2025-06", 1), total("2025-06", 2), read("r-1.yaml")]).toEqual([
      "3500",
      "4500",
      FIRST,
    ]);
  });

  test("a returned draft can be put aside, and is no one else's news", async () => {
    const { page, as, signIn, click, sees } = await openBook({ users: true });
    const draft = await submit(as("elena"), [MINE], "Alza");
    await approve(as("ana"), await submit(as("elena"), [corrected("Precio", "Tarifa")], "Otra"));
    await as("ana").post(`${draft}/return`, { comment: "No procede" });
    await signIn("andrés");
    await click("Borradores enviados", "link");
    await sees("Devuelto ana");
    expect(await page.getByText("le devolvió").count()).toBe(0);
    await signIn("elena");
    await click("No recordármelo más");
    await page.reload();
    await click("Borradores enviados", "link");
    await sees("No procede");
    expect(await page.getByText("le devolvió").count()).toBe(0);
  });
});
