name: values
rulebook:
  rules:
    k:
      values: { 2000..: 0.75, 1996: 0.95, 1997-01..1997-06: 0.5 + 0.4 }
    price:
      unit: COP
      values: { 2020-04-01..2020-04-15: 100, 2020-04-16..: 130 }
    average:
      formula: mean(price[m by day])
    doubled:
      formula: price * 2
    closing:
      formula: price[m]
cases:
  - { name: the last day of an entry, on: 1996-12-31, expect: { k: 0.95 } }
  - { name: the first day of the next, on: 1997-01-01, expect: { k: 0.9 } }
  - { name: an open entry, on: 2050, expect: { k: 0.75 } }
  - { name: a gap, on: 1997-07-01, get: [k], errors: [not-in-force 1997-06 2000] }
  - { name: a change within the month, on: 2020-04, expect: { price: 130 COP }, doubts: [mid-period 2020-04-16] }
  - { name: a day needs no warning, on: 2020-04-30, expect: { price: 130 COP } }
  - { name: nor does a daily mean, on: 2020-04, expect: { average: 115 COP } }
  - name: asking for the mean too does not hide the change
    on: 2020-04
    expect: { average: 115 COP, price: 130 COP }
    doubts: [mid-period price 2020-04-16]
  - { name: nor a daily mean of what reads it, on: 2020-04, expect: { "mean(doubled[m by day])": 230 COP } }
  - name: a daily mean of the closing price still needs it
    on: 2020-04
    expect: { "mean(closing[m by day])": 130 COP }
    doubts: [mid-period price 2020-04-16]
  - name: a history by year
    from: 1999
    to: 2000
    every: year
    get: [k]
    inputs: { k: { 1999: 2 } }
    assume: [fallback:k]
    history: [{ k: 2 }, { k: 0.75 }]
---
name: cases
rulebook:
  inputs: { x: {} }
  rules:
    size:
      cases:
        - { when: x > 100, then: '"large"' }
        - { when: 10 / x < 1, then: '"medium"' }
        - { otherwise: '"small"' }
    sign:
      cases: [{ when: x > 0, then: 1 }, { when: x < 0, then: -1 }]
cases:
  - { name: the first that holds, on: 2020, inputs: { x: 101 }, expect: { size: large } }
  - name: a later one, with the conditions tried
    on: 2020
    inputs: { x: 100 }
    expect: { size: medium }
    steps:
      - name: size
        branches: [{ condition: x > 100, values: 100 > 100, held: false }, { values: 10 / 100 < 1, held: true }]
  - { name: a given text, on: 2020, inputs: { x: -0.5, size: { 2020: tiny } }, expect: { size: tiny, sign: -1 } }
  - { name: none before otherwise, on: 2020, inputs: { x: 10 }, expect: { size: small } }
  - { name: none holds, on: 2020, inputs: { x: 0 }, get: [sign], errors: [no-case sign] }
  - { name: a condition divides by zero, on: 2020, inputs: { x: 0 }, get: [size], errors: ["division-by-zero size `x`"] }
---
name: bands
rulebook:
  inputs:
    q: { unit: m3 }
    index: { default: 1 }
  rules:
    rate:
      bands: { of: q, apply: whole, rows: [{ up_to: 130 m3, value: 1 }, { below: 200 m3, value: 2 }, { value: 3 }] }
    bill:
      bands:
        of: q
        apply: marginal
        rows: [{ up_to: 20 m3, value: 10 COP/m3 }, { up_to: 50 m3, value: 20 COP/m3 }, { value: 50 COP/m3 }]
    indexed:
      bands:
        of: q
        apply: whole
        rows: [{ up_to: 100 m3, value: 1 }, { up_to: 150 m3 * index, value: 2 }, { up_to: 200 m3, value: 3 }]
cases:
  - { name: up_to includes its limit, on: 2020, inputs: { q: 130 }, expect: { rate: 1 } }
  - { name: just above it, on: 2020, inputs: { q: 130.001 }, expect: { rate: 2 } }
  - { name: below excludes its limit, on: 2020, inputs: { q: 200 }, expect: { rate: 3, indexed: 3 } }
  - { name: no slice, on: 2020, inputs: { q: 0 }, expect: { bill: 0 COP } }
  - { name: one full slice, on: 2020, inputs: { q: 20 }, expect: { bill: 200 COP } }
  - { name: three slices, on: 2020, inputs: { q: 60.5 }, expect: { bill: 1325 COP } }
  - { name: no slice lies under zero, on: 2020, inputs: { q: -1 }, get: [bill], errors: [no-case] }
  - { name: past a closed last row, on: 2020, inputs: { q: 201 }, get: [indexed], errors: [no-case 201] }
  - { name: indexed limits that cross, on: 2020, inputs: { q: 5, index: 2 }, get: [indexed], errors: [bad-value 300 200] }
---
name: parameters
rulebook:
  inputs:
    deals: { type: table, columns: { source: { type: text }, price: { unit: USD }, share: { default: 1 } } }
  rules:
    mean_price:
      params: { source: { type: text } }
      formula: mean(c.price * c.share for c in deals where c.source = source)
    square:
      params: { n: { type: integer, min: 0 } }
      formula: n * n
cases:
  - name: one step for each argument
    on: 2020
    inputs:
      deals: [{ source: north, price: 4 }, { source: north, price: 12, share: 0.5 }, { source: south, price: 9 }]
    expect: { mean_price("north"): 5 USD, mean_price("south"): 9 USD }
    steps: [{ name: mean_price, arguments: [north], value: 5 }]
  - { name: a call may be given, on: 2020, inputs: { square(3): 10 }, expect: { square(1 + 2): 10, square(4): 16 } }
  - { name: an argument out of range, on: 2020, get: [square(-1)], errors: [bad-value] }
  - name: the mean of an empty table
    on: 2020
    inputs: { deals: [] }
    get: [mean_price("north")]
    errors: [division-by-zero mean_price deals]
---
name: recurrences
rulebook:
  inputs: { paid: { per: month } }
  rules:
    x:
      per: month
      formula: x[m-1] * 1.1
    balance:
      per: month
      formula: balance[m-1] - paid / 3
cases:
  - { name: from an opening value, on: 2020-04, inputs: { x: { 2020-01: 100 } }, expect: { x: 133.1 } }
  - { name: with no opening value, on: 2020-04, get: [x], errors: [missing-input x] }
  - { name: paid off exactly, on: 2020-04, inputs: { balance: { 2020-01: 100 }, paid: 100 }, expect: { balance: 0 } }
  - name: as a history
    from: 2020-01
    to: 2020-03
    get: [x]
    inputs: { x: { 2020-01: 100 } }
    history: [{ x: 100 }, { x: 110 }, { x: 121 }]
---
name: names
rulebook:
  inputs: { constructor: {}, __proto__: {}, android: {}, iffy: {}, m: {}, d: {}, ρ: {}, año: {}, Año: {} }
  rules:
    toString:
      formula: constructor + __proto__ + android + iffy + m[m-1] + d[d] + ρ + año + Año
    decomposed:
      formula: "an\u0303o"
cases:
  - name: none is special
    on: 2020
    inputs: { constructor: 1, __proto__: 2, android: 4, iffy: 8, m: 16, d: 32, ρ: 64, año: 128, Año: 256 }
    expect: { toString: 511, decomposed: 128, __proto__: 2 }
---
name: units that are stated or carried
rulebook:
  inputs: { q: { unit: m3 } }
  rules:
    share: { unit: "%", formula: 1 / 4 }
    fee: { unit: COP, formula: 5 }
    waived: { formula: 0 }
    stock:
      per: month
      formula: stock[m-1] + q
    hundreds:
      bands: { of: q, apply: marginal, rows: [{ up_to: 100, value: 0 }, { value: 10% }] }
cases:
  - { name: a percent sign only sets how it shows, on: 2020, expect: { share: 0.25 %, share * 8: 2 } }
  - { name: a lone number takes the stated unit, on: 2020, expect: { fee: 5 COP } }
  - { name: a free first slice, on: 2020, inputs: { q: 150 }, expect: { hundreds: 5 m3 } }
  - { name: a recurrence takes its unit from what it adds, on: 2020-03, inputs: { q: 2, stock: { 2020-01: 1 m3 } }, expect: { stock: 5 m3 } }
  - { name: a given value must have the rule's unit, on: 2020, inputs: { fee: 5 USD }, get: [fee], errors: [unit-mismatch] }
  - { name: a rule steps in for a missing month, on: 2020-02, inputs: { fee: { 2020-01: 9 } }, expect: { fee: 5 COP }, doubts: [fallback fee] }
  - name: a rule that is only ever 0 lets no other unit in
    on: 2020
    inputs: { waived: 5 USD }
    get: [fee + waived]
    errors: [unit-mismatch]
