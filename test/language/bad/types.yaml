name: units that differ, told once however far the rule is used
rulebook: |
  inputs:
    T: { unit: COP/m3 }
    Q: { unit: m3 }
  rules:
    x:
      cite: Art. 9
      formula: (T + T * Q) / Q
    y:
      formula: x + 1 USD
errors: [unit-mismatch 10:15]
---
name: a stated unit that the formula does not give
rulebook: |
  rules:
    x:
      unit: COP
      formula: 2 USD * 3
errors: [unit-mismatch 7:14]
---
name: unknown names of each kind
rulebook: |
  inputs:
    consumption: { unit: m4 }
  rules:
    x:
      formula: Consumption * roud(2)
errors: [unknown-name 5:24, unknown-name 8:14, unknown-name 8:28]
---
name: a condition that is a number, and a text that can never match
rulebook: |
  inputs:
    use: { type: text, one_of: [home, trade] }
  rules:
    x:
      cases:
        - when: 1
          then: 1
        - when: use = "hom"
          then: 2
errors: [type-mismatch 9:15, bad-value 11:21]
---
name: calls that do not fit
rulebook: |
  rules:
    f:
      params: { n: {} }
      formula: n
    x:
      formula: f + f(1, 2) + f("a")
errors: [type-mismatch 9:14, type-mismatch 9:18, type-mismatch 9:30]
---
name: a rule that calls itself
rulebook: |
  rules:
    f:
      params: { n: {} }
      formula: if n = 0 then 1 else n * f(n - 1)
errors: [cycle 7:39]
---
name: band limits that fall
rulebook: |
  rules:
    x:
      bands:
        of: 1
        apply: whole
        rows:
          - { up_to: 100, value: 1 }
          - { up_to: 300, value: 2 }
          - { up_to: 200, value: 3 }
errors: [bad-value 12:20]
---
name: a percentage's default with no sign
rulebook: |
  inputs:
    rate: { unit: "%", default: 5 }
errors: [ambiguous 5:31]
