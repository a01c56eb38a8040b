# yaml-language-server: $schema=../../schema/resolution.json
id: LEY-142-1994
title:
  en: "Public utilities: exemptions, readings and refunds"
  es: "Servicios públicos: exenciones, lecturas y devoluciones"
published: 1994-07-11
valid: { from: 1994-07-11 }
# A statute ranks above the resolutions that apply it.
amends: [CREG-039-1995, CREG-057-1996, CREG-011-2003]
note:
  en: >-
    Only excerpts are held, and its day is unconfirmed. What a bill needs and they do not say is
    marked as practice.
  es: >-
    Solo se tienen extractos, y su fecha no está confirmada. Lo que una factura necesita y ellos no
    dicen se marca como práctica.

# The inputs that every bill asks about have neither `default` nor `optional`, which would make a
# batch doubt each column that it does not read.
inputs:
  # Art. 89.7
  nonprofit_exempt:
    label: { en: Exempt non-profit centre, es: Centro exento sin ánimo de lucro }
    note:
      en: A non-profit health, school or care centre that has asked for the exemption.
      es: Un centro de salud, educativo o asistencial sin ánimo de lucro que pidió la exención.
    cite: Art. 89.7
    type: boolean

  # Art. 146
  reading:
    label: { en: Meter reading, es: Lectura del medidor }
    cite: Art. 146
    of: bill
    unit: m3
    min: 0
    aliases: [Lectura actual]
  previous_reading:
    label: { en: Previous reading of the meter, es: Lectura anterior del medidor }
    cite: Art. 146
    note:
      en: Needed for an account's first bill, and for one that follows a missing bill.
      es: Se necesita en la primera factura de una cuenta, y en la que sigue a una que falta.
    of: bill
    unit: m3
    min: 0
    aliases: [Lectura anterior]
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
  volume_factor:
    label:
      en: Correction of the volume for pressure and temperature
      es: Corrección del volumen por presión y temperatura
    basis: practice
    min: 0
    default: 1
    aliases: [Factor de corrección del volumen]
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

  # A credit note
  corrected_consumption:
    label:
      en: Consumption of the bill that a credit note corrects
      es: Consumo de la factura que corrige una nota crédito
    basis: practice
    of: bill
    unit: m3
    min: 0

  # Art. 150, and refunds
  billed_total:
    label: { en: Total that was charged for gas, es: Total que se cobró por el gas }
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
  # Art. 89.7: exemptions

  contribution_rate:
    label: { en: Contribution rate, es: Porcentaje de contribución }
    cite: Art. 89.7; Ley 286/1996, art. 5
    basis: secondary
    note:
      en: >-
        The wording held is that of Ley 2099/2021. Ley 286 shows that the exemption stood in 1996,
        and we apply it at every date.
      es: >-
        La redacción que se tiene es la de la Ley 2099/2021. La Ley 286 muestra que la exención
        regía en 1996, y la aplicamos en toda fecha.
    applies: given(nonprofit_exempt) and nonprofit_exempt
    unit: "%"
    formula: 0
    checks:
      - must: contribution_rate = 0
        message:
          en: An exempt non-profit centre is charged the contribution
          es: Se cobra la contribución a un centro exento sin ánimo de lucro

  # Art. 146: from readings to a consumption

  billed_consumption:
    label: { en: Gas to bill, es: Gas por facturar }
    cite: Art. 146
    note:
      en: >-
        A company that fails to measure loses the price. We read that as the price of the gas, and
        keep the fixed charge. A credit note gives a negative figure here.
      es: >-
        La empresa que omite medir pierde el precio. Lo leemos como el precio del gas, y mantenemos
        el cargo fijo. Una nota crédito da aquí una cifra negativa.
    unit: m3
    cases:
      - when: given(meter_status) and meter_status = "company_fault"
        then: 0
      - otherwise: period_consumption

  ranged_consumption:
    label: { en: Gas that sets the range, es: Gas que determina el rango }
    cite: Art. 146
    basis: practice
    note:
      en: A credit note is priced in the range of the bill that it corrects.
      es: Una nota crédito se valora en el rango de la factura que corrige.
    unit: m3
    formula: >-
      if given(billed_consumption) and billed_consumption < 0 then corrected_consumption else
      billed_consumption

  period_consumption:
    label: { en: Gas of the period, es: Gas del periodo }
    cite: Art. 146
    basis: practice
    note:
      en: What was estimated earlier is taken off the next reading, so that no gas is billed twice.
      es: Lo estimado antes se descuenta de la siguiente lectura, para no facturar dos veces un gas.
    unit: m3
    cases:
      - when: unmeasured and not given(consumption)
        then: average_consumption
      - when: given(reading) and not given(consumption)
        then: max(0, metered_consumption - estimated_before)
      - otherwise: consumption
    checks:
      - must: given(consumption) or period_days = 1 day or 25 day <= period_days <= 35 day
        level: warning
        message:
          en: >-
            The period is not about a month, and is billed with one month's fixed charge and
            subsistence consumption
          es: >-
            El periodo no es de cerca de un mes, y se factura con el cargo fijo y el consumo de
            subsistencia de un mes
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
    unit: m3
    formula: mean(period_consumption[b-average_bills..b-1])

  metered_consumption:
    label: { en: Gas since the last reading, es: Gas desde la última lectura }
    cite: Art. 146
    basis: practice
    note:
      en: >-
        A lower reading is a meter that ran past its end only if that takes under a tenth of its
        dial. Otherwise it is misread or replaced, and the case must give the consumption.
      es: >-
        Una lectura menor es un medidor que dio la vuelta solo si eso toma menos de un décimo de su
        escala. Si no, está mal leído o se cambió, y el caso debe dar el consumo.
    unit: m3
    cases:
      - when: reading >= last_reading
        then: (reading - last_reading) * volume_factor
      - when: 0 < reading + dial - last_reading < dial / 10
        then: (reading + dial - last_reading) * volume_factor
    checks:
      - must: >-
          not given(previous_reading) or previous_reading = last_reading or estimated_before > 0
        message:
          en: The previous reading is not the one on which the last bill ended
          es: La lectura anterior no es aquella con la que terminó la última factura

  readings_agree:
    label:
      en: The readings do not deny the consumption given
      es: Las lecturas no desmienten el consumo dado
    cite: Art. 146
    basis: practice
    formula: >-
      unmeasured or not (given(previous_reading) or given(reading[b-1]) and follows_last_bill) or
      reading < last_reading or abs(consumption - max(0, metered_consumption - estimated_before)) <
      1 m3

  dial:
    label: { en: One turn of the meter, es: Una vuelta del medidor }
    cite: Art. 146
    basis: practice
    unit: m3
    formula: 10^meter_digits * 1 m3

  last_reading:
    label: { en: Last true reading, es: Última lectura real }
    cite: Art. 146
    basis: practice
    unit: m3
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
      en: Gas estimated earlier and not yet measured
      es: Gas estimado antes y aún no medido
    cite: Art. 146
    basis: practice
    unit: m3
    cases:
      - when: not follows_last_bill
        then: 0
      - when: unmeasured[b-1]
        then: (estimated_before + period_consumption)[b-1]
      - when: given(reading[b-1]) and not given(consumption[b-1]) and estimated_before[b-1] > 0
        then: max(0, estimated_before - metered_consumption)[b-1]
      - otherwise: 0

  # The lines of a `special_bill`. Any other keeps those of the rulebook and its resolutions.

  basic_consumption:
    label: { en: Subsistence consumption, es: Consumo de subsistencia }
    cite: Art. 99.5; CREG 039/1995, Anexo 1, 2.1
    note:
      en: A credit note takes back the last cubic metres of the bill that it corrects.
      es: Una nota crédito revierte los últimos metros cúbicos de la factura que corrige.
    applies: special_bill
    unit: m3
    cases:
      - when: billed_consumption >= 0
        then: min(billed_consumption, 20 m3)
      - otherwise: >-
          min(corrected_consumption + billed_consumption, 20 m3) - min(corrected_consumption, 20 m3)
    checks:
      - must: billed_consumption >= 0 or corrected_consumption + billed_consumption >= 0
        message:
          en: The credit note takes back more gas than was billed
          es: La nota crédito revierte más gas del que se facturó
      - must: billed_consumption >= 0 or adjustment = 0
        message:
          en: The credit note repeats the refund or extra charge of the month's bill
          es: La nota crédito repite la devolución o el cobro adicional de la factura del mes

  billing_method: # the input's default, written as a rule for the reason given above `inputs`
    label: { en: Billing method, es: Forma de prorrateo }
    cite: &noText { en: no text held, es: sin norma a la vista }
    basis: practice
    applies: not given(billing_method) # so that a given value is held to the input's list
    type: text
    formula: '"last_day"'

  prevailing_subsidy:
    label:
      en: Subsidy per cubic metre at the prevailing prices
      es: Subsidio por metro cúbico con los precios predominantes
    cite: *noText
    basis: practice
    note:
      en: >-
        The cost less the subsidised price, each that of most days, so that the customer pays a price
        that was in force.
      es: >-
        El costo menos el precio subsidiado, cada uno el de más días, para que el usuario pague un
        precio que sí rigió.
    unit: COP/m3
    formula: prevailing(subsistence_price) - prevailing(subsistence_price - unit_subsidy)

  service_cost:
    label: { en: Cost of the service, es: Costo del servicio }
    cite: Decreto 847/2001, art. 1.3
    basis: practice
    note:
      en: >-
        No text that we hold says how a change of tariff within the period is billed. A credit note
        leaves the fixed charge alone.
      es: >-
        Ninguno de los textos que se tienen dice cómo se factura un cambio de tarifa dentro del
        periodo. Una nota crédito no toca el cargo fijo.
    applies: special_bill
    cases:
      - when: billing_method = "prorated"
        then: >-
          round(basic_consumption * prorate(subsistence_price) + (billed_consumption -
          basic_consumption) * prorate(variable_charge) + (if billed_consumption < 0 then 0 else
          prorate(separate_fixed_charge)))
      - when: billing_method = "prevailing"
        then: >-
          round(basic_consumption * prevailing(subsistence_price) + (billed_consumption -
          basic_consumption) * prevailing(variable_charge) + (if billed_consumption < 0 then 0 else
          prevailing(separate_fixed_charge)))
      - otherwise: >-
          round(basic_consumption * subsistence_price + (billed_consumption - basic_consumption) *
          variable_charge + (if billed_consumption < 0 then 0 else separate_fixed_charge))

  subsidy:
    label: { en: Subsidy, es: Subsidio }
    cite: Decreto 847/2001, art. 1.5
    basis: practice
    valid: { from: 2007-01-01 }
    applies: special_bill
    cases:
      - when: billing_method = "prorated"
        then: round(basic_consumption * prorate(unit_subsidy))
      - when: billing_method = "prevailing"
        then: round(basic_consumption * prevailing_subsidy)
      - otherwise: round(basic_consumption * unit_subsidy)
    checks:
      - must: >-
          not given(subsidy) or abs(subsidy - basic_consumption * (if billing_method = "prorated"
          then prorate(unit_subsidy) else if billing_method = "prevailing" then
          prevailing_subsidy else unit_subsidy)) <= 1 COP
        message:
          en: The subsidy given is not the one that the tariffs give
          es: El subsidio dado no es el que dan las tarifas

  contribution:
    label: { en: Solidarity contribution, es: Contribución de solidaridad }
    cite: Decreto 847/2001, art. 1.2
    basis: practice
    applies: special_bill
    cases:
      - when: billing_method = "prorated"
        then: round(service_cost * prorate(contribution_rate))
      - when: billing_method = "prevailing"
        then: round(service_cost * prevailing(contribution_rate))
      - otherwise: round(service_cost * contribution_rate)

  # Art. 150, and what is owed on a day of settlement

  billing_error:
    label: { en: Charged less what was due, es: Cobrado menos lo debido }
    cite: Art. 150
    unit: COP
    formula: billed_total - total
    checks:
      - must: not given(reading) or not given(consumption) or readings_agree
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
            gas out, none of it could be charged
          es: >-
            La factura se entregó más de cinco meses después de su periodo. Si una factura anterior
            omitió este gas, nada de él podía cobrarse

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
    cite: *noText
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
