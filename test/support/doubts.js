// A made-up tariff, and an amendment to misplace or misspell.
export const ROOT_FILE = `format: 1
name: water
units: [USD, m3]
get: [total]
inputs:
  use: { unit: m3 }
`;

export const FILES = {
  "book/rulebook.yaml": ROOT_FILE,
  "book/a.yaml": `id: A
published: 2023-12-15
valid: { from: 2024-01-01 }
rules:
  fixed_charge: { cite: Art. 1, formula: 5 USD }
  total: { cite: Art. 2, formula: fixed_charge + use * 2 USD/m3 }
`,
};

export const AMENDMENT = `id: B
published: 2025-01-01
valid: { from: 2025-02-01 }
amends: [A]
rules:
  fixed_charge: { cite: Art. 1, formula: 9 USD }
`;

export const MISSPELT = AMENDMENT.replace("fixed_charge", "fixed_chage");
