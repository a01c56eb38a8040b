# The figures are made up.
rulebook: co-power
on: 2025-03
inputs:
  stratum: 1
  altitude: 2600
  consumption: 200
  CU_applied: 800
  subsidised_tariff: { 2025-02: 400 }
  ipc_lag: 1
  IPC: { 2009-01: 50, 2009-02: 51, 2011-01: 60, 2011-02: 63, 2025-01: 100, 2025-02: 101, 2025-03: 103.02 }
examples:
  - name:
      en: The tariff rises with the IPC
      es: La tarifa sube con el IPC
    expect:
      subsidised_tariff: 404.00 # 400 × 101 ÷ 100
      subsidy_rate: 49.5%
      total: 108520 # 130 × 404 + 70 × 800
    expect_findings: 0
  - name:
      en: Two months from one opening value
      es: Dos meses desde un valor inicial
    on: 2025-04
    expect:
      subsidised_tariff: 412.08 # 404 × 103.02 ÷ 101
    expect_findings: 0
  - name:
      en: Stratum 1's subsidy stops at 60%
      es: El subsidio del estrato 1 llega hasta el 60%
    inputs: { CU_applied: 1100 }
    expect:
      subsidised_tariff: 440.00 # 1100 × 0.4
    expect_findings: 0
  - name:
      en: Stratum 2's stops at 50%
      es: El del estrato 2 llega hasta el 50%
    inputs: { stratum: 2, CU_applied: 1100 }
    expect:
      subsidised_tariff: 550.00 # 1100 × 0.5
    expect_findings: 0
  - name:
      en: The tariff never passes the cost
      es: La tarifa nunca supera el costo
    inputs: { CU_applied: 402 }
    expect:
      subsidised_tariff: 402
      subsidy: 0
    expect_findings: 0
  - name:
      en: A sheet's cost and rate are enough
      es: Bastan el costo y el porcentaje de un pliego
    inputs: { subsidy_rate: 55% }
    expect:
      total: 102800 # 130 × 800 × 0.45 + 70 × 800
    expect_findings: 0
  - name:
      en: A tariff that rose less than the IPC
      es: Una tarifa que subió menos que el IPC
    inputs: { subsidised_tariff: { 2025-02: 400, 2025-03: 402 } }
    expect:
      total: 108260 # 130 × 402 + 70 × 800
    expect_findings: 0
  - name:
      en: A tariff that rose faster than the IPC
      es: Una tarifa que subió más que el IPC
    inputs: { subsidised_tariff: { 2025-02: 400, 2025-03: 410 } }
    expect:
      total: 109300 # 130 × 410 + 70 × 800
    expect_findings: 1
  - name:
      en: A subsidy above the ceiling
      es: Un subsidio mayor que el tope
    inputs: { subsidised_tariff: { 2025-03: 300 } }
    expect:
      total: 95000 # 130 × 300 + 70 × 800
    expect_findings: 1
  - name:
      en: A rate above the ceiling
      es: Un porcentaje mayor que el tope
    inputs: { subsidy_rate: 65% }
    expect:
      subsidised_tariff: 280.00 # 800 × 0.35
    expect_findings: 1
  - name:
      en: A change of stratum asks for the new one's tariff
      es: Un cambio de estrato pide la tarifa del nuevo
    get: [total]
    inputs: { stratum: { 2025-02: 1, 2025-03: 2 } }
    expect_error: missing-input
  - name:
      en: The chain then goes on from that tariff
      es: La cadena sigue entonces desde esa tarifa
    inputs: { stratum: { 2025-02: 1, 2025-03: 2 }, new_stratum_tariff: 500 }
    expect:
      subsidised_tariff: 505.00 # 500 × 101 ÷ 100
    expect_findings: 0
  - name:
      en: Before the day of the sheet, the last one holds
      es: Antes del día del pliego rige el anterior
    on: 2025-03-20
    inputs: { sheet_day: 21 }
    expect:
      subsidised_tariff: 400
    expect_findings: 0
  - name:
      en: A cost that changes later in the month is doubted
      es: Un costo que cambia más adelante en el mes se pone en duda
    on: 2025-03-20
    inputs: { CU_applied: { ..2025-03-20: 800, 2025-03-21..: 820 } }
    expect:
      subsidised_tariff: 404.00 # 400 × 101 ÷ 100
    expect_findings: 0
    expect_warnings: [caution]
  - name:
      en: In 2009 a rising cost follows the IPC
      es: En 2009 la tarifa sigue al IPC si el costo no baja
    on: 2009-03
    inputs: { subsidised_tariff: { 2009-02: 400 } }
    expect:
      subsidised_tariff: 408.00 # 400 × 51 ÷ 50
    expect_findings: 0
  - name:
      en: In 2009 a falling cost keeps the rate
      es: En 2009 un costo que baja conserva el porcentaje
    on: 2009-03
    inputs: { CU_applied: { 2009-02: 800, 2009-03: 750 }, subsidised_tariff: { 2009-02: 400 } }
    expect:
      subsidised_tariff: 375.00 # 750 × 400 ÷ 800
    expect_findings: 0
  - name:
      en: In 2011 it no longer does
      es: En 2011 ya no lo conserva
    on: 2011-03
    inputs: { CU_applied: { 2011-02: 800, 2011-03: 750 }, subsidised_tariff: { 2011-02: 400 } }
    expect:
      subsidised_tariff: 420.00 # 400 × 63 ÷ 60
    expect_findings: 0
  - name:
      en: Stratum 1 in 2020, as known then
      es: El estrato 1 en 2020, según lo conocido entonces
    on: 2020-03
    known: 2020-03-31
    expect:
      subsidy_ceiling: 60%
    expect_findings: 0
  - name:
      en: Stratum 2 in 2020
      es: El estrato 2 en 2020
    on: 2020-03
    inputs: { stratum: 2 }
    expect:
      subsidy_ceiling: 50%
    expect_findings: 0
  - name:
      en: Stratum 2 in 2011
      es: El estrato 2 en 2011
    on: 2011-03
    inputs: { stratum: 2 }
    expect:
      subsidy_ceiling: 50%
    expect_findings: 0
  - name:
      en: A new market starts at 50% in stratum 1
      es: Un mercado nuevo empieza con el 50% en el estrato 1
    on: 2009-03
    assume: [fallback:subsidised_tariff]
    inputs: { market_opened: 2009-03-01 }
    expect:
      subsidised_tariff: 400.00 # 800 × 0.5
    expect_findings: 0
  - name:
      en: And at 40% in stratum 2
      es: Y con el 40% en el estrato 2
    on: 2009-03
    assume: [fallback:subsidised_tariff]
    inputs: { stratum: 2, market_opened: 2009-03-01 }
    expect:
      subsidised_tariff: 480.00 # 800 × 0.6
    expect_findings: 0
  - name:
      en: No subsidy law is known for July 2027
      es: No se conoce una ley de subsidios para julio de 2027
    on: 2027-07
    get: [total]
    inputs: { subsidised_tariff: { 2027-06: 400 }, IPC: 100 }
    expect_error: not-in-force
