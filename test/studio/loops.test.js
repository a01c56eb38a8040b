// A regulator writes a made-up discount on the total of the bundled gas rulebook, and follows the advice.
import { describe, expect, test } from "vitest";
import { hasChromium, inspect } from "../support/browser.js";
import { openToEdit } from "../support/drafting.js";
import { codeIn } from "../support/spanish.js";

const PARTS =
  "«Costo del servicio» - «Subsidio» + «Contribución de solidaridad» + «Devolución o cobro adicional»";

/** 10 m3 at 1,000 cost 10,000, and stratum 4 has neither subsidy nor contribution. */
const BILL = "--set stratum=4 --set consumption=10 --set variable_charge=1000 --set fixed_charge=0";

async function amending(name) {
  const studio = await openToEdit();
  await studio.go(`rules/${name}`);
  await studio.click("Modificar desde una fecha");
  await studio.head("01/03/2027");
  await studio.click("Empezar el borrador");
  await studio.type("Artículo", "Art. 1");
  return studio;
}

async function totalsOnceSaved({ click, save, figure }) {
  await click("Ver el impacto", "link");
  await save();
  return ["2027-02", "2027-03"].map((month) => figure("total", `${month} ${BILL}`));
}

describe.skipIf(!hasChromium)("a loop", () => {
  test("a total that reads itself is given its old formula to type", async () => {
    const studio = await amending("total");
    const { page, type, sees } = studio;
    await type("Fórmula", "«Total a pagar» * 0,9");
    await sees("desde el 2027-03-01: «Total a pagar» necesita su propio valor");
    await sees(`escriba (${PARTS}) en lugar de «Total a pagar»`);
    expect(await page.locator(".cm-lintRange-error").allInnerTexts()).toEqual(["«Total a pagar»"]);
    expect(codeIn(await page.getByRole("main").innerText(), "co-gas")).toEqual([]);
    await inspect(page, "loop-itself");
    await type("Fórmula", `(${PARTS}) * 0,9`);
    expect(await totalsOnceSaved(studio)).toEqual(["10000", "9000"]);
  });

  test("a new discount that the total subtracts is mended with one click", async () => {
    const studio = await amending("total");
    const { page, click, type, sees } = studio;
    await click(/Agregar una regla/);
    await type("Descripción", "Descuento por pronto pago");
    await click("Agregar");
    await page.getByRole("heading", { name: "Descuento por pronto pago" }).waitFor();
    await type("Artículo", "Art. 2");
    await type("Fórmula", "«Total a pagar» * 10%");
    await page.locator('.picks a[href$="/total"]').click();
    await page.getByRole("heading", { name: "Total a pagar" }).waitFor();
    await type("Fórmula", `${PARTS} - «Descuento por pronto pago»`);
    await page.getByText("Fallas por corregir").click();
    await sees(/«Descuento por pronto pago» necesita «Total a pagar», que a su vez necesita «Desc/);
    await sees("es su valor antes de «Descuento por pronto pago»");
    await inspect(page, "loop-discount");
    await click("Hacer este cambio");
    await page.getByText("Fallas por corregir").waitFor({ state: "detached" });
    expect(await totalsOnceSaved(studio)).toEqual(["10000", "9000"]);
  });

  test("a loop through a saved rule is shown in the draft's", async () => {
    const studio = await amending("adjustment");
    const { page, click, type, sees } = studio;
    await type("Fórmula", "-«Total a pagar» * 5%");
    await sees(/«Devolución o cobro adicional» necesita «Total a pagar», que a su vez/);
    await click("Ver el impacto", "link");
    await click("Hacer este cambio");
    await page.getByRole("alert").waitFor({ state: "detached" });
    await studio.save();
    expect(studio.figure("total", `2027-03 ${BILL}`)).toBe("9500");
  });
});
