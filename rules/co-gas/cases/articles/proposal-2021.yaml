# Every figure is made up, the IPC and the TRM too. Each expected value was worked out in exact
# fractions from the arithmetic beside it.
name:
  en: Test figures for the proposal of 2021
  es: Cifras de prueba para la propuesta de 2021
rulebook: co-gas
on: 2023-06
options: { proposal_2021: true }
inputs:
  contracts:
    - { market: primary, source: Cusiana, quantity: 400, price: 4 }
    - { market: primary, source: Cusiana, quantity: 200, price: 7, modality: firm_95 }
    - { market: primary, source: Ballena, quantity: 100, price: 4 }
    - { market: imported, source: Cartagena, quantity: 100, price: 10 }
    - { market: secondary, source: Cusiana, quantity: 200, price: 7 }
  peer_contracts:
    - { market: primary, source: Cusiana, quantity: 3000, price: 3.5 }
    - { market: primary, source: Cusiana, quantity: 1000, price: 5.5 }
    - { market: secondary, source: Cusiana, quantity: 1000, price: 9 }
    - { market: primary, source: Ballena, quantity: 1000, price: 6 }
    - { market: imported, source: Cartagena, quantity: 500, price: 8 }
  transport_contracts:
    - { market: primary, route: Cusiana - Bogotá, capacity: 750, price: 4000, regulated_price: 4200 }
    - { market: secondary, route: Ballena - Bogotá, capacity: 250, price: 9000, regulated_price: 8000 }
  # Of the 365 days to November 2022, 92 are at 8,000, 182 at 9,000 and 91 at 10,000.
  daily_demand:
    2021-12-01..2022-03-02: 8000
    2022-03-03..2022-08-31: 9000
    2022-09-01..2022-11-30: 10000
    2022-12-01..2023-02-28: 12000
  Q_upper: 24000
  Q_real: 21000
  Q_resold: 1000
  QT_upper: 800
  QT_real: 700
  QT_resold: 40
  PC: 1.1
  TRM: { 2021-11..2023-04: 4000, 2023-05-01..2023-05-30: 4100, 2023-05-31..: 4410 }
  rho: 2%
  D: 500
  Cf: 3000

examples:
  # §9.1 and 9.3
  - name:
      en: The day before the simulation, 137/2013 applies
      es: La víspera de la simulación aplica la 137/2013
    on: 2021-12-31
    inputs: { G: 800, T: 180, fpc: 1.1 }
    expect:
      CUv: 1550 # = 980 / 0.98 + 550

  - name:
      en: On its first day the calorific factor is gone
      es: En su primer día desaparece el factor de poder calorífico
    on: 2022-01-01
    inputs: { G: 800, T: 180, fpc: 1.1 }
    expect:
      CUv: 1500 # = 980 / 0.98 + 500
      CUf: 3000
    expect_findings: 0
    expect_warnings: [proposal]

  - name:
      en: And so is the reliability charge
      es: Y también el cargo de confiabilidad
    get: [Cc]
    expect_error: not-in-force

  - name:
      en: LPG stays under 137/2013
      es: El GLP sigue bajo la 137/2013
    inputs: { G: 800, T: 180, fpc: 1.1, fuel: lpg }
    expect:
      CUv: 1550 # = 980 / 0.98 + 550

  - name:
      en: A retailer that is not registered
      es: Un comercializador sin registro
    inputs: { G: 800, T: 180, retailer_registered: false }
    expect:
      DesvTRM: 82 # = 800 * (4410 / 4000 - 1)
      CUv: 1582 # = 1000 + 500 + 82
    expect_findings: 1

  # §9.4.1 to 9.4.3
  - name:
      en: Only firm and registered contracts count, and imports are primary
      es: Solo se reconocen los contratos firmes y registrados, y lo importado cuenta como primario
    inputs:
      contracts: &with_barred
        - { market: primary, source: Cusiana, quantity: 400, price: 4 }
        - { market: primary, source: Cusiana, quantity: 200, price: 7, modality: firm_95 }
        - { market: primary, source: Ballena, quantity: 100, price: 4 }
        - { market: imported, source: Cartagena, quantity: 100, price: 10 }
        - { market: secondary, source: Cusiana, quantity: 200, price: 7 }
        - { market: secondary, source: Cusiana, quantity: 500, price: 3, modality: interruptible }
        - { market: primary, source: Ballena, quantity: 900, price: 1, registered: false }
      transport_contracts:
        - { market: primary, route: Cusiana - Bogotá, capacity: 750, price: 4000, regulated_price: 4200 }
        - { market: secondary, route: Ballena - Bogotá, capacity: 250, price: 9000, regulated_price: 8000 }
        - { market: primary, route: Ballena - Bogotá, capacity: 900, price: 100, regulated_price: 8000, backed: false }
    expect:
      count(counted_contracts): 5
      primary_share: { value: 0.7083333333, within: 1e-9 } # = (600 + 100 + 100 + 900) / 2400
      gas_price: { value: 2.3833333333, within: 1e-9 } # = (600 * 4.9 + 100 * 4 + 100 * 9.8 + 200 * 7) / 2400
      transport_price: { value: 2631.5789473684, within: 1e-9 } # = (750 * 4000 + 250 * 8000) / 1900
    expect_findings: 1
    expect_warnings: [caution]

  - name:
      en: Exactly 80% in the primary market
      es: Exactamente el 80% en el mercado primario
    expect:
      primary_share: 0.8 # = (600 + 100 + 100) / 1000
    expect_findings: 0

  - name:
      en: The caps, by source
      es: Los precios máximos, por fuente
    expect:
      # 90% * (400 * 4 + 200 * 7) / 600 + 10% * (3000 * 3.5 + 1000 * 5.5) / 4000
      PPMP("Cusiana"): 4.9
      PPMP("Ballena"): 4.2 # = 90% * 4 + 10% * 6
      PPGNI("Cartagena"): 9.8 # = 90% * 10 + 10% * 8
      gas_price: 5.72 # = (600 * 4.9 + 100 * 4 + 100 * 9.8 + 200 * 7) / 1000

  - name:
      en: A retailer that buys only in the primary market
      es: Un comercializador que solo compra en el mercado primario
    inputs: { contracts: [{ market: primary, source: Cusiana, quantity: 800, price: 5 }] }
    expect:
      gas_price: 4.9 # = 90% * 5 + 10% * 4

  - name:
      en: Other demand may use any registered contract, in any mix
      es: La demanda no esencial admite cualquier contrato registrado, en cualquier proporción
    inputs: { essential: false, customer_class: industrial, contracts: *with_barred }
    expect:
      count(counted_contracts): 6
      primary_share: { value: 0.7083333333, within: 1e-9 } # = 1700 / 2400
      Q_passed: 21000
      QT_passed: 700
    expect_findings: 0

  - name:
      en: Other demand bought only in the secondary market
      es: Demanda no esencial comprada solo en el mercado secundario
    inputs:
      essential: false
      contracts: [{ market: secondary, source: Cusiana, quantity: 100, price: 6.8 }]
    expect:
      gas_price: 6.8
    expect_findings: 0

  - name:
      en: The national mix of Table 3 would break the 80% rule
      es: La composición nacional de la Tabla 3 incumpliría la regla del 80%
    inputs:
      contracts:
        - { market: primary, source: Cusiana, quantity: 77, price: 4.82 }
        - { market: secondary, source: Cusiana, quantity: 23, price: 6.80 }
    expect:
      primary_share: 77%
    expect_findings: 1

  - name:
      en: An industrial user in a case of essential demand
      es: Un usuario industrial en un caso de demanda esencial
    inputs: { customer_class: industrial }
    expect:
      essential_user: false
      Q_passed: 22000
    expect_warnings: [caution]

  # §9.4.4 and 9.4.5
  - name:
      en: The percentiles are at positions 92 and 275, all quarter long
      es: Los percentiles están en las posiciones 92 y 275 durante todo el trimestre
    expect:
      P25: 8000
      P75: 10000
      d: 0.8 # = 1 - 2000 / 10000
      d[2023-08]: 0.8
      Q_lower: 19200 # = 24000 * 0.8

  - name:
      en: The next quarter has its own band
      es: El trimestre siguiente tiene su propia banda
    on: 2023-09-01
    expect:
      P25: 9000
      P75: 10000

  - name:
      en: Inside the band, half of the unsold surplus is passed on
      es: Dentro de la banda se traslada la mitad del excedente no vendido
    expect:
      ECG: 2000 # = 24000 - 21000 - 1000
      Q_passed: 22000 # = 21000 + 2000 / 2
    expect_findings: 0

  - name:
      en: At the lower limit, only the real demand
      es: En el límite inferior, solo la demanda real
    inputs: { Q_real: 19200, QT_real: 640 }
    expect:
      Q_passed: 19200
      QT_passed: 640

  - name:
      en: Above the upper limit, all of the real demand
      es: Por encima del límite superior, toda la demanda real
    inputs: { Q_real: 25000, QT_real: 900 }
    expect:
      Q_passed: 25000
      QT_passed: 900

  - name:
      en: More resold than was left over
      es: Se vendió más de lo que sobró
    inputs: { Q_resold: 3100, QT_resold: 101 }
    expect:
      ECG: -100
      ECT: -1
    expect_findings: 2

  # §9.5 and 9.8
  - name:
      en: Last month's mean exchange rate
      es: La TRM promedio del mes anterior
    expect:
      TRM_applied: 4110 # = (30 * 4100 + 4410) / 31

  - name:
      en: Or the agreed one, if it is lower
      es: O la pactada, si es menor
    inputs: { TRM_agreed: { 2023-04: 4500, 2023-05: 4050 } }
    expect:
      TRM_applied[2023-05]: 4000
      TRM_applied: 4050

  - name:
      en: The conversions
      es: Las conversiones
    expect:
      # 100 / 1.1 / 0.03531472 * 30
      mbtud_to_m3(100 MBTU/day): { value: 77227.6469209646, within: 1e-9 }
      mbtu_to_m3(100 MBTU): { value: 2574.2548973655, within: 1e-9 } # = 100 / 1.1 / 0.03531472
      kpc_to_m3(100 KPC): 2831.68039

  - name:
      en: Table 2 prints 84,950 m3 for 100,000 pcd in a month of 30 days
      es: La Tabla 2 da 84.950 m3 para 100.000 pcd en un mes de 30 días
    expect:
      round(kpcd_to_m3(100 KPC/day)): 84950

  - name:
      en: The two constants of §9.8 are each other's inverse to nine digits
      es: Las dos constantes del §9.8 son inversas hasta nueve cifras
    inputs: { PC: 1 }
    expect:
      round(mbtu_to_m3(1 MBTU) / kpc_to_m3(1 KPC), 8): 1

  # §9.6 and 9.7
  - name:
      en: Transport is capped at the regulated charge, and banded like gas
      es: El transporte se acota al cargo regulado, y tiene banda como el gas
    assume: [doubt:single_route]
    expect:
      transport_price: 5000 # = (750 * 4000 + 250 * 8000) / 1000
      QT_lower: 640 # = 800 * 0.8
      QT_passed: 730 # = 700 + (800 - 700 - 40) / 2
      T: { value: 184.1410398115, within: 1e-9 } # = 5000 * 730 / 700 / 28.3168039
    expect_findings: 0

  - name:
      en: A mixed market spreads its trucking over all the gas piped
      es: Un mercado mixto reparte el costo de los camiones entre todo el gas del gasoducto
    inputs: { gnc: mixed, Tmo: 180, Qo: 600000, Q_gnc: 60000, TV: 350, P: 100 }
    expect:
      T: 225 # = 180 + 450 * 60000 / 600000
      TGNC: 0
    expect_findings: 0

  - name:
      en: More trucked than piped
      es: Más gas en camión que por gasoducto
    inputs: { gnc: mixed, Tmo: 180, Qo: 50000, Q_gnc: 60000, TV: 350, P: 100 }
    expect:
      T: 720 # = 180 + 450 * 60000 / 50000
    expect_findings: 1

  # From the contracts to the unit cost
  - name:
      en: The whole chain
      es: La cadena completa
    assume: [doubt:single_route]
    inputs: { G: { 2023-05: 900 } }
    expect:
      G: 956.7306539648 # = 5.72 * 22000 * 4110 / (21000 / 1.1 / 0.03531472)
      # (5.72 * 22000 * 4110 / (21000 / 1.1 / 0.03531472) + 5000 * 730 / 700 / 28.3168039) / 0.98 + 500 + 900 * (4410 / 4000 - 1)
      CUv: { value: 1756.4047895677, within: 1e-9 }
    expect_findings: 0

  # §12
  - name:
      en: Three markets in four meet the first year's targets
      es: Tres de cada cuatro mercados cumplen las metas del primer año
    on: 2022-12-31
    inputs: &four
      markets:
        - { name: A, primary_share: 80%, reports_diagram: true }
        - { name: B, primary_share: 79.9%, reports_diagram: true }
        - { name: C, primary_share: 100%, reports_diagram: false }
        - { name: D, primary_share: 91%, reports_diagram: true }
    expect:
      I1: 75%
      I2: 75%
    expect_findings: 0

  - name:
      en: But not the second's
      es: Pero no las del segundo
    on: 2023-01-01
    inputs: *four
    expect:
      I1: 75%
      I2: 75%
      indicator_target: 80%
      indicator_target[2024-01-01]: 90%
    expect_findings: 2

  # §9.13
  - name:
      en: Where demand stands against a band whose lower limit is 80% of its upper
      es: Posición de la demanda frente a una banda cuyo límite inferior es el 80% del superior
    expect:
      band_position(1): ≥ sup
      band_position(0.81): inf < … < sup
      band_position(0.8): ≤ inf
