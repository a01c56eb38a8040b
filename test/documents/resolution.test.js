// What the articles of a resolution say. Every figure and name is made up.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { captures, HOSTILE, liveMarkdown } from "../support/documents.js";
import { MORE_SUBSIDY, STRATA } from "../support/strata.js";
import { partOf, wordsOfWord } from "./support.js";

const HEAD = "published: 2025-10-05\nvalid: { from: 2026-01-01 }";
const TEMPORARY = `id: R-3\npublished: 2024-12-01\nvalid: { from: 2025-01-01, to: 2025-12-31 }
rules:\n  relief: { label: Alivio, cite: "Art. 4, parágrafo", formula: 5% }\n`;

/** The Spanish text of a new resolution's Word file. */
function written(rest, { id = "R-9", head = HEAD, files = {} } = {}) {
  const folder = scratch({ ...STRATA, ...files, "new.yaml": `id: ${id}\n${head}\n${rest}\n` });
  const { status, stderr } = folder.vigencia([
    "document",
    ".",
    "--resolution",
    id,
    "--lang",
    "es",
    "--out",
    "x.docx",
  ]);
  expect(status, stderr).toBe(0);
  return wordsOfWord(readFileSync(join(folder.path, "x.docx")));
}

test.each([
  [
    "amends: [R-1]\nyields_to: [R-2]\nrules: { price: { formula: 1250.5 COP/m3 } }",
    "Se modifica lo dispuesto sobre «Precio» en el artículo 1 de la Resolución R-1. Su valor será 1.250,5 COP/m3.",
  ],
  [
    "amends: [R-2]\nrules: { price: { repealed: true } }",
    "Se deroga lo dispuesto sobre «Precio» en el artículo 1 de la Resolución R-2 y el artículo 1 de la Resolución R-1.",
  ],
  ["rules: { fee: { label: Cargo, unit: COP, formula: 0 } }", "Se fija «Cargo» en 0 COP."],
  ['rules: { fee: { label: Cargo, unit: "%", formula: 0.125 } }', "Se fija «Cargo» en 12,5%."],
  [
    'inputs: { size: { label: Tamaño, unit: m3 } }\nrules: { fee: { label: Cargo, table: { by: [size], rows: [["<= 20", 1], ["> 20", 2]] } } }',
    "Tamaño (m3)",
  ],
  ["rules: { due: { label: Plazo, formula: 2026-02-03 } }", "«3 de febrero de 2026»"],
  [
    "replaces: [R-2]",
    "Se deroga en su totalidad la Resolución R-2, a partir del 1 de enero de 2026.",
  ],
  [
    "replaces: [R-2]\nrules: { price: { option: rural, repealed: true } }",
    "Las disposiciones anteriores sobre «Precio» no vuelven a regir.",
  ],
  [
    "replaces: [R-2]\nrules: { price: { option: rural, repealed: true } }",
    "Lo dicho sobre «Precio» se aplica solo a quienes se acojan",
  ],
  [
    "incorporates: [R-3]",
    "Se prorroga la Resolución R-3, cuyas disposiciones se aplicarán desde el 1 de enero de 2026.",
  ],
  [
    "amends: [R-3]\nrules: { relief: { formula: 5% } }",
    "Se prorroga lo dispuesto sobre «Alivio» en el artículo 4, parágrafo, de la Resolución R-3.",
  ],
  [
    "option: rural\namends: [R-2]\nrules: { price: { formula: 1 COP/m3 } }",
    "en el artículo 1 de la Resolución R-2. Su valor",
  ],
  [
    "option: rural\namends: [R-2]",
    "La presente resolución se aplica solo a quienes se acojan a la opción «Precio rural».",
  ],
  ["amends: [R-1]\nyields_to: [R-2]", "sin perjuicio de lo dispuesto en la Resolución R-2"],
  [
    "amends: [R-1]\nrules: { subsidy: { applies: stratum = 3 and date < 2026-05-01, formula: 1% } }",
    "cuando se cumpla lo siguiente: «Estrato» = 3 y fecha < 1 de mayo de 2026.",
  ],
  [
    "rules: { fee: { valid: { to: 2026-06-30 }, formula: 1 } }",
    "Esta disposición rige desde el 1 de enero de 2026 hasta el 30 de junio de 2026.",
  ],
  [
    "rules: { fee: { values: { 2026-01: 1, 2026-02-15..: 2 } } }",
    "enero de 2026\n1\ndesde el 15 de febrero de 2026\n2",
  ],
  [
    "rules: { fee: { label: Cargo, basis: reconstructed, formula: 1 } }",
    "ARTÍCULO 1. Cargo [reconstruida]",
  ],
])("%j is said in a sentence", (rest, sentence) => {
  expect(written(rest, { files: { "r3.yaml": TEMPORARY } })).toContain(sentence);
});

test("an amendment cites the article that was in force, and not the first", () => {
  const text = written("amends: [R-3]\nrules: { subsidy: { formula: 1% } }", {
    files: { "r3.yaml": MORE_SUBSIDY.text },
  });
  expect(text).toContain("«Subsidio» en el artículo 1 de la Resolución R-3. Su valor será 1%.");
});

test.each([
  [
    ["", ""],
    ["1. A", "2. B", "3. Vigencia"],
  ],
  [
    ["Art. 2", ""],
    ["1. B", "2. A", "3. Vigencia"],
  ],
  [
    ["Artículo segundo", "1o."],
    ["1. B", "2. A", "3. Vigencia"],
  ],
  [
    ["3", "", "Art. 1"],
    ["1. C", "2. B", "3. A", "4. Vigencia"],
  ],
  [
    ["Arts. 1 y 2", ""],
    ["1. A", "3. B", "4. Vigencia"],
  ],
  [
    ["Art. 7", ""],
    ["7. A", "8. B", "9. Vigencia"],
  ],
  [["Art. 9 de la Ley 5"], ["1. A", "2. Vigencia"]],
  [["Anexo 1"], ["1. Anexos", "2. Vigencia"]],
])("rules that cite %j are the articles %j", (cites, articles) => {
  const rules = cites.map(
    (cite, index) => `  r${index}: { label: ${"ABC"[index]}, cite: "${cite}", formula: 1 }`,
  );
  const text = written(`rules:\n${rules.join("\n")}`);
  expect(captures(text, /^ARTÍCULO (.*)/gm)).toEqual(articles);
  expect(text.includes("son solo de este documento")).toBe(cites[0] === "Art. 7");
});

test.each([
  ["045", "RESOLUCIÓN No. 045 DE 2025"],
  ["Resolución No. 45 de 2025", "RESOLUCIÓN No. 45 DE 2025"],
  ["CRA-45-2025", "RESOLUCIÓN No. CRA-45-2025"],
  ["DECRETO-45-2025", "DECRETO No. 45 DE 2025"],
  ["ACTA-7", "RESOLUCIÓN No. ACTA-7 DE 2025"],
])("%s is headed %s", (id, heading) => {
  expect(written("", { id })).toContain(
    `\n${heading}\n(Fecha de publicación: 5 de octubre de 2025)`,
  );
});

test("the issuer is the rulebook's, unless the resolution names one", () => {
  const files = { "rulebook.yaml": `${STRATA["rulebook.yaml"]}issuer: La Junta\n` };
  expect(written("", { files })).toContain("\nLA JUNTA\n");
  expect(written("issuer: El Concejo", { files })).toContain("\nEL CONCEJO\n");
});

test("a correction says what it corrects", () => {
  const head = "version: 2\npublished: 2025-02-01\nvalid: { from: 2025-03-01, to: 2025-12-31 }";
  const text = written("rules: { relief: { label: Alivio, cite: Art. 4, formula: 6% } }", {
    id: "R-3",
    head,
    files: { "r3.yaml": TEMPORARY },
  });
  expect(text).toContain("Se corrige «Alivio», en el artículo 4: donde decía 5%, debe decir 6%.");
  expect(text).toMatch(
    /Se corrige la vigencia: rige desde el 1 de marzo de 2025 .*, y no desde el 1 de enero/,
  );
  expect(text).toContain("publicación: 1 de diciembre de 2024");
});

test("a power of a long base is still raised", () => {
  const long = "Porcentaje de ajuste que se reconoce cada año a los prestadores del servicio";
  const folder = scratch({
    ...STRATA,
    "new.yaml": `id: N\n${HEAD}\nrules:\n  a: { label: ${long}, formula: 2% }\n  b: { formula: (1 + a) ^ 12 }\n  c: { formula: a ^ 3 }\n`,
  });
  folder.vigencia("document . --resolution N --out x.docx");
  expect(captures(partOf(folder, "x.docx"), /<m:sup>.*?>(\d+)</g)).toEqual(["12", "3"]);
});

test("what is typed for the heading and the signatures stays text", () => {
  const text = JSON.stringify(HOSTILE);
  const folder = scratch({
    ...STRATA,
    "new.yaml": `id: N\n${HEAD}\nissuer: ${text}\npowers: ${text}\nplace: ${text}\nrecitals: [${text}]
signers: [{ name: ${text}, office: ${text} }]\n`,
  });
  const fileOf = (name) => {
    folder.vigencia(`document . --resolution N --out ${name}`);
    return readFileSync(join(folder.path, name), "utf8");
  };
  expect(fileOf("x.html")).not.toMatch(/<script|<img|href=/i);
  expect(liveMarkdown(fileOf("x.md"))).not.toMatch(/<|\]\(|\*\*e|\$/);
  fileOf("x.docx");
  expect(partOf(folder, "x.docx").match(/&lt;script&gt;/gi)).toHaveLength(6);
});
