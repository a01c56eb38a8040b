# yaml-language-server: $schema=../../schema/resolution.json
id: DECRETO-4956-2011
title: { en: Industries that are exempt, es: Industrias exentas }
published: 2011-12-30
valid: { from: 2012-01-01 }
note:
  en: Its codes are those of the tax authority's resolution 432/2008.
  es: Sus códigos son los de la Resolución 432/2008 de la DIAN.

rules:
  qualifying_activity:
    label: { en: The activity qualifies for the exemption, es: La actividad califica para la exención }
    cite: Art. 1
    formula: 11 <= activity_group <= 456
