// Series whose rows are parts of a period. Unless it is said otherwise, each part is 1.
import { child, toPlain } from "@vigencia/dsl";
import { utils, write } from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { input, refusal, treeOf } from "./support.js";

const HOUR = 3_600_000;
const SUM = { combine: "sum" };
const range = (count, first = 0) => Array.from({ length: count }, (_, index) => first + index);
const stamps = (first, count, step = HOUR) =>
  range(count).map((index) => new Date(Date.parse(`${first}Z`) + index * step).toISOString());
const hours = (first, count, suffix = "") =>
  stamps(first, count).map((stamp) => stamp.slice(0, 16) + suffix);
const days = (first, count, step = 1) =>
  stamps(`${first}T00:00`, count, 24 * step * HOUR).map((stamp) => stamp.slice(0, 10));
const file = (dates, heading = "Fecha") =>
  `${heading};Valor\n${dates.map((date) => `${date};1\n`).join("")}`;
const helpOf = async (reading) => (await refusal(reading)).help;

describe("hours across", () => {
  test.each([
    [range(24)],
    [range(24, 1)],
    [range(24, 1).map((hour) => `H${hour}`)],
    [range(24, 1).map((hour) => `Hora ${hour}`)],
    [range(24).map((hour) => `${hour}:00`)],
  ])("under a title (%#)", async (headings) => {
    const row = (day, cells) => `${day};${cells.join(";")};TX1\n`;
    const content = `;daily (m3)\nFecha;${headings.join(";")};Version\n${row("2024-07-01", range(24, 1))}${row("2024-07-02", [...range(23), ""])}`;
    expect(await input("daily", content, SUM)).toEqual({ "2024-07-01": String((24 * 25) / 2) });
    expect(await helpOf(input("daily", content))).toContain("combine");
    expect((await refusal(input("daily", content.replace("m3", "kWh"), SUM))).code).toBe(
      "unit-mismatch",
    );
  });

  test("the days of a month across are not taken for hours, nor their title for headings", async () => {
    const content = `;monthly\nMes;${range(31, 1).join(";")}\n2024-07;${range(31, 50).join(";")}\n`;
    expect((await refusal(input("monthly", content, SUM))).code).toBe("ambiguous");
  });
});

test.each(["xlsx", "xls"])("cells formatted as times are times in %s", async (bookType) => {
  const rows = [1, 2, 3].map((hour) => [
    { t: "n", v: 45474, z: "yyyy-mm-dd" },
    { t: "n", v: hour / 24, z: "h:mm" },
    5,
  ]);
  const book = utils.book_new(utils.aoa_to_sheet([["Fecha", "Inicio", "daily"], ...rows]));
  const bytes = write(book, { bookType, type: "buffer" });
  expect(await helpOf(input("daily", bytes))).toContain("combine");
  expect(await input("daily", bytes, SUM)).toEqual({ "2024-07-01": "15" });
});

describe("UTC", () => {
  test.each([["Z"], ["+00:00"], ["+0000"], ["+00"], [" UTC"], ["", "Fecha (UTC)"]])(
    "%j needs a time zone",
    async (suffix, heading) => {
      const content = file(hours("2024-07-01T05:00", 30, suffix), heading);
      expect(await helpOf(input("daily", content, SUM))).toContain("timezone");
      expect(await input("daily", content, { ...SUM, timezone: "America/Bogota" })).toEqual({
        "2024-07-01": "24",
      });
    },
  );

  test("a day on which the clocks change has 23 or 25 hours", async () => {
    const madrid = { ...SUM, timezone: "Europe/Madrid" };
    expect(await input("daily", file(hours("2024-03-30T23:00", 47, "Z")), madrid)).toEqual({
      "2024-03-31": "23",
      "2024-04-01": "24",
    });
    expect(await input("daily", file(hours("2024-10-26T22:00", 49, "Z")), madrid)).toEqual({
      "2024-10-27": "25",
      "2024-10-28": "24",
    });
    const london = [
      ...hours("2024-03-31T00:00", 1, "+00:00"),
      ...hours("2024-03-31T02:00", 22, "+01:00"),
    ];
    expect(await input("daily", file(london), SUM)).toEqual({ "2024-03-31": "23" });
  });

  test("a zone must exist", async () => {
    expect((await refusal(input("daily", file(["2024-07-01"]), { timezone: "Bogotá" }))).code).toBe(
      "bad-value",
    );
  });
});

describe("times that end their intervals", () => {
  test.each([
    ["Fecha", 48],
    ["Fecha", 53],
    ["Fecha fin intervalo", 53],
  ])("under %s, %i of them", async (heading, count) => {
    const content = file(hours("2024-07-01T01:00", count), heading);
    expect(await helpOf(input("daily", content, SUM))).toContain("stamps: end");
    expect(await input("daily", content, { ...SUM, stamps: "end" })).toEqual({
      "2024-07-01": "24",
      "2024-07-02": "24",
    });
    expect(await input("daily", content, { ...SUM, stamps: "start" })).toEqual({
      "2024-07-02": "24",
    });
  });

  test("24:00 ends its own day, and so does a 00:00 that follows its 23:00", async () => {
    const day = hours("2024-07-01T01:00", 23);
    for (const [last, settings] of [
      ["24:00", {}],
      ["24:00", { stamps: "end" }],
      ["00:00", { stamps: "end" }],
    ])
      expect(
        await input("daily", file([...day, `2024-07-01T${last}`]), { ...SUM, ...settings }),
      ).toEqual({ "2024-07-01": "24" });
  });

  test("a start beside its end needs no setting", async () => {
    const times = hours("2024-07-01T00:00", 25, "+01:00");
    const rows = range(24).map((hour) => `0.5, ${times[hour]}, ${times[hour + 1]}\n`);
    const content = `Consumption (m3), Start, End\n${rows.join("")}`;
    expect(await input("daily", content, { ...SUM, column: "Consumption (m3)" })).toEqual({
      "2024-07-01": "12",
    });
  });
});

describe("absent parts", () => {
  test.each(["sum", "mean", "max", "min"])(
    "a file that begins and ends mid-month has a %s only between",
    async (combine) => {
      const values = await input("monthly", file(days("2024-02-15", 60)), { combine });
      expect(values).toEqual({ "2024-03": combine === "sum" ? "31" : "1" });
    },
  );

  test.each([
    ["monthly", days("2024-03-01", 3)],
    ["monthly", days("2024-03-01", 31).toSpliced(12, 1)],
    ["monthly", hours("2024-03-01T00:00", 744).toSpliced(300, 1)],
    ["daily", hours("2024-03-01T00:00", 23)],
    ["daily", hours("2024-03-01T12:00", 24)],
    ["yearly", ["2024-01", "2024-02"]],
  ])("a %s sum that lacks some is refused (%#)", async (name, dates) => {
    expect(await helpOf(input(name, file(dates), SUM))).toContain("parts: some");
    const values = Object.values(await input(name, file(dates), { ...SUM, parts: "some" }));
    expect(values.reduce((sum, value) => sum + Number(value), 0)).toBe(dates.length);
  });

  test("working days and weeks have a mean, but not in a month that the file leaves early", async () => {
    const working = days("2024-03-01", 45).filter(
      (day) => ![0, 6].includes(new Date(day).getUTCDay()),
    );
    for (const dates of [working, days("2024-03-04", 6, 7)])
      for (const combine of ["mean", "last"])
        expect(await input("monthly", file(dates), { combine })).toEqual({ "2024-03": "1" });
  });

  test("months that a spreadsheet dates by their first days make a year", async () => {
    const months = range(12, 1).map((month) => `2024-${String(month).padStart(2, "0")}-01`);
    expect(await input("yearly", file(months), SUM)).toEqual({ 2024: "12" });
  });

  test.each([
    "Fecha;Factura;Valor\n2024-03-05;F-1;10\n2024-03-05;F-2;20\n2024-03-19;F-3;5\n",
    "Fecha de factura;Valor\n2024-03-05;10\n2024-03-05;20\n2024-03-19;5\n",
    "Mes;Valor;Nota\n2024-03;10;a\n2024-03;25;b\n",
  ])("invoices are added up: %j", async (content) => {
    expect(await input("monthly", content, SUM)).toEqual({ "2024-03": "35" });
  });
});

describe("other keys", () => {
  test.each([
    ["Mercado", "A", "B"],
    ["Grupo", "A", "B"],
    ["Estrato", "1", "2"],
  ])("rows that differ in %s are not added up", async (heading, first, second) => {
    const content = `Mes;${heading};monthly\n2020-09;${first};100\n2020-09;${second};900\n`;
    for (const settings of [SUM, {}])
      expect(await helpOf(input("monthly", content, settings))).toContain("where:");
    expect(await input("monthly", content, { ...SUM, where: { [heading]: first } })).toEqual({
      "2020-09": "100",
    });
    expect(await input("monthly", content, { ...SUM, ignore: [heading] })).toEqual({
      "2020-09": "1000",
    });
    expect((await refusal(input("monthly", content, { where: { [heading]: "Z" } }))).code).toBe(
      "bad-value",
    );
  });

  test.each([
    "Mes;town;monthly\n2020-08;A;100\n2020-09;B;900\n",
    "Mes;Código DANE;monthly\n2020-09;76001;100\n2020-09;11001;900\n",
  ])("two places do not make one series: %j", async (content) => {
    expect(await helpOf(input("monthly", content, SUM))).toContain("where:");
  });

  test("a meter's flags and readings are no keys", async () => {
    const rows = days("2024-02-01", 29).map(
      (day, index) => `${day};${index % 5 ? "R" : "E"};${900 + index};1\n`,
    );
    expect(
      await input("monthly", `Fecha;Método;Lectura medidor;monthly\n${rows.join("")}`, SUM),
    ).toEqual({ "2024-02": "29" });
  });

  test("`where` can pick the row for all", async () => {
    const content = "Mes;Zona;monthly\n2020-09;A;1\n2020-09;B;2\n2020-09;Todas;3\n";
    expect(await input("monthly", content, { where: { Zona: "Todas" } })).toEqual({
      "2020-09": "3",
    });
    expect(await input("monthly", content, { ...SUM, ignore: "Zona" })).toEqual({ "2020-09": "3" });
  });
});

describe("validity", () => {
  const rows = "2024-01-01;2024-03-31;100\n2024-07-01;2024-12-31;120\n";
  const ENDED = { values: { "2024-01-01..2024-03-31": "100", "2024-07-01..2024-12-31": "120" } };
  const filled = async (headings, settings) =>
    toPlain(await treeOf("x", `${headings};x\n${rows}`, { fill: "forward", ...settings }));

  test.each([
    "Inicio vigencia;Fin vigencia",
    "Desde;Hasta",
    "Fecha;Vence",
    "Effective;Expires",
    "FechaIni;FechaFin",
  ])("a value under %s ends on its last day, and is not filled forward", async (headings) =>
    expect(await filled(headings)).toEqual(ENDED),
  );

  test("other dates beside a series that is filled must be named or ignored", async () => {
    expect(await helpOf(filled("Fecha;Corte"))).toContain("ignore");
    expect(await filled("Fecha;Corte", { map: { to: "Corte" } })).toEqual(ENDED);
    expect((await filled("Fecha;Corte", { ignore: "Corte" })).fill).toBe("forward");
    expect((await filled("Fecha;Fecha de publicación")).fill).toBe("forward");
  });

  test("with no heading to go by, two columns of dates are ambiguous", async () => {
    expect(await helpOf(input("x", `Corte;Pago;x\n${rows}`))).toContain("map: { on:");
  });
});

test("an empty cell stays in the tree, at its place", async () => {
  const series = await treeOf("x", "on;x\n2020;1\n2021;n.d.\n");
  expect(child(child(series, "values"), "2021")).toMatchObject({
    text: "",
    at: { line: 3, column: 2 },
  });
  const lookup = await treeOf(undefined, "town;x;G\nCali;;2\n", { by: ["town"] });
  expect(toPlain(lookup).rows).toEqual([{ town: "Cali", x: "", G: "2" }]);
});

test("a lone column of percentages is not taken for an amount", async () => {
  expect(await helpOf(input("monthly", "Fecha;Valor (%)\n2025-10;0,18\n"))).toContain("column");
});
