# Every figure is made up. Each expected value was worked out from the arithmetic beside it.
name:
  en: Test figures for ranges of consumption on bills from readings
  es: Cifras de prueba para rangos de consumo en facturas por lecturas
rulebook: co-gas
inputs: { customer_class: official, fixed_charge: 2400, formula_start: 1997-01-01 }
lookups:
  - by: [consumption_range]
    rows:
      - { consumption_range: 1, variable_charge: 1000 }
      - { consumption_range: 2, variable_charge: 900 }

examples:
  - name:
      en: The readings pick the range
      es: Las lecturas determinan el rango
    on: 2024-01
    inputs: { previous_reading: 5000, reading: 30000 }
    expect:
      consumption_range: 2
      total: 22502400 # = 25000 * 900 + 2400
    expect_findings: 0

  - name:
      en: Each prorated bill of an account has its own range
      es: Cada factura prorrateada de una cuenta tiene su propio rango
    inputs: { billing_method: prorated }
    bills:
      - { period: 2024-01-11..2024-02-10, inputs: { previous_reading: 5000, reading: 30000 } }
      - { period: 2024-02-11..2024-03-10, inputs: { reading: 50000 } }
    expect:
      total: 20002400 # = 20000 * 1000 + 2400
    expect_findings: 0

  - name:
      en: A credit note takes the range of the bill that it corrects
      es: Una nota crédito toma el rango de la factura que corrige
    on: 2024-01
    inputs: { billed_consumption: -100, corrected_consumption: 25000 }
    expect:
      total: -90000 # = -100 * 900
    expect_findings: 0

  - name:
      en: A credit note that changes the bill's range
      es: Una nota crédito que cambia el rango de la factura
    on: 2024-01
    inputs: { billed_consumption: -5000, corrected_consumption: 25000 }
    expect:
      total: -4500000 # = -5000 * 900
    expect_findings: 1

  - name:
      en: The readings pick the band of 092/1999
      es: Las lecturas determinan el rango de la 092/1999
    on: 2000-02
    options: { monthly_charge: 1999-12-28 }
    inputs: { previous_reading: 1000, reading: 7000, further_bands: [{ above: 5000 }, { above: 10000 }] }
    expect:
      consumption_band: 4 # 6,000 m3
    expect_findings: 0

  - name:
      en: A credit note that changes the bill's band of 092/1999
      es: Una nota crédito que cambia el rango de la factura en la 092/1999
    on: 2000-02
    options: { monthly_charge: 1999-12-28 }
    inputs: { billed_consumption: -1500, corrected_consumption: 6000, further_bands: [{ above: 5000 }] }
    expect:
      consumption_band: 4 # that of 6,000 m3
    expect_findings: 1
