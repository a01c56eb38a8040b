# yaml-language-server: $schema=../../schema/resolution.json
id: CREG-119-2007
title: { en: General tariff formula, es: Fórmula tarifaria general }
published: 2008-01-24
valid: { from: 2008-02-01 }
note:
  en: >-
    The copy that is held lacks its formula images, so the components are given as retailers publish
    them. Art. 20 keeps the formula in force until a new one is set.
  es: >-
    La copia que se tiene carece de las imágenes de las fórmulas, así que los componentes se dan como
    los publican los comercializadores. El art. 20 mantiene la fórmula hasta que se fije una nueva.

inputs:
  G:
    label:
      en: Cost of buying energy
      es: Costo de compra de energía
    cite: Art. 4
    symbol: G
    unit: COP/kWh
    min: 0
    aliases: [Tarifa G, Gm, Generación]
  T:
    label:
      en: Cost of transmission
      es: Costo de transmisión
    cite: Art. 4
    symbol: T
    unit: COP/kWh
    min: 0
    aliases: [Tarifa T, Tm, Transmisión]
  D:
    label:
      en: Cost of distribution
      es: Costo de distribución
    cite: Art. 4
    symbol: D
    unit: COP/kWh
    checks:
      - must: D >= 0
        level: warning
        message:
          en: The cost of distribution is negative
          es: El costo de distribución es negativo
    aliases: [Tarifa D, Dm, Distribución]
  Cv:
    label:
      en: Retail margin
      es: Margen de comercialización
    cite: Art. 4
    symbol: C_v
    unit: COP/kWh
    min: 0
    aliases: [Tarifa C, Tarifa Cv, Comercialización]
  PR:
    label:
      en: Cost of losses
      es: Costo de pérdidas
    cite: Art. 4
    symbol: PR
    unit: COP/kWh
    min: 0
    aliases: [Tarifa PR, PRm, Pérdidas]
  R:
    label:
      en: Cost of restrictions
      es: Costo de restricciones
    cite: Art. 4
    symbol: R
    unit: COP/kWh
    aliases: [Tarifa R, Rm, Restricciones]

rules:
  CU:
    label: { en: Unit cost, es: Costo unitario }
    cite: Art. 4
    symbol: CU
    basis: reconstructed
    note:
      en: >-
        The sum of the terms that the article lists, which is what retailers publish. A published sum
        may differ from its parts by their rounding to the cent.
      es: >-
        La suma de los términos que enumera el artículo, que es lo que publican los comercializadores.
        Una suma publicada puede diferir de sus partes por el redondeo de estas al centavo.
    unit: COP/kWh
    given: equal
    within: 0.04 COP/kWh
    formula: G + T + D + Cv + PR + R

  CU_applied:
    label: { en: Unit cost applied, es: Costo unitario aplicado }
    cite: { en: "Art. 4, paragraph 1", es: "Art. 4, parágrafo 1" }
    note:
      en: The bill's variable charge, before any subsidy or contribution.
      es: El cargo variable de la factura, antes de subsidio o contribución.
    unit: COP/kWh
    formula: CU
    checks:
      - must: not given(COT) or COT = 0
        message:
          en: The cost of the tariff option did not exist yet, and is left out
          es: El costo de la opción tarifaria aún no existía, y no se incluye
      - must: not (given(CU) or given(G)) or CU_applied <= CU + 0.04 COP/kWh
        level: warning
        message:
          en: >-
            The cost applied is above the unit cost. Only a tariff option, which is not encoded, could
            allow that
          es: >-
            El costo aplicado supera el costo unitario. Solo una opción tarifaria, que no está
            codificada, podría permitirlo

  tariff:
    label: { en: Tariff without subsidy, es: Tarifa sin subsidio }
    cite: Arts. 3, 16
    note:
      en: The price above the subsistence consumption, and of all energy where there is no subsidy.
      es: >-
        El precio por encima del consumo de subsistencia, y el de toda la energía cuando no hay
        subsidio.
    unit: COP/kWh
    places: 2
    given: at_most
    within: 0.05 COP/kWh
    formula: CU_applied + round(CU_applied * contribution_rate, 2)

  service_cost:
    label: { en: Cost of the service, es: Costo del servicio }
    cite: { en: "Art. 4, paragraph 1", es: "Art. 4, parágrafo 1" }
    note:
      en: There is no fixed charge, since art. 11 sets its share of the retail cost at zero.
      es: No hay cargo fijo, pues el art. 11 fija en cero su porción del costo de comercialización.
    unit: COP
    given: at_most
    within: 1 COP
    formula: round(charged_consumption * billed_cost)

reports:
  tariff_sheet:
    title: { en: Tariff sheet, es: Pliego tarifario }
    cite: Art. 18
    note:
      en: For the case's market, voltage level and owner of the assets.
      es: Para el mercado, el nivel de tensión y la propiedad de los activos del caso.
    sections:
      - title: { en: Unit cost, es: Costo unitario }
        figures: [G, T, D, Cv, PR, R, CU, COT, CU_applied]
      # A fixed list of strata would print a tariff that the case gives for one as the other's too.
      - title: { en: Homes of strata 1 and 2, es: Viviendas de los estratos 1 y 2 }
        note:
          en: >-
            The strata that have a row for this day in the case's lookups. With no lookup by stratum,
            the case's own.
          es: >-
            Los estratos que tienen una fila para este día en las tablas de consulta del caso. Si no hay
            una tabla por estrato, el del caso.
        vary: { customer_class: [residential], stratum: lookups }
        where: stratum <= 2
        table: &subsidised
          - value: stratum
            label: { en: Stratum, es: Estrato }
          - subsidised_tariff
          - round(subsidy_rate, 4)
          - tariff
      - title: { en: Homes of stratum 3, es: Viviendas del estrato 3 }
        vary: { customer_class: [residential], stratum: [3] }
        table: *subsidised
      - title: { en: Other homes, es: Otras viviendas }
        vary: { customer_class: [residential], stratum: [4, 5, 6], contribution_exempt: [false] }
        table:
          - value: stratum
            label: { en: Stratum, es: Estrato }
          - contribution_rate
          - tariff
      - title: { en: Other customers, es: Usuarios no residenciales }
        vary: { customer_class: [commercial, industrial, official], contribution_exempt: [false] }
        table: [customer_class, contribution_rate, tariff]
