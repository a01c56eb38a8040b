// A made-up subsidy by stratum, and what the tests of drafts over a changing law share.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { hire } from "../server/office.js";
import { clientOf } from "../server/support.js";
import { openStudio } from "./browser.js";
import { scratch } from "./command.js";

export const FIRST = `id: R-1
published: 2019-12-01
valid: { from: 2020-01-01 }
rules:
  price: { label: Precio, cite: Art. 1, formula: 1000 COP/m3 }
  # The ceiling of the statute.
  ceiling:
    label: Tope de subsidio
    cite: Art. 2
    unit: "%"
    applies: kind = "home"
    cases:
      - when: stratum = 1
        then: 60%
      - when: stratum = 2
        then: 50%
      - otherwise: 0%
  total:
    label: Total a pagar
    cite: Art. 3
    formula: price * consumption * (1 - ceiling)
`;

export const SUBSIDIES = {
  "book/rulebook.yaml": `format: 1
name: barrio
title: Una tarifa ficticia
units: [COP, m3]
get: [total]
inputs:
  kind: { label: Uso, type: text, one_of: { shop: Comercial, home: Residencial } }
  stratum: { label: Estrato, type: integer, min: 1, max: 6 }
  consumption: { label: Consumo, unit: m3, min: 0 }
rules:
  ceiling: { label: Tope de subsidio, cite: Art. 0, unit: "%", formula: 0% }
`,
  "book/r-1.yaml": FIRST,
  "book/cases/home.yaml": `name: Un hogar
rulebook: ..
on: 2024-06
inputs: { kind: home, stratum: 3, consumption: 10 }
expect:
  total: 10000 # 10 × 1000, with no subsidy
`,
};

/** The next version of R-1, with one text in place of another. */
export const corrected = (from, to) => ({
  name: "r-1-v2.yaml",
  text: FIRST.replace("published: 2019-12-01", "version: 2\npublished: 2024-03-01").replace(
    from,
    to,
  ),
});

/** A resolution that copies the ceiling of R-1, with these rates for strata 1 and 2. */
export const amended = (id, from, first, second) => ({
  name: `${id.toLowerCase()}.yaml`,
  text: `id: ${id}
published: 2024-12-01
valid: { from: ${from} }
amends: [R-1]
rules:
  ceiling:
    label: Tope de subsidio
    cite: Art. 1
    unit: "%"
    applies: kind = "home"
    cases:
      - when: stratum = 1
        then: ${first}%
      - when: stratum = 2
        then: ${second}%
      - otherwise: 0%
`,
});

/** The studio in Spanish, on `files` or on a bundled rulebook. With `users`, people sign in. */
export async function openBook({ files = SUBSIDIES, book = "book", users = false } = {}) {
  const folder = scratch(files);
  const tokens = users ? await hire(folder) : {};
  const args = users ? [book, "--users", "users.json"] : [book];
  const studio = await openStudio(folder, args, "es-CO");
  const { page, click, named, url } = studio;
  return {
    ...studio,
    folder,
    go: (path) => page.evaluate(`location.hash = "#/${path}"`),
    read: (name) => readFileSync(join(folder.path, book, name), "utf8"),
    as: (name) => clientOf(url, users ? { authorization: `Bearer ${tokens[name]}` } : {}),
    async signIn(name) {
      if (await named("button", "Salir").count()) await click("Salir");
      await page.getByLabel("Su token").fill(tokens[name]);
      await click("Ingresar");
      await page.getByRole("banner").waitFor();
    },
    /** Leaves a draft in the browser's storage, with nothing of what it began from, and opens it. */
    async store(draft) {
      const { id } = (await clientOf(url).get("/api/studio/workspace")).data;
      await page.evaluate(
        ([key, text]) => globalThis.localStorage.setItem(key, text),
        [`vigencia.1.draft.${id}`, JSON.stringify(draft)],
      );
      await page.reload();
      await page.getByRole("banner").waitFor();
      await page.locator("h1").waitFor();
    },
    /** What a home pays for 10 m3, by the command line. */
    total(on, stratum) {
      const inputs = `--set kind=home --set stratum=${stratum} --set consumption=10`;
      const { data } = folder.json(`run --rules ${book} --on ${on} ${inputs}`);
      return data.results?.total.value ?? data.errors[0].code;
    },
  };
}
