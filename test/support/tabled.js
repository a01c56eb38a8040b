// A made-up tariff with a table, a maximum, `places`, `text` and `url`.
export const tabledFiles = (url = "https://example.org/res 1?a=<b>") => ({
  "book/rulebook.yaml": `format: 1
name: book
units: [COP, m3]
get: [price]
inputs:
  stratum: { label: { en: Stratum, es: Estrato }, type: integer, min: 1, max: 6 }
  town: { label: { en: Town, es: Municipio }, type: text, one_of: [Cali, Palmira] }
`,
  "book/res.yaml": `id: RES-1
published: 2024-01-01
url: ${JSON.stringify(url)}
valid: { from: 2024-01-01 }
rules:
  rate:
    label: { en: Rate, es: Porcentaje }
    cite: Art. 1
    text: The rates are <these>.
    unit: "%"
    table:
      by: [stratum]
      across: { town: [Cali, Palmira] }
      rows:
        - [1, 70%, 65%]
        - [2, 40%, 38%]
        - [3..6, 0, 0]
  price:
    label: { en: Price, es: Precio }
    cite: Art. 2
    places: 2
    given: at_most
    formula: 100 COP / 3 * (1 - rate)
`,
  "book/cases/bill.yaml": "on: 2024-06\ninputs: { stratum: 2, town: Palmira }\n",
});
