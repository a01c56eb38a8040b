# The figures are made up. The period has 20 days of one sheet, and 10 of the next.
rulebook: co-power
period: 2025-04-01..2025-04-30
inputs:
  stratum: 1
  altitude: 2600
  consumption: 200
  CU_applied: { 2025-03-21..2025-04-20: 800, 2025-04-21..2025-05-20: 860 }
  subsidised_tariff: { 2025-03: 400 }
  sheet_day: 21
  IPC: { 2025-01: 100, 2025-02: 103 }
examples:
  - name:
      en: The last day's tariffs, with the usual lag
      es: Las tarifas del último día, con el rezago habitual
    assume: [mid-period]
    expect:
      subsidised_tariff: 412.00 # 400 × 103 ÷ 100
      total: 113760 # 130 × 412 + 70 × 860
    expect_findings: 0
    expect_warnings: [caution]
  - name:
      en: Prorated by days
      es: Prorrateadas por días
    assume: [doubt:indexed_tariff]
    inputs: { billing_method: prorated }
    expect:
      billed_cost: 820.00 # (20 × 800 + 10 × 860) ÷ 30
      billed_subsidised_tariff: 404.00 # (20 × 400 + 10 × 412) ÷ 30
      total: 109920 # 130 × 404 + 70 × 820
    expect_findings: 0
  - name:
      en: The tariffs of most days
      es: Las tarifas de más días
    assume: [doubt:indexed_tariff]
    inputs: { billing_method: prevailing }
    expect:
      total: 108000 # 130 × 400 + 70 × 800
    expect_findings: 0
  - name:
      en: Of three sheets, the one of most days prevails, and not the middle day's
      es: De tres pliegos predomina el de más días, y no el del día central
    inputs: { billing_method: prevailing, stratum: 4, CU_applied: { ..2025-04-13: 780, 2025-04-14..2025-04-20: 800, 2025-04-21..: 860 } }
    expect:
      total: 156000 # 200 × 780, which holds for 13 days, against 7 and 10
    expect_findings: 0
  - name:
      en: Commerce, prorated
      es: Un comercio, con prorrateo
    inputs: { billing_method: prorated, customer_class: commercial }
    expect:
      total: 196800 # 200 × 820 × 1.2
    expect_findings: 0
