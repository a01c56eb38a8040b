# Every figure is made up, unless a note says otherwise. Each expected value was worked out in exact
# fractions from the arithmetic beside it.
name:
  en: Test figures for the statutes on subsidies and exemptions
  es: Cifras de prueba para las leyes de subsidios y exenciones
rulebook: co-gas

examples:
  - name:
      en: Stratum 3 keeps the subsidy of Ley 142
      es: El estrato 3 conserva el subsidio de la Ley 142
    on: 2007-01
    inputs: { stratum: 3, consumption: 20, variable_charge: 800, fixed_charge: 2000, subsidy_rate: 15% }
    expect:
      total: 15600 # = 20 * 800 + 2000 - 20 * 800 * 15%
      subsidy_ceiling: 15%
    expect_findings: 0

  - name:
      en: Its ceiling is 15%
      es: Su tope es el 15%
    on: 2020-09
    inputs: { stratum: 3, consumption: 25, variable_charge: 1000, fixed_charge: 2400, subsidy_rate: 16% }
    expect:
      subsidy: 3200 # = 20 * 1000 * 16%
    expect_findings: 1

  - name:
      en: An amount billed to it may reach that ceiling
      es: Un valor que se le facture puede llegar a ese tope
    on: 2020-09
    inputs: { stratum: 3, consumption: 25, variable_charge: 1000, fixed_charge: 2400, subsidy: 3000 }
    expect:
      total: 24400 # = 25000 + 2400 - 3000
    expect_findings: 0

  - name:
      en: And may not pass it
      es: Y no puede superarlo
    on: 2020-09
    inputs: { stratum: 3, consumption: 25, variable_charge: 1000, fixed_charge: 2400, subsidy: 3001 }
    expect:
      total: 24399 # = 25000 + 2400 - 3001
    expect_findings: 1

  - name:
      en: A sheet's cost and rate are enough for a bill
      es: El costo y el porcentaje de un pliego bastan para una factura
    note:
      en: The charges are a retailer's of September 2020.
      es: Los cargos son los de un comercializador en septiembre de 2020.
    on: 2020-09
    inputs: { stratum: 1, consumption: 20, variable_charge: 1794, equivalent_cost: 1937, subsidy_rate: 56.32% }
    expect:
      subsidised_tariff: 846.08 # = round(1937 * (1 - 56.32%), 2)
      total: 16922 # = 20 * 1937 - round(20 * 1937 * 56.32%)
    expect_findings: 0

  - name:
      en: Before Ley 1428, the subsidies ended in 2010
      es: Antes de la Ley 1428, los subsidios terminaban en 2010
    on: 2011-01
    known: 2010-12-28
    inputs: { stratum: 1, consumption: 10, variable_charge: 1000, equivalent_cost: 1200, subsidised_tariff: 600 }
    get: [total]
    expect_error: not-in-force

  - name:
      en: Ley 1428 carries them to 2014
      es: La Ley 1428 los lleva hasta 2014
    on: 2014-12
    known: 2010-12-29
    inputs: { stratum: 1, consumption: 10, variable_charge: 1000, equivalent_cost: 1200, subsidised_tariff: 600 }
    expect:
      total: 6000 # = 10 * 600
    expect_findings: 0

  - name:
      en: And no further
      es: Y no más allá
    on: 2015-01
    known: 2014-06-30
    inputs: { stratum: 1, consumption: 10, variable_charge: 1000, equivalent_cost: 1200, subsidised_tariff: 600 }
    get: [total]
    expect_error: not-in-force

  - name:
      en: Later laws fill the time until Ley 2294
      es: Leyes posteriores cubren el tiempo hasta la Ley 2294
    on: 2020-09
    known: 2020-09-30
    inputs: { stratum: 1, consumption: 10, variable_charge: 1000, equivalent_cost: 1200, subsidised_tariff: 600 }
    expect:
      total: 6000 # = 10 * 600
    expect_findings: 0

  - name:
      en: Before Ley 2294, none was known for 2024
      es: Antes de la Ley 2294, no se conocían para 2024
    on: 2024-01
    known: 2023-05-18
    inputs: { stratum: 1, consumption: 10, variable_charge: 1000, equivalent_cost: 1200, subsidised_tariff: 600 }
    get: [total]
    expect_error: not-in-force

  - name:
      en: Ley 2294 carries them to June 2027
      es: La Ley 2294 los lleva hasta junio de 2027
    on: 2027-06
    known: 2023-05-19
    inputs: { stratum: 1, consumption: 10, variable_charge: 1000, equivalent_cost: 1200, subsidised_tariff: 600 }
    expect:
      total: 6000 # = 10 * 600
    expect_findings: 0

  - name:
      en: When the cost falls, last month's percentage stays
      es: Cuando baja el costo, se mantiene el porcentaje del mes anterior
    on: 2010-02
    inputs: { stratum: 1, equivalent_cost: { 2010-01: 1200, 2010-02: 1100 }, subsidised_tariff: { 2010-01: 600 }, IPC: { 2009-11: 100, 2009-12: 101 } }
    expect:
      subsidised_tariff: 550 # = 1100 * 600 / 1200
      subsidy_rate: 50%
    expect_findings: 0

  - name:
      en: From 2011 the tariff follows the IPC even so
      es: Desde 2011 la tarifa sigue al IPC aun así
    on: 2011-02
    inputs: { stratum: 1, equivalent_cost: { 2011-01: 1200, 2011-02: 1100 }, subsidised_tariff: { 2011-01: 600 }, IPC: { 2010-11: 100, 2010-12: 101 } }
    expect:
      subsidised_tariff: 606 # = 600 * 101 / 100
    expect_findings: 0

  - name:
      en: Without last month's cost, a fall cannot be ruled out
      es: Sin el costo del mes anterior, no se puede descartar una baja
    on: 2010-02
    assume: [fallback:equivalent_cost]
    inputs: { stratum: 1, equivalent_cost: { 2010-02: 1100 }, subsidised_tariff: { 2010-01: 600 }, IPC: { 2009-11: 100, 2009-12: 101 } }
    expect:
      subsidised_tariff: 606 # = 600 * 101 / 100
    expect_findings: 0
    expect_warnings: [caution]

  - name:
      en: A new market starts stratum 1 at 50%
      es: Un mercado nuevo inicia el estrato 1 con el 50%
    on: 2008-05
    inputs: { stratum: 1, equivalent_cost: 1200, market_start: 2008-05-12 }
    expect:
      subsidised_tariff: 600 # = 1200 * (1 - 50%)
    expect_findings: 0

  - name:
      en: A new market starts stratum 2 at 40%
      es: Un mercado nuevo inicia el estrato 2 con el 40%
    on: 2008-05
    inputs: { stratum: 2, equivalent_cost: 1200, market_start: 2008-05-12 }
    expect:
      subsidised_tariff: 720 # = 1200 * (1 - 40%)
    expect_findings: 0

  - name:
      en: And follows the IPC from its second month
      es: Y sigue al IPC desde su segundo mes
    on: 2008-06
    inputs: { stratum: 1, equivalent_cost: 1200, market_start: 2008-05-12, IPC: { 2008-03: 100, 2008-04: 101 } }
    expect:
      subsidised_tariff: 606 # = 600 * 101 / 100
    expect_findings: 0

  - name:
      en: A lag of one month
      es: Un rezago de un mes
    on: 2024-02
    inputs: { stratum: 1, equivalent_cost: 1200, ipc_lag: 1, subsidised_tariff: { 2024-01: 600 }, IPC: { 2023-11: 100, 2023-12: 101, 2024-01: 103, 2024-02: 104 } }
    expect:
      subsidised_tariff: 611.88 # = round(600 * 103 / 101, 2)
    expect_findings: 0

  - name:
      en: A published tariff that outruns the IPC
      es: Una tarifa publicada que sube más que el IPC
    on: 2024-02
    inputs: { stratum: 1, equivalent_cost: 1200, subsidised_tariff: { 2024-01: 600, 2024-02: 608 }, IPC: { 2023-11: 100, 2023-12: 101, 2024-01: 103, 2024-02: 104 } }
    expect:
      subsidised_tariff: 608
    expect_findings: 1

  - name:
      en: The ceiling may call for that
      es: El tope puede exigirlo
    on: 2024-02
    inputs: { stratum: 1, equivalent_cost: 1520, subsidised_tariff: { 2024-01: 600, 2024-02: 608 }, IPC: { 2023-11: 100, 2023-12: 101, 2024-01: 103, 2024-02: 104 } }
    expect:
      subsidised_tariff: 608 # = 1520 * 40%
    expect_findings: 0

  - name:
      en: The rule of 2021-02 to 2023-01 is not known
      es: No se conoce la regla de 2021-02 a 2023-01
    on: 2021-02
    inputs: { stratum: 1, equivalent_cost: 1200, subsidised_tariff: { 2021-01: 600 }, IPC: { 2020-11: 100, 2020-12: 101 } }
    expect:
      subsidised_tariff: 606 # = 600 * 101 / 100
    expect_findings: 0
    expect_warnings: [caution]

  - name:
      en: A home that moves to stratum 1 takes that stratum's tariff
      es: Un hogar que pasa al estrato 1 toma la tarifa de ese estrato
    on: 2024-04
    inputs: { stratum: { ..2024-02: 2, 2024-03..: 1 }, equivalent_cost: 1200, subsidised_tariff: { 2024-01: 700 }, stratum_1_tariff: { 2024-01: 500 }, stratum_1_cost: 1200, IPC: { 2023-11: 100, 2023-12: 101, 2024-01: 103, 2024-02: 104 } }
    expect:
      subsidised_tariff: 520 # = round(round(500 * 101 / 100 * 103 / 101, 2) * 104 / 103, 2)
    expect_findings: 0

  - name:
      en: It is asked for, and the old stratum's is not used
      es: Se pide esa tarifa, y no se usa la del estrato anterior
    on: 2024-04
    inputs: { stratum: { ..2024-02: 2, 2024-03..: 1 }, equivalent_cost: 1200, subsidised_tariff: { 2024-01: 700 }, IPC: { 2023-11: 100, 2023-12: 101, 2024-01: 103, 2024-02: 104 } }
    get: [subsidised_tariff]
    expect_error: missing-input

  - name:
      en: A home that leaves stratum 3 is carried from the case's opening tariff
      es: Un hogar que deja el estrato 3 parte de la tarifa inicial del caso
    on: 2024-03
    inputs: { stratum: { ..2024-02: 3, 2024-03..: 1 }, equivalent_cost: 1200, subsidised_tariff: { 2024-01: 600 }, IPC: { 2023-11: 100, 2023-12: 101, 2024-01: 103, 2024-02: 104 } }
    expect:
      subsidised_tariff: 618 # = 600 * 101 / 100 * 103 / 101
    expect_findings: 0
    expect_warnings: [caution]

  - name:
      en: A shop that becomes a home of stratum 2, as the cost falls
      es: Un local que pasa a ser un hogar de estrato 2, mientras baja el costo
    on: 2010-03
    inputs: { customer_class: { ..2010-02: commercial, 2010-03..: residential }, stratum: { 2010-03..: 2 }, equivalent_cost: 1000, stratum_2_tariff: { 2010-01: 720 }, stratum_2_cost: { 2010-01: 1200, 2010-02: 1100 } }
    expect:
      subsidised_tariff: 600 # = 1000 * 720 / 1200
    expect_findings: 0

  - name:
      en: A move to stratum 1 as the cost falls
      es: Un paso al estrato 1 mientras baja el costo
    on: 2010-02
    inputs: { stratum: { 2010-01: 2, 2010-02: 1 }, equivalent_cost: { 2010-01: 1200, 2010-02: 1100 }, subsidised_tariff: { 2010-01: 600 }, IPC: { 2009-11: 100, 2009-12: 101 }, stratum_1_tariff: { 2010-01: 500 }, stratum_1_cost: 1250 }
    expect:
      subsidised_tariff: 440 # = 1100 * 500 / 1250
    expect_findings: 0

  - name:
      en: A move to stratum 2 in the months whose rule is not known
      es: Un paso al estrato 2 en los meses cuya regla no se conoce
    on: 2021-02
    inputs: { stratum: { 2021-01: 1, 2021-02: 2 }, equivalent_cost: 1200, subsidised_tariff: { 2021-01: 500 }, stratum_2_tariff: { 2021-01: 700 }, IPC: { 2020-11: 100, 2020-12: 101 } }
    expect:
      subsidised_tariff: 707 # = 700 * 101 / 100
    expect_findings: 0
    expect_warnings: [caution]

  - name:
      en: A non-profit hospital pays the cost and no contribution
      es: Un hospital sin ánimo de lucro paga el costo y no la contribución
    on: 2020-09
    inputs: { customer_class: commercial, nonprofit_exempt: true, consumption: 100, variable_charge: 1000, fixed_charge: 2400 }
    expect:
      contribution: 0
      total: 102400 # = 100 * 1000 + 2400
    expect_findings: 0

  - name:
      en: Charging it is a finding
      es: Cobrársela es un hallazgo
    on: 2020-09
    inputs: { customer_class: commercial, nonprofit_exempt: true, contribution_rate: 8.9% }
    expect:
      contribution_rate: 8.9%
    expect_findings: 1

  - name:
      en: Two exemptions do not conflict
      es: Dos exenciones no chocan
    on: 2020-09
    inputs: { customer_class: industrial, nonprofit_exempt: true, contribution_exempt: true }
    expect:
      contribution_rate: 0
    expect_findings: 0

  - name:
      en: Code 451 qualifies under Decreto 4956
      es: El código 451 califica con el Decreto 4956
    on: 2013-04-04
    inputs: { customer_class: industrial, contribution_exempt: true, activity_group: 451 }
    expect:
      contribution_rate: 0
    expect_findings: 0

  - name:
      en: And not under Decreto 654
      es: Y no con el Decreto 654
    on: 2013-04-05
    inputs: { customer_class: industrial, contribution_exempt: true, activity_group: 451 }
    expect:
      contribution_rate: 0
    expect_findings: 1

  - name:
      en: An industry that qualifies and has not asked is told so
      es: Se avisa a una industria que califica y no lo ha solicitado
    on: 2020-09
    inputs: { customer_class: industrial, activity_group: 411 }
    expect:
      contribution_rate: 8.9%
    expect_findings: 0
    expect_warnings: [caution]

  - name:
      en: The exemption does not reach LPG
      es: La exención no cubre el GLP
    on: 2020-09
    inputs: { customer_class: industrial, contribution_exempt: true, fuel: lpg }
    expect:
      contribution_rate: 0
    expect_findings: 1
