# Every figure is made up. Each expected value was worked out in exact fractions from the arithmetic
# beside it.
# 007/2000, art. 4.2: the last day was 2000-04-02. `vigencia report tariff_publication` finds it too.
name:
  en: Notice of the option given ten months late
  es: Aviso de la opción con diez meses de retraso
rulebook: co-gas
on: 2001-05
options: { monthly_charge: 2001-02-10 }
inputs:
  formula_start: 1997-01-01
  D: 107.44
  S: 5.48
  TRM: 2080
  Ge: 0.045
  Te: 0.035
  alpha_r: 0.25
  Qr: 2800000
  Fr: 120000
  alpha_nr: 0.1
  Qnr: 1500000
  Fnr: 4000
expect:
  CVr: 252.46 # = 0.08 * 2080 + 5.48 + 0.75 * 107.44
expect_findings: 1
