# Every figure is made up, the IPC and the TRM too. Each expected value was worked out in exact
# fractions from the arithmetic beside it.
name:
  en: Test figures for the unit cost
  es: Cifras de prueba para el costo unitario
rulebook: co-gas
inputs:
  G: 400
  T: 179
  D: 300
  Cf: 2000.004
  consumption: 30

examples:
  # 011/2003
  - name:
      en: The day before 011/2003 the bill is at the yearly maximum
      es: La víspera de la 011/2003 se factura al máximo anual
    on: 2003-02-11
    inputs: { stratum: 4, S: 10, Kst: 0 }
    expect:
      variable_charge: 889 # = 400 + 179 + 300 + 10
      total: 26670 # = 889 * 30

  - name:
      en: On its day, at the unit cost
      es: Desde su primer día, al costo unitario
    on: 2003-02-12
    inputs: { stratum: 4 }
    expect:
      CUv: 900 # = 579 / 0.965 + 300
      fixed_charge: 2000
      total: 29000 # = 900 * 30 + 2000

  - name:
      en: A market waits for its own charges
      es: Un mercado espera sus propios cargos
    on: 2004-05-01
    inputs: { charges_approved: 2004-05-01, S: 10, Kst: 0 }
    expect:
      variable_charge[2004-04-30]: 889
      variable_charge: 900

  - name:
      en: The names of the yearly formula end
      es: Terminan los conceptos de la fórmula anual
    on: 2003-02-12
    get: [Mst, average_tariff, r, GI, S, Kst, J, average_network_charge]
    expect_error: not-in-force

  - name:
      en: So do those of the monthly option
      es: También los de la opción mensual
    on: 2003-02-12
    options: { monthly_charge: 2000-03-20 }
    get: [option_start, Msm, CVr, CFr, CVnr, CFnr, Kst_accrued, kst_instalment]
    expect_error: not-in-force

  - name:
      en: A company that was on the option is billed like the rest
      es: Una empresa que estaba en la opción factura como las demás
    on: 2003-02-12
    options: { monthly_charge: 2000-03-20 }
    inputs: { stratum: 4 }
    expect:
      total: 29000

  # Ley 1450/2011
  - name:
      en: An exempt industry still pays on the last day of 2011
      es: Una industria exenta aún paga el último día de 2011
    on: 2011-12-31
    inputs: { customer_class: industrial, contribution_exempt: true }
    expect:
      contribution: 2581 # = 29000 * 8.9%

  - name:
      en: And not from 2012
      es: Y deja de pagar desde 2012
    on: 2012-01-01
    inputs: { customer_class: industrial, contribution_exempt: true }
    expect:
      contribution: 0

  - name:
      en: Commerce is never exempt
      es: El comercio nunca está exento
    on: 2012-01-01
    inputs: { customer_class: commercial, contribution_exempt: true }
    expect:
      contribution_rate: 8.9%

  # 137/2013
  - name:
      en: The day before 137/2013 there is no calorific factor
      es: La víspera de la 137/2013 no hay factor de poder calorífico
    on: 2013-12-31
    inputs: { rho: 3.5%, fpc: 1.1, Cv: 7 }
    expect:
      CUv: 900

  - name:
      en: On its day there is, and a variable retail charge
      es: Desde su primer día lo hay, y un cargo variable de comercialización
    on: 2014-01-01
    inputs: { rho: 3.5%, fpc: 1.1, Cv: 7 }
    expect:
      CUv: 937 # = 600 + 300 * 1.1 + 7
      CUf: 2000.004
      fixed_charge: 2000

  - name:
      en: The second range begins above 20,000 m3
      es: El segundo rango empieza por encima de 20.000 m3
    on: 2020-09
    inputs: { consumption: { 2020-08: 20000, 2020-09: 20000.5 } }
    expect:
      consumption_range[2020-08]: 1
      consumption_range: 2

  # Figures given as they were billed
  - name:
      en: An exempt industry that is charged all the same
      es: Una industria exenta a la que aun así se le cobra
    on: 2012-01
    inputs: { customer_class: industrial, contribution_exempt: true, contribution_rate: 8.9% }
    expect:
      contribution: 2581 # = 29000 * 8.9%
    expect_findings: 1
