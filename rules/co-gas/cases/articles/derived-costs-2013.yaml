# Every figure is made up, the IPC and the TRM too. Each expected value was worked out in exact
# fractions from the arithmetic beside it.
name:
  en: Test figures for derived costs of gas and transport
  es: Cifras de prueba para los costos derivados de gas y transporte
rulebook: co-gas
on: 2019-06
inputs:
  TRM: { 2019-05-31: 3000 }
  gas_cost_usd: { 2019-05: 2000000 }
  gas_bought: { 2019-05: 10000000 }
  transport_cost_usd: { 2019-05: 600000 }
  capacity_bought: { 2019-05: 12000000 }
  purchase_limit: { 2019-05: 9000000 }

examples:
  - name:
      en: A market under 7 million m3 passes on all that it bought
      es: Un mercado de menos de 7 millones de m3 traslada todo lo que compró
    inputs: { market_volume: 6999999 }
    expect:
      G: { value: 857.1429795919, within: 1e-9 } # = 2000000 / 6999999 * 3000
      T: { value: 257.1428938776, within: 1e-9 } # = 600000 / 6999999 * 3000

  - name:
      en: From 7 million, no more than the upper limit
      es: Desde 7 millones, no más que el límite superior
    inputs: { market_volume: 7000000 }
    expect:
      G: { value: 771.4285714286, within: 1e-9 } # = 2000000 * 9 / 10 / 7000000 * 3000
      T: { value: 192.8571428571, within: 1e-9 } # = 600000 * 9 / 12 / 7000000 * 3000

  - name:
      en: LPG has no purchase range
      es: El GLP no tiene rango de compras
    inputs: { market_volume: 8000000, fuel: lpg }
    expect:
      G: 750 # = 2000000 / 8000000 * 3000

  - name:
      en: Trucking and compression are part of T
      es: El transporte en camión y la compresión hacen parte de T
    inputs: { market_volume: 6000000, gnc: mixed, TV: 350, P: 100, Q_gnc: 400000 }
    expect:
      T: 330 # = 600000 / 6000000 * 3000 + 450 * 400000 / 6000000
