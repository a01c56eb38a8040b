// Two amendments of one rule that has a condition, on the bundled gas rulebook. Their figures are made up.
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { approve, DRAFTS, office, submit } from "../server/office.js";
import { outcome, serving } from "../server/support.js";
import { hasChromium, inspect } from "../support/browser.js";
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

test("of two submitted drafts only one is approved, until the other says which prevails", async () => {
  const folder = await office("book", BOOK);
  const { elena, emilio, ana } = folder;
  const first = await submit(elena, [FIRST]);
  const second = await submit(emilio, [SECOND]);
  expect(outcome(await approve(ana, first))).toBe("200");
  expect(outcome(await approve(ana, second))).toBe("409 conflict");
  // Sent anew, it begins from the law as it now is, and is refused for the clash itself.
  const again = await elena.post(DRAFTS, { changes: [SECOND], reason: "Once more" });
  expect(outcome(again)).toBe("422 conflict");
  expect(again.data.errors[0].message).toMatch(/^R-901 and R-902 both define/);
  expect(ceilingIn(folder, "2026-03")).toBe("0.65");

  const ranked = { ...SECOND, text: SECOND.text.replace("amends: [", "amends: [R-901, ") };
  expect(outcome(await approve(ana, await submit(emilio, [ranked])))).toBe("200");
  expect(ceilingIn(folder, "2026-03")).toBe("0.7");
});

test.skipIf(!hasChromium)(
  "a draft is held back until its author ranks it in the form",
  async () => {
    const studio = await openToEdit(BOOK);
    const { page, folder, go, click, choose, head, named, sees, open, save } = studio;
    await go("rules/subsidy_ceiling");
    await click("Modificar desde una fecha");
    await head("01/05/2026");
    await click("Empezar el borrador");
    await named("heading", /^R-900/).waitFor();
    writeFileSync(join(folder.path, "book", FIRST.name), FIRST.text);
    await page.reload();
    await open("Revisar y guardar");
    await click("Aplicar mis cambios a la norma actual");
    await named("button", "Aplicar mis cambios a la norma actual").waitFor({ state: "detached" });

    await go("edit/r-900.yaml");
    await choose("R-901", "—");
    await click("Ver el impacto", "link");
    await sees(
      "R-901 y R-900 definen «Tope de subsidio» para los mismos casos desde el 2026-05-01",
    );
    expect(codeIn(await page.getByRole("alert").last().innerText(), "co-gas")).toEqual([]);
    expect(await named("button", "Guardar").isDisabled()).toBe(true);
    await inspect(page, "clash");

    await click("Ir a R-900", "link");
    await choose("R-901", "La modifica");
    await click("Ver el impacto", "link");
    await save();
    expect(folder.json("check book").status).toBe(0);
  },
);
