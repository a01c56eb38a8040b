# Every figure is made up, the IPC and the TRM too. Each expected value was worked out in exact
# fractions from the arithmetic beside it.
name:
  en: Test figures for subsidies and contributions
  es: Cifras de prueba para los subsidios y las contribuciones
rulebook: co-gas
inputs:
  variable_charge: 1000
  fixed_charge: 2400
  average_subsistence_consumption: 12
  consumption: 25
  IPC: { 2006-10: 100, 2006-11: 101, 2027-03: 200, 2027-04: 202 }

examples:
  - name:
      en: The day before Ley 1117, the method of 1995
      es: La víspera de la Ley 1117, el método de 1995
    on: 2006-12-31
    inputs: { stratum: 1, subsidy_rate: 50% }
    expect:
      subsidy: 10000 # = 20 * 1000 * 50%
      total: 17400 # = 25000 + 2400 - 10000
    expect_findings: 0

  - name:
      en: And stratum 3 still has a subsidy
      es: Y el estrato 3 aún tiene subsidio
    on: 2006-12-31
    inputs: { stratum: 3, subsidy_rate: 15% }
    expect:
      subsidy: 3000 # = 20 * 1000 * 15%

  - name:
      en: From its first day, the tariff follows the IPC
      es: Desde su primer día, la tarifa sigue al IPC
    on: 2007-01-01
    inputs: { stratum: 1, subsidised_tariff: { 2006-12: 600 } }
    expect:
      equivalent_cost: 1200 # = 1000 + 2400 / 12
      subsidised_tariff: 606 # = 600 * 101 / 100
      subsidy_rate: 0.495 # = 1 - 606 / 1200
      total: 17120 # = 20 * 606 + 5 * 1000
    expect_findings: 0

  - name:
      en: And stratum 3 has none
      es: Y el estrato 3 ya no lo tiene
    on: 2007-01-01
    inputs: { stratum: 3 }
    expect:
      subsidy_ceiling: 0
      subsidy_rate: 0
      total: 27400 # = 25000 + 2400

  - name:
      en: Stratum 1's ceiling of 60% lifts the tariff faster than the IPC
      es: El tope del 60% del estrato 1 sube la tarifa más que el IPC
    on: 2007-01
    inputs: { stratum: 1, subsidised_tariff: { 2006-12: 400 } }
    expect:
      subsidised_tariff: 480 # = 1200 * 40%
      subsidy: 14400 # = 20 * 720
    expect_findings: 0

  - name:
      en: Stratum 2's ceiling is 50%
      es: El tope del estrato 2 es el 50%
    on: 2007-01
    inputs: { stratum: 2, subsidised_tariff: { 2006-12: 400 } }
    expect:
      subsidised_tariff: 600 # = 1200 * 50%

  - name:
      en: The tariff never exceeds the cost
      es: La tarifa nunca supera el costo
    on: 2007-01
    inputs: { stratum: 2, subsidised_tariff: { 2006-12: 1195 } }
    expect:
      subsidised_tariff: 1200
      subsidy: 0

  - name:
      en: A tariff that follows on from another stratum's warns
      es: Una tarifa que parte de la de otro estrato genera una advertencia
    on: 2007-01
    inputs: { stratum: { 2006-12: 2, 2007-01: 1 }, subsidised_tariff: { 2006-12: 600 } }
    expect:
      subsidised_tariff: 606 # = 600 * 101 / 100
    expect_warnings: [caution]

  - name:
      en: A published tariff one peso under the ceiling is allowed
      es: Se admite una tarifa publicada un peso por debajo de la que da el tope
    on: 2020-09
    inputs: { stratum: 1, subsidised_tariff: 479 }
    expect:
      subsidy: 14420 # = 20 * 721
    expect_findings: 0

  - name:
      en: Two pesos under is a finding
      es: Dos pesos por debajo son un hallazgo
    on: 2020-09
    inputs: { stratum: 1, subsidised_tariff: 478 }
    expect:
      subsidy: 14440 # = 20 * 722
    expect_findings: 1

  - name:
      en: The last day of the law's term
      es: El último día de vigencia de la ley
    on: 2027-06-30
    inputs: { stratum: 2, subsidised_tariff: { 2027-05: 700 } }
    expect:
      total: 19140 # = 20 * 707 + 5 * 1000

  - name:
      en: After it, a subsidised bill cannot be computed
      es: Después no se puede calcular una factura subsidiada
    on: 2027-07-01
    inputs: { stratum: 2, subsidised_tariff: 707, equivalent_cost: 1200, subsidy_rate: 40% }
    expect_error: not-in-force

  - name:
      en: Any other bill can
      es: Cualquier otra factura sí
    on: 2027-07-01
    inputs: { stratum: 3 }
    expect:
      total: 27400 # = 25000 + 2400

  # Figures given as they were billed
  - name:
      en: A subsidy for stratum 4
      es: Un subsidio para el estrato 4
    on: 2005-06
    inputs: { stratum: 4, subsidy: 100 }
    expect:
      total: 27300 # = 25000 + 2400 - 100
    expect_findings: 1

  - name:
      en: A subsidised tariff above the cost
      es: Una tarifa subsidiada superior al costo
    on: 2020-09
    inputs: { stratum: 1, subsidised_tariff: 1300 }
    expect:
      subsidy: -2000 # = 20 * (1200 - 1300)
    expect_findings: 1

  - name:
      en: A rate above the ceiling
      es: Un porcentaje superior al tope
    on: 2020-09
    inputs: { stratum: 2, subsidy_rate: 51% }
    expect:
      subsidy_rate: 51%
    expect_findings: 1
