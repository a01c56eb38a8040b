# yaml-language-server: $schema=../../schema/resolution.json
id: CREG-048-2020
title:
  en: Transitory tariff option, with 109/2020
  es: Opción tarifaria transitoria, con la 109/2020
published: 2020-04-07
valid: { from: 2020-04-07 }
option: transitory_2020
amends: [CREG-137-2013]
basis: secondary
note:
  en: >-
    Neither text is held, and the date is unconfirmed. The formula is from a retailer's tariff sheet
    of September 2020. One case follows one market and one type of user.
  es: >-
    No se tiene ninguno de los dos textos, y la fecha no está confirmada. La fórmula viene del
    pliego tarifario de un comercializador de septiembre de 2020. Un caso sigue un mercado y un tipo
    de usuario.

inputs:
  PV:
    label: { en: Monthly rise allowed, es: Porcentaje de variación mensual }
    cite: &sheet { en: "Tariff sheet, September 2020", es: "Pliego tarifario, septiembre de 2020" }
    symbol: PV
    note:
      en: Its legal limits were not found, and are not checked.
      es: No se hallaron sus límites legales, y no se comprueban.
    unit: "%"
    per: month
  VR:
    label: { en: Gas sold to this type of user, es: Ventas de gas a este tipo de usuario }
    cite: *sheet
    symbol: VR
    unit: m3
    per: month
    min: 0
  monthly_rate:
    label: { en: Monthly interest on the balance, es: Interés mensual sobre el saldo }
    unit: "%"
    per: month

rules:
  transitory_month:
    label: { en: Month of the option, es: Mes de la opción }
    cite: *sheet
    note:
      en: The month in which it was chosen is the first, from that day on.
      es: El mes en que se eligió es el primero, desde ese día.
    formula: months_between(max(chosen(transitory_2020), 2020-04-07), date) + 1

  CUv_applied:
    label: { en: Variable unit cost applied, es: Componente variable aplicado }
    cite: *sheet
    symbol: CU_vA
    note:
      en: In the first month there is no balance, and last month's charge is the real unit cost.
      es: En el primer mes no hay saldo, y el cargo del mes anterior es el costo unitario real.
    unit: COP/m3
    per: month
    given: at_most
    within: 0.5 COP/m3
    cases:
      - when: transitory_month = 1
        then: min(CUv[m-1] * (1 + PV), CUv)
      - otherwise: min(CUv_applied[m-1] * (1 + PV), CUv + SA[m-1] / VR[m-1])
    checks:
      - must: transitory_month <= 60 or SA[m-1] = 0
        cite:
          en: term as the retailer Efigas describes it
          es: plazo según lo describe el comercializador Efigas
        message:
          en: A balance is left after the 60 months of the option
          es: Queda saldo tras los 60 meses de la opción

  SA:
    label: { en: Accumulated balance, es: Saldo acumulado }
    cite: *sheet
    symbol: SA
    basis: reconstructed
    note:
      en: >-
        The sheet names the balance and gives no formula. This one adds what was deferred on last
        month's sales, and then a month's interest.
      es: >-
        El pliego nombra el saldo y no da su fórmula. Esta suma lo diferido sobre las ventas del mes
        anterior, y luego un mes de interés.
    unit: COP
    per: month
    cases:
      - when: transitory_month = 1
        then: max(0, (CUv - CUv_applied) * VR[m-1]) * (1 + monthly_rate)
      - otherwise: max(0, SA[m-1] + (CUv - CUv_applied) * VR[m-1]) * (1 + monthly_rate)

  variable_charge:
    label: { en: Charge per cubic metre, es: Cargo por metro cúbico }
    cite: *sheet
    basis: practice
    given: at_most
    within: 0.5 COP/m3
    formula: round(CUv_applied, 2)
    checks:
      # A published charge does not read the losses, whose own check would then not run.
      - must: not given(rho) or not given(variable_charge) or rho <= 4%
        cite: CREG 039/1995, art. 13
        message:
          en: The charge passes on losses above 4%, which the distributor must bear
          es: El cargo traslada pérdidas superiores al 4%, que debe asumir el distribuidor
