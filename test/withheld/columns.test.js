// How a file's columns are read. All figures are made up, and worked out by hand.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { GAS, refusalOf, rulebook, settingsOf, water } from "./support.js";

const BATCH = "batch water/cases/bill.yaml rows.csv --sum total";
const totalOf = ({ status, data }) => [status, data.sums?.total.value];

describe("a column that gives a rule", () => {
  const AUDIT = "audit --rules water rows.csv --against total=billed";

  test.each(["fixed_charge", "Cargo fijo"])(
    "fails the rows where %s differs from it",
    (heading) => {
      const { json } = water(
        `month,consumption,${heading},billed\n2025-01,10,5.50,13.5\n2025-01,10,99,107\n2025-01,20,5.5,23.5\n`,
      );
      expect(json(AUDIT).data).toMatchObject({
        matched: 2,
        errors: [{ code: "conflict", rule: "fixed_charge", rows: 1, first_row: 2 }],
      });
      const ignored = json([...AUDIT.split(" "), "--ignore", heading]);
      expect([ignored.status, ignored.data.differences.total.overcharged]).toEqual([1, "93.5"]);
      const mapped = json([...AUDIT.split(" "), "--map", `fixed_charge=${heading}`]);
      expect([mapped.status, settingsOf(mapped.data)]).toEqual([
        0,
        [`--map "fixed_charge=${heading}"`],
      ]);
      expect(json("explain --rules water rows.csv --row 2").data.errors[0].message).toMatch(
        /99 USD.*5\.5 USD/,
      );
    },
  );

  test("is held to a rule that reads the row's own amounts, in any row of many", () => {
    const rows = Array.from(
      { length: 3000 },
      (_, at) => `2025-01,${(at % 3) * 5},${at === 2500 ? 1 : (at % 3) * 4}`,
    );
    const { data } = water(`month,consumption,usage_charge\n${rows.join("\n")}\n`).json(BATCH);
    expect(data.errors).toMatchObject([{ code: "conflict", rows: 1, first_row: 2501 }]);
  });

  test("is not summed in place of the rule", () => {
    const { json } = water("month,consumption,total\n2025-01,10,99\n");
    expect(refusalOf(json("batch --rules water rows.csv --get usage_charge --sum total"))).toEqual([
      2,
      "conflict",
    ]);
  });

  test("is held to the tariff that the case looks up, and wins over its one undated value", () => {
    const rows = "month,consumption,fixed_charge\n2025-01,10,7\n";
    const under = (given) =>
      water(rows, { "case.yaml": `rulebook: ./water\n${given}` }).json(
        "batch case.yaml rows.csv --sum total",
      );
    expect(totalOf(under("lookups: [{ by: [], rows: [{ fixed_charge: 7 }] }]"))).toEqual([0, "15"]);
    expect(refusalOf(under("lookups: [{ by: [], rows: [{ fixed_charge: 6 }] }]"))).toEqual([
      2,
      "conflict",
    ]);
    expect(refusalOf(under("inputs: { fixed_charge: { 2025-01: 6 } }"))).toEqual([2, "conflict"]);
  });

  test("with `given` may differ from its formula, but not from the case's tariff", () => {
    const under = (given) =>
      scratch({
        "case.yaml": `rulebook: co-gas\ninputs: { stratum: 4, fixed_charge: 0 }\n${given}`,
        "rows.csv": "month,consumption,variable_charge\n2020-09,10,8000\n",
      }).json("batch case.yaml rows.csv --sum total");
    expect(totalOf(under(""))).toEqual([0, "80000"]);
    expect(refusalOf(under("lookups: [{ by: [], rows: [{ variable_charge: 1000 }] }]"))).toEqual([
      2,
      "conflict",
    ]);
  });

  test("may be empty, since the rule has the figure", () => {
    const { json } = water("month,consumption,fixed_charge\n2025-01,10,5.5\n2025-01,10,\n");
    expect(totalOf(json(BATCH))).toEqual([0, "27"]);
  });

  test("cannot hide a reform", () => {
    const { json, write, path } = water("month,consumption,fixed_charge\n2025-06,10,5.5\n");
    for (const name of ["rulebook.yaml", "res-001-2024.yaml"])
      write(
        `reform/${name}`,
        readFileSync(join(path, "water", name), "utf8").replace("5.50", "9.50"),
      );
    const compare = "compare --rules water rows.csv --vs-rules ./reform";
    expect(refusalOf(json(compare))).toEqual([2, "conflict"]);
    expect(json(`${compare} --map fixed_charge=fixed_charge`).data.errors).toMatchObject([
      { assumption: "no-change" },
    ]);
    expect(json(`${compare} --ignore fixed_charge`).data.sums.total.difference).toBe("4");
  });
});

describe("a column that is not read", () => {
  const late = (heading, cell) =>
    `month,stratum,consumption,${heading}\n${"2020-09,4,10,\n".repeat(5000)}2020-09,4,10,${cell}\n`;

  test.each([
    ["month,consumtion\n2024-06,5\n", "consumption=consumtion", "9"],
    ["month,Agua consumida en el mess\n2024-06,5\n", "consumption=Agua consumida en el mess", "9"],
    ["month,m3\n2024-06,5\n", "consumption=m3", "9"],
    ["Emitida,consumption\n2024-06-15,5\n", "on=Emitida", "9"],
  ])("refuses %j, until it is mapped or ignored", (rows, map, total) => {
    const { json } = water(rows);
    const words = BATCH.split(" ");
    expect(refusalOf(json(BATCH))).toEqual([2, "ambiguous"]);
    expect(json(BATCH).data.errors[0].help).toContain(`--map "${map}"`);
    expect(refusalOf(json("explain water/cases/bill.yaml rows.csv --row 1"))).toEqual([
      2,
      "ambiguous",
    ]);
    expect(totalOf(json([...words, "--map", map]))).toEqual([0, total]);
    expect(settingsOf(json(`${BATCH} --ignore-rest`).data)).toEqual(["--ignore-rest"]);
  });

  test.each(["commercial", "Comercial"])("is doubted for %s in its last row", (cell) => {
    const { json } = scratch({ "rows.csv": late("Categoria", cell) });
    expect(refusalOf(json(`batch ${GAS} rows.csv --sum total`))).toEqual([2, "ambiguous"]);
  });

  test.each([
    ["Destino", "1-Residencial", "2-Comercial"],
    ["Destino", "RES", "COM"],
    ["Clase", "R", "C"],
  ])("is doubted where %s holds the codes %s and %s", (heading, ...cells) => {
    const rows = cells.map((cell) => `2020-09,4,10,${cell}\n`).join("");
    const { json } = scratch({ "rows.csv": `month,stratum,consumption,${heading}\n${rows}` });
    expect(json(`batch ${GAS} rows.csv --sum total`).data.errors[0].help).toContain(
      `--map "customer_class=${heading}"`,
    );
  });

  test.each([
    ["Zona", "R", "C"],
    ["Barrio", "Centro", "El Prado", "La Paz", "Belén", "Industrial"],
    ["Tipo de aviso", "x", "y"],
  ])("is no kind of user where %s holds %s and %s", (heading, ...cells) => {
    const rows = cells.map((cell) => `2020-09,4,10,${cell}\n`).join("");
    const { json } = scratch({ "rows.csv": `month,stratum,consumption,${heading}\n${rows}` });
    expect(totalOf(json(`batch ${GAS} rows.csv --sum total`))).toEqual([
      0,
      String(10000 * cells.length),
    ]);
  });

  test("is doubted where it holds the keys of the case's lookup", () => {
    const { json } = scratch({
      ...rulebook(
        "total: { formula: use * price }",
        "use: {}\n  price: {}\n  town: { type: text }",
      ),
      "case.yaml":
        "rulebook: ./book\non: 2024\ninputs: { town: Cali }\nlookups: [{ by: [town], rows: [{ town: Cali, price: 1 }, { town: Pasto, price: 3 }] }]",
      "rows.csv": "use,Municipio\n10,Pasto\n",
    });
    expect(refusalOf(json("batch case.yaml rows.csv --sum total"))).toEqual([2, "ambiguous"]);
    expect(totalOf(json("batch case.yaml rows.csv --sum total --map town=Municipio"))).toEqual([
      0,
      "30",
    ]);
  });

  test("is doubted where it holds a year or a month, and nothing dates the rows", () => {
    const { json } = water("ANO_FACT;MES_FACT;consumption\n2024;6;10\n");
    expect(json(BATCH).data.errors[0].message).toContain("`ANO_FACT`, `MES_FACT`");
  });

  test("is doubted where it begins or ends a period that the rules need", () => {
    const { json } = scratch({
      ...rulebook("total: { formula: use * period_days / 1 day }\n  plain: { formula: use }"),
      "rows.csv": "month,use,Lect. inicial,Lect. final\n2024-04,1,2024-03-27,2024-04-05\n",
    });
    const words = "batch --rules book rows.csv --sum total".split(" ");
    expect(refusalOf(json(words))).toEqual([2, "ambiguous"]);
    expect(totalOf(json([...words, "--ignore-rest"]))).toEqual([0, "30"]);
    expect(
      totalOf(
        json([...words, "--map", "period_start=Lect. inicial", "--map", "period_end=Lect. final"]),
      ),
    ).toEqual([0, "10"]);
    expect(json("batch --rules book rows.csv --get plain --sum plain").status).toBe(0);
  });

  test("is copied with no remark where it holds anything else", () => {
    const { json } = scratch({ "rows.csv": late("Categoria", "moroso") });
    const { status, data } = json(`batch ${GAS} rows.csv --sum total`);
    expect([status, data.sums.total.value, data.warnings]).toEqual([0, "50010000", []]);
  });

  test("stands among twenty others in an export that has its tariffs as columns", () => {
    const spare = {
      Cuenta: "100234",
      Factura: "9001",
      Nombre: "Ana Ruiz",
      Dirección: "Cl 5 # 4-21",
      Barrio: "San Antonio",
      Ciclo: "2",
      Ruta: "14",
      Medidor: "A-778",
      Teléfono: "3001234567",
      "Fecha de vencimiento": "2020-10-15",
      "Fecha de pago": "2020-10-12",
      "Saldo anterior": "0",
      Mora: "1",
      IVA: "0",
      Intereses: "120",
      Estado: "Activo",
      "Tipo de lectura": "Real",
      Latitud: "3.4516",
      "Consumo promedio": "18",
      Observaciones: "",
    };
    const line = (cells) => `${[...cells, ...Object.values(spare)].join()}\n`;
    const { json } = scratch({
      "rows.csv":
        `${["Fecha de facturación", "Estrato", "Consumo (m3)", "variable_charge", "fixed_charge", ...Object.keys(spare)].join()}\n` +
        line(["2020-09-28", 4, 10, 1660, 2500]) +
        line(["2020-09-29", 5, 10, 1660, 2500]),
    });
    const { status, data } = json("batch --rules co-gas rows.csv --sum total");
    // 16,600 + 2,500, and the same with a contribution of 20%.
    expect([status, data.sums.total.value, data.warnings]).toEqual([0, "42020", []]);
    expect([data.unread.length, data.assumptions]).toEqual([20, undefined]);
  });
});

describe("a case's value", () => {
  test("of a bill does not serve rows that have their own readings", () => {
    const { json } = scratch({
      "case.yaml": "rulebook: co-gas\ninputs: { consumption: 25 }",
      "rows.csv": "from,to,previous_reading,reading\n2020-09-01,2020-09-30,100,105\n",
    });
    const command = "batch case.yaml rows.csv --get billed_consumption --sum billed_consumption";
    expect(json(command).data.errors).toMatchObject([{ assumption: "shared:consumption" }]);
    expect(json(`${command} --assume shared:consumption`).data).toMatchObject({
      sums: { billed_consumption: { value: "25" } },
      assumptions: [{ setting: "shared:consumption" }],
    });
  });

  test("serves a file with no figures, and the summary says so", () => {
    const { json, vigencia } = water("month,note\n2024-06,first\n2025-01,second\n");
    // 5 and 5.50, each with 15 × 0.80 + 7 × 1.20.
    expect(json(BATCH).data).toMatchObject({
      sums: { total: { value: "51.3" } },
      taken: [{ name: "consumption", from: "case", rows: 2 }],
    });
    expect(vigencia(BATCH).stdout).toContain("From the case: consumption");
  });

  test.each(["--set consumption=99", "--on 2024-06"])(
    "is no flag: %s may not meet a column",
    (flag) => {
      const { json } = water("month,consumption\n2025-01,10\n");
      expect(totalOf(json(BATCH))).toEqual([0, "13.5"]);
      expect(refusalOf(json(`${BATCH} ${flag}`))).toEqual([2, "usage"]);
    },
  );
});

describe("an empty cell", () => {
  const BOOK = rulebook(
    'total: { formula: "(if use > 0 then use * rate else 0) + (if given(extra) then extra else 0)" }',
    "use: {}\n  rate: { default: 2 }\n  extra: { optional: true }",
  );
  const sum = (rows, flags = "") =>
    scratch({ ...BOOK, "rows.csv": `on,use,rate,extra\n${rows}` }).json(
      `batch --rules book rows.csv --sum total ${flags}`.trim(),
    );

  test("fails its row where a default would take over", () => {
    expect(refusalOf(sum("2024-01,10,3,1\n2024-01,10,,1\n"))).toEqual([2, "fallback"]);
    expect(totalOf(sum("2024-01,10,3,1\n2024-01,10,,1\n", "--assume empty:rate"))).toEqual([
      0,
      "52",
    ]);
  });

  test("is no fault if its input is optional, or the bill never reads it", () => {
    expect(totalOf(sum("2024-01,10,3,\n2024-01,0,,1\n"))).toEqual([0, "31"]);
  });

  test("has the value that --value gives it, in every such row", () => {
    const rows = "2024-01,10,3,0\n2024-01,10,,0\n2024-01,10,-,0\n".repeat(400);
    expect(totalOf(sum(rows, "--value rate:=5"))).toEqual([0, String(400 * (30 + 50 + 50))]);
  });
});

test("a case keeps the answers under `columns`, so that the next file needs no flags", () => {
  const { json } = water(
    "Cta;Emitida;m3;Cargo fijo;Cobrado;Vence\n1;2025-01-31;1.000;99;1.200;2025-02-15\n2;2025-01-31;;99;5,5;2025-02-15\n",
    {
      "case.yaml": `rulebook: ./water
columns:
  map: { on: Emitida, consumption: m3 }
  ignore: [Cargo fijo, rest]
  values: { consumption: { "": 0 } }
  locale: es-CO
  account: Cta
  against: { total: Cobrado }
`,
    },
  );
  // 5.50 + 15 × 0.80 + 985 × 1.20 = 1,199.50
  expect(json("audit case.yaml rows.csv --seal record.json").data).toMatchObject({
    accounts: 2,
    matched: 1,
    differences: { total: { overcharged: "0.5" } },
  });
  expect(totalOf(json("batch case.yaml rows.csv --sum total"))).toEqual([0, "1205"]);
  expect(settingsOf(json("explain case.yaml rows.csv --row 2").data)).toContain(
    '--value "consumption:=0"',
  );
  const { data } = json("verify record.json --rows rows.csv");
  expect([data.verified, settingsOf(data)]).toEqual([
    true,
    expect.arrayContaining(["--ignore-rest", "--locale es-CO"]),
  ]);
});

test("an output carries its date, so that next month reads it as an opening value", () => {
  const { json } = scratch({
    ...rulebook("total: { formula: 'total[m-1] * 2' }", "town: { type: text }"),
    "october.yaml": "rulebook: ./book\non: 2020-10\ninputs: { total: { 2020-09: 5 } }",
    "november.yaml":
      "rulebook: ./book\non: 2020-11\ninputs: { town: A }\nlookups: [{ file: close.csv, by: [town], ignore: [error] }]",
    "towns.csv": "town\nA\n",
  });
  json("batch october.yaml towns.csv --out close.csv");
  expect(json("run november.yaml").data.results.total.value).toBe("20");
});
