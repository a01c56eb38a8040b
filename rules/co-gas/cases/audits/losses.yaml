# Every figure is made up. Each expected value was worked out in exact fractions from the arithmetic
# beside it.
# 039/1995, art. 13: the distributor bears what exceeds 4%.
name:
  en: Losses of 12% passed on to the user
  es: Pérdidas del 12% trasladadas al usuario
rulebook: co-gas
on: 2019-08
inputs: { G: 1000, T: 300, D: 500, Cf: 2300, rho: 12%, fpc: 1, stratum: 4, consumption: 20, gas_at_city_gate: 1000, own_use: 0, gas_billed: 880 }
get: [CUv, total]
expect:
  CUv: { value: 1977.2727272727, within: 1e-9 } # = 1300 / 0.88 + 500
  total: 41845 # = 1977.27 * 20 + 2300
expect_findings: 1
