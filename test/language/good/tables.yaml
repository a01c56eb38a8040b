name: a table with a key across
rulebook: |
  inputs:
    stratum: { type: integer, min: 1, max: 6 }
    town: { type: text }
  rules:
    rate:
      unit: "%"
      table:
        by: [stratum]
        across: { town: [Cali, [Palmira, San Andrés], "007"] }
        rows:
          - [1, 70%, 65%, 1%]
          - [2, 40%, 38%, 2%]
          - [3..6, 0, 0, 10% + 5%]
        otherwise: 9%
cases:
  - name: a row and a column
    on: 2020
    inputs: { stratum: 2, town: Palmira }
    expect: { rate: 0.38 % }
    steps:
      - name: rate
        formula: 38%
        cells: [{ row: 2, column: 2 }]
        branches: [{ condition: 'stratum = 2 and town in ["Palmira", "San Andrés"]', held: true }]
  - { name: the first end of a range, on: 2020, inputs: { stratum: 3, town: "007" }, expect: { rate: 0.15 % } }
  - { name: the last end of a range, on: 2020, inputs: { stratum: 6, town: "007" }, expect: { rate: 0.15 % } }
  - { name: a text that no cell names, on: 2020, inputs: { stratum: 1, town: "70" }, expect: { rate: 0.09 % }, steps: [{ name: rate, cells: [] }] }
  - { name: a text that lost its accent does not fall to otherwise, on: 2020, inputs: { stratum: 1, town: SAN ANDRES }, get: [rate], errors: [ambiguous Andrés] }
  - { name: nor does a code that lost its zeros, on: 2020, inputs: { stratum: 1, town: "7" }, get: [rate], errors: [ambiguous 007] }
  - { name: a key that is missing, on: 2020, inputs: { town: Cali }, get: [rate], errors: [missing-input stratum] }
---
name: ranges with units, and a key that some rows do not need
rulebook: |
  inputs:
    use: { type: text, one_of: [home, shop, works] }
    volume: { unit: m3, min: 0 }
  rules:
    price:
      unit: COP/m3
      table:
        by: [use, volume]
        rows:
          - [home, < 20 m3, 100]
          - [home, '>= 20 m3 and < 60 m3', 120]
          - [home, 60..100, 150]
          - [shop, any, 200 COP/m3]
cases:
  - { name: just under a limit, on: 2020, inputs: { use: home, volume: 19.999 }, expect: { price: 100 COP/m3 } }
  - { name: on a limit, on: 2020, inputs: { use: home, volume: 20 }, expect: { price: 120 COP/m3 } }
  - { name: a bare end takes the key's unit, on: 2020, inputs: { use: home, volume: 60 }, expect: { price: 150 COP/m3 } }
  - { name: any asks for nothing, on: 2020, inputs: { use: shop }, expect: { price: 200 COP/m3 } }
  - { name: no row, on: 2020, inputs: { use: home, volume: 100.5 }, get: [price], errors: [no-case home 100.5] }
---
name: the first row, and the sum of the rows
rulebook: |
  inputs:
    volume: { unit: m3 }
    rural: { type: boolean }
  rules:
    first:
      table:
        by: [volume, rural]
        match: first
        rows:
          - [<= 10 m3, any, 1]
          - [<= 20 m3, sí, 2]
          - [any, any, 3]
    added:
      table:
        by: [volume]
        match: sum
        rows:
          - [10.., 5 COP]
          - [20.., volume * 1 COP/m3]
cases:
  - { name: a later row's key is not asked for, on: 2020, inputs: { volume: 10 }, expect: { first: 1, added: 5 COP } }
  - name: two rows hold
    on: 2020
    inputs: { volume: 20, rural: true }
    expect: { first: 2, added: 25 COP }
    steps: [{ name: added, substituted: 5 COP + 20 * 1 COP/m3, cells: [{ row: 1 }, { row: 2 }] }]
  - { name: the last row, on: 2020, inputs: { volume: 20, rural: false }, expect: { first: 3 } }
  - { name: a sum of no rows is no zero, on: 2020, inputs: { volume: 9 }, get: [added], errors: [no-case] }
---
name: limits that are formulas
rulebook: |
  inputs:
    volume: { unit: m3 }
    low: { unit: m3 }
    high: { unit: m3 }
  rules:
    band:
      table:
        by: [volume]
        rows:
          - [< low, 1]
          - ['high[m-1]..', 2]
        otherwise: 0
cases:
  - { name: one holds, on: 2020-02, inputs: { volume: 25, low: 10, high: { 2020-01: 20 } }, expect: { band: 2 } }
  - { name: none holds, on: 2020-02, inputs: { volume: 15, low: 10, high: 20 }, expect: { band: 0 } }
  - { name: both hold, on: 2020-02, inputs: { volume: 15, low: 20, high: 10 }, get: [band], errors: [conflict 15] }
---
name: dates, days of the week and parameters as keys
rulebook: |
  inputs:
    connected: { type: date }
  rules:
    age:
      table:
        by: [connected]
        rows:
          - [..1999, 1]
          - [2000-01..2009-06, 2]
          - ['> 2009-06-30', 3]
    kind:
      type: text
      table:
        by: [weekday(date)]
        rows:
          - [1..5, '"working"']
          - [[6, 7], '"rest"']
    rate:
      params: { class: { type: text } }
      table:
        by: class
        rows:
          - ['"any"', 1]
          - ['!= "any"', 2]
cases:
  - { name: a Friday, on: 2024-03-15, inputs: { connected: 2009-06-30 }, expect: { age: 2, kind: working } }
  - { name: a Sunday, on: 2024-03-17, inputs: { connected: 1999-12-31 }, expect: { age: 1, kind: rest } }
  - { name: a quoted any is a text, on: 2024, expect: { 'rate("any")': 1, 'rate("x")': 2 } }
---
name: several texts left out
rulebook: |
  inputs:
    town: { type: text }
  rules:
    far:
      table:
        by: [town]
        rows:
          - ['!= Cali and != Buga', 1]
        otherwise: 0
cases:
  - { name: the first, on: 2020, inputs: { town: Cali }, expect: { far: 0 } }
  - { name: the second, on: 2020, inputs: { town: Buga }, expect: { far: 0 } }
  - { name: neither, on: 2020, inputs: { town: Pasto }, expect: { far: 1 } }
---
name: a key that reads the day changes within a period
rulebook: |
  rules:
    price:
      table:
        by: [date]
        rows:
          - [..2024-04-10, 10]
          - [2024-04-11.., 40]
    season:
      table:
        by: [month(date)]
        rows:
          - [[1, 2, 3], 1]
        otherwise: 2
cases:
  - { name: a new row, on: 2024-04, expect: { price: 40 }, doubts: [mid-period price 2024-04-11] }
  - { name: the same row, on: 2024-05, expect: { price: 40 } }
  - { name: prorated, on: 2024-04, expect: { prorate(price): 30 } } # (10 × 10 + 20 × 40) ÷ 30
  - { name: a new season, period: 2024-03-16..2024-04-15, expect: { season: 2 }, doubts: [mid-period season 2024-04-01] }
  - { name: a new month of one season, period: 2024-02-16..2024-03-15, expect: { season: 1 } }
