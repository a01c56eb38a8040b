# yaml-language-server: $schema=../../schema/resolution.json
id: LEY-1450-2011
title:
  en: Industry's exemption from the contribution
  es: Exención de la contribución para la industria
published: 2011-06-16
valid: { from: 2012-01-01 }
amends: [CREG-015-1997]
yields_to: [LEY-142-1994]
note:
  en: >-
    Decrees 4956/2011 and 654/2013 say which industries qualify, and that each must ask for it. A
    case states whether its own is exempt.
  es: >-
    Los Decretos 4956/2011 y 654/2013 dicen qué industrias califican, y que cada una debe
    solicitarlo. El caso indica si la suya está exenta.

inputs:
  contribution_exempt:
    label: { en: The industry is exempt, es: La industria está exenta }
    cite: Art. 102
    type: boolean
    default: false
    aliases: [Exento]
    checks:
      - must: not given(activity_group) or not contribution_exempt or qualifying_activity
        message:
          en: The industry is held exempt, and its main activity does not qualify
          es: La industria figura como exenta, y su actividad principal no califica
      - must: not given(activity_group) or contribution_exempt or not qualifying_activity
        level: warning
        message:
          en: The industry pays the contribution, and its main activity lets it ask to be exempt
          es: >-
            La industria paga la contribución, y su actividad principal le permite solicitar la
            exención
      - must: not contribution_exempt or not given(fuel) or fuel = "natural_gas"
        message:
          en: The exemption is only for natural gas
          es: La exención es solo para el gas natural
  activity_group:
    label:
      en: First three digits of the main activity in the RUT
      es: Tres primeros dígitos de la actividad principal en el RUT
    cite: Art. 102, parágrafo
    type: integer
    min: 1
    max: 999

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
