name: amendments and repeals
files:
  A: { rules: { x: { cite: Art. 1, formula: 1 }, y: { formula: x * 10 }, z: { formula: 5 } } }
  B:
    valid: { from: 2005-03-10, to: 2009-12-31 }
    amends: [A]
    rules: { x: { cite: Art. 2, label: The factor, formula: 2 } }
  C:
    valid: { from: 2008-01-01, to: 2008-12-31 }
    amends: [B]
    rules: { x: { formula: 3 }, z: { repealed: true } }
cases:
  - { name: before any file, on: 1999-12-31, get: [x], errors: [not-in-force 2000-01-01] }
  - { name: the day before an amendment, on: 2005-03-09, expect: { y: 10 } }
  - name: its first day
    on: 2005-03-10
    expect: { y: 20 }
    run: { documents: [{ id: A, version: 1 }, { id: B, version: 1 }] }
    steps:
      - name: x
        label: The factor
        definition: { id: B, version: 1, file: B.yaml, cite: Art. 2, basis: text }
        lost: [{ id: C, reason: not-yet }, { id: A, reason: outranked }]
      - { name: y, formula: x * 10, substituted: 2 * 10, uses: [0] }
  - { name: its first month, on: 2005-03, expect: { y: 20 }, doubts: [mid-period 2005-03-10] }
  - { name: its last day, on: 2009-12-31, expect: { y: 20, z: 5 } }
  - name: the old rule comes back
    on: 2010-01-01
    expect: { y: 10 }
    steps: [{ name: x, lost: [{ id: C, reason: ended }, { id: B, reason: ended }] }]
  - { name: rank is transitive, on: 2008-06, expect: { y: 30 } }
  - { name: a repealed name, on: 2008-06, get: [z], errors: [not-in-force C] }
  - { name: the past is read under its own law, on: 2009-06, expect: { "y[y-5..y]": "[10, 20, 20, 20, 30, 20]" } }
  - name: a given value displaces the rule
    on: 2006
    inputs: { x: 7 }
    expect: { y: 70 }
    steps: [{ name: x, kind: given, displaced: { id: B, cite: Art. 2 }, source: { file: case.inputs.x } }]
  - { name: a given value needs no rule in force, on: 2008, inputs: { z: 7 }, expect: { z: 7 } }
---
name: knowledge and versions
files:
  A: { rules: { x: { formula: 10 } } }
  B: { published: 2000-06-01, amends: [A], rules: { x: { formula: 12 }, extra: { formula: 1 } } }
  B-corrected: { id: B, version: 2, published: 2000-09-01, amends: [A], rules: { x: { formula: 13 } } }
cases:
  - { name: before the amendment is published, on: 2000-03, known: 2000-04, expect: { x: 10 } }
  - { name: on the day it is published, on: 2000-03, known: 2000-06-01, expect: { x: 12, extra: 1 } }
  - { name: before its correction, on: 2000-03, known: 2000-07, expect: { x: 12 } }
  - { name: with all known, on: 2000-03, expect: { x: 13 }, run: { documents: [{ id: B, version: 2 }] } }
  - { name: a correction drops a rule, on: 2000-03, get: [extra], errors: [not-in-force] }
  - { name: with nothing known, on: 2000-03, known: 1999, get: [x], errors: [not-in-force 1999-12-31] }
---
name: options and conditions
rulebook:
  options: { plan: { label: Plan } }
  rules: { x: { formula: 0 }, free: { formula: 0 } }
files:
  A: { valid: { from: 2001-01-01 }, rules: { x: { formula: 1 } } }
  B:
    valid: { from: 2010-01-01, to: 2019-12-31 }
    option: plan
    applies: not exempt and date >= start
    amends: [A]
    inputs: { exempt: { type: boolean }, floor_rate: { default: 4 } }
    rules:
      x: { formula: 2 }
      free: { option: none, applies: true, formula: 9 }
      start:
        applies: true
        formula: start_of_month(add_months(chosen(plan), 1))
cases:
  - { name: the rulebook's own rule, on: 2000, expect: { x: 0, floor_rate: 4 } }
  - name: not chosen, so its condition is never read
    on: 2012
    expect: { x: 1, free: 9 }
    steps: [{ name: x, lost: [{ id: B, reason: option }, { reason: outranked }] }]
  - { name: chosen later, on: 2012, options: { plan: 2013-01-01 }, expect: { x: 1 } }
  - name: chosen, but its condition fails
    on: 2012-03-31
    options: { plan: 2012-03-20 }
    inputs: { exempt: false }
    expect: { x: 1, start: 2012-04-01 }
    steps: [{ name: x, lost: [{ id: B, reason: condition }, { reason: outranked }] }]
  - name: chosen and applying
    on: 2012-04-01
    options: { plan: 2012-03-20 }
    inputs: { exempt: false }
    expect: { x: 2 }
    steps:
      - name: x
        why: in force from 2010-01-01 to 2019-12-31; the option plan was chosen on 2012-03-20; `not exempt and date >= start` holds
  - { name: true is the first day offered, on: 2012, options: { plan: true }, expect: { start: 2010-02-01 } }
  - { name: a condition that lacks data, on: 2012, options: { plan: true }, get: [x], errors: [missing-input exempt] }
  - { name: no longer offered, on: 2020, options: { plan: true }, expect: { x: 1 }, warnings: [option-not-offered plan] }
  - { name: a name only under an option, on: 2012, get: [start], errors: [not-in-force plan 2010-01-01] }
---
name: replacement
files:
  O: { rules: { w: { formula: 7 } } }
  A: { amends: [O], rules: { x: { formula: 1 }, only_a: { formula: 1 }, w: { repealed: true } } }
  B:
    valid: { from: 2005-01-01 }
    applies: large
    replaces: [A]
    inputs: { large: { type: boolean, default: true } }
    rules: { x: { formula: 2 } }
  C: { valid: { from: 2010-01-01 }, replaces: [B], rules: { x: { formula: 3 } } }
cases:
  - { name: before it, on: 2004, expect: { x: 1, only_a: 1 } }
  - { name: all of the file is silenced, on: 2005, get: [only_a], errors: [not-in-force B] }
  - name: its repeals too
    on: 2005
    expect: { x: 2, w: 7 }
    steps: [{ name: w, lost: [{ id: A, reason: replaced }] }]
  - { name: only where the new file applies, on: 2005, inputs: { large: false }, expect: { x: 1, only_a: 1 } }
  - { name: a replaced file still replaces, on: 2010, get: [x, only_a], errors: [not-in-force only_a] }
---
name: incorporation
files:
  A:
    valid: { from: 2000-01-01, to: 2004-12-31 }
    rules: { x: { cite: Art. 3, formula: k + 1 }, k: { formula: 1 } }
  B: { valid: { from: 2005-01-01 }, incorporates: [A], rules: { k: { formula: 10 } } }
cases:
  - { name: before it, on: 2004, expect: { x: 2 } }
  - name: the rule lives on with both citations
    on: 2005
    expect: { x: 11 }
    steps: [{ name: x, definition: { id: B, cite: Art. 3, incorporates: { id: A } } }]
---
name: unranked files
rulebook: { inputs: { size: {} } }
files:
  A: { applies: size <= 10, rules: { x: { formula: 1 } } }
  B: { applies: size >= 10, rules: { x: { formula: 2 } } }
cases:
  - { name: only one applies, on: 2020, inputs: { size: 11 }, expect: { x: 2 } }
  - { name: both apply, on: 2020, inputs: { size: 10 }, get: [x], errors: [conflict A B] }
---
name: an input that becomes a rule, and a loop that is never whole
files:
  A: { inputs: { b: {} }, rules: { a: { formula: b + 1 } } }
  B: { valid: { from: 2010-01-01 }, amends: [A], inputs: { a: {} }, rules: { b: { formula: a + 1 } } }
cases:
  - { name: before, on: 2009, inputs: { b: 1 }, expect: { a: 2 } }
  - { name: after, on: 2010, inputs: { a: 5 }, expect: { b: 6 } }
  - { name: the input is asked for, on: 2010, get: [b], errors: ["missing-input `a`"] }
---
name: basis and proposals
rulebook: { options: { draft: { label: Draft } } }
files:
  A:
    basis: reconstructed
    rules: { a: { formula: 1 }, b: { formula: 2 }, c: { basis: practice, formula: 3 }, total: { basis: text, formula: a + b + c } }
  P: { status: proposal, option: draft, amends: [A], rules: { c: { formula: 4 } } }
cases:
  - name: one warning lists the reconstructed rules
    on: 2020
    expect: { total: 6 }
    warnings: ["reconstructed `a`, `b`"]
    steps: [{ name: a, definition: { basis: reconstructed } }, { name: c, definition: { basis: practice } }]
  - { name: strict refuses them, on: 2020, strict: true, get: [total], errors: [reconstructed] }
  - { name: strict takes given values, on: 2020, strict: true, inputs: { a: 1, b: 1 }, expect: { total: 5 } }
  - { name: a proposal, on: 2020, options: { draft: true }, expect: { c: 4 }, warnings: [proposal P] }
---
name: yielding to an earlier exemption
rulebook:
  inputs: { exempt: { type: boolean } }
files:
  A: { rules: { x: { formula: 10 } } }
  E: { valid: { from: 2002-01-01 }, amends: [A], applies: exempt, rules: { x: { formula: 0 } } }
  N: { published: 2004-01-01, valid: { from: 2005-01-01 }, amends: [A, E], rules: { x: { formula: 12 } } }
  N-corrected:
    id: N
    version: 2
    published: 2004-06-01
    valid: { from: 2005-01-01 }
    amends: [A]
    yields_to: [E]
    rules: { x: { formula: 12 } }
  F: { valid: { from: 2008-01-01 }, amends: [E], applies: exempt, rules: { x: { formula: 1 } } }
cases:
  - { name: the new general rule, on: 2006, inputs: { exempt: false }, expect: { x: 12 } }
  - name: the exemption outlasts it
    on: 2006
    inputs: { exempt: true }
    expect: { x: 0 }
    steps: [{ name: x, definition: { id: E } }]
  - { name: and so does what amends the exemption, on: 2008, inputs: { exempt: true }, expect: { x: 1 } }
  - { name: a correction turned the rank around, on: 2006, known: 2004-03, inputs: { exempt: true }, expect: { x: 12 } }
