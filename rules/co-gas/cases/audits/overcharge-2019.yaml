# Every figure is made up. Each expected value was worked out in exact fractions from the arithmetic
# beside it.
# The fixed charge may be 2,300.
name:
  en: Both charges above the unit cost
  es: Ambos cargos por encima del costo unitario
rulebook: co-gas
on: 2019-08
inputs: { G: 1000, T: 300, D: 500, Cf: 2300, rho: 3%, fpc: 1, stratum: 4, consumption: 20, variable_charge: 3000, fixed_charge: 9000 }
get: [total, CUv]
expect:
  CUv: { value: 1840.206185567, within: 1e-9 } # = 1300 / 0.97 + 500
  total: 69000 # = 3000 * 20 + 9000
expect_findings: 2
