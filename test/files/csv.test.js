import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { encode, openTable } from "@vigencia/files";
import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { Scanner } from "../../packages/files/src/tables/formats/csv/scanner.js";
import { scratch } from "../support/command.js";
import { refusal, table } from "./support.js";

const cellsOf = ({ rows }) => rows.map(({ cells }) => cells);
const statesOf = ({ rows }) => rows.map((row) => row.fault?.code ?? (row.aside ? "aside" : "data"));

test("the scanner agrees with papaparse, wherever the text is cut", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1ñ ,;\t"\n'), maxLength: 5 });
  const records = fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }), { minLength: 1 });
  const choices = [
    fc.constantFrom(",", ";", "\t"),
    fc.constantFrom("\n", "\r\n", "\r"),
    fc.boolean(),
  ];
  fc.assert(
    fc.property(
      records,
      ...choices,
      fc.integer({ min: 1, max: 40 }),
      (data, delimiter, newline, quotes, step) => {
        const text = Papa.unparse(data, { delimiter, newline, quotes });
        const scanner = new Scanner({ file: "f", delimiter, newline: newline.at(-1), width: 99 });
        const rows = [];
        for (let at = 0; at < text.length; at += step)
          rows.push(...scanner.scan(text.slice(at, at + step), at + step >= text.length));
        expect(cellsOf({ rows })).toEqual(Papa.parse(text, { delimiter, newline }).data);
        expect(rows.map(({ raw }) => raw).join(newline)).toBe(text);
      },
    ),
    { numRuns: 2000 },
  );
});

test.each([
  ["utf-8", false, ",", "\n"],
  ["utf-8", true, ";", "\r\n"],
  ["utf-16le", true, "\t", "\r\n"],
  ["utf-16be", true, "|", "\n"],
  ["utf-16le", false, ";", "\n"],
  ["windows-1252", false, ";", "\r"],
])("a long file in %s is read, with its dialect", async (encoding, mark, delimiter, lineEnd) => {
  const data = Array.from({ length: 20_000 }, (_, index) => [`Ñuñoa €${index}`, "1"]);
  const text = [["town", "x"], ...data].map((cells) => cells.join(delimiter) + lineEnd).join("");
  const read = await table(encode((mark ? "\ufeff" : "") + text, encoding));
  expect(read.dialect).toEqual({ encoding, mark, delimiter, lineEnd, declared: false });
  expect(cellsOf(read)).toEqual(data);
});

test("the encoding is that of the whole file", async () => {
  const late = encode(`town,x\n${"Cali,1\n".repeat(200_000)}Bogotá,2\n`, "windows-1252");
  expect(cellsOf(await table(late)).at(-1)).toEqual(["Bogotá", "2"]);
  const mixed = Buffer.concat([
    Buffer.from("town,x\nIbagué,1\n"),
    encode("Bogotá,2\n", "windows-1252"),
  ]);
  expect(await refusal(table(mixed))).toMatchObject({ code: "ambiguous", line: 3 });
});

test("a sep= line names the delimiter, and titles are kept apart", async () => {
  const read = await table("sep=;\nTarifas, 2020\nFecha:;2020-09-30\n\nFecha;x\n2020-01;1,5\n");
  expect(read.dialect).toMatchObject({ delimiter: ";", declared: true });
  expect(read.titles.map(({ line }) => line)).toEqual([2, 3, 4]);
  expect(read.rows).toMatchObject([{ line: 6, cells: ["2020-01", "1,5"] }]);
});

test.each([
  ['a,"b,1\nc,d,2\n', ["syntax", "data"]],
  ['a,"b,1\nc,"d",2\n', ["syntax", "data"]],
  ['a,"b,1\nc,d,2\ne,f",3\n', ["syntax", "data", "data"]],
  ['a,"b"c,1\nc,d,2\n', ["syntax", "data"]],
  ['a,"b\nc",1\nc,1/2",2\n', ["data", "data"]],
  ["a,1,1\nTotal,1,1\n", ["data", "ambiguous"]],
  ["7,1,1\nTotal,1,1\nCifras en pesos corrientes\n", ["data", "aside", "aside"]],
  ["7,b,1\n8;San José del Guaviare;2\n", ["data", "data"]],
  ["a,b,1,5\nc,d,2\n", ["syntax", "data"]],
  ["a,1,5,\nc,d,2\n", ["syntax", "data"]],
  ["a,b,1,\nc,d,2,\n", ["data", "data"]],
  ["a,b,1\nFuente de Oro,,\nTotal Gas,b,3\n,,4\nCali\n", Array(5).fill("data")],
  [
    "a,b,1\n,,\ntown,note,x\nTotal,,1\nFuente: DANE, y otros\n",
    ["data", ...Array(4).fill("aside")],
  ],
])("the rows of %j", async (body, states) => {
  expect(statesOf(await table(`town,note,x\n${body}`))).toEqual(states);
});

test("a record of several lines keeps the count of lines", async () => {
  const { rows } = await table('town,note,x\na,"b\nc",1\nd,e,2');
  expect(rows.map(({ line }) => line)).toEqual([2, 4]);
});

test("a stray quote or a huge row spoils no other in a long file", async () => {
  const many = "Cali,1\n".repeat(200_000);
  const { rows } = await table(
    `town,x\n"Cali,1\n${many}${"a".repeat(3e6)}\n${",".repeat(2e4)}\nPasto,2`,
  );
  expect(rows.flatMap(({ fault }) => fault?.code ?? [])).toEqual(["syntax", "limit", "limit"]);
  expect(rows.at(-1)).toMatchObject({ line: 200_005, cells: ["Pasto", "2"] });
});

test.each([
  ["", "syntax"],
  ["2020-01,1\n2020-02,2\n", "syntax"],
  ["2020-01,1\nFecha,x\n2020-02,2\n", "syntax"],
  ["<html><table></table></html>", "file"],
  ["x".repeat(3e6), "limit"],
])("what is no table is refused (%#)", async (content, code) => {
  expect(await refusal(table(content))).toMatchObject({ code });
});

test("a file that changes between two readings is refused", async () => {
  const path = join(scratch({ "a.csv": `town,x\n${"Cali,1\n".repeat(20_000)}` }).path, "a.csv");
  const opened = await openTable({ name: "a.csv", path });
  appendFileSync(path, "Pasto,2\n");
  expect(await refusal(opened.chunks().next())).toMatchObject({ code: "file" });
});
