name: every value that does not fit, at once
rulebook: |
  inputs:
    consumption: { unit: m3 }
    q: { unit: m3 }
    rate: { unit: "%" }
    G: { per: month }
    price: {}
case: |
  on: 2020-09
  get: [q]
  inputs:
    Consumption: 25
    q: 25 USD
    rate: 0.5
    G: { 2020: 800 }
    price: 1.234,5
errors: [unknown-name 4:3, unit-mismatch 5:6, ambiguous 6:9, bad-value 7:8, bad-value 8:10]
---
name: one error for each missing name
rulebook: |
  inputs:
    a: { per: month, cite: Art. 2 }
    b: {}
  rules:
    x:
      formula: sum(a[m-24..m]) + b
case: |
  on: 2020-09
  get: [x]
  inputs: { a: { 2020-01..2020-03: 1 } }
errors: [missing-input, missing-input]
---
name: a recurrence with no start
rulebook: |
  rules:
    x:
      per: month
      formula: x[m-1] * 1.1
case: |
  on: 2020-04
  get: [x]
errors: [missing-input]
---
name: a division by zero
rulebook: |
  inputs: { sold: {} }
  rules:
    x:
      cite: Art. 4
      formula: 10 / (sold - 5)
case: |
  on: 2020-04
  get: [x]
  inputs: { sold: 5 }
errors: [division-by-zero 8:19]
---
name: a rule under an option that was not chosen
rulebook: |
  options: { plan: { label: Plan } }
files:
  A: { option: plan, rules: { x: { formula: 1 } } }
case: |
  on: 2020-04
  get: [x]
errors: [not-in-force]
---
name: a wrong date, key, option and question
rulebook: |
  options: { plan: { label: Plan } }
  inputs: { total: {} }
case: |
  on: 2020-13
  input: {}
  options: { plna: true }
  get: [totl]
errors: [bad-value 1:5, unknown-key 2:1, unknown-name 3:12, unknown-name 4:7]
---
name: two values for one day
rulebook: |
  inputs: { x: {} }
case: |
  on: 2020
  get: [x]
  inputs:
    x:
      2020-01..: 1
      2020-06: 2
errors: [ambiguous 6:14]
---
name: a table's rows that do not fit
rulebook: |
  inputs:
    deals: { type: table, columns: { price: {}, quantity: {} } }
case: |
  on: 2020
  get: [deals]
  inputs:
    deals:
      - { price: 1 }
      - { price: 1, quantiy: 2 }
errors: [missing-input 5:7, unknown-name 6:19]
