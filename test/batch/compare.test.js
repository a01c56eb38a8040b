import { describe, expect, test } from "vitest";
import { csvRows, gasCase } from "../support/documents.js";
import { exact } from "../support/fraction.js";
import { plainRows } from "../support/public-data.js";
import {
  halfReformed,
  households,
  REFORM,
  reformed,
  reformFolder,
  rowsIn,
  sumOf,
  totalOf,
  weighted,
} from "../support/reform.js";

const COMPARE = "compare cases/case.yaml rows.csv";
const ROWS = households(90);

function changeOf(rows, after, weightOf = () => 1) {
  const sum = (figureOf) => sumOf(rows, (row) => exact(figureOf(row)).times(weightOf(row)));
  const count = (holds) => Number(sum((row) => Number(holds(totalOf(row), after(row)))).text());
  return {
    before: sum(totalOf).text(),
    after: sum(after).text(),
    difference: sum(after).minus(sum(totalOf)).text(),
    rose: count((was, is) => was.below(is)),
    fell: count((was, is) => is.below(was)),
    same: count((was, is) => !was.below(is) && !is.below(was)),
  };
}

const DRAFT = Object.fromEntries(
  Object.entries(REFORM).map(([name, text]) => [
    `draft/${name}`,
    text.replace("then 2 USD", "then 1.75 USD"),
  ]),
);

test.each([
  ["--vs-option reform", reformed],
  ["--vs-on 2024-08", (row) => totalOf(row, { fixed: 12 })],
  ["--vs-period 2024-07-02..2024-08-01", (row) => totalOf(row, { fixed: 12 })],
  ["--vs-set tax=19%", (row) => totalOf(row, { tax: "19%" })],
  ["--vs-set consumption=12", (row) => totalOf({ ...row, consumption: 12 })],
  ["--vs-data tax=tax.csv", (row) => totalOf(row, { tax: "5%" })],
  ["--vs-rules ./draft", (row) => totalOf(row, { north: "1.75" })],
  ["--vs cases/other.yaml", (row) => totalOf(row, { tax: 0 })],
])("%s gives the sums and counts of exact fractions, and causes that add up", (flags, after) => {
  const files = {
    ...DRAFT,
    "tax.csv": "month,tax\n2024-03,5%\n",
    "cases/other.yaml": "on: 2024-03\ninputs: { tax: 0% }\n",
  };
  const { status, data } = reformFolder(ROWS, files).json(`${COMPARE} ${flags} --by zone --causes`);
  expect([status, data.groups.length]).toEqual([0, 3]);
  for (const group of [{ ...data, by: {} }, ...data.groups]) {
    const wanted = changeOf(rowsIn(ROWS, group), after);
    expect(group.sums.total).toEqual({ ...wanted, unit: "USD", left_out: 0 });
    expect(sumOf(group.causes, ({ amounts }) => amounts.total).text()).toBe(wanted.difference);
  }
});

test("a knowledge date reaches rows that have dates of their own", () => {
  const { data } = reformFolder("on,zone,consumption\n2024-03,north,10\n2024-08,north,10\n").json(
    `${COMPARE} --vs-known 2024-06-01 --by month`,
  );
  // Only August's fixed charge was not yet known: 2 less, with tax.
  expect(data.groups.map(({ by, sums }) => [by.month, sums.total.difference])).toEqual([
    ["2024-03", "0"],
    ["2024-08", "-2.2"],
  ]);
});

test("each cause has its exact amount and its articles, by weight", () => {
  const { data } = reformFolder(ROWS).json(
    `${COMPARE} --vs-option reform --weight homes --by town --causes`,
  );
  for (const group of [{ ...data, by: {} }, ...data.groups]) {
    const rows = rowsIn(ROWS, group);
    const [before, between, after] = [totalOf, halfReformed, reformed].map((each) =>
      weighted(rows, each),
    );
    expect(
      group.causes.map(({ changes: [{ name, before: was, after: is }], amounts }) => [
        name,
        was.cite,
        is.cite,
        amounts.total,
      ]),
    ).toEqual([
      ["fixed", "Art. 1", "Art. 4", between.minus(before).text()],
      ["price", "Art. 2", "Art. 5", after.minus(between).text()],
    ]);
    const { rose, fell, same } = changeOf(rows, reformed);
    expect(group.sums.total).toMatchObject({
      ...changeOf(rows, reformed, (row) => row.homes),
      rows: { rose, fell, same },
    });
  }
});

test("the causes of a quotient and of a mean add up to the last digit", () => {
  const { data } = reformFolder(ROWS).json(
    `${COMPARE} --vs-option reform --sum third --mean total --weight homes --by zone --causes`,
  );
  for (const { sums, means, causes } of [data, ...data.groups]) {
    expect(sumOf(causes, ({ amounts }) => amounts.third).text(60)).toBe(sums.third.difference);
    expect(sumOf(causes, (cause) => cause.mean_amounts.total).text(60)).toBe(
      means.total.difference,
    );
  }
});

test("names the largest changes, and counts the rest in bands", () => {
  const { data } = reformFolder(ROWS).json(`${COMPARE} --vs-option reform`);
  const changes = ROWS.map((row, at) => ({
    row: at + 1,
    by: reformed(row).minus(totalOf(row)),
    was: totalOf(row),
  }));
  const largest = (sign) =>
    changes
      .filter(({ by }) => exact(0).below(by.times(sign)))
      .sort((a, b) => sign * Number(b.by.minus(a.by).text()))
      .slice(0, 10)
      .map(({ row, by }) => [row, by.text()]);
  expect(
    [data.largest.rises, data.largest.falls].map((rows) =>
      rows.map(({ row, difference }) => [row, difference]),
    ),
  ).toEqual([largest(1), largest(-1)]);
  const percents = changes.map(({ by, was }) => Number(by.over(was).times(100).text()));
  for (const { from = -Infinity, to = Infinity, count } of data.spread) {
    const isIn = (each) =>
      from === to ? each === 0 : from < 0 ? each >= from && each < to : each > from && each <= to;
    expect(count, `${from}..${to}`).toBe(percents.filter(isIn).length);
  }
});

test("the output has both figures, and a row that fails on one side is in no sum", () => {
  const { json, read } = reformFolder("zone,consumption\r\nnorth,10\r\nsouth,10\r\n", {
    ...DRAFT,
    "draft/a.yaml": REFORM["a.yaml"]
      .replace("else 2.5 USD/m3", "else 1 USD/m3 / (tax - 10%)")
      .replace("10 USD", "20 USD"),
  });
  const { status, data } = json(`${COMPARE} --vs-rules ./draft --out out.csv`);
  expect([status, data.sums.total]).toMatchObject([2, { before: "33", after: "44", left_out: 1 }]);
  expect(
    csvRows(read("out.csv")).map((cells) =>
      cells.slice(2).map((cell) => cell.replace(/^[a-z-]+: (after).*/, "$1")),
    ),
  ).toEqual([
    ["total_before", "total_after", "total_difference", "on", "error"],
    ["33", "44", "11", "2024-03", ""],
    ["", "", "", "2024-03", "after"],
  ]);
});

describe("with accounts", () => {
  const bills =
    "id,on,zone,consumption\nb,2024-02,east,4\na,2024-03,east,0\na,2024-01,north,20\nb,2024-01,east,4\na,2024-02,east,0\n";

  test("a change reaches later bills through their balances", () => {
    const { data } = reformFolder(bills).json(
      `${COMPARE} --account id --get owed --vs-option reform --by month --causes`,
    );
    // January's bill of `a` rises by (0.3 * 20 - 3) * 1.1, and half of what is owed is carried.
    expect(data.groups.map(({ sums }) => sums.owed.difference)).toEqual(["3.3", "1.65", "0.825"]);
    expect(data.causes.map(({ amounts }) => amounts.owed)).toEqual(["-5.775", "11.55"]);
    expect(data.largest.rises.map(({ row, account }) => [row, account])).toEqual([
      [3, "a"],
      [5, "a"],
      [2, "a"],
    ]);
  });

  test("one date for all their bills is refused", () => {
    const { status, data } = reformFolder(bills).json(`${COMPARE} --account id --vs-on 2024-08`);
    expect([status, data.errors[0].code]).toEqual([2, "usage"]);
  });
});

test("any number of threads gives the same comparison", () => {
  const rows = households(1500).map((row) => ({ ...row, name: "x".repeat(2000) }));
  const { vigencia } = reformFolder(rows);
  const [alone, shared] = [1, 3].map(
    (jobs) =>
      vigencia(
        `${COMPARE} --vs-option reform --sum third --by zone --causes --json --jobs ${jobs}`,
        {},
      ).stdout,
  );
  expect(JSON.parse(alone).causes).toHaveLength(2);
  expect(shared).toBe(alone);
});

test("a flag for rows is refused with one case, and no input is written over", () => {
  const { json } = reformFolder(ROWS, { "tax.csv": "month,tax\n2024-03,5%\n" });
  for (const args of [
    "compare cases/case.yaml --vs-option reform --summary a.html",
    `${COMPARE} --vs-data tax=tax.csv --out tax.csv`,
  ])
    expect(json(args).data.errors[0].code).toBe("usage");
});

test("the sample households' bills under 137/2013, and the causes of the proposal", () => {
  const file = (name) => gasCase(`impact-2023/${name}`);
  const flags =
    "--vs-option proposal_2021 --weight households --by stratum --by market --causes".split(" ");
  const { status, data } = reformFolder(ROWS).json([
    "compare",
    file("retailer.yaml"),
    file("households.csv"),
    ...flags,
  ]);
  const billOf = ({ market, stratum, consumption }) => {
    const { D, fpc, Cf } = plainRows(file("markets.csv")).find((row) => row.market === market);
    const charge = exact(165000)
      .over(540000)
      .times(4410)
      .over("0.98")
      .plus(exact(D).times(fpc))
      .round(2);
    const cost = charge.times(consumption).plus(Cf).round();
    if (stratum > 2) return cost.plus(cost.times(stratum > 4 ? "20%" : 0).round());
    const opening = plainRows(file("subsidies.csv")).find(
      (row) => row.market === market && row.stratum === stratum,
    );
    const equivalent = charge.plus(exact(Cf).over(12)).round(2);
    const floor = equivalent.times(stratum === "1" ? "40%" : "50%");
    const tariff = exact(opening.subsidised_tariff)
      .times("1.008")
      .max(floor)
      .min(equivalent)
      .round(2);
    const basic = exact(consumption).min(20);
    const full = basic
      .times(equivalent)
      .plus(exact(consumption).minus(basic).times(charge))
      .round();
    return full.minus(basic.times(equivalent.minus(tariff)).round());
  };
  expect([status, data.groups.length]).toEqual([0, 13]);
  for (const group of [{ ...data, by: {} }, ...data.groups]) {
    const rows = rowsIn(plainRows(file("households.csv")), group);
    expect(group.sums.total.before).toBe(
      sumOf(rows, (row) => billOf(row).times(row.households)).text(),
    );
    expect(sumOf(group.causes, ({ amounts }) => amounts.total).text()).toBe(
      group.sums.total.difference,
    );
  }
  expect(data.causes.map(({ changes }) => changes[0].name)).toEqual(["G", "T", "CUv"]);
});

test("a column that is given in place of part of the reform is told of, also on the page", () => {
  const { json, read } = reformFolder("zone,consumption,fixed\nnorth,10,10\nsouth,10,10\n");
  const shadowed = (flags) =>
    json(`${COMPARE} ${flags}${flags.includes("ignore") ? "" : " --map fixed=fixed"}`)
      .data.warnings.filter(({ code }) => code === "caution")
      .map(({ rule }) => rule);
  expect(
    ["--vs-set tax=0%", "--vs-set fixed=3", "--vs-option reform --ignore fixed"].flatMap(shadowed),
  ).toEqual([]);
  expect(shadowed("--vs-option reform --summary impact.html")).toEqual(["fixed"]);
  expect(read("impact.html")).toContain("Read the warnings");
});
