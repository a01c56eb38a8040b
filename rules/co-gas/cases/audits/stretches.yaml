# Every figure is made up. Each expected value was worked out in exact fractions from the arithmetic
# beside it.
# Table 5, row 33: all the gas crosses both stretches. The rows do not say so, hence the warning.
name:
  en: The stretches of a route add up
  es: Los tramos de una ruta se suman
rulebook: co-gas
on: 2023-06
options: { proposal_2021: true }
get: ["round(G, 2)", "round(T, 2)", primary_share, "round(CUv, 2)"]
inputs:
  market: Villa Ejemplo
  stratum: 4
  consumption: 20
  rho: 2%
  D: 500
  fpc: 1.08
  Cf: 3000
  TRM: { 2023-03..2023-04: 4600, 2023-05-01..2023-05-30: 4540, 2023-05-31..2023-06-30: 4410 }

  # For 137/2013, where a small market passes on all that it bought
  market_volume: 540000
  gas_cost_usd: 138000
  transport_cost_usd: 27000

  # For the proposal
  PC: 1.1
  Q_upper: 24000
  Q_real: 21000
  Q_resold: 1000
  QT_upper: 800
  QT_real: 700
  daily_demand:
    2021-09-01..2022-03-02: 16000
    2022-03-03..2022-08-31: 18000
    2022-09-01..2023-06-30: 20000
  contracts:
    - { id: S-01, market: primary, source: Cusiana, seller: Productora A, delivery_point: Campo Cusiana, quantity: 600, price: 5, used: 15000 }
    - { id: S-02, market: primary, source: Ballena, seller: Productora B, delivery_point: Campo Ballena, quantity: 100, price: 4, used: 3000 }
    - { id: S-03, market: imported, source: GNL, seller: Importadora C, delivery_point: Cartagena, quantity: 100, price: 10, used: 1000 }
    - { id: S-04, market: secondary, source: Cupiagua, seller: Comercializadora D, delivery_point: Campo Cusiana, quantity: 100, price: 7, used: 2000, resold_from: P-77 }
  peer_contracts:
    - { market: primary, source: Cusiana, quantity: 4000, price: 4 }
    - { market: primary, source: Ballena, quantity: 1000, price: 6 }
    - { market: imported, source: GNL, quantity: 500, price: 8 }
  transport_contracts:
    - { id: T-1, market: primary, route: Cusiana - Vasconia, capacity: 800, price: 2000, regulated_price: 2000 }
    - { id: T-2, market: primary, route: Vasconia - Villa, capacity: 800, price: 2500, regulated_price: 2500 }
  entry_points:
    - { point: City gate norte, municipality: Villa Ejemplo }
expect:
  transport_price: 4500 # = 2000 + 2500
  round(T, 2): 170.27 # = (2000 + 2500) * 750 / 700 / 28.3168039
expect_findings: 0
expect_warnings: [caution]

examples:
  - name:
      en: Two branches feed one last stretch
      es: Dos ramales alimentan un último tramo
    inputs:
      transport_contracts:
        - { market: primary, route: Cusiana - Vasconia, capacity: 600, price: 2000, regulated_price: 2000, reaches_market: false }
        - { market: primary, route: Ballena - Vasconia, capacity: 200, price: 3000, regulated_price: 3000, reaches_market: false }
        - { market: primary, route: Vasconia - Villa, capacity: 800, price: 2500, regulated_price: 2500, reaches_market: true }
    expect:
      transport_price: 4750 # = (600 * 2000 + 200 * 3000) / 800 + 2500
    expect_findings: 0

  - name:
      en: Two routes that both end at the market are averaged
      es: Dos rutas que terminan en el mercado se promedian
    inputs:
      transport_contracts:
        - { market: primary, route: Cusiana - Villa, capacity: 800, price: 2000, regulated_price: 2000, reaches_market: true }
        - { market: primary, route: Ballena - Villa, capacity: 800, price: 2500, regulated_price: 2500, reaches_market: true }
    expect:
      transport_price: 2250 # = (2000 + 2500) / 2
    expect_findings: 0

  - name:
      en: Once one row says where it ends, all must
      es: Si una fila indica dónde termina, todas deben hacerlo
    get: [transport_price]
    inputs:
      transport_contracts:
        - { market: primary, route: Cusiana - Vasconia, capacity: 800, price: 2000, regulated_price: 2000, reaches_market: false }
        - { market: primary, route: Vasconia - Villa, capacity: 800, price: 2500, regulated_price: 2500 }
    expect_error: missing-input

  - name:
      en: A barred stretch is left out of the sum
      es: Un tramo no trasladable se excluye de la suma
    assume: [doubt:single_route]
    inputs:
      transport_contracts:
        - { market: primary, route: Cusiana - Vasconia, capacity: 800, price: 2000, regulated_price: 2000, registered: false }
        - { market: primary, route: Vasconia - Villa, capacity: 800, price: 2500, regulated_price: 2500 }
    expect:
      transport_price: 2500
    expect_findings: 0

  - name:
      en: Stretches add up for other demand too
      es: Los tramos se suman también para la demanda no esencial
    assume: [doubt:single_route]
    inputs: { essential: false }
    expect:
      transport_price: 4500 # = 2000 + 2500
    expect_findings: 0
