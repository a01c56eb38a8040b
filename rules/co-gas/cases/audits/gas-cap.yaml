# Every figure is made up. Each expected value was worked out in exact fractions from the arithmetic
# beside it.
# 007/2000, art. 6, parágrafo.
name:
  en: A cost of gas above the regulated price
  es: Un costo del gas superior al precio regulado
rulebook: co-gas
on: 2000-05
options: { monthly_charge: 2000-03-20 }
inputs: { formula_start: 1997-01-01, G: 150, G_cap: 90, T: 72.8, D: 107.44, S: 5.48, alpha_r: 0.25, Qr: 2800000, Fr: 120000, stratum: 4, consumption: 20 }
get: [total, G]
expect:
  G: 150
  total: 6804 # = 308.86 * 20 + 626.73; 308.86 = 150 + 72.8 + 5.48 + 0.75 * 107.44
expect_findings: 1

examples:
  - name:
      en: It is found behind a published charge too
      es: Se detecta también detrás de un cargo publicado
    inputs: { variable_charge: 308.86 }
    expect:
      variable_charge: 308.86
    expect_findings: 1
