# Every figure is made up. Each expected value was worked out in exact fractions from the arithmetic
# beside it.
name:
  en: The deposit rate of a tariff year
  es: La DTF de un año tarifario
rulebook: co-gas
on: 1996-09
inputs:
  DTF: { ..1996-06: 30%, 1996-07..1997-06: 20%, 1997-07..: 10% }
expect:
  J: { value: 0.249726776, within: 1e-9 } # = (182 * 0.3 + 184 * 0.2) / 366
expect_findings: 0

examples:
  - name:
      en: A year from July has its own mean
      es: Un año que empieza en julio tiene su propio promedio
    inputs: { formula_start: 1996-07-01 }
    expect:
      J: 20%
    expect_findings: 0
