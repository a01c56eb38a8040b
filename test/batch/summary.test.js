import { expect, test } from "vitest";
import { captures, csvRows, HOSTILE, htmlRows, textOf } from "../support/documents.js";
import { readSheets } from "../support/office.js";
import { reformFolder } from "../support/reform.js";
import { rulebook } from "../support/rulebooks.js";

// Before the reform the bills are 11, 55, 22 and 22. After it they are 7.7, 58.3, 18.7 and 22.
const ROWS = `town,zone,consumption,homes
Abra,north,0,1000
Boca,north,20,10
Abra,south,4,1
Boca,east,4,5
Boca,east,-1,7
Total,,27,1023
`;
const COMPARE =
  "compare cases/case.yaml rows.csv --vs-option reform --weight homes --by town --by zone";

const valuesOf = (sheet) => sheet.map((row) => Object.values(row).map(({ value }) => value));

function pageOf(command, rows = ROWS) {
  const { vigencia, read } = reformFolder(rows);
  vigencia(`${command} --summary page.html`);
  const html = read("page.html");
  const tiles = captures(html, /<a class="result">(.*?)<\/a>/g).map((tile) =>
    textOf(tile.replace("<b>", " ")),
  );
  return {
    html,
    tiles,
    rows: htmlRows(html),
    text: textOf(html),
    charts: captures(html, /<svg(.*?)<\/svg>/gs),
  };
}

test("the impact report has what was compared, the totals, charts, causes, extremes and what was left out", () => {
  const { html, tiles, rows, text, charts } = pageOf(COMPARE);
  expect(tiles).toEqual([
    "Before 11,682",
    "After 8,411.7",
    "Difference -3,270.3",
    "Change -27.99%",
    "More 10",
    "Less 1,001",
    "Same 5",
  ]);
  for (const row of [
    ["Options", "None", "The reform, 2024-01-01"],
    [
      "Abra",
      "All",
      "2",
      "0",
      "1,001",
      "11,022",
      "7,718.7",
      "-3,303.3",
      "-29.97%",
      "0",
      "1,001",
      "0",
    ],
    ["fixed", "fixed: C, Art. 4 replaced A, Art. 1", "3", "-3,336.3"],
    ["price", "price: C, Art. 5 replaced A, Art. 2", "1", "+66"],
    ["2", "Boca", "North", "55", "58.3", "+3.3", "+6.00%"],
    ["3", "Abra", "south", "22", "18.7", "-3.3", "-15.00%"],
    ["7", "a total", "Total | 27 | 1023"],
  ])
    expect(rows).toContainEqual(row);
  expect(rows.find(([first]) => /consumption/i.test(first)).slice(1)).toEqual(["1", "5"]);
  expect(text).toContain("in no sum: 1 of 5. Their weight, where it could be read, is 7.");
  expect(text).toContain("a proposal, which is not law");
  expect(charts).toHaveLength(3);
  expect(captures(charts[2], /<text[^>]*>([^<]*)/g).slice(0, 4)).toEqual([
    "Down 20% to 50%",
    "1,000",
    "Down 10% to 20%",
    "1",
  ]);
  expect(html).not.toMatch(/<script|<link|src=|url\(|https?:/);
});

test("in Spanish it has Spanish labels and numbers", () => {
  const { html, tiles, rows } = pageOf(`${COMPARE} --lang es`);
  expect(html).toContain('<html lang="es">');
  expect(tiles.slice(0, 3)).toEqual(["Antes 11.682", "Después 8.411,7", "Diferencia -3.270,3"]);
  expect(rows).toContainEqual(["2", "Boca", "Norte", "55", "58,3", "+3,3", "+6,00%"]);
});

test("it says which values and rule files the second run changes", () => {
  const { rows, text } = pageOf(
    "compare cases/case.yaml rows.csv --vs-set consumption=3 --vs-on 2024-08 --no-causes",
  );
  expect(rows).toContainEqual(["consumption", "As each row says", "3"]);
  expect(rows).toContainEqual(["Effective date", "2024-03", "2024-08"]);
  expect(text).not.toContain("Causes");
});

test("the workbook has the same figures as numbers", () => {
  const { vigencia, read } = reformFolder(ROWS);
  vigencia(`${COMPARE} --summary impact.xlsx`);
  const rows = readSheets(read("impact.xlsx", null)).flatMap(valuesOf);
  for (const row of [
    ["total", "All", 5, 1, 1016, 11682, 8411.7, -3270.3, -0.2799, 10, 1001, 5],
    ["price", "price: C, Art. 5 replaced A, Art. 2", 1, 66],
    ["Boca", "North", "price", "price: C, Art. 5 replaced A, Art. 2", 1, 66],
    [2, "Boca", "North", 55, 58.3, 3.3, 0.06],
    ["Up 5% to 10%", 10],
    [expect.stringContaining("is 7. These figures rest in part on a proposal")],
  ])
    expect(rows).toContainEqual(row);
});

test("the CSV file tells groups from subtotals", () => {
  const { vigencia, read } = reformFolder(ROWS);
  vigencia("batch cases/case.yaml rows.csv --sum total --by town --by zone --summary totals.csv");
  expect(csvRows(read("totals.csv")).map((cells) => cells.join())).toEqual([
    "Level,town,zone,Rows,Failed,total (USD)",
    "group,Abra,north,1,0,11",
    "group,Abra,south,1,0,22",
    "subtotal,Abra,All,2,0,33",
    "group,Boca,east,2,1,22",
    "group,Boca,north,1,0,55",
    "subtotal,Boca,All,3,1,77",
    "subtotal,All,east,2,1,22",
    "subtotal,All,north,2,0,66",
    "subtotal,All,south,1,0,22",
    "total,All,,5,1,110",
  ]);
});

test("an audit's page has its differences by group and month, its findings, and the largest", () => {
  const bills =
    "on,zone,consumption,billed\n2024-01,north,10,40\n2024-02,north,10,31\n2024-02,south,120,341\n";
  const { tiles, rows, charts } = pageOf(
    "audit cases/case.yaml rows.csv --against total=billed --by zone",
    bills,
  );
  expect(tiles).toEqual([
    "Rows 3",
    "Match 1",
    "Differ 2",
    "Overcharged 7",
    "Undercharged 2",
    "Net 5",
  ]);
  for (const row of [
    ["North", "2", "0", "2", "0", "7", "2", "5"],
    ["2024-02", "2", "1", "1", "0", "0", "2", "-2"],
    ["1", "North", "2024-01", "33", "40", "+7", "+21.21%"],
    ["2", "North", "2024-02", "33", "31", "-2", "-6.06%"],
  ])
    expect(rows).toContainEqual(row);
  expect(rows.find(([article]) => article === "Art. 9").slice(2)).toEqual(["1", "3"]);
  expect(charts).toHaveLength(2);
});

test("text from the rows stays text in every file", () => {
  const cell = `"${HOSTILE}"`;
  const { vigencia, read } = reformFolder(
    `${cell},on,zone,consumption\n${cell},2024-03,north,20\nx,2024-03,${cell},1\n`,
  );
  for (const format of ["html", "csv", "xlsx"])
    vigencia([
      ..."compare cases/case.yaml rows.csv --vs-option reform --by zone".split(" "),
      "--by",
      HOSTILE,
      "--account",
      HOSTILE,
      "--summary",
      `a.${format}`,
    ]);
  expect(read("a.html")).not.toMatch(/<script|<img/);
  expect(htmlRows(read("a.html")).flat()).toContain(HOSTILE);
  const fields = csvRows(read("a.csv")).flat();
  expect([fields.includes(`'${HOSTILE}`), fields.some((field) => field.startsWith("="))]).toEqual([
    true,
    false,
  ]);
  const cells = readSheets(read("a.xlsx", null)).flat().flatMap(Object.values);
  expect([
    cells.some(({ value }) => value === HOSTILE),
    cells.some(({ formula }) => formula),
  ]).toEqual([true, false]);
});

test("an option that a column gives is each row's own, and a cause's values are in the page's language", () => {
  const rows = "zone,consumption,reform\nnorth,1,yes\nnorth,1,no\n";
  const page = pageOf(
    "compare cases/case.yaml rows.csv --vs-option reform --vs-set tax=10.5% --lang es",
    rows,
  );
  expect(page.rows).toContainEqual([
    "Opciones",
    "La reforma: Según cada fila",
    "La reforma, 2024-01-01",
  ]);
  expect(page.rows.find(([, how]) => how?.startsWith("tax "))[1]).toContain("10,5%");
});

test("an input called weight is not said to weight the rows", () => {
  const files = rulebook(
    "inputs: { weight: { type: number } }\nrules: { fee: { formula: 2 * weight } }\n",
  );
  const { vigencia, read } = reformFolder("weight\n3\n", {
    "own/rulebook.yaml": files["rulebook.yaml"],
  });
  vigencia("batch --rules ./own --on 2024-01 rows.csv --get fee --sum fee --summary page.html");
  expect(captures(read("page.html"), /<d[td]>([^<]*)/g)).toEqual([
    "File of rows",
    "rows.csv",
    "Columns read",
    "weight",
  ]);
});
