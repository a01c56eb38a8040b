// Files as billing systems, statistics offices and scripts write them. All are made up.
// Each bill is 2,000 a cubic metre and 3,000 fixed; a business pays 8.9% more.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { readSheets } from "../support/office.js";

function sample(name, files = {}) {
  const folder = scratch();
  cpSync(join(import.meta.dirname, "untidy", name), folder.path, { recursive: true });
  for (const [path, text] of Object.entries(files)) folder.write(path, text);
  const read = (path) => readFileSync(join(folder.path, path));
  const audit = async (flags = "", file = "bills.csv") => {
    const command = `audit case.yaml ${file} --against total=Facturado ${flags}`;
    const { status, data } = await folder.json(command.trim());
    return { status, ...data };
  };
  const column = (heading) => {
    const [headings, ...rows] = Papa.parse(String(read("out.csv")), {
      skipEmptyLines: true,
    }).data;
    return rows.map((row) => row[headings.indexOf(heading)]);
  };
  return { ...folder, read, audit, column };
}

const bills = (text) => sample("no-rows", { "bills.csv": text });
const HEADINGS = "Cuenta;Periodo;Estrato;Consumo;Facturado\n";

describe("workbooks", () => {
  test("a cell with a value and an inline string is read once", async () => {
    const summary = await sample("inline-string").audit("", "bills.xlsx");
    expect(summary).toMatchObject({ status: 0, matched: 1 });
  });

  test("a formula that a script saved as 0 has no result", async () => {
    const { status, errors } = await sample("uncalculated-formula").audit("", "bills.xlsx");
    expect([status, errors[0].cell]).toEqual([2, "F2"]);
    expect(errors[0].message).toContain("saved without its result");
  });

  test("the lower cell of a merged range has its value", async () => {
    const summary = await sample("merged-cell").audit("", "bills.xlsx");
    expect(summary).toMatchObject({ status: 0, matched: 2 });
  });

  test("an output has amounts and dates that were not read as such, and codes as text", async () => {
    const folder = sample("typed-output");
    await folder.vigencia("batch case.yaml bills.csv --out out.xlsx");
    const { A, D, E, F } = readSheets(folder.read("out.xlsx"))[0][1];
    // 15 March 2024 is day 45,366 of a spreadsheet.
    expect([A, D, E, F].map(({ value }) => value)).toEqual(["007", 10.5, 24000.5, 45366]);
  });

  test("an output keeps as text what could be read two ways", async () => {
    const folder = bills(
      "Periodo;Estrato;Consumo;Saldo;Vence;Tel\n2024-02;4;10;1.660;03/04/2024;573001234567\n",
    );
    await folder.vigencia("batch case.yaml bills.csv --out out.xlsx");
    const { D, E, F } = readSheets(folder.read("out.xlsx"))[0][1];
    expect([D, E, F].map(({ value }) => value)).toEqual(["1.660", "03/04/2024", "573001234567"]);
  });
});

describe("columns that are not read", () => {
  test.each([
    ["Mes facturado", "2024-01"],
    ["PERIODO DE CONSUMO", "ene-2024"],
    ["Año;Mes facturado", "2024;Enero"],
    ["Año;Mes facturado", "2024;2024-01"],
    ["Año facturado;Mes facturado", "2024;1"],
    ["Periodo;Mes de cobro", "2024-01;2024-02"],
  ])("%s dates a row", async (heading, cell) => {
    const text = `Cuenta;${heading};Estrato;Consumo;Facturado\nA;${cell};4;10;22000\n`;
    const summary = await sample("unread-date", { "bills.csv": text }).audit();
    expect(summary).toMatchObject({ status: 0, matched: 1, warnings: [] });
  });

  test.each(["15/01/2024", "202401", "Enero"])("dates such as %s are refused", async (cell) => {
    const text = `Cuenta;Corte;Estrato;Consumo;Facturado\nA;${cell};4;10;23000\n`;
    const folder = sample("unread-date", { "bills.csv": text });
    expect((await folder.audit()).errors[0].message).toMatch(/dates are not read: `Corte`/);
    expect((await folder.audit("--ignore corte")).warnings).toEqual([]);
  });

  test("a utility's own codes could be what a default gives", async () => {
    const folder = bills(
      "Periodo;Estrato;Consumo;Uso;Facturado\n2024-02;4;10;RES;1\n2024-02;4;10;COM;1\n",
    );
    expect((await folder.audit()).errors[0].message).toMatch(/`customer_class`.*`Uso`/);
  });

  test("names, addresses and account numbers are no cause for a warning", async () => {
    const folder = bills(
      "No. de cuenta;Nombre;Barrio;Periodo;Estrato;Consumo;Facturado\n1001;Ana;Centro;2024-02;4;10;23000\n",
    );
    expect((await folder.audit()).warnings).toEqual([]);
  });

  test.each([" CONSUMO DEL MES ", "Gas used in the month"])("`%s` is a label", async (heading) => {
    const folder = bills(`Periodo;Estrato;${heading};Facturado\n2024-02;4;20;43000\n`);
    const summary = await folder.audit();
    expect(summary).toMatchObject({ matched: 1, warnings: [] });
  });

  test("a column under a rule's label must agree with the rule", async () => {
    const folder = bills(
      "Periodo;Estrato;Consumo;Contribución de solidaridad;Facturado\n2024-02;4;10;500;23500\n",
    );
    expect((await folder.audit()).errors).toMatchObject([
      { code: "conflict", rule: "contribution" },
    ]);
  });
});

describe("numbers and values", () => {
  test("a point that could mark thousands is refused, until the locale is given", async () => {
    const folder = sample("thousands-dot");
    expect((await folder.audit()).errors).toMatchObject([
      { code: "ambiguous", line: 2, column: 5 },
    ]);
    expect(await folder.audit("--locale es-CO")).toMatchObject({ matched: 2, warnings: [] });
  });

  test.each([
    ["a series", "inputs: { fixed_charge: { file: data.csv }, variable_charge: 0 }"],
    ["a lookup", "inputs: { variable_charge: 0 }\nlookups: [{ file: data.csv, by: [stratum] }]"],
  ])("such a point in %s stops a run and a batch that use it", async (kind, facts) => {
    const folder = sample("subtotals", {
      "case.yaml": `rulebook: co-gas\n${facts}`,
      "data.csv": `${kind === "a series" ? "on" : "stratum"},fixed_charge\n${kind === "a series" ? "2024-02" : 4},3.000\n`,
    });
    const run = await folder.json("run case.yaml --on 2024-02 --set stratum=4 --set consumption=1");
    for (const answer of [run.data, await folder.audit()])
      expect(answer.errors).toMatchObject([{ code: "ambiguous", file: "data.csv", line: 2 }]);
  });

  test("accountants' signs are read", async () => {
    const folder = sample("accounting");
    await folder.audit("--out out.csv");
    expect(folder.column("difference")).toEqual(["-46000", "-46000", "-23000", "0"]);
  });

  test("values are read by their labels, and N/A is an empty cell", async () => {
    const folder = sample("spanish-values");
    await folder.audit("--out out.csv");
    expect(folder.column("total")).toEqual(["23000", "25047", "25047"]);
  });

  test("a label serves in a case too", async () => {
    const { data } = await bills("").json(
      "run case.yaml --on 2024-02 --set consumption=10 --set customer_class=COMERCIAL",
    );
    expect(data.results.total.value).toBe("25047");
  });

  test("--value gives other spellings their values", async () => {
    const rows = "2024-02;2;;10;25047\n2024-02;res;Cuatro;10;23000\n".repeat(3);
    const folder = bills(`Periodo;Tipo de usuario;Estrato;Consumo;Facturado\n${rows}`);
    const flags =
      "--value customer_class:2=Comercial --value customer_class:RES=residential --value stratum:cuatro=4";
    expect(await folder.audit(flags)).toMatchObject({ status: 0, matched: 6 });
    for (const bad of ["customer_class:2=shop", "class:2=commercial", "stratum=4"])
      expect((await folder.audit(`--value ${bad}`)).errors).toHaveLength(1);
  });

  test.each(["-", "..", "n.d.", "N/A", "#N/A", "—", "NULL", "s/d"])("%s is not 0", async (mark) => {
    const { errors } = await bills(`${HEADINGS}A;2024-02;4;${mark};3000\n`).audit();
    expect(errors[0].message).toBe("the cell of `consumption` is empty");
  });

  test("a cell of many spaces is copied", async () => {
    const folder = bills(
      `${HEADINGS.trim()};Nota\nA;2024-02;4;10;23000;-${" ".repeat(200_000)}x\n`,
    );
    expect(await folder.audit("--out out.csv")).toMatchObject({ matched: 1 });
    expect(folder.column("Nota")[0]).toBe(`'-${" ".repeat(200_000)}x`);
  });
});

describe("rows that are not bills", () => {
  test("a file with none warns", async () => {
    expect((await sample("no-rows").audit()).warnings).toMatchObject([{ code: "not-checked" }]);
  });

  test("a row of units is passed over, named, and checked", async () => {
    const folder = sample("units-row");
    expect(await folder.audit()).toMatchObject({
      matched: 1,
      notes: 1,
      passed_over: [{ line: 2, kind: "units", text: "m3 | COP" }],
    });
    for (const units of ["kWh;COP", "m3;miles de pesos", "m³;dólares"]) {
      folder.write("bills.csv", `${HEADINGS};;;${units}\nA;2024-02;4;10;23000\n`);
      expect((await folder.audit()).errors).toMatchObject([{ code: "unit-mismatch" }]);
    }
  });

  test("subtotals are passed over and named", async () => {
    const folder = sample("subtotals");
    const summary = await folder.audit();
    expect(summary).toMatchObject({ status: 0, rows: 3, matched: 3, notes: 3 });
    expect(summary.passed_over.map(({ line }) => line)).toEqual([4, 6, 7]);
    const { stdout } = await folder.vigencia("audit case.yaml bills.csv --against total=Facturado");
    expect(stdout).toContain("line 4, a total: Total Norte");
  });

  const FIRST = `${HEADINGS}Norte;2024-02;4;10;23000\n`;
  test.each([
    ["Norte Total;;;10;23000", "total"],
    ["Norte;Subtotal;;10;23000", "total"],
    [";;TOTAL;10;23000", "total"],
    ["Total 2024-02;2024-02;;10;23000", "total"],
    ["Total Gas;2024-02;4;10;23000", "bill"],
    ["Gas Total;2024-02;4;10;23000", "bill"],
    ["Total Gas;2024-02;;10;23000", "failure"],
    ["Total Gas;;4;10;23000", "failure"],
  ])("%s is a %s, also deep in a long file", async (row, kind) => {
    const before = "Norte;2024-02;4;10;23000\n".repeat(6000);
    const { notes, matched, failed } = await bills(`${FIRST}${before}${row}\n${before}`).audit();
    expect({ total: notes, bill: matched - 12_001, failure: failed }).toEqual({
      ...{ total: 0, bill: 0, failure: 0 },
      [kind]: 1,
    });
  });

  test.each([
    ["Total Norte;30;66000", { notes: 1, rows: 2 }],
    ["Suma;30;66000", { notes: 1, rows: 2 }],
    [";30;66000", { notes: 1, rows: 2 }],
    ["Total Gas;50;103000", { notes: 0, matched: 3 }],
    ["Total;50;103000", { notes: 0, failed: 1 }],
  ])("with no cell to lack, %s is told by whether it adds up", async (row, counts) => {
    const folder = bills(`Cuenta;Consumo;Facturado\nA;10;23000\nB;20;43000\n${row}\n`);
    expect(await folder.audit("--on 2024-02 --set stratum=4")).toMatchObject(counts);
  });

  test("a first bill with words for figures fails, and is not passed over", async () => {
    const summary = await bills("Cuenta;Consumo;Facturado\nA;diez;nada\nB;10;23000\n").audit(
      "--on 2024-02 --set stratum=4",
    );
    expect(summary).toMatchObject({ failed: 1, matched: 1, notes: 0 });
  });
});

describe("refusals name the cause, once", () => {
  test.each([
    "Cuenta;Periodo;Datos;;\n;;Estrato;Consumo;Facturado\n",
    "Cuenta;Periodo;Estrato;Consumo;Valor\n;;;del periodo;facturado\n",
    "Cuenta;Periodo;Estrato;Consumo;Consumo\nNúmero de cuenta;Mes;Nivel;anterior;actual\n",
  ])("two rows of headings: %s", async (headings) => {
    const { errors } = await bills(`${headings}A;2024-02;4;10;23000\n`).audit();
    expect(errors).toMatchObject([{ message: expect.stringContaining("two rows of headings") }]);
  });

  test("a web page under the name of a workbook", async () => {
    const folder = sample("no-rows", { "bills.xls": "<table><tr><td>Cuenta</td></tr></table>" });
    const { errors } = await folder.audit("", "bills.xls");
    expect(errors).toMatchObject([{ code: "file", message: expect.stringContaining("HTML") }]);
  });

  test("a lookup's key matches in any case, and a miss is one error", async () => {
    const folder = sample("lookup-miss");
    expect(await folder.audit()).toMatchObject({ status: 0, matched: 1 });
    folder.write("bills.csv", "Periodo,Mercado,Estrato,Consumo,Facturado\n2024-02,Kali,4,10,1\n");
    const [error, other] = (await folder.audit()).errors;
    expect(other).toBeUndefined();
    expect(error.message).toMatch(/^the lookup in case.yaml:\d+ has no row with `market = "Kali"`/);
    expect(error.help).toContain("The nearest keys are `Cali`");
  });

  test("a key that is loosely two keys picks neither", async () => {
    const folder = sample("lookup-miss");
    folder.write(
      "case.yaml",
      `${folder.read("case.yaml")}      - { market: Calí, variable_charge: 1 }\n`,
    );
    expect((await folder.audit()).errors).toMatchObject([{ code: "missing-input" }]);
  });

  test("a record of a loose match verifies", async () => {
    const folder = sample("lookup-miss");
    await folder.vigencia(
      "run case.yaml --on 2024-02 --set market=CALÍ --set stratum=4 --set consumption=10 --seal r.json",
    );
    const { data } = await folder.json("verify r.json");
    expect([data.verified, data.runs[0].results.total.value]).toEqual([true, "23000"]);
  });
});

describe("series", () => {
  const valueOf = async (folder, name, on, settings) => {
    const rules = name === "IPC" ? "co-gas" : ".";
    const flags = ["--rules", rules, "--on", on, "--get", name, "--set", `${name}={${settings}}`];
    const { data } = await folder.json(["run", ...flags]);
    return data.errors?.map(({ message }) => message).join() ?? data.results[name].value;
  };

  test.each([
    ["missing-marks", "2024-01", "", "138.98"],
    ["units-row", "2024-01", ", column: Serie mensual de ejemplo", "138.98"],
    ["dates-across", "2024-02", ", column: Nivel general", "140.49"],
  ])("%s", async (name, on, more, value) => {
    expect(await valueOf(sample(name), "IPC", on, `file: ipc.csv${more}`)).toBe(value);
  });

  test("rows that are parts of a day must be combined", async () => {
    const folder = sample("hourly-rows");
    const kwh = (more) => valueOf(folder, "kwh", "2024-07-01", `file: meter.csv${more}`);
    expect(await kwh("")).toContain("parts of a day");
    expect(await kwh(", combine: sum")).toBe("15");
    folder.write(
      "meter.csv",
      "Fecha;Hora;Valor\n2024-07-01;10;2\n2024-07-01;9;7\n2024-07-01;1;3\n",
    );
    expect(await kwh("")).toContain("parts of a day");
    for (const [way, value] of Object.entries({
      sum: 12,
      mean: 4,
      max: 7,
      min: 2,
      first: 3,
      last: 2,
    }))
      expect(await kwh(`, combine: ${way}`), way).toBe(String(value));
  });

  test.each([
    ["Total,10", "10"],
    ["Total día,10", "10"],
    [",10", expect.stringContaining("is for all of 2024-07-01")],
  ])("a day's own total, as `%s`, is not added to its hours", async (row, answer) => {
    const text = `Fecha,Hora,kwh\n2024-07-01,1,5\n2024-07-01,2,5\n2024-07-01,${row}\n`;
    const folder = sample("hourly-rows", { "meter.csv": text });
    expect(await valueOf(folder, "kwh", "2024-07-01", "file: meter.csv, combine: sum")).toEqual(
      answer,
    );
  });

  test("a series with only marks does not give way to its neighbour", async () => {
    const text = "Fecha;Vivienda;Nivel general\n2024-02;2,2;n.d.\n";
    const folder = sample("missing-marks", { "ipc.csv": text });
    expect(await valueOf(folder, "IPC", "2024-02", "file: ipc.csv")).toContain("several columns");
  });

  test("a part with no value leaves no sum, and a part that is repeated is refused", async () => {
    const folder = sample("hourly-rows");
    const rows = "date,kwh\n2024-07-01 00:00,5\n2024-07-02 00:00,5\n2024-07-01 01:00,";
    const kwh = () => valueOf(folder, "kwh", "2024-07-01", "file: meter.csv, combine: sum");
    folder.write("meter.csv", `${rows}N/A\n`);
    expect(await kwh()).toContain("has no value");
    folder.write("meter.csv", `${rows}5\n2024-07-01 01:00,5\n`);
    expect(await kwh()).toContain("same date and time");
  });
});

describe("rules", () => {
  test.each(["! exempt", "!exempt", "!!str exempt", "!(exempt)"])("`when: %s`", async (when) => {
    const folder = sample("yaml-tag");
    folder.write("rulebook.yaml", String(folder.read("rulebook.yaml")).replace("! exempt", when));
    const { data } = await folder.json("run --rules . --on 2025 --set exempt=true");
    expect(data.errors).toMatchObject([{ code: "syntax", line: 10 }]);
    expect(data.errors[0].help).toContain("write `not`");
  });

  test("computed limits that coincide leave a band empty", async () => {
    const folder = sample("collapsed-bands", { "rows.csv": "kwh;kw\n0;0\n100;0\n100;0\n300;1\n" });
    const { data } = await folder.json("run --rules . --on 2024 --set kwh=0 --set kw=0 --get zero");
    expect(data.results.zero.value).toBe("0");
    await folder.vigencia("batch --rules . --on 2024 rows.csv --get zero --out out.csv");
    // 100 at 0.01; and 200 at 0.10 with 100 at 0.05.
    expect(folder.column("zero")).toEqual(["0", "1", "1", "25"]);
  });

  test("values dated by their first days get a hint", async () => {
    const folder = sample("step-values");
    const { errors } = (await folder.json("run --rules . --on 2015-06 --get rate")).data;
    const { warnings } = (await folder.json("check .")).data;
    for (const { help } of [errors[0], warnings[0]]) expect(help).toContain("`2015-01-01..`");
  });
});
