// A made-up water tariff. Each value or word that must stay private has a mark by which it is found.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const TOWN = {
  "private-base/rulebook.yaml": `# SECRET comment
format: 1
name: water
title: { en: Water, es: Agua }
units: [COP, m3]
get: [total]
options:
  reform: { label: Reform }
inputs:
  town: { type: text, label: Town }
  stratum: { type: integer, one_of: { 1: Low, 2: Middle, 3: High }, label: Stratum }
  used: { unit: m3, min: 0, label: Water used }
  late: { type: boolean, default: false, label: Paid late }
  price: { unit: COP/m3, label: Price }
  index: { per: month, label: Index }
  fine: { unit: COP, default: 0, label: Fine }
  cap: { unit: COP, label: Cap }
  salary: { unit: COP, label: Salary }
  margin: { unit: COP, label: Margin }
`,
  "private-base/r-1.yaml": `id: R-1
published: 2020-01-01
valid: { from: 2020-01-01 }
url: file:///home/SECRET/r-1.pdf
rules:
  charge: { cite: Art. 1, label: Charge, formula: "round(price * used * index[m-1])" } # SECRET
  help:
    cite: Art. 2
    label: Help
    basis: reconstructed
    formula: if stratum = 1 then round(charge * 50%) else 0
  penalty: { cite: Art. 3, label: Penalty, formula: if late then fine else 0 }
  total:
    cite: Art. 4
    label: Total
    formula: charge - help + penalty
    checks: [{ must: total <= cap, message: The bill is above the cap }]
examples:
  - { name: SECRET example, on: 2020-05, inputs: { late: false }, expect: { penalty: 0 } }
`,
  "book/rulebook.yaml": "format: 1\nname: town\ntitle: Town water\nextends: ../private-base\n",
  "book/p-2.yaml": `id: P-2
title: SECRET reform
published: 2020-03-01
valid: { from: 2020-03-01 }
status: proposal
option: reform
amends: [R-1]
rules:
  help: { cite: Art. 1, formula: 0 COP }
`,
  "private-data/private-prices.csv": `town,stratum,price,margin
Norte,1,100,770001
Norte,2,200,770002
Norte,3,300,770003
Sur,1,550011,770004
Sur,2,550012,770005
`,
  "private-case.yaml": `# SECRET customer
name: SECRET name
rulebook: ./book
on: 2020-05
inputs:
  town: Norte
  stratum: 1
  used: 12.3457
  fine: 4000
  cap: 90000
  salary: 660001
  index: { 2020-03: 880003, 2020-04: 2, 2020-05: 880005 }
lookups:
  - { file: private-data/private-prices.csv, by: [town, stratum] }
expect: { total: { value: 1234, within: 990001 } }
`,
};

/** The text of each file of a folder, by name. */
export const filesIn = (path) =>
  Object.fromEntries(
    readdirSync(path).map((name) => [name, readFileSync(join(path, name), "utf8")]),
  );
