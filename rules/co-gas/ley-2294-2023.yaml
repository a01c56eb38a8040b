# yaml-language-server: $schema=../../schema/resolution.json
id: LEY-2294-2023
title:
  en: Subsidies of strata 1 and 2, to June 2027
  es: Subsidios de los estratos 1 y 2, hasta junio de 2027
published: 2023-05-19
valid: { from: 2023-06-01, to: 2027-06-30 }
amends: [LEY-1739-2014]
note:
  en: >-
    Only an excerpt of art. 272 is held, and its day is unconfirmed. Subsidies go by the month, so it
    is applied from the first whole one. It extends them "at most" to 2027-06-30.
  es: >-
    Solo se tiene un extracto del art. 272, y su fecha no está confirmada. Los subsidios son
    mensuales, así que se aplica desde el primer mes completo. Los prorroga "como máximo" hasta el
    2027-06-30.

rules:
  subsidies_in_force:
    label:
      en: The subsidy law of strata 1 and 2 is in force
      es: Rige la ley de subsidios de los estratos 1 y 2
    cite: Art. 272
    formula: true
