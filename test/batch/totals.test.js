import { expect, test } from "vitest";
import {
  csvOf,
  households,
  reformFolder,
  rowsIn,
  sumOf,
  totalOf,
  weighted,
} from "../support/reform.js";

const BATCH = "batch cases/case.yaml rows.csv";
const ROWS = households(90);

test("sums a result and a column, in the whole, by group and in subtotals", () => {
  const { status, data } = reformFolder(ROWS).json(
    `${BATCH} --sum total --sum consumption --by town --by zone`,
  );
  expect([status, data.groups.length, data.subtotals.length]).toEqual([0, 6, 5]);
  for (const group of [{ ...data, by: {} }, ...data.groups, ...data.subtotals]) {
    const rows = rowsIn(ROWS, group);
    expect([group.rows, group.sums]).toEqual([
      rows.length,
      {
        total: { value: sumOf(rows, totalOf).text(), unit: "USD", left_out: 0 },
        consumption: {
          value: sumOf(rows, (row) => row.consumption).text(),
          unit: "m3",
          left_out: 0,
        },
      },
    ]);
  }
});

test("a weight counts in sums and in means", () => {
  const { data } = reformFolder(ROWS).json(`${BATCH} --sum total --mean price --weight homes`);
  const homes = weighted(ROWS, () => 1);
  expect([data.weight, data.sums.total.value]).toEqual([
    homes.text(),
    weighted(ROWS, totalOf).text(),
  ]);
  const price = weighted(ROWS, ({ zone }) => (zone === "north" ? 2 : "2.5")).over(homes);
  expect(data.means.price).toEqual({ value: price.text(33), unit: "USD/m3", left_out: 0 });
});

test("a sum of quotients is the same in any order, and on any number of threads", () => {
  const rows = households(30_000).map((row) => ({ ...row, name: "x".repeat(100) }));
  const { json, write } = reformFolder(rows);
  write("turned.csv", csvOf(rows.toReversed()));
  const [first, ...others] = ["rows.csv --jobs 1", "rows.csv --jobs 3", "turned.csv --jobs 2"].map(
    (tail) => json(`batch cases/case.yaml ${tail} --sum third --weight homes --by zone`, {}).data,
  );
  for (const { sums, groups } of others) expect([sums, groups]).toEqual([first.sums, first.groups]);
  const { value } = first.sums.third;
  expect(value).toBe(
    weighted(rows, totalOf)
      .over(3)
      .text(34 - value.indexOf(".")),
  );
});

test.each([
  ["--sum price", "unit-mismatch", "--mean price"],
  ["--sum tax", "unit-mismatch", "--mean tax"],
  ["--sum zone", "type-mismatch", "--by"],
  ["--sum homes", "usage", "--map"],
  ["--sum totl", "unknown-name", "total"],
  ["--sum total --weight hogares", "unknown-name", "homes"],
  ["--summary totals.csv", "usage", "--sum"],
  ["--remarks", "usage", "--out"],
  ["--sum total --summary rows.csv", "usage", ""],
  ["--sum total --summary totals.pdf", "usage", ".html"],
  ["--sum total --summary a.csv --out ./a.csv", "usage", "name"],
])("%s is refused, with a way out", (flags, code, advice) => {
  const { status, data } = reformFolder(ROWS).json(`${BATCH} ${flags}`);
  const [{ message, help }] = data.errors;
  expect([status, data.errors[0].code]).toEqual([2, code]);
  expect(`${message} ${help}`).toContain(advice);
});

test("a row that fails, or has no good weight, is in no sum and is counted", () => {
  const rows =
    "zone,consumption,homes\nnorth,10,2\nnorth,10,\nnorth,10,-1\nnorth,10,many\nsouth,-3,5\nnorth,20,0\n";
  const { json, vigencia } = reformFolder(rows);
  const { status, data } = json(`${BATCH} --sum total --mean total --weight homes --by zone`);
  expect([status, data.failed, data.weight, data.weight_left_out]).toEqual([2, 4, "2", "5"]);
  // Twice (10 + 2 * 10) * 1.1.
  expect(data.sums.total).toEqual({ value: "66", unit: "USD", left_out: 4 });
  expect(data.groups.map(({ means }) => means.total)).toEqual([
    { value: "33", unit: "USD", left_out: 3 },
    { unit: "USD", left_out: 1 },
  ]);
  expect(vigencia(`${BATCH} --sum total --weight homes`).stdout).toContain("in no sum: 4 of 6");
});

test("an audit sums what was billed, and weights its differences", () => {
  const { status, data } = reformFolder(
    "zone,consumption,homes,billed\nnorth,10,2,34\nsouth,4,3,20\n",
  ).json(
    "audit cases/case.yaml rows.csv --against total=billed --sum billed --sum total --weight homes",
  );
  // The bills should be 33 and 22.
  expect([status, data.sums.billed.value, data.sums.total.value]).toEqual([1, "128", "132"]);
  expect(data.differences.total).toMatchObject({ overcharged: "2", undercharged: "6", net: "-4" });
});

test("a total that stands above its rows, or does not add up, is not summed without a word", () => {
  const { json } = reformFolder(
    "town,consumption\nTotal nacional,30\nAbra,10\nBoca,20\nCima,1\nTotal rural,7\n",
  );
  const sum = `${BATCH} --set zone=north --sum consumption`;
  expect(json(sum).data).toMatchObject({
    errors: [{ code: "ambiguous", rows: 2, first_row: 1 }],
    sums: { consumption: { value: "31" } },
  });
  expect(json(`${sum} --assume every-row`).data).toMatchObject({
    assumptions: [{ setting: "every-row" }],
    sums: { consumption: { value: "68" } },
  });
});

test("a volume may be the weight, under a heading with its unit", () => {
  const { data } = reformFolder("zone,consumption (m3)\nnorth,10\nsouth,30\n").json(
    `${BATCH} --mean price --weight consumption`,
  );
  expect(data.means.price.value).toBe("2.375");
});
