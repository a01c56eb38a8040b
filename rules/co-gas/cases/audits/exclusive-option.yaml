# Every figure is made up. Each expected value was worked out in exact fractions from the arithmetic
# beside it.
# 007/2000, art. 4.1: the bill stays at the yearly maximum.
name:
  en: The option chosen in an exclusive area
  es: La opción elegida en un área exclusiva
rulebook: co-gas
on: 2000-06
options: { monthly_charge: 2000-03-20 }
inputs: { formula_start: 1997-01-01, exclusive_area: true, Mst: 250, stratum: 4, consumption: 20 }
expect:
  total: 5000 # = 250 * 20
expect_findings: 1

examples:
  - name:
      en: The same under its first form
      es: Lo mismo con su primera forma
    on: 2000-02
    options: { monthly_charge: 2000-01-10 }
    expect:
      total: 5000 # = 250 * 20
    expect_findings: 1
