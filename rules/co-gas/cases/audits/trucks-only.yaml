# Every figure is made up. Each expected value was worked out in exact fractions from the arithmetic
# beside it.
# §9.7.2: trucking and compression are its whole cost of transport.
name:
  en: A market served only by truck needs no pipeline contracts
  es: Un mercado atendido solo con camiones no necesita contratos de gasoducto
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
  gnc: only
  TV: 400
  P: 150
  Q_upper: 24000
  Q_real: 21000
  Q_resold: 1000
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
  entry_points:
    - { point: City gate norte, municipality: Villa Ejemplo }
expect:
  T: 0
  TGNC: 550 # = 400 + 150
  # May's demand is below its band, 24000 * 16000 / 18000, so May's G passes on no surplus.
  # 5020 / 900 * 1.1 * 0.03531472 * (22000 / 21000 * (30 * 4540 + 4410) / 31 / 0.98 + 4600 * (4410 / 4600 - 1)) + 550 + 500
  round(CUv, 2): 2059.44
expect_findings: 0

examples:
  - name:
      en: A pipeline cost published for it is warned of
      es: Un costo de gasoducto publicado para él genera una advertencia
    inputs: { T: 300 }
    expect:
      T: 300
    expect_findings: 0
    expect_warnings: [caution]
