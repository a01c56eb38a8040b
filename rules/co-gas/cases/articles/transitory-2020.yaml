# Every figure is made up, the IPC and the TRM too. Each expected value was worked out in exact
# fractions from the arithmetic beside it.
name:
  en: Test figures for the transitory option of 2020
  es: Cifras de prueba para la opción transitoria de 2020
rulebook: co-gas
options: { transitory_2020: true }
inputs:
  CUv: { 2020-03: 1000, 2020-04..: 1100 }
  PV: 4%
  VR: 1000
  monthly_rate: 1%

examples:
  - name: The day before 048/2020 the charge is the unit cost
    on: 2020-04-06
    expect:
      variable_charge: 1100

  - name: On its day the rise is held to PV
    on: 2020-04-07
    expect:
      variable_charge: 1040 # = 1000 * 1.04
      SA: 60600 # = (1100 - 1040) * 1000 * 1.01

  - name: The balance grows while the charge is below the cost
    on: 2020-05
    expect:
      CUv_applied: 1081.6 # = 1040 * 1.04
      SA: 79790 # = (60600 + (1100 - 1081.6) * 1000) * 1.01

  - name: Then the charge passes the cost, and pays it down
    on: 2020-06
    expect:
      CUv_applied: 1124.864 # = 1081.6 * 1.04
      SA: 55475.26 # = (79790 - 24.864 * 1000) * 1.01

  - name: The last month collects exactly what is left
    on: 2020-07
    expect:
      CUv_applied: 1155.47526 # = 1100 + 55475.26 / 1000
      SA: 0

  - name: After that the charge is the unit cost
    on: 2025-04
    expect:
      variable_charge: 1100
      SA: 0
    expect_findings: 0

  - name: A cost that falls defers nothing
    on: 2020-04
    inputs: { CUv: { 2020-03: 1000, 2020-04: 950 } }
    expect:
      CUv_applied: 950
      SA: 0

  - name: A balance in month 60 is within the term
    on: 2025-03
    inputs: { PV: 0%, monthly_rate: 0% }
    expect:
      transitory_month: 60
      SA: 6000000 # = 60 * 100 * 1000
    expect_findings: 0

  - name: A balance carried into month 61 is a finding
    on: 2025-04
    inputs: { PV: 0%, monthly_rate: 0% }
    expect:
      variable_charge: 1000
    expect_findings: 1
