export const extending = (name, reference) => `format: 1\nname: ${name}\nextends: ${reference}\n`;

/** An extension of the starter's tariff in `../water`, whose fixed charge it raises to 7 from March 2025. */
export const OWN = {
  "own/rulebook.yaml": extending("own", "../water"),
  "own/own-1.yaml": `id: OWN-1
published: 2025-02-01
valid: { from: 2025-03-01 }
amends: [RES-001-2024]
rules:
  fixed_charge: { cite: Art. 1, unit: USD, formula: 7 USD }
`,
};
