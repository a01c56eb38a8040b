# One stratum 2 household, month by month under every regime. EVERY FIGURE HERE IS MADE UP: the
# company's costs, and the IPC, TRM and DTF too. Choose an option with --option, on the days below.
# The expected totals are from test/co-gas/oracle.js, which works them out in exact fractions.
name: { en: A household's bill from 1996 to 2026, es: La factura de un hogar de 1996 a 2026 }
rulebook: co-gas
from: 1996-01
to: 2026-10
get: [variable_charge, subsidy, total]
# The files give these from February 2003. Until then the rules compute them.
# The subsidy's rule of 2021 and 2022 is not known, and the usual one is taken.
assume: [fallback:G, fallback:T, fallback:D, doubt:subsidised_tariff]
inputs:
  stratum: 2
  consumption: 24 m3
  IPC: { file: ipc.csv }
  TRM: { file: trm.csv, fill: forward }
  DTF: { 1996..1998: 28%, 1999..: 12% }

  # The yearly formula, to February 2003
  formula_start: 1996-01-01
  D0: 60
  subsidy_rate: { ..2006: 35% }

  # The monthly option
  Ge: 0.046
  Te: 0.025
  alpha_r: 0.2
  Qr: 2100000
  Fr: 100000
  previous_year_consumption: 280

  # The unit cost, from February 2003
  rho: 3%
  fpc: 1.04
  average_subsistence_consumption: 12
  subsidised_tariff: { 2006-12: 430 }

  # The transitory option
  PV: { 2020-04..2020-09: 0%, 2020-10..: 1.5% }
  VR: 2500000
  monthly_rate: 0.5%
lookups:
  - { file: years.csv, by: [] }
  - { file: months.csv, by: [] }
expect:
  total: 26750 # in the last month

examples:
  - name:
      en: The same household under the monthly option, paying its first instalment
      es: El mismo hogar con la opción mensual, al pagar su primera cuota
    on: 2001-03
    options: { monthly_charge: 2000-03-20 }
    expect: { total: 4215 }

  - name:
      en: The same household under the transitory option
      es: El mismo hogar con la opción transitoria
    on: 2020-12
    options: { transitory_2020: 2020-06-01 }
    expect: { total: 18606 }

  - name:
      en: The same household under the proposal
      es: El mismo hogar con la propuesta
    on: 2026-10
    options: { proposal_2021: true }
    expect: { total: 26401 }
