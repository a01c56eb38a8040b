// A made-up tariff by stratum, billed from meter readings, and a draft that amends it.
export const STRATA = {
  "rulebook.yaml": `format: 1
name: barrio
title: { en: A made-up tariff, es: Una tarifa ficticia }
units: [COP, m3]
get: [total]
options: { rural: { label: { en: Rural price, es: Precio rural } } }
inputs:
  stratum: { label: { en: Stratum, es: Estrato }, type: integer, min: 1, max: 6 }
  consumption: { label: { en: Use, es: Consumo }, unit: m3, min: 0 }
`,
  "r1.yaml": `id: R-1
published: 2019-12-01
valid: { from: 2020-01-01 }
rules:
  price: { label: { en: Price, es: Precio }, cite: Art. 1, formula: 1000 COP/m3 }
  subsidy:
    label: { en: Subsidy, es: Subsidio }
    cite: Art. 2
    formula: if stratum = 1 then 50% else if stratum = 2 then 40% else 0%
  total:
    label: { en: Total to pay, es: Total a pagar }
    cite: Art. 3
    formula: price * consumption * (1 - subsidy)
`,
  "r2.yaml": `id: R-2
published: 2020-12-01
valid: { from: 2021-01-01 }
amends: [R-1]
option: rural
rules:
  price: { cite: Art. 1, formula: 900 COP/m3 }
`,
  "cases/home.yaml": `name: { en: A home, es: Un hogar }
on: 2024-06
inputs: { stratum: 2, consumption: 10 }
`,
};

/** From 2025, stratum 1 has 60 % in place of 50 %. */
export const MORE_SUBSIDY = {
  name: "r3.yaml",
  text: `id: R-3
title: { en: More subsidy, es: Más subsidio }
published: 2024-12-01
valid: { from: 2025-01-01 }
amends: [R-1]
rules:
  subsidy: { cite: Art. 1, formula: if stratum = 1 then 60% else if stratum = 2 then 40% else 0% }
`,
};

export const HOUSEHOLDS = "Estrato;Consumo;Hogares\n1;10;100\n1;20;50\n2;10;200\n4;30;10\n9;5;7\n";

/** A first reading, and then 1,000 COP for each m3 since the last. */
export const READINGS = {
  "rulebook.yaml": `format: 1
name: lecturas
units: [COP, m3]
get: [total]
inputs:
  reading: { label: { en: Reading, es: Lectura }, unit: m3 }
rules:
  used:
    label: { en: Use, es: Consumo }
    cite: Art. 1
    unit: m3
    formula: if bill_number = 1 then 0 else reading - reading[b-1]
  total: { label: { en: Total to pay, es: Total a pagar }, cite: Art. 2, formula: used * 1000 COP/m3 }
`,
};
