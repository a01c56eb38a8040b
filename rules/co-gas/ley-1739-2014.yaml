# yaml-language-server: $schema=../../schema/resolution.json
id: LEY-1739-2014
title:
  en: Subsidies of strata 1 and 2, with the extensions of 2015 and 2019
  es: Subsidios de los estratos 1 y 2, con las prórrogas de 2015 y 2019
published: 2014-12-31
valid: { from: 2015-01-01, to: 2023-05-31 }
amends: [LEY-1428-2010]
basis: secondary
note:
  en: >-
    It stands for Leyes 1739/2014, 1753/2015 and 1955/2019, which are known only from the list in
    Ley 2294, art. 272. Their days and terms are not held, so these dates are ours: they fill the
    time between Ley 1428 and Ley 2294.
  es: >-
    Representa las Leyes 1739/2014, 1753/2015 y 1955/2019, que solo se conocen por la lista del art.
    272 de la Ley 2294. No se tienen sus fechas ni sus plazos, así que estas fechas son nuestras:
    cubren el tiempo entre la Ley 1428 y la Ley 2294.

rules:
  subsidies_in_force:
    label:
      en: The subsidy law of strata 1 and 2 is in force
      es: Rige la ley de subsidios de los estratos 1 y 2
    cite: Art. 76; Ley 1753/2015, art. 17; Ley 1955/2019, art. 297
    formula: true
