import { Ajv } from "ajv";
import { afterAll, beforeAll, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { ROOT } from "../support/environment.js";
import { startServer } from "../support/server.js";
import { clientOf, outcome, RESOLUTION, serving, WATER } from "./support.js";

let server, api;
beforeAll(async () => {
  server = await startServer(["co-gas"]);
  api = clientOf(server.url);
});
afterAll(() => server.stop());

const RATE = { on: "2020-09", inputs: { stratum: 5 }, get: ["contribution_rate"] };
const FLAGS = "--rules co-gas --set stratum=5 --get contribution_rate";
const HISTORY = { ...RATE, on: undefined, from: "2019", to: "2020" };

/** Where a value was given is a flag for the command, and a part of the body for the API. */
const placed = (data) =>
  JSON.parse(JSON.stringify(data).replace(/"file":"(--|body)[^"]*"/g, '"file":"given"'));

const CALLS = [
  ["/api/run", RATE, `run ${FLAGS} --on 2020-09`],
  ["/api/explain?lang=es", RATE, `explain ${FLAGS} --on 2020-09 --lang es`],
  ["/api/run?every=year", HISTORY, `run ${FLAGS} --from 2019 --to 2020 --every year`],
  [
    "/api/compare",
    { case: RATE, changes: { inputs: { stratum: 4 } } },
    `compare ${FLAGS} --on 2020-09 --vs-set stratum=4`,
  ],
  ["/api/timeline", undefined, "timeline co-gas"],
  [
    "/api/timeline",
    { on: "2000-05", options: { monthly_charge: true } },
    "timeline co-gas --on 2000-05 --option monthly_charge",
  ],
  ["/api/rules/subsidy", { on: "2020-09" }, "show subsidy co-gas --on 2020-09"],
];

test.each(CALLS)("%s answers as the command does", async (path, body, command) => {
  const { status, data } = await api.post(path, body);
  expect(status).toBe(200);
  expect(placed(data)).toEqual(placed(scratch().json(command).data));
});

test("OpenAPI has the public routes, and their schemas fit real requests and answers", async () => {
  const { paths } = (await api.get("/api/openapi.json")).data;
  expect(Object.keys(paths).sort()).toEqual(
    ["batch", "compare", "explain", "rules", "rules/{name}", "rows", "run", "timeline", "verify"]
      .concat("diff", "document")
      .sort()
      .map((name) => `/api/${name}`),
  );
  const ajv = new Ajv({ allowUnionTypes: true });
  const faults = ({ content }, data) =>
    ajv.validate(content["application/json"].schema, data) ? [] : ajv.errors;
  const others = [
    ["/api/batch", { case: RATE, rows: [{}, { inputs: { stratum: 9 } }] }],
    ["/api/rules", {}],
    ["/api/document", { resolution: "LEY-1450-2011" }],
    ["/api/diff", { case: { on: "2011-12" }, changes: { on: "2012-01" } }],
    ["/api/rows", { case: RATE, file: { text: "stratum\n5\n" }, mean: RATE.get, summary: "csv" }],
  ];
  for (const [path, body = {}] of [...CALLS, ...others]) {
    const { requestBody, responses } = paths[path.split("?")[0].replace("subsidy", "{name}")].post;
    expect(faults(requestBody, JSON.parse(JSON.stringify(body))), path).toEqual([]);
    expect(faults(responses[200], (await api.post(path, body)).data), path).toEqual([]);
  }
  expect(faults(paths["/api/run"].post.requestBody, { rulebook: "co-gas" })).not.toEqual([]);
});

test.each([
  ["0.1234567890123456789012345", "0.1234567890123456789012345"],
  ["1e-7", "0.0000001"],
  ["9007199254740993", "9007199254740993"],
  ["1.5E+3", "1500"],
])("the JSON number %s keeps its digits", async (number, value) => {
  const body = `{"on":"2020-09","name":"a \\"1\\": [2\\\\","inputs":{"G":${number}},"get":["G"]}`;
  expect((await api.post("/api/run", body)).data.results.G.value).toBe(value);
});

test.each([
  ["/api/run", '{"on": ', "400 syntax"],
  ["/api/run", Buffer.from('{"on":"a\xf1o"}', "latin1"), "400 syntax"],
  ["/api/run", '{"inputs":{"G":1,"\\u0047":1}}', "400 duplicate-key"],
  ["/api/run", "[".repeat(100) + "]".repeat(100), "400 limit"],
  ["/api/run", "null", "400 type-mismatch"],
  ["/api/run", { ...RATE, input: {} }, "400 unknown-key"],
  ["/api/run", { ...RATE, inputs: [] }, "400 type-mismatch"],
  ["/api/run", { ...RATE, inputs: { stratum: null } }, "422 bad-value"],
  ["/api/run", '{"on":"2020-09","inputs":{"__proto__":1}}', "422 unknown-name"],
  ["/api/run", { ...RATE, inputs: {} }, "422 missing-input"],
  ["/api/run", { ...RATE, rulebook: "co-gas" }, "400 file"],
  ["/api/run", { ...RATE, lookups: [{ file: "a.csv", by: [] }] }, "400 file"],
  ["/api/run", { ...RATE, inputs: { IPC: { file: "cases/history/ipc.csv" } } }, "422 file"],
  ["/api/run?every=year", RATE, "422 usage"],
  ["/api/run?strict=maybe", RATE, "400 bad-value"],
  ["/api/run?colour=red", RATE, "400 unknown-key"],
  ["/api/compare", { case: RATE }, "400 missing-key"],
  ["/api/batch", { rows: Array(10_001).fill({}) }, "400 limit"],
  ["/api/rules/subsidi", {}, "422 unknown-name"],
  ["/api/rules/%zz", {}, "400 usage"],
  ["/api/studio/impact", { changes: [{ name: "a.yaml", text: "\n".repeat(15e6) }] }, "422 limit"],
  ["/api/nothing", {}, "404 usage"],
])("fault %#, at %s, is told in each language", async (path, body, expected) => {
  const english = await api.post(path, body);
  const spanish = await api.post(`${path}${path.includes("?") ? "&" : "?"}lang=es`, body);
  expect([outcome(english), outcome(spanish)]).toEqual([expected, expected]);
  expect(spanish.data.errors[0].message).not.toBe(english.data.errors[0].message);
  expect(english.text).not.toContain(ROOT);
});

test("a body that is not JSON, or is too large, is refused", async () => {
  expect(outcome(await api.post("/api/run", "{}", { "content-type": "text/plain" }))).toBe(
    "415 usage",
  );
  expect(outcome(await api.post("/api/run", "", { "content-length": 5 * 2 ** 20 }))).toBe(
    "413 limit",
  );
});

test("a batch gives each row its result or its errors, and counts them", async () => {
  const { post } = await serving();
  const { data } = await post("/api/batch", {
    case: { on: "2024-06" },
    rows: [
      { inputs: { consumption: 10 } },
      { inputs: { consumption: "lots" } },
      { on: "2025-01", inputs: { consumption: { "2025-01": 20 } } },
      { inputs: { consumption: { file: "water/use.csv" } } },
    ],
  });
  expect(data.rows.map(({ results, errors }) => results?.total.value ?? errors[0].code)).toEqual([
    "13", // 5 + 10 × 0.80
    "bad-value",
    "23.5", // 5.50 + 15 × 0.80 + 5 × 1.20
    "file",
  ]);
  expect(data.summary).toMatchObject({ rows: 4, computed: 2, failed: 2 });
  expect(data.summary.errors.map((error) => error.first_row)).toEqual([2, 4]);
});

test("the rules are listed, and follow the files on disk through a fault and its mending", async () => {
  const { post, write } = await serving();
  const total = () => post("/api/run?strict=true", { on: "2024-06", inputs: { consumption: 10 } });
  const edit = (from, to) =>
    write(`water/${RESOLUTION}`, WATER[`water/${RESOLUTION}`].replace(from, to));
  expect((await post("/api/rules")).data.names.map(({ name, kind }) => `${kind} ${name}`)).toEqual([
    "input consumption",
    "rule fixed_charge",
    "rule total",
    "rule usage_charge",
  ]);
  edit("+ usage_charge", "+ consumption");
  expect((await total()).data.errors).toMatchObject([{ code: "unit-mismatch", file: RESOLUTION }]);
  edit("cite: Art. 3", "cite: Art. 3\n    basis: reconstructed");
  expect(outcome(await total())).toBe("422 reconstructed");
  edit("2024: 5.00", "2024: 6.00");
  expect((await total()).data.results.total.value).toBe("14");
});
