# Every figure is made up, the IPC and the TRM too. Each expected value was worked out in exact
# fractions from the arithmetic beside it.
name:
  en: Test figures for connection charges
  es: Cifras de prueba para los cargos de conexión
rulebook: co-gas
inputs:
  formula_start: 1997-01-01
  IPC: { 1994-12: 80, 1995-12: 100, 1996-12: 120, 1997-12: 150, 1998-12: 180, 1999-12: 198, 2000-12: 217.8, 2001-12: 239.58 }
  Ct_approved: 240000
  connection_charge: 230000
  ICT: { 1999: 230000000, 2000: 235000000, 2001: 250000000 }
  QC: 1000
  IC0: 255000
  XC: 1%
  bank_rate: 25%

examples:
  # Anexo 2, 2
  - name:
      en: The ceiling starts at $100,000, and follows the IPC
      es: El tope empieza en $100.000 y sigue al IPC
    on: 2000-12-31
    expect:
      connection_ceiling[1995]: 100000
      connection_ceiling: 247500 # = 100000 * 198 / 80
      Ct: 240000

  - name:
      en: The ceiling gives way to the formula in 2001
      es: El tope da paso a la fórmula en 2001
    on: 2001-01-01
    get: [connection_ceiling]
    expect_error: not-in-force

  - name:
      en: The first year of the formula
      es: El primer año de la fórmula
    on: 2001-01-01
    expect:
      ICt: 255000
      Kct: 6250 # = (240000 - 235000) * 1.25
      Ct: 261250 # = 255000 + 6250

  - name:
      en: The second year of the formula
      es: El segundo año de la fórmula
    on: 2002
    expect:
      ICt: 277950 # = 255000 * (1 + 10% - 1%)
      Kct: 14062.5 # = (261250 - 250000) * 1.25
      Ct: 292012.5 # = 277950 + 14062.5

  - name:
      en: An exclusive area keeps its bid for five years
      es: Un área exclusiva conserva su propuesta por cinco años
    on: 2001
    inputs: { exclusive_area: true }
    expect:
      Ct: 240000

  - name:
      en: An average charge within every limit
      es: Un cargo promedio dentro de todos los límites
    on: 2000
    expect:
      average_connection_charge: 235000
    expect_findings: 0

  - name:
      en: An average charge above the ceiling of 247,500
      es: Un cargo promedio superior al tope de 247.500
    on: 2000
    inputs: { ICT: { 1999: 230000000, 2000: 248000000 } }
    expect:
      average_connection_charge: 248000
    expect_findings: 1

  - name:
      en: An average charge that rose more than the IPC's 10%
      es: Un cargo promedio que subió más que el 10% del IPC
    on: 2000
    inputs: { ICT: { 1999: 200000000, 2000: 221000000 } }
    expect:
      average_connection_charge: 221000
    expect_findings: 1

  - name:
      en: An average charge above the maximum of 2001
      es: Un cargo promedio superior al máximo de 2001
    on: 2001
    inputs: { IC0: 240000 }
    expect:
      Ct: 246250 # = 240000 + 6250
      average_connection_charge: 250000
    expect_findings: 1

  # Anexo 1, 2.2.2
  - name:
      en: The subsidy is a share of Ct, not of the charge
      es: El subsidio es un porcentaje de Ct, no de la tarifa
    on: 1999-06
    inputs: { stratum: 1, connection_subsidy_rate: 50% }
    expect:
      connection_subsidy: 120000 # = 240000 * 50%
      connection_total: 110000 # = 230000 - 120000
    expect_findings: 0

  - name:
      en: Stratum 2 above its ceiling
      es: El estrato 2 por encima de su tope
    on: 1999-06
    inputs: { stratum: 2, connection_subsidy_rate: 41% }
    expect:
      connection_subsidy: 98400 # = 240000 * 41%
    expect_findings: 1

  - name:
      en: Stratum 3 at its ceiling
      es: El estrato 3 en su tope
    on: 1999-06
    inputs: { stratum: 3, connection_subsidy_rate: 15% }
    expect:
      connection_subsidy: 36000 # = 240000 * 15%
    expect_findings: 0

  - name:
      en: Stratum 6 pays the contribution
      es: El estrato 6 paga la contribución
    on: 1999-06
    inputs: { stratum: 6 }
    expect:
      connection_contribution: 46000 # = 230000 * 20%
      connection_total: 276000 # = 230000 + 46000
