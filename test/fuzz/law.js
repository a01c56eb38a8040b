/** A made-up rulebook in which tables, calendars and `given` read one another, and a case of it. */
export const LAW = {
  "rulebook.yaml": `format: 1
name: law
units: [USD, m3]
get: [total]
calendars:
  term: { months: 6, from: began }
inputs:
  began: { type: date, default: 2019-08-31 }
  town: { type: text }
  stratum: { type: integer, min: 1, max: 6 }
  used: { unit: m3, min: 0 }
  basic: { unit: m3, default: 20 }
  index: { type: number }
`,
  "a.yaml": `id: A
url: https://example.org/a
published: 2019-12-01
valid: { from: 2020-01-01 }
rules:
  rate:
    unit: "%"
    places: 1
    text: El subsidio depende del estrato.
    table:
      by: [stratum]
      across: { town: [Cali, [Buga, Tuluá], "!= Cali and != Buga and != Tuluá"] }
      rows: [[1, 70%, 65%, 60%], [2..3, 40%, 38%, 0]]
      otherwise: 0
  price:
    unit: USD/m3
    given: at_most
    within: 0.01
    table:
      by: [used, date]
      match: first
      rows: [[< basic, ..2020-05-10, 1], [any, any, "2 USD/m3 * index[term-1]"]]
  fee:
    unit: USD
    given: equal
    params: { day: { type: date } }
    table:
      by: [weekday(day)]
      match: sum
      rows: [[1..5, 3], [any, 1]]
  total:
    given: at_least
    formula: prorate(price) * used * (1 - rate) + fee(end_of(term))
`,
};

export const LAW_CASE = `on: 2020-05
inputs: { town: Buga, stratum: 2, used: 12, index: 1.1, price: { 2020-05-20..: 3 } }
`;
