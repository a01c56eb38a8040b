# The figures are made up.
rulebook: co-power
on: 2025-03
inputs: { stratum: 3, altitude: 2600, consumption: 200, CU_applied: 800 }
examples:
  - name:
      en: Stratum 3 has 15% off 130 kWh
      es: El estrato 3 tiene un 15% de subsidio en 130 kWh
    inputs: { altitude: 1000 }
    expect:
      subsidised_tariff: 680.00 # 800 × 0.85
      total: 144400 # 130 × 680 + 70 × 800
    expect_findings: 0
  - name:
      en: Below 1,000 m it is 173 kWh
      es: Por debajo de 1.000 m son 173 kWh
    inputs: { altitude: 999 }
    expect:
      total: 139240 # 173 × 680 + 27 × 800
    expect_findings: 0
  - name:
      en: A high informal settlement
      es: Un barrio subnormal de tierra alta
    inputs: { informal_settlement: true }
    expect:
      total: 143440 # 138 × 680 + 62 × 800
    expect_findings: 0
  - name:
      en: A low informal settlement
      es: Un barrio subnormal de tierra baja
    inputs: { altitude: 20, informal_settlement: true }
    expect:
      total: 137920 # 184 × 680 + 16 × 800
    expect_findings: 0
  - name:
      en: Only what was used is subsidised
      es: Solo se subsidia lo consumido
    inputs: { consumption: 90 }
    expect:
      total: 61200 # 90 × 680
    expect_findings: 0
  - name:
      en: Stratum 4 has no subsidy
      es: El estrato 4 no tiene subsidio
    inputs: { stratum: 4 }
    expect:
      subsidy_rate: 0%
      subsidy: 0
    expect_findings: 0
  - name:
      en: A lower rate is lawful
      es: Un porcentaje menor es válido
    inputs: { subsidy_rate: 10% }
    expect:
      total: 149600 # 130 × 720 + 70 × 800
    expect_findings: 0
  - name:
      en: A higher one is not
      es: Uno mayor no lo es
    inputs: { subsidy_rate: 20% }
    expect:
      total: 139200 # 130 × 640 + 70 × 800
    expect_findings: 1
  - name:
      en: A billed subsidy that agrees
      es: Un subsidio facturado que concuerda
    inputs: { basic_consumption: 130, subsidy: 15600 }
    expect:
      total: 144400 # 130 × 680 + 70 × 800
    expect_findings: 0
  - name:
      en: A subsidy beyond the subsistence consumption
      es: Un subsidio más allá del consumo de subsistencia
    inputs: { basic_consumption: 200 }
    expect:
      total: 136000 # 200 × 680
    expect_findings: 1
  - name:
      en: A subsidy that is not what the tariffs give
      es: Un subsidio distinto del que dan las tarifas
    inputs: { subsidy: 10000 }
    expect:
      total: 150000 # 200 × 800 - 10000
    expect_findings: 1
  - name:
      en: A period of two months warns
      es: Un periodo de dos meses da una advertencia
    period: 2025-02-01..2025-03-31
    expect:
      total: 144400 # 130 × 680 + 70 × 800
    expect_findings: 0
    expect_warnings: [caution]
  - name:
      en: It may give its own subsistence consumption
      es: Puede dar su propio consumo de subsistencia
    period: 2025-02-01..2025-03-31
    inputs: { subsistence_consumption: 260 }
    expect:
      total: 136000 # 200 × 680
    expect_findings: 0
