name: an extension's ranks
rulebook:
  extends: base
  options: { own: {} }
  inputs: { extra: { default: 100 } }
  rules: { fee: { formula: 2 }, rate: { formula: 9, yields: true } }
files:
  B: { published: 2010-01-01, valid: { from: 2010-02-01 }, amends: [A], rules: { rate: { formula: 20 } } }
  C: { valid: { from: 2015-01-01 }, option: own, rules: { fee: { formula: extra } } }
extended:
  base/:
    rulebook:
      get: [total]
      rules: { fee: { formula: 1 }, rate: { formula: 0 }, total: { formula: rate + fee } }
    files:
      A: { rules: { rate: { cite: Art. 1, formula: 10 } } }
cases:
  - { name: its rulebook.yaml is above the other's, on: 1999-12-31, expect: { total: 11 } }
  - name: and below the other's resolutions
    on: 2010-01-31
    expect: { total: 12 }
    steps: [{ name: rate, definition: { id: A, file: base/A.yaml } }]
  - name: its resolution amends the other's
    on: 2010-02-28
    expect: { total: 22 }
    steps: [{ name: rate, definition: { id: B, file: B.yaml } }]
  - { name: as known before that, on: 2010-02-28, known: 2009-12-31, expect: { total: 12 } }
  - { name: its own option and input, on: 2015-01-31, options: { own: true }, expect: { total: 120 } }
  - { name: the other's results by default, on: 2010-02-28, get: [], expect: { total: 22 } }
---
name: three levels, and a correction of the lowest
rulebook: { extends: ../middle, rules: { x: { formula: 300 } } }
files:
  A2: { id: A, version: 2, published: 2005-01-01, rules: { z: { formula: 4 } } }
extended:
  ../middle/:
    rulebook: { extends: ./base, rules: { x: { formula: 200 }, y: { formula: 20 } } }
  ../middle/base/:
    rulebook: { rules: { x: { formula: 100 }, y: { formula: 10 }, sum: { formula: x + y + z } } }
    files:
      A: { rules: { z: { formula: 1 } } }
cases:
  - { name: the outermost of each, on: 2003-01-31, expect: { sum: 324 } }
  - { name: before the correction, on: 2003-01-31, known: 2004-12-31, expect: { sum: 321 } }
