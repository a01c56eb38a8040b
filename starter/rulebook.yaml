# yaml-language-server: $schema=schema/rulebook.json
# A made-up water tariff, to start from. Every other YAML file in this folder is one resolution.
format: 1
name: starter
title: { en: A made-up water tariff, es: Una tarifa de agua inventada }
units: [USD, m3]
get: [total]

inputs:
  consumption:
    label: { en: Water used in the month, es: Agua consumida en el mes }
    of: bill
    unit: m3
    min: 0
