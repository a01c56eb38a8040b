# yaml-language-server: $schema=../../schema/resolution.json
id: CREG-174-2021
title: { en: Small-scale self-generators, es: Autogeneradores a pequeña escala }
published: 2021-10-07
valid: { from: 2021-10-07 }
option: self_generation
amends: [CREG-119-2007]
note:
  en: >-
    As first issued, for renewable sources. It holds from its day in the Diario Oficial, which was not
    found, so its day of issue is used. No published figure checks this file.
  es: >-
    En su texto original, para fuentes renovables. Rige desde su día en el Diario Oficial, que no se
    halló, así que se usa el de su expedición. Ninguna cifra publicada comprueba este archivo.

inputs:
  installed_capacity:
    label: { en: Installed capacity, es: Capacidad instalada }
    cite: Art. 25
    unit: kW
    min: 0
    max: 1000
  exports:
    label: { en: Energy delivered to the grid, es: Energía entregada a la red }
    cite: Art. 25
    of: bill
    unit: kWh
    min: 0
    aliases: [Excedentes, Energía exportada]
  export_hours:
    label: { en: Deliveries by hour, es: Entregas por hora }
    cite: Art. 26
    note:
      en: >-
        Needed only where deliveries exceed consumption. It may hold every hour of the period, or only
        the last ones, in which the excess was delivered. A price is the exchange's, already held to the
        scarcity price.
      es: >-
        Solo se necesita si las entregas superan el consumo. Puede tener todas las horas del periodo, o
        solo las últimas, en las que se entregó el exceso. El precio es el de bolsa, ya limitado por el
        precio de escasez.
    type: table
    columns:
      export_day:
        label: { en: Day of the hour, es: Día de la hora }
        type: date
        aliases: [Fecha, Día]
      hour:
        label: { en: Hour of the day, es: Hora del día }
        type: integer
        min: 0
        max: 24
        aliases: [Hora]
      energy:
        label: { en: Energy of the hour, es: Energía de la hora }
        unit: kWh
        min: 0
        aliases: [Energía, Excedente]
      price:
        label: { en: Exchange price, es: Precio de bolsa }
        unit: COP/kWh
        min: 0
        aliases: [Precio]

rules:
  Exc1:
    label: { en: Energy credit, es: Crédito de energía }
    cite: Art. 25
    symbol: Exc1
    unit: kWh
    formula: min(exports, billed_consumption)
    checks:
      - must: billed_consumption >= 0
        message:
          en: A self-generator's credit note cannot be computed. Compute the corrected bill instead
          es: No puede calcularse la nota crédito de un autogenerador. Calcule la factura corregida

  Exc2:
    label: { en: Surplus beyond consumption, es: Excedente que supera el consumo }
    cite: Art. 25
    symbol: Exc2
    unit: kWh
    formula: exports - Exc1

  charged_consumption:
    label: { en: Energy charged at the tariff, es: Energía cobrada a la tarifa }
    cite: Arts. 25, 26
    basis: reconstructed
    note:
      en: >-
        The text charges the unit cost on what the credit leaves. That subsidy and contribution fall on
        that same energy is inferred.
      es: >-
        El texto cobra el costo unitario sobre lo que deja el crédito. Que el subsidio y la contribución
        recaigan sobre esa misma energía es una inferencia.
    formula: billed_consumption - Exc1

  retail_cost:
    label: { en: Whole cost of retail, es: Costo total de comercialización }
    cite: Art. 25
    unit: COP/kWh
    formula: Cv

  swap_price:
    label: { en: Charge for each kWh of credit, es: Cobro por cada kWh permutado }
    cite: Art. 25
    unit: COP/kWh
    given: at_most
    within: 0.04 COP/kWh
    table:
      by: [installed_capacity]
      rows:
        - [<= 100 kW, retail_cost]
        - ["> 100 kW", T + D + retail_cost + PR + R]

  billed_swap_price:
    label:
      en: Charge for each kWh of credit in the period
      es: Cobro por cada kWh permutado en el periodo
    cite: &billing { en: Lines of the bill, es: Líneas de la factura }
    basis: practice
    unit: COP/kWh
    places: 2
    table:
      by: [billing_method]
      rows:
        - [last_day, "swap_price[period_end]"]
        - [prorated, "prorate(swap_price)"]
        - [prevailing, "prevailing(swap_price)"]

  swap_charge:
    label: { en: Charge for the energy credit, es: Cobro por el crédito de energía }
    cite: Art. 25
    unit: COP
    given: at_most
    within: 1 COP
    formula: round(Exc1 * billed_swap_price)

  delivered_since:
    label: { en: Energy delivered from a day on, es: Energía entregada desde un día }
    cite: Art. 26
    unit: kWh
    params:
      first_day: { type: date, label: { en: First day, es: Primer día } }
    formula: sum(h.energy for h in export_hours where h.export_day >= first_day)

  surplus_day:
    label: { en: Day on which the surplus begins, es: Día en que empieza el excedente }
    cite: Art. 26
    note:
      en: The first deliveries of the period make the credit, so the surplus is the last ones.
      es: Las primeras entregas del periodo forman el crédito, así que el excedente son las últimas.
    formula: >-
      min(x for x in distinct([h.export_day for h in export_hours]) where delivered_since(add_days(x,
      1)) < Exc2)

  surplus_until:
    label:
      en: Surplus of that day up to an hour
      es: Excedente de ese día hasta una hora
    cite: Art. 26
    unit: kWh
    params:
      last_hour: { type: integer, label: { en: Last hour, es: Última hora } }
    formula: >-
      max(0, Exc2 - sum(h.energy for h in export_hours where h.export_day > surplus_day or
      h.export_day = surplus_day and h.hour > last_hour))

  hourly_value:
    label: { en: Hourly value of the surplus, es: Valoración horaria del excedente }
    cite: Arts. 25, 26
    unit: COP
    formula: >-
      sum(h.price * min(h.energy, surplus_until(h.hour)) for h in export_hours where h.export_day =
      surplus_day) + sum(h.price * h.energy for h in export_hours where h.export_day > surplus_day)
    checks:
      - must: Exc2 - 1 kWh <= sum(h.energy for h in export_hours) <= exports + 1 kWh
        message:
          en: The hours add up to less than the surplus, or to more than was delivered
          es: Las horas suman menos que el excedente, o más que lo entregado
      - must: >-
          period_days = 1 day or all(period_start <= h.export_day <= period_end for h in export_hours)
        message:
          en: Some hours are not of the bill's period
          es: Hay horas que no son del periodo de la factura
      - must: >-
          count(distinct([days_between(date, h.export_day) / 1 day * 25 + h.hour for h in
          export_hours])) = count(export_hours)
        message:
          en: An hour is given twice
          es: Hay una hora repetida

  surplus_value:
    label: { en: Payment for the surplus, es: Pago por el excedente }
    cite: Art. 25
    unit: COP
    given: at_least
    within: 1 COP
    formula: if Exc2 > 0 then round(hourly_value) else 0

  opening_credit:
    label: { en: Balance from the last bill, es: Saldo a favor de la factura anterior }
    cite: *billing
    basis: practice
    note:
      en: An account's first bill has none, unless the case gives it.
      es: La primera factura de una cuenta no tiene saldo, salvo que el caso lo dé.
    unit: COP
    formula: if bill_number = 1 then 0 else closing_credit[b-1]

  balance:
    label: { en: Charges less payments, es: Cobros menos abonos }
    cite: Art. 26
    basis: reconstructed
    note:
      en: The article's formula is decoded from a damaged copy, and has no subsidy or contribution.
      es: >-
        La fórmula del artículo se descifró de una copia dañada, y no tiene subsidio ni contribución.
    unit: COP
    formula: service_cost - subsidy + contribution + swap_charge - surplus_value - opening_credit

  closing_credit:
    label: { en: Balance for the next bill, es: Saldo a favor para la factura siguiente }
    cite: *billing
    basis: reconstructed
    note:
      en: >-
        CREG 135/2021, which says how a balance is paid, is not held. It is taken to carry forward,
        without interest.
      es: >-
        No se tiene la CREG 135/2021, que dice cómo se paga un saldo a favor. Se supone que pasa a la
        factura siguiente, sin intereses.
    unit: COP
    formula: max(0, -balance)

  total:
    label: { en: Total to pay, es: Total a pagar }
    cite: *billing
    basis: practice
    formula: max(0, balance)
