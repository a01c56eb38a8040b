name: a formula that is a limit
rulebook: |
  inputs:
    purchases: { unit: COP/m3 }
    transport: { unit: COP/m3 }
  rules:
    gas:
      cite: Art. 1
      given: at_most
      within: 0.5
      unit: COP/m3
      formula: purchases * 1.1
    cost:
      cite: Art. 2
      given: at_most
      formula: gas + transport
    least:
      given: at_least
      params: { n: {} }
      cases:
        - { when: n = 1, then: 10 }
        - otherwise: 20
    exact:
      given: equal
      within: 1 COP/m3
      formula: transport
    shared:
      given: at_most
      formula: purchases / transport
    indexed:
      given: at_most
      per: month
      formula: indexed[m-1] * 1.1
cases:
  - { name: computed, on: 2020, inputs: { purchases: 100, transport: 5 }, expect: { cost: 115 COP/m3 } }
  - { name: within its margin, on: 2020, inputs: { purchases: 100, gas: 110.5 }, expect: { gas: 110.5 COP/m3 } }
  - name: above it, the given figure stands
    on: 2020
    inputs: { purchases: 100, gas: 110.51 }
    expect: { gas: 110.51 COP/m3 }
    findings: [check-failed gas 110.51 110 Art.]
  - { name: the case cannot tell, on: 2020, inputs: { gas: 999 }, expect: { gas: 999 COP/m3 } }
  - name: a given part of a given whole is held too
    on: 2020
    inputs: { purchases: 100, gas: 200, transport: 5, cost: 205 }
    expect: { cost: 205 COP/m3 }
    findings: [check-failed gas 200]
  - name: also where the whole cannot be told
    on: 2020
    inputs: { purchases: 100, gas: 200, cost: 205 }
    expect: { cost: 205 COP/m3 }
    findings: [check-failed gas 200]
  - { name: a minimum, on: 2020, inputs: { least(1): 15, least(2): 15 }, expect: { least(1): 15, least(2): 15 }, findings: [check-failed least(2) 20] }
  - { name: equal enough, on: 2020, inputs: { transport: 5, exact: 4 }, expect: { exact: 4 COP/m3 } }
  - { name: too low to be equal, on: 2020, inputs: { transport: 5, exact: 3.9 }, expect: { exact: 3.9 COP/m3 }, findings: [check-failed exact] }
  - { name: a formula that breaks is no lack of data, on: 2020, inputs: { purchases: 1, transport: 0, shared: 9 }, expect: { shared: 9 }, warnings: [not-checked shared] }
  - { name: an opening value, on: 2020-02, inputs: { indexed: { 2020-01: 100 } }, expect: { indexed: 110 } }
  - { name: a series is held to its own past, on: 2020-02, inputs: { indexed: { 2020-01: 100, 2020-02: 111 } }, expect: { indexed: 111 }, findings: [check-failed 111 110] }
---
name: places
rulebook: |
  rules:
    third: { places: 2, text: Un tercio., formula: 1 / 3 }
    whole: { places: 0, formula: third * 3 }
cases:
  - { name: change no figure, on: 2020, expect: { whole: 1, "round(third, 4)": 0.3333 } }
