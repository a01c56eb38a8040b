# Every figure is made up. Each expected value was worked out in exact fractions from the arithmetic
# beside it.
name:
  en: Published figures under the yearly formula
  es: Cifras publicadas con la fórmula anual
rulebook: co-gas
on: 1996-06
inputs:
  formula_start: 1996-01-01
  D0: 50
  GY: 6000000
  QY: 100000
  GZ: 80000000
  QZ: 1000000
  CT: 3000000
  QT: 100000
  Ct_approved: 240000
  connection_charge: 230000

examples:
  - name:
      en: The components, at their maxima
      es: Los componentes, en sus máximos
    inputs:
      G: 61 # = 0.95 * 60 + 0.05 * 80
      T: 30 # = 3000000 / 100000
      D: 50
      S: 3
      Kst: 0
      Mst: 144 # = 61 + 30 + 50 + 3
    expect:
      G: 61
      T: 30
      D: 50
      S: 3
      Kst: 0
      Mst: 144
    expect_findings: 0

  - name:
      en: The components, each above its maximum
      es: Los componentes, por encima de sus máximos
    inputs:
      G: 62
      T: 31
      D: 51
      S: 4
      Kst: 1
      Mst: 150
    expect:
      G: 62
      T: 31
      D: 51
      S: 4
      Kst: 1
      Mst: 150
    expect_findings: 6

  - name:
      en: The contributions, at their maxima
      es: Las contribuciones, en sus máximos
    inputs: { stratum: 5, residential_contribution: 20%, business_contribution: { ..1997-02: 20%, 1997-03..: 8.9% }, connection_contribution: 46000 }
    expect:
      residential_contribution: 20%
      business_contribution: 20%
      business_contribution[1998]: 8.9%
      connection_contribution: 46000 # = 230000 * 0.2
    expect_findings: 0

  - name:
      en: The contributions, each above its maximum
      es: Las contribuciones, por encima de sus máximos
    inputs: { stratum: 5, residential_contribution: 21%, business_contribution: 21%, connection_contribution: 50000 }
    expect:
      residential_contribution: 21%
      business_contribution: 21%
      business_contribution[1998]: 21%
      connection_contribution: 50000
    expect_findings: 4

  - name:
      en: A connection's subsidy of a peso more than half
      es: Un subsidio de conexión de un peso más que la mitad
    inputs: { stratum: 1, connection_subsidy: 120001 }
    expect:
      connection_total: 109999 # = 230000 - 120001
    expect_findings: 1
