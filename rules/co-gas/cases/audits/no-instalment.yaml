# Every figure is made up. Each expected value was worked out in exact fractions from the arithmetic
# beside it.
# 007/2000, art. 14.1.
name:
  en: An accrued correction needs the home's consumption
  es: Un Kst causado necesita el consumo del hogar
rulebook: co-gas
on: 2000-06
options: { monthly_charge: 2000-03-20 }
inputs: { formula_start: 1997-01-01, variable_charge: 250, fixed_charge: 600, stratum: 4, consumption: 20, Kst_accrued: -12 }
expect_error: missing-input

examples:
  - name:
      en: With the consumption of the year before
      es: Con el consumo del año anterior
    inputs: { previous_year_consumption: 240 }
    expect:
      total: 5120 # = 250 * 20 + 600 - 12 * 240 / 6
    expect_findings: 0

  - name:
      en: A home that was not registered gives 0
      es: Un hogar que no estaba registrado da 0
    inputs: { previous_year_consumption: 0 }
    expect:
      total: 5600 # = 250 * 20 + 600
    expect_findings: 0
