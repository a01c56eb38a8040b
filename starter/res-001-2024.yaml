# yaml-language-server: $schema=schema/resolution.json
id: RES-001-2024
title: { en: Water charges, es: Cargos de acueducto }
published: 2023-12-15
valid: { from: 2024-01-01 }

rules:
  fixed_charge:
    label: { en: Fixed charge, es: Cargo fijo }
    cite: Art. 1
    unit: USD
    values:
      2024: 5.00
      2025..: 5.50

  usage_charge:
    label: { en: Charge for use, es: Cargo por consumo }
    cite: Art. 2
    unit: USD
    bands:
      of: consumption
      apply: marginal
      rows:
        - up_to: 15 m3
          value: 0.80 USD/m3
        - value: 1.20 USD/m3

  total:
    label: { en: Total to pay, es: Total a pagar }
    cite: Art. 3
    formula: round(fixed_charge + usage_charge, 2)

examples:
  - name: { en: A small bill in 2024, es: Una factura pequeña de 2024 }
    on: 2024-06
    inputs: { consumption: 10 }
    expect: { total: 13 } # by hand: 5 + 10 × 0.80
