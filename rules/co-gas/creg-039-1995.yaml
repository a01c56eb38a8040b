# yaml-language-server: $schema=../../schema/resolution.json
id: CREG-039-1995
title:
  en: Retail and distribution of piped gas to small consumers
  es: Comercialización y distribución de gas por redes a pequeños consumidores
published: 1995-10-23
valid: { from: 1995-10-23 }
note:
  en: >-
    Encoded from a poor scan. It took effect on publication (art. 19), a day that was not found, so
    the day of issue stands for it.
  es: >-
    Codificada a partir de una copia deficiente. Rige desde su publicación (art. 19), fecha que no
    se halló, así que se usa el día de expedición.

inputs:
  # Art. 1 and 13
  daily_demand_pcd:
    label:
      en: The user's demand, in cubic feet a day
      es: Demanda del usuario, en pies cúbicos diarios
    cite: Art. 1
    unit: pcd
    min: 0
  gas_at_city_gate:
    label: { en: Gas bought at the city gate, es: Gas comprado en puerta de ciudad }
    cite: Art. 1
    unit: m3
    min: 0
  own_use:
    label: { en: Gas used by the company, es: Consumo propio de la empresa }
    cite: Art. 1
    unit: m3
    min: 0
  gas_billed:
    label: { en: Gas billed, es: Gas facturado }
    cite: Art. 1
    unit: m3
    min: 0

  # Art. 9 and Anexo 1, 2.2
  legacy_contribution_rate:
    label:
      en: Contribution charged in 1995, if above 20%
      es: Contribución cobrada en 1995, si superaba el 20%
    cite: Art. 9
    unit: "%"
    min: 20%
    optional: true
  legacy_subsidies:
    label:
      en: Subsidies were already above their limits in 1995
      es: Los subsidios ya excedían sus límites en 1995
    cite: Anexo 1, 2.2.1
    note:
      en: Such subsidies had until December 2000. Any other subsidy above its ceiling is a finding.
      es: >-
        Esos subsidios tenían plazo hasta diciembre de 2000. Cualquier otro subsidio sobre su tope
        es un hallazgo.
    type: boolean
    default: false
  subsidy_rate:
    label: { en: Subsidy rate, es: Porcentaje de subsidio }
    cite: Anexo 1, 2.2.1
    unit: "%"
    min: 0
    checks:
      - must: subsidy_rate <= subsidy_ceiling or (legacy_subsidies and date <= 2000-12-31)
        message:
          en: The subsidy is above the ceiling for the stratum
          es: El subsidio supera el tope del estrato

  # Anexo 1, 1
  formula_start:
    label: { en: First day of the company's formula, es: Primer día de la fórmula de la empresa }
    cite: Art. 7
    type: date
  GY:
    label:
      en: Cost of the gas that the retailer bought and sold
      es: Costo del gas comprado y vendido por el comercializador
    cite: Anexo 1, 1.1
    symbol: GY
    unit: COP
    per: year
  QY:
    label: { en: Gas that the retailer sold, es: Gas vendido por el comercializador }
    cite: Anexo 1, 1.1
    symbol: QY
    unit: m3
    per: year
  GZ:
    label:
      en: Cost of the gas of all the region's retailers
      es: Costo del gas de todos los comercializadores de la región
    cite: Anexo 1, 1.1
    symbol: G_z
    unit: COP
    per: year
  QZ:
    label:
      en: Gas sold by all the region's retailers
      es: Gas vendido por todos los comercializadores de la región
    cite: Anexo 1, 1.1
    symbol: Q_z
    unit: m3
    per: year
  CT:
    label:
      en: Cost of transport, with its taxes
      es: Costo del transporte, con sus impuestos
    cite: Anexo 1, 1.2
    symbol: CT
    unit: COP
    per: year
  capacity_resale:
    label: { en: Income from reselling capacity, es: Ingresos por reventa de capacidad }
    cite: Anexo 1, 1.2
    unit: COP
    per: year
    default: 0
  QT:
    label: { en: Gas transported in the year, es: Gas transportado en el año }
    cite: Anexo 1, 1.2
    symbol: Q_t
    unit: m3
    per: year
  CM:
    label: { en: Margin of the winning bid, es: Margen de la propuesta ganadora }
    cite: Anexo 1, 1.4
    symbol: CM
    unit: "%"
    checks:
      - must: 0 <= CM <= 5%
        message:
          en: An exclusive area's margin must lie between 0 and 5%
          es: El margen de un área exclusiva debe estar entre 0 y 5%
  IN:
    label: { en: Income from sales to homes, es: Ingresos por ventas residenciales }
    cite: Anexo 1, 1.5
    symbol: INR # as 007/2000, art. 14 prints it
    unit: COP
    per: year
  QR:
    label: { en: Gas sold to homes, es: Gas vendido al mercado residencial }
    cite: Anexo 1, 1.5
    symbol: QR
    unit: m3
    per: year

  # Anexo 2, 1 and 3
  D0:
    label:
      en: Network charge approved for the first year
      es: Cargo de red aprobado para el primer año
    cite: Anexo 2, 1
    unit: COP/m3
  XD:
    label: { en: Efficiency factor of distribution, es: Factor de eficiencia de distribución }
    cite: Anexo 2, 1
    symbol: X_d # as 092/1999, art. 8 prints it
    unit: "%"
    note:
      en: >-
        An exclusive area uses "the one presented by the bidder". The scan has lost the
        noun, which we read as this factor.
      es: >-
        Un área exclusiva usa "el presentado por el proponente". La copia perdió el
        sustantivo, que leemos como este factor.
    default: 2%
    checks:
      - must: given(XD) or not exclusive_area
        level: doubt
        cite: Anexo 2, 3
        message:
          en: An exclusive area's efficiency factor is that of its bid. None is given, so 2% is used
          es: >-
            El factor de eficiencia de un área exclusiva es el de su propuesta. No se dio, así que se
            usa el 2%
  D_bid:
    label: { en: Network charge of the winning bid, es: Cargo de red de la propuesta ganadora }
    cite: Anexo 2, 3
    unit: COP/m3
    per: year
  network_revenue:
    label: { en: Income from network charges, es: Ingresos por cargos de red }
    cite: Anexo 2, 1
    unit: COP
    per: year
  network_volume:
    label: { en: Gas distributed, es: Gas distribuido }
    cite: Anexo 2, 1
    unit: m3
    per: year

  # Anexo 2, 2 and Anexo 1, 2.2.2
  connection_charge:
    label:
      en: Charge to connect a home, before subsidy
      es: Tarifa de conexión residencial, sin subsidio
    cite: Anexo 1, 2.2.2
    unit: COP
    min: 0
  connection_subsidy_rate:
    label: { en: Subsidy rate of a connection, es: Porcentaje de subsidio de la conexión }
    cite: Anexo 1, 2.2.2
    unit: "%"
    min: 0
    checks:
      - must: >-
          connection_subsidy_rate <= connection_subsidy_ceiling or (legacy_subsidies and date <=
          2000-12-31)
        message:
          en: The connection's subsidy is above the ceiling for the stratum
          es: El subsidio de la conexión supera el tope del estrato
  Ct_approved:
    label:
      en: Connection charge approved, or bid
      es: Cargo de conexión aprobado, u ofrecido
    cite: Anexo 2, 2 y 3
    unit: COP
    per: year
  IC0:
    label:
      en: Connection income that the CREG set for 2001
      es: Ingreso por conexión que fijó la CREG para 2001
    cite: Anexo 2, 2
    unit: COP
  XC:
    label: { en: Efficiency factor of connections, es: Factor de eficiencia de conexiones }
    cite: Anexo 2, 2
    symbol: X_C
    unit: "%"
  ICT:
    label: { en: Income from connections, es: Ingresos por conexiones }
    cite: Anexo 2, 2
    symbol: ICT
    unit: COP
    per: year
  QC:
    label: { en: Users connected, es: Usuarios conectados }
    cite: Anexo 2, 2
    symbol: QC
    type: integer
    min: 0
    per: year
  bank_rate:
    label: { en: "Bank interest rate, effective per year", es: "Interés bancario, efectivo anual" }
    cite: Anexo 2, 2
    unit: "%"
    per: day

rules:
  # Art. 1 and 13: small consumers, and losses

  small_consumer:
    label: { en: Is a small consumer, es: Es pequeño consumidor }
    cite: Art. 1
    formula: daily_demand_pcd < 500000 pcd

  gas_available:
    label: { en: Gas available for sale, es: Gas disponible para la venta }
    cite: Art. 1
    unit: m3
    formula: gas_at_city_gate - own_use

  losses:
    label: { en: Losses, es: Pérdidas }
    cite: Art. 1
    note:
      en: >-
        The text defines losses as a volume and limits them as a percentage. We take the percentage
        of the gas available for sale.
      es: >-
        El texto define las pérdidas como un volumen y las limita como un porcentaje. Tomamos el
        porcentaje sobre el gas disponible para la venta.
    unit: "%"
    formula: (gas_available - gas_billed) / gas_available
    checks:
      - must: losses <= 4%
        cite: Art. 13
        message:
          en: Losses exceed 4%, and the distributor must bear the excess
          es: Las pérdidas exceden el 4%, y el distribuidor debe asumir el exceso

  losses_borne:
    label: { en: Losses that the distributor bears, es: Pérdidas que asume el distribuidor }
    cite: Art. 13
    unit: m3
    formula: max(losses - 4%, 0) * gas_available

  # Art. 9: the solidarity contribution

  contribution_rate:
    label: { en: Contribution rate, es: Porcentaje de contribución }
    cite: Art. 9
    unit: "%"
    cases:
      - when: customer_class = "residential" and stratum >= 5
        then: residential_contribution
      - when: customer_class in ["commercial", "industrial"]
        then: business_contribution
      - otherwise: 0
    checks:
      - must: >-
          contribution_rate <= (if customer_class = "residential" and stratum >= 5 then
          residential_contribution else if customer_class in ["commercial", "industrial"] then
          business_contribution else 0)
        message:
          en: The contribution is above what the law allows
          es: La contribución supera lo que permite la ley

  residential_contribution:
    label: { en: Contribution of strata 5 and 6, es: Contribución de los estratos 5 y 6 }
    cite: Art. 9
    unit: "%"
    given: at_most
    values:
      ..1999: 20% + contribution_excess
      2000..: 20%

  business_contribution:
    label:
      en: Contribution of commerce and industry
      es: Contribución del comercio y la industria
    cite: Art. 9
    unit: "%"
    given: at_most
    formula: 20% + contribution_excess

  contribution_excess:
    label:
      en: Contribution still charged above 20%
      es: Exceso de la contribución sobre el 20%
    cite: Art. 9
    note:
      en: >-
        The text takes off a fifth each January until the legal rate is reached, by December 2000.
        We read a fifth of the excess, from January 1996, so that none is left in 2000.
      es: >-
        El texto reduce una quinta parte cada enero hasta llegar al valor legal, a más tardar en
        diciembre de 2000. Leemos un quinto del exceso, desde enero de 1996, de modo que no queda
        nada en 2000.
    unit: "%"
    cases:
      - when: given(legacy_contribution_rate)
        then: (legacy_contribution_rate - 20%) * max(2000 - year(date), 0) / 5
      - otherwise: 0

  # Anexo 1, 1: the yearly maximum

  Mst:
    label: { en: Maximum average charge, es: Cargo promedio máximo }
    cite: Anexo 1, 1
    symbol: M_st
    note:
      en: >-
        D and Kst change with the company's tariff year, which runs from its formula's anniversary.
        The text moves r and S each January, and G and T follow the calendar year's accounts.
      es: >-
        D y Kst cambian con el año tarifario de la empresa, que corre desde el aniversario de su
        fórmula. El texto mueve r y S cada enero, y G y T siguen las cuentas del año calendario.
    unit: COP/m3
    per: year
    given: at_most
    within: 0.5 COP/m3
    formula: G + T + D + S + Kst

  average_tariff:
    label: { en: Average tariff charged to homes, es: Tarifa promedio cobrada a los hogares }
    cite: Anexo 1, 1
    note:
      en: >-
        The text has it equal Mst. Only an excess is flagged, since a shortfall harms no user and
        Kst recovers it. It is measured on homes, as Kst is.
      es: >-
        El texto la iguala a Mst. Solo se señala el exceso, pues un defecto no perjudica al usuario
        y Kst lo recupera. Se mide sobre los hogares, como Kst.
    unit: COP/m3
    per: year
    formula: IN / QR
    checks:
      - must: average_tariff <= Mst
        message:
          en: The average tariff is above the maximum
          es: La tarifa promedio supera el máximo

  G:
    label: { en: Cost of gas, es: Costo del gas }
    cite: Anexo 1, 1.1
    symbol: G
    unit: COP/m3
    given: at_most
    within: 0.5 COP/m3
    formula: r * GY / QY + (1 - r) * GI

  r:
    label: { en: Weight of the retailer's own cost, es: Ponderación del costo propio }
    cite: Anexo 1, 1.1
    symbol: r
    note:
      en: The scan prints the first weight as 10.95.
      es: La copia imprime la primera ponderación como 10.95.
    per: year
    values:
      1996: 0.95
      1997: 0.90
      1998: 0.85
      1999: 0.80
      2000: 0.75
      2001..: r_after_2000

  r_after_2000:
    label:
      en: Weight of the retailer's own cost after 2000
      es: Ponderación del costo propio después de 2000
    cite: Anexo 1, 1.1
    basis: reconstructed
    note:
      en: The table ends in 2000, and we keep its last weight.
      es: La tabla termina en 2000, y mantenemos su última ponderación.
    formula: 0.75

  GI:
    label: { en: Reference cost of the region, es: Costo índice de referencia de la región }
    cite: Anexo 1, 1.1
    symbol: GI
    unit: COP/m3
    per: year
    formula: GZ / QZ

  T:
    label: { en: Cost of transport, es: Costo del transporte }
    cite: Anexo 1, 1.2
    symbol: T
    unit: COP/m3
    given: at_most
    within: 0.5 COP/m3
    formula: (CT - capacity_resale) / QT

  S:
    label: { en: Retail margin, es: Margen de comercialización }
    cite: Anexo 1, 1.4
    symbol: S
    note:
      en: >-
        The efficiency factor X is zero for the formula's first five years. They are counted from
        1996 if the case does not say when it began.
      es: >-
        El factor de eficiencia X es cero en los primeros cinco años de la fórmula. Se cuentan desde
        1996 si el caso no dice cuándo empezó.
    unit: COP/m3
    given: at_most
    within: 0.01 COP/m3
    cases:
      - when: exclusive_area
        then: (G + T) * CM
      - when: date < 1997-01-01
        then: 3 COP/m3
      - when: year(date) <= 2000 or given(formula_start) and start_of_year(date) < add_months(formula_start, 60)
        then: S[y-1] * (1 + inflation)
      - otherwise: S[y-1] * (1 + inflation - XS)

  XS:
    label:
      en: Efficiency factor of the margin after five years
      es: Factor de eficiencia del margen después de cinco años
    cite: Anexo 1, 1.4
    symbol: X
    basis: reconstructed
    note:
      en: The text sets it for the first five years alone. No later value was found, so it stays zero.
      es: >-
        El texto solo lo fija para los primeros cinco años. No se halló un valor posterior, así que
        sigue en cero.
    unit: "%"
    formula: 0

  inflation:
    label: { en: Last year's inflation, es: Inflación del año anterior }
    cite: Anexo 1, 1.4
    note: { en: Taken from December to December., es: Se toma de diciembre a diciembre. }
    unit: "%"
    per: year
    formula: IPC[y-1] / IPC[y-2] - 1

  Kst:
    label: { en: Correction factor, es: Factor de corrección }
    cite: Anexo 1, 1.5
    symbol: K_st
    note:
      en: The scan garbles this formula. It is printed cleanly in 007/2000, art. 14.
      es: La copia desfigura esta fórmula. Aparece limpia en la 007/2000, art. 14.
    unit: COP/m3
    per: year
    given: at_most
    within: 0.01 COP/m3
    cases:
      - when: start_of(tariff_year) <= formula_start
        then: 0
      - otherwise: ((Mst - IN / QR) * (1 + J))[tariff_year-1]

  J:
    label: { en: The year's mean deposit rate, es: DTF promedio del año }
    cite: Anexo 1, 1.5
    symbol: J
    unit: "%"
    per: year
    cases:
      - when: given(formula_start)
        then: mean(DTF[tariff_year by day])
      - otherwise: mean(DTF[y by day])

  # Anexo 1, 2: the bill

  variable_charge:
    label: { en: Charge per cubic metre, es: Cargo por metro cúbico }
    cite: Anexo 1, 2.1
    basis: practice
    note:
      en: >-
        The retailer designs its own fixed and variable charges, and a case should give both.
        Without them the bill is at the maximum average.
      es: >-
        El comercializador diseña sus cargos fijo y variable, y un caso debería dar ambos. Sin ellos
        se factura al promedio máximo.
    unit: COP/m3
    formula: round(Mst, 2)

  fixed_charge:
    label: { en: Fixed charge, es: Cargo fijo }
    cite: Anexo 1, 2.1
    basis: practice
    note:
      en: Nothing unless the case gives it, since the maximum average already covers every cost.
      es: Ninguno salvo que el caso lo dé, pues el promedio máximo ya cubre todos los costos.
    unit: COP
    formula: 0

  basic_consumption:
    label: { en: Subsistence consumption, es: Consumo de subsistencia }
    cite: Anexo 1, 2.1
    unit: m3
    formula: min(consumption, 20 m3)

  subsidised:
    label: { en: May be subsidised, es: Puede recibir subsidio }
    cite: Anexo 1, 2.2.1
    formula: customer_class = "residential" and stratum <= 3

  subsidy_ceiling:
    label: { en: Highest subsidy rate, es: Tope de subsidio }
    cite: Anexo 1, 2.2.1
    unit: "%"
    table:
      by: [subsidised, stratum]
      rows:
        - [true, 1, 50%]
        - [true, 2, 40%]
        - [true, 3, 15%]
      otherwise: 0

  subsidy:
    label: { en: Subsidy, es: Subsidio }
    cite: Anexo 1, 2.2.1
    note:
      en: Rounded to the peso, like each line of the bill.
      es: Se redondea al peso, como cada línea de la factura.
    unit: COP
    formula: if subsidised then round(basic_consumption * Mst * subsidy_rate) else 0
    checks:
      - must: >-
          not given(subsidy) or subsidy <= round(basic_consumption * Mst * subsidy_ceiling) or
          (legacy_subsidies and date <= 2000-12-31)
        message:
          en: The subsidy is above the ceiling for the stratum
          es: El subsidio supera el tope del estrato

  # Anexo 1, 2.2.2: the bill for a connection

  connection_subsidy_ceiling:
    label: { en: Highest subsidy rate of a connection, es: Tope de subsidio de la conexión }
    cite: Anexo 1, 2.2.2
    unit: "%"
    table:
      by: [customer_class, stratum]
      rows:
        - [residential, 1, 50%]
        - [residential, 2, 40%]
        - [residential, 3, 15%]
      otherwise: 0

  connection_subsidy:
    label: { en: Subsidy of a connection, es: Subsidio de la conexión }
    cite: Anexo 1, 2.2.2
    unit: COP
    formula: if connection_subsidy_ceiling > 0 then round(Ct * connection_subsidy_rate) else 0
    checks:
      - must: >-
          not given(connection_subsidy) or connection_subsidy <= round(Ct *
          connection_subsidy_ceiling) or (legacy_subsidies and date <= 2000-12-31)
        message:
          en: The connection's subsidy is above the ceiling for the stratum
          es: El subsidio de la conexión supera el tope del estrato

  connection_contribution:
    label: { en: Contribution on a connection, es: Contribución sobre la conexión }
    cite: Anexo 1, 2.2.2
    note:
      en: >-
        The text states the same 20% and the same deadline as for the service, so we follow the
        service's rate through its later changes.
      es: >-
        El texto fija el mismo 20% y el mismo plazo que para el servicio, así que seguimos el
        porcentaje del servicio en sus cambios posteriores.
    unit: COP
    given: at_most
    within: 1 COP
    formula: round(connection_charge * contribution_rate)

  connection_total:
    label: { en: Total to pay for a connection, es: Total a pagar por la conexión }
    cite: Anexo 1, 2.2.2
    unit: COP
    formula: round(connection_charge) - connection_subsidy + connection_contribution

  # Anexo 2, 1 and 3: the network charge

  D:
    label: { en: Distribution charge, es: Cargo de distribución }
    cite: Anexo 2, 1 y 3
    symbol: D
    note:
      en: >-
        There is none before the year in which the company's formula began. In an exclusive area the
        bid covers five years, and we apply the formula from the sixth, although the text says
        "after the sixth". A bid is dated by the year in which its tariff year begins, and the
        approved charge stands for the first if the case has only that.
      es: >-
        No existe antes del año en que empezó la fórmula de la empresa. En un área exclusiva la
        propuesta cubre cinco años, y aplicamos la fórmula desde el sexto, aunque el texto dice
        "después del sexto". La propuesta se fecha con el año en que empieza su año tarifario, y el
        cargo aprobado vale por el primero si el caso solo tiene ese.
    unit: COP/m3
    applies: year(date) >= year(formula_start)
    given: at_most
    within: 0.5 COP/m3
    cases:
      - when: under_bid and (given(D_bid[start_of(tariff_year)]) or not given(D0) or start_of(tariff_year) > formula_start)
        then: D_bid[start_of(tariff_year)]
      - when: start_of(tariff_year) <= formula_start
        then: D0
      - otherwise: D[tariff_year-1] * (1 + inflation[start_of(tariff_year)] - XD)
    checks:
      - must: formula_start = start_of_year(formula_start)
        level: warning
        message:
          en: >-
            This formula's years run from its own anniversary. Each is corrected with the income and
            sales dated in the calendar year in which it ends
          es: >-
            Los años de esta fórmula corren desde su aniversario. Cada uno se corrige con los
            ingresos y las ventas fechados en el año calendario en que termina

  under_bid:
    label:
      en: Within an exclusive area's first five years
      es: En los primeros cinco años de un área exclusiva
    cite: Anexo 2, 3
    formula: exclusive_area and date < add_months(formula_start, 60)

  average_network_charge:
    label: { en: Average network charge, es: Cargo promedio por uso de la red }
    cite: Anexo 2, 1
    unit: COP/m3
    per: year
    formula: network_revenue / network_volume
    checks:
      - must: average_network_charge <= D
        message:
          en: The average network charge is above the maximum
          es: El cargo promedio de red supera el máximo

  # Anexo 2, 2: the connection charge

  connection_ceiling:
    label: { en: Ceiling of the connection charge, es: Tope del cargo de conexión }
    cite: Anexo 2, 2
    note:
      en: $100,000 of 1995, raised each January by the inflation of the year before.
      es: $100.000 de 1995, que suben cada enero con la inflación del año anterior.
    unit: COP
    per: year
    valid: { to: 2000-12-31 }
    formula: 100000 COP * IPC[y-1] / IPC[1994-12]

  average_connection_charge:
    label: { en: Average connection charge, es: Cargo promedio por conexión }
    cite: Anexo 2, 2
    unit: COP
    per: year
    formula: ICT / QC
    checks:
      - must: year(date) != 2000 or average_connection_charge <= connection_ceiling
        message:
          en: The average connection charge is above the ceiling set for December 2000
          es: El cargo promedio por conexión supera el tope fijado para diciembre de 2000
      - must: average_connection_charge <= (ICT / QC)[y-1] * (1 + inflation)
        message:
          en: The average connection charge rose in real terms
          es: El cargo promedio por conexión subió en términos reales
      - must: year(date) < 2001 or average_connection_charge <= Ct
        message:
          en: The average connection charge is above the maximum
          es: El cargo promedio por conexión supera el máximo

  Ct:
    label: { en: Maximum average connection charge, es: Cargo promedio máximo por conexión }
    cite: Anexo 2, 2 y 3
    symbol: C_t
    basis: reconstructed
    note:
      en: The scan prints ICt * Kct. Both are in pesos, so it must be a sum.
      es: La copia imprime ICt * Kct. Ambos están en pesos, así que debe ser una suma.
    unit: COP
    per: year
    cases:
      - when: date < 2001-01-01 or under_bid
        then: Ct_approved
      - otherwise: ICt + Kct

  ICt:
    label: { en: Allowed income per connection, es: Ingreso permitido por conexión }
    cite: Anexo 2, 2
    symbol: IC_t
    unit: COP
    per: year
    valid: { from: 2001-01-01 }
    values:
      2001: IC0
      2002..: ICt[y-1] * (1 + inflation - XC)

  Kct:
    label: { en: Correction factor of connections, es: Factor de corrección de conexiones }
    cite: Anexo 2, 2
    symbol: K_ct
    basis: reconstructed
    note:
      en: >-
        The scan garbles this formula. It is rebuilt from its listed terms, after the pattern of
        Kst. No first year is exempted, so 2001 corrects 2000.
      es: >-
        La copia desfigura esta fórmula. Se reconstruye con los términos que enumera, según el
        modelo de Kst. No se exceptúa el primer año, así que 2001 corrige 2000.
    unit: COP
    per: year
    valid: { from: 2001-01-01 }
    formula: (Ct[y-1] - ICT[y-1] / QC[y-1]) * (1 + mean(bank_rate[y-1 by day]))
