name: listed values that overlap
rulebook: |
  inputs:
    n: { type: integer }
    v: { unit: m3 }
    t: { type: text, one_of: [home, shop] }
    free: { type: text }
  rules:
    x:
      table:
        by: [t, n]
        rows:
          - [home, 1..3, 1]
          - [shop, any, 2]
          - [[shop, home], [3, 9], 3]
errors: [conflict 16:11, conflict 16:11]
---
name: ranges that share an end
rulebook: |
  inputs:
    n: { type: integer }
    v: { unit: m3 }
    t: { type: text, one_of: [home, shop] }
    free: { type: text }
  rules:
    x:
      table:
        by: [v]
        rows:
          - [0..20 m3, 1]
          - [20..60 m3, 2]
errors: [conflict 15:11]
---
name: ranges that overlap between whole numbers
rulebook: |
  inputs:
    n: { type: integer }
    v: { unit: m3 }
    t: { type: text, one_of: [home, shop] }
    free: { type: text }
  rules:
    x:
      table:
        by: [v]
        rows:
          - [< 20.5 m3, 1]
          - ['> 20 m3', 2]
errors: [conflict 15:11]
---
name: texts that no cell names
rulebook: |
  inputs:
    n: { type: integer }
    v: { unit: m3 }
    t: { type: text, one_of: [home, shop] }
    free: { type: text }
  rules:
    x:
      table:
        by: [free]
        rows:
          - ['!= a', 1]
          - ['!= b', 2]
errors: [conflict 15:11]
---
name: columns that overlap
rulebook: |
  inputs:
    n: { type: integer }
    v: { unit: m3 }
    t: { type: text, one_of: [home, shop] }
    free: { type: text }
  rules:
    x:
      table:
        by: [n]
        rows:
          - [1, 1, 2]
          - [2, 3, 4]
        across: { t: [any, shop] }
errors: [conflict 16:26]
---
name: a key in another unit
rulebook: |
  inputs:
    n: { type: integer }
    v: { unit: m3 }
    t: { type: text, one_of: [home, shop] }
    free: { type: text }
  rules:
    x:
      table:
        by: [v]
        rows:
          - [< 20 COP, 1]
errors: [unit-mismatch 14:14]
---
name: a value in another unit
rulebook: |
  inputs:
    n: { type: integer }
    v: { unit: m3 }
    t: { type: text, one_of: [home, shop] }
    free: { type: text }
  rules:
    x:
      table:
        by: [n]
        rows:
          - [1, 5 COP]
          - [2, 5 USD]
          - [3, 6 COP]
errors: [unit-mismatch 15:15]
---
name: a percentage that lost its sign
rulebook: |
  inputs:
    n: { type: integer }
    v: { unit: m3 }
    t: { type: text, one_of: [home, shop] }
    free: { type: text }
  rules:
    x:
      table:
        by: [n]
        rows:
          - [1, 70%]
          - [2, 65]
errors: [ambiguous 15:15]
---
name: a misspelt text
rulebook: |
  inputs:
    n: { type: integer }
    v: { unit: m3 }
    t: { type: text, one_of: [home, shop] }
    free: { type: text }
  rules:
    x:
      table:
        by: [t]
        rows:
          - [hmoe, 1]
errors: [bad-value 14:12]
---
name: a range of texts
rulebook: |
  inputs:
    n: { type: integer }
    v: { unit: m3 }
    t: { type: text, one_of: [home, shop] }
    free: { type: text }
  rules:
    x:
      table:
        by: [free]
        rows:
          - [3..6, 1]
errors: [type-mismatch 14:12]
---
name: a range with a dash
rulebook: |
  inputs:
    n: { type: integer }
    v: { unit: m3 }
    t: { type: text, one_of: [home, shop] }
    free: { type: text }
  rules:
    x:
      table:
        by: [n]
        rows:
          - [3-6, 1]
errors: [ambiguous 14:12]
---
name: a range that runs backwards
rulebook: |
  inputs:
    n: { type: integer }
    v: { unit: m3 }
    t: { type: text, one_of: [home, shop] }
    free: { type: text }
  rules:
    x:
      table:
        by: [n]
        rows:
          - [6..3, 1]
errors: [bad-value 14:12]
---
name: a word under a number
rulebook: |
  inputs:
    n: { type: integer }
    v: { unit: m3 }
    t: { type: text, one_of: [home, shop] }
    free: { type: text }
  rules:
    x:
      table:
        by: [n]
        rows:
          - [uno, 1]
errors: [unknown-name 14:12]
---
name: a cell too many, and one too few
rulebook: |
  inputs:
    n: { type: integer }
    v: { unit: m3 }
    t: { type: text, one_of: [home, shop] }
    free: { type: text }
  rules:
    x:
      table:
        by: [n]
        rows:
          - [1, 5, 6]
          - [2]
errors: [syntax 14:18, syntax 15:11]
---
name: a decimal comma
rulebook: |
  inputs:
    n: { type: integer }
    v: { unit: m3 }
    t: { type: text, one_of: [home, shop] }
    free: { type: text }
  rules:
    x:
      table:
        by: [n]
        rows:
          - [1, 70,5%]
errors: [syntax 14:17, syntax 14:18]
---
name: a comparison that YAML takes for its own
rulebook: |
  inputs:
    n: { type: integer }
    v: { unit: m3 }
    t: { type: text, one_of: [home, shop] }
    free: { type: text }
  rules:
    x:
      table:
        by: [v]
        rows:
          - [>= 20 m3, 1]
errors: [syntax 14:12]
---
name: an empty key, and a list as a value
rulebook: |
  inputs:
    n: { type: integer }
    v: { unit: m3 }
    t: { type: text, one_of: [home, shop] }
    free: { type: text }
  rules:
    x:
      table:
        by: [n]
        rows:
          - ["", 1]
          - [2, [1, 2]]
errors: [syntax 14:12, syntax 15:15]
---
name: a sum of texts
rulebook: |
  inputs:
    n: { type: integer }
    v: { unit: m3 }
    t: { type: text, one_of: [home, shop] }
    free: { type: text }
  rules:
    x:
      table:
        by: [n]
        rows:
          - [1, '"a"']
        match: sum
errors: [type-mismatch]
---
name: two keys across
rulebook: |
  inputs:
    n: { type: integer }
    v: { unit: m3 }
    t: { type: text, one_of: [home, shop] }
    free: { type: text }
  rules:
    x:
      table:
        by: [n]
        rows:
          - [1, 1]
        across: { t: [home], v: [1] }
errors: [syntax 15:28]
---
name: a table that reads itself in a key cell
rulebook: |
  inputs:
    n: { type: integer }
    v: { unit: m3 }
    t: { type: text, one_of: [home, shop] }
    free: { type: text }
  rules:
    x:
      table:
        by: [n]
        rows:
          - [< x, 1]
errors: [cycle 14:14]
---
name: lists that are meant as conditions that all hold
rulebook: |
  inputs:
    n: { type: integer }
    town: { type: text }
    home: { type: text }
  rules:
    x:
      table:
        by: [town, n]
        match: first
        rows:
          - [['!= Cali', '!= Buga'], 1, 1]
          - [Cali, ['> 5', '< 9'], 2]
          - ['!= Cali y != Buga', 1, 3]
errors: [ambiguous 14:12, ambiguous 15:18, ambiguous 16:12]
---
name: other words for any
rulebook: |
  inputs:
    n: { type: integer }
    town: { type: text }
    home: { type: text }
  rules:
    x:
      table:
        by: [town, n]
        match: first
        rows:
          - [Any, 1, 1]
          - [todos, 2, 2]
errors: [ambiguous 14:12, ambiguous 15:12]
---
name: a name under a text
rulebook: |
  inputs:
    n: { type: integer }
    town: { type: text }
    home: { type: text }
  rules:
    x:
      table:
        by: [town, n]
        match: first
        rows:
          - [home, 1, 1]
errors: [ambiguous 14:12]
---
name: one text spelt in two ways
rulebook: |
  inputs:
    n: { type: integer }
    town: { type: text }
    home: { type: text }
  rules:
    x:
      table:
        by: [town, n]
        match: first
        rows:
          - [Tuluá, 1, 1]
          - [Tulua, 2, 2]
errors: [ambiguous 15:12]
