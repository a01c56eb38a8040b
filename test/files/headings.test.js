import { findDating, headingMatcher, surveyNotation } from "@vigencia/files";
import { expect, test } from "vitest";
import { input, lookup, refusal, table } from "./support.js";

const matches = headingMatcher([{ name: "use", aliases: ["Consumo"] }], ["viaje"]);

test.each([
  "m3",
  "m³",
  "$",
  "kWh",
  "COP/m3",
  "$/factura",
  "miles de m3",
  "dd/mm/aaaa",
  "viaje",
  "use",
])("(%s) leaves a heading its name", (bracket) =>
  expect(matches(`Consumo (${bracket})`)).toEqual(["use"]),
);

test.each(["promedio", "mes anterior", "m3 estimados", "2023", "2", "c/IVA", "e"])(
  "(%s) is part of the heading",
  (bracket) => expect(matches(`Consumo (${bracket})`)).toEqual([]),
);

test.each(["Variación mensual", "Porcentaje (%)", "Índice (variación)", "Variación (IPC)"])(
  "a lone column headed %s must be named",
  async (heading) => {
    const content = `Fecha;${heading}\n2025-10;2\n`;
    expect((await refusal(input("IPC", content))).help).toContain(`column: "${heading}"`);
    expect(Object.keys(await input("IPC", content, { column: heading }))).toEqual(["2025-10"]);
  },
);

test.each([
  ["Fecha de facturación;Fecha de vencimiento;Fecha de pago", [0]],
  ["Fecha de expedición;Fecha de factura;Fecha de lectura", [1]],
  ["Due date;Billing date;Emitida", [1]],
  ["Fecha de facturación;Periodo;Fecha de pago", [1]],
  ["Fecha de facturación;Mes facturado;Fecha de pago", [1]],
  ["Fecha de facturación;Desde;Hasta", [1, 2]],
  ["Emitida;Fecha de vencimiento;Fecha de pago", undefined],
])("of %s, the row is dated by %j", async (headings, columns) => {
  const read = await table(`${headings};x\n2024-04-02;2024-04-03;2024-04-04;1\n`);
  expect(findDating(read)?.columns).toEqual(columns);
});

test.each([
  ...[
    "17/03/2024 - 15/04/2024",
    "17/03/2024-15/04/2024",
    "17/03/2024 al 15/04/2024",
    "17/03 – 15/04/2024",
  ],
  ...["Del 17/03/2024 al 15/04/2024", "2024-03-17 a 2024-04-15", "2024-03-17/2024-04-15"],
  ...[
    "del 17 de marzo al 15 de abril de 2024",
    "Mar 17 - Apr 15, 2024",
    "from 2024-03-17 to 2024-04-15",
  ],
])("the period %s", async (cell) => {
  const period = "2024-03-17..2024-04-15";
  expect(await input("x", `Periodo;x\n${cell};1\n`)).toEqual({ [period]: "1" });
  expect(await lookup(`town;Periodo;x\nCali;${cell};1\n`)).toMatchObject([{ on: period }]);
});

test.each([
  ["01/03/2024 - 02/04/2024", "ambiguous"],
  ["15/04/2024 - 17/03/2024", "bad-value"],
  ["17/03/2024 - 31/04/2024", "bad-value"],
])("the period %s is refused", async (cell, code) => {
  expect((await refusal(input("x", `Periodo;x\n${cell};1\n`))).code).toBe(code);
});

test.each([
  ["2024-01,1.660", ["decimal-point"]],
  ["2024-01-01T05:00+00:00,1", ["utc-days"]],
  ["2024-01,1.66", []],
])("of the row %s, a reader asks whether to assume %j", async (row, kinds) => {
  const asked = [];
  const assumes = (kind) => asked.push(kind) > 0;
  const read = await table(`on,x\n${row}\n`, { assumes });
  const notation = await surveyNotation(
    read,
    { numbers: [1], dates: [0] },
    { setting: "flag", assumes },
  );
  expect([notation.decimalMark, asked]).toEqual([".", kinds]);
});
