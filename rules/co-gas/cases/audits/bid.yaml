# Every figure is made up. Each expected value was worked out in exact fractions from the arithmetic
# beside it.
# 039/1995, Anexo 2, 3.
name:
  en: An exclusive area's first year is at its bid
  es: El primer año de un área exclusiva va al cargo de su propuesta
rulebook: co-gas
on: 1997-06
inputs: { formula_start: 1997-01-01, exclusive_area: true, D_bid: { 1997: 100, 1998: 110, 1999: 120, 2000: 130, 2001: 140 }, IPC: {2000-12: 43.27, 2001-12: 46.58} }
get: [D]
expect:
  D: 100
expect_findings: 0

examples:
  - name:
      en: Its sixth year warns that the bid's efficiency factor is not given
      es: Su sexto año advierte que no se dio el factor de eficiencia de la propuesta
    on: 2002-06
    expect:
      D: { value: 147.9094984978, within: 1e-9 } # = 140 * (46.58 / 43.27 - 0.02)
    expect_findings: 0
    expect_warnings: [caution]

  - name:
      en: With the bid's own factor
      es: Con el factor de la propuesta
    on: 2002-06
    inputs: { XD: 3% }
    expect:
      D: { value: 146.5094984978, within: 1e-9 } # = 140 * (46.58 / 43.27 - 0.03)
    expect_findings: 0

  - name:
      en: A bid from July holds until the next July
      es: Una propuesta de julio rige hasta el julio siguiente
    on: 1998-06
    inputs: { formula_start: 1997-07-01 }
    expect:
      D: 100
      D[1998-07-01]: 110
      D[2002-06-30]: 140
    expect_findings: 0
