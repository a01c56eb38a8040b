// Ways past each limit, for the tests and for the benchmark that times the refusals. Each has the
// `files` of a folder, a command's `args`, and what the error `says`. All are made up.
import { strToU8, zipSync } from "fflate";

export const SMALL_HEAP = { NODE_OPTIONS: "--max-old-space-size=512" };

export const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join("");

export const rulebook = (rules, inputs = "  x: { default: 1 }\n") =>
  `format: 1\nname: made-up\ninputs:\n${inputs}rules:\n${rules}`;

export const rule = (name, formula) => `  ${name}:\n    cite: Art. 1\n    formula: ${formula}\n`;

export const resolution = (id, rules) =>
  `id: ${id}\npublished: 2000-01-01\nvalid: { from: 2000-01-01 }\nrules:\n${rules}`;

const RUN = "run --on 2020-01 --get a";
const PLAIN = rulebook(rule("a", "x"));
const TABLE = rulebook(rule("a", "count(t)"), "  t: { type: table, columns: { v: {} } }\n");
const BALANCE = rule("a", "if date < 1900-02-01 then 0 else a[m-1] + x");
const DAYS = "x[1900-01-01..2099-12-31 by day]";

const formula = (text, more = "") => ({
  files: () => ({ "rulebook.yaml": rulebook(rule("a", text) + more) }),
  args: RUN,
});
const inCase = (text) => ({
  files: () => ({ "rulebook.yaml": PLAIN, "cases/case.yaml": text() }),
  args: `${RUN} cases/case.yaml`,
});
const history = (args, rules = BALANCE) => ({
  files: () => ({ "rulebook.yaml": rulebook(rules) }),
  args: `${args} --get a`,
});
const table = (name, content) => ({
  files: () => ({ "rulebook.yaml": TABLE, [name]: content() }),
  args: `${RUN} --data t=${name}`,
});
const record = (text) => ({ files: () => ({ "record.json": text() }), args: "verify record.json" });
const folder = (count, rulesOf) => ({
  files: () => ({
    "rulebook.yaml": PLAIN,
    ...Object.fromEntries(
      Array.from({ length: count }, (_, at) => [`r${at}.yaml`, resolution(`R${at}`, rulesOf(at))]),
    ),
  }),
  args: "check",
});

const RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const links = (targets) =>
  `<Relationships>${Object.entries(targets)
    .map(([type, to]) => `<Relationship Id="${type}" Type="${RELATION}/${type}" Target="${to}"/>`)
    .join("")}</Relationships>`;

/** A workbook whose directory says that `part` unpacks to `size` bytes, which spares making them. */
function workbookWith(part, size) {
  const parts = {
    "_rels/.rels": links({ officeDocument: "xl/workbook.xml" }),
    "xl/workbook.xml": `<workbook><sheets><sheet name="A" r:id="worksheet"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": links({ worksheet: "sheet.xml", sharedStrings: "texts.xml" }),
    "xl/sheet.xml": "<worksheet><sheetData/></worksheet>",
    "xl/texts.xml": "<sst/>",
  };
  const zip = Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]))),
  );
  // In the directory, the size stands 22 bytes before the name.
  zip.writeUInt32LE(size, zip.lastIndexOf(part) - 22);
  return zip;
}

const saying = (says, excesses) =>
  Object.entries(excesses).map(([name, excess]) => ({ name, says, ...excess }));

export const EXCESSES = [
  ...saying("file is longer", {
    "a rule file of 5 MB": formula("x", `# ${"x".repeat(5e6)}\n`),
    "a case file of 40 MB": inCase(() => `# ${"x".repeat(4e7)}\n`),
  }),
  ...saying("separators and operators", {
    "a formula of 3 MB": formula(`${"x+".repeat(15e5)}x`),
    "a case with a million values": inCase(() => `get: [${"a, ".repeat(1e6)}a]\n`),
  }),
  ...saying("rulebook passes", {
    "2,001 rule files": folder(2000, (at) => rule(`r${at}`, "1")),
    "rule files of 30 MB in all": folder(10, (at) => rule(`r${at}`, `1 # ${"x".repeat(3e6)}`)),
    "60,000 rules": folder(600, (file) => lines(100, (at) => rule(`r${file}_${at}`, "x"))),
  }),
  ...saying("incorporate", {
    "files that each incorporate the two before": folder(
      60,
      (at) => `${rule(`r${at}`, "1")}incorporates: [${at < 2 ? "" : `R${at - 1}, R${at - 2}`}]\n`,
    ),
  }),
  ...saying("record has more", {
    "a record of 120 MB": record(() => `["${"x".repeat(12e7)}"]`),
    "a record of ten million lists": record(() => `[${"[],".repeat(1e7)}[]]`),
  }),
  ...saying("aliases", {
    "aliases that make a billion values": inCase(
      () =>
        `a0: &a0 x\n${lines(9, (at) => `a${at + 1}: &a${at + 1} [${`*a${at}, `.repeat(10)}]\n`)}`,
    ),
  }),
  ...saying("nested", {
    "YAML lists 100,000 deep": inCase(() => `get: ${"[".repeat(1e5)}${"]".repeat(1e5)}\n`),
    "YAML maps 20,000 deep": inCase(() => `get: ${"{a: ".repeat(2e4)}1${"}".repeat(2e4)}\n`),
    "YAML indented 2,000 deep": inCase(() => lines(2000, (at) => `${" ".repeat(at)}a:\n`)),
    "brackets 10,000 deep": formula(`${"(".repeat(1e4)}1${")".repeat(1e4)}`),
    "a tower of 10,000 powers": formula(`${"2^".repeat(1e4)}2`),
    "a record 100,000 deep": record(
      () => `{"kind":"vigencia-record","runs":${"[".repeat(1e5)}${"]".repeat(1e5)}}`,
    ),
  }),
  ...saying("operators", { "a sum of 5,000 terms": formula(`${"x + ".repeat(5e3)}x`) }),
  ...saying("number is too", {
    "a million digits in a case": inCase(() => `inputs: { x: ${"7".repeat(1e6)} }\n`),
    "1e999999999": formula("1e999999999"),
    "9^9^9^9": formula("9^9^9^9"),
    "1.000001^1e999": formula("1.000001^1e999"),
    "0.5^1000000.5": formula("0.5^1000000.5"),
    "round(x, 1e15)": formula("round(x, 1e15)"),
    "a number squared each month": formula("if date < 2000-01-01 then 2 else a[m-1] * a[m-1]"),
  }),
  ...saying("outside the years", {
    "a date a million years on": formula("year(add_months(date, 12000000))"),
    "a range from a million years ago": formula("sum(x[y-1000000..y])"),
  }),
  ...saying("periods", {
    "a history from 1800 to 9999": history("run --from 1800 --to 9999"),
  }),
  ...saying("list would have", {
    "8,000 years by day": formula("sum(x[1800-01-01..9999-12-31 by day])"),
    "lists that double": formula(
      "count(distinct(l40))",
      rule("l0", '"[1, 2]"') + lines(40, (at) => rule(`l${at + 1}`, `"[l${at}, l${at}]"`)),
    ),
  }),
  ...saying("steps", {
    "a daily recurrence with no start": formula("a[d+1] + x"),
    "a rule that calls itself without end": formula(
      "f(1)",
      "  f:\n    params: { n: {} }\n    formula: f(n + 1)[d+1]\n",
    ),
    "steps summed over a history": history(
      "run --from 1900 --to 2299",
      rule("a", `sum((${lines(20, (at) => `r${at} + `)}x)[m by day])`) +
        lines(20, (at) => rule(`r${at}`, "x")),
    ),
  }),
  ...saying("operations", {
    "a comprehension inside another": formula(
      "sum(sum(i * j for j in l) for i in l)",
      rule("l", "x[y-9..y by day]"),
    ),
    "a range inside another": formula(`sum(sum(${DAYS})[y-9..y by day])`),
    "a list sorted for each of its items": formula(
      "sum(nth(sort(l), 1) for i in l)",
      rule("l", "(day(date) / 7)[y-9..y by day]"),
    ),
    "a million fractional powers": formula(
      "sum(sum((i + j / 999)^(i / 97 + j) for j in l) for i in l)",
      rule("l", "day(date)[y-2..y by day]"),
    ),
    "a million roots": formula(
      "sum(sum(sqrt(i + j) for j in l) for i in l)",
      rule("l", "x[y-2..y by day]"),
    ),
    "a million long divisions": formula(
      "sum(sum(i / j for j in l) for i in l)",
      rule("l", "(day(date) / 7)[y-4..y by day]"),
    ),
    "a fault for each of a million items": formula(
      "sum(sum(i / (j - 1) for j in l) for i in l)",
      rule("l", "x[y-4..y by day]"),
    ),
    "operations summed over a history": history(
      "run --from 1900 --to 2299",
      rule("a", "sum(sum(i * j for j in l) for i in l)") + rule("l", "x[y by day]"),
    ),
  }),
  ...saying("findings and warnings", {
    "a check that fails in each month of 400 years": history(
      "run --from 1900 --to 2299",
      `${BALANCE}    checks: [{ must: a < 0 }]\n`,
    ),
  }),
  ...saying("explanation", {
    "400 years of a recurrence, explained in JSON": history("explain --json --from 1900 --to 2299"),
    "a report of 110,000 steps": {
      ...formula("sum(b[1900-01-01..2049-12-31 by day])", rule("b", "x")),
      args: "explain --on 2020-01 --get a --out report.html",
    },
  }),
  ...saying("workbook would have", {
    "a live workbook of 160,000 inputs": {
      files: () => ({
        "rulebook.yaml": rulebook(
          rule("a", "count(t)"),
          `  t:\n    type: table\n    columns:\n${lines(8, (at) => `      c${at}: {}\n`)}`,
        ),
        "t.csv": `c0,c1,c2,c3,c4,c5,c6,c7\n${"1,1,1,1,1,1,1,1\n".repeat(20_000)}`,
      }),
      args: "explain --on 2020-01 --get a --data t=t.csv --out live.xlsx",
    },
  }),
  ...saying("held in memory", {
    "a table of five million rows": table("t.csv", () => `v\n${"1\n".repeat(5e6)}`),
    "a table of 2,000 columns by 5,000 rows": table(
      "t.csv",
      () => `v${lines(1999, (at) => `,c${at}`)}\n${`1${",1".repeat(1999)}\n`.repeat(5000)}`,
    ),
  }),
  ...saying("a row has more", {
    "a row of 20 million characters": table("t.csv", () => `v\n${"1".repeat(2e7)}\n`),
    "a row of 100,000 columns": table("t.csv", () => `v${",c".repeat(1e5)}\n1\n`),
  }),
  ...saying("unpacks", {
    "a sheet of 3 GB": table("t.xlsx", () => workbookWith("xl/sheet.xml", 3e9)),
    "shared texts of 300 MB": table("t.xlsx", () => workbookWith("xl/texts.xml", 3e8)),
  }),
];
