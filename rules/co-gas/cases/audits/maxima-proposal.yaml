# Every figure is made up. Each expected value was worked out in exact fractions from the arithmetic
# beside it.
name:
  en: Published figures under the proposal
  es: Cifras publicadas con la propuesta
rulebook: co-gas
on: 2023-06
options: { proposal_2021: true }
inputs:
  contracts: [{ market: primary, source: Cusiana, quantity: 800, price: 5 }]
  peer_contracts: [{ market: primary, source: Cusiana, quantity: 1000, price: 6 }]
  transport_contracts: [{ market: primary, route: Cusiana - Villa, capacity: 800, price: 5000, regulated_price: 5000 }]
  d: 0.8
  Q_upper: 24000
  Q_real: 21000
  Q_resold: 1000
  QT_upper: 800
  QT_real: 700
  PC: 1.1
  TRM: 4000
  rho: 2%
  D: 500
  Cf: 3000

examples:
  - name:
      en: The prices and quantities, at their maxima
      es: Los precios y las cantidades, en sus máximos
    inputs:
      'passed_price("primary", "Cusiana")': 5
      gas_price: 5
      Q_passed: 22000 # = 21000 + 2000 / 2
      TRM_applied: 4000
      transport_price: 5000
      QT_passed: 750 # = 700 + 100 / 2
    expect:
      'passed_price("primary", "Cusiana")': 5
      gas_price: 5
      Q_passed: 22000
      TRM_applied: 4000
      transport_price: 5000
      QT_passed: 750
    expect_findings: 0

  - name:
      en: The prices and quantities, each above its maximum
      es: Los precios y las cantidades, por encima de sus máximos
    inputs:
      'passed_price("primary", "Cusiana")': 5.1
      gas_price: 5.2
      Q_passed: 22001
      TRM_applied: 4001
      transport_price: 5001
      QT_passed: 751
    expect:
      'passed_price("primary", "Cusiana")': 5.1
      gas_price: 5.2
      Q_passed: 22001
      TRM_applied: 4001
      transport_price: 5001
      QT_passed: 751
    expect_findings: 6

  - name:
      en: The components of the proposal, at their maxima
      es: Los componentes de la propuesta, en sus máximos
    inputs:
      G: 813.92 # = 5 * 22000 / 21000 * 4000 * 1.1 * 0.03531472
      Tmo: 189.19 # = 5000 * 750 / 700 / 28.3168039
      T: 189.19
      TGNC: 0
      DesvTRM: 0
      CUv: 1523.58 # = (813.92 + 189.19) / 0.98 + 500
      CUf: 3000
    expect:
      G: 813.92
      Tmo: 189.19
      T: 189.19
      TGNC: 0
      DesvTRM: 0
      CUv: 1523.58
      CUf: 3000
    expect_findings: 0

  - name:
      en: The components of the proposal, each above its maximum
      es: Los componentes de la propuesta, por encima de sus máximos
    inputs:
      G: 814.92
      Tmo: 190.19
      T: 191.19
      TGNC: 1
      DesvTRM: 1
      CUv: 1529.58
      CUf: 3001
    expect:
      G: 814.92
      Tmo: 190.19
      T: 191.19
      TGNC: 1
      DesvTRM: 1
      CUv: 1529.58
      CUf: 3001
    expect_findings: 7
