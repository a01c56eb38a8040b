/** A made-up tariff with an amendment, a correction, an option and a check, and a bill under it. */
export const WATER = {
  "water/rulebook.yaml": `format: 1
name: water
units: [USD, m3]
get: [total]
options:
  social: { label: Social tariff }
inputs:
  consumption:
    unit: m3
    min: 0
    checks:
      - must: consumption <= 100 m3
        cite: Art. 9
        message: Too much for a home.
`,
  "water/a.yaml": `id: A
published: 2023-12-15
valid: { from: 2024-01-01 }
rules:
  price:
    cite: Art. 1
    formula: 2 USD/m3
  total:
    label: { en: Total to pay, es: Total a pagar }
    cite: Art. 2
    formula: 1000.5 USD + price * consumption
  guess:
    cite: Art. 3
    basis: reconstructed
    formula: 7
`,
  "water/b.yaml": `id: B
published: 2024-06-20
valid: { from: 2024-07-01 }
amends: [A]
rules:
  price:
    cite: Art. 1
    formula: 3 USD/m3
`,
  "water/b-corrected.yaml": `id: B
version: 2
published: 2024-09-01
valid: { from: 2024-07-01 }
amends: [A]
rules:
  price:
    cite: Art. 1
    formula: 4 USD/m3
`,
  "water/c.yaml": `id: C
published: 2024-10-01
valid: { from: 2024-10-01 }
option: social
amends: [B]
rules:
  price:
    cite: Art. 1
    formula: 1 USD/m3
`,
  "bill.yaml": `rulebook: ./water
on: 2024-03
inputs:
  consumption: 10
`,
};

/** A rulebook of one file, in the scratch folder itself, so that no command needs to name it. */
export function rulebook(body) {
  return { "rulebook.yaml": `format: 1\nname: sample\nunits: [USD, m3]\n${body}` };
}
