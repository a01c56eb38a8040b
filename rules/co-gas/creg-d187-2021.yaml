# yaml-language-server: $schema=../../schema/resolution.json
id: CREG-D187-2021
title:
  en: Proposed tariff formulas, Documento 187
  es: Propuesta de fórmulas tarifarias, Documento 187
published: 2021-12-21
valid: { from: 2022-01-01 }
status: proposal
option: proposal_2021
applies: fuel = "natural_gas"
amends: [CREG-137-2013]
note:
  en: >-
    A consultation paper, not law. It has no date of effect, and 2022-01-01 is ours, for simulation.
    LPG is outside it (§9.1). One case follows one market, and either its essential demand or the
    rest.
  es: >-
    Un documento de consulta, no una norma. No tiene fecha de entrada en vigor, y el 2022-01-01 es
    nuestro, para simular. El GLP queda fuera (§9.1). Un caso sigue un mercado, y su demanda
    esencial o la restante.

inputs:
  essential:
    label: { en: The case is of essential demand, es: El caso es de demanda esencial }
    cite: §9.2
    type: boolean
    default: true
  retailer_registered:
    label:
      en: The retailer's registrations are current
      es: Los registros del comercializador están vigentes
    cite: §9.3
    type: boolean
    default: true

  contracts:
    label: { en: Gas supply contracts, es: Contratos de suministro de gas }
    cite: §9.4
    type: table
    per: month
    columns:
      market: &market
        label: { en: Market, es: Mercado }
        type: text
        one_of:
          primary: { en: Primary, es: Primario }
          secondary: { en: Secondary, es: Secundario }
          imported: { en: Imported, es: Importado }
        aliases: [Mercado]
      source: &source
        label: { en: Source, es: Fuente }
        type: text
        aliases: [Fuente]
      quantity: &quantity
        label: { en: Quantity, es: Cantidad }
        unit: MBTU/day
        min: 0
        aliases: [Cantidad]
      price: &price
        label: { en: Price, es: Precio }
        unit: USD/MBTU
        min: 0
        aliases: [Precio]
      id: &id
        label: { en: Contract, es: Contrato }
        type: text
        default: "-"
        aliases: [Contrato]
      seller: &seller
        label: { en: Seller, es: Vendedor }
        type: text
        default: "-"
        aliases: [Vendedor]
      modality: &modality
        label: { en: Type of contract, es: Tipo de contrato }
        type: text
        one_of:
          firm: { en: Firm, es: Firme }
          firm_95: { en: Firm at 95%, es: Firme al 95% }
          take_or_pay: { en: Take or pay, es: Pague lo contratado }
          interruptible: { en: Interruptible, es: Con interrupciones }
          contingency: { en: Contingency, es: De contingencia }
          other: { en: Other, es: Otro }
        default: firm
        aliases: [Modalidad]
      backed: &backed
        label: { en: Physically backed, es: Con respaldo físico }
        type: boolean
        default: true
        aliases: [Respaldo físico]
      registered: &registered
        label:
          en: Registered with the market operator
          es: Registrado ante el Gestor del Mercado
        type: boolean
        default: true
        aliases: [Registrado]
      delivery_point: &delivery
        label: { en: Delivery point, es: Punto de entrega }
        type: text
        default: "-"
        aliases: [Punto de entrega]
      resold_from: &resold
        label: { en: Primary contract that it comes from, es: Contrato primario del que proviene }
        type: text
        default: "-"
      used:
        label: { en: Gas used in the month, es: Cantidad utilizada en el mes }
        unit: MBTU
        optional: true
      calorific_value:
        label: { en: Calorific value, es: Poder calorífico }
        unit: MBTU/KPC
        optional: true
  peer_contracts:
    label:
      en: Other retailers' supply contracts
      es: Contratos de suministro de otros comercializadores
    cite: §9.4.3
    type: table
    per: month
    columns:
      market: *market
      source: *source
      quantity: *quantity
      price: *price
      id: *id
      seller: *seller
      modality: *modality
      backed: *backed
      registered: *registered
      delivery_point: *delivery
      resold_from: *resold
  peer_prices:
    label:
      en: Price of comparison, for each source where no other retailer buys
      es: Precio de comparación, para cada fuente donde no compra otro comercializador
    cite: §9.4.3
    type: table
    per: month
    columns:
      market: *market
      source: *source
      price: *price

  daily_demand:
    label: { en: Daily essential demand, es: Demanda esencial diaria }
    cite: §9.4.4
    unit: m3
    per: day
    min: 0
  daily_demand_other:
    label: { en: Daily non-essential demand, es: Demanda no esencial diaria }
    cite: §9.13
    unit: m3
    per: day
    min: 0
  Q_upper:
    label: { en: Upper limit of gas purchases, es: Límite superior de compras de gas }
    cite: §9.4.4
    symbol: Q_limsup
    unit: MBTU
    per: month
    min: 0
    checks:
      - must: not essential or not given(contracts) or Q_upper <= primary_gas
        message:
          en: The upper limit is above the backed gas bought in the primary market
          es: El límite superior excede el gas con respaldo físico comprado en el mercado primario
  Q_real:
    label: { en: Gas really demanded, es: Demanda real de gas }
    cite: §9.4.4
    symbol: Q_real
    unit: MBTU
    per: month
    min: 0
  Q_resold:
    label: { en: Surplus gas resold, es: Excedentes de gas vendidos }
    cite: §9.4.5
    symbol: V_ms
    unit: MBTU
    per: month
    min: 0
    default: 0
  TRM_agreed:
    label:
      en: Exchange rate agreed in the supply contracts
      es: TRM pactada en los contratos de suministro
    cite: §9.5
    unit: COP/USD
    per: month
    optional: true
  PC:
    label: { en: Mean calorific value, es: Poder calorífico promedio }
    cite: §9.8
    symbol: PC
    unit: MBTU/KPC
    per: month
    min: 0

  transport_contracts:
    label: { en: Pipeline capacity contracts, es: Contratos de capacidad de transporte }
    cite: §9.6
    note:
      en: >-
        A row covers a whole route, or one of its stretches. Where there are stretches, say of every
        row whether it ends at the market.
      es: >-
        Una fila cubre una ruta completa, o uno de sus tramos. Si hay tramos, indique en cada fila si
        termina en el mercado.
    type: table
    per: month
    columns:
      market:
        label: { en: Market, es: Mercado }
        type: text
        one_of:
          primary: { en: Primary, es: Primario }
          secondary: { en: Secondary, es: Secundario }
        aliases: [Mercado]
      route:
        label: { en: Route, es: Ruta }
        type: text
        aliases: [Ruta]
      capacity:
        label: { en: Capacity, es: Capacidad }
        unit: KPC/day
        min: 0
        aliases: [Capacidad]
      price:
        label: { en: Price, es: Precio }
        unit: COP/KPC
        min: 0
        aliases: [Precio]
      regulated_price:
        label: { en: Regulated charge, es: Cargo regulado }
        unit: COP/KPC
        min: 0
        aliases: [Cargo regulado]
      id: *id
      seller: *seller
      modality: *modality
      backed: *backed
      registered: *registered
      delivery_point: *delivery
      resold_from: *resold
      used:
        label: { en: Capacity used, es: Capacidad utilizada }
        unit: KPC/day
        optional: true
      reaches_market:
        label: { en: Ends at the market, es: Termina en el mercado }
        type: boolean
        optional: true
      charge_pair:
        label: { en: Pair of charges, es: Pareja de cargos }
        type: text
        optional: true
  QT_upper:
    label: { en: Upper limit of capacity purchases, es: Límite superior de compras de capacidad }
    cite: §9.6.3
    symbol: QT_limsup
    note:
      en: >-
        The prose takes it from primary purchases, and the formula's term from all backed capacity.
        We hold it to the second, since §9.6 sets no share between the two markets.
      es: >-
        La prosa lo toma de las compras primarias, y el término de la fórmula de toda la capacidad
        con respaldo físico. Lo comparamos con esta, pues el §9.6 no fija una participación entre
        los dos mercados.
    unit: KPC/day
    per: month
    min: 0
    checks:
      - must: >-
          not essential or not given(transport_contracts) or QT_upper <= sum(c.capacity for c in
          delivering_transport where c.backed)
        message:
          en: The upper limit is above the backed capacity bought
          es: El límite superior excede la capacidad con respaldo físico comprada
  QT_real:
    label: { en: Capacity really used, es: Capacidad realmente utilizada }
    cite: §9.6.3
    symbol: QT_real
    unit: KPC/day
    per: month
    min: 0
  QT_resold:
    label: { en: Surplus capacity resold, es: Excedentes de capacidad vendidos }
    cite: §9.6.4
    symbol: VT_ms
    unit: KPC/day
    per: month
    min: 0
    default: 0
  Qo:
    label:
      en: Gas piped, including what is then trucked
      es: Gas transportado por gasoducto, incluido el que sigue en camión
    cite: §9.7.1
    symbol: Q_o
    unit: m3
    per: month

  entry_points:
    label:
      en: Where gas enters the distribution network
      es: Puntos de entrada al sistema de distribución
    cite: §9.13
    type: table
    optional: true
    columns:
      point:
        label: { en: Entry point, es: Punto de entrada }
        type: text
      municipality:
        label: { en: Municipality, es: Municipio }
        type: text
  IPP:
    label: { en: Producer price index, es: Índice de precios del productor }
    cite: §9.13
    symbol: IPP
    per: month
    optional: true
  credit_risk:
    label: { en: Allowance for bad debt, es: Riesgo de cartera }
    cite: §9.13
    unit: "%"
    optional: true

  markets:
    label: { en: The country's retail markets, es: Mercados de comercialización del país }
    cite: §12
    type: table
    columns:
      name:
        label: { en: Retail market, es: Mercado de comercialización }
        type: text
        aliases: [Mercado, Market]
      primary_share:
        label: { en: Purchases in the primary market, es: Compras en el mercado primario }
        aliases: [Share bought in the primary market]
        unit: "%"
        min: 0
        max: 100%
      reports_diagram:
        label: { en: Files its diagram, es: Reporta su unifilar }
        type: boolean

rules:
  # §9.1 to 9.3: the unit cost, and which contracts count

  CUv:
    label: { en: Variable unit cost, es: Componente variable del costo unitario }
    cite: §9.1
    symbol: CU_v
    unit: COP/m3
    given: at_most
    within: 0.5 COP/m3
    formula: (G + T) / (1 - rho) + TGNC + D + Cv + DesvTRM
    checks:
      - must: retailer_registered
        cite: §9.3
        message:
          en: A retailer whose registrations have lapsed may not pass on its costs
          es: Un comercializador sin registros vigentes no puede trasladar sus costos

  CUf:
    label: { en: Fixed unit cost, es: Componente fijo del costo unitario }
    cite: §9.1
    symbol: CU_f
    given: at_most
    within: 0.5 COP
    formula: Cf

  Cc: { repealed: true }

  essential_user:
    label: { en: The user is of essential demand, es: El usuario es de demanda esencial }
    cite: §9.2
    note:
      en: Every regulated commercial user is taken to be a small one.
      es: Todo usuario comercial regulado se toma como pequeño.
    formula: customer_class in ["residential", "commercial"]

  counts:
    label: { en: Contract that may be passed on, es: Contrato trasladable }
    cite: §9.3, §9.4.1, §9.6.1
    note:
      en: >-
        The text says "firm". We count firm at 95% and take-or-pay too, since §7.4 objects only to
        interruptible contracts.
      es: >-
        El texto dice "firmes". Contamos también los firmes al 95% y los de pague lo contratado,
        pues el §7.4 solo objeta los contratos con interrupciones.
    params:
      modality: { type: text, label: { en: Type of contract, es: Tipo de contrato } }
      backed: { type: boolean, label: { en: Physically backed, es: Con respaldo físico } }
      registered: { type: boolean, label: { en: Registered, es: Registrado } }
    formula: >-
      registered and (not essential or backed and modality in ["firm", "firm_95", "take_or_pay"])

  counted_contracts:
    label: { en: Supply contracts that count, es: Contratos de suministro reconocidos }
    cite: §9.4.1
    formula: (c for c in contracts where counts(c.modality, c.backed, c.registered))
    checks:
      - must: count(barred_contracts) = 0
        level: warning
        cite: §9.3, §9.4.1
        message:
          en: The cost of these supply contracts may not be passed on, and is left out
          es: El costo de estos contratos de suministro no puede trasladarse, y se excluye

  barred_contracts:
    label: { en: Supply contracts that are barred, es: Contratos de suministro no trasladables }
    cite: §9.3, §9.4.1
    formula: (c.id for c in contracts where not counts(c.modality, c.backed, c.registered))

  # §9.4.2 and 9.4.3: where the gas is bought, and at what price

  primary_share:
    label: { en: Share bought in the primary market, es: Participación del mercado primario }
    cite: §9.4.2
    note:
      en: Imports count as primary. It is a share of all purchases, whether or not they may be passed on.
      es: >-
        Las importaciones cuentan como mercado primario. Se mide sobre todas las compras, sean o
        no trasladables.
    unit: "%"
    formula: sum(c.quantity for c in contracts where c.market != "secondary") / sum(contracts.quantity)
    checks:
      - must: not essential or primary_share >= 80%
        message:
          en: Less than 80% of the gas for essential demand is bought in the primary market
          es: Menos del 80% del gas para la demanda esencial se compra en el mercado primario

  own_price:
    label: { en: The retailer's mean price, es: Precio promedio del comercializador }
    cite: §9.4.3
    params: &market_and_source
      market: { type: text, label: { en: Market of purchase, es: Mercado de compra } }
      source: { type: text, label: { en: Source, es: Fuente } }
    unit: USD/MBTU
    formula: >-
      sum(c.quantity * c.price for c in counted_contracts where c.market = market and c.source =
      source) / sum(c.quantity for c in counted_contracts where c.market = market and c.source =
      source)

  peer_price:
    label: { en: Other retailers' mean price, es: Precio promedio de los otros comercializadores }
    cite: §9.4.3
    note:
      en: >-
        The prose compares contracts of the same modality, and the formula does not. We follow the
        formula. Where no one else buys from a source the text is silent, and a case must give this
        price.
      es: >-
        La prosa compara contratos de la misma modalidad, y la fórmula no. Seguimos la fórmula. Si
        nadie más compra en una fuente el texto calla, y el caso debe dar este precio.
    params: *market_and_source
    unit: USD/MBTU
    cases:
      - when: any(c.quantity > 0 for c in peer_contracts where c.market = market and c.source = source)
        then: >-
          sum(c.quantity * c.price for c in peer_contracts where c.market = market and c.source =
          source) / sum(c.quantity for c in peer_contracts where c.market = market and c.source =
          source)
      - when: count(c for c in peer_prices where c.market = market and c.source = source) = 1
        then: sum(c.price for c in peer_prices where c.market = market and c.source = source)

  PPMP:
    label: { en: Highest price of primary gas, es: Precio máximo del gas del mercado primario }
    cite: §9.4.3
    symbol: PPMP
    params:
      source: { type: text, label: { en: Source, es: Fuente } }
    unit: USD/MBTU
    formula: own_price("primary", source) * 90% + peer_price("primary", source) * 10%

  PPGNI:
    label: { en: Highest price of imported gas, es: Precio máximo del gas importado }
    cite: §9.4.3
    symbol: PPGNI
    params:
      source: { type: text, label: { en: Source, es: Fuente } }
    unit: USD/MBTU
    formula: own_price("imported", source) * 90% + peer_price("imported", source) * 10%

  passed_price:
    label: { en: Price passed on, es: Precio que se traslada }
    cite: §9.4.3
    note:
      en: >-
        The text sets a maximum, so a retailer that bought below it passes on what it paid. It sets
        none for the secondary market.
      es: >-
        El texto fija un máximo, así que quien compró por debajo traslada lo que pagó. No fija
        ninguno para el mercado secundario.
    params: *market_and_source
    unit: USD/MBTU
    given: at_most
    within: 0.005 USD/MBTU
    cases:
      - when: market = "primary"
        then: min(own_price(market, source), PPMP(source))
      - when: market = "imported"
        then: min(own_price(market, source), PPGNI(source))
      - otherwise: own_price(market, source)

  gas_price:
    label: { en: Mean price passed on, es: Precio promedio que se traslada }
    cite: §9.4
    basis: reconstructed
    note:
      en: Each contract weighs by its contracted quantity.
      es: Cada contrato pesa según su cantidad contratada.
    unit: USD/MBTU
    given: at_most
    within: 0.005 USD/MBTU
    formula: >-
      (if primary_share = 0 then 0 else primary_share * market_price(false)) + (if primary_share = 1
      then 0 else (1 - primary_share) * market_price(true))

  market_price:
    label:
      en: Mean price passed on, of the secondary market or of the rest
      es: Precio promedio trasladado, del mercado secundario o del resto
    cite: §9.4.2, §9.4.3
    basis: reconstructed
    note:
      en: >-
        Each contract weighs by its contracted quantity. A barred one keeps its weight and brings no
        cost, so that its gas is not charged at the price of the others.
      es: >-
        Cada contrato pesa según su cantidad contratada. El que no es trasladable conserva su peso y
        no aporta costo, para que su gas no se cobre al precio de los demás.
    params:
      secondary: { type: boolean, label: { en: Of the secondary market, es: Del mercado secundario } }
    unit: USD/MBTU
    formula: >-
      sum(c.quantity * passed_price(c.market, c.source) for c in counted_contracts where (c.market =
      "secondary") = secondary and c.quantity > 0) / sum(c.quantity for c in contracts where
      (c.market = "secondary") = secondary)

  # §9.4.4 and 9.4.5: the purchase band, and surplus gas

  primary_gas:
    label:
      en: Backed gas bought in the primary market
      es: Gas con respaldo físico comprado en el mercado primario
    cite: §9.4.4
    symbol: QDC
    unit: MBTU
    formula: >-
      sum(c.quantity for c in contracts where c.market != "secondary" and c.backed) *
      days_in_month(date)

  demand_history:
    label:
      en: Daily demand of four gas quarters, sorted
      es: Demanda diaria de cuatro trimestres de gas, ordenada
    cite: §9.4.4
    basis: reconstructed
    note:
      en: >-
        The text does not date gas quarters, and we begin them in December, March, June and
        September. The band is figured two quarters before it applies, from the four before that.
        For June to August 2023 those are December 2021 to November 2022.
      es: >-
        El texto no fecha los trimestres de gas, y los empezamos en diciembre, marzo, junio y
        septiembre. La banda se calcula dos trimestres antes de aplicarse, con los cuatro
        anteriores. Para junio a agosto de 2023 son de diciembre de 2021 a noviembre de 2022.
    unit: m3
    formula: sort(daily_demand[gas_quarter-6..gas_quarter-3 by day])

  P25:
    label: { en: 25th percentile of daily demand, es: Percentil 25 de la demanda diaria }
    cite: §9.4.4
    symbol: P_25
    unit: m3
    formula: nth(demand_history, round((count(demand_history) + 1) * 25 / 100))

  P75:
    label: { en: 75th percentile of daily demand, es: Percentil 75 de la demanda diaria }
    cite: §9.4.4
    symbol: P_75
    unit: m3
    formula: nth(demand_history, round((count(demand_history) + 1) * 75 / 100))

  d:
    label:
      en: The band's lower limit, as a share of its upper
      es: Límite inferior de la banda, como fracción del superior
    cite: §9.4.4
    symbol: d
    formula: 1 - (P75 - P25) / P75

  Q_lower:
    label: { en: Lower limit of gas purchases, es: Límite inferior de compras de gas }
    cite: §9.4.4
    symbol: Q_liminf
    unit: MBTU
    formula: Q_upper * d

  ECG:
    label: { en: Surplus gas left after resales, es: Excedentes de gas tras las ventas }
    cite: §9.4.5
    symbol: ECG
    unit: MBTU
    formula: max(Q_upper - Q_real, 0) - Q_resold
    checks:
      - must: ECG >= 0
        message: { en: More gas was resold than was left over, es: Se vendió más gas del que sobró }

  Q_passed:
    label: { en: Gas passed on, es: Cantidad de gas que se traslada }
    cite: §9.4.1, §9.4.4, §9.4.5
    symbol: Q_traslado en el G
    basis: reconstructed
    note:
      en: >-
        §9.4.5's formula omits the 50% that its prose, §9.4.4 and row 31 of Table 5 all state, and
        we apply it, after resales. It would also share a surplus below the band, where we let
        §9.4.4 (iii) prevail. At or above the upper limit, the limit plus the secondary purchases
        needed is the real demand. Demand equal to the lower limit falls in no case, and we pass on
        real demand only, which favours the user.
      es: >-
        La fórmula del §9.4.5 omite el 50% que fijan su prosa, el §9.4.4 y la fila 31 de la Tabla 5,
        y lo aplicamos, tras las ventas. También repartiría un excedente por debajo de la banda,
        donde hacemos prevalecer el §9.4.4 (iii). Desde el límite superior, el límite más las
        compras secundarias necesarias es la demanda real. La demanda igual al límite inferior no
        cae en ningún caso, y trasladamos solo la demanda real, lo que favorece al usuario.
    unit: MBTU
    given: at_most
    within: 0.5 MBTU
    cases:
      - when: essential and Q_real < Q_upper and Q_real > Q_lower
        then: Q_real + 50% * ECG
      - otherwise: Q_real
    checks:
      - must: essential = essential_user
        level: warning
        cite: §9.2
        message:
          en: The user's class is not of the kind of demand that the case describes
          es: El tipo de usuario no corresponde a la clase de demanda que describe el caso

  # §9.5: the cost of gas in pesos

  TRM_applied:
    label: { en: Exchange rate applied to gas, es: TRM aplicada al gas }
    cite: §9.5
    unit: COP/USD
    given: at_most
    within: 0.5 COP/USD
    cases:
      - when: given(TRM_agreed[m-1])
        then: min(mean(TRM[m-1 by day]), TRM_agreed[m-1])
      - otherwise: mean(TRM[m-1 by day])

  G:
    label: { en: Cost of gas, es: Costo del gas }
    cite: §9.4, §9.5, §9.8
    symbol: G
    basis: reconstructed
    note:
      en: >-
        The document never assembles G. Here the real demand pays for the month's recognised
        quantity at the capped prices.
      es: >-
        El documento no da la fórmula de G. Aquí la demanda real paga la cantidad reconocida del mes a los
        precios acotados.
    given: at_most
    within: 0.5 COP/m3
    formula: gas_price * Q_passed * TRM_applied / mbtu_to_m3(Q_real)

  # §9.6: pipeline transport

  counted_transport:
    label: { en: Capacity contracts that count, es: Contratos de capacidad reconocidos }
    cite: §9.6.1
    formula: (c for c in transport_contracts where counts(c.modality, c.backed, c.registered))
    checks:
      - must: count(barred_transport) = 0
        level: warning
        cite: §9.3, §9.6.1
        message:
          en: The cost of these capacity contracts may not be passed on, and is left out
          es: El costo de estos contratos de capacidad no puede trasladarse, y se excluye

  barred_transport:
    label: { en: Capacity contracts that are barred, es: Contratos de capacidad no trasladables }
    cite: §9.3, §9.6.1
    formula: (c.id for c in transport_contracts where not counts(c.modality, c.backed, c.registered))

  routes_marked:
    label:
      en: The contracts say whether they end at the market
      es: Los contratos indican si terminan en el mercado
    cite: §9.13
    formula: any(given(c.reaches_market) for c in transport_contracts)

  delivering_transport:
    label:
      en: Capacity contracts that end at the market
      es: Contratos de capacidad que terminan en el mercado
    cite: §9.13
    formula: (c for c in transport_contracts where not routes_marked or c.reaches_market)

  stretch_capacity:
    label: { en: Capacity bought on a stretch, es: Capacidad comprada en un tramo }
    cite: §9.13
    params:
      stretch: { type: text, label: { en: Stretch, es: Tramo } }
    unit: KPC/day
    formula: sum(c.capacity for c in transport_contracts where c.route = stretch)

  capacity_needed:
    label: { en: Capacity that the market needs, es: Capacidad que necesita el mercado }
    cite: §9.6.1, §9.6.3
    unit: KPC/day
    formula: if essential and given(QT_upper) then QT_upper else QT_real

  single_route:
    label: { en: The contracts are stretches of one route, es: Los contratos son tramos de una sola ruta }
    cite: §9.13
    basis: reconstructed
    note:
      en: >-
        Table 5 lists contracts by stretch or by route (rows 33, 39 and 40). Where they do not say
        which, they are stretches if they name no two delivery points and each alone carries all that
        the market needs.
      es: >-
        La Tabla 5 pide los contratos por tramo o por ruta (filas 33, 39 y 40). Si no indican cuál,
        son tramos cuando no nombran dos puntos de entrega y cada uno lleva por sí solo todo lo que
        necesita el mercado.
    formula: >-
      not routes_marked and count(distinct(transport_contracts.route)) > 1 and
      count(distinct(c.delivery_point for c in transport_contracts where c.delivery_point != "-")) <= 1
      and given(QT_real) and all(stretch_capacity(c.route) >= capacity_needed for c in transport_contracts)
    checks:
      - must: >-
          routes_marked or count(distinct(transport_contracts.route)) = 1 or given(QT_real) and
          sum(transport_contracts.capacity) <= max(capacity_needed, QT_real)
        level: doubt
        message:
          en: >-
            The contracts may be stretches of a route, whose charges add up, or separate routes, whose
            charges are averaged. Say of each whether it ends at the market
          es: >-
            Los contratos pueden ser tramos de una ruta, cuyos cargos se suman, o rutas distintas,
            cuyos cargos se promedian. Indique en cada uno si termina en el mercado

  transport_price:
    label: { en: Mean transport price passed on, es: Precio promedio de transporte que se traslada }
    cite: §9.6.2
    note:
      en: >-
        In both markets the regulated charge is the cap. Stretches add up, and routes weigh by their
        capacity. A barred contract keeps its weight and brings no cost.
      es: >-
        En ambos mercados el tope es el cargo regulado. Los tramos se suman, y las rutas pesan según
        su capacidad. El contrato que no es trasladable conserva su peso y no aporta costo.
    unit: COP/KPC
    given: at_most
    within: 0.5 COP/KPC
    cases:
      - when: single_route
        then: >-
          sum(min(c.price, c.regulated_price) * c.capacity / stretch_capacity(c.route) for c in
          counted_transport)
      - otherwise: >-
          sum(min(c.price, c.regulated_price) * c.capacity for c in counted_transport) /
          sum(delivering_transport.capacity)

  QT_lower:
    label: { en: Lower limit of capacity purchases, es: Límite inferior de compras de capacidad }
    cite: §9.6.3
    symbol: QT_liminf
    unit: KPC/day
    formula: QT_upper * d

  ECT:
    label: { en: Surplus capacity left after resales, es: Excedentes de capacidad tras las ventas }
    cite: §9.6.4
    symbol: ECT
    unit: KPC/day
    formula: max(QT_upper - QT_real, 0) - QT_resold
    checks:
      - must: ECT >= 0
        message:
          en: More capacity was resold than was left over
          es: Se vendió más capacidad de la que sobró

  QT_passed:
    label: { en: Capacity passed on, es: Capacidad que se traslada }
    cite: §9.6.1, §9.6.3, §9.6.4
    symbol: Q_traslado en el T
    basis: reconstructed
    note:
      en: >-
        Read as the gas passed on is. The 50% is in §9.6.3, in §9.6.4's prose and in row 51 of
        Table 5.
      es: >-
        Se lee como la cantidad de gas que se traslada. El 50% está en el §9.6.3, en la prosa del
        §9.6.4 y en la fila 51 de la Tabla 5.
    unit: KPC/day
    given: at_most
    within: 0.5 KPC/day
    cases:
      - when: essential and QT_real < QT_upper and QT_real > QT_lower
        then: QT_real + 50% * ECT
      - otherwise: QT_real

  Tmo:
    label: { en: Unit cost of pipeline transport, es: Costo unitario del transporte por gasoducto }
    cite: §9.6, §9.8
    symbol: T_mo
    basis: reconstructed
    note:
      en: >-
        The document never assembles it. Here the capacity used pays for the month's recognised
        capacity at the capped prices.
      es: >-
        El documento no da su fórmula. Aquí la capacidad utilizada paga la capacidad reconocida del mes
        a los precios acotados.
    unit: COP/m3
    per: month
    given: at_most
    within: 0.5 COP/m3
    formula: transport_price * QT_passed * days_in_month(date) / kpcd_to_m3(QT_real)

  # §9.7: trucked gas

  T:
    label: { en: Cost of transport, es: Costo del transporte }
    cite: §9.7.1
    symbol: T
    basis: reconstructed
    note:
      en: >-
        The text prints TV + P × Q, which fails by its units, and we read (TV + P) × Q. Its volumes
        are of month m in some places and m-1 in others, and we read m-1.
      es: >-
        El texto imprime TV + P × Q, que no cuadra en unidades, y leemos (TV + P) × Q. Sus volúmenes
        son del mes m en unos sitios y de m-1 en otros, y leemos m-1.
    cases:
      - when: gnc = "mixed"
        then: (Tmo[m-1] * Qo[m-1] + (TV[m-1] + P[m-1]) * Q_gnc[m-1]) / Qo[m-1]
      - when: gnc = "only" # §9.7.2
        then: 0
      - otherwise: Tmo
    given: at_most
    # Gas may be piped to where it is compressed, of which the text says nothing. So a T published
    # for a market with trucks alone gets the warning below, and no finding.
    within: if gnc = "only" then T else 0.5 COP/m3
    checks:
      - must: gnc != "only" or T = 0
        level: warning
        cite: §9.7.2
        message:
          en: Trucking and compression are the whole cost of transport of a market served only by truck
          es: >-
            El camión y la compresión son todo el costo de transporte de un mercado atendido solo
            con camiones
      - must: gnc != "mixed" or Q_gnc[m-1] <= Qo[m-1]
        message:
          en: More gas was trucked than was piped, which includes it
          es: Se transportó más gas en camión que por gasoducto, que lo incluye

  TGNC:
    label:
      en: Cost of trucking and compression
      es: Costo del transporte en camión y la compresión
    cite: §9.7.2
    symbol: TGNC
    basis: reconstructed
    note:
      en: >-
        Read as T is, the volumes cancel. The sentence of §9.7.1 that zeroes TV in a mixed market
        must mean this term.
      es: >-
        Leído como T, los volúmenes se cancelan. La frase del §9.7.1 que anula TV en un mercado
        mixto debe referirse a este término.
    unit: COP/m3
    given: at_most
    within: 0.5 COP/m3
    formula: if gnc = "only" then TV[m-1] + P[m-1] else 0

  # §9.8: conversions

  mbtud_to_m3:
    label:
      en: MBTU a day, as cubic metres in the month
      es: MBTU diarios, en metros cúbicos del mes
    cite: §9.8
    params:
      ZD: { unit: MBTU/day, label: { en: Daily quantity, es: Cantidad diaria } }
    unit: m3
    formula: ZD / PC[m-1] / 0.03531472 KPC/m3 * days_in_month(date)

  mbtu_to_m3:
    label: { en: "MBTU, as cubic metres", es: "MBTU, en metros cúbicos" }
    cite: §9.8
    params:
      Z: { unit: MBTU, label: { en: Quantity, es: Cantidad } }
    unit: m3
    formula: Z / PC[m-1] / 0.03531472 KPC/m3

  kpcd_to_m3:
    label:
      en: KPC a day, as cubic metres in the month
      es: KPC diarios, en metros cúbicos del mes
    cite: §9.8
    params:
      ZD: { unit: KPC/day, label: { en: Daily capacity, es: Capacidad diaria } }
    unit: m3
    formula: ZD * 28.3168039 m3/KPC * days_in_month(date)

  kpc_to_m3:
    label: { en: "KPC, as cubic metres", es: "KPC, en metros cúbicos" }
    cite: §9.8
    params:
      Z: { unit: KPC, label: { en: Capacity, es: Capacidad } }
    unit: m3
    formula: Z * 28.3168039 m3/KPC

  # §9.9: the exchange rate's drift

  DesvTRM:
    label: { en: Exchange rate drift, es: Desviación por TRM }
    cite: §9.9
    symbol: DesvTRM
    unit: COP/m3
    given: at_most
    within: 0.5 COP/m3
    formula: G[m-1] * (TRM[m-1] / TRM[m-2] - 1)

  # §9.13: for the monthly filing

  band_position:
    label: { en: Demand against the band, es: Posición de la demanda frente a la banda }
    cite: §9.13
    params:
      share_of_upper: { type: number, label: { en: Share of the upper limit, es: Fracción del límite superior } }
    cases:
      - when: share_of_upper >= 1
        then: '"≥ sup"'
      - when: share_of_upper > d
        then: '"inf < … < sup"'
      - otherwise: '"≤ inf"'

  # §12: indicators

  indicator_target:
    label: { en: Target of both indicators, es: Meta de ambos indicadores }
    cite: §12.1, §12.2
    note:
      en: The text counts years from the formula's start, which here is 2022.
      es: El texto cuenta los años desde el inicio de la fórmula, que aquí es 2022.
    unit: "%"
    values:
      2022: 70%
      2023: 80%
      2024..: 90%

  I1:
    label:
      en: Markets that buy at least 80% in the primary market
      es: Mercados que compran al menos el 80% en el mercado primario
    cite: §12.1
    symbol: I_1
    unit: "%"
    formula: count(x for x in markets where x.primary_share >= 80%) / count(markets)
    checks:
      - must: I1 >= indicator_target
        message: { en: Indicator 1 misses its target, es: El indicador 1 no alcanza su meta }

  I2:
    label: { en: Markets that file their diagram, es: Mercados que reportan su unifilar }
    cite: §12.2
    symbol: I_2
    unit: "%"
    formula: count(x for x in markets where x.reports_diagram) / count(markets)
    checks:
      - must: I2 >= indicator_target
        message: { en: Indicator 2 misses its target, es: El indicador 2 no alcanza su meta }

reports:
  monthly_filing:
    title:
      en: Monthly filing of a retail market
      es: Reporte mensual de un mercado de comercialización
    cite: §9.13, Tabla 5
    note:
      en: >-
        The numbers are the rows of Table 5. A filing covers the kind of demand that its case
        describes. The rows for "other" information are left out.
      es: >-
        Los números son las filas de la Tabla 5. Un reporte cubre la clase de demanda que describe
        su caso. Se omiten las filas de "otros".
    sections:
      - title: { en: Market, es: Mercado }
        figures:
          - market
          - ref: 1
            value: start_of_month(date)
            label: { en: First day of application, es: Fecha de aplicación }
          - essential
      - title: { en: From source to market, es: De la fuente al mercado }
        each:
          c: contracts
          t: &capacity if gnc = "only" and not given(transport_contracts) then [] else transport_contracts
        where: c.delivery_point = t.delivery_point
        diagram:
          - c.source
          - c.delivery_point
          - t.route
          - market
      - title: { en: Supply with no route to the market, es: Suministro sin ruta al mercado }
        each: { c: contracts }
        where: gnc != "only" and c.delivery_point not in transport_contracts.delivery_point
        table:
          - c.id
          - c.source
          - c.delivery_point
      - title:
          en: G, primary and imported contracts
          es: G, contratos del mercado primario e importados
        each: { c: contracts }
        where: c.market != "secondary"
        table:
          - ref: 2
            value: c.id
          - ref: 3
            value: c.modality
          - ref: 4
            value: c.source
          - ref: 5
            value: c.seller
          - ref: 11
            value: c.delivery_point
          - ref: 6
            value: c.calorific_value
            optional: true
          - value: counts(c.modality, c.backed, c.registered)
            label: { en: Passed on, es: Se traslada }
      - title: { en: "G, their quantities and prices", es: "G, sus cantidades y precios" }
        each: { c: contracts }
        where: c.market != "secondary"
        table:
          - ref: 2
            value: c.id
          - ref: 7
            value: c.quantity
          - ref: 7
            value: round(mbtud_to_m3(c.quantity))
            label: { en: Quantity in the month, es: Cantidad del mes }
          - ref: 8
            value: c.price
          - ref: 8
            value: round(c.price * TRM_applied * 1 MBTU / mbtu_to_m3(1 MBTU), 2)
            label: { en: Price, es: Precio }
          - ref: 9
            value: round(peer_price(c.market, c.source), 4)
            optional: true
          - ref: 10
            value: c.used
            optional: true
          - ref: 10
            value: round(mbtu_to_m3(c.used))
            label: { en: Gas used in the month, es: Cantidad utilizada en el mes }
            optional: true
      - title: { en: "G, secondary contracts", es: "G, contratos del mercado secundario" }
        each: { c: contracts }
        where: c.market = "secondary"
        table:
          - ref: 13
            value: c.id
          - ref: 14
            value: c.modality
          - ref: 15
            value: c.source
          - ref: 16
            value: c.seller
          - ref: 17
            value: c.resold_from
          - ref: 21
            value: c.delivery_point
          - value: counts(c.modality, c.backed, c.registered)
            label: { en: Passed on, es: Se traslada }
      - title: { en: "G, their quantities and prices", es: "G, sus cantidades y precios" }
        each: { c: contracts }
        where: c.market = "secondary"
        table:
          - ref: 13
            value: c.id
          - ref: 18
            value: c.price
          - ref: 18
            value: round(c.price * TRM_applied * 1 MBTU / mbtu_to_m3(1 MBTU), 2)
            label: { en: Price, es: Precio }
          - ref: 19
            value: c.quantity
          - ref: 19
            value: c.quantity * days_in_month(date)
            label: { en: Quantity in the month, es: Cantidad del mes }
          - ref: 19
            value: round(mbtud_to_m3(c.quantity))
            label: { en: Quantity in the month, es: Cantidad del mes }
          - ref: 20
            value: c.used
            optional: true
          - ref: 20
            value: round(mbtu_to_m3(c.used))
            label: { en: Gas used in the month, es: Cantidad utilizada en el mes }
            optional: true
      - title: { en: "G, the purchase band", es: "G, banda de acotación" }
        figures:
          - ref: 6
            value: PC[m-1]
          - ref: 12
            value: round(primary_share, 4)
          - ref: 22
            value: round(1 - primary_share, 4)
            label:
              en: Fraction bought in the secondary market
              es: Fracción comprada en el mercado secundario
          - ref: 24
            value: Q_real
          - ref: 25
            value: round(d, 4)
            optional: true
          - ref: 26
            value: Q_upper
            optional: true
          - ref: 26
            value: round(mbtu_to_m3(Q_upper))
            label: { en: Upper limit of gas purchases, es: Límite superior de compras de gas }
            optional: true
          - ref: 27
            value: round(Q_lower)
            optional: true
          - ref: 27
            value: round(mbtu_to_m3(Q_lower))
            label: { en: Lower limit of gas purchases, es: Límite inferior de compras de gas }
            optional: true
          - ref: 28
            value: band_position(Q_real / Q_upper)
            optional: true
          - ref: 29
            value: max(Q_upper - Q_real, 0)
            label: { en: Surplus gas, es: Excedentes de gas }
            optional: true
          - ref: 30
            value: Q_resold
          - ref: 31
            value: Q_passed
          - round(G, 2)
      - title: { en: "G, daily demand", es: "G, demanda diaria" }
        each:
          f: date[m by day]
        table:
          - ref: 23
            value: f
            label: { en: Day, es: Día }
          - ref: 23
            value: daily_demand[f]
            optional: true
          - ref: 23
            value: daily_demand_other[f]
            optional: true
      - title: { en: "T, capacity contracts", es: "T, contratos de capacidad" }
        each: { t: *capacity }
        table:
          - ref: 34, 40
            value: t.id
          - t.market
          - ref: 33
            value: t.route
          - ref: 35, 41
            value: t.modality
          - ref: 36, 42
            value: t.seller
          - ref: 43
            value: t.resold_from
          - ref: 38
            value: t.charge_pair
            optional: true
          - value: counts(t.modality, t.backed, t.registered)
            label: { en: Passed on, es: Se traslada }
      - title: { en: "T, their capacities and prices", es: "T, sus capacidades y precios" }
        each: { t: *capacity }
        table:
          - ref: 34, 40
            value: t.id
          - ref: 37
            value: t.capacity
          - ref: 37
            value: t.capacity * days_in_month(date)
            label: { en: Capacity in the month, es: Capacidad del mes }
          - ref: 37
            value: round(kpcd_to_m3(t.capacity))
            label: { en: Capacity in the month, es: Capacidad del mes }
          - ref: 44
            value: t.price
          - ref: 44
            value: round(t.price * 1 KPC / kpc_to_m3(1 KPC), 2)
            label: { en: Price, es: Precio }
          - ref: 39, 45
            value: t.used
            label: { en: Capacity used, es: Capacidad utilizada }
            optional: true
          - ref: 39, 45
            value: round(kpcd_to_m3(t.used))
            label: { en: Capacity used, es: Capacidad utilizada }
            optional: true
      - title: { en: "T, the purchase band", es: "T, banda de acotación" }
        figures:
          - ref: 46
            value: QT_upper
            optional: true
          - ref: 46
            value: QT_upper * days_in_month(date)
            label: { en: "Upper limit, in the month", es: "Límite superior, en el mes" }
            optional: true
          - ref: 46
            value: round(kpcd_to_m3(QT_upper))
            label: { en: "Upper limit, in the month", es: "Límite superior, en el mes" }
            optional: true
          - ref: 47
            value: round(QT_lower, 2)
            optional: true
          - ref: 47
            value: round(QT_lower * days_in_month(date))
            label: { en: "Lower limit, in the month", es: "Límite inferior, en el mes" }
            optional: true
          - ref: 47
            value: round(kpcd_to_m3(QT_lower))
            label: { en: "Lower limit, in the month", es: "Límite inferior, en el mes" }
            optional: true
          - ref: 48
            value: QT_real
            optional: true
          - ref: 48
            value: band_position(QT_real / QT_upper)
            optional: true
          - ref: 49
            value: max(QT_upper - QT_real, 0)
            label: { en: Surplus capacity, es: Excedentes de capacidad }
            optional: true
          - ref: 50
            value: QT_resold
          - ref: 51
            value: QT_passed
            optional: true
          - round(T, 2)
          - round(TGNC, 2)
      - title: { en: "D, entry points", es: "D, puntos de entrada" }
        each:
          x: if given(entry_points) then entry_points else []
        table:
          - ref: 53
            value: x.point
          - ref: 54
            value: x.municipality
      - title: { en: "D, by class and range", es: "D, por tipo de usuario y rango" }
        note:
          en: The ranges are those of the case's lookups, or else that of its own consumption.
          es: Los rangos son los de las tablas de consulta del caso, o si no el de su propio consumo.
        vary: { customer_class: [residential, commercial, industrial, official], consumption_range: lookups }
        table:
          - ref: 55
            value: customer_class
          - ref: 55
            value: consumption_range
            optional: true
          - ref: 55
            value: D
            optional: true
      - title: { en: D and C, es: D y C }
        figures:
          - ref: 55
            value: D
          - ref: 56
            value: IPC[m-1]
            optional: true
          - ref: 56
            value: IPP[m-1]
            optional: true
          - ref: 57
            value: rho
          - ref: 57
            value: gas_at_city_gate
            optional: true
          - ref: 57
            value: own_use
            optional: true
          - ref: 57
            value: gas_billed
            optional: true
          - ref: 59
            value: Cf
          - ref: 60
            value: Cv
          - ref: 61
            value: credit_risk
            optional: true
      - title: { en: Unit cost, es: Costo unitario }
        figures:
          - round(DesvTRM, 2)
          - ref: 63
            value: round(CUv, 2)
          - ref: 63
            value: round(CUf, 2)
          - ref: 65
            value: round(CUv_applied, 2)
            optional: true
          - ref: 65
            value: round(CUv - CUv_applied, 2)
            label: { en: Deferred by the transitory option, es: Diferido por la opción transitoria }
            optional: true
          - ref: 65
            value: PV
            optional: true
          - ref: 65
            value: round(SA)
            optional: true
      - title: { en: "Homes, by stratum", es: "Usuarios residenciales, por estrato" }
        vary: { customer_class: [residential], stratum: [1, 2, 3, 4, 5, 6], consumption_range: [1] }
        table:
          - ref: 64
            value: stratum
            label: { en: Stratum, es: Estrato }
          - ref: 64
            value: round(subsidy_rate, 4)
            optional: true
          - ref: 64
            value: contribution_rate
      - title: { en: Other users, es: Otros usuarios }
        vary: { customer_class: [commercial, industrial, official] }
        table:
          - ref: 64
            value: customer_class
          - ref: 64
            value: contribution_rate
