import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import {
  captures,
  csvRows,
  gasCase,
  HOSTILE,
  HOSTILE_FILES,
  htmlRows,
  liveMarkdown,
  textOf,
} from "../support/documents.js";
import { readSheets } from "../support/office.js";
import { rulebook } from "../support/rulebooks.js";

const SHEET = ["tariff_sheet", gasCase("sheet-2020-09/sheet.yaml")];
const PUBLICATION = ["tariff_publication", gasCase("publication-2000.yaml")];
const FILING = ["monthly_filing", gasCase("market-2023.yaml"), "--option", "proposal_2021"];

function report(args, format, files) {
  const { vigencia, path } = scratch(files);
  const { status, stderr } = vigencia(["report", ...args, "--out", `a.${format}`]);
  expect(status, stderr).toBeLessThan(2);
  const bytes = readFileSync(join(path, `a.${format}`));
  return { status, stderr, bytes, text: String(bytes) };
}

const numeric = (rows) =>
  rows.map((row) =>
    row.map((text) => (/^-?[\d,.]+$/.test(text) ? Number(text.replaceAll(",", "")) : text)),
  );

/** Each format's rows, with figures as numbers. A workbook's must be numbers already. */
const READERS = {
  html: ({ text }) => numeric(htmlRows(text)),
  md: ({ text }) => numeric(captures(text, /^\| (.*) \|$/gm).map((row) => row.split(" | "))),
  csv: ({ text }) => numeric(csvRows(text)),
  xlsx: ({ bytes }) =>
    readSheets(bytes)[0].map((row) => Object.values(row).map(({ value }) => value)),
};

/** As published in September 2020: the charges of both ranges, then the cost and tariff of strata 1 and 2. */
const PUBLISHED = {
  "CREG 014/08": [1660, 1564, 1961, 784, 1952, 976],
  "CREG 029/10": [1795, 1324, 2160, 864, 2131, 1065],
  "CREG 065/08": [1813, 1706, 2066, 833, 2088, 1086],
  "CREG 061/08": [1794, 1418, 1937, 846, 2220, 1110],
  "CREG 063/08": [1687, 1258, 2036, 832, 2002, 1024],
  "CREG 064/08": [2000, 1719, 2339, 936, 2322, 1165],
  "CREG 028/10": [2010, 1460, 2050, 964, 2000, 1168],
  "CREG 058/15": [1432, 1432, 1461, 626, 1461, 783],
};

describe.each(Object.keys(READERS))("as %s", (format) => {
  const rowsOf = (args) => READERS[format](report(args, format));

  test("the tariff sheet is the published one", () => {
    const rows = rowsOf(SHEET).filter(([market]) => market in PUBLISHED);
    const markets = Object.entries(PUBLISHED);
    expect(rows.slice(0, 16).map(([market, range, , charge]) => [market, range, charge])).toEqual(
      markets.flatMap(([market, charges]) =>
        [1, 2].map((range) => [market, range, charges[range - 1]]),
      ),
    );
    expect(rows.slice(16).map((row) => row.slice(0, 4))).toEqual(
      markets.flatMap(([market, figures]) => [
        [market, 1, ...figures.slice(2, 4)],
        [market, 2, ...figures.slice(4)],
      ]),
    );
  });

  test("the publication has the figures of 007/2000", () => {
    const figures = rowsOf(PUBLICATION)
      .map(([, figure]) => figure)
      .filter((each) => typeof each === "number");
    const cents = (amount) => Math.round(amount * 100) / 100;
    const [D, rest] = [107.44, (0.045 + 0.035) * 2080 + 5.48];
    const charges = (alpha, volume, bills) =>
      [alpha, (1 - alpha) * D, rest + (1 - alpha) * D, (alpha * D * volume) / bills].map(cents);
    expect(figures.slice(0, 14)).toEqual([
      ...[0.045, 0.035, 2080, 5.48, D, cents(rest + D)],
      ...charges(0.25, 2800000, 120000),
      ...charges(0.1, 1500000, 4000),
    ]);
  });

  test("the filing has the rows of Table 5", () => {
    const rows = rowsOf(FILING);
    const figureOf = (label) =>
      rows.find((row) => row.some((cell) => String(cell).endsWith(label))).at(-2);
    // §9.4: the real demand, and half of the surplus that was not resold
    expect(figureOf("Gas passed on")).toBe(21000 + (24000 - 21000 - 1000) / 2);
    expect(figureOf("Capacity passed on")).toBe(700 + (800 - 700) / 2);
    // Table 2: 100,000 cubic feet a day are 84,950 m3 a month
    expect(rows.map((row) => row.slice(0, 4))).toContainEqual(["T-02", 100, 3000, 84950]);
    expect(figureOf("Producer price index")).toBe("not supplied");
  });
});

test("the filing's diagram runs from source to market, with no lines crossed", () => {
  const [svg] = captures(report(FILING, "html").text, /(<svg.*?<\/svg>)/gs);
  expect(svg).toContain("Cupiagua → Campo Cusiana → Cusiana - Vasconia → Villa Ejemplo");
  expect(captures(svg, /<rect[^>]*><text[^>]*>([^<]*)/g).slice(0, 7)).toEqual([
    ...["Cusiana", "Cupiagua", "Ballena", "GNL"],
    ...["Campo Cusiana", "Campo Ballena", "Cartagena"],
  ]);
});

test("one warning names the reconstructed rules of all the rows, and so does --strict", () => {
  const { json } = scratch();
  const { warnings } = json(["report", ...FILING]).data;
  const { errors } = json(["report", ...FILING, "--strict"]).data;
  for (const remarks of [warnings, errors])
    expect(remarks.filter(({ code }) => code === "reconstructed")).toMatchObject([
      { message: expect.stringMatching(/business_contribution.*gas_price/) },
    ]);
});

describe("a case with something amiss", () => {
  const filled = (name, file) => scratch().json(["report", name, gasCase(`audits/${file}.yaml`)]);
  const rowsOf = (name, file) => READERS.csv(report([name, gasCase(`audits/${file}.yaml`)], "csv"));

  test("has its late notice found by the publication", () => {
    const { status, data } = filled("tariff_publication", "late-notice");
    expect([status, ...data.findings.map(({ rule }) => rule)]).toEqual([1, "option_start"]);
  });

  test("has its homes priced in the first range, whatever its own", () => {
    // 1,660 + 3,000 / 10, and 40% of it
    expect(rowsOf("tariff_sheet", "sheet-range").map((row) => row.slice(0, 4))).toContainEqual([
      "CREG 014/08",
      1,
      1960,
      784,
    ]);
  });

  test.each([
    ["unregistered-gas", "S-02", "S-01"],
    ["primary-share", "S-04", "S-01"],
    ["unregistered-transport", "T-01", "T-02"],
  ])("%s is filed with the barred %s", (file, barred, sound) => {
    const rows = rowsOf("monthly_filing", file);
    const rowOf = (contract) => rows.find(([id]) => id === contract);
    expect(rowOf(barred)).toContain("false");
    expect(rowOf(sound)).toContain("true");
  });

  test("is filed with no pipeline if only trucks serve it", () => {
    expect(filled("monthly_filing", "trucks-only").status).toBe(0);
  });
});

test("the filing has the non-essential demand, and D by class and range", () => {
  const market = readFileSync(gasCase("market-2023.yaml"), "utf8");
  const lookup = `lookups:
  - by: [customer_class, consumption_range]
    rows:
      - { customer_class: residential, consumption_range: 1, D: 500 }
      - { customer_class: industrial, consumption_range: 1, D: 450 }
      - { customer_class: industrial, consumption_range: 2, D: 300 }
`;
  const files = { "a.yaml": market.replace("  D: 500\n", "  daily_demand_other: 777\n") + lookup };
  const args = ["monthly_filing", "a.yaml", "--option", "proposal_2021"];
  const rows = READERS.csv(report(args, "csv", files)).map((row) => row.slice(0, 3));
  expect(rows).toContainEqual(["2023-06-01", 20000, 777]);
  expect(rows).toContainEqual(["Industrial", 1, 450]);
  expect(rows).toContainEqual(["Industrial", 2, 300]);
});

test("a Spanish CSV has semicolons, decimal commas and the report's note", () => {
  const rows = csvRows(report([...PUBLICATION, "--lang", "es"], "csv").text, ";");
  expect(rows).toContainEqual(["Cargo variable residencial", "252,46", "COP/m3"]);
  expect(rows).toContainEqual(["Las tarifas se calculan con la TRM del último día del mes."]);
});

describe("hostile text stays text", () => {
  const hostile = (format) => report(["notice", "cases/a.yaml"], format, HOSTILE_FILES);

  test("in HTML", () => {
    const { status, text } = hostile("html");
    expect(status).toBe(1);
    expect(text).not.toMatch(/<script|<img|<\/text><s/);
    expect(htmlRows(text)).toContainEqual([HOSTILE, HOSTILE, ""]);
    expect(captures(text, /<text[^>]*>(.*?)<\/text>/g).map(textOf)).toContain(HOSTILE);
  });

  test("in Markdown", () => {
    expect(liveMarkdown(hostile("md").text)).not.toMatch(/<|\]\(|\*\*e\*\*|\$i/);
  });

  test("in CSV, where a negative figure stays a number", () => {
    const rows = csvRows(hostile("csv").text);
    expect(rows.flat().filter((field) => /^\s*[=+@]/.test(field))).toEqual([]);
    expect(rows).toContainEqual([`'${HOSTILE}`, "-3", "USD"]);
  });

  test("in XLSX", () => {
    const cells = readSheets(hostile("xlsx").bytes)[0].flatMap(Object.values);
    expect(cells.filter(({ formula }) => formula !== undefined)).toEqual([]);
    expect(cells.map(({ value }) => value)).toContain(HOSTILE);
  });
});

const SAMPLE = rulebook(`inputs:
  x: { type: number }
reports:
  plain:
    sections: [{ figures: [x] }]
  lenient:
    sections: [{ figures: [{ value: x, optional: true }, { value: 1 / x, optional: true }] }]
`);

test.each([
  ["plian", "unknown-name"],
  ["plain", "missing-input"],
  ["lenient --set x=0", "division-by-zero"],
  ["plain --set x=1 --out a.pdf", "usage"],
])("report %s is refused", (args, code) => {
  const { status, data } = scratch(SAMPLE).json(`report ${args} --on 2024-03`);
  expect([status, data.errors[0].code]).toEqual([2, code]);
});

test.each([
  ["a data file", "x.csv", "on,x\n2024-03,1\n", "--on 2024-03 --data x=x.csv"],
  ["the case", "case.md", "on: 2024-03\ninputs: { x: 1 }\n", "case.md"],
])("the output never overwrites %s", (_, name, text, args) => {
  const { json, path } = scratch({ ...SAMPLE, [name]: text });
  expect(json(`report plain ${args}`).status).toBe(0);
  expect(json(`report plain ${args} --out ./${name}`).data.errors[0].code).toBe("usage");
  expect(readFileSync(join(path, name), "utf8")).toBe(text);
});
