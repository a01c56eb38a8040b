// Tables, calendars and `given` in a batch, against each row run as a case. All figures are made up.
import { compile, toJson, toTree, VigenciaError } from "@vigencia/dsl";
import {
  AccountBatch,
  assumptionsFor,
  Batch,
  bindCase,
  caseOfRow,
  runCase,
  toValue,
} from "@vigencia/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";

const RULES = `format: 1
name: sample
calendars:
  term: { months: 3, from: began }
  half: { months: 6, from: 2021-08-31 }
inputs:
  town: { type: text }
  began: { type: date, default: 2019-02-15 }
  used: { min: 0 }
  bought: { type: number }
  index: { type: number }
rules:
  block:
    table:
      by: [used]
      rows: [[< 10, 1.5], [10..20, 2], ["> 20 and < 40", 2 + used / 100], [50.., 4]]
  local:
    table:
      by: [town]
      across: { used: [<= 15, "> 15"] }
      rows: [[Cali, 1, gas], [[Buga, Tuluá], index, "used[m-1]"]]
  stacked:
    table:
      by: [used, weekday(date)]
      match: sum
      rows: [[5.., any, 1], ["> bought", 1..5, used], [..30, 6..7, 7]]
      otherwise: 0
  seasonal:
    table:
      by: [date]
      rows: [[..2024-03-10, used], [2024-03-11.., 2 * used]]
  indexed: { formula: "used * index[term-1]" }
  aged: { formula: "used * month(start_of(half)) + day(end_of(term))" }
  gas: { given: at_most, within: 0.5, formula: bought * 1.1 }
  toll: { given: equal, formula: block }
  least: { given: at_least, params: { n: {} }, formula: n + gas }
  cost: { given: at_most, formula: gas + toll }
  total: { formula: cost * used }
`;
const graph = compile([{ name: "rulebook.yaml", text: RULES }]);
const one = fc.constantFrom;
const rarely = (usual, ...odd) => fc.oneof({ arbitrary: usual, weight: 12 }, one(...odd));

const CELLS = {
  town: rarely(one("Cali", "Buga", "Tuluá"), "Pasto", "TULUA", ""),
  used: rarely(one("0", "9.99", "10", "15", "20", "20.5", "39", "50", "123.4567"), "45", "", "-1"),
  began: one("", "2020-02-29", "2023-01-01", "2023-08-31"),
  bought: rarely(one("10", "10", "20"), ""),
  gas: one("", "11", "11.5", "11.51", "30"),
  toll: one("", "2", "4"),
  cost: one("", "12", "13.5", "40"),
};
const INDEX = {
  values: { "2023-01": 1, "2023-12": 1.1, "2024-03": 1.25, "2024-05": 2 },
  fill: "forward",
};
const byTown = (name, ...figures) => ({
  by: ["town"],
  rows: ["Cali", "Buga"].map((town, at) => ({ town, [name]: figures[at] })),
});

const month = (number) => `2024-0${number}`;
const DATINGS = [
  (number) => [month(number), ""],
  (number) => ["", `${month(number)}-17..${month(number + 1)}-16`],
  (number) => [`${month(number)}-15`, ""],
];

const accountOf = (names) =>
  fc
    .tuple(
      one(...DATINGS),
      fc.array(fc.tuple(...names.map((name) => CELLS[name])), {
        minLength: 1,
        maxLength: 7,
        size: "max",
      }),
    )
    .map(([dating, rows]) => rows.map((cells, at) => ({ cells: [...dating(at + 1), ...cells] })));

const kindsOf = (problems) =>
  [
    ...new Set(
      problems.map(({ code, rule }) => (code.includes("check") ? `${code} ${rule}` : code)),
    ),
  ].sort();

function asCase(bound, row) {
  try {
    const [{ answers, findings, warnings, assumptions }] = runCase(caseOfRow(bound, row));
    return {
      value: toJson(answers[0].value),
      remarks: [
        ...kindsOf([...findings, ...warnings]),
        ...assumptions.map(({ setting }) => setting),
      ],
    };
  } catch (error) {
    if (!(error instanceof VigenciaError)) throw error;
    return { errors: kindsOf(error.problems) };
  }
}

const inBatch = ({ values, notices }, errors) =>
  errors
    ? { errors: kindsOf(errors) }
    : {
        value: toJson(toValue(values[0])),
        remarks: [
          ...kindsOf(notices.problems),
          ...assumptionsFor(notices.doubts).map(({ setting }) => setting),
        ],
      };

test.each([
  ["block * used", "used", {}, "no-case"],
  ["local", "town used bought gas", {}, "ambiguous"],
  ["stacked", "used bought", {}, "missing-input"],
  ["seasonal", "used", {}, "mid-period"],
  ["prorate(seasonal + stacked)", "used bought", {}, "missing-input"],
  ["indexed", "used began", {}, "mid-period"],
  ["aged", "used began", {}, "mid-period"],
  ["prorate(indexed + aged)", "used began", {}, "missing-input"],
  ["used[term-1] + used", "used", {}, "carried:used"],
  ["total", "used bought gas", {}, "check-failed gas"],
  ["total", "used bought cost", {}, "check-failed cost"],
  ["total", "used bought gas toll cost", {}, "check-failed toll"],
  ["total", "town used bought", { lookups: [byTown("gas", 11, 15)] }, "check-failed gas"],
  ["total", "town used bought cost", { lookups: [byTown("gas", 11, 15)] }, "check-failed gas"],
  ["total", "town used bought gas", { lookups: [byTown("cost", 12, 35)] }, "check-failed gas"],
  [
    "total",
    "town used",
    { lookups: [byTown("cost", 12, 35), byTown("gas", 11, 15), byTown("bought", 10, 10)] },
    "check-failed gas",
  ],
  ["total", "used bought toll", { inputs: { cost: 14, gas: 12 } }, "check-failed toll"],
  ["least(1) * used", "used bought gas", { inputs: { "least(1)": 12.2 } }, "check-failed least"],
  ["prorate(total)", "used bought gas cost", {}, "check-failed gas"],
  ["used * cost[m-1]", "used bought gas cost", {}, "check-failed gas"],
])(
  "%s, from the columns %s, is in a batch what it is in a case",
  (formula, headings, more, met) => {
    const names = headings.split(" ");
    const columns = [
      { role: "on", name: "on" },
      { role: "period", name: "period" },
      ...names.map((name) => ({ role: "input", name })),
    ];
    const inputs = { index: INDEX, ...more.inputs };
    const seen = [];
    for (const assume of [[], ["mid-period", "carried", "fallback", "empty", "bills", "months"]]) {
      const bound = bindCase(graph, toTree({ get: [formula], ...more, inputs, assume }));
      const tied = new AccountBatch(bound, columns);
      const untied = new Batch(bound, columns);
      for (const rows of fc.sample(accountOf(names), { seed: 6, numRuns: 50 })) {
        tied.compute("A", rows, (index, errors) => {
          const wanted = asCase(bound, { columns, rows, index, account: "A" });
          expect({ rows, index, ...inBatch(tied, errors) }).toEqual({ rows, index, ...wanted });
        });
        for (const row of rows) {
          const wanted = asCase(bound, { columns, rows: [row], index: 0 });
          expect({ row, ...inBatch(untied, untied.compute(row.cells)) }).toEqual({
            row,
            ...wanted,
          });
          seen.push(wanted);
        }
      }
    }
    expect(seen.filter(({ errors }) => !errors).length).toBeGreaterThan(60);
    expect(seen.flatMap(({ errors, remarks }) => errors ?? remarks)).toContain(met);
  },
);
