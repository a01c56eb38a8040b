# yaml-language-server: $schema=../schema/case.json
name: { en: A bill that reaches the second band, es: Una factura que llega al segundo rango }
rulebook: ..
on: 2025-03
inputs:
  consumption: 22 m3
expect:
  total: 25.90 # by hand: 5.50 + 15 × 0.80 + 7 × 1.20
