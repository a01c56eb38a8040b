import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { SaxesParser } from "saxes";

/** A made-up tariff, with its articles out of order and one rule of each kind. */
export const TARIFF = {
  "a/rulebook.yaml": `format: 1
name: water
units: [USD, m3]
get: [total]
calendars:
  season: { label: Season, months: 6, from: 2024-04-01 }
options:
  social: { label: Social tariff }
inputs:
  used: { label: Water used, symbol: Q_m, unit: m3, min: 0 }
  zone: { label: Zone, type: text, one_of: { north: North, south: South }, default: north }
  joined: { label: Day of joining, type: date, max: 2024-12-31, default: 2020-01-01 }
`,
  "a/one.yaml": `id: ONE
title: Water tariff
published: 2023-12-15
valid: { from: 2024-01-01 }
rules:
  total:
    label: Total
    cite: Art. 10
    text: The bill is the sum of its charges.
    given: at_most
    formula: price * used + fee + meter
    checks:
      - { must: total < 900 USD, message: Too dear. }
  meter:
    label: Meter rent
    cite: Anexo 1, 2
    basis: reconstructed
    table:
      by: [zone]
      rows:
        - [north, 1 USD]
        - [south, 2 USD]
  fee:
    label: Fee
    cite: Art. 2, parágrafo
    bands:
      of: used
      apply: whole
      rows:
        - { up_to: 10 m3, value: 3 USD }
        - { value: 4.5 USD }
  price:
    label: Price
    symbol: P
    cite: Art. 2
    values:
      2024: 2 USD/m3
      2025..2026: 3 USD/m3
  opening: { label: Opening, cite: Art. 2.1, formula: start_of(season) }
  lucky: { label: Lucky, cite: Art. 9, formula: "month(joined) in [1, 2, 3, 4, 5, 6, 7, 8]" }
examples:
  - name: A small bill
    on: 2024-06
    inputs: { used: 10, zone: south }
    expect: { total: 25 } # 2 × 10 + 3 + 2
`,
};

/** A part of a Word file. It throws if the XML is not well formed. */
export function partOf(folder, file, name = "document") {
  const xml = strFromU8(unzipSync(readFileSync(join(folder.path, file)))[`word/${name}.xml`]);
  new SaxesParser({ xmlns: true }).write(xml).close();
  return xml;
}

/** The text of each paragraph and cell in a Word file's body, a line each. */
export function wordsOfWord(bytes) {
  return strFromU8(unzipSync(bytes)["word/document.xml"])
    .replaceAll("</w:p>", "\n")
    .replace(/<[^<>]+>/g, "")
    .replace(/&(amp|lt|gt|quot);/g, (_, name) => ({ amp: "&", lt: "<", gt: ">", quot: '"' })[name]);
}
