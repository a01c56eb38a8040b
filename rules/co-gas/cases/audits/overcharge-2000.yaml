# Every figure is made up. Each expected value was worked out in exact fractions from the arithmetic
# beside it.
# 007/2000, art. 10.
name:
  en: Both charges above the maxima of the monthly option
  es: Ambos cargos por encima de los máximos de la opción mensual
rulebook: co-gas
on: 2000-05
options: { monthly_charge: 2000-03-20 }
inputs: { formula_start: 1997-01-01, G: 93.6, T: 72.8, D: 107.44, S: 5.48, alpha_r: 0.25, Qr: 2800000, Fr: 120000, stratum: 4, consumption: 20, variable_charge: 400, fixed_charge: 5000 }
get: [total, CVr, CFr]
expect:
  CVr: 252.46 # = 93.6 + 72.8 + 5.48 + 0.75 * 107.44
  CFr: { value: 626.7333333333, within: 1e-9 } # = 0.25 * 107.44 * 2800000 / 120000
  total: 13000 # = 400 * 20 + 5000
expect_findings: 2

examples:
  - name:
      en: Both published to the nearest peso
      es: Ambos publicados al peso más cercano
    inputs: { variable_charge: 252, fixed_charge: 627 }
    expect:
      total: 5667 # = 252 * 20 + 627
    expect_findings: 0
