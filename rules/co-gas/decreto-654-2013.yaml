# yaml-language-server: $schema=../../schema/resolution.json
id: DECRETO-654-2013
title: { en: "Industries that are exempt, by the codes of 2012", es: "Industrias exentas, según los códigos de 2012" }
published: 2013-04-05
valid: { from: 2013-04-05 }
replaces: [DECRETO-4956-2011]
note:
  en: Its codes are those of the tax authority's resolution 139/2012.
  es: Sus códigos son los de la Resolución 139/2012 de la DIAN.

rules:
  qualifying_activity:
    label: { en: The activity qualifies for the exemption, es: La actividad califica para la exención }
    cite: Art. 1
    formula: 11 <= activity_group <= 360 or 411 <= activity_group <= 439
