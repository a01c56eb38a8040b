# yaml-language-server: $schema=../../schema/resolution.json
id: LEY-1428-2010
title:
  en: Subsidies of strata 1 and 2, to 2014
  es: Subsidios de los estratos 1 y 2, hasta 2014
published: 2010-12-29
valid: { from: 2011-01-01, to: 2014-12-31 }
amends: [LEY-1117-2006]
note:
  en: >-
    It restates art. 3 of Ley 1117 with a new term. The ceilings and the regime of stratum 3 stay,
    and paragraph 2 is dropped.
  es: >-
    Reformula el art. 3 de la Ley 1117 con un nuevo plazo. Se mantienen los topes y el régimen del
    estrato 3, y se suprime el parágrafo 2.

rules:
  subsidies_in_force:
    label:
      en: The subsidy law of strata 1 and 2 is in force
      es: Rige la ley de subsidios de los estratos 1 y 2
    cite: Art. 1
    formula: true
