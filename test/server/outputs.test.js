import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { HOUSEHOLDS, MORE_SUBSIDY, STRATA } from "../support/strata.js";
import { outcome, packed, serving } from "./support.js";

const NOTICE = "DRAFT. This is not law.";
const CASE = packed({ on: "2025-03", inputs: { stratum: 1, consumption: 10 } });
const UPLOADS = "/api/studio/uploads";
const BYTES = { "content-type": "application/octet-stream" };

const partsOf = (bytes, pattern) =>
  Object.entries(unzipSync(bytes)).flatMap(([name, part]) =>
    pattern.test(name) ? strFromU8(part) : [],
  );

/** Some rows in a workbook, as a batch of the saved rules writes them. */
async function workbookOf(server) {
  const asked = {
    case: { on: "2025-03" },
    file: { text: "stratum,consumption\n1,10\n" },
    out: "xlsx",
  };
  return Buffer.from((await server.post("/api/rows", asked)).data.out, "base64");
}

async function batchOf(server, name, rows, body) {
  const path = `${UPLOADS}/${(await server.post(`${UPLOADS}?name=${name}`, rows, BYTES)).data.id}`;
  await server.post(`${path}/batch`, {
    case: CASE,
    map: {},
    ignore: [],
    against: {},
    by: [],
    ...body,
  });
  const job = async () => (await server.get(`${path}/batch`)).data;
  await expect.poll(async () => (await job()).state).not.toBe("running");
  return { job: await job(), file: (part) => server.get(`${path}/${part}`) };
}

test("a draft's record says so inside its hash, and verify tells it", async () => {
  const server = await serving(["."], STRATA);
  const seal = async (changes) =>
    (await server.post("/api/studio/seal", { case: CASE, changes })).data;
  const verify = async (record) =>
    (await server.post("/api/verify", { record: JSON.stringify(record) })).data;
  const record = await seal([MORE_SUBSIDY]);
  expect(await verify(record)).toMatchObject({ verified: true, draft: true });
  expect((await verify({ ...record, draft: undefined })).verified).toBe(false);
  expect(
    await verify(await seal([{ name: "cases/new.yaml", text: "on: 2025-01" }])),
  ).not.toHaveProperty("draft");
  const other = scratch({ "record.json": JSON.stringify(record) });
  expect(other.vigencia("verify record.json").stdout).toMatch(/^.*\nDRAFT\. /);
});

test("each file of a draft's batch says so, and the page cannot say otherwise", async () => {
  const server = await serving(["."], STRATA);
  const body = { changes: [MORE_SUBSIDY], compare: {}, by: ["Estrato"] };
  const { file } = await batchOf(server, "rows.csv", HOUSEHOLDS, body);
  for (const part of ["result", "summary/html", "summary/csv"])
    expect((await file(part)).text, part).toContain(NOTICE);
  const { bytes } = await file("summary/xlsx");
  expect(new Set(partsOf(bytes, /worksheets\/sheet/).map((xml) => xml.includes(NOTICE)))).toEqual(
    new Set([true]),
  );
  const again = await batchOf(server, "rows.xlsx", await workbookOf(server), {
    changes: [MORE_SUBSIDY],
  });
  const book = (await again.file("result")).bytes;
  expect(partsOf(book, /workbook\.xml$|sheet1\.xml$/).map((xml) => xml.includes(NOTICE))).toEqual([
    true,
    true,
  ]);
  const site = { case: CASE, changes: [MORE_SUBSIDY], draft: false };
  expect(outcome(await server.post(`${UPLOADS}/site`, site))).toBe("400 unknown-key");

  const saved = await batchOf(server, "rows.csv", HOUSEHOLDS, {
    changes: [],
    compare: { option: "rural" },
  });
  // 5,000 + 10,000 + 6,000 + 30,000, less a tenth.
  expect(saved.job.summary.sums.total).toMatchObject({ before: "51000", after: "45900" });
  expect((await saved.file("summary/html")).text).not.toContain("DRAFT");
  const same = await batchOf(server, "rows.csv", HOUSEHOLDS, { changes: [], compare: {} });
  expect(same.job.errors[0].message).toBe("there is nothing to compare");
});

test("the changes side by side have each day on which one begins, and those under an option", async () => {
  const server = await serving(["."], STRATA);
  const base = STRATA["r2.yaml"];
  const values = "unit: COP/m3, values: { 2021..2025: 900, 2026: 911, 2027..: 922 }";
  const changes = [{ name: "r2.yaml", base, text: base.replace("formula: 900 COP/m3", values) }];
  const { bytes } = await server.post(`${UPLOADS}/document`, {
    changes,
    kind: "changes",
    today: "2024-01-01",
  });
  const [words] = partsOf(bytes, /word\/document\.xml$/);
  for (const text of [NOTICE, "911", "922"]) expect(words).toContain(text);
});

test("a resolution says which of its examples the rules miss", async () => {
  const server = await serving(["."], STRATA);
  const example =
    "{ name: Wrong, on: 2025-03, inputs: { stratum: 1, consumption: 10 }, expect: { total: 5000 } }";
  const changes = [{ ...MORE_SUBSIDY, text: `${MORE_SUBSIDY.text}examples: [${example}]\n` }];
  const asked = { changes, kind: "resolution", today: "2024-01-01" };
  const { bytes } = await server.post(`${UPLOADS}/document`, asked);
  expect(partsOf(bytes, /word\/document\.xml$/)[0]).toContain("these examples state: Wrong.");
  expect(outcome(await server.post(`${UPLOADS}/document`, { ...asked, changes: [] }))).toMatch(
    /^4\d\d usage$/,
  );
  expect(outcome(await server.get(`${UPLOADS}/example`))).toMatch(/^4\d\d usage$/);
});
