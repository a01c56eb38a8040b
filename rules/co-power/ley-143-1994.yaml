# yaml-language-server: $schema=../../schema/resolution.json
id: LEY-143-1994
title: { en: The electricity sector, es: Régimen del sector eléctrico }
published: 1994-07-12
valid: { from: 2008-02-01 }
note:
  en: The law is older than this rulebook, which applies it from the first day of the tariff formula.
  es: >-
    La ley es anterior a este reglamento, que la aplica desde el primer día de la fórmula tarifaria.

rules:
  contribution_rate:
    label: { en: Contribution rate, es: Porcentaje de contribución }
    cite: Art. 47
    basis: reconstructed
    note:
      en: The law sets 20% as a maximum. That all of it was charged before Ley 1430/2010 is inferred.
      es: >-
        La ley fija el 20% como máximo. Que se cobrara entero antes de la Ley 1430/2010 es una
        inferencia.
    unit: "%"
    given: at_most
    formula: if contributes then 20% else 0
