# Every figure is made up. Each expected value was worked out in exact fractions from the arithmetic
# beside it.
# 007/2000, arts. 14 and 17 (b): the year ends in August 2000, and has the figures dated 2000.
name:
  en: A tariff year from September is the one settled
  es: Se liquida el año tarifario que empieza en septiembre
rulebook: co-gas
on: 2000-11
options: { monthly_charge: 2000-03-20 }
inputs: { formula_start: 1997-09-01, variable_charge: 250, fixed_charge: 600, stratum: 4, consumption: 20, previous_year_consumption: 240, Mst: { 1999: 200, 2000: 230 }, IN: { 1999: 21000, 2000: 22000 }, QR: 100, J: 10% }
get: [option_start, kst_year_end, Kst_accrued, adjustment]
expect:
  option_start: 2000-09-01
  kst_year_end: 2000-08-31
  whole_years: 2 # September 1997 to March 2000
  Kst_accrued: 11 # = (230 - 22000 / 100) * 1.1
  adjustment: 440 # = 11 * 240 / 6
expect_findings: 0

examples:
  - name:
      en: The same under the first form, in ten instalments
      es: Lo mismo con la primera forma, en diez cuotas
    known: 2000-03-01
    options: { monthly_charge: 2000-01-10 }
    expect:
      kst_year_end: 2000-08-31
      whole_years: 2
      adjustment: 264 # = 11 * 240 / 10
    expect_findings: 0

  - name:
      en: Without the option, the correction changes on the anniversary
      es: Sin la opción, la corrección cambia en el aniversario
    options: { monthly_charge: false }
    expect:
      Kst[2000-08-31]: -11 # = (200 - 21000 / 100) * 1.1
      Kst[2000-09-01]: 11 # = (230 - 22000 / 100) * 1.1
      Kst[1998-08-31]: 0
    expect_findings: 0
