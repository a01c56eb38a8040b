# yaml-language-server: $schema=../../schema/resolution.json
id: LEY-1117-2006
title: { en: Subsidies of strata 1 and 2, es: Subsidios de los estratos 1 y 2 }
published: 2006-12-27
valid: { from: 2007-01-01, to: 2027-06-30 }
amends: [CREG-011-2003]
basis: secondary
note:
  en: >-
    The text is not held. Its term is as extended by Leyes 1428/2010, 1739/2014, 1753/2015,
    1940/2018, 1955/2019 and 2294/2023, which are not separate files. The mechanics, from CREG
    186/2010 and 003/2021, are inferred and applied from 2007.
  es: >-
    No se tiene el texto. Su vigencia es la prorrogada por las Leyes 1428/2010, 1739/2014,
    1753/2015, 1940/2018, 1955/2019 y 2294/2023, que no son archivos aparte. La mecánica, de las
    CREG 186/2010 y 003/2021, es inferida y se aplica desde 2007.

inputs:
  average_subsistence_consumption:
    label:
      en: Average subsistence consumption of the stratum
      es: Consumo promedio de subsistencia del estrato
    unit: m3
    min: 0
    max: 20

rules:
  # These four outlast the law's term, so that nothing falls back on the rules of 1995. After it,
  # a bill of stratum 1 or 2 stops at `subsistence_subsidy`, which is no longer in force.

  subsidised:
    label: { en: May be subsidised, es: Puede recibir subsidio }
    cite: Art. 3
    valid: { from: 2007-01-01 }
    formula: customer_class = "residential" and stratum <= 2

  subsidy_ceiling:
    label: { en: Highest subsidy rate, es: Tope de subsidio }
    cite: Art. 3
    note:
      en: The ten extra points granted twice in 2020 are not encoded, for want of their dates.
      es: >-
        Los diez puntos adicionales concedidos dos veces en 2020 no se codifican, por falta de sus
        fechas.
    unit: "%"
    valid: { from: 2007-01-01 }
    values:
      2007-01-01..2027-06-30: if not subsidised then 0 else if stratum = 1 then 60% else 50%

  subsidy:
    label: { en: Subsidy, es: Subsidio }
    cite: Art. 3
    valid: { from: 2007-01-01 }
    formula: if subsidised then subsistence_subsidy else 0
    checks:
      # Tariff sheets print whole pesos, so one peso of tariff is allowed.
      - must: >-
          subsidy = 0 or subsidised and subsidy <= round(basic_consumption * (equivalent_cost *
          subsidy_ceiling + 1 COP/m3))
        message:
          en: The subsidy is above the ceiling for the stratum
          es: El subsidio supera el tope del estrato
      - must: subsidy >= 0
        message:
          en: The subsidised tariff is above the cost
          es: La tarifa subsidiada supera el costo

  subsidy_rate:
    label: { en: Subsidy rate, es: Porcentaje de subsidio }
    cite: Art. 3
    unit: "%"
    valid: { from: 2007-01-01 }
    formula: if subsidised then 1 - subsidised_tariff / equivalent_cost else 0
    checks:
      - must: not given(subsidy_rate) or subsidy_rate <= subsidy_ceiling
        message:
          en: The subsidy is above the ceiling for the stratum
          es: El subsidio supera el tope del estrato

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
    formula: round(variable_charge + fixed_charge / average_subsistence_consumption, 2)

  subsidised_tariff:
    label: { en: Subsidised tariff, es: Tarifa subsidiada }
    cite: Art. 3; CREG 186/2010
    basis: reconstructed
    note:
      en: >-
        It rises no faster than the IPC, unless that would take the subsidy past its ceiling. The
        lag of two months is the one that fits EPM's published tariffs of 2023 and 2024. A case
        gives one earlier month's tariff to start from.
      es: >-
        No sube más que el IPC, salvo que eso lleve el subsidio por encima de su tope. El rezago de
        dos meses es el que concuerda con las tarifas publicadas por EPM en 2023 y 2024. Un caso da
        la tarifa de un mes anterior como punto de partida.
    unit: COP/m3
    per: month
    formula: >-
      round(min(equivalent_cost, max(subsidised_tariff[m-1] * IPC[m-2] / IPC[m-3], equivalent_cost *
      (1 - subsidy_ceiling))), 2)
    checks:
      - must: >-
          given(subsidised_tariff) or not given(stratum[m-1]) or (stratum[m-1] = stratum and
          customer_class[m-1] = customer_class)
        level: warning
        message:
          en: >-
            The tariff follows on from that of another stratum or class. Give the new stratum's
            published tariff for the month of the change
          es: >-
            La tarifa parte de la de otro estrato o tipo de usuario. Dé la tarifa publicada del nuevo
            estrato para el mes del cambio

  subsistence_subsidy:
    label: { en: Subsidy of the subsistence consumption, es: Subsidio del consumo de subsistencia }
    cite: CREG 186/2010
    basis: reconstructed
    note:
      en: No subsidy law is known after 2027-06-30.
      es: No se conoce una ley de subsidios posterior al 2027-06-30.
    unit: COP
    formula: round(basic_consumption * (equivalent_cost - subsidised_tariff))

  service_cost:
    label: { en: Cost of the service, es: Costo del servicio }
    cite: CREG 186/2010
    basis: reconstructed
    note:
      en: These strata pay no separate fixed charge, which is inside the equivalent cost.
      es: Estos estratos no pagan un cargo fijo aparte, que va dentro del costo equivalente.
    applies: subsidised
    formula: >-
      round(basic_consumption * equivalent_cost + (consumption - basic_consumption) *
      variable_charge)
