// Two people change a rate, in Spanish.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { approve, hire, submit } from "../server/office.js";
import { clientOf, priced, RESOLUTION, WATER } from "../server/support.js";
import { withinActions } from "../support/actions.js";
import { hasChromium, inspect, openStudio } from "../support/browser.js";
import { scratch } from "../support/command.js";

async function openOffice() {
  const folder = scratch(WATER);
  const tokens = await hire(folder);
  const studio = await openStudio(folder, ["water", "--users", "users.json"], "es-CO");
  const { page, click, named } = studio;
  await page.setViewportSize({ width: 1366, height: 768 });
  const signIn = async (name) => {
    if (await named("button", "Salir").count()) await click("Salir");
    await page.getByLabel("Su token").fill(tokens[name] ?? name);
    await click("Ingresar");
    if (tokens[name]) await page.getByRole("banner").waitFor();
  };
  const as = (name) => clientOf(page.url(), { authorization: `Bearer ${tokens[name]}` });
  const saved = () => readFileSync(join(folder.path, "water", RESOLUTION), "utf8");
  return { ...folder, ...studio, signIn, as, saved };
}

test.skipIf(!hasChromium)(
  "a draft is returned, taken up, submitted again and approved",
  async () => {
    const { page, click, type, sees, named, signIn, as, saved } = await openOffice();
    await submit(as("elena"), [priced("2.00")], "Subieron los costos");
    await signIn("equivocado");
    await sees("Ese token es incorrecto");
    await inspect(page, "sign-in");

    await signIn("ana");
    await click("Borradores enviados", "link");
    await click("Subieron los costos", "link");
    await sees(/Qué cambia en la norma.*1,20? .*2(,00)? .*Pasan: \d/);
    await inspect(page, "approver");
    await page.setViewportSize({ width: 375, height: 700 });
    await inspect(page, "approver-phone");
    await page.setViewportSize({ width: 1366, height: 768 });
    await type(/^Comentario/, "Falta el estudio de costos");
    await click("Devolver");
    await sees(/Devuelto ana/);

    await signIn("elena");
    await click("Borradores enviados", "link");
    await click("Subieron los costos", "link");
    await sees("Falta el estudio de costos");
    await click("Retomar el borrador");
    await withinActions(page, 2, async () => {
      await type("Motivo del cambio", "Con el estudio de costos");
      await sees(/Pasan: \d/);
      await inspect(page, "submitting");
      await click("Enviar para aprobación");
    });
    await sees(/Pendientes de decisión Con el estudio de costos/);
    await inspect(page, "drafts");
    await click("Con el estudio de costos", "link");
    await sees("Debe aprobarlo otra persona");
    expect(await named("button", "Aprobar y guardar").count()).toBe(0);
    expect(saved()).toBe(priced("2.00").base);

    await signIn("ana");
    await withinActions(page, 3, async () => {
      await click("Borradores enviados", "link");
      await click("Con el estudio de costos", "link");
      await click("Aprobar y guardar");
    });
    await sees(/Aprobado ana/);
    expect(saved()).toBe(priced("2.00").text);

    await signIn("rita");
    await page.evaluate("location.hash = '#/rules/total'");
    await sees(
      /Bitácora.*Aprobado ana .*Borrador de elena: Con el estudio de costos.*Devuelto ana/,
    );
    await inspect(page, "journal");
    expect(
      await page.locator("a[href^='#/edit']:visible, a[href^='#/review']:visible").count(),
    ).toBe(0);
    expect(await named("button", /^(Modificar|Corregir|Derogar)/).count()).toBe(0);
    await page.evaluate(`location.hash = "#/rules/resolution/${RESOLUTION}"`);
    await named("heading", /RES-001-2024/)
      .first()
      .waitFor();
    expect(await page.locator("button", { hasText: "Derogar" }).count()).toBe(1);
    expect(await named("button", /^(Modificar|Corregir|Derogar)/).count()).toBe(0);
  },
);

test.skipIf(!hasChromium)(
  "an approver must look again if the rules move, and is shut out once removed",
  async () => {
    const { click, sees, signIn, as, saved, json } = await openOffice();
    await submit(as("elena"), [priced("2.00")], "Alza");
    await signIn("ana");
    await click("Borradores enviados", "link");
    await click("Alza", "link");
    await sees(/Pasan: \d/);
    const other = await submit(as("emilio"), [{ name: "cases/a.yaml", text: "on: 2024-06\n" }]);
    await approve(as("andrés"), other);
    await click("Aprobar y guardar");
    await sees("El reglamento cambió después");
    await click("Revisar de nuevo");
    await sees(/Pasan: \d/);
    json("users remove ana --file users.json");
    await click("Aprobar y guardar");
    await sees("Su token ya no es válido");
    expect(saved()).toBe(priced("2.00").base);
  },
);
