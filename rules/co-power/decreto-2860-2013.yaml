# yaml-language-server: $schema=../../schema/resolution.json
id: DECRETO-2860-2013
title:
  en: Industries that are exempt from the contribution
  es: Industrias exentas de la contribución
published: 2013-12-09
valid: { from: 2013-12-09 }
amends: [LEY-1430-2010]

inputs:
  activity_code:
    label: { en: Code of the main activity, es: Código de la actividad económica principal }
    cite: Art. 1
    note:
      en: The first three digits of the CIIU code in the customer's RUT.
      es: Los tres primeros dígitos del código CIIU en el RUT del usuario.
    type: integer
    min: 11
    max: 990
    optional: true

rules:
  activity_qualifies:
    label: { en: The activity may be exempt, es: La actividad puede estar exenta }
    cite: Art. 1
    table:
      by: [activity_code]
      rows:
        - [[11..360, 411..439, 581], true]
      otherwise: false

  contributes:
    label: { en: Pays the contribution, es: Paga contribución }
    cite: Arts. 1, 4
    note:
      en: An industry must ask for the exemption, so its code alone does not grant it.
      es: La industria debe solicitar la exención, así que su código no basta para concederla.
    applies: customer_class = "industrial" and not (given(nonprofit_exempt) and nonprofit_exempt)
    formula: not contribution_exempt
    checks:
      - must: not contribution_exempt or not given(activity_code) or activity_qualifies
        cite: Art. 1
        message:
          en: The industry is taken as exempt, and its activity does not qualify
          es: La industria se toma como exenta, y su actividad no califica
