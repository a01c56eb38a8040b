# yaml-language-server: $schema=../../schema/resolution.json
id: LEY-142-1994
title: { en: Public utilities, es: Servicios públicos domiciliarios }
published: 1994-07-11
valid: { from: 2008-02-01 }
note:
  en: >-
    Only excerpts are held. The law is older than this rulebook, which applies it from the first day
    of the tariff formula.
  es: >-
    Solo se tienen extractos. La ley es anterior a este reglamento, que la aplica desde el primer día
    de la fórmula tarifaria.

# The inputs that every bill asks about have neither `default` nor `optional`, which would make a
# batch doubt each column that it does not read.
inputs:
  nonprofit_exempt:
    label:
      en: Non-profit health, school or care centre that asked to be exempt
      es: Centro de salud, educativo o asistencial sin ánimo de lucro que pidió la exención
    cite: Art. 89.7
    type: boolean
  reading:
    label: { en: Meter reading, es: Lectura del medidor }
    cite: Art. 146
    of: bill
    unit: kWh
    min: 0
    aliases: [Lectura, Lectura actual]
  previous_reading:
    label: { en: Previous reading, es: Lectura anterior }
    cite: Art. 146
    note:
      en: Needed for an account's first bill, and for one that follows a missing bill.
      es: Se necesita en la primera factura de una cuenta, y en la que sigue a una que falta.
    of: bill
    unit: kWh
    min: 0
  meter_status:
    label: { en: Outcome of the reading, es: Resultado de la lectura }
    cite: Art. 146
    type: text
    one_of:
      read: { en: Read, es: Leído }
      unreadable: { en: Could not be read, es: No se pudo leer }
      company_fault: { en: Not read by the company's fault, es: No leído por culpa de la empresa }
  meter_digits:
    label:
      en: Digits of a meter that ran past its end and reads lower than before
      es: Dígitos de un medidor que dio la vuelta y marca menos que antes
    basis: practice
    type: integer
    min: 3
    max: 10
  meter_factor:
    label:
      en: Multiplier of the meter
      es: Factor de multiplicación del medidor
    basis: practice
    min: 0
    default: 1
    aliases: [Factor de multiplicación]
  average_bills:
    label: { en: Bills in the average, es: Facturas del promedio }
    cite: Art. 146
    basis: practice
    note:
      en: The law leaves it to the contract. Six is our choice.
      es: La ley lo deja al contrato. Seis es elección nuestra.
    type: integer
    min: 1
    max: 36
    default: 6
  corrected_consumption:
    label:
      en: Consumption of the bill that a credit note corrects
      es: Consumo de la factura que corrige una nota crédito
    basis: practice
    of: bill
    unit: kWh
    min: 0
  billed_total:
    label: { en: Total that was charged for energy, es: Total que se cobró por la energía }
    of: bill
    unit: COP
  delivered_on:
    label: { en: Day on which the bill was delivered, es: Día de entrega de la factura }
    cite: Art. 150
    type: date
  paid_on:
    label: { en: Day on which the bill was paid, es: Día de pago de la factura }
    basis: practice
    type: date
  settlement_day:
    label: { en: Day of settlement, es: Día de la liquidación }
    type: date
  refund_rate:
    label:
      en: Interest on a refund, effective per year
      es: Interés de una devolución, efectivo anual
    note:
      en: No text that we hold fixes it. Give 0% for none.
      es: Ninguno de los textos que se tienen lo fija. Dé 0% si no hay interés.
    unit: "%"
    min: 0
  customer_fraud:
    label: { en: The customer's fraud was proved, es: Se comprobó dolo del usuario }
    cite: Art. 150
    type: boolean
    default: false

rules:
  # Art. 99: subsidies

  subsidised:
    label: { en: May be subsidised, es: Puede recibir subsidio }
    cite: Art. 99.7
    formula: customer_class = "residential" and stratum <= 3

  basic_consumption:
    label: { en: Energy that is subsidised, es: Consumo subsidiado }
    cite: Art. 99.5
    note:
      en: A credit note takes back the last kWh of the bill that it corrects.
      es: Una nota crédito revierte los últimos kWh de la factura que corrige.
    unit: kWh
    given: at_most
    cases:
      - when: charged_consumption >= 0
        then: min(charged_consumption, subsistence_consumption)
      - otherwise: >-
          min(corrected_consumption + charged_consumption, subsistence_consumption) -
          min(corrected_consumption, subsistence_consumption)
    checks:
      - must: charged_consumption >= 0 or corrected_consumption + charged_consumption >= 0
        message:
          en: The credit note takes back more energy than was billed
          es: La nota crédito revierte más energía de la que se facturó
      - must: given(subsistence_consumption) or period_days = 1 day or 25 day <= period_days <= 35 day
        level: warning
        message:
          en: >-
            The subsistence consumption is that of one month, and this period is not a month long. Give
            the period's own
          es: >-
            El consumo de subsistencia es el de un mes, y este periodo no dura un mes. Dé el que
            corresponde al periodo

  subsidy_ceiling:
    label: { en: Highest subsidy rate, es: Tope de subsidio }
    cite: Art. 99.6
    unit: "%"
    # Strata 1 and 2 are left to Ley 1117 and its extensions, so that a day with none has no figure.
    applies: not (subsidised and stratum <= 2)
    formula: if subsidised then 15% else 0

  subsidy_rate:
    label: { en: Subsidy rate, es: Porcentaje de subsidio }
    cite: Art. 99.6
    basis: practice
    note:
      en: The law sets a maximum, and CEDENAR's sheets grant stratum 3 all of it.
      es: La ley fija un máximo, y los pliegos de CEDENAR lo conceden entero al estrato 3.
    unit: "%"
    applies: not (subsidised and stratum <= 2)
    formula: subsidy_ceiling

  subsidised_tariff:
    label: { en: Subsidised tariff, es: Tarifa subsidiada }
    cite: Art. 99.6
    unit: COP/kWh
    places: 2
    applies: not (subsidised and stratum <= 2)
    formula: round(CU_applied * (1 - subsidy_rate), 2)
    checks:
      - must: >-
          CU_applied * (1 - subsidy_ceiling) - 0.05 COP/kWh <= subsidised_tariff <= CU_applied + 0.05
          COP/kWh
        message:
          en: The subsidy is negative, or above the ceiling for the stratum
          es: El subsidio es negativo, o supera el tope del estrato

  subsidy:
    label: { en: Subsidy, es: Subsidio }
    cite: Arts. 99.5, 99.7
    unit: COP
    given: equal
    within: 1 COP
    formula: >-
      if subsidised then round(basic_consumption * (billed_cost - billed_subsidised_tariff)) else 0
    checks:
      # Not on the tariff itself, where an opening value would be judged by a later month's cost.
      - must: >-
          not (subsidised and stratum <= 2) or billed_cost * (1 - subsidy_ceiling) - 0.05 COP/kWh <=
          billed_subsidised_tariff <= billed_cost + 0.05 COP/kWh
        cite: Ley 1117/2006, art. 3
        message:
          en: The subsidy is negative, or above the ceiling for the stratum
          es: El subsidio es negativo, o supera el tope del estrato

  # Art. 89: the contribution

  contributes:
    label: { en: Pays the contribution, es: Paga contribución }
    cite: Arts. 89.1, 89.7
    cases:
      - when: given(nonprofit_exempt) and nonprofit_exempt
        then: false
      - when: customer_class = "residential"
        then: stratum >= 5
      - otherwise: customer_class != "official"
    checks:
      - must: not (contribution_exempt and contributes)
        level: warning
        message:
          en: >-
            Only industry, from 2012, has this exemption, so the contribution is charged. A non-profit
            centre has one of its own
          es: >-
            Solo la industria, desde 2012, tiene esta exención, así que se cobra la contribución. Un
            centro sin ánimo de lucro tiene la suya

  contribution:
    label: { en: Solidarity contribution, es: Contribución de solidaridad }
    cite: Art. 89.1
    unit: COP
    given: at_most
    within: 1 COP
    formula: round(charged_consumption * (billed_tariff - billed_cost))

  # Art. 146: from readings to a consumption

  billed_consumption:
    label: { en: Energy to bill, es: Energía por facturar }
    cite: Art. 146
    note:
      en: A company that fails to measure loses the price. A credit note gives a negative figure here.
      es: La empresa que omite medir pierde el precio. Una nota crédito da aquí una cifra negativa.
    unit: kWh
    cases:
      - when: given(meter_status) and meter_status = "company_fault"
        then: 0
      - otherwise: period_consumption

  period_consumption:
    label: { en: Energy of the period, es: Energía del periodo }
    cite: Art. 146
    basis: practice
    note:
      en: What was estimated earlier is taken off the next reading, so that no energy is billed twice.
      es: Lo estimado antes se descuenta de la siguiente lectura, para no facturar dos veces una energía.
    unit: kWh
    cases:
      - when: not given(consumption) and unmeasured
        then: average_consumption
      - when: not given(consumption) and given(reading)
        then: max(0, metered_consumption - estimated_before)
      - otherwise: consumption
    checks:
      - must: given(consumption) or unmeasured or metered_consumption >= estimated_before
        level: warning
        message:
          en: More was estimated than the meter shows. The rest is taken off later bills
          es: Se estimó más de lo que marca el medidor. El resto se descuenta de las facturas siguientes

  unmeasured:
    label: { en: The meter was not read, es: No se leyó el medidor }
    cite: Art. 146
    formula: given(meter_status) and meter_status != "read"

  average_consumption:
    label: { en: The customer's own average, es: Promedio propio del usuario }
    cite: Art. 146
    note:
      en: Where the contract goes by similar users or by a gauging, give that figure.
      es: Si el contrato se basa en usuarios similares o en un aforo, dé esa cifra.
    unit: kWh
    formula: mean(period_consumption[b-average_bills..b-1])

  metered_consumption:
    label: { en: Energy since the last reading, es: Energía desde la última lectura }
    cite: Art. 146
    basis: practice
    note:
      en: >-
        A lower reading is a meter that ran past its end only if that takes under a tenth of its
        dial. Otherwise it is misread or replaced, and the case must give the consumption.
      es: >-
        Una lectura menor es un medidor que dio la vuelta solo si eso toma menos de un décimo de su
        escala. Si no, está mal leído o se cambió, y el caso debe dar el consumo.
    unit: kWh
    cases:
      - when: reading >= last_reading
        then: (reading - last_reading) * meter_factor
      - when: 0 < reading + dial - last_reading < dial / 10
        then: (reading + dial - last_reading) * meter_factor
    checks:
      - must: >-
          not given(previous_reading) or previous_reading = last_reading or estimated_before > 0
        message:
          en: The previous reading is not the one on which the last bill ended
          es: La lectura anterior no es aquella con la que terminó la última factura

  dial:
    label: { en: One turn of the meter, es: Una vuelta del medidor }
    cite: Art. 146
    basis: practice
    unit: kWh
    formula: 10^meter_digits * 1 kWh

  last_reading:
    label: { en: Last true reading, es: Última lectura real }
    cite: Art. 146
    basis: practice
    unit: kWh
    cases:
      - when: follows_last_bill and unmeasured[b-1]
        then: last_reading[b-1]
      - when: follows_last_bill and given(reading[b-1])
        then: reading[b-1]
      - otherwise: previous_reading

  follows_last_bill:
    label: { en: No bill is missing before this one, es: No falta una factura antes de esta }
    cite: Art. 146
    basis: practice
    note:
      en: Bills that have only a day follow each other if they are at most 45 days apart.
      es: Las facturas que solo tienen un día se siguen si distan 45 días o menos.
    formula: >-
      bill_number > 1 and period_end > period_end[b-1] and days_between(period_end[b-1],
      period_start) <= (if period_days = 1 day then 45 day else 1 day)

  estimated_before:
    label:
      en: Energy estimated earlier and not yet measured
      es: Energía estimada antes y aún no medida
    cite: Art. 146
    basis: practice
    unit: kWh
    cases:
      - when: not follows_last_bill
        then: 0
      - when: unmeasured[b-1]
        then: (estimated_before + period_consumption)[b-1]
      - when: given(reading[b-1]) and not given(consumption[b-1]) and estimated_before[b-1] > 0
        then: max(0, estimated_before - metered_consumption)[b-1]
      - otherwise: 0

  # Art. 150, and what is owed on a day of settlement

  billing_error:
    label: { en: Charged less what was due, es: Cobrado menos lo debido }
    cite: Art. 150
    unit: COP
    formula: billed_total - total
    checks:
      - must: >-
          not given(consumption) or not given(reading) or unmeasured or reading < last_reading or
          abs(consumption - max(0, metered_consumption - estimated_before)) < 1 kWh
        cite: Art. 146
        message:
          en: >-
            The consumption given is not what the readings show, and the refund rests on it. Leave
            it out to go by the readings
          es: >-
            El consumo dado no es el que muestran las lecturas, y la devolución se basa en él.
            Omítalo para guiarse por las lecturas
      - must: not given(delivered_on) or delivered_on <= add_months(period_end, 5) or customer_fraud
        level: warning
        message:
          en: >-
            The bill was delivered over five months after its period. If an earlier bill left this
            energy out, none of it could be charged
          es: >-
            La factura se entregó más de cinco meses después de su periodo. Si una factura anterior
            omitió esta energía, nada de ella podía cobrarse

  still_chargeable:
    label: { en: What was left out may still be charged, es: Aún puede cobrarse lo no facturado }
    cite: Art. 150
    note:
      en: We count the day on which the five months end as within them.
      es: Contamos el día en que se cumplen los cinco meses como dentro del plazo.
    formula: customer_fraud or settlement_day <= add_months(delivered_on, 5)
    checks:
      - must: period_start <= delivered_on <= settlement_day
        message:
          en: The bill's delivery is before its period, or after the settlement
          es: La entrega de la factura es anterior a su periodo, o posterior a la liquidación

  barred_charge:
    label: { en: Undercharge that can no longer be charged, es: Faltante que ya no puede cobrarse }
    cite: Art. 150
    note:
      en: What a bill gives back of an excessive estimate is no undercharge, and is never barred.
      es: Lo que una factura devuelve de un estimado excesivo no es un faltante, y siempre procede.
    unit: COP
    cases:
      - when: billing_error >= 0 or still_chargeable
        then: 0
      - otherwise: max(0, -billing_error - max(0, estimate_error))

  estimate_error:
    label:
      en: Overcharge of the estimated bills just before
      es: Cobro de más de las facturas estimadas que preceden
    cite: Art. 146
    basis: practice
    unit: COP
    cases:
      - when: (unmeasured or given(reading)) and follows_last_bill and unmeasured[b-1]
        then: (estimate_error + billing_error)[b-1]
      - otherwise: 0

  refund_interest:
    label: { en: Interest on the overcharge, es: Intereses de lo cobrado de más }
    cite: { en: no text held, es: sin norma a la vista }
    basis: practice
    note:
      en: >-
        Compound, over a year of 365 days, from payment to settlement. An undercharge is the
        company's own error, and bears none.
      es: >-
        Compuestos, con un año de 365 días, desde el pago hasta la liquidación. Lo cobrado de menos
        es un error de la empresa, y no los causa.
    unit: COP
    cases:
      - when: billing_error <= 0 or refund_rate = 0
        then: 0
      - otherwise: >-
          round(billing_error * ((1 + refund_rate)^(max(0, days_between(paid_on, settlement_day)) /
          365 day) - 1))
    checks:
      - must: billing_error <= 0 or refund_rate = 0 or period_start <= paid_on <= settlement_day
        message:
          en: The bill's payment is before its period, or after the settlement
          es: El pago de la factura es anterior a su periodo, o posterior a la liquidación
      - must: >-
          billing_error <= 0 or not given(refund_rate[settlement_day]) or
          refund_rate[settlement_day] = refund_rate
        level: doubt
        message:
          en: The rate changes before the settlement, and that of the bill's date is used throughout
          es: La tasa cambia antes de la liquidación, y se usa siempre la de la fecha de la factura

  refund:
    label: { en: Owed to the customer, es: Saldo a favor del usuario }
    cite: Art. 150
    note:
      en: It is negative where the customer owes. A charge that is barred offsets no refund.
      es: Es negativo cuando el usuario debe. Un cobro que ya no procede no compensa una devolución.
    unit: COP
    formula: billing_error + barred_charge + refund_interest
    checks:
      - must: billing_error >= 0 or estimate_error <= 0 or refund_rate = 0
        level: warning
        message:
          en: >-
            This bill gives back an excessive estimate, whose interest is counted to the settlement
            even so
          es: >-
            Esta factura devuelve un estimado excesivo, cuyos intereses se cuentan aun así hasta la
            liquidación
