rulebook:
  inputs:
    used: { unit: m3 }
    absent: {}
    spare: { optional: true }
    n: { per: month }
    daily: { per: day }
    start: { type: date }
    deals:
      type: table
      columns:
        market: { type: text }
        quantity: { unit: m3 }
        price: { unit: USD/m3 }
        cap: { optional: true }
case:
  on: 2020-05-15
  inputs:
    used: 25
    n: { 2019-12: 12, 2020-01: 1, 2020-02: 2, 2020-03: 3, 2020-04: 4, 2020-05: 5 }
    daily: { 2020-05-13: 13, 2020-05-14: 14, 2020-05-15: 15, 2020-05-31: 31 }
    start: 2020-02-10
    deals:
      - { market: primary, quantity: 800, price: 4, cap: 7 }
      - { market: secondary, quantity: 200, price: 9 }
      - { market: primary, quantity: 100, price: 2.5 }
