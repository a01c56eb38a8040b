# The figures are made up.
rulebook: co-power
on: 2025-03
options: { self_generation: true }
inputs: { stratum: 4, consumption: 200, exports: 150, installed_capacity: 100, G: 300, T: 50, D: 250, Cv: 120, PR: 60, R: 20 }
examples:
  - name:
      en: Up to 100 kW the credit pays retail
      es: Hasta 100 kW el crédito paga la comercialización
    on: 2022-03
    expect:
      Exc1: 150
      total: 58000 # 50 × 800 + 150 × 120
    expect_findings: 0
  - name:
      en: Above it, all but the energy
      es: Por encima, todo menos la energía
    inputs: { installed_capacity: 101 }
    expect:
      total: 115000 # 50 × 800 + 150 × (50 + 250 + 120 + 60 + 20)
    expect_findings: 0
  - name:
      en: Above 1,000 kW it is not small-scale
      es: Por encima de 1.000 kW no es de pequeña escala
    get: [total]
    inputs: { installed_capacity: 1001 }
    expect_error: bad-value
  - name:
      en: Retail includes the tariff option
      es: La comercialización incluye la opción tarifaria
    inputs: { COT: 40 }
    expect:
      total: 66000 # 50 × 840 + 150 × (120 + 40)
    expect_findings: 0
  - name:
      en: The subsidy falls on what the credit leaves
      es: El subsidio recae sobre lo que deja el crédito
    inputs: { stratum: 3, altitude: 2600 }
    expect:
      total: 52000 # 50 × 680 + 150 × 120
    expect_findings: 0
  - name:
      en: So does the contribution
      es: La contribución también
    inputs: { stratum: 6 }
    expect:
      total: 66000 # 50 × 960 + 150 × 120
    expect_findings: 0
  - name:
      en: A prorated charge for the credit
      es: Un cobro prorrateado por el crédito
    inputs: { billing_method: prorated, Cv: { ..2025-03-21: 120, 2025-03-22..: 151 } }
    expect:
      swap_charge: 19500 # 150 × (21 × 120 + 10 × 151) ÷ 31
    expect_findings: 0
  - name:
      en: The charge of most days
      es: El cobro de más días
    inputs: { billing_method: prevailing, Cv: { ..2025-03-21: 120, 2025-03-22..: 151 } }
    expect:
      swap_charge: 18000 # 150 × 120
    expect_findings: 0
  - name:
      en: A charge above the retail margin
      es: Un cobro mayor que el margen de comercialización
    inputs: { swap_price: 200 }
    expect:
      swap_charge: 30000 # 150 × 200
    expect_findings: 1
  - name:
      en: The surplus is the last hours
      es: El excedente son las últimas horas
    inputs: { exports: 280, export_hours: [{ export_day: 2025-03-30, hour: 12, energy: 40, price: 500 }, { export_day: 2025-03-02, hour: 12, energy: 180, price: 900 }, { export_day: 2025-03-30, hour: 11, energy: 50, price: 300 }, { export_day: 2025-03-31, hour: 10, energy: 10, price: 200 }] }
    expect:
      Exc2: 80
      surplus_value: 31000 # 30 × 300 + 40 × 500 + 10 × 200
      total: 0
      closing_credit: 7000 # 31000 - 200 × 120
    expect_findings: 0
  - name:
      en: Deliveries count only under the option
      es: Las entregas solo cuentan con la opción
    options: { self_generation: false }
    expect:
      total: 160000 # 200 × 800
    expect_findings: 0
    expect_warnings: [caution]
  - name:
      en: A credit note is refused
      es: Una nota crédito se rechaza
    inputs: { billed_consumption: -10 }
    expect:
      Exc1: -10
    expect_findings: 1
  - name:
      en: A surplus needs its hours
      es: Un excedente necesita sus horas
    get: [total]
    inputs: { exports: 280 }
    expect_error: missing-input
  - name:
      en: Hours that fall short of the surplus
      es: Horas que no alcanzan el excedente
    inputs: { exports: 280, export_hours: [{ export_day: 2025-03-30, hour: 12, energy: 40, price: 500 }] }
    expect:
      surplus_value: 20000 # 40 × 500
    expect_findings: 1
  - name:
      en: Hours of another period
      es: Horas de otro periodo
    inputs: { exports: 210, export_hours: [{ export_day: 2025-02-28, hour: 12, energy: 10, price: 200 }] }
    expect:
      surplus_value: 2000 # 10 × 200
    expect_findings: 1
  - name:
      en: An hour given twice
      es: Una hora repetida
    inputs: { exports: 220, export_hours: [{ export_day: 2025-03-31, hour: 10, energy: 10, price: 200 }, { export_day: 2025-03-31, hour: 10, energy: 10, price: 200 }] }
    expect:
      surplus_value: 4000 # 2 × 10 × 200
    expect_findings: 1
  - name:
      en: Billed lines that agree
      es: Líneas facturadas que concuerdan
    inputs: { exports: 210, swap_price: 120, swap_charge: 24000, surplus_value: 2000, export_hours: [{ export_day: 2025-03-31, hour: 10, energy: 10, price: 200 }] }
    expect:
      total: 22000 # 200 × 120 - 10 × 200
    expect_findings: 0
  - name:
      en: A credit that is overcharged
      es: Un cobro excesivo por el crédito
    inputs: { swap_charge: 20000 }
    expect:
      total: 60000 # 50 × 800 + 20000
    expect_findings: 1
  - name:
      en: A surplus that is underpaid
      es: Un excedente mal pagado
    inputs: { exports: 210, surplus_value: 1500, export_hours: [{ export_day: 2025-03-31, hour: 10, energy: 10, price: 200 }] }
    expect:
      total: 22500 # 200 × 120 - 1500
    expect_findings: 1
