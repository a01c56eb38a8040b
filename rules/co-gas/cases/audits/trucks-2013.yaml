# Every figure is made up. Each expected value was worked out in exact fractions from the arithmetic
# beside it.
name:
  en: A market served only by truck has no pipeline cost under 137/2013
  es: Un mercado atendido solo con camiones no tiene costo de gasoducto con la 137/2013
rulebook: co-gas
on: 2019-06
inputs: { gnc: only, market_volume: 400000, Q_gnc: 400000, TV: 350, P: 100 }
expect:
  T: 450 # = 350 + 100
expect_findings: 0
