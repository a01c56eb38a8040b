import { compile, toJson, toTree, VigenciaError } from "@vigencia/dsl";
import { runBatch } from "@vigencia/files";
import { AccountBatch, Batch, bindCase, caseOfRow, runCase, toValue } from "@vigencia/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";
import { dayAfter, dueByDays, FEES, METERED } from "../support/metered.js";

const graphOf = (files) => compile(Object.entries(files).map(([name, text]) => ({ name, text })));
const one = fc.constantFrom;

const account = fc
  .tuple(
    fc.nat(150),
    fc.array(
      fc.record({
        days: fc.oneof(fc.integer({ min: 27, max: 33 }), fc.integer({ min: 1, max: 70 })),
        tenths: fc.nat(2500),
        new_meter: fc.nat(9).map((n) => n === 0),
        paid: one("0", "0", "12.5", "80"),
        zone: one("north", "north", "north", "south"),
      }),
      { minLength: 1, maxLength: 12, size: "max" },
    ),
  )
  .map(([start, bills]) => {
    let [from, meter] = [dayAfter("2023-12-01", start), 0];
    return bills.map(({ days, tenths, ...rest }) => {
      meter = (rest.new_meter ? 0 : meter) + tenths;
      const bill = {
        ...rest,
        from,
        to: dayAfter(from, days - 1),
        reading: (meter / 10).toFixed(1),
      };
      from = dayAfter(from, days);
      return bill;
    });
  });

test("each row of a shuffled file is what its account gives as a case, and what its days add up to", async () => {
  const graph = graphOf(METERED);
  const accounts = fc.sample(account, { seed: 12, numRuns: 300 });
  const rows = accounts.flatMap((bills, number) => {
    const due = dueByDays(bills);
    const written = bills.map(({ from, to, ...inputs }) => ({ period: `${from}..${to}`, inputs }));
    const runs = runCase(bindCase(graph, toTree({ inputs: { fee: FEES }, bills: written })));
    expect(runs.map(({ answers }) => toJson(answers[0].value))).toEqual(due);
    expect(runs.flatMap(({ warnings }) => warnings)).toEqual([]);
    return bills.map(({ from, to, reading, new_meter, paid, zone }, at) => ({
      line: [`0${number}`, from, to, reading, new_meter, paid, zone].join(),
      due: due[at],
    }));
  });
  const [shuffled] = fc.sample(fc.shuffledSubarray(rows, { minLength: rows.length }), {
    seed: 1,
    numRuns: 1,
  });
  const heading = "id,from,to,reading,new_meter,paid,zone";
  const bytes = Buffer.from([heading, ...shuffled.map(({ line }) => line)].join("\n"));
  const pieces = [];
  const summary = await runBatch(
    bindCase(graph, toTree({ inputs: { fee: FEES } })),
    { name: "rows.csv", bytes },
    {
      language: "en",
      account: "id",
      output: { format: "csv", write: (each) => pieces.push(each.slice()) },
    },
  );
  expect(summary).toMatchObject({ accounts: 300, failed: 0, warnings: [], findings: [] });
  expect(Buffer.concat(pieces).toString().trimEnd().split("\n").slice(1)).toEqual(
    shuffled.map(({ line, due }) => `${line},${due},`),
  );
});

const FORMULAS = [
  "due",
  "price * reading + fee",
  "reading - reading[m-1]",
  "fee[m-1] + paid",
  "price[m-1] * reading",
  "if given(reading[b-1]) then paid[b-1] else paid",
  "if bill_number < 3 then 0 else mean(used[b-min(4, bill_number - 1)..b-1])",
  "sum(paid[m-2..m-1])",
  "(if zone[m-1] = zone then 1 else 2) * reading",
  "prorate(paid[m-1] + fee[m-1] * reading / 1 kWh)",
  'prevailing(if price * reading > 20 USD then zone else "none")',
  "prorate(prorate(price) * price * reading) * period_days",
  "charge - prorate(charge)",
  "if bill_number = 1 then period_start else period_end[b-1]",
  "mean((price * reading)[period_start..period_end by day])",
  "reading[d-20] + reading[m]",
  "reading[b+1]",
  "period_days[m-1] * reading",
  "bank",
];

const BANK = `  bank:
    unit: USD
    per: month
    formula: 'paid + (if month(date) = 1 then 0 else bank[m-1])'
    checks: [{ must: "bank[m-1] < 90 USD" }]
`;
const FREE = `id: R3
published: 2024-03-01
valid: { from: 2024-03-10 }
option: social
amends: [R2]
rules: { price: { applies: date >= 2024-04-08, basis: reconstructed, formula: 0.01 USD/kWh } }
`;
const UNTIDY = graphOf({
  ...METERED,
  "rulebook.yaml": METERED["rulebook.yaml"] + BANK,
  "r3.yaml": FREE,
});
const COLUMNS = [
  { role: "on", name: "on" },
  { role: "period", name: "period" },
  { role: "option", name: "social" },
  ...["reading", "paid", "zone"].map((name) => ({ role: "input", name })),
];
const rarely = (usual, ...odd) => fc.oneof({ arbitrary: usual, weight: 30 }, one(...odd));
const month = (n) => `2024-0${n}`;
const DATINGS = [
  (n) => [month(n), month(n)],
  (n) => ["", `${month(n)}-17..${month(n + 1)}-16`],
  (n) => [month(n), `${month(n)}-17..${month(n + 1)}-16`],
  (n) => [`${month(n + 1)}-20`, `${month(n)}-05..${month(n + 1)}-05`],
  (n) => [`${month(n)}-15`, ""],
];

/** With repeated and missing months, cells that are empty or wrong, and facts that change. */
const untidyAccount = fc
  .tuple(
    one(...DATINGS),
    one("", "", "true", "2024-05-03"),
    one("north", "south", ""),
    fc.integer({ min: 1, max: 8 }),
  )
  .chain(([dating, social, zone, count]) =>
    fc.tuple(
      ...Array.from({ length: count }, (_, at) =>
        fc.tuple(
          rarely(one(dating(at + 1)), dating(1), dating(4), dating(8), ["never", ""]),
          rarely(one(social), "false"),
          rarely(
            fc.nat(150).map((n) => String(100 * at + n)),
            "",
            "-1",
          ),
          rarely(one("0", "45.5"), ""),
          rarely(one(zone), "south", "east"),
        ),
      ),
    ),
  )
  .map((rows) => rows.map((cells) => ({ cells: cells.flat() })).reverse());

const codesOf = (problems) => [...new Set(problems.map(({ code }) => code))].sort();

function asCase(bound, row, settings) {
  try {
    const [{ answers, findings, warnings }] = runCase(caseOfRow(bound, row), settings);
    return { value: toJson(answers[0].value), remarks: codesOf([...findings, ...warnings]) };
  } catch (error) {
    if (!(error instanceof VigenciaError)) throw error;
    return { errors: codesOf(error.problems) };
  }
}

const inBatch = ({ values, notices }, errors) =>
  errors
    ? { errors: codesOf(errors) }
    : { value: toJson(toValue(values[0])), remarks: codesOf(notices.problems) };

test.each(FORMULAS)("untidy rows give in a batch what they give as a case: %s", (formula) => {
  const strict = formula.length % 3 === 0;
  const constant = formula.length % 2 === 0 ? ["paid"] : [];
  const inputs = { fee: FEES, bank: { "2023-12": 7 } };
  const bound = bindCase(UNTIDY, toTree({ get: [formula], inputs, constant }));
  const tied = new AccountBatch(bound, COLUMNS, { strict });
  const untied = new Batch(bound, COLUMNS, { strict });
  let computed = 0;
  for (const rows of fc.sample(untidyAccount, { seed: 4, numRuns: 100 })) {
    tied.compute("A", rows, (index, errors) => {
      const wanted = asCase(bound, { columns: COLUMNS, rows, index, account: "A" }, { strict });
      expect({ rows, index, ...inBatch(tied, errors) }).toEqual({ rows, index, ...wanted });
      computed += Number(!errors);
    });
    for (const row of rows) {
      const wanted = asCase(bound, { columns: COLUMNS, rows: [row], index: 0 }, { strict });
      expect({ row, ...inBatch(untied, untied.compute(row.cells)) }).toEqual({ row, ...wanted });
    }
  }
  expect(computed).toBeGreaterThan(30);
});
