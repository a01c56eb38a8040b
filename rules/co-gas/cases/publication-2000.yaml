# Every figure is made up. `vigencia report tariff_publication` makes this month's publication.
name:
  en: A company's charges under the monthly option, May 2000
  es: Los cargos de una empresa con la opción mensual, mayo de 2000
rulebook: co-gas
on: 2000-05
options: { monthly_charge: 2000-03-20 }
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
  CFnr: 4029 # = 0.1 * 107.44 * 1500000 / 4000
