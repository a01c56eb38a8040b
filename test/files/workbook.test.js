import { expect, test } from "vitest";
import { archive, date, input, percent, refusal, table, workbook } from "./support.js";

const raw = (xml, attributes) => ({ xml, attributes });
const series = (...rows) => [["Fecha", "Valor"], ...rows];

test.each([
  [raw("<v>294.34370000000001</v>"), "294.3437", "number"],
  [raw("<v>1.0E-7</v>"), "0.0000001", "number"],
  [raw("<v>202001.0</v>"), "202001", "number"],
  [percent("3.5000000000000003E-2"), "0.035", "percent"],
  [date(44104), "2020-09-30", "date"],
  [date(44104.75), "2020-09-30 18:00:00", "date"],
  [raw("<v>44104</v>", 's="3"'), "2020-09-30", "date"],
  [raw("<v>3.5</v>", 's="4"'), "3.5", "number"],
  [raw("<v>7</v>", 's="5"'), "007", "number"],
  [raw("<v>1</v>", 't="b"'), "true", "boolean"],
  [raw("<v>0</v>", 't="s"'), "Bo\rgotá", "text"],
  [raw("<f>1+1</f><v>2</v>"), "2", "number"],
  [raw("<f>1/0</f><v>#DIV/0!</v>", 't="e"'), "#DIV/0!", "error"],
  [raw("<f>1+1</f><v/>"), "=1+1", "error"],
])("the cell %j", async (cell, text, kind) => {
  const strings = "<si><r><t>Bo_x000D_</t></r><r><t>gotá</t></r><rPh><t>no</t></rPh></si>";
  const formats = ["[$-240A]mmm\\-yy", '[Red]0.0"% a day"', "000"];
  const { rows } = await table(workbook({ Hoja: series(["2020", cell]) }, { strings, formats }));
  expect([rows[0].cells[1], rows[0].kinds[1]]).toEqual([text, kind]);
});

test("dates may count from 1904", async () => {
  const file = workbook({ Hoja: series([date(42642), 1], [42643, 2]) }, { from1904: true });
  expect(await input("x", file)).toEqual({ "2020-09-30": "1", "2020-10-01": "2" });
});

test("a percent cell is not scaled twice, and a number owes nothing to the locale", async () => {
  const rows = [
    ["Fecha", "Tasa (%)"],
    [date(43831), percent(0.035)],
    [date(43862), 1.125],
  ];
  expect(await input("tax", workbook({ Hoja: rows }), { locale: "es-CO" })).toEqual({
    "2020-01": "3.5%",
    "2020-02": "1.125%",
  });
});

test.each([
  [[date(44104), raw("<f>A1</f>")], "bad-value"],
  [[date(44104), raw("<v>#DIV/0!</v>", 't="e"')], "bad-value"],
  [[date(44104), date(44104)], "bad-value"],
  [[date(44104), "1.660"], "ambiguous"],
])("the row %j is refused at its cell", async (row, code) => {
  const file = workbook({ Hoja: series([date(44103), 1.5], row) });
  expect(await refusal(input("x", file))).toMatchObject({ code, cell: "B3" });
});

test("dates that a spreadsheet may have swapped are refused", async () => {
  const file = workbook({ Hoja: series([date(44166), 1], ["13/01/2020", 2]) });
  expect(await refusal(input("x", file))).toMatchObject({ code: "ambiguous", cell: "A2" });
});

test("a sheet is taken only if it is named, or alone fits", async () => {
  const [Uno, Dos, Notas] = [series([2020, 1]), series([2020, 2]), [["Léame"], ["Nada"]]];
  expect(await input("x", workbook({ Notas, Vacía: [], Dos }))).toEqual({ 2020: "2" });
  expect(await input("x", workbook({ Uno, Dos }), { sheet: "dos" })).toEqual({ 2020: "2" });
  for (const file of [workbook({ Uno, Dos }), workbook({ Notas, Dos }, { hidden: ["Dos"] })])
    expect(await refusal(input("x", file))).toMatchObject({ code: "ambiguous" });
  const unknown = await refusal(input("x", workbook({ Uno }), { sheet: "Tres" }));
  expect(unknown.code).toBe("unknown-name");
});

test("a long sheet comes in several chunks", async () => {
  const rows = Array.from({ length: 20_000 }, (_, index) => [date(30_000 + index), index]);
  const read = await table(workbook({ Hoja: series(...rows) }));
  expect(read.rows.map(({ cells }) => Number(cells[1]))).toEqual(rows.map((row) => row[1]));
});

test("other kinds of file are refused by name", async () => {
  const old = await refusal(table(Buffer.from("d0cf11e0a1b11ae1", "hex")));
  expect(old.message).toContain(".xls");
  expect((await refusal(table(archive({ "content.xml": "<a/>" })))).help).toContain(".ods");
});

test.each([0, 6])("no damaged byte gives another value or a crash, at level %i", async (level) => {
  const file = workbook({ Hoja: series([date(44104), 1234]) }, { level });
  expect(await refusal(input("x", file.subarray(0, -30)))).toMatchObject({ code: "file" });
  for (let at = 4; at < file.length; at += 5) {
    const copy = Buffer.from(file);
    copy[at] ^= 1;
    const read = await input("x", copy).catch((error) => error);
    if (read instanceof Error) expect(read.name, `byte ${at}`).toBe("VigenciaError");
    else expect(read, `byte ${at}`).toEqual({ "2020-09-30": "1234" });
  }
});

test("what unpacks to too much is refused", async () => {
  const file = workbook({ Hoja: series([2020, 1]) });
  file.writeUInt32LE(3e9, file.lastIndexOf("xl/0.xml") - 22);
  expect(await refusal(table(file))).toMatchObject({ code: "limit" });
  const wide = workbook({ Hoja: series([2020, "a".repeat(5e6)]) });
  expect(await refusal(table(wide))).toMatchObject({ code: "limit" });
});
