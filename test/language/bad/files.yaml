name: two files with no rank between them
files:
  A: { rules: { x: { formula: 1 } } }
  B: { valid: { from: 2010-01-01 }, rules: { x: { formula: 2 } } }
errors: [conflict]
---
name: a loop between two amendments
files:
  A: { rules: { a: { formula: b + 1 }, b: { formula: 1 } } }
  B: { valid: { from: 2005-01-01 }, amends: [A], rules: { b: { formula: a + 1 } } }
  C: { valid: { from: 2007-01-01 }, amends: [B], rules: { a: { formula: 1 } } }
errors: [cycle]
---
name: a condition that needs its own file's rule
files:
  A: { applies: x > 0, rules: { x: { formula: 1 } } }
errors: [cycle]
---
name: files that amend each other
files:
  A: { amends: [B] }
  B: { amends: [A] }
errors: [cycle]
---
name: a misspelt key that is needed
files:
  A: |
    id: A
    publised: 2020-01-01
    valid: { from: 2020-01-01 }
errors: [unknown-key 2:1]
---
name: a name with two units
files:
  A: { rules: { x: { formula: 1 COP } } }
  B: { amends: [A], rules: { x: { formula: 1 USD } } }
errors: [unit-mismatch]
---
name: one version twice
files:
  A: { title: First }
  B: { id: A }
errors: [conflict]
---
name: faults in the heads of several files
files:
  RES-1: |
    id: RES-1
    published: 2023-02-30
    valid: { from: 2020-01-01, to: 2019-01-01 }
  RES-2: |
    id: RES-2
    published: 2020-01-01
    valid: { from: 2020-01-01 }
    amends: [RES-01]
    status: proposal
  RES-3: |
    id: RES-3
    valid: { from: 2020-01-01 }
    option: plan
errors: [bad-value 2:12, bad-value 3:32, unknown-name 4:10, missing-key 5:9, missing-key 1:1, unknown-name 3:9]
---
name: a file with no id, which another amends
files:
  A: |
    published: 2000-01-01
    valid: { from: 2000-01-01 }
    rules: { x: { formula: 1 } }
  B: { amends: [A], rules: { x: { formula: 2 } } }
errors: [missing-key 1:1]
---
name: a repeal that is denied, alone and beside a formula
rulebook: |
  rules:
    x: { repealed: false }
    y: { repealed: false, formula: x + 1 }
errors: [bad-value 5:18, bad-value 6:18]
