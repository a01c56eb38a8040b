# CEDENAR's published components for December 2025 (level 1, the company's assets), its tariff of
# stratum 1 for November, and DANE's IPC. The customer is made up.
# The tariff is 436.08 × 151.87 ÷ 151.76 = 436.40, as CEDENAR published it.
# 130 kWh at 436.40 and 20 kWh at 922.79 come to 75,187.80.
name:
  en: A stratum 1 bill from CEDENAR's sheet of December 2025
  es: Una factura de estrato 1 con el pliego de CEDENAR de diciembre de 2025
rulebook: co-power
on: 2025-12
get: [total]
inputs:
  stratum: 1
  altitude: 2527
  consumption: 150
  G: 308.31
  T: 54.14
  D: 263.93
  Cv: 172.49
  PR: 62.08
  R: 21.01
  COT: 40.83
  subsidised_tariff: { 2025-11: 436.08 }
  IPC: { 2025-10: 151.76, 2025-11: 151.87 }
  ipc_lag: 1
expect:
  subsidised_tariff: 436.40
  service_cost: 138419 # 150 × 922.79
  subsidy: 63231 # 130 × (922.79 - 436.40)
  total: 75188
