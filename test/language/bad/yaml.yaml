name: a tab for indentation
rulebook: "rules:\n\tx:\n\t\tformula: 1\n"
errors: [syntax 5:1]
---
name: a citation cut short by a comment
rulebook: |
  rules:
    x:
      cite: Res #12
      formula: 1
errors: [syntax 6:15]
---
name: decimal commas in a list
rulebook: |
  inputs:
    x: { one_of: [1,5, 2,5] }
errors: [syntax 5:18]
---
name: a formula that begins with a bracket
rulebook: |
  rules:
    x:
      formula: [1, 2] = [1, 2]
errors: [syntax]
---
name: a formula that YAML takes for a list
rulebook: |
  rules:
    x:
      formula: [1, 2]
errors: [syntax 6:14]
---
name: a formula with a colon
rulebook: |
  rules:
    x:
      formula: if true then "a: b" else "c"
errors: [syntax]
---
name: a subscript inside braces
rulebook: |
  rules:
    x: { formula: x[m-1] }
errors: [syntax]
---
name: a call inside braces
rulebook: |
  rules:
    x: { formula: min(1, 2, 3) }
errors: [syntax]
---
name: a period twice, and periods that overlap
rulebook: |
  rules:
    x:
      values:
        2020: 1
        2020: 2
    y:
      values:
        2019..: 1
        2020-06: 2
errors: [duplicate-key 8:7, conflict 12:7]
---
name: a misspelt key
rulebook: |
  inputs:
    x: { maximun: 50 }
errors: [unknown-key 5:8]
---
name: a misspelt body
rulebook: |
  rules:
    x:
      formla: 1
errors: [unknown-key 6:5]
---
name: no other key passes for a misspelt body
rulebook: |
  rules:
    x: { label: a, cite: a, note: a, symbol: a, checks: [], valid: { from: 2020-01-01 } }
    y: { option: none, applies: true, basis: text, per: day, unit: m3, type: number, params: {} }
errors: [missing-key 5:3, missing-key 6:3]
---
name: two bodies, and none
rulebook: |
  rules:
    x:
      formula: 1
      values: { 2020: 1 }
    y:
      cite: Art. 1
errors: [duplicate-key 7:5, missing-key 8:3]
---
name: the place of a fault in each style of scalar
rulebook: |
  rules:
    plain:
      formula: 1 +
        oops
    single:
      formula: 'if ''a'' = "a" then oops else 1'
    double:
      formula: "if \"\u00f1\" = \"a\" then oops else 1"
    folded:
      formula: >-
        1 +

        2 * oops
    literal:
      formula: |  # a remark
        1 +
          oops
errors: [unknown-name 7:7, unknown-name 9:35, unknown-name 11:42, unknown-name 16:11, unknown-name 20:9]
---
name: broken formulas, all at once
rulebook: |
  rules:
    a:
      formula: (1 + 2
    b:
      formula: 1 + * 2
    c:
      formula: if a > 1 then 2
    d:
      formula: 0,5 * a
    e:
      formula: a + b + c + d $ 1
errors: [syntax 6:20, syntax 8:18, syntax 10:29, syntax 12:15, syntax 14:28]
---
name: a non-breaking space after a key's colon
rulebook: "rules:\n  x:\n    cite:\_Art. 1\n    formula: 1\n"
errors: [syntax 6:10]
---
name: a non-breaking space after the colon of an only key
rulebook: "rules:\n  x:\n    formula:\_1\n"
errors: [syntax 6:13]
---
name: a non-breaking space after the colon of a last key
rulebook: "rules:\n  x:\n    formula: 1\n    cite:\_Art. 1\n"
errors: [syntax 7:10]
---
name: a non-breaking space within braces
rulebook: "inputs:\n  x: { unit:\_m3 }\n"
errors: [syntax 5:13]
---
name: non-breaking spaces as indentation, which would give a rule's key to its file
rulebook: "rules:\n  x:\n    formula: 1\n\_\_\_\_basis: reconstructed\n"
errors: [syntax 7:1]
---
name: non-breaking spaces within values are no fault
rulebook: "rules:\n  x:\n    label: Note:\_a\n    note: |\n      b:\_c\n    formula: 1\_+ y\n"
errors: [unknown-name 9:18]
