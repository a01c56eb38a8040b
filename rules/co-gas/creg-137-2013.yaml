# yaml-language-server: $schema=../../schema/resolution.json
id: CREG-137-2013
title: { en: General tariff formulas, es: Fórmulas tarifarias generales }
published: 2013-10-10
valid: { from: 2014-01-01 }
amends: [CREG-011-2003]
basis: secondary
note:
  en: >-
    The text is not held, and both dates are unconfirmed. It is encoded from the summary in section
    4 of Documento CREG 187/2021, which is what the rules cite.
  es: >-
    No se tiene el texto, y ninguna de las dos fechas está confirmada. Se codifica a partir del
    resumen de la sección 4 del Documento CREG 187/2021, que es lo que citan las reglas.

inputs:
  rho:
    label: { en: Recognised losses, es: Pérdidas reconocidas }
    cite: &summary Doc. 187, §4
    symbol: ρ
    unit: "%"
    min: 0
    max: 100%
    aliases: [Pérdidas]
    note:
      en: >-
        The Distribution Code, which sets them, is not held. They are held to the 4% of 039/1995, the
        only limit in the texts that are.
      es: >-
        No se tiene el Código de Distribución, que las fija. Se comparan con el 4% de la 039/1995, el
        único límite en los textos que se tienen.
    checks:
      - must: rho <= 4%
        cite: &losses CREG 039/1995, art. 13
        message: &excess
          en: The charge passes on losses above 4%, which the distributor must bear
          es: El cargo traslada pérdidas superiores al 4%, que debe asumir el distribuidor
  D:
    label: { en: Distribution charge, es: Cargo de distribución }
    cite: *summary
    symbol: D
    unit: COP/m3
  fpc:
    label: { en: Calorific value factor, es: Factor de poder calorífico }
    cite: *summary
    symbol: f_pc
    min: 0
  Cv:
    label: { en: Variable retail charge, es: Cargo variable de comercialización }
    cite: *summary
    symbol: C_v
    unit: COP/m3
    default: 0
  Cf:
    label: { en: Fixed retail charge, es: Cargo fijo de comercialización }
    cite: *summary
    symbol: C_f
    unit: COP

  # For G and T, where the case does not give them as published
  fuel:
    label: { en: Kind of gas, es: Tipo de gas }
    cite: *summary
    type: text
    one_of:
      natural_gas: { en: Natural gas, es: Gas natural }
      lpg: { en: LPG, es: GLP }
      propane_air: { en: Propane-air, es: Aire propanado }
    default: natural_gas
  market_volume:
    label: { en: Gas that the market took, es: Consumo del mercado }
    cite: *summary
    unit: m3
    per: month
  gas_cost_usd:
    label: { en: Cost of the gas bought, es: Costo del gas comprado }
    cite: *summary
    unit: USD
    per: month
  gas_bought:
    label: { en: Gas bought, es: Gas comprado }
    cite: *summary
    unit: m3
    per: month
  transport_cost_usd:
    label: { en: Cost of pipeline transport, es: Costo del transporte por gasoducto }
    cite: *summary
    unit: USD
    per: month
  capacity_bought:
    label: { en: Pipeline capacity bought, es: Capacidad de transporte comprada }
    cite: *summary
    unit: m3
    per: month
  purchase_limit:
    label: { en: Upper limit of the purchase range, es: Límite superior del rango de compras }
    cite: *summary
    unit: m3
    per: month
  gnc:
    label: { en: Use of trucked compressed gas, es: Uso de gas comprimido en camiones }
    cite: *summary
    type: text
    one_of:
      none: { en: None, es: Ninguno }
      mixed: { en: Trucks and pipeline, es: Camiones y gasoducto }
      only: { en: Trucks only, es: Solo camiones }
    default: none
  TV:
    label: { en: Cost of trucking, es: Costo del transporte en vehículos }
    cite: *summary
    symbol: TV
    unit: COP/m3
    per: month
  P:
    label: { en: Cost of compression, es: Costo de compresión }
    cite: *summary
    symbol: P
    unit: COP/m3
    per: month
  Q_gnc:
    label: { en: Gas trucked, es: Gas transportado en camiones }
    cite: *summary
    symbol: Q_GNC
    unit: m3
    per: month

rules:
  CUv:
    label: { en: Variable unit cost, es: Componente variable del costo unitario }
    cite: *summary
    symbol: CU_v
    unit: COP/m3
    given: at_most
    within: 0.5 COP/m3
    formula: (G + T) / (1 - rho) + D * fpc + Cv + Cc

  CUf:
    label: { en: Fixed unit cost, es: Componente fijo del costo unitario }
    cite: *summary
    symbol: CU_f
    unit: COP
    given: at_most
    within: 0.5 COP
    formula: Cf

  Cc:
    label: { en: Reliability charge, es: Cargo de confiabilidad }
    cite: *summary
    symbol: C_c
    note: { en: Zero until it is defined., es: Cero mientras no se defina. }
    unit: COP/m3
    formula: 0

  G:
    label: { en: Cost of gas, es: Costo del gas }
    cite: *summary
    symbol: G
    basis: reconstructed
    note:
      en: >-
        Retailers publish G, and a case should give it. The summary has no formula, so this one
        follows its prose, and leaves out the sharing of resale income.
      es: >-
        Los comercializadores publican G, y un caso debería darlo. El resumen no trae fórmula, así
        que esta sigue su prosa, y omite el reparto de los ingresos por reventa.
    given: at_most
    within: 0.5 COP/m3
    formula: >-
      gas_cost_usd[m-1] / market_volume[m-1] * TRM[m-1] * (if large_market then min(1,
      purchase_limit[m-1] / gas_bought[m-1]) else 1)

  T:
    label: { en: Cost of transport, es: Costo del transporte }
    cite: *summary
    symbol: T
    basis: reconstructed
    note:
      en: >-
        Retailers publish T, and a case should give it. It is inferred as G is, with trucking and
        compression added.
      es: >-
        Los comercializadores publican T, y un caso debería darlo. Se infiere como G, sumando el
        transporte en camión y la compresión.
    given: at_most
    within: 0.5 COP/m3
    formula: >-
      (if gnc = "only" and not given(transport_cost_usd[m-1]) then 0 else transport_cost_usd[m-1] /
      market_volume[m-1] * TRM[m-1] * (if large_market then min(1, purchase_limit[m-1] /
      capacity_bought[m-1]) else 1)) + (if gnc = "none" then 0 else ((TV + P) * Q_gnc /
      market_volume)[m-1])

  large_market:
    label: { en: Bound by a purchase range, es: Sujeto a un rango de compras }
    cite: *summary
    note:
      en: We judge the market's size by the month whose costs are passed on.
      es: Medimos el tamaño del mercado por el mes cuyos costos se trasladan.
    formula: fuel = "natural_gas" and market_volume[m-1] >= 7000000 m3

  variable_charge:
    label: { en: Charge per cubic metre, es: Cargo por metro cúbico }
    cite: *summary
    basis: practice
    given: at_most
    within: 0.5 COP/m3
    formula: round(CUv, 2)
    checks:
      # A published charge does not read the losses, whose own check would then not run.
      - must: not given(rho) or not given(variable_charge) or rho <= 4%
        cite: *losses
        message: *excess

  fixed_charge:
    label: { en: Fixed charge, es: Cargo fijo }
    cite: *summary
    basis: practice
    given: at_most
    within: 0.5 COP
    formula: round(CUf, 2)

  consumption_range:
    label: { en: Range of consumption, es: Rango de consumo }
    cite: { en: "Tariff sheet, September 2020", es: "Pliego tarifario, septiembre de 2020" }
    basis: practice
    note:
      en: >-
        One retailer's ranges. A lookup may pick a charge by them, which then applies to all of the
        user's consumption.
      es: >-
        Los rangos de un comercializador. Una tabla de consulta puede elegir por ellos un cargo, que
        se aplica entonces a todo el consumo del usuario.
    bands:
      of: ranged_consumption
      apply: whole
      rows:
        - up_to: 20000 m3
          value: 1
        - value: 2
    checks:
      - must: >-
          not given(billed_consumption) or billed_consumption >= 0 or not (corrected_consumption +
          billed_consumption <= 20000 m3 < corrected_consumption)
        message:
          en: >-
            The credit note takes the bill into a lower range, whose charges apply to all of its gas.
            Compute the corrected bill instead
          es: >-
            La nota crédito lleva la factura a un rango inferior, cuyos cargos se aplican a todo su
            gas. Calcule más bien la factura corregida

reports:
  tariff_sheet:
    title: { en: Tariff sheet, es: Pliego tarifario }
    note:
      en: >-
        In the shape in which a retailer published its tariffs of September 2020. It has a row for
        each market, and each range, in the case's lookups.
      es: >-
        En la forma en que un comercializador publicó sus tarifas de septiembre de 2020. Tiene una
        fila por cada mercado, y cada rango, de las tablas de consulta del caso.
    sections:
      - title: { en: Variable charges, es: Cargos variables }
        vary: { market: lookups, consumption_range: lookups }
        table:
          - market
          - value: consumption_range
            label: { en: Range, es: Rango }
          - value: if consumption_range = 1 then "0 – 20 000" else "> 20 000"
            label: { en: Consumption (m3), es: Consumo (m3) }
          - variable_charge
      - title: { en: Subsidised tariffs, es: Tarifas subsidiadas }
        vary: { market: lookups, customer_class: [residential], stratum: [1, 2], consumption_range: [1] }
        table:
          - market
          - value: stratum
            label: { en: Stratum, es: Estrato }
          - equivalent_cost
          - subsidised_tariff
          - round(subsidy_rate, 4)
