// A made-up tariff with a reform, households under it, and their figures worked out in exact fractions.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "./command.js";
import { exact } from "./fraction.js";

export const REFORM = {
  "rulebook.yaml": `format: 1
name: reform
units: [USD, m3]
get: [total]
options: { reform: { label: { en: The reform, es: La reforma } } }
inputs:
  consumption:
    unit: m3
    min: 0
    checks: [{ must: consumption <= 100 m3, cite: Art. 9, message: Too much for a home. }]
  zone:
    type: text
    label: { en: Zone, es: Zona }
    one_of: { north: { en: North, es: Norte }, south: south, east: east }
  tax: { unit: "%", default: 10% }
rules:
  total:
    label: { en: Total to pay, es: Total a pagar }
    formula: (fixed + price * consumption) * (1 + tax)
  third: { formula: total / 3 }
  owed: { unit: USD, formula: "if bill_number = 1 then total else total + owed[b-1] / 2" }
`,
  "a.yaml": `id: A
published: 2023-12-15
valid: { from: 2024-01-01 }
rules:
  fixed: { cite: Art. 1, formula: 10 USD }
  price: { cite: Art. 2, formula: 'if zone = "north" then 2 USD/m3 else 2.5 USD/m3' }
`,
  "b.yaml": `id: B
published: 2024-06-20
valid: { from: 2024-07-01 }
amends: [A]
rules:
  fixed: { cite: Art. 3, formula: 12 USD }
`,
  "c.yaml": `id: C
published: 2023-12-20
valid: { from: 2024-01-01 }
status: proposal
option: reform
amends: [A, B]
rules:
  fixed: { cite: Art. 4, applies: zone != "east", formula: 7 USD }
  price: { cite: Art. 5, applies: zone = "north", formula: 2.3 USD/m3 }
`,
  "cases/case.yaml": "on: 2024-03\n",
};

export const totalOf = ({ consumption, zone }, { fixed = 10, north = 2, tax = "10%" } = {}) =>
  exact(consumption)
    .times(zone === "north" ? north : "2.5")
    .plus(fixed)
    .times(exact(tax).plus(1));

/** With the reform's fixed charge alone, and with all of it. */
export const halfReformed = (row) => totalOf(row, row.zone === "east" ? {} : { fixed: 7 });
export const reformed = (row) =>
  totalOf(row, row.zone === "east" ? {} : { fixed: 7, north: "2.3" });

export function households(count) {
  return Array.from({ length: count }, (_, row) => ({
    town: ["Abra", "Boca"][row % 2],
    zone: ["north", "south", "east"][row % 3],
    consumption: `${(row * 7) % 31}${row % 4 ? "" : `.${(row * 37) % 1000}`}`,
    homes: `${(row * 13) % 50}${row % 5 ? "" : ".25"}`,
  }));
}

export const csvOf = (rows) =>
  `${[Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => cells.join()).join("\n")}\n`;

export const sumOf = (rows, figureOf) =>
  rows.reduce((sum, row) => sum.plus(figureOf(row)), exact(0));
export const weighted = (rows, figureOf) =>
  sumOf(rows, (row) => exact(figureOf(row)).times(row.homes));
export const rowsIn = (rows, { by }) =>
  rows.filter((row) => Object.entries(by).every(([key, value]) => row[key] === value));

/** A scratch folder with the tariff and `rows.csv`. */
export function reformFolder(rows, files = {}) {
  const folder = scratch({
    ...REFORM,
    "rows.csv": typeof rows === "string" ? rows : csvOf(rows),
    ...files,
  });
  return {
    ...folder,
    read: (name, encoding = "utf8") => readFileSync(join(folder.path, name), encoding),
  };
}
