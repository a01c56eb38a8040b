# CEDENAR's published components for December 2025 (level 1, the company's assets), its subsidised
# tariffs (November's for strata 1 and 2), and DANE's IPC. For `vigencia report tariff_sheet`.
name:
  en: CEDENAR's sheet of December 2025
  es: El pliego de CEDENAR de diciembre de 2025
rulebook: co-power
on: 2025-12
inputs:
  stratum: 2
  G: 308.31
  T: 54.14
  D: 263.93
  Cv: 172.49
  PR: 62.08
  R: 21.01
  COT: 40.83
  IPC: { 2025-10: 151.76, 2025-11: 151.87 }
lookups:
  - by: [stratum]
    rows:
      - { stratum: 1, on: 2025-11, subsidised_tariff: 436.08 }
      - { stratum: 2, on: 2025-11, subsidised_tariff: 545.10 }
      - { stratum: 3, on: 2025-12, subsidised_tariff: 784.37 }
  # The sheet lists the strata that have a row for its day.
  - by: [stratum]
    rows:
      - { stratum: 1, ipc_lag: 1 }
      - { stratum: 2, ipc_lag: 1 }
expect: # As published
  CU_applied: { value: 922.78, within: 0.02 }
  subsidised_tariff: 545.50
