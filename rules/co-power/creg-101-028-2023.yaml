# yaml-language-server: $schema=../../schema/resolution.json
id: CREG-101-028-2023
title:
  en: Recovery of the tariff option's balances
  es: Recuperación de los saldos de la opción tarifaria
published: 2023-12-07
valid: { from: 2023-12-07 }
amends: [CREG-119-2007, CREG-174-2021]
note:
  en: >-
    Known from the articles of 119/2007 that it rewrote, and taken to hold from its day in the Diario
    Oficial.
  es: >-
    Se conoce por los artículos de la 119/2007 que reescribió, y se toma como vigente desde su día en
    el Diario Oficial.

inputs:
  COT:
    label: { en: Cost of the tariff option, es: Costo de la opción tarifaria }
    cite: Art. 5
    symbol: COT
    note:
      en: Leave it at 0 where a sheet has it inside the retail margin.
      es: Déjelo en 0 cuando el pliego lo incluya en el margen de comercialización.
    unit: COP/kWh
    min: 0
    default: 0
    aliases: [Tarifa COT]

rules:
  CU_applied:
    label: { en: Unit cost applied, es: Costo unitario aplicado }
    cite: Arts. 4, 5
    basis: reconstructed
    note:
      en: The formula's image is lost. This sum is what CEDENAR's sheets publish.
      es: La imagen de la fórmula se perdió. Esta suma es la que publican los pliegos de CEDENAR.
    unit: COP/kWh
    given: at_most
    within: 0.04 COP/kWh
    formula: CU + COT

  retail_cost:
    label: { en: Whole cost of retail, es: Costo total de comercialización }
    cite: Art. 5
    basis: reconstructed
    note:
      en: >-
        The article lists COT among the terms of the retail margin, though sheets print it apart. So a
        self-generator is taken to pay it on the energy credit.
      es: >-
        El artículo incluye el COT entre los términos del margen de comercialización, aunque los pliegos
        lo impriman aparte. Por eso se supone que un autogenerador lo paga sobre el crédito de energía.
    option: self_generation
    unit: COP/kWh
    formula: Cv + COT
