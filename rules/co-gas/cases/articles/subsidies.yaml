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
  - name: The day before Ley 1117, the method of 1995
    on: 2006-12-31
    inputs: { stratum: 1, subsidy_rate: 50% }
    expect:
      subsidy: 10000 # = 20 * 1000 * 50%
      total: 17400 # = 25000 + 2400 - 10000
    expect_findings: 0

  - name: And stratum 3 still has a subsidy
    on: 2006-12-31
    inputs: { stratum: 3, subsidy_rate: 15% }
    expect:
      subsidy: 3000 # = 20 * 1000 * 15%

  - name: From its first day, the tariff follows the IPC
    on: 2007-01-01
    inputs: { stratum: 1, subsidised_tariff: { 2006-12: 600 } }
    expect:
      equivalent_cost: 1200 # = 1000 + 2400 / 12
      subsidised_tariff: 606 # = 600 * 101 / 100
      subsidy_rate: 0.495 # = 1 - 606 / 1200
      total: 17120 # = 20 * 606 + 5 * 1000
    expect_findings: 0

  - name: And stratum 3 has none
    on: 2007-01-01
    inputs: { stratum: 3 }
    expect:
      subsidy_ceiling: 0
      subsidy_rate: 0
      total: 27400 # = 25000 + 2400

  - name: Stratum 1's ceiling of 60% lifts the tariff faster than the IPC
    on: 2007-01
    inputs: { stratum: 1, subsidised_tariff: { 2006-12: 400 } }
    expect:
      subsidised_tariff: 480 # = 1200 * 40%
      subsidy: 14400 # = 20 * 720
    expect_findings: 0

  - name: Stratum 2's ceiling is 50%
    on: 2007-01
    inputs: { stratum: 2, subsidised_tariff: { 2006-12: 400 } }
    expect:
      subsidised_tariff: 600 # = 1200 * 50%

  - name: The tariff never exceeds the cost
    on: 2007-01
    inputs: { stratum: 2, subsidised_tariff: { 2006-12: 1195 } }
    expect:
      subsidised_tariff: 1200
      subsidy: 0

  - name: A tariff that follows on from another stratum's warns
    on: 2007-01
    inputs: { stratum: { 2006-12: 2, 2007-01: 1 }, subsidised_tariff: { 2006-12: 600 } }
    expect:
      subsidised_tariff: 606 # = 600 * 101 / 100
    expect_warnings: [caution]

  - name: A published tariff one peso under the ceiling is allowed
    on: 2020-09
    inputs: { stratum: 1, subsidised_tariff: 479 }
    expect:
      subsidy: 14420 # = 20 * 721
    expect_findings: 0

  - name: Two pesos under is a finding
    on: 2020-09
    inputs: { stratum: 1, subsidised_tariff: 478 }
    expect:
      subsidy: 14440 # = 20 * 722
    expect_findings: 1

  - name: The last day of the law's term
    on: 2027-06-30
    inputs: { stratum: 2, subsidised_tariff: { 2027-05: 700 } }
    expect:
      total: 19140 # = 20 * 707 + 5 * 1000

  - name: After it, a subsidised bill cannot be computed
    on: 2027-07-01
    inputs: { stratum: 2, subsidised_tariff: 707, equivalent_cost: 1200, subsidy_rate: 40% }
    expect_error: not-in-force

  - name: Any other bill can
    on: 2027-07-01
    inputs: { stratum: 3 }
    expect:
      total: 27400 # = 25000 + 2400

  # Figures given as they were billed
  - name: A subsidy for stratum 4
    on: 2005-06
    inputs: { stratum: 4, subsidy: 100 }
    expect:
      total: 27300 # = 25000 + 2400 - 100
    expect_findings: 1

  - name: A subsidised tariff above the cost
    on: 2020-09
    inputs: { stratum: 1, subsidised_tariff: 1300 }
    expect:
      subsidy: -2000 # = 20 * (1200 - 1300)
    expect_findings: 1

  - name: A rate above the ceiling
    on: 2020-09
    inputs: { stratum: 2, subsidy_rate: 51% }
    expect:
      subsidy_rate: 51%
    expect_findings: 1
