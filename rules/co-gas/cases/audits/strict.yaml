# Every figure is made up. Each expected value was worked out in exact fractions from the arithmetic
# beside it.
# 039/1995, Anexo 1, 1.1 and 1.4. The IPC values are DANE's. `--strict` refuses this case.
name:
  en: The weight and the margin are inferred after five years
  es: La ponderación y el margen son inferidos después de cinco años
rulebook: co-gas
on: 2002-06
inputs: { GY: 100, QY: 1, GZ: 50, QZ: 1, IPC: { 1995-12: 21.80, 1996-12: 26.52, 1997-12: 31.21, 1998-12: 36.42, 1999-12: 39.79, 2000-12: 43.27, 2001-12: 46.58 } }
get: [r, G, S]
expect:
  r: 0.75
  G: 87.5 # = 0.75 * 100 + 0.25 * 50
  S: { value: 6.4100917431, within: 1e-9 } # = 3 * 46.58 / 21.80
expect_findings: 0
expect_warnings: [reconstructed]
