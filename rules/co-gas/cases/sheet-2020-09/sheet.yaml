# A retailer's published tariffs for September 2020, with both ranges of consumption.
# The customer and the fixed charge, which the sheet does not print, are made up.
name:
  en: A factory in the second range of the September 2020 tariff sheet
  es: Una fábrica en el segundo rango de las tarifas de septiembre de 2020
rulebook: co-gas
on: 2020-09
inputs: { market: CREG 014/08, customer_class: industrial, consumption: 25000, fixed_charge: 3000 }
lookups:
  - { file: ranges.csv, by: [market, consumption_range] }
  - { file: subsidies.csv, by: [market, stratum] }
expect:
  variable_charge: 1564
  service_cost: 39103000 # = 25000 * 1564 + 3000
