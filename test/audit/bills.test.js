import { readFileSync } from "node:fs";
import { join } from "node:path";
import { batchFile, compileRulebook } from "vigencia";
import { expect, onTestFinished, test } from "vitest";
import { clientOf } from "../server/support.js";
import { scratch } from "../support/command.js";
import { dayAfter, dueByDays, FEES, METERED } from "../support/metered.js";
import { hasOffice, readSheets, recalculate, uncomputed } from "../support/office.js";
import { startServer } from "../support/server.js";

const BILLS = [
  { from: "2024-01-17", to: "2024-02-15", reading: 100, paid: 50 },
  { from: "2024-02-16", to: "2024-03-16", reading: 180 },
  { from: "2024-03-17", to: "2024-04-15", reading: 780 },
];
const written = (bills) =>
  bills.map(({ from, to, ...inputs }) => ({ period: `${from}..${to}`, inputs }));
const ACCOUNT = { inputs: { fee: FEES }, bills: written(BILLS) };
const DUE = dueByDays(BILLS);

const folder = (account = ACCOUNT) =>
  scratch({ ...METERED, "cases/a.yaml": JSON.stringify(account) });
const book = compileRulebook(METERED);
const dueOf = ({ results }) => String(results.due.value);
const codeOf = (work) => {
  try {
    work();
  } catch (error) {
    return error.diagnostics[0].code;
  }
};

test("a case gives a run for each bill in order of date, and `on` picks one", () => {
  const { json, vigencia } = folder({ ...ACCOUNT, bills: ACCOUNT.bills.toReversed() });
  const { runs } = json("run cases/a.yaml").data;
  expect(runs.map((run) => [run.bill, run.period, dueOf(run)])).toEqual(
    ACCOUNT.bills.map(({ period }, at) => [at + 1, period, DUE[at]]),
  );
  expect(dueOf(json("run cases/a.yaml --on 2024-04").data)).toBe(DUE[2]);
  expect(json("run cases/a.yaml --on 2024-05").data.errors[0].code).toBe("bad-value");
  expect(vigencia("run cases/a.yaml").stdout).toContain("2024-03-17..2024-04-15");
});

test("a flag may not give what the bills do, and a flag's period takes the place of a case's date", () => {
  expect(folder().json("run cases/a.yaml --set reading=5 --get used --on 2024-04")).toMatchObject({
    status: 2,
    data: { errors: [{ code: "usage", message: expect.stringContaining("reading") }] },
  });
  const { data } = folder({ on: "2020-01" }).json(
    "run cases/a.yaml --period 2024-02-16..2024-03-16 --get period_days",
  );
  expect([data.on, data.results.period_days.value]).toEqual(["2024-03-16", "30"]);
});

test("an explanation shows each stretch once, with its days, its value and its article", () => {
  const { vigencia, json } = folder();
  const ask = "explain cases/a.yaml --on 2024-04 --get charge --depth 0";
  expect(
    vigencia(ask)
      .stdout.split("\n")
      .filter((line) => / days: /.test(line)),
  ).toEqual([
    "  2024-03-17..2024-03-31, 15 days: 0.1 × 600 + 3.1 = 63.1 · R1, Art. 1; a.yaml:1",
    "  2024-04-01..2024-04-15, 15 days: 0.27 × 600 + 4.45 = 166.45 · R2, Art. 7; a.yaml:1",
    "  2024-03-17..2024-04-15, 30 days: 8% · Art. 2",
  ]);
  const { trace } = json(ask).data;
  expect(trace.at(-1).stretches[1]).toMatchObject({
    from: "2024-04-01",
    days: 15,
    value: "166.45",
  });
  expect(trace.filter(({ name }) => name === "price")).toHaveLength(2);
});

test.each([
  ["prevailing(tax)", "2024-02-11..2024-02-29", "0.05"],
  ["prevailing(tax)", "2024-02-11..2024-03-01", "0.08"],
  ["prorate(day(date))", "2024-02-27..2024-03-01", "21.25"],
  ["prorate(period_days)", "2024-02", "29"],
])("%s over %s is %s", (formula, period, value) => {
  expect(
    book
      .evaluate({ period, get: [formula] })
      .number(formula)
      .toString(),
  ).toBe(value);
});

test.each([
  ["prevailing", "prevailing(day(date) < 21)", "true"],
  ["prorate", "prorate(day(date))", "15"],
  ["period_days", "period_days", "29"],
  ["b", "given(method[b])", "true"],
])("a labelled value called %s hides no built-in word", (word, formula, value) => {
  const labelled = compileRulebook({
    "rulebook.yaml": `format: 1
name: labelled
inputs:
  method: { type: text, one_of: { ${word}: { en: A method, es: Un método } } }
rules:
  result: { cite: Art. 1, formula: "${formula}" }
`,
  });
  const run = labelled.evaluate({ period: "2024-02", inputs: { method: word }, get: ["result"] });
  expect(String(run.toJSON().results.result.value)).toBe(value);
});

test("in a plain history each period is a bill", () => {
  const get = ["bill_number", "if bill_number = 1 then 0 else fee[b-1]", "period_days"];
  const runs = book.history({ from: "2024-02", to: "2024-04", inputs: { fee: FEES }, get });
  expect(runs.map((run) => get.map((name) => run.number(name)).join())).toEqual([
    "1,0,29",
    "2,3,31",
    "3,3.1,30",
  ]);
});

test.each([
  [{ period: "2024-03-17.." }, "bad-value"],
  [{ period: "2024-03-17..2024-03-17", exclude: "to" }, "bad-value"],
  [{ period: "2024-03", bills: ACCOUNT.bills }, "conflict"],
  [{ bills: [] }, "bad-value"],
  [{ bills: [{ inputs: { reading: 1 } }] }, "missing-key"],
  [{ bills: [{ on: "2024-03", inputs: { fee: { "2024-03": 1 } } }] }, "bad-value"],
  [{ on: "2024-03", constant: ["redding"] }, "unknown-name"],
  [{ on: "2024-03", get: ["fee[b-1]"] }, "missing-input"],
  [{ on: "2024-03", get: ["fee[b-1..m]"] }, "type-mismatch"],
  [{ on: "2024-03", get: ["prorate(zone)"] }, "type-mismatch"],
  [{ period: "2024-03-17..2024-04-15", get: ["period_days[m-1]"] }, "missing-input"],
])("%j is refused as %s", (question, code) => {
  expect(codeOf(() => book.history(question))).toBe(code);
});

test("a rulebook's own names win over the words about bills", () => {
  const own = compileRulebook({
    "rulebook.yaml": `format: 1
name: own
inputs: { b: { type: date }, period_days: { default: 7 }, x: { per: month } }
rules:
  prorate: { params: { bill_number: { type: number } }, formula: 2 * bill_number }
  total: { formula: "prorate(period_days) + x[b] + sum(period_end for period_end in [1])" }
`,
  });
  const inputs = { b: "2024-01-05", x: { "2024-01": 100 } };
  expect(
    own
      .evaluate({ on: "2024-03", inputs, get: ["total"] })
      .number("total")
      .toString(),
  ).toBe("115");
});

const longAccount = (count) =>
  Array.from({ length: count }, (_, at) => ({
    from: dayAfter("1976-01-17", 30 * at),
    to: dayAfter("1976-01-17", 30 * at + 29),
    reading: 70 * at,
  }));

test("a shared trace holds each step once, and so grows only with the bills", () => {
  const [short, long] = [20, 200].map((count) =>
    book.sharedTrace({ ...ACCOUNT, bills: written(longAccount(count)) }),
  );
  expect(long.trace.length / short.trace.length).toBeLessThan(11);
  const { runs, trace } = folder().json("explain cases/a.yaml --shared-trace").data;
  expect(
    runs.map(({ uses }) => trace[uses.due[0]]).map(({ bill, value }) => [bill, value]),
  ).toEqual(DUE.map((due, at) => [at + 1, due]));
});

test("an account of as many bills as a history may have months is within the limits", () => {
  const bills = longAccount(6000);
  expect(dueOf(book.history({ ...ACCOUNT, bills: written(bills) })[590])).toBe(
    dueByDays(bills.slice(0, 591))[590],
  );
});

test.each(["", " --on 2024-04"])(
  "a record of bills verifies, and not once a reading is changed:%s",
  (flags) => {
    const { json, path, write } = folder();
    json(`run cases/a.yaml --seal r.json${flags}`);
    expect(json("verify r.json").status).toBe(0);
    write("r.json", readFileSync(join(path, "r.json"), "utf8").replace('"180 kWh"', '"181 kWh"'));
    expect(json("verify r.json").data.replay.difference.name).toBe("reading");
  },
);

test("a comparison of one bill blames the earlier reading, or the law", () => {
  const question = { ...ACCOUNT, on: "2024-04" };
  const causesOf = (changes) =>
    book
      .compare(question, changes)
      .causes.map(({ changes: [{ name }], amounts }) => [name, amounts.due]);
  const moved = (bills) => (dueByDays(bills)[2] - DUE[2]).toFixed(2);
  const bills = BILLS.with(1, { ...BILLS[1], reading: 190 });
  expect(causesOf({ on: "2024-04", bills: written(bills) })).toEqual([["reading", moved(bills)]]);
  // (0.27 − 0.10) × 600 × 15 ÷ 30 × 1.08 is 55.08.
  expect(causesOf({ known: "2024-02-01" })).toEqual([["price", "-55.08"]]);
});

test.skipIf(!hasOffice)(
  "a live workbook of bills follows an edited reading (needs soffice on the PATH)",
  async () => {
    const bytes = await book.explain(ACCOUNT, { format: "xlsx" });
    const row = readSheets(bytes)[1].findIndex(({ D }) => D?.value === 180) + 1;
    const computed = recalculate([uncomputed(bytes), uncomputed(bytes, { [`D${row}`]: 700 })]);
    expect(
      computed.map(([results]) => results.slice(3, 6).map(({ D }) => Number(D.value.toFixed(2)))),
    ).toEqual(
      [DUE, dueByDays(BILLS.with(1, { ...BILLS[1], reading: 700 }))].map((due) => due.map(Number)),
    );
  },
);

test("the library and the API tie rows into accounts", async () => {
  const shared = { inputs: { fee: FEES }, assume: ["accounts"] };
  const rows = [
    ...ACCOUNT.bills.map((bill) => ({ ...bill, account: "01" })).reverse(),
    { ...ACCOUNT.bills[2], account: "1" },
  ];
  const wanted = [...DUE.toReversed(), ...dueByDays([BILLS[2]])];
  const found = [];
  for await (const result of book.batchAccounts(shared, rows, "account")) found.push(dueOf(result));
  expect(found).toEqual(wanted);

  const { path, write } = folder();
  write(
    "rows.csv",
    `id,from,to,reading\n${BILLS.map(({ from, to, reading }) => `A,${dayAfter(from, -1)},${to},${reading}\n`).join("")}`,
  );
  const summary = await batchFile(book, join(path, "rows.csv"), {
    case: shared,
    account: "id",
    exclude: "from",
  });
  expect(summary).toMatchObject({ computed: 3, accounts: 1, findings: [] });

  const server = await startServer([], { cwd: path });
  onTestFinished(() => server.stop());
  const { post } = clientOf(server.url);
  expect((await post("/api/batch", { case: shared, rows })).data.rows.map(dueOf)).toEqual(wanted);
  const { data } = await post("/api/explain?trace=shared", ACCOUNT);
  expect([data.runs.map(dueOf), data.trace.at(-1).bill]).toEqual([DUE, 3]);
});
