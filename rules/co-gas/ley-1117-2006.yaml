# yaml-language-server: $schema=../../schema/resolution.json
id: LEY-1117-2006
title: { en: Subsidies of strata 1 and 2, es: Subsidios de los estratos 1 y 2 }
published: 2006-12-27
valid: { from: 2007-01-01, to: 2010-12-31 }
amends: [CREG-011-2003]
yields_to: [LEY-142-1994]
note:
  en: >-
    Its own term ends in 2010, and later laws extend it. The mechanics, from CREG 186/2010 and
    003/2021, are inferred and applied from 2007.
  es: >-
    Su propio plazo termina en 2010, y leyes posteriores lo prorrogan. La mecánica, de las CREG
    186/2010 y 003/2021, es inferida y se aplica desde 2007.

inputs:
  average_subsistence_consumption:
    label:
      en: Average subsistence consumption of the stratum
      es: Consumo promedio de subsistencia del estrato
    unit: m3
    min: 0
    max: 20
  ipc_lag:
    label: { en: Lag of the IPC, es: Rezago del IPC }
    basis: practice
    note:
      en: In months. The law does not state it, and two fit EPM's published gas tariffs.
      es: En meses. La ley no lo fija, y dos concuerdan con las tarifas de gas publicadas por EPM.
    type: integer
    min: 0
    max: 12
    default: 2
  market_start:
    label: { en: First day of a new market, es: Primer día de un mercado nuevo }
    cite: Art. 3, parágrafo 2.3
    type: date
  stratum_1_cost:
    label: { en: Equivalent cost of stratum 1, es: Costo equivalente del estrato 1 }
    unit: COP/m3
    per: month
  stratum_2_cost:
    label: { en: Equivalent cost of stratum 2, es: Costo equivalente del estrato 2 }
    unit: COP/m3
    per: month

rules:
  subsidies_in_force:
    label:
      en: The subsidy law of strata 1 and 2 is in force
      es: Rige la ley de subsidios de los estratos 1 y 2
    cite: Art. 3
    formula: true

  # The rest outlast this term. Each law that extends it defines `subsidies_in_force`, and where none
  # does, a bill of stratum 1 or 2 stops there and does not fall back on the rules of 1995.

  subsidised:
    label: { en: May be subsidised, es: Puede recibir subsidio }
    cite: Art. 3
    note:
      en: >-
        Stratum 3 keeps the regime of Ley 142 (paragraph 1), which allows a subsidy and does not
        order one. It has one where the case gives its rate.
      es: >-
        El estrato 3 conserva el régimen de la Ley 142 (parágrafo 1), que permite un subsidio y no
        lo ordena. Lo tiene cuando el caso da su porcentaje.
    valid: &lasting { from: 2007-01-01 }
    formula: >-
      customer_class = "residential" and (stratum <= 2 or stratum = 3 and given(subsidy_rate))

  subsidy_ceiling:
    label: { en: Highest subsidy rate, es: Tope de subsidio }
    cite: Art. 3; Ley 142/1994, art. 99.6
    note:
      en: The ten extra points granted twice in 2020 are not encoded, for want of their dates.
      es: >-
        Los diez puntos adicionales concedidos dos veces en 2020 no se codifican, por falta de sus
        fechas.
    unit: "%"
    valid: *lasting
    applies: not subsidised or stratum = 3 or subsidies_in_force
    cases:
      - when: not subsidised
        then: 0
      - when: stratum = 1
        then: 60%
      - when: stratum = 2
        then: 50%
      - otherwise: 15%

  subsidy:
    label: { en: Subsidy, es: Subsidio }
    cite: Art. 3
    valid: *lasting
    cases:
      - when: not subsidised
        then: 0
      - when: stratum <= 2
        then: subsistence_subsidy
      - otherwise: round(basic_consumption * unit_subsidy)
    checks:
      # Tariff sheets print whole pesos, so one peso of tariff is allowed.
      - must: >-
          subsidy = 0 or customer_class = "residential" and (stratum <= 2 and subsidy <=
          round(basic_consumption * (equivalent_cost * subsidy_ceiling + 1 COP/m3)) or stratum = 3
          and (not given(subsidy) or subsidy <= round(basic_consumption * variable_charge * 15%)))
        message: &aboveCeiling
          en: The subsidy is above the ceiling for the stratum
          es: El subsidio supera el tope del estrato
      - must: subsidy >= 0
        message: &aboveCost
          en: The subsidised tariff is above the cost
          es: La tarifa subsidiada supera el costo

  unit_subsidy:
    label: { en: Subsidy per cubic metre, es: Subsidio por metro cúbico }
    cite: Art. 3; Ley 142/1994, art. 99.6
    basis: reconstructed
    note:
      en: >-
        For stratum 3 the law speaks of the average cost of supply. We take the variable charge, as
        before 2007.
      es: >-
        Para el estrato 3 la ley habla del costo medio del suministro. Tomamos el cargo variable,
        como antes de 2007.
    unit: COP/m3
    valid: *lasting
    cases:
      - when: not subsidised
        then: 0
      - when: stratum <= 2 and subsidies_in_force
        then: equivalent_cost - subsidised_tariff
      - otherwise: variable_charge * subsidy_rate
    checks:
      - must: >-
          not subsidised or stratum = 3 or unit_subsidy <= equivalent_cost * subsidy_ceiling + 1
          COP/m3
        message: *aboveCeiling
      - must: unit_subsidy >= 0
        message: *aboveCost

  subsidy_rate:
    label: { en: Subsidy rate, es: Porcentaje de subsidio }
    cite: Art. 3
    unit: "%"
    valid: *lasting
    # The tariff reads the rate only where it is given. `[date]` keeps that from being taken for a loop.
    formula: >-
      if customer_class = "residential" and stratum <= 2 then 1 - subsidised_tariff[date] /
      equivalent_cost else 0
    checks:
      - must: not given(subsidy_rate) or subsidy_rate <= subsidy_ceiling
        message: *aboveCeiling

  equivalent_cost:
    label: { en: Equivalent cost, es: Costo equivalente }
    cite: CREG 186/2010
    basis: reconstructed
    note:
      en: >-
        The fixed charge is spread over the stratum's average subsistence consumption. No published
        figure confirms this formula, so give the retailer's own where it is known.
      es: >-
        El cargo fijo se reparte en el consumo promedio de subsistencia del estrato. Ninguna cifra
        publicada confirma esta fórmula, así que dé la del comercializador cuando se conozca.
    unit: COP/m3
    valid: { from: 2006-12-01 } # January 2007 is compared with the month before
    formula: round(variable_charge + fixed_charge / average_subsistence_consumption, 2)

  subsidised_tariff:
    label: { en: Subsidised tariff, es: Tarifa subsidiada }
    cite: Art. 3; CREG 186/2010
    basis: reconstructed
    note:
      en: >-
        It rises with the IPC, which the law makes a maximum, unless that would take the subsidy
        past its ceiling. A case gives the month's rate, or one earlier month's tariff to start from.
      es: >-
        Sube con el IPC, que la ley fija como máximo, salvo que eso lleve el subsidio por encima de
        su tope. Un caso da el porcentaje del mes, o la tarifa de un mes anterior como punto de
        partida.
    unit: COP/m3
    per: month
    valid: *lasting
    applies: subsidies_in_force
    cases:
      - when: given(subsidy_rate)
        then: round(equivalent_cost * (1 - subsidy_rate), 2)
      - when: date <= 2010-12-31 and new_market
        then: round(equivalent_cost * (1 - (if stratum = 1 then 50% else 40%)), 2)
      - when: changed_stratum
        then: next_tariff(stratum, equivalent_cost)
      - when: date <= 2010-12-31 and last_cost_known and equivalent_cost < equivalent_cost[m-1]
        then: >-
          round(equivalent_cost * min(1, max((subsidised_tariff / equivalent_cost)[m-1], 1 -
          subsidy_ceiling)), 2)
      - otherwise: >-
          round(min(equivalent_cost, max(subsidised_tariff[m-1] * IPC[m-ipc_lag] / IPC[m-ipc_lag-1],
          equivalent_cost * (1 - subsidy_ceiling))), 2)
    checks:
      # A case with no IPC is let off before it is asked for `ipc_lag`.
      - must: >-
          not given(subsidised_tariff) or not (given(IPC[m-2]) or given(IPC[m-3]) or
          given(IPC[m-1])) or not given(IPC[m-ipc_lag]) or not
          given(IPC[m-ipc_lag-1]) or not given(subsidised_tariff[m-1]) or not same_stratum or
          subsidised_tariff <= subsidised_tariff[m-1] * max(1, IPC[m-ipc_lag] / IPC[m-ipc_lag-1]) +
          1 COP/m3 or subsidised_tariff <= equivalent_cost * (1 - subsidy_ceiling) + 1 COP/m3
        cite: Art. 3
        message:
          en: The subsidised tariff rose by more than the IPC, and the ceiling did not call for it
          es: La tarifa subsidiada subió más que el IPC, sin que el tope lo exigiera
      - must: given(subsidised_tariff) or given(subsidy_rate) or same_stratum or changed_stratum
        level: doubt
        message:
          en: >-
            The tariff follows on from one given for a month in another stratum or class. Give the
            new stratum's own tariff for that month
          es: >-
            La tarifa parte de una dada para un mes en otro estrato o tipo de usuario. Dé la tarifa
            propia del nuevo estrato para ese mes
      - must: >-
          given(subsidised_tariff) or given(subsidy_rate) or date > 2010-12-31 or new_market or
          last_cost_known
        cite: Art. 3, parágrafo 2.1
        level: doubt
        message:
          en: >-
            Last month's cost is not given. If the cost fell, last month's percentage stays, and this
            tariff is too high
          es: >-
            No se dio el costo del mes anterior. Si el costo bajó, se mantiene el porcentaje del mes
            anterior, y esta tarifa es demasiado alta
      - must: >-
          given(subsidised_tariff) or given(subsidy_rate) or not (2021-02-01 <= date <= 2023-01-31)
        level: doubt
        message: &unknownRule
          en: >-
            From 2021-02 to 2023-01 this formula does not fit EPM's published tariffs, and the rule
            of those months is not known. Give the published tariff
          es: >-
            De 2021-02 a 2023-01 esta fórmula no concuerda con las tarifas publicadas por EPM, y no
            se conoce la regla de esos meses. Dé la tarifa publicada

  new_market:
    label: { en: First month of a new market, es: Primer mes de un mercado nuevo }
    cite: Art. 3, parágrafo 2.3
    formula: given(market_start) and months_between(market_start, date) = 0

  last_cost_known:
    label: { en: Last month's cost is known, es: Se conoce el costo del mes anterior }
    cite: Art. 3, parágrafo 2.1
    basis: practice
    note:
      en: A case may give the opening month's tariff and nothing of its cost.
      es: Un caso puede dar la tarifa del mes de partida y nada de su costo.
    formula: >-
      not given(subsidised_tariff[m-1]) or given(equivalent_cost[m-1]) or not given(equivalent_cost)
      and (given(variable_charge[m-1]) or given(G[m-1]))

  subsistence_subsidy:
    label: { en: Subsidy of the subsistence consumption, es: Subsidio del consumo de subsistencia }
    cite: CREG 186/2010
    basis: reconstructed
    note:
      en: No subsidy law is known after 2027-06-30.
      es: No se conoce una ley de subsidios posterior al 2027-06-30.
    unit: COP
    valid: *lasting
    applies: subsidies_in_force
    formula: round(basic_consumption * (equivalent_cost - subsidised_tariff))

  service_cost:
    label: { en: Cost of the service, es: Costo del servicio }
    cite: CREG 186/2010
    basis: reconstructed
    note: &noFixedCharge
      en: These strata pay no separate fixed charge, which is inside the equivalent cost.
      es: Estos estratos no pagan un cargo fijo aparte, que va dentro del costo equivalente.
    valid: *lasting
    applies: &lowStratum subsidised and stratum <= 2
    formula: >-
      round(basic_consumption * equivalent_cost + (consumption - basic_consumption) *
      variable_charge)

  subsistence_price:
    label:
      en: Price of the subsistence consumption, before subsidy
      es: Precio del consumo de subsistencia, sin subsidio
    cite: CREG 186/2010
    basis: reconstructed
    note: *noFixedCharge
    valid: *lasting
    applies: *lowStratum
    formula: equivalent_cost

  separate_fixed_charge:
    label: { en: Fixed charge billed apart, es: Cargo fijo facturado aparte }
    cite: CREG 186/2010
    basis: reconstructed
    note: *noFixedCharge
    valid: *lasting
    applies: *lowStratum
    formula: 0

  # A customer who changes stratum. The tariff is the stratum's, so the new one has a chain of its own.

  same_stratum:
    label: { en: Same stratum and class as last month, es: Mismo estrato y tipo que el mes anterior }
    cite: Art. 3
    valid: *lasting
    formula: >-
      customer_class[m-1] = customer_class and (not given(stratum[m-1]) or stratum[m-1] = stratum)

  changed_stratum:
    label:
      en: The tariff follows on from the new stratum's
      es: La tarifa parte de la del nuevo estrato
    cite: Art. 3
    basis: practice
    note:
      en: >-
        Where the case gives the customer's tariff for last month and not the new stratum's, the
        first is used, with a warning.
      es: >-
        Si el caso da la tarifa del usuario del mes anterior y no la del nuevo estrato, se usa la
        primera, con una advertencia.
    valid: *lasting
    formula: >-
      not same_stratum and (not given(subsidised_tariff[m-1]) or (if stratum = 1 then
      given(stratum_1_tariff[m-1]) else given(stratum_2_tariff[m-1])))

  stratum_1_tariff:
    label: { en: Subsidised tariff of stratum 1, es: Tarifa subsidiada del estrato 1 }
    cite: Art. 3
    unit: COP/m3
    per: month
    valid: *lasting
    formula: next_tariff(1, cost_of(1))

  stratum_2_tariff:
    label: { en: Subsidised tariff of stratum 2, es: Tarifa subsidiada del estrato 2 }
    cite: Art. 3
    unit: COP/m3
    per: month
    valid: *lasting
    formula: next_tariff(2, cost_of(2))

  next_tariff:
    label: { en: A stratum's tariff from last month's, es: Tarifa de un estrato a partir de la anterior }
    cite: Art. 3; CREG 186/2010
    basis: reconstructed
    note:
      en: The step of the subsidised tariff, for a stratum in which the customer was not.
      es: El paso de la tarifa subsidiada, para un estrato en el que no estaba el usuario.
    params:
      which: { type: integer, label: { en: Stratum followed, es: Estrato que se sigue } }
      cost: { unit: COP/m3, label: { en: Cost of the month, es: Costo del mes } }
    unit: COP/m3
    valid: *lasting
    formula: >-
      round(min(cost, max(tariff_of(which)[m-1] * (if date <= 2010-12-31 and cost <
      cost_of(which)[m-1] then cost / cost_of(which)[m-1] else IPC[m-ipc_lag] / IPC[m-ipc_lag-1]),
      cost * (1 - (if which = 1 then 60% else 50%)))), 2)
    checks:
      - must: not (2021-02-01 <= date <= 2023-01-31)
        level: doubt
        message: *unknownRule

  tariff_of:
    label: { en: Tariff of a stratum, es: Tarifa de un estrato }
    cite: Art. 3
    params: &which
      which: { type: integer, label: { en: Stratum followed, es: Estrato que se sigue } }
    unit: COP/m3
    valid: { from: 2006-12-01 }
    cases:
      # An opening tariff serves, unless the customer was then in the other subsidised stratum.
      - when: >-
          not (if which = 1 then given(stratum_1_tariff) else given(stratum_2_tariff)) and
          given(subsidised_tariff) and not (customer_class = "residential" and stratum = 3 - which)
        then: subsidised_tariff
      - when: which = 1
        then: stratum_1_tariff
      - otherwise: stratum_2_tariff

  cost_of:
    label: { en: Cost of a stratum, es: Costo de un estrato }
    cite: Art. 3
    params: *which
    unit: COP/m3
    valid: { from: 2006-12-01 }
    cases:
      - when: which = 1 and given(stratum_1_cost)
        then: stratum_1_cost
      - when: which = 2 and given(stratum_2_cost)
        then: stratum_2_cost
      - otherwise: equivalent_cost
    checks:
      - must: if which = 1 then given(stratum_1_cost) else given(stratum_2_cost)
        level: doubt
        message:
          en: >-
            The new stratum's tariff is carried on the cost of another stratum. Give the new
            stratum's own cost, or its tariff for the month before the change
          es: >-
            La tarifa del nuevo estrato se lleva con el costo de otro estrato. Dé el costo propio del
            nuevo estrato, o su tarifa del mes anterior al cambio
