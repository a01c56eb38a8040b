// Reads the HTML and CSV that the reports are written in, and holds a rulebook of hostile text.
import { join } from "node:path";
import { ROOT } from "./environment.js";

export const gasCase = (name) => join(ROOT, "rules/co-gas/cases", name);

export const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);

/** What a reader sees of some HTML. */
export const textOf = (html) =>
  html.replace(/<[^<>]*>/g, "").replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));

/** The cells of every table row, as text. */
export const htmlRows = (html) =>
  captures(html, /<tr[^>]*>(.*?)<\/tr>/gs).map((row) =>
    captures(row, /<t[dh][^>]*>(.*?)<\/t[dh]>/gs).map(textOf),
  );

export function csvRows(text, delimiter = ",") {
  const field = new RegExp(`(?:"((?:[^"]|"")*)"|([^${delimiter}\r]*))(${delimiter}|\r\n)`, "g");
  const rows = [[]];
  for (const [, quoted, plain, end] of text.replace(/^\ufeff/, "").matchAll(field)) {
    rows.at(-1).push(quoted?.replaceAll('""', '"') ?? plain);
    if (end !== delimiter) rows.push([]);
  }
  return rows.slice(0, -1);
}

/** A formula to a spreadsheet, and markup to HTML, Markdown and TeX. */
export const HOSTILE =
  "=1+1 </title></text><script>x</script><img src=x> [a](b) ![c](d) **e** | `f` \\href{g}{h} & $i$";

const quoted = JSON.stringify(HOSTILE);

/** A rulebook and a case with that text wherever either may have text. */
export const HOSTILE_FILES = {
  "rulebook.yaml": `format: 1
name: sample
title: ${quoted}
units: [USD]
inputs:
  who: { type: text, label: ${quoted} }
`,
  "law.yaml": `id: LAW
title: ${quoted}
published: 2024-01-01
valid: { from: 2024-01-01 }
rules:
  greeting:
    formula: if who = ${JSON.stringify("<script>$`")} then "-" else who
  fee:
    label: ${quoted}
    symbol: ${quoted}
    cite: ${quoted}
    note: ${quoted}
    basis: reconstructed
    formula: if greeting = "-" then 0 USD else 2 USD - 5 USD
    checks:
      - { must: fee > 0 USD, message: ${quoted} }
reports:
  notice:
    title: ${quoted}
    note: ${quoted}
    sections:
      - { title: ${quoted}, note: ${quoted}, figures: [who, fee] }
      - table: [who, { value: fee, ref: ${quoted} }]
      - diagram: [who, greeting]
`,
  "cases/a.yaml": `name: ${quoted}\non: 2024-03\nget: [fee, greeting]\ninputs: { who: ${quoted} }\n`,
};

/** What would be live in Markdown: all but its code, its escapes, and our own anchors and links. */
export const liveMarkdown = (text) =>
  text
    .replace(/^```math\n.*\n```$/gm, "")
    .replace(/\\.|`[^`\n]*`/g, "")
    .replace(/<a id="[\w-]+"><\/a>|\]\(#[\w-]+\)/g, "");
