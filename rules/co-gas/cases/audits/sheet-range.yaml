# Every figure is made up. Each expected value was worked out in exact fractions from the arithmetic
# beside it.
# `vigencia report tariff_sheet` prices homes in the first range: 1660 + 3000 / 10 = 1960, and 40% of it.
name:
  en: A factory in the second range, beside homes in the first
  es: Una fábrica en el segundo rango, junto a hogares en el primero
rulebook: co-gas
on: 2020-09
inputs: { market: CREG 014/08, customer_class: industrial, consumption: 25000, fixed_charge: 3000, average_subsistence_consumption: 10, IPC: 100, subsidised_tariff: {2020-08: 700} }
lookups:
  - by: [market, consumption_range]
    rows:
      - { market: CREG 014/08, consumption_range: 1, variable_charge: 1660 }
      - { market: CREG 014/08, consumption_range: 2, variable_charge: 1564 }
expect:
  variable_charge: 1564
expect_findings: 0

examples:
  - name:
      en: A home of stratum 1 in that market
      es: Un hogar de estrato 1 en ese mercado
    inputs: { customer_class: residential, stratum: 1, consumption: 20 }
    expect:
      equivalent_cost: 1960 # = 1660 + 3000 / 10
      subsidised_tariff: 784 # = 1960 * 0.4
    expect_findings: 0
