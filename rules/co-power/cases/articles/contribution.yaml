# The figures are made up.
rulebook: co-power
on: 2025-03
inputs: { consumption: 200, CU_applied: 800 }
examples:
  - name:
      en: Stratum 5 pays 20%
      es: El estrato 5 paga el 20%
    inputs: { stratum: 5 }
    expect:
      tariff: 960.00 # 800 × 1.2
      contribution: 32000 # 200 × 160
      total: 192000 # 200 × 960
    expect_findings: 0
  - name:
      en: So did stratum 6 in 2009
      es: También el estrato 6 en 2009
    on: 2009-06
    inputs: { stratum: 6 }
    expect:
      total: 192000 # 200 × 960
    expect_findings: 0
    expect_warnings: [reconstructed]
  - name:
      en: Commerce pays it
      es: El comercio la paga
    inputs: { customer_class: commercial }
    expect:
      total: 192000 # 200 × 960
    expect_findings: 0
  - name:
      en: A non-profit hospital does not
      es: Un hospital sin ánimo de lucro no la paga
    inputs: { customer_class: commercial, nonprofit_exempt: true }
    expect:
      total: 160000 # 200 × 800
    expect_findings: 0
  - name:
      en: Nor does an official customer
      es: Tampoco un usuario oficial
    inputs: { customer_class: official }
    expect:
      total: 160000 # 200 × 800
    expect_findings: 0
  - name:
      en: A home is never exempt
      es: Una vivienda nunca está exenta
    inputs: { stratum: 6, contribution_exempt: true }
    expect:
      total: 192000 # 200 × 960
    expect_findings: 0
    expect_warnings: [caution]
  - name:
      en: Industry still paid in 2011
      es: La industria aún pagaba en 2011
    on: 2011-12
    inputs: { customer_class: industrial, contribution_exempt: true }
    expect:
      total: 192000 # 200 × 960
    expect_findings: 0
    expect_warnings: [caution]
  - name:
      en: It may be exempt from 2012
      es: Puede estar exenta desde 2012
    on: 2012-01
    inputs: { customer_class: industrial, contribution_exempt: true }
    expect:
      total: 160000 # 200 × 800
    expect_findings: 0
  - name:
      en: An industry that has not asked pays
      es: Una industria que no lo ha solicitado paga
    inputs: { customer_class: industrial, activity_code: 107 }
    expect:
      total: 192000 # 200 × 960
    expect_findings: 0
  - name:
      en: An activity that qualifies
      es: Una actividad que califica
    inputs: { customer_class: industrial, contribution_exempt: true, activity_code: 581 }
    expect:
      total: 160000 # 200 × 800
    expect_findings: 0
  - name:
      en: An activity that does not
      es: Una actividad que no califica
    inputs: { customer_class: industrial, contribution_exempt: true, activity_code: 370 }
    expect:
      total: 160000 # 200 × 800
    expect_findings: 1
  - name:
      en: A published rate and contribution that agree
      es: Un porcentaje y una contribución publicados que concuerdan
    inputs: { stratum: 5, contribution_rate: 20%, contribution: 32000 }
    expect:
      total: 192000 # 200 × 960
    expect_findings: 0
  - name:
      en: In 2009 a lower rate was lawful
      es: En 2009 era válido un porcentaje menor
    on: 2009-06
    inputs: { stratum: 5, contribution_rate: 10% }
    expect:
      total: 176000 # 200 × 800 × 1.1
    expect_findings: 0
  - name:
      en: A higher one was not
      es: Uno mayor no lo era
    on: 2009-06
    inputs: { stratum: 5, contribution_rate: 21% }
    expect:
      total: 193600 # 200 × 800 × 1.21
    expect_findings: 1
  - name:
      en: A rate above 20%
      es: Un porcentaje mayor que el 20%
    inputs: { stratum: 5, contribution_rate: 25% }
    expect:
      total: 200000 # 200 × 800 × 1.25
    expect_findings: 1
  - name:
      en: A contribution charged to stratum 4
      es: Una contribución cobrada al estrato 4
    inputs: { stratum: 4, contribution: 32000 }
    expect:
      total: 192000 # 200 × 800 + 32000
    expect_findings: 1
