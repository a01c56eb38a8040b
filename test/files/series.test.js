import { expect, test } from "vitest";
import { input, refusal } from "./support.js";

const column = (heading, cells) =>
  `Fecha;${heading}\n${cells.map((cell, index) => `${2001 + index};${cell}\n`).join("")}`;
const numbers = async (cells, { name = "x", heading = name, ...settings } = {}) =>
  Object.values(await input(name, column(heading, cells), settings));
const dates = async (cells, { heading = "Fecha", ...settings } = {}) =>
  Object.keys(
    await input("x", `${heading};x\n${cells.map((cell) => `${cell};1\n`).join("")}`, settings),
  );

test.each([
  ["1.660|2,5", "1660|2.5"],
  ["1.660|2.5", "1.660|2.5"],
  ["1,660|1,234,567", "1660|1234567"],
  ["1.660|0.125", "1.660|0.125"],
  ["$ 1.234,50|-$ 7|(1.000,5)|−3|,5", "1234.50|-7|-1000.5|-3|0.5"],
  ["1'234.567,89|1\u00a0234,5|1,5E+03", "1234567.89|1234.5|1.5e+03"],
  ["3,5 %|9007199254740993", "3.5%|9007199254740993"],
])("the numbers %s", async (cells, read) => {
  expect(await numbers(cells.split("|"))).toEqual(read.split("|"));
});

test.each([
  ["5|1.660", "ambiguous", 3],
  ["1,660", "ambiguous", 2],
  ["1.5|2,5", "ambiguous", 3],
  ["1.5|2.5|1.660|2,5", "ambiguous", 4],
  ["1.5|2.5|2,5", "bad-value", 4],
  ["1|1,23,4", "bad-value", 3],
  ["1|12 34", "bad-value", 3],
  ["1|n.x.", "bad-value", 3],
  ["1|-5-", "bad-value", 3],
  ["1|--5", "bad-value", 3],
])("the numbers %s are refused", async (cells, code, line) => {
  expect(await refusal(numbers(cells.split("|")))).toMatchObject({ code, line, column: 2 });
});

test("a locale settles the mark, and the message names it", async () => {
  expect((await refusal(numbers(["1.660"]))).help).toContain("locale: es-CO");
  expect(await numbers(["1.660"], { locale: "es-CO" })).toEqual(["1660"]);
  expect(await numbers(["1.660"], { locale: "en_US" })).toEqual(["1.660"]);
  expect(await refusal(numbers(["1"], { locale: "colombia" }))).toMatchObject({
    code: "bad-value",
  });
});

test.each(["on,x\n2020,1.660", 'on,x\n2020,"1,660"', "on,x,unread\n2020,1.660,2.5"])(
  "neither commas between cells nor an unread column settle the mark: %j",
  async (content) => {
    expect((await refusal(input("x", content))).help).toContain("locale: es-CO");
  },
);

test("percentages need their sign from somewhere", async () => {
  expect(await numbers(["3,5"], { name: "DTF", heading: "Tasa (%)" })).toEqual(["3.5%"]);
  expect(await numbers(["3,5", "2%"], { name: "DTF", unit: "%" })).toEqual(["3.5%", "2%"]);
  expect(await numbers(["0,035"], { name: "DTF", unit: "1" })).toEqual(["3.5%"]);
  expect(await refusal(numbers(["3,5"], { name: "DTF" }))).toMatchObject({ code: "ambiguous" });
});

test.each(["COP/m3", "$/m³", "pesos por m3", "cop / M3"])(
  "a price may be headed (%s)",
  async (unit) => {
    expect(await numbers(["5"], { name: "price", heading: `Precio (${unit})` })).toEqual(["5"]);
  },
);

test.each(["COP", "USD/m3", "US$/m3", "m3/COP", "$/kWh", "miles de COP/m3", "%"])(
  "a price may not be headed (%s)",
  async (unit) => {
    const reading = numbers(["5"], { name: "price", heading: `Precio (${unit})` });
    expect(await refusal(reading)).toMatchObject({ code: "unit-mismatch" });
  },
);

test("a currency that is named is kept unless it is the one wanted", async () => {
  expect(await numbers(["COP 5", "US$ 5", "5 €"], { name: "price" })).toEqual([
    "5",
    "5 USD",
    "5 EUR",
  ]);
});

test.each([
  ...["2020/9/30", "20200930", "30/09/2020", "9/30/2020", "30.09.2020", "30-sep-2020", "44104"],
  ...["30 de septiembre de 2020", "September 30th, 2020", "miércoles, 30 de Sept. de 2020"],
  ...["2020-09-30T00:00:00.000Z", "2020-09-30 23:10", "30/09/2020 12:00:00 a. m.", "30SEP2020"],
])("the day %s", async (cell) => {
  expect(await dates([cell])).toEqual(["2020-09-30"]);
});

test.each(["202009", "2020-9", "09/2020", "2020M09", "Septiembre 2020", "sep-2020", "2020 Sep"])(
  "the month %s",
  async (cell) => {
    expect(await dates([cell])).toEqual(["2020-09"]);
  },
);

test.each([
  ["03/04/2020", "ambiguous"],
  ["13/04/2020|04/13/2020", "ambiguous"],
  ["13/04/2020|14/04/2020|03/04/2020|04/15/2020", "ambiguous"],
  ["2020-08|sep-20", "ambiguous"],
  ["2020|2023-02-30", "bad-value"],
  ["2020|2020.1", "bad-value"],
  ["2020|42020", "bad-value"],
  ["2020|2020-09-30T23:00:00Z", "ambiguous"],
  ["2020|", "bad-value"],
])("the dates %s are refused", async (cells, code) => {
  expect(await refusal(dates(cells.split("|")))).toMatchObject({ code });
});

test("another date, the heading or a locale settles the order", async () => {
  expect(await dates(["03/04/2020", "13/04/2020"])).toContain("2020-04-03");
  expect(await dates(["03/04/2020", "04/13/2020"])).toContain("2020-03-04");
  expect(await dates(["03/04/2020"], { heading: "Fecha (dd/mm/aaaa)" })).toEqual(["2020-04-03"]);
  expect(await dates(["03/04/2020"], { locale: "en-US" })).toEqual(["2020-03-04"]);
  expect(await dates(["03/04/20", "sep-98"], { locale: "es-CO" })).toEqual([
    "2020-04-03",
    "1998-09",
  ]);
});

test.each([
  "AÑO;MES;Valor\n2020;1;1\n2020;Febrero;2\n",
  "Fecha;IPC\n2020-01-01;1\n2020-02-01;2\n",
  "Corte;Unidad;Valor\n31/01/2020;puntos;1\n29/02/2020;puntos;2\n",
  "Periodo;Variación;INDICE\n202002;7;2\n202001;7;1\n202001;7;1,0\n202003;7;\n",
  "Índice de precios\n\nMes;2020;2021\nEnero;1;\nFebrero;2;\n\nFuente: DANE.\n",
  ";2020;2021\nJan;1;\nFeb;2;\n",
  "Año;Ene;Feb;Promedio\n2020;1;2;1,5\n",
])("the monthly series %j", async (content) => {
  expect(await input("IPC", content)).toEqual({ "2020-01": "1", "2020-02": "2" });
});

test("days that do not all agree are not months", async () => {
  const read = await input("IPC", "Fecha;IPC\n2020-01-01;1\n2020-02-29;2\n");
  expect(Object.keys(read)).toEqual(["2020-01-01", "2020-02-29"]);
});

test("from and to columns give ranges", async () => {
  expect(await input("TRM", "Valor;Desde;Hasta\n1;17/12/2022;19/12/2022\n2;20/12/2022;\n")).toEqual(
    {
      "2022-12-17..2022-12-19": "1",
      "2022-12-20..": "2",
    },
  );
});

test.each([
  ["on;a;b\n2020;1;2", {}, "ambiguous"],
  ["on;x\n2020;1\n2020;2", {}, "ambiguous"],
  ["Fecha;Periodo;x\n2020;2021;1", {}, "ambiguous"],
  ["on;a;b\n2020;1;2", { column: "c" }, "unknown-name"],
  ["on;x\n2020;1", { colum: "x" }, "unknown-key"],
  ["on;x\n2020;1", { unit: "m3" }, "unit-mismatch"],
  ["on;x\n", {}, "bad-value"],
  ["on;x\n2020;1\n2021 2\n", {}, "bad-value"],
  ["on,x\n2020,1,5\n2021,2,5\n", {}, "syntax"],
])("the series %j with %j is refused", async (content, settings, code) => {
  expect(await refusal(input("x", content, settings))).toMatchObject({ code });
});

test("a series is not read from the column of a name that differs in case", async () => {
  expect(await input("g", "on;G;g\n2020;1;2")).toEqual({ 2020: "2" });
  expect(await refusal(input("g", "on;G;b\n2020;1;2"))).toMatchObject({ code: "ambiguous" });
});

test("`column` and `map` pick among columns", async () => {
  const settings = { column: "indice", map: { on: "Periodo" } };
  const content = "Fecha;Periodo;a;Índice\n2020;2021;1;2";
  expect(await input("x", content, settings)).toEqual({ 2021: "2" });
});
