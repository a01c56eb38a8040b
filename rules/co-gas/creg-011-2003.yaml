# yaml-language-server: $schema=../../schema/resolution.json
id: CREG-011-2003
title:
  en: Unit cost and charges of distribution and retail
  es: Costo unitario y cargos de distribución y comercialización
published: 2003-02-12
valid: { from: 2003-02-12 }
applies: date >= charges_approved
amends: [CREG-057-1996, CREG-015-1997, CREG-092-1999, CREG-007-2000]
basis: reconstructed
note:
  en: >-
    The text is not held, and its date is unconfirmed. The formula is inferred from its successor,
    137/2013.
  es: >-
    No se tiene el texto, y su fecha no está confirmada. La fórmula se infiere de su sucesora, la
    137/2013.

inputs:
  charges_approved:
    label:
      en: Day on which the market's new charges were approved
      es: Día en que se aprobaron los nuevos cargos del mercado
    note:
      en: >-
        The formula reached each market with its new charges. Until then the yearly formula, or its
        option, went on.
      es: >-
        La fórmula llegó a cada mercado con sus nuevos cargos. Hasta entonces siguió la fórmula
        anual, o su opción.
    type: date
    max: 2013-12-31
    default: 2003-02-12
  G:
    label: { en: Cost of gas, es: Costo del gas }
    symbol: G
    unit: COP/m3
  T:
    label: { en: Cost of transport, es: Costo del transporte }
    symbol: T
    unit: COP/m3
  D:
    label: { en: Distribution charge, es: Cargo de distribución }
    symbol: D
    unit: COP/m3
  Cf:
    label: { en: Fixed retail charge, es: Cargo fijo de comercialización }
    symbol: C_f
    unit: COP
  rho:
    label: { en: Recognised losses, es: Pérdidas reconocidas }
    symbol: ρ
    unit: "%"
    min: 0
    max: 100%
    default: 3.5%
    checks:
      - must: rho <= 4%
        cite: &losses CREG 039/1995, art. 13
        message: &excess
          en: The charge passes on losses above 4%, which the distributor must bear
          es: El cargo traslada pérdidas superiores al 4%, que debe asumir el distribuidor

rules:
  CUv:
    label: { en: Variable unit cost, es: Componente variable del costo unitario }
    cite: &unknown { en: article not known, es: artículo no conocido }
    symbol: CU_v
    note:
      en: The formula of 137/2013, without the terms that it is taken to have added.
      es: La fórmula de la 137/2013, sin los términos que se supone que esta agregó.
    unit: COP/m3
    given: at_most
    within: 0.5 COP/m3
    formula: (G + T) / (1 - rho) + D

  variable_charge:
    label: { en: Charge per cubic metre, es: Cargo por metro cúbico }
    cite: *unknown
    note: { en: "The unit cost, to the cent.", es: "El costo unitario, al centavo." }
    given: at_most
    within: 0.5 COP/m3
    formula: round(CUv, 2)
    checks:
      # A published charge does not read the losses, whose own check would then not run.
      - must: not given(rho) or not given(variable_charge) or rho <= 4%
        cite: *losses
        message: *excess

  fixed_charge:
    label: { en: Fixed charge, es: Cargo fijo }
    cite: *unknown
    note:
      en: The fixed retail charge, to the cent.
      es: El cargo fijo de comercialización, al centavo.
    given: at_most
    within: 0.5 COP
    formula: round(Cf, 2)

  subsidy:
    label: { en: Subsidy, es: Subsidio }
    cite: *unknown
    note:
      en: The method of 039/1995, on the variable charge.
      es: El método de la 039/1995, sobre el cargo variable.
    formula: if subsidised then round(basic_consumption * variable_charge * subsidy_rate) else 0
    checks:
      - must: >-
          not given(subsidy) or subsidy <= round(basic_consumption * variable_charge *
          subsidy_ceiling)
        message:
          en: The subsidy is above the ceiling for the stratum
          es: El subsidio supera el tope del estrato

  adjustment:
    label: { en: Refund or extra charge, es: Devolución o cobro adicional }
    cite: *unknown
    note:
      en: The instalments of the monthly option end with the option.
      es: Las cuotas de la opción mensual terminan con la opción.
    option: monthly_charge
    formula: 0

  # The yearly formula ends.
  Mst: { repealed: true }
  average_tariff: { repealed: true }
  r: { repealed: true }
  r_after_2000: { repealed: true }
  GI: { repealed: true }
  S: { repealed: true }
  XS: { repealed: true }
  Kst: { repealed: true }
  J: { repealed: true }
  average_network_charge: { repealed: true }

  # So does its monthly option. Every other rule of the option needs `option_start`.
  option_start: { repealed: true }
  Msm: { repealed: true }
  CVr: { repealed: true }
  CFr: { repealed: true }
  CVnr: { repealed: true }
  CFnr: { repealed: true }
  Kst_accrued: { repealed: true }
  kst_instalment: { repealed: true }
