# The figures are made up. March leaves a balance of 100 × 400 - 200 × 120 = 16,000.
name:
  en: A self-generator's balance carries to the next bill
  es: El saldo a favor de un autogenerador pasa a la factura siguiente
rulebook: co-power
options: { self_generation: true }
inputs:
  stratum: 4
  installed_capacity: 5
  export_hours:
    - { export_day: 2025-03-30, hour: 12, energy: 60, price: 400 }
    - { export_day: 2025-03-31, hour: 12, energy: 60, price: 400 }
  G: 300
  T: 50
  D: 250
  Cv: 120
  PR: 60
  R: 20
bills:
  - { period: 2025-03-01..2025-03-31, inputs: { consumption: 200, exports: 300 } }
  - { period: 2025-04-01..2025-04-30, inputs: { consumption: 200, exports: 150 } }
expect:
  opening_credit: 16000
  total: 42000 # 50 × 800 + 150 × 120 - 16000
  closing_credit: 0
