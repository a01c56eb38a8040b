import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { dayAfter, dueByDays, FEES, METERED } from "../support/metered.js";
import { readSheets } from "../support/office.js";

const CASE = `inputs: { fee: ${JSON.stringify(FEES)} }\n`;
const codesOf = (diagnostics) => diagnostics.map(({ code, rows }) => `${code} ${rows}`);

/** Runs a batch, and gives its summary with the cells that each row gained. */
function batch(files, args) {
  const { json, path, ...rest } = scratch(files);
  const { status, data } = json(`batch ${args} --out out.csv`);
  const [heading, ...lines] = readFileSync(join(path, "out.csv"), "utf8").trimEnd().split("\n");
  const width = heading.split(",").length - data.added.length;
  const gained = lines.map((line) => line.split(",").slice(width).join());
  return { status, data, gained, json, path, ...rest };
}

const metered = (rows, flags = "") =>
  batch(
    {
      ...METERED,
      "cases/case.yaml": CASE,
      "rows.csv": `id,from,to,reading,new_meter\n${rows.join("\n")}\n`,
    },
    `cases/case.yaml rows.csv --account id --get used ${flags}`.trim(),
  );

describe("what real exports hold", () => {
  const [JANUARY, FEBRUARY, MARCH, APRIL] = [
    "2024-01-01,2024-01-30",
    "2024-01-31,2024-02-29",
    "2024-03-01,2024-03-30",
    "2024-03-31,2024-04-29",
  ];

  test("a first bill, 29 February, a new meter, and accounts that differ only in their zeros", () => {
    const rows = [
      `007,${MARCH},12,yes`,
      `7,${FEBRUARY},900,no`,
      `007,${JANUARY},100,no`,
      `007,${APRIL},40,no`,
      `007,${FEBRUARY},130,no`,
    ];
    expect(codesOf(metered(rows).data.errors)).toEqual(["ambiguous 5"]);
    const { status, data, gained } = metered(rows, "--assume accounts");
    expect(gained).toEqual(["12,", "0,", "0,", "28,", "30,"]);
    expect([status, data.accounts, data.warnings, data.findings]).toEqual([0, 2, [], []]);
    expect(data.assumptions).toMatchObject([{ setting: "accounts" }]);
  });

  test("an account that a spreadsheet has rounded ties no rows together", () => {
    const { status, gained } = metered([
      `1.23457E+11,${JANUARY},100,no`,
      `1.23457E+11,${FEBRUARY},900,no`,
    ]);
    expect(status).toBe(2);
    for (const cells of gained) expect(cells).toContain("a spreadsheet has rounded");
  });

  test("a missing month fails the bill that reads across it, unless none is assumed to be missing", () => {
    const rows = [`A,${JANUARY},100,no`, `A,${MARCH},160,no`, `A,${APRIL},170,no`];
    expect(metered(rows).gained).toEqual(["0,", expect.stringMatching(/^,"?gap:/), "10,"]);
    const { status, data, gained } = metered(rows, "--assume bills");
    expect(gained).toEqual(["0,", "60,", "10,"]);
    expect(status).toBe(0);
    expect(data.warnings).toMatchObject([{ code: "gap", rows: 1, first_row: 2 }]);
  });

  test("a bill entered twice is a finding on both", () => {
    const rows = [`A,${FEBRUARY},130,no`, `A,${JANUARY},100,no`, `A,${FEBRUARY},130,no`];
    const { status, data, vigencia } = metered(rows);
    expect([status, codesOf(data.findings)]).toEqual([1, ["duplicate 2"]]);
    const { stderr } = vigencia("explain cases/case.yaml rows.csv --account id --row 3");
    expect(stderr).toMatch(/same date: .*rows\.csv:2.*rows\.csv:4/);
  });

  test("a reading day that is printed twice suggests --exclude, which mends it", () => {
    const rows = ["A,2024-01-15,2024-02-15,100,no", "A,2024-02-15,2024-03-15,130,no"];
    expect(metered(rows).data.findings[0].help).toContain("--exclude");
    for (const end of ["from", "to"]) {
      const { status, gained } = metered(rows, `--exclude ${end} --get period_days,period_end`);
      expect(status).toBe(0);
      expect(gained[1]).toBe(`30,29,2024-03-${end === "to" ? 14 : 15},`);
    }
  });

  test("two bills in one month are counted by [b-1], and are ambiguous to [m-1] only in what differs", () => {
    const rows = [
      "A,2024-01-01,2024-01-10,5,no",
      "A,2024-01-11,2024-01-31,9,no",
      "A,2024-02-01,2024-02-29,20,no",
    ];
    expect(metered(rows, "--get fee[m-1]").gained).toEqual(["0,3,", "4,3,", "11,3,"]);
    expect(metered(rows, "--get reading[m-1]").gained[2]).toMatch(
      /ambiguous: .*rows\.csv:2.*rows\.csv:3/,
    );
  });

  test("a month with no bill names the account and the month, unless the amount is constant", () => {
    const rows = [`A-7,${FEBRUARY},130,no`];
    expect(metered(rows, "--get reading[m-1]").gained[0]).toMatch(
      /missing-input: account A-7 .* 2024-01/,
    );
    expect(metered(rows, "--get reading[m-1] --constant reading").gained).toEqual(["0,130,"]);
  });

  test("a row with no account fails, and is no bill of anyone's", () => {
    const { status, data, gained } = metered([
      `,${JANUARY},100,no`,
      `-,${FEBRUARY},130,no`,
      `A,${MARCH},7,no`,
    ]);
    expect([status, data.accounts, gained[2]]).toEqual([2, 1, "0,"]);
    expect(gained[1]).toContain("the row has no account");
  });

  test("a failed row fails only the rows that read it, and they name it", () => {
    const rows = [
      `A,${JANUARY},100,no`,
      `A,${FEBRUARY},lots,no`,
      `A,${MARCH},160,no`,
      `A,${APRIL},200,no`,
    ];
    const { gained } = metered(rows);
    expect([gained[0], gained[3]]).toEqual(["0,", "40,"]);
    expect(gained[2]).toMatch(
      /the bill of 2024-01-31\.\.2024-02-29 \(rows\.csv:3\) is needed.*lots/,
    );
  });

  test("a row whose date cannot be read is not stepped over in silence", () => {
    const rows = [
      `A,${JANUARY},100,no`,
      "A,2024-01-31,2024-02-30,130,no",
      `A,${MARCH},160,no`,
      `A,${APRIL},200,no`,
    ];
    expect(metered(rows).data.failed).toBe(4);
    const { gained } = metered(rows, "--assume bills");
    expect(gained[2]).toMatch(/may be the one at rows\.csv:3/);
    expect(gained[3]).toBe("40,");
  });

  test("one account of 600 bills carries its credit through them all, and explains the last", () => {
    const bills = Array.from({ length: 600 }, (_, at) => ({
      from: dayAfter("1976-01-01", 30 * at),
      to: dayAfter("1976-01-01", 30 * at + 29),
      reading: 70 * at + (at % 7),
      paid: at % 5 ? 0 : 61,
    }));
    const lines = bills.map((bill) => `A,${Object.values(bill).join()}`).reverse();
    const files = {
      ...METERED,
      "cases/case.yaml": CASE,
      "rows.csv": `id,from,to,reading,paid\n${lines.join("\n")}`,
    };
    const { gained, json } = batch(files, "cases/case.yaml rows.csv --account id");
    const due = dueByDays(bills).reverse();
    expect(gained).toEqual(due.map((each) => `${each},`));
    const { data } = json("explain cases/case.yaml rows.csv --account id --row 1");
    expect([data.bill, data.results.due.value]).toEqual([600, due[0]]);
    const readings = data.trace.filter(({ name }) => name === "reading");
    expect(new Set(readings.map(({ source }) => source.line)).size).toBe(600);
  });

  test("without --account, rules that count bills fail the row", () => {
    const files = {
      ...METERED,
      "cases/case.yaml": CASE,
      "rows.csv": `id,from,to,reading\nA,${MARCH},160\n`,
    };
    expect(codesOf(batch(files, "cases/case.yaml rows.csv").data.errors)).toEqual(["carried 1"]);
    expect(batch(files, "cases/case.yaml rows.csv --get used --assume first-bill").gained).toEqual([
      "0,",
    ]);
  });
});

test("an audit of accounts sums by the month of each bill's last day, also into a workbook", () => {
  const rows = `Cuenta;Desde;Hasta;reading;Facturado
01;17/03/2024;15/04/2024;700;$ 124,00
01;16/02/2024;16/03/2024;100;$ 3,30
Total;;;800;$ 127,30
`;
  const { json, path } = scratch({ ...METERED, "cases/case.yaml": CASE, "rows.csv": rows });
  const { data } = json(
    "audit cases/case.yaml rows.csv --account Cuenta --against due=Facturado --by month --out out.xlsx",
  );
  // (0.10 × 600 + 3.10 + 0.27 × 600 + 4.45) ÷ 2 × 1.08 is 123.957.
  expect(data.groups.map(({ by, differences }) => [by.month, differences.due.net])).toEqual([
    ["2024-03", "0"],
    ["2024-04", "0.04"],
  ]);
  const [sheet] = readSheets(readFileSync(join(path, "out.xlsx")));
  expect(sheet.map((row) => [row.A.value, row.F?.value])).toEqual([
    ["Cuenta", "due"],
    ["01", 123.96],
    ["01", 3.3],
    ["Total", undefined],
  ]);
});

describe("a row's amounts are its own", () => {
  const filesOf = (folder, names) =>
    Object.fromEntries(
      names.map((name) => [name, readFileSync(`test/batch/histories/${folder}/${name}`, "utf8")]),
    );

  test("the case's dated values give the earlier months", () => {
    const { gained } = batch(
      filesOf("row-rewrites-past", ["case.yaml", "bills.csv"]),
      "case.yaml bills.csv",
    );
    expect(gained).toEqual(["23000,", "33000,"]);
  });

  test("a credit is carried only with --account, and without it the rows fail", () => {
    const files = filesOf("ledger", ["rulebook.yaml", "rows.csv"]);
    const run = (flags) => batch(files, `--rules . rows.csv --get bill${flags}`);
    expect(codesOf(run("").data.errors)).toEqual(["carried 3"]);
    expect(run(" --constant net").data).toMatchObject({
      failed: 0,
      assumptions: [{ setting: "carried:net" }],
    });
    expect(run(" --account account").gained).toEqual(["0,", "0,", "5,", "50,", "0,"]);
  });

  test("a bill across a change fails until its rule prorates", () => {
    const files = filesOf("straddling-bill", ["rulebook.yaml", "r1.yaml", "r2.yaml", "bills.csv"]);
    for (const args of ["--rules . bills.csv", "--rules . bills.csv --map on=to"]) {
      expect(codesOf(batch(files, args).data.errors)).toEqual(["mid-period 1"]);
      const { gained, data } = batch(files, `${args} --get prorate(price*kwh)`);
      expect([gained, data.warnings]).toEqual([["90,"], []]);
    }
  });
});
