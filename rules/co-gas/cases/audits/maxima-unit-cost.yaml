# Every figure is made up. Each expected value was worked out in exact fractions from the arithmetic
# beside it.
name:
  en: Published figures under the unit cost
  es: Cifras publicadas con el costo unitario
rulebook: co-gas
on: 2019-06
inputs:
  D: 300
  Cf: 2000
  rho: 4%
  fpc: 1.1
  TRM: 3000
  market_volume: 6000000
  gas_cost_usd: 1320000
  transport_cost_usd: 600000

examples:
  - name:
      en: The charges of 2003, at their maxima
      es: Los cargos de 2003, en sus máximos
    on: 2009-06
    inputs:
      G: 660
      T: 300
      CUv: 1300 # = 960 / 0.96 + 300
      variable_charge: 1300
      fixed_charge: 2000
    expect:
      CUv: 1300
      variable_charge: 1300
      fixed_charge: 2000
    expect_findings: 0

  - name:
      en: The charges of 2003, each above its maximum
      es: Los cargos de 2003, por encima de sus máximos
    on: 2009-06
    inputs:
      G: 660
      T: 300
      CUv: 1301
      variable_charge: 1302
      fixed_charge: 2001
    expect:
      CUv: 1301
      variable_charge: 1302
      fixed_charge: 2001
    expect_findings: 3

  - name:
      en: The costs and charges of 2013, at their maxima
      es: Los costos y los cargos de 2013, en sus máximos
    inputs:
      G: 660 # = 1320000 / 6000000 * 3000
      T: 300 # = 600000 / 6000000 * 3000
      CUv: 1330 # = 960 / 0.96 + 300 * 1.1
      CUf: 2000
      variable_charge: 1330
      fixed_charge: 2000
    expect:
      G: 660
      T: 300
      CUv: 1330
      CUf: 2000
      variable_charge: 1330
      fixed_charge: 2000
    expect_findings: 0

  - name:
      en: The costs and charges of 2013, each above its maximum
      es: Los costos y los cargos de 2013, por encima de sus máximos
    inputs:
      G: 661
      T: 301
      CUv: 1333
      CUf: 2001
      variable_charge: 1334
      fixed_charge: 2002
    expect:
      G: 661
      T: 301
      CUv: 1333
      CUf: 2001
      variable_charge: 1334
      fixed_charge: 2002
    expect_findings: 6

  - name:
      en: The charges of the transitory option, at their maxima
      es: Los cargos de la opción transitoria, en sus máximos
    on: 2020-06
    options: { transitory_2020: 2020-06-01 }
    inputs:
      CUv: { 2020-05: 1300, 2020-06: 1330 }
      PV: 1%
      CUv_applied: 1313 # = 1300 * 1.01
      variable_charge: 1313
    expect:
      CUv_applied: 1313
      variable_charge: 1313
    expect_findings: 0

  - name:
      en: The charges of the transitory option, each above its maximum
      es: Los cargos de la opción transitoria, por encima de sus máximos
    on: 2020-06
    options: { transitory_2020: 2020-06-01 }
    inputs:
      CUv: { 2020-05: 1300, 2020-06: 1330 }
      PV: 1%
      CUv_applied: 1314
      variable_charge: 1315
    expect:
      CUv_applied: 1314
      variable_charge: 1315
    expect_findings: 2

  - name:
      en: Losses above 4% in 2009
      es: Pérdidas superiores al 4% en 2009
    on: 2009-06
    inputs: { G: 650, T: 300, rho: 5% }
    expect:
      CUv: 1300 # = 950 / 0.95 + 300
    expect_findings: 1

  - name:
      en: Losses above 4% behind a published charge, in 2009
      es: Pérdidas superiores al 4% detrás de un cargo publicado, en 2009
    on: 2009-06
    inputs: { rho: 5%, variable_charge: 1300 }
    expect:
      variable_charge: 1300
    expect_findings: 1

  - name:
      en: Losses above 4% behind a published charge, in 2019
      es: Pérdidas superiores al 4% detrás de un cargo publicado, en 2019
    on: 2019-06
    inputs: { rho: 5%, variable_charge: 1300 }
    expect:
      variable_charge: 1300
    expect_findings: 1

  - name:
      en: Losses above 4% behind a published charge, in 2020
      es: Pérdidas superiores al 4% detrás de un cargo publicado, en 2020
    on: 2020-06
    options: { transitory_2020: 2020-06-01 }
    inputs: { rho: 5%, variable_charge: 1300 }
    expect:
      variable_charge: 1300
    expect_findings: 1
