# yaml-language-server: $schema=../../schema/resolution.json
id: CREG-057-1996
title: { en: General framework for piped gas, es: Marco regulatorio general del gas por redes }
published: 1996-07-30
valid: { from: 1996-07-30 }
incorporates: [CREG-039-1995]
basis: secondary
note:
  en: >-
    The text is not held, and its date is unconfirmed. The recitals of 092/1999 and 007/2000 say
    that it absorbed 039/1995, whose formulas became its articles 107 and 108. Any change that it
    made to them is not encoded.
  es: >-
    No se tiene el texto, y su fecha no está confirmada. Los considerandos de la 092/1999 y la
    007/2000 dicen que incorporó la 039/1995, cuyas fórmulas pasaron a ser sus artículos 107 y 108.
    No se codifica ningún cambio que les haya hecho.

examples:
  - name:
      en: The margin for 1999 is the $5.01 that 092/1999 prints
      es: El margen de 1999 es el $5,01 que imprime la 092/1999
    note: { en: The IPC values are DANE's., es: Los valores del IPC son del DANE. }
    on: 1999-12
    inputs:
      IPC: { 1995-12: 21.80, 1996-12: 26.52, 1997-12: 31.21, 1998-12: 36.42 }
    expect:
      round(S, 2): 5.01
