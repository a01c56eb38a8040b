name: given values
rulebook:
  get: [q]
  inputs:
    q: { unit: m3, min: 0, max: 100 }
    big: {}
    rate: { unit: "%" }
    code: { type: text, default: 007 }
    level: { type: integer, one_of: [1, 2] }
    monthly: { per: month }
    yearly: { per: year }
    usual: { per: month, default: big * 2 }
cases:
  - { name: the rulebook's own question, on: 2020, get: [], inputs: { q: 100 m3 }, expect: { q: 100 m3 } }
  - { name: every digit is kept, on: 2020, inputs: { big: 9007199254740993 }, expect: { big: 9007199254740993 } }
  - { name: a percentage, on: 2020, inputs: { rate: 0.5% }, expect: { rate: 0.005 % } }
  - { name: a text default is literal, on: 2020, expect: { code: 007 } }
  - { name: text stays text, on: 2020, inputs: { code: no }, expect: { code: no } }
  - { name: a default is a formula, on: 2020, inputs: { big: 4 }, expect: { usual: 8 } }
  - name: months and ranges
    on: 2020-05
    inputs: { monthly: { 2020-01: 1, 2020-02..2020-03: 2, 2020-04..: 4 } }
    expect: { "monthly[m-4..m]": "[1, 2, 2, 4, 4]" }
  - { name: a year's figure in one of its months, on: 2020-05, inputs: { yearly: { 2020: 3 } }, expect: { yearly: 3 } }
  - { name: nothing is carried forward, on: 2020-02, inputs: { monthly: { 2020-01: 1 } }, get: [monthly], errors: [missing-input 2020-02] }
  - { name: a year is not each month, on: 2020-02, inputs: { monthly: { 2020: 1 } }, get: [monthly], errors: [bad-value] }
  - { name: a month is not its year, on: 2020, inputs: { yearly: { 2020-12: 1 } }, get: [yearly], errors: [bad-value] }
  - name: a default steps in for a missing month
    on: 2020-02
    inputs: { big: 4, usual: { 2020-01: 1 } }
    expect: { usual: 8 }
    doubts: [fallback usual 2020-02]
  - { name: under the minimum, on: 2020, inputs: { q: -0.1 }, errors: [bad-value] }
  - { name: over the maximum, on: 2020, inputs: { q: 100.1 }, errors: [bad-value] }
  - { name: not whole, on: 2020, inputs: { level: 1.5 }, errors: [bad-value] }
  - { name: not listed, on: 2020, inputs: { level: 3 }, errors: [bad-value] }
---
name: lookups
rulebook:
  inputs:
    market: { type: text }
    level: { type: integer }
    charge: { unit: COP, per: month }
    fee: { default: 1 }
cases:
  - name: by key and month
    on: 2020-02
    inputs: { market: north, level: 2 }
    lookups: &lookups
      - by: [market]
        rows:
          - { market: north, on: 2020-01, charge: 10 }
          - { market: north, on: 2020-02, charge: 11 }
          - { market: south, on: 2020-02, charge: 20 }
      - by: [market, level]
        rows: [{ market: north, level: 1, fee: 5 }, { market: north, level: 2.0, fee: 6 }]
    expect: { charge: 11 COP, "charge[m-1]": 10 COP, fee: 6 }
  - { name: inputs win, on: 2020-02, inputs: { market: north, charge: 99 }, lookups: *lookups, expect: { charge: 99 COP } }
  - { name: no row and a default, on: 2020-02, inputs: { market: south, level: 1 }, lookups: *lookups, expect: { fee: 1 }, doubts: [fallback south] }
  - { name: no row and no default, on: 2020-02, inputs: { market: nort }, lookups: *lookups, get: [charge], errors: [missing-input north] }
  - { name: no row for the month, on: 2020-01, inputs: { market: south }, lookups: *lookups, get: [charge], errors: [missing-input 2020-01] }
  - { name: the key is missing, on: 2020-02, lookups: *lookups, get: [fee], errors: [missing-input level, missing-input market] }
  - name: two rows for one key
    on: 2020
    inputs: { market: north }
    lookups: [{ by: [market], rows: [{ market: north, fee: 2 }, { market: north, fee: 3 }] }]
    get: [fee]
    errors: [ambiguous]
---
name: checks
files:
  A:
    inputs:
      share: { per: month, checks: [{ must: 0 < share <= 0.5, cite: Art. 10, message: Out of range. }] }
      cap: { checks: [{ must: cap < 0 }] }
    rules:
      price:
        formula: 10
        checks: [{ must: price <= cap, cite: Art. 11 }]
cases:
  - name: a check that holds
    on: 2020-03
    inputs: { share: 0.5 }
    expect: { share: 0.5 }
    steps: [{ name: share, checks: [{ outcome: held, values: 0 < 0.5 <= 0.5, cite: Art. 10 }] }]
  - name: one finding lists its days, and the figure stands
    on: 2020-03
    inputs: { share: { 2020-01: 0.6, 2020-02: 0.1, 2020-03: 0.8 } }
    expect: { "mean(share[m-2..m])": 0.5 }
    findings: [check-failed Art. 10 range. 2020-01-31 2020-03-31]
  - { name: what is not used or only read by a check is not checked, on: 2020, inputs: { share: 9, cap: 10 }, expect: { price: 10 } }
  - { name: a check that lacks data, on: 2020, expect: { price: 10 }, warnings: [not-checked cap] }
  - { name: a given value is checked, on: 2020, inputs: { price: 11, cap: 10 }, expect: { price: 11 }, findings: [check-failed 11] }
