# Every figure is made up, the IPC and the TRM too. Each expected value was worked out in exact
# fractions from the arithmetic beside it.
name:
  en: Test figures for the yearly formula
  es: Cifras de prueba para la fórmula anual
rulebook: co-gas
inputs:
  formula_start: 1996-01-01
  D0: 50
  IPC: { 1994-12: 80, 1995-12: 100, 1996-12: 120, 1997-12: 150, 1998-12: 180, 1999-12: 198, 2000-12: 217.8 }
  GY: 6000000
  QY: 100000
  GZ: 80000000
  QZ: 1000000
  CT: 3000000
  QT: 100000
  IN: 7000000
  QR: 50000
  DTF: { 1996-01-01..1996-06-30: 30%, 1996-07-01..: 20% }
  consumption: 30

examples:
  # 039/1995 comes into force, and 057/1996 takes it over unchanged
  - name:
      en: The day before 039/1995 there is no margin
      es: La víspera de la 039/1995 no hay margen
    on: 1995-10-22
    get: [S]
    expect_error: not-in-force

  - name:
      en: The margin on the first day of 039/1995
      es: El margen el primer día de la 039/1995
    on: 1995-10-23
    expect:
      S: 3

  - name:
      en: No weight is set for 1995
      es: No hay ponderación para 1995
    on: 1995-12-31
    get: [r]
    expect_error: not-in-force

  - name:
      en: The first bill, of a home that gets no subsidy
      es: La primera factura, de un hogar sin subsidio
    on: 1996-01-01
    inputs: { stratum: 4 }
    expect:
      G: 61 # = 0.95 * 60 + 0.05 * 80
      T: 30
      Kst: 0
      Mst: 144 # = 61 + 30 + 50 + 3
      fixed_charge: 0
      total: 4320 # = 144 * 30
    expect_findings: 0

  - name:
      en: The day before 057/1996
      es: La víspera de la 057/1996
    on: 1996-07-29
    inputs: { stratum: 5 }
    expect:
      total: 5184 # = 144 * 30 * 1.2

  - name:
      en: The day of 057/1996
      es: El día de la 057/1996
    on: 1996-07-30
    inputs: { stratum: 5 }
    expect:
      total: 5184 # = 144 * 30 * 1.2
    expect_findings: 0

  - name:
      en: The retailer's own charges, with the subsidy still figured on Mst
      es: Los cargos propios del comercializador, con el subsidio aún calculado sobre Mst
    on: 1996-09
    inputs: { stratum: 1, subsidy_rate: 50%, variable_charge: 120, fixed_charge: 700 }
    expect:
      service_cost: 4300 # = 120 * 30 + 700
      subsidy: 1440 # = 20 * 144 * 50%
      total: 2860 # = 4300 - 1440
    expect_findings: 0

  # Anexo 1, 1
  - name:
      en: The last day of the $3 margin
      es: El último día del margen de $3
    on: 1996-12-31
    expect:
      S: 3
      r: 0.95

  - name:
      en: The second year is indexed, and corrects the first
      es: El segundo año se indexa y corrige el primero
    on: 1997-01-01
    expect:
      r: 0.90
      S: 3.6 # = 3 * 120 / 100
      D: 59 # = 50 * (1 + 20% - 2%)
      J[1996]: { value: 0.249726776, within: 1e-9 } # = (182 * 30% + 184 * 20%) / 366
      # (144 - 140) * (1 + (182 * 30% + 184 * 20%) / 366)
      Kst: { value: 4.9989071038, within: 1e-9 }
      # 62 + 30 + 59 + 3.6 + 4 * (1 + (182 * 30% + 184 * 20%) / 366)
      Mst: { value: 159.5989071038, within: 1e-9 }

  - name:
      en: The weight falls to 0.75, and stays there
      es: La ponderación baja a 0,75 y allí se queda
    on: 2001-06
    expect:
      r[1998]: 0.85
      r[1999]: 0.80
      r[2000]: 0.75
      G: 65 # = 0.75 * 60 + 0.25 * 80

  - name:
      en: Resold capacity lowers the cost of transport
      es: La reventa de capacidad reduce el costo del transporte
    on: 1998-06
    inputs: { capacity_resale: 500000 }
    expect:
      T: 25 # = (3000000 - 500000) / 100000

  - name:
      en: There is no network charge before the company's formula
      es: No hay cargo de red antes de la fórmula de la empresa
    on: 1996-06
    inputs: { formula_start: 1997-01-01 }
    get: [D]
    expect_error: not-in-force

  - name:
      en: A formula that began in July is warned of
      es: Una fórmula que empezó en julio genera una advertencia
    on: 1998-06
    inputs: { formula_start: 1997-07-01, XD: 3% }
    expect:
      D: 50 # its first year runs to 30 June
      D[1998-07-01]: 61 # = 50 * (1 + 25% - 3%)
    expect_findings: 0
    expect_warnings: [caution]

  - name:
      en: An average tariff at the maximum
      es: Una tarifa promedio igual al máximo
    on: 1996-12-31
    inputs: { IN: 7200000 }
    expect:
      average_tariff: 144
    expect_findings: 0

  - name:
      en: An average tariff above the maximum
      es: Una tarifa promedio superior al máximo
    on: 1996-12-31
    inputs: { IN: 7250000 }
    expect:
      average_tariff: 145
    expect_findings: 1

  - name:
      en: An average network charge at the maximum
      es: Un cargo promedio de red igual al máximo
    on: 1997
    inputs: { network_revenue: 5900000, network_volume: 100000 }
    expect:
      average_network_charge: 59
    expect_findings: 0

  - name:
      en: An average network charge above the maximum
      es: Un cargo promedio de red superior al máximo
    on: 1997
    inputs: { network_revenue: 5910000, network_volume: 100000 }
    expect:
      average_network_charge: 59.1
    expect_findings: 1

  # Exclusive areas
  - name:
      en: An exclusive area's margin is a share of G and T
      es: El margen de un área exclusiva es un porcentaje de G y T
    on: 1996-06
    inputs: { exclusive_area: true, CM: 5% }
    expect:
      S: 4.55 # = (61 + 30) * 5%
    expect_findings: 0

  - name:
      en: An exclusive area's margin above 5%
      es: El margen de un área exclusiva superior al 5%
    on: 1996-06
    inputs: { exclusive_area: true, CM: 5.1% }
    expect:
      S: 4.641 # = (61 + 30) * 5.1%
    expect_findings: 1

  - name:
      en: The bid sets D for five years, and the formula from the sixth
      es: La propuesta fija D por cinco años, y la fórmula desde el sexto
    assume: [doubt:XD]
    on: 2001-01-01
    inputs: { exclusive_area: true, D_bid: { 2000: 90 } }
    expect:
      D[2000]: 90
      D: 97.2 # = 90 * (1 + 10% - 2%)

  # Anexo 1, 2.2.1 and art. 9
  - name:
      en: Stratum 2 at its ceiling, on less than the subsistence consumption
      es: El estrato 2 en su tope, con menos del consumo de subsistencia
    on: 1996-06
    inputs: { stratum: 2, subsidy_rate: 40%, consumption: 12 }
    expect:
      subsidy: 691 # = round(12 * 144 * 40%)
    expect_findings: 0

  - name:
      en: Stratum 3 above its ceiling
      es: El estrato 3 por encima de su tope
    on: 1996-06
    inputs: { stratum: 3, subsidy_rate: 16% }
    expect:
      subsidy: 461 # = round(20 * 144 * 16%)
    expect_findings: 1

  - name:
      en: A subsidy that was already too high has until the end of 2000
      es: Un subsidio que ya era excesivo tiene plazo hasta el fin de 2000
    on: 2000-12-31
    inputs: { stratum: 1, subsidy_rate: 55%, legacy_subsidies: true, Mst: 200 }
    expect:
      subsidy: 2200 # = 20 * 200 * 55%
    expect_findings: 0

  - name:
      en: And is a finding from 2001
      es: Y es un hallazgo desde 2001
    on: 2001-01-01
    inputs: { stratum: 1, subsidy_rate: 55%, legacy_subsidies: true, Mst: 200 }
    expect:
      subsidy: 2200 # = 20 * 200 * 55%
    expect_findings: 1

  - name:
      en: Official users get no subsidy and pay no contribution
      es: Los usuarios oficiales no reciben subsidio ni pagan contribución
    on: 1996-06
    inputs: { customer_class: official }
    expect:
      subsidy_ceiling: 0
      total: 4320 # = 144 * 30

  - name:
      en: A contribution of 45% falls by fifths of its excess
      es: Una contribución del 45% baja por quintas partes de su exceso
    on: 2000-01-01
    inputs: { stratum: 6, legacy_contribution_rate: 45% }
    expect:
      contribution_rate[1995]: 45%
      contribution_rate[1996-01-01]: 40%
      contribution_rate[1999]: 25%
      contribution_rate: 20%
    expect_findings: 0

  - name:
      en: A contribution above 20%
      es: Una contribución superior al 20%
    on: 2001-06
    inputs: { stratum: 5, contribution_rate: 25%, service_cost: 1000 }
    expect:
      contribution: 250
    expect_findings: 1

  - name:
      en: Commerce on the day before 015/1997
      es: El comercio la víspera de la 015/1997
    on: 1997-02-28
    inputs: { customer_class: commercial }
    expect:
      contribution_rate: 20%

  - name:
      en: Commerce on the day of 015/1997
      es: El comercio el día de la 015/1997
    on: 1997-03-01
    inputs: { customer_class: commercial }
    expect:
      contribution_rate: 8.9%
    expect_warnings: [reconstructed]

  # Arts. 1 and 13
  - name:
      en: A small consumer is below 500,000 pcd
      es: Un pequeño consumidor está por debajo de 500.000 pcd
    on: 1998-06
    inputs: { daily_demand_pcd: { ..1997: 499999, 1998..: 500000 } }
    expect:
      small_consumer[1997]: true
      small_consumer: false

  - name:
      en: Losses of exactly 4%
      es: Pérdidas de exactamente el 4%
    on: 1998
    inputs: { gas_at_city_gate: 101000, own_use: 1000, gas_billed: 96000 }
    expect:
      losses: 4%
      losses_borne: 0
    expect_findings: 0

  - name:
      en: Losses of 6%
      es: Pérdidas del 6%
    on: 1998
    inputs: { gas_at_city_gate: 101000, own_use: 1000, gas_billed: 94000 }
    expect:
      losses: 6%
      losses_borne: 2000
    expect_findings: 1

  # Figures given as they were billed
  - name:
      en: A contribution charged to stratum 4
      es: Una contribución cobrada al estrato 4
    on: 1996-06
    inputs: { stratum: 4, contribution_rate: 20% }
    expect:
      contribution: 864 # = 144 * 30 * 20%
    expect_findings: 1

  - name:
      en: A subsidy of a peso more than half
      es: Un subsidio de un peso más que la mitad
    on: 1996-06
    inputs: { stratum: 1, subsidy: 1441 }
    expect:
      total: 2879 # = 144 * 30 - 1441
    expect_findings: 1
