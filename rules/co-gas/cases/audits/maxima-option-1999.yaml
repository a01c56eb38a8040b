# Every figure is made up. Each expected value was worked out in exact fractions from the arithmetic
# beside it.
name:
  en: Published figures under the monthly option of 1999
  es: Cifras publicadas con la opción mensual de 1999
rulebook: co-gas
on: 2000-02
options: { monthly_charge: 2000-01-10 }
inputs:
  formula_start: 1997-01-01
  D: 100
  S: 5
  TRM: 2000
  alpha_r: 0.25
  Qr: 200000
  Fr: 10000
  alpha_nr: 0.1
  Qnr: 600000
  Fnr: 500
  Mst: { 1999: 200 }
  IN: { 1999: 9750000 }
  QR: { 1999: 50000 }
  J: { 1999: 20% }

examples:
  - name:
      en: The costs and charges, at their maxima
      es: Los costos y los cargos, en sus máximos
    inputs:
      gas_cost_usd: 45000
      gas_bought: 1000000
      transport_cost_usd: 35000
      gas_transported: 1000000
      G: 90 # = 45000 / 1000000 * 2000
      T: 70 # = 35000 / 1000000 * 2000
      Msm: 265 # = 90 + 70 + 100 + 5
      CVr: 240 # = 165 + 0.75 * 100
      CFr: 500 # = 0.25 * 100 * 20
      CVnr: 255 # = 165 + 0.9 * 100
      CFnr: 12000 # = 0.1 * 100 * 1200
      variable_charge: 240
      fixed_charge: 500
      Kst_accrued: 6 # = (200 - 195) * 1.2
    expect:
      G: 90
      T: 70
      Msm: 265
      CVr: 240
      CFr: 500
      CVnr: 255
      CFnr: 12000
      variable_charge: 240
      fixed_charge: 500
      Kst_accrued: 6
    expect_findings: 0

  - name:
      en: The costs and charges, each above its maximum
      es: Los costos y los cargos, por encima de sus máximos
    inputs:
      gas_cost_usd: 45000
      gas_bought: 1000000
      transport_cost_usd: 35000
      gas_transported: 1000000
      G: 91
      T: 71
      Msm: 268
      CVr: 243
      CFr: 501
      CVnr: 258
      CFnr: 12001
      variable_charge: 244
      fixed_charge: 502
      Kst_accrued: 7
    expect:
      G: 91
      T: 71
      Msm: 268
      CVr: 243
      CFr: 501
      CVnr: 258
      CFnr: 12001
      variable_charge: 244
      fixed_charge: 502
      Kst_accrued: 7
    expect_findings: 10

  - name:
      en: Costs above the regulated prices, with nothing to figure them from
      es: Costos superiores a los precios regulados, sin datos para calcularlos
    inputs: { G: 91, G_cap: 90, T: 71, T_cap: 70 }
    expect:
      Msm: 267 # = 91 + 71 + 100 + 5
    expect_findings: 2
