// Two amendments of one rule that has a condition, on the bundled gas rulebook. Their figures are made up.
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { approve, DRAFTS, hire, submit } from "../server/office.js";
import { clientOf, outcome, serving } from "../server/support.js";
import { ALL_EXAMPLES, hasChromium, inspect, openStudio } from "../support/browser.js";
import { scratch } from "../support/command.js";
import { openToEdit } from "../support/drafting.js";
import { codeIn } from "../support/spanish.js";

const BOOK = { "book/rulebook.yaml": "format: 1\nname: book\nextends: co-gas\n" };

/** As "Amend from a date" writes it, with the first stratum's ceiling changed. */
const amendment = (id, ceiling) => ({
  name: `${id.toLowerCase()}.yaml`,
  text: `id: ${id}
published: 2026-01-10
valid: { from: 2026-03-01 }
amends: [LEY-1117-2006]
rules:
  subsidy_ceiling:
    cite: Art. 1
    unit: "%"
    applies: not subsidised or stratum = 3 or subsidies_in_force
    cases:
      - { when: not subsidised, then: 0 }
      - { when: stratum = 1, then: ${ceiling} }
      - { when: stratum = 2, then: 50% }
      - { otherwise: 15% }
`,
});
const FIRST = amendment("R-901", "65%");
const SECOND = amendment("R-902", "70%");

function ceilingIn(folder, month) {
  const { data } = folder.json(
    `run --rules book --on ${month} --get subsidy_ceiling --set stratum=1`,
  );
  return data.results?.subsidy_ceiling.value ?? data.errors[0].code;
}

test("a stored pair fails `check`, and stops only the runs that meet it", () => {
  const folder = scratch(BOOK);
  for (const { name, text } of [FIRST, SECOND])
    writeFileSync(join(folder.path, "book", name), text);
  const { status, data } = folder.json("check book");
  expect(status).toBe(2);
  expect(data.errors).toMatchObject([
    { code: "conflict", message: expect.stringMatching(/^R-901 and R-902 .* from 2026-03-01/) },
  ]);
  expect([ceilingIn(folder, "2026-02"), ceilingIn(folder, "2026-03")]).toEqual(["0.6", "conflict"]);
});

test("the server does not save the second", async () => {
  const { post, path } = await serving(["book"], BOOK);
  expect(outcome(await post("/api/studio/save", { changes: [FIRST] }))).toBe("200");
  expect(outcome(await post("/api/studio/save", { changes: [SECOND] }))).toBe("422 conflict");
  expect(readdirSync(join(path, "book"))).not.toContain(SECOND.name);
});

test.skipIf(!hasChromium)(
  "a draft that the form wrote cannot be saved after its rival",
  async () => {
    const { page, folder, go, click, head, named, sees, open } = await openToEdit(BOOK);
    await go("rules/subsidy_ceiling");
    await click("Modificar desde una fecha");
    await head("01/05/2026");
    await click("Empezar el borrador");
    await named("heading", /^R-900/).waitFor();
    writeFileSync(join(folder.path, "book", FIRST.name), FIRST.text);
    await page.reload();
    await open("Revisar y guardar");
    await sees(
      /R-901 y R-900 definen «Tope de subsidio» para los mismos casos desde el 2026-05-01/,
    );
    expect(await named("button", "Guardar").isDisabled()).toBe(true);
  },
);

test.skipIf(!hasChromium)(
  "of two submitted drafts only one is approved, until the other says which prevails",
  async () => {
    const folder = scratch(BOOK);
    const tokens = await hire(folder);
    const studio = await openStudio(folder, ["book", "--users", "users.json"], "es-CO");
    const { page, click, choose, named, sees, type } = studio;
    const as = (name) => clientOf(page.url(), { authorization: `Bearer ${tokens[name]}` });
    const first = await submit(as("elena"), [FIRST], "Sube al 65");
    const second = await submit(as("emilio"), [SECOND], "Sube al 70");
    expect(outcome(await approve(as("ana"), first))).toBe("200");
    expect(outcome(await approve(as("ana"), second))).toBe("422 conflict");
    const again = await as("elena").post(DRAFTS, { changes: [SECOND], reason: "Otra vez" });
    expect(outcome(again)).toBe("422 conflict");
    expect(ceilingIn(folder, "2026-03")).toBe("0.65");

    await page.getByLabel("Su token").fill(tokens.emilio);
    await click("Ingresar");
    await click("Borradores enviados", "link");
    await click("Sube al 70", "link");
    await sees(
      "R-901 y R-902 definen «Tope de subsidio» para los mismos casos desde el 2026-03-01",
    );
    const notice = page.getByRole("alert").filter({ hasText: "R-901 y R-902" });
    expect(codeIn(await notice.innerText(), "co-gas")).toEqual([]);
    await inspect(page, "clash");

    // The way out, as the notice gives it.
    await sees(/primero se devuelve o se retira/);
    await click(/^Retirar/);
    await click("Retomar el borrador");
    await click("Ir a R-902", "link");
    await named("heading", "Fechas y relaciones").waitFor();
    await choose("R-901", "La modifica");
    await click("Ver el impacto", "link");
    await type("Motivo del cambio", "Prevalece el 70");
    await named("button", "Enviar para aprobación").click(ALL_EXAMPLES);
    await sees(/Pendientes de decisión Prevalece el 70/);
    const { id } = (await as("ana").get(DRAFTS)).data.find(({ decision }) => !decision);
    expect(outcome(await approve(as("ana"), `${DRAFTS}/${id}`))).toBe("200");
    expect(ceilingIn(folder, "2026-03")).toBe("0.7");
  },
);
