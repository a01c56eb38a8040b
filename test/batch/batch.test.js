import { linkSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { readSheets } from "../support/office.js";
import { WATER } from "../support/rulebooks.js";

// The total is 1000.5 and a price for each m3: 2; from July 3, corrected in September to 4; 1 with the option.
function run(rows, flags = "", out = "out.csv") {
  const folder = scratch({ ...WATER, "rows.csv": rows });
  const { status, data } = folder.json(`batch bill.yaml rows.csv --out ${out} ${flags}`.trim());
  const bytes =
    data.errors?.[0]?.rows === undefined && status === 2
      ? undefined
      : readFileSync(join(folder.path, out));
  return { ...folder, status, data, bytes, text: bytes?.toString() };
}

test("each row has its own date, knowledge date, option and inputs, and keeps its columns", () => {
  const { status, text, data } = run(
    "id,Fecha,known,social,CONSUMPTION (m3)\n007,2024-03,,no,10\n008,2024-08,2024-07-01,,10\n009,2024-08,,,10.25\n010,2024-11,,sí,10\n011,2024-11,,2024-12-01,10\n",
  );
  expect(text).toBe(
    "id,Fecha,known,social,CONSUMPTION (m3),total,error\n007,2024-03,,no,10,1020.5,\n008,2024-08,2024-07-01,,10,1030.5,\n" +
      "009,2024-08,,,10.25,1041.5,\n010,2024-11,,sí,10,1010.5,\n011,2024-11,,2024-12-01,10,1040.5,\n",
  );
  expect([status, data.rows, data.unread, data.read.on]).toEqual([0, 5, ["id"], ["Fecha"]]);
});

test("a rule's value given in one row does not reach the next", () => {
  const { text } = run("consumption,price\n10,7\n10,\n", "--map price=price --assume empty:price");
  expect(text).toBe(
    "consumption,price,total,on,error\n10,7,1070.5,2024-03,\n10,,1020.5,2024-03,\n",
  );
});

test("a bad row gets its error and spoils no other", () => {
  const { status, text, data } = run(
    'id,consumption\na,1\nb,ten\nc,-1\nd,\n"e,2\nf,3,stray\ng,101\n',
  );
  const lines = text.trimEnd().split("\n");
  expect([lines[1], lines[7]]).toEqual(["a,1,1002.5,2024-03,", "g,101,1202.5,2024-03,"]);
  expect(lines.slice(2, 7).map((line) => /,,2024-03,"?([a-z-]+):/.exec(line)[1])).toEqual([
    "bad-value",
    "bad-value",
    "missing-input",
    "syntax",
    "syntax",
  ]);
  expect(lines[6]).toMatch(/^f,3,,.*,stray$/);
  expect([status, data.computed, data.failed]).toEqual([2, 2, 5]);
  expect(data.errors[0]).toMatchObject({ code: "bad-value", rows: 2, first_row: 2, line: 3 });
});

test("findings are counted, give status 1, and go in a column when asked for", () => {
  const { status, data, text } = run("consumption\n5\n101\n200\n", "--remarks");
  expect(status).toBe(1);
  expect(data.findings).toMatchObject([
    { message: "Too much for a home.", cite: "Art. 9", rows: 2, first_row: 2 },
  ]);
  expect(text.split("\n")[2]).toBe("101,1202.5,2024-03,check-failed: Too much for a home.,");
});

test.each([
  ["latin1", ""],
  ["utf16le", "\ufeff"],
  ["utf8", "\ufeff"],
  ["utf8", "sep=;\r\n"],
])("a Colombian spreadsheet's file in %s comes back in its own form", (encoding, start) => {
  const file = (...lines) =>
    Buffer.from(
      `${start}Facturación de marzo\r\n\r\n${lines.join("\r\n")}\r\n\r\nFuente: Añil S.A.\r\n`,
      encoding,
    );
  const { bytes, data } = run(file("Dueño;consumption", "Muñoz;1,25", '"Peña; hijo";10'));
  expect(bytes.toString(encoding)).toBe(
    file(
      "Dueño;consumption;total;on;error",
      "Muñoz;1,25;1003;2024-03;",
      '"Peña; hijo";10;1020,5;2024-03;',
    ).toString(encoding),
  );
  expect([data.rows, data.notes]).toEqual([2, 1]);
});

test("no cell becomes a formula", () => {
  const rows = 'note,consumption\n=1+1,1\n"@x",1\n-5,1\n+cmd|x,1\n007,1\n';
  expect(
    run(rows)
      .text.split("\n")
      .slice(1, -1)
      .map((line) => line.split(",")[0]),
  ).toEqual(["'=1+1", "'@x", "-5", "'+cmd|x", "007"]);
  const [sheet] = readSheets(run(rows, "", "out.xlsx").bytes);
  expect(sheet.slice(1).map(({ A, B, C }) => [A.value, A.formula, B.value, C.value])).toEqual(
    ["=1+1", "@x", "-5", "+cmd|x", "007"].map((text) => [text, undefined, 1, 1002.5]),
  );
});

test("a workbook is read as the file that it was made from", () => {
  const { vigencia, path } = run("id;consumption\n007;1,25\n", "--get price", "first.xlsx");
  vigencia("batch bill.yaml first.xlsx --out out.csv --locale es-CO");
  expect(readFileSync(join(path, "out.csv"), "utf8")).toBe(
    "\ufeffid;consumption;price;on;error;total;error_computed\r\n007;1,25;2;2024-03;;1003;\r\n",
  );
});

test("a column that is a result is not read, and its heading gets a suffix", () => {
  expect(run("consumption,total\n10,5\n").text).toBe(
    "consumption,total,total_computed,on,error\n10,5,1020.5,2024-03,\n",
  );
});

test.each([
  ["id;consumption\na;1.660\n", "ambiguous", "--locale es-CO", "4320,5"],
  ["Fecha,consumption\n03/08/2024,1\n", "ambiguous", "--locale es-MX", "1004.5"],
  ["consumption,Consumption\n1,2\n", "ambiguous", "--map consumption=Consumption", "1004.5"],

  ["on,consumtion\n2024-03,1\n", "ambiguous", "--map consumption=consumtion", "1002.5"],
  ["Lectura\n1\n", "missing-input", "--map consumption=Lectura", "1002.5"],
])("%j is refused as %s, and %s settles it", (rows, code, flags, total) => {
  const { status, data, path } = run(rows);
  expect([status, data.errors[0].code, data.errors[0].file]).toEqual([2, code, "rows.csv"]);
  expect(data.errors[0].help).toContain(flags.split(" ")[0]);
  expect(readdirSync(path).sort()).toEqual(["bill.yaml", "rows.csv", "water"]);
  expect(run(rows, flags).text).toContain(total);
});

test.each([
  ["desde,hasta", ""],
  ["desde,hasta", "--map on=hasta"],
  ["Lectura anterior,Lectura actual", "--map from=Lecturaanterior --map to=Lecturaactual"],
])("the columns %s give a period, whose last day dates the bill: %s", (headings, flags) => {
  const { text, data } = run(
    `${headings},consumption\n2024-06-15,2024-07-14,1\n`,
    `--assume mid-period ${flags}`,
  );
  expect(text).toContain("1004.5");
  expect(data.assumptions).toMatchObject([{ setting: "mid-period" }]);
});

test("the input is never overwritten, under any name", () => {
  const { path, json } = scratch({ ...WATER, "rows.csv": "consumption\n1\n" });
  linkSync(join(path, "rows.csv"), join(path, "same.csv"));
  for (const out of ["rows.csv", "./water/../rows.csv", "same.csv"])
    expect(json(`batch bill.yaml rows.csv --out ${out}`).data.errors[0].code).toBe("usage");
  expect(readFileSync(join(path, "rows.csv"), "utf8")).toBe("consumption\n1\n");
});

test("explain --row explains one row, down to its cell", () => {
  const { json, vigencia } = scratch({
    ...WATER,
    "rows.csv": "on,consumption\n2024-03,1\n\n2024-08,7\n",
  });
  const { data } = json("explain bill.yaml rows.csv --row 2");
  expect(data.results.total.value).toBe("1028.5");
  expect(data.trace.find(({ name }) => name === "consumption").source).toMatchObject({
    file: "rows.csv",
    line: 4,
  });
  expect(vigencia("explain bill.yaml rows.csv --row 2").stdout).toContain(
    "Row 2 of rows.csv (line 4)",
  );
  expect(json("explain bill.yaml rows.csv --row 3").data.errors[0].code).toBe("bad-value");
});
