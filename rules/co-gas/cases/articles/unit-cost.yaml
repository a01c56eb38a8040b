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
  - name: The day before 011/2003 the bill is at the yearly maximum
    on: 2003-02-11
    inputs: { stratum: 4, S: 10, Kst: 0 }
    expect:
      variable_charge: 889 # = 400 + 179 + 300 + 10
      total: 26670 # = 889 * 30

  - name: On its day, at the unit cost
    on: 2003-02-12
    inputs: { stratum: 4 }
    expect:
      CUv: 900 # = 579 / 0.965 + 300
      fixed_charge: 2000
      total: 29000 # = 900 * 30 + 2000

  - name: A market waits for its own charges
    on: 2004-05-01
    inputs: { charges_approved: 2004-05-01, S: 10, Kst: 0 }
    expect:
      variable_charge[2004-04-30]: 889
      variable_charge: 900

  - name: The names of the yearly formula end
    on: 2003-02-12
    get: [Mst, average_tariff, r, GI, S, Kst, J, average_network_charge]
    expect_error: not-in-force

  - name: So do those of the monthly option
    on: 2003-02-12
    options: { monthly_charge: 2000-03-20 }
    get: [option_start, Msm, CVr, CFr, CVnr, CFnr, Kst_accrued, kst_instalment]
    expect_error: not-in-force

  - name: A company that was on the option is billed like the rest
    on: 2003-02-12
    options: { monthly_charge: 2000-03-20 }
    inputs: { stratum: 4 }
    expect:
      total: 29000

  # Ley 1450/2011
  - name: An exempt industry still pays on the last day of 2011
    on: 2011-12-31
    inputs: { customer_class: industrial, contribution_exempt: true }
    expect:
      contribution: 2581 # = 29000 * 8.9%

  - name: And not from 2012
    on: 2012-01-01
    inputs: { customer_class: industrial, contribution_exempt: true }
    expect:
      contribution: 0

  - name: Commerce is never exempt
    on: 2012-01-01
    inputs: { customer_class: commercial, contribution_exempt: true }
    expect:
      contribution_rate: 8.9%

  # 137/2013
  - name: The day before 137/2013 there is no calorific factor
    on: 2013-12-31
    inputs: { rho: 3.5%, fpc: 1.1, Cv: 7 }
    expect:
      CUv: 900

  - name: On its day there is, and a variable retail charge
    on: 2014-01-01
    inputs: { rho: 3.5%, fpc: 1.1, Cv: 7 }
    expect:
      CUv: 937 # = 600 + 300 * 1.1 + 7
      CUf: 2000.004
      fixed_charge: 2000

  - name: The second range begins above 20,000 m3
    on: 2020-09
    inputs: { consumption: { 2020-08: 20000, 2020-09: 20000.5 } }
    expect:
      consumption_range[2020-08]: 1
      consumption_range: 2

  # Figures given as they were billed
  - name: An exempt industry that is charged all the same
    on: 2012-01
    inputs: { customer_class: industrial, contribution_exempt: true, contribution_rate: 8.9% }
    expect:
      contribution: 2581 # = 29000 * 8.9%
    expect_findings: 1
