name: calendars
rulebook: |
  calendars:
    gas_quarter: { months: 3, from: 2000-12-01 }
    tariff_year: { months: 12, from: formula_start }
    half: { months: 6, from: 2021-08-31 }
  inputs:
    formula_start: { type: date, default: 2019-09-15 }
    price: { unit: COP }
  rules:
    first: { formula: start_of(tariff_year) }
    last: { formula: end_of(tariff_year) }
    settled:
      formula: price[tariff_year-1]
    months:
      formula: count(date[tariff_year-1 by month])
cases:
  - name: a quarter that crosses the year
    on: 2021-01-10
    expect: { start_of(gas_quarter): 2020-12-01, end_of(gas_quarter): 2021-02-28, "date[gas_quarter-1]": 2020-11-30 }
  - name: before its first day
    on: 2000-11-30
    expect: { start_of(gas_quarter): 2000-09-01, end_of(gas_quarter+1): 2001-02-28 }
  - name: a range steps by the calendar
    on: 2021-01-10
    expect: { "count(date[gas_quarter-4..gas_quarter-1])": 4, "nth(date[tariff_year-1 by gas_quarter], 1)": 2019-11-30 }
  - name: four of its quarters end in a year
    on: 2021-01-10
    expect: { "count(date[y-1 by gas_quarter])": 4, "max(date[y-1 by gas_quarter])": 2020-11-30 }
  - name: a step longer than the range gives the period that holds it
    on: 2021-04-10
    expect: { "nth(date[gas_quarter by year], 1)": 2021-12-31, "nth(date[m by gas_quarter], 1)": 2021-05-31 }
  - name: a range of days keeps the period of its last
    on: 2021-01-10
    expect: { "count(date[2020-11-20..2020-12-19 by gas_quarter])": 2 }
  - { name: the last day of a company's year, on: 2021-09-14, expect: { first: 2020-09-15, last: 2021-09-14 } }
  - { name: the first day of the next, on: 2021-09-15, expect: { first: 2021-09-15, last: 2022-09-14 } }
  - { name: twelve months end in a year, on: 2021-10-01, expect: { months: 12, "count(date[tariff_year-1 by day])": 365 } }
  - { name: another company's date, on: 2021-09-15, inputs: { formula_start: 2010-01-01 }, expect: { first: 2021-01-01 } }
  - name: a new year within the month
    on: 2021-09
    inputs: { price: { 2021-09-14: 7, 2020-09-14: 5 } }
    expect: { settled: 7 COP }
    doubts: [mid-period settled 2021-09-15]
  - name: prorated, it needs no warning
    on: 2021-09
    inputs: { price: { 2021-09-14: 8, 2020-09-14: 5 } }
    expect: { prorate(settled): 6.6 COP } # (14 × 5 + 16 × 8) ÷ 30
  - name: from 31 August, a short February does not move the next start
    on: 2022-08-30
    expect: { start_of(half): 2022-02-28, end_of(half): 2022-08-30, start_of(half+1): 2022-08-31, start_of(half+4): 2024-02-29 }
  - name: from 29 February
    on: 2023-02-28
    inputs: { formula_start: 2020-02-29 }
    expect: { first: 2023-02-28, last: 2024-02-28, start_of(tariff_year+1): 2024-02-29 }
---
name: a rulebook's own names win over the new words
rulebook: |
  inputs:
    end_of: { default: 4 }
  rules:
    weekday:
      params: { n: {} }
      formula: n * 2
    start_of:
      params: { n: {} }
      formula: weekday(n) + end_of
cases:
  - { name: both are its rules, on: 2020, expect: { start_of(3): 10, weekday(1): 2 }, steps: [{ name: start_of, substituted: 6 + 4 }] }
