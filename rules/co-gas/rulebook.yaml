# yaml-language-server: $schema=../../schema/rulebook.json
format: 1
name: co-gas
title: { en: Piped gas tariffs in Colombia, es: Tarifas de gas por redes en Colombia }
note:
  en: >-
    An encoding for study and audit, not legal advice. No Diario Oficial dates were found, so each
    text is taken as published on its day of issue.
  es: >-
    Una codificación para estudio y auditoría, no una asesoría legal. No se hallaron las fechas del
    Diario Oficial, así que cada norma se toma como publicada el día de su expedición.
basis: practice
units: [COP, USD, m3, MBTU, KPC, pcd]
get: [total]

calendars:
  tariff_year:
    label: { en: Tariff year, es: Año tarifario }
    months: 12
    from: formula_start
  gas_quarter:
    label: { en: Gas quarter, es: Trimestre de gas }
    months: 3
    from: 2000-12-01

options:
  monthly_charge:
    label: { en: Monthly maximum charge, es: Cargo máximo mensual }
  transitory_2020:
    label: { en: Transitory option of 2020, es: Opción tarifaria transitoria de 2020 }
  proposal_2021:
    label: { en: Proposal of 2021, es: Propuesta de 2021 }

inputs:
  market:
    label: { en: Market, es: Mercado }
    type: text
    aliases: [Mercado, Mercado relevante]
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
    label: { en: Gas used in the month, es: Consumo del mes }
    of: bill
    unit: m3
    min: 0
    aliases: [Consumo, Consumo m3, Consumo del periodo]
    checks:
      - must: not given(reading) or readings_agree
        cite: Ley 142/1994, art. 146
        level: warning
        message:
          en: The consumption given is used, and it is not what the readings show
          es: Se usa el consumo dado, que no es el que muestran las lecturas
  billing_method:
    label: { en: Billing method, es: Forma de prorrateo }
    note:
      en: How a change of tariff within a bill's period is billed. By default, at the last day's.
      es: Cómo se factura un cambio de tarifa dentro del periodo. Por defecto, con la del último día.
    type: text
    one_of:
      last_day: { en: Last day, es: Último día }
      prorated: { en: Prorated, es: Prorrateada }
      prevailing: { en: Prevailing, es: Predominante }
  exclusive_area:
    label: { en: In an exclusive service area, es: En área de servicio exclusivo }
    type: boolean
    default: false
    aliases: [Área exclusiva]
  TRM:
    label: { en: Exchange rate, es: Tasa representativa del mercado }
    symbol: TRM
    unit: COP/USD
    per: day
    min: 0
    aliases: [Tasa representativa del mercado, Tasa de cambio representativa del mercado]
  IPC:
    label: { en: Consumer price index, es: Índice de precios al consumidor }
    symbol: IPC
    per: month
    min: 0
    aliases: [Índice]
  DTF:
    label: { en: "Deposit rate, per year", es: "Tasa DTF, anual" }
    symbol: DTF
    unit: "%"
    per: day

rules:
  service_cost:
    label: { en: Cost of the service, es: Costo del servicio }
    cite: &bill CREG 039/1995, Anexo 1, 2.2.1
    basis: text
    note:
      en: >-
        Only the rounding is practice: no legal rule on it was found. Charges go to the cent, as retailers publish them, and
        each line of the bill to the peso, so that the lines add up.
      es: >-
        Solo el redondeo es práctica: no se halló una norma sobre él. Los cargos van al centavo, como los publican los
        comercializadores, y cada línea de la factura al peso, para que las líneas sumen.
    unit: COP
    formula: round(variable_charge * consumption + fixed_charge)

  contribution:
    label: { en: Solidarity contribution, es: Contribución de solidaridad }
    cite: CREG 039/1995, art. 9; Decreto 847/2001, art. 1.2
    basis: text
    note:
      en: On the whole cost of the service, with its fixed charge. Only the rounding is practice.
      es: Sobre todo el costo del servicio, con su cargo fijo. Solo el redondeo es práctica.
    unit: COP
    formula: round(service_cost * contribution_rate)

  adjustment:
    label: { en: Refund or extra charge, es: Devolución o cobro adicional }
    cite: &lines { en: Lines of the bill, es: Líneas de la factura }
    note:
      en: Nothing, unless a resolution orders one.
      es: Ninguno, salvo que una resolución lo ordene.
    unit: COP
    formula: 0

  total:
    label: { en: Total to pay, es: Total a pagar }
    cite: *bill
    basis: text
    unit: COP
    formula: service_cost - subsidy + contribution + adjustment

  special_bill:
    label:
      en: "From readings, prorated, or a credit note"
      es: "Por lecturas, prorrateada o nota crédito"
    cite: *lines
    # `reading` goes before `consumption`: a batch is several times slower where a row's own amount
    # picks its rules.
    formula: >-
      given(billed_consumption) or given(meter_status) or given(reading) and not given(consumption)
      or given(billing_method) and billing_method != "last_day"

  # The two prices that Ley 1117 changes for strata 1 and 2

  subsistence_price:
    label:
      en: Price of the subsistence consumption, before subsidy
      es: Precio del consumo de subsistencia, sin subsidio
    cite: *bill
    basis: text
    unit: COP/m3
    formula: variable_charge

  separate_fixed_charge:
    label: { en: Fixed charge billed apart, es: Cargo fijo facturado aparte }
    cite: *bill
    basis: text
    unit: COP
    formula: fixed_charge
