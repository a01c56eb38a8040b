# yaml-language-server: $schema=../../schema/resolution.json
id: LEY-1450-2011
title:
  en: Industry's exemption from the contribution
  es: Exención de la contribución para la industria
published: 2011-06-16
valid: { from: 2012-01-01 }
amends: [CREG-015-1997]
basis: secondary
note:
  en: >-
    The text is not held. Decreto 4956/2011 says which industries qualify; a case states whether its
    own does.
  es: >-
    No se tiene el texto. El Decreto 4956/2011 dice qué industrias califican; el caso indica si la
    suya lo hace.

inputs:
  contribution_exempt:
    label: { en: The industry is exempt, es: La industria está exenta }
    cite: Art. 102
    type: boolean
    default: false
    aliases: [Exento]

rules:
  contribution_rate:
    label: { en: Contribution rate, es: Porcentaje de contribución }
    cite: Art. 102
    applies: customer_class = "industrial" and contribution_exempt
    unit: "%"
    formula: 0
    checks:
      - must: contribution_rate = 0
        message:
          en: An exempt industry is charged the contribution
          es: Se cobra la contribución a una industria exenta
