# The figures are made up.
rulebook: co-power
on: 2025-03
inputs:
  stratum: 4
  CU_applied: 800
  consumption: 100
  billed_total: 90000
  delivered_on: 2025-04-05
  paid_on: 2025-04-15
  settlement_day: 2026-04-15
  refund_rate: 12%
examples:
  - name:
      en: An overcharge comes back with a year's interest
      es: Lo cobrado de más vuelve con un año de intereses
    expect:
      refund: 11200 # (90000 - 100 × 800) × 1.12
    expect_findings: 0
  - name:
      en: Two years compound
      es: Dos años se capitalizan
    inputs: { settlement_day: 2027-04-15 }
    expect:
      refund: 12544 # 10000 × 1.12 × 1.12
    expect_findings: 0
  - name:
      en: An undercharge may be charged for five months
      es: Lo cobrado de menos puede cobrarse durante cinco meses
    inputs: { billed_total: 70000, settlement_day: 2025-09-05 }
    expect:
      refund: -10000 # 70000 - 80000
    expect_findings: 0
  - name:
      en: A day later it may not
      es: Un día después ya no
    inputs: { billed_total: 70000, settlement_day: 2025-09-06 }
    expect:
      barred_charge: 10000 # 80000 - 70000
      refund: 0
    expect_findings: 0
  - name:
      en: Unless fraud was proved
      es: Salvo que se compruebe dolo
    inputs: { billed_total: 70000, customer_fraud: true }
    expect:
      refund: -10000 # 70000 - 80000
    expect_findings: 0
  - name:
      en: A consumption that the readings deny
      es: Un consumo que las lecturas desmienten
    inputs: { previous_reading: 1000, reading: 1080 }
    expect:
      refund: 11200 # 10000 × 1.12
    expect_findings: 1
  - name:
      en: A bill delivered very late warns
      es: Una factura entregada muy tarde da una advertencia
    inputs: { delivered_on: 2025-10-01, refund_rate: 0% }
    expect:
      refund: 10000
    expect_findings: 0
    expect_warnings: [caution]
  - name:
      en: A delivery after the settlement
      es: Una entrega posterior a la liquidación
    inputs: { billed_total: 70000, settlement_day: 2025-04-01 }
    expect:
      refund: -10000
    expect_findings: 1
  - name:
      en: A payment after the settlement
      es: Un pago posterior a la liquidación
    inputs: { paid_on: 2026-05-01 }
    expect:
      refund: 10000
    expect_findings: 1
  - name:
      en: What a bill gives back of an estimate is never barred
      es: Lo que una factura devuelve de un estimado siempre procede
    bills:
      - { period: 2025-01-01..2025-01-31, inputs: { previous_reading: 1000, reading: 1100, consumption: 100, billed_total: 80000 } }
      - { period: 2025-02-01..2025-02-28, inputs: { meter_status: unreadable, consumption: 100, billed_total: 96000 } }
      - { period: 2025-03-01..2025-03-31, inputs: { reading: 1220, consumption: 20, billed_total: 0 } }
    inputs: { refund_rate: 0% }
    expect:
      barred_charge: 0
      refund: -16000 # 0 - 16000
    expect_findings: 0
  - name:
      en: Its interest warns
      es: Sus intereses dan una advertencia
    bills:
      - { period: 2025-01-01..2025-01-31, inputs: { previous_reading: 1000, reading: 1100, consumption: 100, billed_total: 80000 } }
      - { period: 2025-02-01..2025-02-28, inputs: { meter_status: unreadable, consumption: 100, billed_total: 96000 } }
      - { period: 2025-03-01..2025-03-31, inputs: { reading: 1220, consumption: 20, billed_total: 0 } }
    expect:
      refund: -16000 # 0 - 16000
    expect_findings: 0
    expect_warnings: [caution]
  - name:
      en: A rate that changes is doubted
      es: Una tasa que cambia se pone en duda
    inputs: { refund_rate: { 2025: 12%, 2026: 10% } }
    expect:
      refund: 11200 # 10000 × 1.12
    expect_findings: 0
    expect_warnings: [caution]
