# yaml-language-server: $schema=../../schema/rulebook.json
format: 1
name: co-power
title:
  en: Regulated electricity tariffs in Colombia
  es: Tarifas reguladas de energía eléctrica en Colombia
note:
  en: >-
    An encoding for study and audit, not legal advice. It covers regulated customers of the national
    grid from 2008-02-01, and only the energy on their bills.
  es: >-
    Una codificación para estudio y auditoría, no una asesoría legal. Cubre a los usuarios regulados
    del Sistema Interconectado Nacional desde el 2008-02-01, y solo la energía de sus facturas.
basis: practice
units: [COP, kWh, kW, m]
get: [total]

options:
  self_generation:
    label: { en: Small-scale self-generation, es: Autogeneración a pequeña escala }

inputs:
  market:
    label: { en: Market, es: Mercado }
    type: text
    aliases: [Mercado de comercialización]
  voltage_level:
    label: { en: Voltage level, es: Nivel de tensión }
    note: &key
      en: It only picks a row of the case's lookups.
      es: Solo elige una fila de las tablas de consulta del caso.
    type: integer
    one_of:
      1: { en: Level 1, es: Nivel 1 }
      2: { en: Level 2, es: Nivel 2 }
      3: { en: Level 3, es: Nivel 3 }
      4: { en: Level 4, es: Nivel 4 }
    aliases: [Nivel tensión, Nivel, Level]
  asset_owner:
    label: { en: Owner of the network assets, es: Propiedad de los activos }
    note: *key
    type: text
    aliases: [Propiedad activos, Assets]
  customer_class:
    label: { en: Class of customer, es: Tipo de usuario }
    type: text
    one_of:
      residential: { en: Residential, es: Residencial }
      commercial: { en: Commercial, es: Comercial }
      industrial: { en: Industrial, es: Industrial }
      official: { en: Official, es: Oficial }
    default: residential
    aliases: [Tipo de usuario, Clase de usuario, Tipo de uso, Clase de uso]
  stratum:
    label: { en: Stratum of the home, es: Estrato de la vivienda }
    type: integer
    one_of:
      1: { en: Stratum 1, es: Estrato 1 }
      2: { en: Stratum 2, es: Estrato 2 }
      3: { en: Stratum 3, es: Estrato 3 }
      4: { en: Stratum 4, es: Estrato 4 }
      5: { en: Stratum 5, es: Estrato 5 }
      6: { en: Stratum 6, es: Estrato 6 }
    aliases: [Estrato, Estrato socioeconómico]
  consumption:
    label: { en: Energy taken from the grid, es: Consumo del periodo }
    of: bill
    unit: kWh
    min: 0
    aliases: [Consumo, Consumo kWh, Consumo del mes, Energía importada]
  IPC:
    label: { en: Consumer price index, es: Índice de precios al consumidor }
    symbol: IPC
    per: month
    min: 0
    aliases: [Índice]
  billing_method:
    label: { en: Billing of a change of tariff, es: Forma de facturar un cambio de tarifa }
    note:
      en: No text that is held says how a change of tariff within a period is billed.
      es: Ninguna norma que se tenga dice cómo se factura un cambio de tarifa dentro de un periodo.
    type: text
    one_of:
      last_day: { en: Tariff of the last day, es: Tarifa del último día }
      prorated: { en: Prorated by days, es: Prorrateada por días }
      prevailing: { en: Tariff of most days, es: Tarifa de más días }
    default: last_day

rules:
  billed_cost:
    label: { en: Unit cost of the period, es: Costo unitario del periodo }
    cite: &billing { en: Lines of the bill, es: Líneas de la factura }
    unit: COP/kWh
    places: 2
    table:
      by: [billing_method]
      rows:
        - [last_day, "CU_applied[period_end]"]
        - [prorated, "prorate(CU_applied)"]
        - [prevailing, "prevailing(CU_applied)"]

  billed_subsidised_tariff:
    label: { en: Subsidised tariff of the period, es: Tarifa subsidiada del periodo }
    cite: *billing
    unit: COP/kWh
    places: 2
    table:
      by: [billing_method]
      rows:
        - [last_day, "subsidised_tariff[period_end]"]
        - [prorated, "prorate(subsidised_tariff)"]
        - [prevailing, "prevailing(subsidised_tariff)"]

  billed_tariff:
    label: { en: Tariff of the period, es: Tarifa del periodo }
    cite: *billing
    unit: COP/kWh
    places: 2
    table:
      by: [billing_method]
      rows:
        - [last_day, "tariff[period_end]"]
        - [prorated, "prorate(tariff)"]
        - [prevailing, "prevailing(tariff)"]

  charged_consumption:
    label: { en: Energy charged at the tariff, es: Energía cobrada a la tarifa }
    cite: *billing
    unit: kWh
    formula: billed_consumption
    checks:
      - must: not given(exports) or exports = 0
        level: doubt
        message:
          en: The energy delivered to the grid is left out, since self-generation was not chosen
          es: La energía entregada a la red no se tiene en cuenta, pues no se eligió la autogeneración

  total:
    label: { en: Total to pay, es: Total a pagar }
    cite: *billing
    note:
      en: >-
        No legal rule on rounding was found. Tariffs go to the cent, as retailers publish them, and
        each line of the bill to the peso, so that the lines add up.
      es: >-
        No se halló una norma sobre redondeo. Las tarifas van al centavo, como las publican los
        comercializadores, y cada línea de la factura al peso, para que las líneas sumen.
    unit: COP
    formula: service_cost - subsidy + contribution
