# The figures are made up.
rulebook: co-power
inputs: { stratum: 4, CU_applied: 800, average_bills: 2 }
examples:
  - name:
      en: Two readings give the consumption
      es: Dos lecturas dan el consumo
    on: 2025-03
    inputs: { previous_reading: 1000, reading: 1100 }
    expect:
      total: 80000 # (1100 - 1000) × 800
    expect_findings: 0
  - name:
      en: A meter with a multiplier
      es: Un medidor con factor de multiplicación
    on: 2025-03
    inputs: { previous_reading: 1000, reading: 1100, meter_factor: 20 }
    expect:
      total: 1600000 # 100 × 20 × 800
    expect_findings: 0
  - name:
      en: A meter that ran past its end
      es: Un medidor que dio la vuelta
    on: 2025-03
    inputs: { previous_reading: 9950, reading: 70, meter_digits: 4 }
    expect:
      total: 96000 # (10070 - 9950) × 800
    expect_findings: 0
  - name:
      en: A reading that fell is not guessed at
      es: Una lectura que bajó no se adivina
    on: 2025-03
    get: [total]
    inputs: { previous_reading: 5000, reading: 4900, meter_digits: 4 }
    expect_error: no-case
  - name:
      en: With no reading, the consumption is asked for
      es: Sin lectura, se pide el consumo
    on: 2025-03
    get: [total]
    expect_error: missing-input
  - name:
      en: The second bill starts from the first
      es: La segunda factura parte de la primera
    bills:
      - { period: 2025-01-01..2025-01-31, inputs: { previous_reading: 1000, reading: 1100 } }
      - { period: 2025-02-01..2025-02-28, inputs: { reading: 1240 } }
    expect:
      total: 112000 # (1240 - 1100) × 800
    expect_findings: 0
  - name:
      en: A previous reading that is not the last one
      es: Una lectura anterior que no es la última
    bills:
      - { period: 2025-01-01..2025-01-31, inputs: { previous_reading: 1000, reading: 1100 } }
      - { period: 2025-02-01..2025-02-28, inputs: { previous_reading: 1090, reading: 1240 } }
    expect:
      total: 112000 # (1240 - 1100) × 800
    expect_findings: 1
  - name:
      en: Bills dated by a day follow each other
      es: Las facturas con un solo día se siguen
    bills:
      - { on: 2025-01-20, inputs: { previous_reading: 1000, reading: 1100 } }
      - { on: 2025-02-19, inputs: { reading: 1240 } }
    expect:
      total: 112000 # (1240 - 1100) × 800
    expect_findings: 0
  - name:
      en: A missing bill is not billed in the next
      es: Una factura que falta no se cobra en la siguiente
    get: [total]
    bills:
      - { period: 2025-01-01..2025-01-31, inputs: { previous_reading: 1000, reading: 1100 } }
      - { period: 2025-03-01..2025-03-31, inputs: { reading: 1400 } }
    expect_error: missing-input
  - name:
      en: An unread meter is billed on the average
      es: Un medidor sin leer se factura con el promedio
    bills:
      - { period: 2025-01-01..2025-01-31, inputs: { previous_reading: 1000, reading: 1100 } }
      - { period: 2025-02-01..2025-02-28, inputs: { reading: 1240 } }
      - { period: 2025-03-01..2025-03-31, inputs: { meter_status: unreadable } }
    expect:
      total: 96000 # (100 + 140) ÷ 2 × 800
    expect_findings: 0
  - name:
      en: The estimate comes off the next reading
      es: Lo estimado se descuenta de la siguiente lectura
    bills:
      - { period: 2025-01-01..2025-01-31, inputs: { previous_reading: 1000, reading: 1100 } }
      - { period: 2025-02-01..2025-02-28, inputs: { reading: 1240 } }
      - { period: 2025-03-01..2025-03-31, inputs: { meter_status: unreadable } }
      - { period: 2025-04-01..2025-04-30, inputs: { reading: 1500 } }
    expect:
      total: 112000 # (1500 - 1240 - 120) × 800
    expect_findings: 0
  - name:
      en: An estimate that was too high warns
      es: Una estimación excesiva da una advertencia
    bills:
      - { period: 2025-01-01..2025-01-31, inputs: { previous_reading: 1000, reading: 1100 } }
      - { period: 2025-02-01..2025-02-28, inputs: { reading: 1240 } }
      - { period: 2025-03-01..2025-03-31, inputs: { meter_status: unreadable } }
      - { period: 2025-04-01..2025-04-30, inputs: { reading: 1340 } }
    expect:
      total: 0
    expect_findings: 0
    expect_warnings: [caution]
  - name:
      en: Its rest comes off the bill after
      es: Su resto se descuenta de la factura siguiente
    bills:
      - { period: 2025-01-01..2025-01-31, inputs: { previous_reading: 1000, reading: 1100 } }
      - { period: 2025-02-01..2025-02-28, inputs: { reading: 1240 } }
      - { period: 2025-03-01..2025-03-31, inputs: { meter_status: unreadable } }
      - { period: 2025-04-01..2025-04-30, inputs: { reading: 1340 } }
      - { period: 2025-05-01..2025-05-31, inputs: { reading: 1450 } }
    expect:
      total: 72000 # (1450 - 1240 - 120) × 800
    expect_findings: 0
  - name:
      en: A company that fails to measure loses the price
      es: La empresa que omite medir pierde el precio
    on: 2025-03
    inputs: { meter_status: company_fault }
    expect:
      total: 0
    expect_findings: 0
  - name:
      en: A credit note takes back the last kWh
      es: Una nota crédito revierte los últimos kWh
    on: 2025-03
    inputs: { stratum: 3, altitude: 2600, billed_consumption: -50, corrected_consumption: 150 }
    expect:
      total: -36400 # -20 × 800 - 30 × 680
    expect_findings: 0
  - name:
      en: It cannot take back more than was billed
      es: No puede revertir más de lo facturado
    on: 2025-03
    inputs: { stratum: 3, altitude: 2600, billed_consumption: -50, corrected_consumption: 40 }
    expect:
      total: -34000 # -50 × 680
    expect_findings: 1
