import { expect, test } from "vitest";
import { scratch } from "../support/command.js";

const RULEBOOK = `format: 1
name: doubts
inputs:
  reading: {}
  paid: { default: 0 }
rules:
  price: { values: { ..2024-03-31: 10, 2024-04-01..: 16 } }
  used: { formula: "if bill_number = 1 then 0 else reading - reading[m-1]" }
`;

/** The errors of a batch of one account, each after its code and its count of rows. Its assumption settles each. */
function errorsOf(lines, flags) {
  const { json } = scratch({ "book/rulebook.yaml": RULEBOOK, "rows.csv": lines.join("\n") });
  const command = `batch --rules book rows.csv --account id --out out.csv ${flags}`;
  const { data } = json(command);
  expect(data.warnings).toEqual([]);
  for (const { assumption } of data.errors)
    expect(json(`${command} --assume ${assumption}`).data).toMatchObject({
      failed: 0,
      assumptions: expect.arrayContaining([expect.objectContaining({ setting: assumption })]),
    });
  return data.errors.map(({ code, rows, message }) => `${code} ${rows}: ${message}`);
}

const saying = (pattern) => [expect.stringMatching(pattern)];

test("months that are counted under prorate fail where they read a bill's amount, and only there", () => {
  const lines = [
    "id,from,to,reading,paid",
    "A,2024-01-01,2024-01-31,100,1",
    "A,2024-02-01,2024-02-15,130,2",
    "A,2024-02-16,2024-03-15,170,3",
  ];
  expect(errorsOf(lines, "--get prorate(used)")).toEqual(saying(/^ambiguous 1: .*counts months/));
  for (const formula of ["prorate(price)*used", "prorate(price[m-1]*reading)"])
    expect(errorsOf(lines, `--get ${formula}`)).toEqual([]);
});

test("two bills in a month fail where a rule counts months past one of them", () => {
  const lines = [
    "id,from,to,reading",
    "A,2023-11-03,2023-12-02,100",
    "A,2023-12-03,2024-01-01,130",
    "A,2024-01-02,2024-01-31,170",
  ];
  expect(errorsOf(lines, "--get used")).toEqual(saying(/^ambiguous 2: .*passes over it/));
  expect(errorsOf(lines, "--get price[m-1]*reading")).toEqual([]);
});

test("a default for a month between two bills is refused, and one before the first bill is not", () => {
  const lines = ["id,from,to,paid", "A,2024-01-02,2024-01-31,5", "A,2024-02-01,2024-03-01,7"];
  expect(errorsOf(lines, "--get paid[m-1]")).toEqual(saying(/^fallback 1: `paid`.*between/));
  expect(errorsOf(lines, "--get paid[m-1] --constant paid")).toEqual([]);
});

test("dates that put bills in another order than their periods fail what counts them", () => {
  const lines = [
    "id,date,from,to,reading",
    "A,2024-03-20,2024-01-01,2024-01-31,100",
    "A,2024-03-05,2024-02-01,2024-02-29,130",
  ];
  expect(errorsOf(lines, "--get bill_number")).toEqual(saying(/^ambiguous 2: .*order/));
  expect(errorsOf(lines, "--get bill_number --ignore date")).toEqual([]);
});

test("a period that no column gives is refused, if the rules ask for it", () => {
  const ends = ["id,Fecha,Anterior,Actual,reading", "A,2024-04-20,2024-03-17,2024-04-15,100"];
  const get = "--get prorate(price*reading)";
  expect(errorsOf(ends, `${get} --ignore-rest`)).toEqual(saying(/^missing-input .*only a day/));
  expect(errorsOf(ends, `${get} --map from=Anterior --map to=Actual`)).toEqual([]);
  expect(errorsOf(ends, "--get price*reading")).toEqual([]);

  const day = ["id,Fecha,reading", "A,2024-04-20,100"];
  expect(errorsOf(day, get)).toEqual(saying(/^missing-input .*only a day/));
  expect(errorsOf(day, `${get} --map period=Fecha`)).toEqual([]);
  expect(errorsOf(["id,Mes,reading", "A,2024-04,100"], get)).toEqual([]);
});

test("rows of their own dates cannot share the case's period, if the rules ask for it", () => {
  const { json } = scratch({
    "book/rulebook.yaml": RULEBOOK,
    "case.yaml": "rulebook: ./book\nperiod: 2024-03-05..2024-03-14\n",
    "rows.csv": "on,reading\n2024-04,1\n2024-05,2\n",
  });
  const refused = (get) =>
    json(`batch case.yaml rows.csv --out out.csv --get ${get}`).data.errors.map(
      ({ message }) => message,
    );
  expect(refused("prorate(price*reading)")).toEqual(saying(/the case's one period/));
  expect(refused("2*reading")).toEqual([]);
});

test("a subsidised tariff that follows on from another stratum's is withheld, from the change onwards", () => {
  const { json } = scratch({
    "case.yaml": `rulebook: co-gas
inputs:
  variable_charge: 1000
  fixed_charge: 2400
  average_subsistence_consumption: 12
  IPC: 100
  subsidised_tariff: { 2019-12: 600 }
`,
    "rows.csv":
      "id,month,stratum,consumption\nA,2020-01,3,20\nA,2020-02,1,20\nA,2020-03,1,20\nB,2020-02,1,20",
  });
  const { data } = json("batch case.yaml rows.csv --account id --get total --out out.csv");
  expect(data.errors).toMatchObject([
    { rows: 2, first_row: 2, message: expect.stringContaining("another stratum") },
  ]);
});
