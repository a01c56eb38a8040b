name: calendars that cannot be
rulebook: |
  calendars:
    m: { months: 1, from: 2020-01-01 }
    a: { months: 1.5, from: 2020-01-01 }
    c: { months: 3, from: 5 }
    x: { months: 3, from: 2020-01-01 }
  rules:
    x: { formula: 1 }
errors: [conflict 5:3, bad-value 6:16, type-mismatch 7:25, conflict 8:3]
---
name: a calendar as a value, and one that is misspelt
rulebook: |
  calendars:
    season: { months: 6, from: 2020-01-01 }
  rules:
    x: { formula: season + 1 }
    y: { formula: start_of(saeson) }
errors: [unknown-name 7:17, unknown-name 8:17]
---
name: a range from a calendar to a month
rulebook: |
  calendars:
    season: { months: 6, from: 2020-01-01 }
  rules:
    x:
      formula: date[season-1..m]
errors: [ambiguous 8:14]
---
name: a parameter that hides a calendar's date
rulebook: |
  calendars:
    season: { months: 6, from: start }
  inputs:
    start: { type: date }
  rules:
    x:
      params: { start: { type: date } }
      formula: end_of(season)
errors: [ambiguous 11:14]
---
name: limits that do not fit their rules
rulebook: |
  rules:
    a: { formula: 1 COP, given: at_most, within: 1 USD }
    b: { formula: true, given: at_least }
    c: { formula: 1, within: 1 }
    d: { formula: 1, given: equal, within: -1 }
    e: { formula: 1, given: maximum }
errors: [unit-mismatch 5:48, type-mismatch 6:30, missing-key 7:28, bad-value 8:42, bad-value 9:27]
---
name: places that are no count
rulebook: |
  rules:
    a: { formula: 1, places: -1 }
errors: [bad-value 5:28]
---
name: the margin of a percentage, with no sign
rulebook: |
  rules:
    x: { unit: "%", given: at_most, within: 0.5, formula: 5% }
errors: [ambiguous]
