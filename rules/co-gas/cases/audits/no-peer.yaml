# Every figure is made up. Each expected value was worked out in exact fractions from the arithmetic
# beside it.
# §9.4.3: no other retailer buys at Ballena.
name:
  en: A source with no other buyer needs a price of comparison
  es: Una fuente sin otro comprador necesita un precio de comparación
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
    - { market: imported, source: GNL, quantity: 500, price: 8 }
  transport_contracts:
    - { id: T-01, market: primary, route: Cusiana - Vasconia, seller: Transportadora E, delivery_point: Campo Cusiana, capacity: 600, price: 4000, regulated_price: 4200, used: 570 }
    - { id: T-02, market: primary, route: Ballena - Vasconia, seller: Transportadora E, delivery_point: Campo Ballena, capacity: 100, price: 7500, regulated_price: 8000, used: 100 }
    - { id: T-03, market: secondary, route: Cartagena - Vasconia, seller: Comercializadora D, delivery_point: Cartagena, capacity: 100, price: 9000, regulated_price: 8500, used: 30 }
  entry_points:
    - { point: City gate norte, municipality: Villa Ejemplo }
expect_error: missing-input

examples:
  - name:
      en: With that price given
      es: Con ese precio dado
    inputs: { peer_prices: [{ market: primary, source: Ballena, price: 3 }] }
    expect:
      PPMP("Ballena"): 3.9 # = 0.9 * 4 + 0.1 * 3
      round(G, 2): 1027.55 # = (600 * 4.9 + 100 * 3.9 + 100 * 9.8 + 100 * 7) / 900 * 22000 / 21000 * (30 * 4540 + 4410) / 31 * 1.1 * 0.03531472
    expect_findings: 0
