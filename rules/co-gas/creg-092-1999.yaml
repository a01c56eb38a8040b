# yaml-language-server: $schema=../../schema/resolution.json
id: CREG-092-1999
title: { en: "Monthly tariff option, first form", es: "Opción tarifaria mensual, primera forma" }
published: 1999-12-22
valid: { from: 1999-12-22 }
option: monthly_charge
applies: option_open and date >= option_start
amends: [CREG-057-1996]
note:
  en: >-
    Our copy is undated and has lost its formula images. The day of its approval stands for both
    dates. A formula that 007/2000 prints with the same terms is taken from there, and marked
    secondary.
  es: >-
    Nuestra copia no tiene fecha y perdió las imágenes de sus fórmulas. El día de su aprobación se
    usa para ambas fechas. La fórmula que la 007/2000 imprime con los mismos términos se toma de
    allí, y se marca como secundaria.

inputs:
  formula_extended:
    label:
      en: The formula ran on past its five years
      es: La fórmula siguió después de sus cinco años
    cite: Art. 4.3
    basis: practice
    note:
      en: Formulas ran until they were replaced.
      es: Las fórmulas siguieron hasta ser reemplazadas.
    type: boolean
    default: true
  gas_cost_usd:
    label: { en: Cost of the gas bought, es: Costo del gas comprado }
    cite: Art. 6
    unit: USD
    per: month
    min: 0
  gas_bought:
    label: { en: Gas bought, es: Gas comprado }
    cite: Art. 6
    unit: m3
    per: month
    min: 0
  TRM_gas:
    label: { en: Exchange rate on the producer's invoice, es: TRM de la factura del productor }
    cite: Art. 6
    note:
      en: If it is not given, the month's closing rate.
      es: Si no se da, la del último día del mes.
    unit: COP/USD
    per: month
    default: TRM[m]
  transport_cost_usd:
    label: { en: Cost of pipeline transport, es: Costo del transporte por gasoducto }
    cite: Art. 7
    unit: USD
    per: month
    min: 0
  gas_transported:
    label: { en: Gas transported, es: Gas transportado }
    cite: Art. 7
    unit: m3
    per: month
    min: 0
  TRM_transport:
    label:
      en: Exchange rate on the transporter's invoice
      es: TRM de la factura del transportador
    cite: Art. 7
    note:
      en: If it is not given, the month's closing rate.
      es: Si no se da, la del último día del mes.
    unit: COP/USD
    per: month
    default: TRM[m]
  G_cap:
    label: { en: Regulated maximum price of gas, es: Precio máximo regulado del gas }
    cite: Art. 6, parágrafo
    unit: COP/m3
    optional: true
  T_cap:
    label: { en: Regulated maximum cost of transport, es: Costo máximo regulado del transporte }
    cite: Art. 7, parágrafo
    unit: COP/m3
    optional: true
  alpha_r:
    label:
      en: Share of D in the fixed charge of homes
      es: Fracción de D en el cargo fijo residencial
    cite: Art. 10
    symbol: α_r
    checks:
      - must: 0 < alpha_r <= 0.5
        message:
          en: The fixed share must be above 0 and at most 0.5
          es: La fracción fija debe ser mayor que 0 y como máximo 0,5
      - must: unchanged_for(alpha_r[option_start..m by month], 6)
        cite: Art. 10, parágrafo
        message:
          en: The fixed share changed before six months were up
          es: La fracción fija cambió antes de cumplir seis meses
  Qr:
    label: { en: Gas billed to homes, es: Consumo facturado a usuarios residenciales }
    cite: Art. 10
    symbol: Q_r
    unit: m3
    per: month
    min: 0
  Fr:
    label: { en: Bills issued to homes, es: Facturas a usuarios residenciales }
    cite: Art. 10
    symbol: F_r
    type: integer
    per: month
    min: 0
  alpha_nr:
    label:
      en: Share of D in the fixed charge of other users
      es: Fracción de D en el cargo fijo no residencial
    cite: Art. 11
    symbol: α_nr
    checks:
      - must: 0 < alpha_nr <= 0.5
        message:
          en: The fixed share must be above 0 and at most 0.5
          es: La fracción fija debe ser mayor que 0 y como máximo 0,5
      - must: unchanged_for(alpha_nr[option_start..m by month], 6)
        cite: Art. 11, parágrafo
        message:
          en: The fixed share changed before six months were up
          es: La fracción fija cambió antes de cumplir seis meses
  Qnr:
    label: { en: Gas billed to other users, es: Consumo facturado a usuarios no residenciales }
    cite: Art. 11
    symbol: Q_nr
    unit: m3
    per: month
    min: 0
  Fnr:
    label: { en: Bills issued to other users, es: Facturas a usuarios no residenciales }
    cite: Art. 11
    symbol: F_nr
    type: integer
    per: month
    min: 0
  band_figures:
    label: { en: Each band's figures, es: Cifras de cada rango }
    cite: Art. 11
    note:
      en: Without this table, α_nr, Q_nr and F_nr are read as those of the user's own band.
      es: Sin esta tabla, α_nr, Q_nr y F_nr se leen como los del rango del propio usuario.
    type: table
    per: month
    optional: true
    columns:
      band:
        label: { en: Band, es: Rango }
        type: integer
        min: 1
      customer_class:
        label: { en: Class that the row is for, es: Tipo de usuario de la fila }
        type: text
        one_of:
          any: { en: Any class, es: Cualquiera }
          commercial: { en: Commercial, es: Comercial }
          industrial: { en: Industrial, es: Industrial }
          official: { en: Official, es: Oficial }
        default: any
      alpha:
        label: { en: Share of D in the fixed charge, es: Fracción de D en el cargo fijo }
        checks:
          - must: 0 < alpha <= 0.5
            cite: Art. 11
            message:
              en: The fixed share must be above 0 and at most 0.5
              es: La fracción fija debe ser mayor que 0 y como máximo 0,5
      Q:
        label:
          en: Gas billed in the previous quarter
          es: Consumo facturado en el trimestre anterior
        unit: m3
      F:
        label: { en: Bills issued in the previous quarter, es: Facturas del trimestre anterior }
        type: integer
  further_bands:
    label: { en: Bands that the retailer adds, es: Rangos que agrega el comercializador }
    cite: Art. 11
    type: table
    per: month
    optional: true
    columns:
      above:
        label:
          en: Consumption above which the band begins
          es: Consumo por encima del cual empieza el rango
        unit: m3
        checks:
          - must: above > 2000 m3
            cite: Art. 11
            message:
              en: A further band must lie above 2,000 m3
              es: Un rango adicional debe estar por encima de 2.000 m3
    checks:
      - must: unchanged_for(further_bands[option_start..m by month], 6)
        message:
          en: The bands changed before six months were up
          es: Los rangos cambiaron antes de cumplir seis meses
  previous_year_consumption:
    label:
      en: Gas billed to the user in the year before the option
      es: Consumo del usuario en el año anterior a la opción
    cite: Art. 13
    symbol: Q_i
    note:
      en: It is 0 for a home that was not registered on that year's last day.
      es: Es 0 para un hogar que no estaba registrado el último día de ese año.
    unit: m3
    min: 0
    optional: true
  interim_consumption:
    label:
      en: Gas billed to the user between the year's start and the option's
      es: Consumo del usuario entre el inicio del año y el de la opción
    cite: Art. 13, parágrafo final
    unit: m3
    min: 0
    optional: true
  Mst_interim:
    label:
      en: Maximum average charge of those months, at real costs
      es: Cargo promedio máximo de esos meses, con costos reales
    cite: Art. 13, parágrafo final
    unit: COP/m3
  IN_interim:
    label: { en: Income from homes in those months, es: Ingresos residenciales de esos meses }
    cite: Art. 13, parágrafo final
    unit: COP
  QR_interim:
    label: { en: Gas sold to homes in those months, es: Gas vendido a hogares en esos meses }
    cite: Art. 13, parágrafo final
    unit: m3
  J_interim:
    label: { en: Interest for those months, es: Interés por esos meses }
    cite: Art. 13, parágrafo final
    unit: "%"

rules:
  # Art. 2: regulated users, whether or not the option was chosen

  regulated_threshold:
    label: { en: Highest demand of a regulated user, es: Demanda máxima de un usuario regulado }
    cite: Art. 2
    option: none
    applies: true
    unit: pcd
    values:
      ..2001: 500000
      2002..2004: 300000
      2005..: 100000

  regulated_user:
    label: { en: Is a regulated user, es: Es usuario regulado }
    cite: Art. 2
    option: none
    applies: true
    formula: daily_demand_pcd <= regulated_threshold

  small_consumer:
    label: { en: Is a small consumer, es: Es pequeño consumidor }
    cite: Art. 2
    option: none
    applies: true
    formula: regulated_user

  # Arts. 4 and 16: who may choose the option, and when it starts. The file's own condition reads
  # these, so their checks run under every figure and report of the option.

  option_open:
    label: { en: The company may choose the option, es: La empresa puede acogerse a la opción }
    cite: Arts. 3 y 4.1
    applies: true
    formula: not exclusive_area
    checks:
      - must: not exclusive_area
        cite: Art. 4.1
        message:
          en: The option was chosen in an exclusive area, where it is not open, and is not applied
          es: La opción se eligió en un área exclusiva, donde no se permite, y no se aplica

  option_start:
    label: { en: First day of the option, es: Primer día de la opción }
    cite: Art. 16
    applies: true
    cases:
      - when: formula_start = 1997-01-01
        then: start_of_month(add_months(chosen(monthly_charge), 1))
      - otherwise: start_of_month(add_months(formula_year_end, 1))
    checks:
      - must: date < option_start or 1999-12-22 <= chosen(monthly_charge) <= add_months(1999-12-22, 1)
        cite: Art. 4.2
        message:
          en: Notice of the option was not given within the month allowed
          es: El aviso de la opción no se dio dentro del mes permitido
      - must: formula_extended or date < add_months(formula_start, 60)
        cite: Art. 4.3
        message:
          en: The option is used past the five years of the company's formula
          es: La opción se usa después de los cinco años de la fórmula de la empresa

  formula_year_end:
    label:
      en: Last day of the formula's year in which the option was chosen
      es: Último día del año de fórmula en que se eligió la opción
    cite: Art. 16
    note:
      en: The formula's years are counted from its own anniversary.
      es: Los años de la fórmula se cuentan desde su propio aniversario.
    applies: true
    formula: end_of(tariff_year)[chosen(monthly_charge)]

  whole_years:
    label:
      en: Years of the formula when the option was chosen, by months
      es: Años de la fórmula al elegir la opción, por meses
    cite: Art. 16
    applies: true
    formula: floor(months_between(formula_start, chosen(monthly_charge)) / 12)

  # Art. 4.4: a company that chose the option may not go back to the yearly maximum

  Mst: { repealed: true, cite: Art. 4.4 }
  Kst: { repealed: true, cite: Art. 4.4 }

  # Arts. 5 to 9: the monthly maximum

  Msm:
    label: { en: Monthly maximum charge, es: Cargo máximo unitario mensual }
    cite: Art. 5
    symbol: M_sm
    unit: COP/m3
    per: month
    given: at_most
    within: 0.49 COP/m3
    formula: G + T + D + S

  G:
    label: { en: Cost of gas, es: Costo del gas }
    cite: Art. 6
    symbol: G
    basis: reconstructed
    note:
      en: The formula is lost. The units of its listed terms leave no other form.
      es: La fórmula se perdió. Las unidades de los términos que enumera no admiten otra forma.
    unit: COP/m3
    given: at_most
    within: 0.49 COP/m3
    cases:
      # A published G is held to the cap even if the case lacks what it was figured from.
      - when: given(G_cap) and given(G) and not given(gas_cost_usd[m-1])
        then: G_cap
      - when: given(G_cap)
        then: min(gas_cost_usd[m-1] / gas_bought[m-1] * TRM_gas[m-1], G_cap)
      - otherwise: gas_cost_usd[m-1] / gas_bought[m-1] * TRM_gas[m-1]

  T:
    label: { en: Cost of transport, es: Costo del transporte }
    cite: Art. 7
    symbol: T
    basis: reconstructed
    note:
      en: The formula is lost. The units of its listed terms leave no other form.
      es: La fórmula se perdió. Las unidades de los términos que enumera no admiten otra forma.
    unit: COP/m3
    given: at_most
    within: 0.49 COP/m3
    cases:
      # A published T is held to the cap even if the case lacks what it was figured from.
      - when: given(T_cap) and given(T) and not given(transport_cost_usd[m-1])
        then: T_cap
      - when: given(T_cap)
        then: min(transport_cost_usd[m-1] / gas_transported[m-1] * TRM_transport[m-1], T_cap)
      - otherwise: transport_cost_usd[m-1] / gas_transported[m-1] * TRM_transport[m-1]

  D:
    label: { en: Distribution charge, es: Cargo de distribución }
    cite: Art. 8
    symbol: D
    basis: reconstructed
    note:
      en: >-
        The exact formula is lost. This one follows the IPC month by month, a month behind, from the
        charge at the end of the formula's last whole year, and takes off X_d as each year begins.
      es: >-
        La fórmula exacta se perdió. Esta sigue el IPC mes a mes, con un mes de rezago, desde el
        cargo al final del último año completo de la fórmula, y descuenta X_d al empezar cada año.
    unit: COP/m3
    formula: >-
      D[indexation_base] * IPC[m-1] / IPC[add_days(start_of_month(indexation_base), -1)] * (1 - XD)
      ^ ceil(months_between(indexation_base, date) / 12)

  indexation_base:
    label:
      en: End of the formula's last whole year before the option
      es: Fin del último año completo de la fórmula antes de la opción
    cite: Art. 8
    formula: kst_year_end

  S:
    label: { en: Retail margin, es: Margen de comercialización }
    cite: Art. 9
    symbol: S
    basis: reconstructed
    note:
      en: >-
        The exact formula is lost. This one is a single national chain. January 2000 raises the
        $5.01 of 1999 by that year's inflation, and each later month follows the IPC a month behind.
      es: >-
        La fórmula exacta se perdió. Esta es una sola cadena nacional. Enero de 2000 sube los $5,01
        de 1999 con la inflación de ese año, y cada mes posterior sigue el IPC con un mes de rezago.
    unit: COP/m3
    formula: 5.01 COP/m3 * IPC[m-1] / IPC[1998-12]

  # Arts. 10 and 11: fixed and variable charges

  CVr:
    label: { en: Variable charge of homes, es: Cargo variable residencial }
    cite: Art. 10
    symbol: CV_r
    basis: secondary
    unit: COP/m3
    given: at_most
    within: 0.49 COP/m3
    formula: G + T + S + (1 - alpha_r) * D

  CFr:
    label: { en: Fixed charge of homes, es: Cargo fijo residencial }
    cite: Art. 10
    symbol: CF_r
    basis: secondary
    note:
      en: We read "the previous quarter" as the three months before.
      es: Leemos "el trimestre anterior" como los tres meses previos.
    unit: COP
    given: at_most
    within: 0.49 COP
    formula: alpha_r * D * sum(Qr[m-3..m-1]) / sum(Fr[m-3..m-1])

  CVnr:
    label: { en: Variable charge of other users, es: Cargo variable no residencial }
    cite: Art. 11
    symbol: CV_nr
    basis: secondary
    unit: COP/m3
    given: at_most
    within: 0.49 COP/m3
    formula: G + T + S + (1 - alpha_i) * D

  CFnr:
    label: { en: Fixed charge of other users, es: Cargo fijo no residencial }
    cite: Art. 11
    symbol: CF_nr
    basis: secondary
    note:
      en: We read "the previous quarter" as the three months before.
      es: Leemos "el trimestre anterior" como los tres meses previos.
    unit: COP
    given: at_most
    within: 0.49 COP
    cases:
      - when: given(band_figures)
        then: alpha_i * D * own_band.Q / own_band.F
      - otherwise: alpha_i * D * sum(Qnr[m-3..m-1]) / sum(Fnr[m-3..m-1])

  consumption_band:
    label: { en: The user's band, es: Rango del usuario }
    cite: Art. 11
    note:
      en: >-
        A band's charges apply to all of the user's consumption. The text's bands are in whole cubic
        metres, and anything over a limit goes to the next.
      es: >-
        Los cargos de un rango se aplican a todo el consumo del usuario. Los rangos del texto van en
        metros cúbicos enteros, y lo que pase de un límite va al siguiente.
    bands:
      of: ranged_consumption
      apply: whole
      rows:
        - up_to: 500 m3
          value: 1
        - up_to: 2000 m3
          value: 2
        - value: >-
            if given(further_bands)
            then 3 + count(x for x in further_bands where ranged_consumption > x.above)
            else 3
    checks:
      - must: >-
          not given(billed_consumption) or billed_consumption >= 0 or not (corrected_consumption +
          billed_consumption <= 500 m3 < corrected_consumption or corrected_consumption +
          billed_consumption <= 2000 m3 < corrected_consumption or given(further_bands) and count(x
          for x in further_bands where corrected_consumption + billed_consumption <= x.above <
          corrected_consumption) > 0)
        message:
          en: >-
            The credit note takes the bill into a lower range, whose charges apply to all of its gas.
            Compute the corrected bill instead
          es: >-
            La nota crédito lleva la factura a un rango inferior, cuyos cargos se aplican a todo su
            gas. Calcule más bien la factura corregida

  band_row:
    label: { en: The figures of one band and class, es: Cifras de un rango y un tipo de usuario }
    cite: Art. 11
    note:
      en: Exactly one row of the bands' figures must fit.
      es: Debe corresponder exactamente una fila de las cifras de cada rango.
    params:
      i: { type: integer, label: { en: Band sought, es: Rango buscado } }
      class: { type: text, label: { en: Class sought, es: Tipo de usuario buscado } }
    cases:
      - when: >-
          count(x for x in band_figures where x.band = i and x.customer_class in ["any", class]) = 1
        then: >-
          nth(x for x in band_figures where x.band = i and x.customer_class in ["any", class], 1)
    checks:
      - must: unchanged_for(band_row(i, class).alpha[option_start..m by month], 6)
        cite: Art. 11, parágrafo
        message:
          en: The fixed share changed before six months were up
          es: La fracción fija cambió antes de cumplir seis meses

  own_band:
    label: { en: The figures of the user's band, es: Cifras del rango del usuario }
    cite: Art. 11
    formula: band_row(consumption_band, customer_class)

  alpha_i:
    label:
      en: Share of D in the band's fixed charge
      es: Fracción de D en el cargo fijo del rango
    cite: Art. 11
    symbol: α_i
    formula: if given(band_figures) then own_band.alpha else alpha_nr

  variable_charge:
    label: { en: Charge per cubic metre, es: Cargo por metro cúbico }
    cite: Arts. 10 y 11
    basis: practice
    note:
      en: The maximum for the user's class, to the cent.
      es: El máximo para el tipo de usuario, al centavo.
    given: at_most
    within: 0.49 COP/m3
    formula: round(if customer_class = "residential" then CVr else CVnr, 2)

  fixed_charge:
    label: { en: Fixed charge, es: Cargo fijo }
    cite: Arts. 10 y 11
    basis: practice
    note:
      en: The maximum for the user's class, to the cent.
      es: El máximo para el tipo de usuario, al centavo.
    given: at_most
    within: 0.49 COP
    formula: round(if customer_class = "residential" then CFr else CFnr, 2)

  subsidy_on_Msm:
    label: { en: Subsidy on the monthly maximum, es: Subsidio sobre el máximo mensual }
    cite: Arts. 4 y 10
    basis: reconstructed
    note:
      en: >-
        The text does not restate the subsidy. We keep the method of 039/1995, on Msm, which takes
        the place of Mst.
      es: >-
        El texto no reformula el subsidio. Conservamos el método de la 039/1995, sobre Msm, que
        ocupa el lugar de Mst.
    unit: COP
    formula: round(basic_consumption * Msm * subsidy_rate)

  subsidy:
    label: { en: Subsidy, es: Subsidio }
    cite: Arts. 4 y 10
    basis: secondary
    formula: if subsidised then subsidy_on_Msm else 0
    checks:
      - must: >-
          not given(subsidy) or subsidy <= round(basic_consumption * Msm * subsidy_ceiling) or
          (legacy_subsidies and date <= 2000-12-31)
        message:
          en: The subsidy is above the ceiling for the stratum
          es: El subsidio supera el tope del estrato

  # Art. 13: the correction accrued under the yearly formula

  kst_year_end:
    label:
      en: Last day of the year before the option
      es: Último día del año anterior a la opción
    cite: Art. 13
    note:
      en: >-
        The year is the company's own tariff year. Its figures are those dated in the calendar year
        in which it ends.
      es: >-
        El año es el año tarifario de la empresa. Sus cifras son las fechadas en el año calendario en
        que termina.
    formula: end_of(tariff_year-1)[option_start]

  Kst_accrued:
    label: { en: Accrued correction, es: Kst causado }
    cite: Art. 13
    basis: secondary
    unit: COP/m3
    given: at_most
    within: 0.01 COP/m3
    formula: ((Mst - IN / QR) * (1 + J))[kst_year_end]

  kst_total:
    label:
      en: Total to collect, or if negative to refund
      es: Monto por cobrar, o por devolver si es negativo
    cite: Art. 13.1 y 13.2
    basis: secondary
    unit: COP
    formula: Kst_accrued * QR[kst_year_end]

  Kst_interim:
    label:
      en: Correction accrued between the year's start and the option's
      es: Kst causado entre el inicio del año y el de la opción
    cite: Art. 13, parágrafo final
    note:
      en: >-
        The text sends these months through the same procedure. The case gives their figures, and
        the interest for that stretch.
      es: >-
        El texto somete estos meses al mismo procedimiento. El caso da sus cifras, y el interés de
        ese lapso.
    basis: secondary
    unit: COP/m3
    formula: (Mst_interim - IN_interim / QR_interim) * (1 + J_interim)

  kst_due:
    label: { en: The user's whole refund or charge, es: Devolución o cobro total del usuario }
    cite: Art. 13
    basis: secondary
    unit: COP
    formula: >-
      (if (given(previous_year_consumption) or given(Kst_accrued)) and previous_year_consumption > 0
      then Kst_accrued * previous_year_consumption else 0) +
      (if (given(interim_consumption) or given(Kst_interim) or given(Mst_interim)) and interim_consumption > 0
      then Kst_interim * interim_consumption else 0)
    checks:
      - must: given(kst_due) or given(previous_year_consumption)
        level: doubt
        message:
          en: >-
            The correction of the year before the option is left out, for want of the home's
            consumption in that year. Give it, or 0 if the home was not registered
          es: >-
            Se omite la corrección del año anterior a la opción, por falta del consumo del hogar en
            ese año. Indíquelo, o dé 0 si el hogar no estaba registrado

  kst_instalment:
    label: { en: The month's instalment, es: Cuota del mes }
    cite: Art. 13.1 y 13.2
    basis: secondary
    note:
      en: >-
        Instalments begin in the third month after the month of adoption, which we take as the month
        before the option starts.
      es: >-
        Las cuotas empiezan el tercer mes después del mes de adopción, que tomamos como el mes
        anterior al inicio de la opción.
    unit: COP
    formula: if 2 <= months_between(option_start, date) < 2 + 10 then kst_due / 10 else 0

  adjustment:
    label: { en: Refund or extra charge, es: Devolución o cobro adicional }
    cite: Art. 13
    formula: if customer_class = "residential" then round(kst_instalment) else 0
