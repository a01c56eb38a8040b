# Every figure is made up, unless a note says otherwise. Each expected value was worked out in exact
# fractions from the arithmetic beside it.
name:
  en: Test figures for readings, periods and refunds
  es: Cifras de prueba para lecturas, periodos y devoluciones
rulebook: co-gas
inputs: { stratum: 4, variable_charge: 1000, fixed_charge: 2400 }

examples:
  - name:
      en: Two readings give a bill
      es: Dos lecturas dan una factura
    on: 2024-01
    inputs: { previous_reading: 100, reading: 125, volume_factor: 0.8 }
    expect:
      billed_consumption: 20 # = (125 - 100) * 0.8
      total: 22400 # = 20 * 1000 + 2400
    expect_findings: 0

  - name:
      en: A first reading alone does not
      es: Una primera lectura sola no
    on: 2024-01
    inputs: { reading: 125 }
    get: [total]
    expect_error: missing-input

  - name:
      en: With no reading, the consumption is asked for
      es: Sin lectura, se pide el consumo
    on: 2024-01
    inputs: { meter_status: read }
    get: [total]
    expect_error: missing-input

  - name:
      en: A bill starts from the last one's reading
      es: Una factura parte de la lectura de la anterior
    bills:
      - { period: 2024-01, inputs: { previous_reading: 100, reading: 110 } }
      - { period: 2024-02, inputs: { reading: 122 } }
    expect:
      total: 14400 # = 12 * 1000 + 2400
    expect_findings: 0

  - name:
      en: So do bills that have only a day
      es: También las facturas que solo tienen un día
    bills:
      - { on: 2024-01-15, inputs: { previous_reading: 100, reading: 110 } }
      - { on: 2024-02-16, inputs: { reading: 122 } }
    expect:
      billed_consumption: 12 # = 122 - 110
    expect_findings: 0

  - name:
      en: A missing bill's gas is not put on the next
      es: El gas de una factura que falta no se carga a la siguiente
    bills:
      - { period: 2024-01, inputs: { previous_reading: 100, reading: 110 } }
      - { period: 2024-03, inputs: { reading: 135 } }
    get: [total]
    expect_error: missing-input

  - name:
      en: A previous reading that bills some gas twice
      es: Una lectura anterior que factura dos veces un gas
    bills:
      - { period: 2024-01, inputs: { previous_reading: 100, reading: 110 } }
      - { period: 2024-02, inputs: { previous_reading: 105, reading: 122 } }
    expect:
      billed_consumption: 12 # = 122 - 110
    expect_findings: 1

  - name:
      en: A period of two months warns
      es: Un periodo de dos meses genera una advertencia
    period: 2024-01-01..2024-02-29
    inputs: { previous_reading: 100, reading: 110 }
    expect:
      billed_consumption: 10
    expect_findings: 0
    expect_warnings: [caution]

  - name:
      en: A meter that runs past its end
      es: Un medidor que da la vuelta
    on: 2024-01
    inputs: { previous_reading: 9995, reading: 7, meter_digits: 4 }
    expect:
      billed_consumption: 12 # = 10000 - 9995 + 7
    expect_findings: 0

  - name:
      en: A reading that merely falls is not one
      es: Una lectura que solo baja no lo es
    on: 2024-01
    inputs: { previous_reading: 4120, reading: 4102, meter_digits: 4 }
    get: [total]
    expect_error: no-case

  - name:
      en: A replaced meter has its consumption given
      es: Con un cambio de medidor se da el consumo
    bills:
      - { period: 2024-01, inputs: { previous_reading: 100, reading: 110 } }
      - { period: 2024-02, inputs: { reading: 4, consumption: 11 } }
      - { period: 2024-03, inputs: { reading: 17 } }
    expect:
      billed_consumption: 13 # = 17 - 4
    expect_findings: 0

  - name:
      en: A period with no reading takes the average of six bills
      es: Un periodo sin lectura toma el promedio de seis facturas
    bills:
      - { period: 2024-01, inputs: { previous_reading: 0, reading: 100 } }
      - { period: 2024-02, inputs: { reading: 110 } }
      - { period: 2024-03, inputs: { reading: 122 } }
      - { period: 2024-04, inputs: { reading: 130 } }
      - { period: 2024-05, inputs: { reading: 145 } }
      - { period: 2024-06, inputs: { reading: 154 } }
      - { period: 2024-07, inputs: { reading: 166 } }
      - { period: 2024-08, inputs: { meter_status: unreadable } }
    expect:
      billed_consumption: 11 # = (166 - 100) / 6
    expect_findings: 0

  - name:
      en: Too few bills give no average
      es: Muy pocas facturas no dan un promedio
    bills:
      - { period: 2024-01, inputs: { previous_reading: 100, reading: 110 } }
      - { period: 2024-02, inputs: { meter_status: unreadable } }
    get: [total]
    expect_error: missing-input

  - name:
      en: The next reading takes off what was estimated
      es: La siguiente lectura descuenta lo estimado
    bills:
      - { period: 2024-01, inputs: { previous_reading: 100, reading: 110 } }
      - { period: 2024-02, inputs: { meter_status: unreadable } }
      - { period: 2024-03, inputs: { meter_status: unreadable } }
      - { period: 2024-04, inputs: { reading: 145 } }
    inputs: { average_bills: 1 }
    expect:
      billed_consumption: 15 # = 145 - 110 - 10 - 10
    expect_findings: 0

  - name:
      en: An estimate that was too high leaves nothing to bill
      es: Un estimado excesivo no deja nada por facturar
    bills:
      - { period: 2024-01, inputs: { previous_reading: 100, reading: 110 } }
      - { period: 2024-02, inputs: { meter_status: unreadable } }
      - { period: 2024-03, inputs: { reading: 117 } }
    inputs: { average_bills: 1 }
    expect:
      total: 2400
    expect_findings: 0
    expect_warnings: [caution]

  - name:
      en: And its rest comes off the bill after
      es: Y su resto se descuenta de la factura siguiente
    bills:
      - { period: 2024-01, inputs: { previous_reading: 100, reading: 110 } }
      - { period: 2024-02, inputs: { meter_status: unreadable } }
      - { period: 2024-03, inputs: { reading: 117 } }
      - { period: 2024-04, inputs: { reading: 129 } }
    inputs: { average_bills: 1 }
    expect:
      billed_consumption: 9 # = 129 - 110 - 10
    expect_findings: 0

  - name:
      en: A company that fails to read loses the price
      es: La empresa que omite leer pierde el precio
    on: 2024-01
    inputs: { meter_status: company_fault }
    expect:
      total: 2400
    expect_findings: 0

  - name:
      en: And does not recover it with the next reading
      es: Y no lo recupera con la siguiente lectura
    bills:
      - { period: 2024-01, inputs: { previous_reading: 100, reading: 110 } }
      - { period: 2024-02, inputs: { meter_status: company_fault } }
      - { period: 2024-03, inputs: { reading: 135 } }
    inputs: { average_bills: 1 }
    expect:
      billed_consumption: 15 # = 135 - 110 - 10
    expect_findings: 0

  - name:
      en: A period takes its last day's tariff, where the case assumes so
      es: Un periodo toma la tarifa de su último día, si el caso lo supone
    assume: [mid-period]
    period: 2024-03-12..2024-04-10
    inputs: { variable_charge: { 2024-03: 1000, 2024-04: 1300 }, fixed_charge: { 2024-03: 2400, 2024-04: 2700 }, consumption: 25, stratum: 5 }
    expect:
      total: 42240 # = (25 * 1300 + 2700) * 120%
    expect_findings: 0

  - name:
      en: Prorated, with 20 days of March and 10 of April
      es: Prorrateada, con 20 días de marzo y 10 de abril
    period: 2024-03-12..2024-04-10
    inputs: { variable_charge: { 2024-03: 1000, 2024-04: 1300 }, fixed_charge: { 2024-03: 2400, 2024-04: 2700 }, consumption: 25, stratum: 5, billing_method: prorated }
    expect:
      service_cost: 30000 # = 25 * 1100 + 2500
      total: 36000 # = 30000 * 120%
    expect_findings: 0

  - name:
      en: Prevailing, it takes March's
      es: Predominante, toma la de marzo
    period: 2024-03-12..2024-04-10
    inputs: { variable_charge: { 2024-03: 1000, 2024-04: 1300 }, fixed_charge: { 2024-03: 2400, 2024-04: 2700 }, consumption: 25, stratum: 5, billing_method: prevailing }
    expect:
      total: 32880 # = (25 * 1000 + 2400) * 120%
    expect_findings: 0

  - name:
      en: In a tie the later tariff prevails
      es: En un empate predomina la tarifa posterior
    period: 2024-03-17..2024-04-15
    inputs: { variable_charge: { 2024-03: 1000, 2024-04: 1300 }, fixed_charge: { 2024-03: 2400, 2024-04: 2700 }, consumption: 25, billing_method: prevailing }
    expect:
      total: 35200 # = 25 * 1300 + 2700
    expect_findings: 0

  - name:
      en: Of three tariffs, the one of most days prevails, and not the middle day's
      es: De tres tarifas predomina la de más días, y no la del día central
    period: 2024-04-01..2024-04-30 # 13, 7 and 10 days
    inputs:
      variable_charge: { ..2024-04-13: 900, 2024-04-14..2024-04-20: 1000, 2024-04-21..: 1100 }
      fixed_charge: { ..2024-04-13: 2100, 2024-04-14..2024-04-20: 2400, 2024-04-21..: 2700 }
      consumption: 25
      stratum: 5
      billing_method: prevailing
    expect:
      total: 29520 # = (25 * 900 + 2100) * 120%
    expect_findings: 0

  - name:
      en: A subsidised home pays the tariff of most days, whichever cost prevails
      es: Un hogar subsidiado paga la tarifa de más días, sea cual sea el costo que predomine
    period: 2024-01-01..2024-03-30 # 31, 29 and 30 days
    inputs: { consumption: 10, stratum: 1, equivalent_cost: { 2024-01: 1200, 2024-02..: 1300 }, subsidised_tariff: { 2024-01: 600, 2024-02: 610, 2024-03: 620 }, billing_method: prevailing }
    expect:
      service_cost: 13000 # = 10 * 1300
      total: 6000 # = 10 * 600
    expect_findings: 0

  - name:
      en: A subsidised bill, prorated
      es: Una factura subsidiada, prorrateada
    period: 2024-03-12..2024-04-10
    inputs: { variable_charge: { 2024-03: 1000, 2024-04: 1300 }, fixed_charge: { 2024-03: 2400, 2024-04: 2700 }, consumption: 25, stratum: 1, equivalent_cost: { 2024-03: 1200, 2024-04: 1500 }, subsidised_tariff: { 2024-03: 600, 2024-04: 630 }, billing_method: prorated }
    expect:
      service_cost: 31500 # = 20 * 1300 + 5 * 1100
      subsidy: 13800 # = 20 * (1300 - 610)
      total: 17700 # = 20 * 610 + 5 * 1100
    expect_findings: 0

  - name:
      en: A subsidised bill, by the prevailing tariff
      es: Una factura subsidiada, con la tarifa predominante
    period: 2024-03-12..2024-04-10
    inputs: { variable_charge: { 2024-03: 1000, 2024-04: 1300 }, fixed_charge: { 2024-03: 2400, 2024-04: 2700 }, consumption: 25, stratum: 1, equivalent_cost: { 2024-03: 1200, 2024-04: 1500 }, subsidised_tariff: { 2024-03: 600, 2024-04: 630 }, billing_method: prevailing }
    expect:
      total: 17000 # = 20 * 600 + 5 * 1000
    expect_findings: 0

  - name:
      en: A subsidy above its ceiling on some of the days
      es: Un subsidio sobre su tope en parte de los días
    period: 2024-03-12..2024-04-10
    inputs: { variable_charge: { 2024-03: 1000, 2024-04: 1300 }, fixed_charge: { 2024-03: 2400, 2024-04: 2700 }, consumption: 25, stratum: 1, equivalent_cost: { 2024-03: 1200, 2024-04: 1500 }, subsidised_tariff: { 2024-03: 450, 2024-04: 630 }, billing_method: prorated }
    expect:
      subsidy: 15800 # = 20 * (1300 - 510)
    expect_findings: 1

  - name:
      en: A tariff above the cost on some of the days
      es: Una tarifa superior al costo en parte de los días
    period: 2024-03-12..2024-04-10
    inputs: { variable_charge: { 2024-03: 1000, 2024-04: 1300 }, fixed_charge: { 2024-03: 2400, 2024-04: 2700 }, consumption: 25, stratum: 1, equivalent_cost: { 2024-03: 1200, 2024-04: 1500 }, subsidised_tariff: { 2024-03: 1230, 2024-04: 630 }, billing_method: prorated }
    expect:
      subsidy: 5400 # = 20 * (1300 - 1030)
    expect_findings: 1

  - name:
      en: A billed subsidy that is the prorated one
      es: Un subsidio facturado que es el prorrateado
    period: 2024-03-12..2024-04-10
    inputs: { variable_charge: { 2024-03: 1000, 2024-04: 1300 }, fixed_charge: { 2024-03: 2400, 2024-04: 2700 }, consumption: 25, stratum: 1, equivalent_cost: { 2024-03: 1200, 2024-04: 1500 }, subsidised_tariff: { 2024-03: 600, 2024-04: 630 }, billing_method: prorated, subsidy: 13800 }
    expect:
      total: 17700 # = 31500 - 13800
    expect_findings: 0

  - name:
      en: A billed subsidy that is not the prorated one
      es: Un subsidio facturado que no es el prorrateado
    period: 2024-03-12..2024-04-10
    inputs: { variable_charge: { 2024-03: 1000, 2024-04: 1300 }, fixed_charge: { 2024-03: 2400, 2024-04: 2700 }, consumption: 25, stratum: 1, equivalent_cost: { 2024-03: 1200, 2024-04: 1500 }, subsidised_tariff: { 2024-03: 600, 2024-04: 630 }, billing_method: prorated, subsidy: 12000 }
    expect:
      total: 19500 # = 31500 - 12000
    expect_findings: 1

  - name:
      en: A credit note takes back the last cubic metres
      es: Una nota crédito revierte los últimos metros cúbicos
    on: 2024-01
    inputs: { stratum: 1, equivalent_cost: 1200, subsidised_tariff: 600, billed_consumption: -8, corrected_consumption: 25 }
    expect:
      total: -6800 # = -(5 * 1000 + 3 * 600)
    expect_findings: 0

  - name:
      en: A prorated credit note leaves the fixed charge
      es: Una nota crédito prorrateada no toca el cargo fijo
    period: 2024-03-12..2024-04-10
    inputs: { variable_charge: { 2024-03: 1000, 2024-04: 1300 }, fixed_charge: { 2024-03: 2400, 2024-04: 2700 }, stratum: 5, billing_method: prorated, billed_consumption: -8, corrected_consumption: 25 }
    expect:
      total: -10560 # = -8 * 1100 * 120%
    expect_findings: 0

  - name:
      en: A credit note for more than was billed
      es: Una nota crédito por más de lo facturado
    on: 2024-01
    inputs: { billing_method: prevailing, billed_consumption: -8, corrected_consumption: 5 }
    expect:
      total: -8000 # = -8 * 1000
    expect_findings: 1

  - name:
      en: A credit note that repeats an extra charge
      es: Una nota crédito que repite un cobro adicional
    on: 2024-01
    inputs: { billed_consumption: -8, corrected_consumption: 25, adjustment: 100 }
    expect:
      total: -7900 # = -8 * 1000 + 100
    expect_findings: 1

  - name:
      en: A misspelt method is refused
      es: Una forma mal escrita se rechaza
    on: 2024-01
    inputs: { consumption: 10, billing_method: prorate }
    get: [total]
    expect_error: bad-value

  - name:
      en: A negative consumption is still refused
      es: Un consumo negativo se sigue rechazando
    on: 2024-01
    inputs: { consumption: -8 }
    get: [total]
    expect_error: bad-value

  - name:
      en: An overcharge, a year after it was paid
      es: Un cobro de más, un año después de pagado
    on: 2022-12
    inputs: { consumption: 10, billed_total: 13400, paid_on: 2023-01-20, settlement_day: 2024-01-20, refund_rate: 20% }
    expect:
      billing_error: 1000 # = 13400 - 12400
      refund: 1200 # = 1000 * 120%
    expect_findings: 0

  - name:
      en: With no interest, no day is needed
      es: Sin interés, no se necesita ningún día
    on: 2022-12
    inputs: { consumption: 10, billed_total: 13400, refund_rate: 0% }
    expect:
      refund: 1000
    expect_findings: 0

  - name:
      en: A payment after the settlement
      es: Un pago posterior a la liquidación
    on: 2022-12
    inputs: { consumption: 10, billed_total: 13400, paid_on: 2023-01-20, settlement_day: 2023-01-19, refund_rate: 20% }
    expect:
      refund: 1000
    expect_findings: 1

  - name:
      en: A rate that changes before the settlement warns
      es: Una tasa que cambia antes de la liquidación genera una advertencia
    on: 2022-12
    inputs: { consumption: 10, billed_total: 13400, paid_on: 2023-01-20, settlement_day: 2024-01-20, refund_rate: { ..2023-06: 20%, 2023-07..: 30% } }
    expect:
      refund: 1200 # = 1000 * 120%
    expect_findings: 0
    expect_warnings: [caution]

  - name:
      en: An undercharge is owed for five months, with no interest
      es: Lo cobrado de menos se debe por cinco meses, sin interés
    on: 2022-12
    inputs: { consumption: 10, billed_total: 11400, delivered_on: 2023-01-10, refund_rate: 20%, settlement_day: 2023-06-10 }
    expect:
      refund: -1000 # = 11400 - 12400
    expect_findings: 0

  - name:
      en: A day later it is barred
      es: Un día después ya no procede
    on: 2022-12
    inputs: { consumption: 10, billed_total: 11400, delivered_on: 2023-01-10, refund_rate: 20%, settlement_day: 2023-06-11 }
    expect:
      barred_charge: 1000
      refund: 0
    expect_findings: 0

  - name:
      en: Unless fraud was proved
      es: Salvo que se haya comprobado dolo
    on: 2022-12
    inputs: { consumption: 10, billed_total: 11400, delivered_on: 2023-01-10, refund_rate: 20%, settlement_day: 2023-06-11, customer_fraud: true }
    expect:
      refund: -1000
    expect_findings: 0

  - name:
      en: A delivery after the settlement
      es: Una entrega posterior a la liquidación
    on: 2022-12
    inputs: { consumption: 10, billed_total: 11400, delivered_on: 2023-01-10, refund_rate: 20%, settlement_day: 2023-01-09 }
    expect:
      refund: -1000
    expect_findings: 1

  - name:
      en: A bill delivered over five months late warns
      es: Una factura entregada con más de cinco meses de retraso genera una advertencia
    on: 2022-12
    inputs: { consumption: 10, billed_total: 12400, delivered_on: 2023-06-01 }
    expect:
      refund: 0
    expect_findings: 0
    expect_warnings: [caution]

  - name:
      en: A refund that rests on a consumption which the readings deny
      es: Una devolución basada en un consumo que las lecturas desmienten
    on: 2022-12
    inputs: { consumption: 15, billed_total: 17400, previous_reading: 100, reading: 110 }
    expect:
      refund: 0
    expect_findings: 1
    expect_warnings: [caution]

  - name:
      en: An excessive estimate that was given back is not refunded twice
      es: Un estimado excesivo ya devuelto no se devuelve dos veces
    bills:
      - { period: 2024-01, inputs: { previous_reading: 100, reading: 110, billed_total: 12400 } }
      - { period: 2024-02, inputs: { meter_status: unreadable, billed_total: 20400, paid_on: 2024-03-10 } }
      - { period: 2024-03, inputs: { reading: 135, billed_total: 8400, delivered_on: 2024-04-05 } }
    inputs: { average_bills: 1, settlement_day: 2025-03-10, refund_rate: 20% }
    expect:
      billing_error: -9000 # = 8400 - (15 * 1000 + 2400)
      barred_charge: 1000 # = 9000 - 8000
      refund: -8000
    expect_findings: 0
    expect_warnings: [caution]
