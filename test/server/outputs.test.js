import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { wordsOfWord } from "../documents/support.js";
import { scratch } from "../support/command.js";
import { captures } from "../support/documents.js";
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

const R3 = MORE_SUBSIDY.text;
const later = (rest) => `id: R-4\npublished: 2024-12-05\nvalid: { from: 2026-03-01 }\n${rest}\n`;
const corrected = (text, old, next) =>
  `version: 2\n${text.replace(old, next)}`.replace("2024-12-01", "2024-12-09");
const ENDING = R3.replace("from: 2025-01-01", "from: 2025-01-01, to: 2025-12-31");

test.each([
  ["a repeal of a resolution", R3, later("replaces: [R-3]"), ["1 March 2026"], /60%[^]*50%/],
  [
    "a repeal of a rule",
    R3,
    later("amends: [R-3]\nrules: { subsidy: { repealed: true } }"),
    ["1 March 2026"],
    /Ended\nSubsidy/,
  ],
  [
    "a postponed start",
    R3,
    corrected(R3, "2025-01-01", "2025-07-01"),
    ["1 January 2025"],
    /60%[^]*50%[^]*30 June 2025/,
  ],
  [
    "an advanced start",
    R3,
    corrected(R3, "2025-01-01", "2024-12-15"),
    ["15 December 2024"],
    /50%[^]*60%[^]*31 December 2024/,
  ],
  [
    "an earlier end",
    ENDING,
    corrected(ENDING, "2025-12-31", "2025-09-30"),
    ["1 October 2025"],
    /60%[^]*50%/,
  ],
  [
    "a later end",
    ENDING,
    corrected(ENDING, "2025-12-31", "2026-06-30"),
    ["1 January 2026"],
    /50%[^]*60%[^]*30 June 2026/,
  ],
  ["an extension", ENDING, later("incorporates: [R-3]"), ["1 March 2026"], /50%[^]*60%/],
  ["a corrected figure", R3, corrected(R3, "60%", "65%"), ["1 January 2025"], /60%[^]*65%/],
  [
    "a condition on the date",
    R3,
    later("amends: [R-3]\napplies: date >= 2026-09-01\nrules: { subsidy: { formula: 7% } }"),
    ["1 September 2026"],
    /7%/,
  ],
  [
    "the repeal of an option's rules",
    R3,
    later("replaces: [R-2]"),
    ["1 March 2026"],
    /Rural price[^]*900[^]*1,000/,
  ],
])("%s is compared on the day on which the law changes", async (_, saved, text, days, shown) => {
  const files = { ...STRATA, "r3.yaml": saved };
  const server = await serving(["."], files);
  const asked = { changes: [{ name: "new.yaml", text }], kind: "changes", today: "2024-12-10" };
  const words = wordsOfWord((await server.post(`${UPLOADS}/document`, asked)).bytes);
  expect(captures(words, /^What changes on (.*)/gm)).toEqual(days);
  expect(words).toMatch(shown);

  const within = (folder, all) =>
    Object.entries(all).map(([name, each]) => [`${folder}/${name}`, each]);
  const both = scratch(
    Object.fromEntries([...within("a", files), ...within("b", { ...files, "new.yaml": text })]),
  );
  both.vigencia("diff a --vs-rules b --out x.docx");
  expect(wordsOfWord(readFileSync(join(both.path, "x.docx")))).toBe(
    words.replaceAll(`${NOTICE}\n`, ""),
  );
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
