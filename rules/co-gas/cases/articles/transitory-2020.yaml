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
  - name:
      en: The day before 048/2020 the charge is the unit cost
      es: La víspera de la 048/2020 el cargo es el costo unitario
    on: 2020-04-06
    expect:
      variable_charge: 1100

  - name:
      en: On its day the rise is held to PV
      es: Desde su primer día el alza se limita a PV
    on: 2020-04-07
    expect:
      variable_charge: 1040 # = 1000 * 1.04
      SA: 60600 # = (1100 - 1040) * 1000 * 1.01

  - name:
      en: The balance grows while the charge is below the cost
      es: El saldo crece mientras el cargo es inferior al costo
    on: 2020-05
    expect:
      CUv_applied: 1081.6 # = 1040 * 1.04
      SA: 79790 # = (60600 + (1100 - 1081.6) * 1000) * 1.01

  - name:
      en: Then the charge passes the cost, and pays it down
      es: Luego el cargo supera el costo y amortiza el saldo
    on: 2020-06
    expect:
      CUv_applied: 1124.864 # = 1081.6 * 1.04
      SA: 55475.26 # = (79790 - 24.864 * 1000) * 1.01

  - name:
      en: The last month collects exactly what is left
      es: El último mes recauda exactamente lo que queda
    on: 2020-07
    expect:
      CUv_applied: 1155.47526 # = 1100 + 55475.26 / 1000
      SA: 0

  - name:
      en: After that the charge is the unit cost
      es: Después el cargo es el costo unitario
    on: 2025-04
    expect:
      variable_charge: 1100
      SA: 0
    expect_findings: 0

  - name:
      en: A cost that falls defers nothing
      es: Un costo que baja no difiere nada
    on: 2020-04-30
    inputs: { CUv: { 2020-03: 1000, 2020-04: 950 } }
    expect:
      CUv_applied: 950
      SA: 0

  - name:
      en: A balance in month 60 is within the term
      es: Un saldo en el mes 60 está dentro del plazo
    on: 2025-03
    inputs: { PV: 0%, monthly_rate: 0% }
    expect:
      transitory_month: 60
      SA: 6000000 # = 60 * 100 * 1000
    expect_findings: 0

  - name:
      en: A balance carried into month 61 is a finding
      es: Un saldo que pasa al mes 61 es un hallazgo
    on: 2025-04
    inputs: { PV: 0%, monthly_rate: 0% }
    expect:
      variable_charge: 1000
    expect_findings: 1
