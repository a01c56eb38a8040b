# Every figure is made up, the IPC and the TRM too. Each expected value was worked out in exact
# fractions from the arithmetic beside it.
name:
  en: Test figures for the monthly option of 2000
  es: Cifras de prueba para la opción mensual de 2000
rulebook: co-gas
options: { monthly_charge: 2000-03-20 }
inputs:
  formula_start: 1997-01-01
  D: 100
  S: { 1999: 5 }
  IPC: { 1998-12: 100, 1999-12: 110 }
  Mst: { 1999: 200 }
  IN: { 1999: 9750000 }
  QR: { 1999: 50000 }
  J: { 1999: 20% }
  TRM: 2000
  Ge: 0.045
  Te: 0.035
  alpha_r: 0.25
  Qr: 200000
  Fr: 10000
  alpha_nr: 0.1
  Qnr: 600000
  Fnr: 500
  consumption: 30

examples:
  # 007/2000 replaces 092/1999
  - name:
      en: The day before 007/2000, G is last month's cost
      es: La víspera de la 007/2000, G es el costo del mes anterior
    on: 2000-03-01
    options: { monthly_charge: 2000-01-10 }
    inputs: { gas_cost_usd: 50000, gas_bought: 1000000 }
    expect:
      G: 100 # = 0.05 * 2000

  - name:
      en: On its day, G is this month's estimate
      es: Desde su primer día, G es el estimado del mes
    on: 2000-03-02
    options: { monthly_charge: 2000-01-10 }
    inputs: { gas_cost_usd: 50000, gas_bought: 1000000 }
    expect:
      G: 90 # = 0.045 * 2000
      S: 5.5 # = 5 * 1.1

  # Arts. 2 and 12
  - name:
      en: The thresholds fall, whether or not the option was chosen
      es: Los umbrales bajan, se haya elegido o no la opción
    on: 2005-01-01
    options: { monthly_charge: false }
    expect:
      regulated_threshold[2001-12-31]: 500000
      regulated_threshold[2002-01-01]: 300000
      regulated_threshold[2004-12-31]: 300000
      regulated_threshold: 100000

  - name:
      en: A large user stays regulated until it says otherwise
      es: Un gran usuario sigue regulado mientras no diga lo contrario
    on: 2020-09
    inputs: { daily_demand_pcd: 100001 }
    expect:
      regulated_user: true

  - name:
      en: A large user that has left
      es: Un gran usuario que dejó el mercado regulado
    on: 2020-09
    inputs: { daily_demand_pcd: 100001, opted_out: true }
    expect:
      regulated_user: false
      small_consumer: false

  - name:
      en: A small user cannot leave
      es: Un usuario pequeño no puede dejarlo
    on: 2020-09
    inputs: { daily_demand_pcd: 100000, opted_out: true }
    expect:
      regulated_user: true

  # Arts. 3, 4 and 17
  - name:
      en: The option does not start in the month of notice
      es: La opción no empieza en el mes del aviso
    on: 2000-03-31
    get: [Msm]
    expect_error: not-in-force

  - name:
      en: It starts with the next month
      es: Empieza el mes siguiente
    on: 2000-04-01
    expect:
      option_start: 2000-04-01
      Msm: 265.5 # = 90 + 70 + 100 + 5.5

  - name:
      en: The yearly maximum is gone for a company on the option
      es: El máximo anual desaparece para la empresa que se acoge a la opción
    on: 2000-04-01
    get: [Mst, Kst]
    expect_error: not-in-force

  - name:
      en: A formula from July 1997 starts the option in July 2000
      es: Con una fórmula de julio de 1997, la opción empieza en julio de 2000
    on: 2000-04
    inputs: { formula_start: 1997-07-01 }
    expect:
      formula_year_end: 2000-06-30
      option_start: 2000-07-01

  - name:
      en: An anniversary a few days after the notice
      es: Un aniversario pocos días después del aviso
    on: 2000-04
    inputs: { formula_start: 1998-03-25 }
    expect:
      formula_year_end: 2000-03-24
      option_start: 2000-04-01

  - name:
      en: An anniversary on the day of the notice
      es: Un aniversario el día del aviso
    on: 2000-04
    inputs: { formula_start: 1998-03-20 }
    expect:
      formula_year_end: 2001-03-19
      option_start: 2001-04-01

  - name:
      en: An exclusive area has no option
      es: Un área exclusiva no tiene opción
    on: 2000-06
    inputs: { exclusive_area: true }
    get: [Msm]
    expect_error: not-in-force

  - name:
      en: Notice on the last day allowed
      es: Aviso el último día permitido
    on: 2000-05
    options: { monthly_charge: 2000-04-02 }
    expect:
      variable_charge: 240.5 # = 165.5 + 0.75 * 100
    expect_findings: 0

  - name:
      en: Notice a day late
      es: Aviso con un día de retraso
    on: 2000-05
    options: { monthly_charge: 2000-04-03 }
    expect:
      variable_charge: 240.5
    expect_findings: 1

  - name:
      en: The last day of a formula that was not extended
      es: El último día de una fórmula que no se prorrogó
    on: 2001-12-31
    inputs: { S: 5, formula_extended: false }
    expect:
      variable_charge: 240
    expect_findings: 0

  - name:
      en: The day after it
      es: El día siguiente
    on: 2002-01-01
    inputs: { S: 5, formula_extended: false }
    expect:
      variable_charge: 240
    expect_findings: 1

  # Arts. 6 and 7
  - name:
      en: Any day of the month takes the month's closing rate
      es: Cualquier día del mes usa la TRM de su último día
    on: 2000-05-10
    inputs: { TRM: { 2000-05-10: 2010, 2000-05-31: 2100 } }
    expect:
      G: 94.5 # = 0.045 * 2100
      T: 73.5 # = 0.035 * 2100

  - name:
      en: Regulated prices cap G and T
      es: Los precios regulados acotan G y T
    on: 2000-05
    inputs: { G_cap: 95, T_cap: 65 }
    expect:
      G: 90
      T: 65

  # Arts. 10, 11 and 13
  - name:
      en: A subsidised home
      es: Un hogar subsidiado
    on: 2000-05
    inputs: { stratum: 2, subsidy_rate: 40% }
    expect:
      variable_distribution_r: 75
      fixed_charge: 500 # = 0.25 * 100 * 600000 / 30000
      subsidy: 2124 # = 20 * 265.5 * 40%
      total: 5591 # = 240.5 * 30 + 500 - 2124
    expect_findings: 0

  - name:
      en: A factory
      es: Una fábrica
    on: 2000-05
    inputs: { customer_class: industrial, consumption: 3000 }
    expect:
      variable_distribution_nr: 90
      fixed_charge: 12000 # = 0.1 * 100 * 1800000 / 1500
      total: 847787 # = (255.5 * 3000 + 12000) + round((255.5 * 3000 + 12000) * 8.9%)
    expect_findings: 0

  - name:
      en: Both shares out of range
      es: Ambas fracciones fuera de sus límites
    on: 2000-05
    inputs: { alpha_r: 0, alpha_nr: 0.51 }
    expect:
      CVr: 265.5
      CVnr: 214.5 # = 165.5 + 49
    expect_findings: 2

  - name:
      en: Both shares changed after five months
      es: Ambas fracciones cambiaron a los cinco meses
    on: 2000-09
    inputs:
      alpha_r: { 2000-04..2000-08: 0.25, 2000-09..: 0.5 }
      alpha_nr: { 2000-04..2000-08: 0.1, 2000-09..: 0.2 }
    expect:
      CVr: 215.5 # = 165.5 + 50
      CVnr: 245.5 # = 165.5 + 80
    expect_findings: 2

  - name:
      en: A share changed after six months
      es: Una fracción que cambió a los seis meses
    on: 2000-10
    inputs: { alpha_r: { 2000-04..2000-09: 0.25, 2000-10..: 0.5 } }
    expect:
      CVr: 215.5 # = 165.5 + 50
    expect_findings: 0

  # Art. 14
  - name:
      en: Six charges, from June to November
      es: Seis cobros, de junio a noviembre
    on: 2000-06
    inputs: { previous_year_consumption: 245 }
    expect:
      Kst_accrued: 6 # = (200 - 195) * 1.2
      kst_total: 300000 # = 6 * 50000
      adjustment[2000-05]: 0
      adjustment: 245 # = 6 * 245 / 6
      adjustment[2000-11]: 245
      adjustment[2000-12]: 0

  - name:
      en: A home that was not registered pays none
      es: Un hogar que no estaba registrado no paga ninguno
    assume: [doubt:kst_due]
    on: 2000-06
    expect:
      adjustment: 0

  - name:
      en: What was already charged comes off, and the first quarter is added
      es: Se descuenta lo ya cobrado y se suma el primer trimestre
    on: 2000-06
    inputs:
      previous_year_consumption: 245
      kst_settled: 360
      interim_consumption: 60
      Mst_interim: 220
      IN_interim: 2700000
      QR_interim: 12000
      J_interim: 4%
    expect:
      Kst_interim: -5.2 # = (220 - 225) * 1.04
      kst_instalment: 133 # = (6 * 245 - 360 - 5.2 * 60) / 6

  # Figures given as they were billed
  - name:
      en: Charges and a subsidy above their maxima
      es: Cargos y un subsidio superiores a sus máximos
    on: 2000-05
    inputs: { stratum: 1, variable_charge: 241, fixed_charge: 501, subsidy: 2656 }
    expect:
      total: 5075 # = 241 * 30 + 501 - 2656
    expect_findings: 3
