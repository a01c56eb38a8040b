// XLS and ODS files give what the same sheet gives as XLSX.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { utils, write } from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { hasOffice } from "../support/office.js";
import { archive, input, refusal, table } from "./support.js";

const number = (v, z) => ({ t: "n", v, z });

function book() {
  const sheet = utils.aoa_to_sheet([
    ["Tarifas de ejemplo"],
    ["Fecha", "Código", "Valor", "Tasa", "Año ñ"],
    [number(45351, "dd/mm/yyyy"), number(7, "000"), 0.1 + 0.2, number(0.035, "0.0%"), "Cali"],
    [number(45352, "dd/mm/yyyy"), "007", 1234567.891, number(0.04, "0.0%"), null],
  ]);
  sheet["!merges"] = ["A1:E1", "E3:E4"].map(utils.decode_range);
  return utils.book_new(sheet, "Datos");
}

const ROWS = [
  ["2024-02-29", "007", "0.3", "0.035", "Cali"],
  ["2024-03-01", "007", "1234567.891", "0.04", "Cali"],
];

async function expectRows(bytes) {
  const { heading, rows } = await table(bytes);
  expect(heading.cells).toEqual(["Fecha", "Código", "Valor", "Tasa", "Año ñ"]);
  expect(rows.map(({ cells }) => cells)).toEqual(ROWS);
  expect(await input("DTF", bytes, { column: "Tasa" })).toEqual({
    "2024-02-29": "3.5%",
    "2024-03-01": "4%",
  });
}

test.each(["xlsx", "xls"])("%s, as SheetJS writes it", (bookType) =>
  expectRows(write(book(), { bookType, type: "buffer" })),
);

test.skipIf(!hasOffice).each(["xls", "ods"])("%s, as LibreOffice writes it", (format) => {
  const { path } = scratch({ "a.xlsx": write(book(), { bookType: "xlsx", type: "buffer" }) });
  const profile = `-env:UserInstallation=${pathToFileURL(join(path, "profile"))}`;
  execFileSync("soffice", [profile, "--convert-to", format, "a.xlsx"], {
    cwd: path,
    stdio: "pipe",
  });
  return expectRows(readFileSync(join(path, `a.${format}`)));
});

test("a row that only continues merged cells is not counted twice, and a band is a note", async () => {
  const rows = [["Tipo", "Costo", "Nota"], ["Zona Norte"], ["pipe", 5, "a"], [null, null, "b"]];
  const sheet = utils.aoa_to_sheet(rows);
  sheet["!merges"] = ["A2:C2", "A3:A4", "B3:B4"].map(utils.decode_range);
  const bytes = write(utils.book_new(sheet), { bookType: "xlsx", type: "buffer" });
  const fault = await refusal(input("repairs", bytes, { ignore: ["Nota"] }));
  expect(fault).toMatchObject({ code: "ambiguous", cell: "A4" });
});

test("an XLS file that is cut short is refused", async () => {
  const rows = Array.from({ length: 3000 }, (_, index) => [index, `row ${index}`]);
  const whole = write(utils.book_new(utils.aoa_to_sheet([["x", "town"], ...rows])), {
    bookType: "xls",
    type: "buffer",
  });
  expect((await table(whole)).rows).toHaveLength(3000);
  for (const share of [0.01, 0.3, 0.6, 0.95])
    expect((await refusal(table(whole.subarray(0, whole.length * share)))).code).toBe("file");
});

test("an XLS file that sends SheetJS round in circles is refused", async () => {
  const whole = write(book(), { bookType: "xls", type: "buffer" });
  // The first sector is the table that chains the others. Each is made to lead to itself.
  for (let sector = 1; sector < 128; sector++) whole.writeInt32LE(sector, 512 + 4 * sector);
  // SheetJS does not always fail alike: it may also give an empty sheet.
  expect((await refusal(table(whole))).message).toMatch(/damaged|no row of headings/);
});

describe("ODS, as scripts write it", () => {
  const text = (cell) => `<table:table-cell><text:p>${cell}</text:p></table:table-cell>`;
  const float = (value, more = "") =>
    `<table:table-cell office:value-type="float" office:value="${value}" ${more}/>`;
  const row = (cells, more = "") => `<table:table-row ${more}>${cells}</table:table-row>`;
  const ods = (rows) =>
    archive({
      "content.xml": `<office:document-content><office:spreadsheet><table:table table:name="A">${row(text("x") + text("G"))}${rows}</table:table></office:spreadsheet></office:document-content>`,
    });

  test("a cell needs no text, and may stand for several", async () => {
    const repeated = row(
      float(5, 'table:number-columns-repeated="2"'),
      'table:number-rows-repeated="2"',
    );
    const blank = row("<table:table-cell/>", 'table:number-rows-repeated="1048000"');
    const { rows } = await table(ods(repeated + row(float(1) + float(2)) + blank));
    expect(rows.map(({ line, cells }) => `${line}: ${cells}`)).toEqual([
      "2: 5,5",
      "3: 5,5",
      "4: 1,2",
    ]);
  });

  test("a comment is no part of its cell, and a formula needs its result", async () => {
    const noted = `<table:table-cell><office:annotation><text:p>9</text:p></office:annotation><text:p>1</text:p></table:table-cell>`;
    const { rows } = await table(ods(row(`${noted}<table:table-cell table:formula="of:=1+1"/>`)));
    expect(rows[0]).toMatchObject({ cells: ["1", "=1+1"], kinds: ["text", "error"] });
  });

  test("repeats are limited", async () => {
    const bomb = row(
      float(5, 'table:number-columns-repeated="9999"'),
      'table:number-rows-repeated="999999"',
    );
    expect((await refusal(table(ods(bomb)))).code).toBe("limit");
  });
});
