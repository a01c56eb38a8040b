# yaml-language-server: $schema=../../schema/resolution.json
id: LEY-1428-2010
title:
  en: Subsidies of strata 1 and 2, to 2014
  es: Subsidios de los estratos 1 y 2, hasta 2014
published: 2010-12-29
valid: { from: 2011-01-01 }
applies: subsidised and stratum <= 2
amends: [LEY-1117-2006]

rules:
  subsidy_ceiling:
    label: { en: Highest subsidy rate, es: Tope de subsidio }
    cite: Art. 1
    unit: "%"
    valid: { from: 2011-01-01, to: 2014-12-31 }
    formula: if stratum = 1 then 60% else 50%

  target_tariff:
    label: { en: Tariff before the ceiling on the subsidy, es: Tarifa antes del tope de subsidio }
    cite: Art. 1
    note:
      en: The new text drops the rules on a falling cost and on new markets.
      es: El nuevo texto suprime las reglas sobre la baja del costo y sobre los mercados nuevos.
    unit: COP/kWh
    formula: indexed_tariff
