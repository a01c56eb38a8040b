# yaml-language-server: $schema=../../schema/resolution.json
id: CREG-007-2000
title: { en: Monthly tariff option, es: Opción tarifaria mensual }
published: 2000-03-02
valid: { from: 2000-03-02 }
option: monthly_charge
applies: option_open and date >= option_start
amends: [CREG-057-1996]
replaces: [CREG-092-1999]
note:
  en: >-
    It restates 092/1999 whole, and we apply it also to companies that chose the option under that
    one. It took effect on publication (art. 18), a day that was not found, so the day of issue
    stands for it. D and S stay as in 057/1996 (arts. 8 and 9).
  es: >-
    Reproduce entera la 092/1999, y la aplicamos también a las empresas que se acogieron bajo
    aquella. Rige desde su publicación (art. 18), fecha que no se halló, así que se usa el día de
    expedición. D y S siguen como en la 057/1996 (arts. 8 y 9).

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
  Ge:
    label: { en: Estimated cost of gas, es: Costo estimado del gas }
    cite: Art. 6
    symbol: G_e
    unit: USD/m3
    per: month
    min: 0
  Te:
    label: { en: Estimated cost of transport, es: Costo estimado del transporte }
    cite: Art. 7
    symbol: T_e
    unit: USD/m3
    per: month
    min: 0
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
  opted_out:
    label: { en: The user has left the regulated market, es: El usuario dejó el mercado regulado }
    cite: Art. 12
    type: boolean
    default: false
  previous_year_consumption:
    label:
      en: Gas billed to the user in the year before the option
      es: Consumo del usuario en el año anterior a la opción
    cite: Art. 14
    symbol: Q_i
    note:
      en: It is 0 for a home that was not registered on that year's last day.
      es: Es 0 para un hogar que no estaba registrado el último día de ese año.
    unit: m3
    min: 0
    optional: true
  kst_settled:
    label:
      en: Already charged to the user for that Kst, or if negative refunded
      es: Ya cobrado al usuario por ese Kst, o devuelto si es negativo
    cite: Art. 14, parágrafo 2
    unit: COP
    default: 0
  interim_consumption:
    label:
      en: Gas billed to the user between the year's start and the option's
      es: Consumo del usuario entre el inicio del año y el de la opción
    cite: Art. 14, parágrafo 3
    unit: m3
    min: 0
    optional: true
  Mst_interim:
    label:
      en: Maximum average charge of those months, at real costs
      es: Cargo promedio máximo de esos meses, con costos reales
    cite: Art. 14, parágrafo 3
    unit: COP/m3
  IN_interim:
    label: { en: Income from homes in those months, es: Ingresos residenciales de esos meses }
    cite: Art. 14, parágrafo 3
    unit: COP
  QR_interim:
    label: { en: Gas sold to homes in those months, es: Gas vendido a hogares en esos meses }
    cite: Art. 14, parágrafo 3
    unit: m3
  J_interim:
    label: { en: Interest for those months, es: Interés por esos meses }
    cite: Art. 14, parágrafo 3
    unit: "%"

rules:
  # Arts. 2 and 12: regulated users, whether or not the option was chosen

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
    cite: Arts. 2 y 12
    option: none
    applies: true
    formula: daily_demand_pcd <= regulated_threshold or not opted_out

  small_consumer:
    label: { en: Is a small consumer, es: Es pequeño consumidor }
    cite: Art. 2
    option: none
    applies: true
    formula: regulated_user

  # Arts. 4 and 17: who may choose the option, and when it starts. The file's own condition reads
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
    cite: Art. 17
    note:
      en: Notice given since 092/1999 counts as timely, since this resolution opens a new month for it.
      es: >-
        El aviso dado desde la 092/1999 cuenta como oportuno, pues esta resolución abre un nuevo mes
        para darlo.
    applies: true
    cases:
      - when: formula_start = 1997-01-01
        then: start_of_month(add_months(chosen(monthly_charge), 1))
      - otherwise: start_of_month(add_months(formula_year_end, 1))
    checks:
      - must: date < option_start or 1999-12-22 <= chosen(monthly_charge) <= add_months(2000-03-02, 1)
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
    cite: Art. 17
    note:
      en: The formula's years are counted from its own anniversary.
      es: Los años de la fórmula se cuentan desde su propio aniversario.
    applies: true
    formula: end_of(tariff_year)[chosen(monthly_charge)]

  whole_years:
    label:
      en: Years of the formula when the option was chosen, by months
      es: Años de la fórmula al elegir la opción, por meses
    cite: Art. 17
    applies: true
    formula: floor(months_between(formula_start, chosen(monthly_charge)) / 12)

  # Art. 4.4: a company that chose the option may not go back to the yearly maximum

  Mst: { repealed: true, cite: Art. 4.4 }
  Kst: { repealed: true, cite: Art. 4.4 }

  # Arts. 5 to 7: the monthly maximum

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
    unit: COP/m3
    given: at_most
    within: 0.49 COP/m3
    cases:
      # A published G is held to the cap even if the case lacks what it was figured from.
      - when: given(G_cap) and given(G) and not given(Ge)
        then: G_cap
      - when: given(G_cap)
        then: min(Ge * TRM[m], G_cap)
      - otherwise: Ge * TRM[m]

  T:
    label: { en: Cost of transport, es: Costo del transporte }
    cite: Art. 7
    symbol: T
    unit: COP/m3
    given: at_most
    within: 0.49 COP/m3
    cases:
      # A published T is held to the cap even if the case lacks what it was figured from.
      - when: given(T_cap) and given(T) and not given(Te)
        then: T_cap
      - when: given(T_cap)
        then: min(Te * TRM[m], T_cap)
      - otherwise: Te * TRM[m]

  # Arts. 10 and 11: fixed and variable charges

  CVr:
    label: { en: Variable charge of homes, es: Cargo variable residencial }
    cite: Art. 10
    symbol: CV_r
    unit: COP/m3
    given: at_most
    within: 0.49 COP/m3
    formula: G + T + S + (1 - alpha_r) * D

  CFr:
    label: { en: Fixed charge of homes, es: Cargo fijo residencial }
    cite: Art. 10
    symbol: CF_r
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
    unit: COP/m3
    given: at_most
    within: 0.49 COP/m3
    formula: G + T + S + (1 - alpha_nr) * D

  CFnr:
    label: { en: Fixed charge of other users, es: Cargo fijo no residencial }
    cite: Art. 11
    symbol: CF_nr
    note:
      en: We read "the previous quarter" as the three months before.
      es: Leemos "el trimestre anterior" como los tres meses previos.
    unit: COP
    given: at_most
    within: 0.49 COP
    formula: alpha_nr * D * sum(Qnr[m-3..m-1]) / sum(Fnr[m-3..m-1])

  variable_distribution_r:
    label:
      en: Variable distribution charge of homes
      es: Cargo variable de distribución residencial
    cite: Art. 13
    unit: COP/m3
    formula: (1 - alpha_r) * D

  variable_distribution_nr:
    label:
      en: Variable distribution charge of other users
      es: Cargo variable de distribución no residencial
    cite: Art. 13
    unit: COP/m3
    formula: (1 - alpha_nr) * D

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

  # Art. 14: the correction accrued under the yearly formula

  kst_year_end:
    label:
      en: Last day of the year before the option
      es: Último día del año anterior a la opción
    cite: Art. 14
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
    cite: Art. 14
    unit: COP/m3
    given: at_most
    within: 0.01 COP/m3
    formula: ((Mst - IN / QR) * (1 + J))[kst_year_end]

  kst_total:
    label:
      en: Total to collect, or if negative to refund
      es: Monto por cobrar, o por devolver si es negativo
    cite: Art. 14.1 y 14.2
    unit: COP
    formula: Kst_accrued * QR[kst_year_end]

  Kst_interim:
    label:
      en: Correction accrued between the year's start and the option's
      es: Kst causado entre el inicio del año y el de la opción
    cite: Art. 14, parágrafo 3
    note:
      en: >-
        The text sends these months through the same procedure. The case gives their figures, and
        the interest for that stretch.
      es: >-
        El texto somete estos meses al mismo procedimiento. El caso da sus cifras, y el interés de
        ese lapso.
    unit: COP/m3
    formula: (Mst_interim - IN_interim / QR_interim) * (1 + J_interim)

  kst_due:
    label: { en: The user's whole refund or charge, es: Devolución o cobro total del usuario }
    cite: Art. 14
    unit: COP
    formula: >-
      (if (given(previous_year_consumption) or given(Kst_accrued)) and previous_year_consumption > 0
      then Kst_accrued * previous_year_consumption else 0) +
      (if (given(interim_consumption) or given(Kst_interim) or given(Mst_interim)) and interim_consumption > 0
      then Kst_interim * interim_consumption else 0) - kst_settled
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
    cite: Art. 14.1 y 14.2
    note:
      en: >-
        Instalments begin in the third month after the month of adoption, which we take as the month
        before the option starts.
      es: >-
        Las cuotas empiezan el tercer mes después del mes de adopción, que tomamos como el mes
        anterior al inicio de la opción.
    unit: COP
    formula: if 2 <= months_between(option_start, date) < 2 + 6 then kst_due / 6 else 0

  adjustment:
    label: { en: Refund or extra charge, es: Devolución o cobro adicional }
    cite: Art. 14
    formula: if customer_class = "residential" then round(kst_instalment) else 0

reports:
  tariff_publication:
    title: { en: Monthly tariff publication, es: Publicación mensual de tarifas }
    cite: Art. 13
    note:
      en: The tariffs are figured at the exchange rate of the month's last day.
      es: Las tarifas se calculan con la TRM del último día del mes.
    sections:
      - title: { en: Components, es: Componentes }
        figures:
          - Ge
          - Te
          - TRM[m]
          - round(S, 2)
          - round(D, 2)
          - round(Msm, 2)
      - title: { en: Homes, es: Usuarios residenciales }
        figures:
          - alpha_r
          - round(variable_distribution_r, 2)
          - round(CVr, 2)
          - round(CFr, 2)
      - title: { en: Other users, es: Usuarios no residenciales }
        figures:
          - alpha_nr
          - round(variable_distribution_nr, 2)
          - round(CVnr, 2)
          - round(CFnr, 2)
