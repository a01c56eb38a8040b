# A year of one stratum 2 household. EVERY FIGURE HERE IS MADE UP: the tariffs, the readings, the
# bills and the rate of interest. Five of the bills in bills.csv are wrong:
#   February  left out the subsidy.
#   March     left out 4 m3, too long ago to be charged now.
#   May       took May's tariff for April's days too.
#   July      could not be read, and was billed 30 m3 where the average is 19, and never took it back.
#   November  left out 2 m3, which may still be charged.
# The meter runs past 9999 while it is not read.
name: { en: A year of readings and its refund, es: Un año de lecturas y su devolución }
rulebook: co-gas
get: [billed_consumption, total, billing_error, barred_charge, refund_interest, refund]
inputs:
  stratum: 2
  billing_method: prorated
  meter_digits: 4
  settlement_day: 2025-01-31
  refund_rate: 12%
lookups:
  - { file: tariffs.csv, by: [] }

examples:
  - name: { en: The bill of February, es: La factura de febrero }
    period: 2024-01-11..2024-02-10
    inputs: { previous_reading: 9897, reading: 9916, billed_total: 49737, paid_on: 2024-02-24 }
    expect:
      total: 26561 # = 19 * (21 * 1396 + 10 * 1402) / 31, to the peso
