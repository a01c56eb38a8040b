# yaml-language-server: $schema=../../schema/resolution.json
id: LEY-1117-2006
title: { en: Subsidies of strata 1 and 2, es: Subsidios de los estratos 1 y 2 }
published: 2006-12-27
valid: { from: 2008-02-01 }
applies: subsidised and stratum <= 2
amends: [LEY-142-1994]
note:
  en: >-
    Its term ran from 2007 to 2010. Later laws keep its method, and each gives the ceilings for a new
    term.
  es: >-
    Su término corrió de 2007 a 2010. Las leyes posteriores conservan su método, y cada una da los
    topes para un nuevo término.

inputs:
  ipc_lag:
    label: { en: Months by which the IPC lags, es: Meses de rezago del IPC }
    note:
      en: No text that is held sets it. CEDENAR's sheets of 2025 fit 1.
      es: Ninguna norma que se tenga lo fija. Los pliegos de CEDENAR de 2025 concuerdan con 1.
    basis: practice
    type: integer
    min: 0
    max: 12
    default: 2
  sheet_day:
    label:
      en: Day of the month on which a sheet begins
      es: Día del mes en que empieza a regir el pliego
    note:
      en: Earlier days of the month are priced by the sheet of the month before.
      es: Los días anteriores del mes se cobran con el pliego del mes anterior.
    basis: practice
    type: integer
    min: 1
    max: 28
    default: 1
  new_stratum_tariff:
    label:
      en: Last month's tariff of the home's new stratum
      es: Tarifa del mes anterior del nuevo estrato de la vivienda
    unit: COP/kWh
    min: 0
  market_opened:
    label: { en: First day of a new market, es: Primer día de un mercado nuevo }
    cite: &second { en: "Art. 3, paragraph 2", es: "Art. 3, parágrafo 2" }
    type: date
    optional: true

rules:
  subsidy_ceiling:
    label: { en: Highest subsidy rate, es: Tope de subsidio }
    cite: Art. 3
    unit: "%"
    valid: { from: 2008-02-01, to: 2010-12-31 }
    formula: if stratum = 1 then 60% else 50%

  previous_tariff:
    label: { en: Subsidised tariff of last month, es: Tarifa subsidiada del mes anterior }
    cite: Art. 3
    note:
      en: A home that changes stratum joins the chain of its new one.
      es: Una vivienda que cambia de estrato pasa a la cadena del nuevo.
    unit: COP/kWh
    cases:
      - when: >-
          given(stratum[m-1]) and (stratum[m-1] != stratum or customer_class[m-1] != customer_class)
        then: new_stratum_tariff
      - otherwise: subsidised_tariff[m-1]

  indexed_tariff:
    label: { en: Last tariff raised by the IPC, es: Tarifa anterior actualizada con el IPC }
    cite: Art. 3
    basis: reconstructed
    note:
      en: >-
        The law does not say which month's change in the IPC counts. A case gives one earlier month's
        subsidised tariff to start from.
      es: >-
        La ley no dice de qué mes es la variación del IPC. Un caso da la tarifa subsidiada de un mes
        anterior como punto de partida.
    unit: COP/kWh
    formula: previous_tariff * IPC[m-ipc_lag] / IPC[m-ipc_lag-1]
    checks:
      - must: given(ipc_lag)
        level: doubt
        message:
          en: >-
            The lag of the IPC is taken as two months, and CEDENAR's sheets fit one. Give the retailer's
            own
          es: >-
            El rezago del IPC se toma de dos meses, y los pliegos de CEDENAR concuerdan con uno. Dé el
            del comercializador

  target_tariff:
    label: { en: Tariff before the ceiling on the subsidy, es: Tarifa antes del tope de subsidio }
    cite: *second
    unit: COP/kWh
    valid: { from: 2008-02-01, to: 2010-12-31 }
    cases:
      - when: given(market_opened) and months_between(market_opened, date) = 0
        then: CU_applied * (1 - (if stratum = 1 then 50% else 40%))
      - when: CU_applied < CU_applied[m-1]
        then: CU_applied * previous_tariff / CU_applied[m-1]
      - otherwise: indexed_tariff

  subsidy_rate:
    label: { en: Subsidy rate, es: Porcentaje de subsidio }
    cite: Art. 3
    unit: "%"
    formula: 1 - subsidised_tariff / CU_applied
    checks:
      - must: -0.01% <= subsidy_rate <= subsidy_ceiling + 0.01%
        message:
          en: The subsidy rate is negative, or above the ceiling for the stratum
          es: El porcentaje de subsidio es negativo, o supera el tope del estrato

  subsidised_tariff:
    label: { en: Subsidised tariff, es: Tarifa subsidiada }
    cite: Art. 3
    basis: reconstructed
    note:
      en: >-
        It rises with the IPC, unless that would take the subsidy past its ceiling. The law makes the
        IPC a maximum. That all of it is applied is inferred from CEDENAR's sheets.
      es: >-
        Sube con el IPC, salvo que eso lleve el subsidio por encima de su tope. La ley hace del IPC un
        máximo. Que se aplique entero se infiere de los pliegos de CEDENAR.
    unit: COP/kWh
    places: 2
    given: at_most
    within: 0.05 COP/kWh
    cases:
      # A rate that is not given is computed from this tariff. The subscript keeps that from being a cycle.
      - when: given(subsidy_rate)
        then: round(CU_applied * (1 - subsidy_rate[date]), 2)
      - when: sheet_day > 1 and day(date) < sheet_day
        then: previous_tariff
      - otherwise: round(min(CU_applied, max(target_tariff, CU_applied * (1 - subsidy_ceiling))), 2)
    checks:
      - must: >-
          given(subsidised_tariff) or given(subsidy_rate) or given(sheet_day) or CU_applied =
          CU_applied[m]
        level: doubt
        message:
          en: >-
            The cost changes later in this month, and the subsidised tariff was raised from its first
            day. Give the day on which a sheet begins
          es: >-
            El costo cambia más adelante en este mes, y la tarifa subsidiada se subió desde su primer
            día. Dé el día en que empieza a regir el pliego
