# yaml-language-server: $schema=../../schema/resolution.json
id: LEY-1430-2010
title: { en: Contribution of the electricity sector, es: Contribución del sector eléctrico }
published: 2010-12-29
valid: { from: 2010-12-29 }
amends: [LEY-142-1994, LEY-143-1994]

inputs:
  contribution_exempt:
    label: { en: The industry is exempt, es: La industria está exenta }
    cite: Art. 2
    type: boolean
    default: false
    aliases: [Exento]

rules:
  contribution_rate:
    label: { en: Contribution rate, es: Porcentaje de contribución }
    cite: Art. 2
    unit: "%"
    given: equal
    formula: if contributes then 20% else 0

  contributes:
    label: { en: Pays the contribution, es: Paga contribución }
    cite: Art. 2
    note:
      en: The government says which industries qualify, and a case states whether its own does.
      es: El Gobierno dice qué industrias califican, y el caso indica si la suya lo hace.
    valid: { from: 2012-01-01 }
    applies: customer_class = "industrial" and not (given(nonprofit_exempt) and nonprofit_exempt)
    formula: not contribution_exempt
