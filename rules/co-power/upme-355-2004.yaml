# yaml-language-server: $schema=../../schema/resolution.json
id: UPME-355-2004
title: { en: Subsistence consumption, es: Consumo de subsistencia }
published: 2004-07-16
valid: { from: 2008-02-01 }
basis: secondary
note:
  en: >-
    The text is not held. The figures are from CEDENAR's sheets of 2025, which cite it, and are applied
    from the first day of the tariff formula. Those of informal settlements may come from a later
    resolution.
  es: >-
    No se tiene el texto. Las cifras son de los pliegos de CEDENAR de 2025, que la citan, y se aplican
    desde el primer día de la fórmula tarifaria. Las de los barrios subnormales pueden venir de una
    resolución posterior.

inputs:
  altitude:
    label: { en: Height above sea level, es: Altura sobre el nivel del mar }
    unit: m
    min: 0
    max: 5800
    aliases: [Altitud, Altura]
  informal_settlement:
    label: { en: In an informal settlement, es: En barrio subnormal }
    type: boolean
    default: false
    aliases: [Barrio subnormal, Subnormal]

rules:
  subsistence_consumption:
    label: { en: Subsistence consumption, es: Consumo de subsistencia }
    cite: { en: article not known, es: artículo no conocido }
    unit: kWh
    table:
      by: [altitude]
      across: { informal_settlement: [false, true] }
      rows:
        - [< 1000 m, 173 kWh, 184 kWh]
        - [">= 1000 m", 130 kWh, 138 kWh]
