# Every figure is made up, the IPC and the TRM too. Each expected value was worked out in exact
# fractions from the arithmetic beside it.
name:
  en: Test figures for the monthly option of 1999
  es: Cifras de prueba para la opción mensual de 1999
rulebook: co-gas
known: 2000-03-01 # before 007/2000, so that the first form runs on
options: { monthly_charge: 1999-12-28 }
inputs:
  formula_start: 1997-01-01
  D: { 1999-12: 100 }
  Mst: { 1999: 200 }
  IN: { 1999: 10250000 }
  QR: { 1999: 50000 }
  J: { 1999: 20% }
  IPC: { 1998-12: 100, 1999-11: 108, 1999-12: 110, 2000-01: 112, 2000-05: 115, 2000-06: 116, 2000-12: 121 }
  TRM: 2000
  gas_cost_usd: 50000
  gas_bought: 1000000
  transport_cost_usd: 27000
  gas_transported: 900000
  alpha_r: 0.25
  Qr: 200000
  Fr: 10000
  alpha_nr: 0.1
  Qnr: 600000
  Fnr: 500
  consumption: 30

examples:
  # Art. 2
  - name:
      en: The day before 092/1999 there are no regulated users
      es: La víspera de la 092/1999 no hay usuarios regulados
    on: 1999-12-21
    inputs: { daily_demand_pcd: 500000 }
    get: [regulated_user]
    expect_error: not-in-force

  - name:
      en: From its first day, 500,000 pcd is still regulated
      es: Desde su primer día, un usuario de 500.000 pcd aún es regulado
    on: 1999-12-22
    inputs: { daily_demand_pcd: 500000 }
    expect:
      regulated_user: true
      small_consumer: true

  - name:
      en: The thresholds as first enacted, with no right to stay
      es: Los umbrales como se expidieron, sin derecho a permanecer
    on: 2005-01-01
    inputs: { daily_demand_pcd: 100001 }
    expect:
      regulated_threshold[2001]: 500000
      regulated_threshold[2004]: 300000
      regulated_threshold: 100000
      regulated_user: false

  # Arts. 4 and 16
  - name:
      en: The day before the option starts there is no monthly maximum
      es: La víspera del inicio de la opción no hay máximo mensual
    on: 1999-12-31
    get: [Msm]
    expect_error: not-in-force

  - name:
      en: The option's first day
      es: El primer día de la opción
    on: 2000-01-01
    expect:
      option_start: 2000-01-01
      G: 100 # = 50000 / 1000000 * 2000
      T: 60 # = 27000 / 900000 * 2000
      S: 5.511 # = 5.01 * 110 / 100
      D: { value: 99.8148148148, within: 1e-9 } # = 100 * 110 / 108 * 0.98
      Msm: { value: 265.3258148148, within: 1e-9 } # = 100 + 60 + 5.511 + 100 * 110 / 108 * 0.98

  - name:
      en: The yearly maximum is gone for a company on the option
      es: El máximo anual desaparece para la empresa que se acoge a la opción
    on: 2000-01-01
    get: [Mst, Kst]
    expect_error: not-in-force

  - name:
      en: A formula from July 1997 starts the option in July 2000
      es: Con una fórmula de julio de 1997, la opción empieza en julio de 2000
    on: 2000-07
    inputs: { formula_start: 1997-07-01, D: { 2000-06: 110 } }
    expect:
      option_start: 2000-07-01
      D: { value: 108.7373913043, within: 1e-9 } # = 110 * 116 / 115 * 0.98

  - name:
      en: Notice on the last day allowed
      es: Aviso el último día permitido
    on: 2000-02
    options: { monthly_charge: 2000-01-22 }
    inputs: { D: 100, S: 5 }
    expect:
      variable_charge: 240 # = 100 + 60 + 5 + 0.75 * 100
    expect_findings: 0

  - name:
      en: Notice a day late
      es: Aviso con un día de retraso
    on: 2000-02
    options: { monthly_charge: 2000-01-23 }
    inputs: { D: 100, S: 5 }
    expect:
      variable_charge: 240
    expect_findings: 1

  - name:
      en: The option past five years of a formula that was not extended
      es: La opción tras los cinco años de una fórmula que no se prorrogó
    on: 2002-01-01
    inputs: { D: 100, S: 5, formula_extended: false }
    expect:
      variable_charge: 240
    expect_findings: 1

  # Arts. 6 to 9
  - name:
      en: The invoices' own exchange rates
      es: Las tasas de cambio de las propias facturas
    on: 2000-02
    inputs: { TRM_gas: 1950, TRM_transport: 1960 }
    expect:
      G: 97.5 # = 0.05 * 1950
      T: 58.8 # = 0.03 * 1960

  - name:
      en: Regulated prices cap G and T
      es: Los precios regulados acotan G y T
    on: 2000-02
    inputs: { G_cap: 95, T_cap: 61 }
    expect:
      G: 95
      T: 60

  - name:
      en: XD comes off again in the option's second year
      es: Xd se descuenta de nuevo en el segundo año de la opción
    on: 2001-01
    expect:
      D: { value: 107.6003703704, within: 1e-9 } # = 100 * 121 / 108 * 0.98 * 0.98
      S: 6.0621 # = 5.01 * 121 / 100

  # Art. 10
  - name:
      en: A subsidised home
      es: Un hogar subsidiado
    on: 2000-02
    inputs: { D: 100, S: 5, stratum: 1, subsidy_rate: 50% }
    expect:
      fixed_charge: 500 # = 0.25 * 100 * 600000 / 30000
      subsidy: 2650 # = 20 * 265 * 50%
      total: 5050 # = 240 * 30 + 500 - 2650
    expect_findings: 0

  - name:
      en: A fixed share above 0.5
      es: Una fracción fija superior a 0,5
    on: 2000-02
    inputs: { D: 100, S: 5, alpha_r: 0.6 }
    expect:
      CVr: 205 # = 165 + 0.4 * 100
    expect_findings: 1

  - name:
      en: A fixed share changed after five months
      es: Una fracción fija que cambió a los cinco meses
    on: 2000-06
    inputs: { D: 100, S: 5, alpha_r: { 2000-01..2000-05: 0.25, 2000-06: 0.3 } }
    expect:
      CVr: 235 # = 165 + 70
    expect_findings: 1

  # Art. 11
  - name:
      en: A shop, with its own band's figures given plainly
      es: Un comercio, con las cifras de su rango dadas sin tabla
    on: 2000-02
    inputs: { D: 100, S: 5, customer_class: commercial, consumption: 500 }
    expect:
      consumption_band: 1
      total: 151916 # = round((255 * 500 + 0.1 * 100 * 1200) * 1.089)
    expect_findings: 0

  - name:
      en: A share of zero, changed after one month
      es: Una fracción de cero, que cambió al mes
    on: 2000-02
    inputs: { D: 100, S: 5, alpha_nr: { 2000-01: 0.1, 2000-02: 0 } }
    expect:
      CVnr: 265
    expect_findings: 2

  - name:
      en: Industry's own share in the second band, on all of its consumption
      es: La fracción propia de la industria en el segundo rango, sobre todo su consumo
    on: 2000-02
    inputs:
      D: 100
      S: 5
      customer_class: industrial
      consumption: 501
      band_figures:
        - { band: 1, alpha: 0.1, Q: 300000, F: 1500 }
        - { band: 2, customer_class: commercial, alpha: 0.2, Q: 450000, F: 450 }
        - { band: 2, customer_class: industrial, alpha: 0.3, Q: 450000, F: 450 }
    expect:
      consumption_band: 2
      CVnr: 235 # = 165 + 0.7 * 100
      CFnr: 30000 # = 0.3 * 100 * 450000 / 450
      service_cost: 147735 # = 235 * 501 + 30000
    expect_findings: 0

  - name:
      en: A band's share out of range, and changed after one month
      es: La fracción de un rango fuera de sus límites, y que cambió al mes
    on: 2000-02
    inputs:
      customer_class: commercial
      band_figures:
        2000-01: [{ band: 1, alpha: 0.1, Q: 300000, F: 1500 }]
        2000-02: [{ band: 1, alpha: 0.7, Q: 300000, F: 1500 }]
    expect:
      alpha_i: 0.7
    expect_findings: 2

  - name:
      en: A band with no figures
      es: Un rango sin cifras
    on: 2000-02
    inputs:
      customer_class: commercial
      consumption: 2000
      band_figures: [{ band: 1, alpha: 0.1, Q: 300000, F: 1500 }]
    get: [alpha_i]
    expect_error: no-case

  - name:
      en: The third band is open
      es: El tercer rango es abierto
    on: 2000-02
    inputs: { consumption: 90000 }
    expect:
      consumption_band: 3

  - name:
      en: The retailer adds two bands
      es: El comercializador agrega dos rangos
    on: 2000-02
    inputs: { consumption: 10000, further_bands: [{ above: 5000 }, { above: 10000 }] }
    expect:
      consumption_band: 4
    expect_findings: 0

  - name:
      en: An added band that is too low, and changed after one month
      es: Un rango adicional demasiado bajo, y que cambió al mes
    on: 2000-02
    inputs:
      consumption: 2500
      further_bands: { 2000-01: [{ above: 5000 }], 2000-02: [{ above: 1500 }] }
    expect:
      consumption_band: 4
    expect_findings: 2

  # Art. 13
  - name:
      en: Ten refunds, from the third month after December
      es: Diez devoluciones, desde el tercer mes después de diciembre
    on: 2000-03
    inputs: { D: 100, S: 5, stratum: 4, previous_year_consumption: 240 }
    expect:
      Kst_accrued: -6 # = (200 - 205) * 1.2
      kst_total: -300000 # = -6 * 50000
      kst_instalment[2000-02]: 0
      kst_instalment: -144 # = -6 * 240 / 10
      kst_instalment[2000-12]: -144
      kst_instalment[2001-01]: 0
      total: 7556 # = 240 * 30 + 500 - 144

  - name:
      en: A home that joined in 2000 shares only in the months before the option
      es: Un hogar conectado en 2000 solo participa por los meses anteriores a la opción
    assume: [doubt:kst_due]
    on: 2000-04
    options: { monthly_charge: 2000-01-10 }
    inputs:
      interim_consumption: 25
      Mst_interim: 220
      IN_interim: 840000
      QR_interim: 4000
      J_interim: 2%
    expect:
      Kst_interim: 10.2 # = (220 - 210) * 1.02
      adjustment: 26 # = round(10.2 * 25 / 10)

  # Figures given as they were billed
  - name:
      en: Charges and a subsidy above their maxima
      es: Cargos y un subsidio superiores a sus máximos
    on: 2000-02
    inputs: { D: 100, S: 5, stratum: 1, variable_charge: 241, fixed_charge: 501, subsidy: 2651 }
    expect:
      total: 5080 # = 241 * 30 + 501 - 2651
    expect_findings: 3
