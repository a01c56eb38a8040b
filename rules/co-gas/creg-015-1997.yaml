# yaml-language-server: $schema=../../schema/resolution.json
id: CREG-015-1997
title: { en: Contribution rates, es: Porcentajes de contribución }
published: 1997-03-01
valid: { from: 1997-03-01 }
amends: [CREG-057-1996]
basis: reconstructed
note:
  en: >-
    The text is not held, and both dates are inferred. A retailer's tariff sheet of September 2020
    cites it as the source of the contribution rates.
  es: >-
    No se tiene el texto, y ambas fechas son inferidas. El pliego tarifario de un comercializador de
    septiembre de 2020 la cita como fuente de los porcentajes de contribución.

rules:
  business_contribution:
    label:
      en: Contribution of commerce and industry
      es: Contribución del comercio y la industria
    cite: { en: article not known, es: artículo no conocido }
    note:
      en: The rate that retailers charge. We attribute it to this resolution.
      es: El porcentaje que cobran los comercializadores. Lo atribuimos a esta resolución.
    unit: "%"
    given: at_most
    formula: 8.9%
