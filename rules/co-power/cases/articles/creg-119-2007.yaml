# The figures are made up.
rulebook: co-power
on: 2025-03
inputs: { stratum: 4, consumption: 200, G: 300, T: 50, D: 250, Cv: 120, PR: 60, R: 20 }
examples:
  - name:
      en: The unit cost is the sum of six components
      es: El costo unitario es la suma de seis componentes
    on: 2008-02
    expect:
      CU: 800.00 # 300 + 50 + 250 + 120 + 60 + 20
      tariff: 800
      total: 160000 # 200 × 800
    expect_findings: 0
  - name:
      en: The formula begins in February 2008
      es: La fórmula empieza en febrero de 2008
    on: 2008-01
    get: [CU]
    expect_error: not-in-force
  - name:
      en: A published sum may be off by its rounding
      es: Una suma publicada puede diferir por su redondeo
    inputs: { CU: 800.03 }
    expect:
      total: 160006 # 200 × 800.03
    expect_findings: 0
  - name:
      en: A published sum that is not its parts
      es: Una suma publicada que no corresponde a sus partes
    inputs: { CU: 790 }
    expect:
      total: 158000 # 200 × 790
    expect_findings: 1
  - name:
      en: A negative cost of distribution
      es: Un costo de distribución negativo
    inputs: { D: -10 }
    expect:
      CU: 540.00 # 300 + 50 - 10 + 120 + 60 + 20
    expect_findings: 0
    expect_warnings: [caution]
  - name:
      en: The cost of the tariff option is added
      es: Se suma el costo de la opción tarifaria
    inputs: { COT: 40 }
    expect:
      CU: 800
      CU_applied: 840.00 # 800 + 40
      total: 168000 # 200 × 840
    expect_findings: 0
  - name:
      en: It did not exist in November 2023
      es: No existía en noviembre de 2023
    on: 2023-11
    inputs: { COT: 40 }
    expect:
      total: 160000 # 200 × 800
    expect_findings: 1
  - name:
      en: A cost applied above its parts
      es: Un costo aplicado mayor que sus partes
    inputs: { COT: 40, CU_applied: 850 }
    expect:
      total: 170000 # 200 × 850
    expect_findings: 1
  - name:
      en: In 2022 it may come from a tariff option
      es: En 2022 puede venir de una opción tarifaria
    on: 2022-06
    inputs: { CU_applied: 850 }
    expect:
      total: 170000 # 200 × 850
    expect_findings: 0
    expect_warnings: [caution]
  - name:
      en: A tariff above the cost in stratum 4
      es: Una tarifa mayor que el costo en el estrato 4
    inputs: { tariff: 810 }
    expect:
      total: 162000 # 200 × 810
    expect_findings: 1
  - name:
      en: Published figures that agree
      es: Cifras publicadas que concuerdan
    inputs: { COT: 40, CU_applied: 840, tariff: 840, service_cost: 168000 }
    expect:
      total: 168000 # 200 × 840
    expect_findings: 0
  - name:
      en: A cost of the service above the maximum
      es: Un costo del servicio mayor que el máximo
    inputs: { service_cost: 161000 }
    expect:
      total: 161000
    expect_findings: 1
