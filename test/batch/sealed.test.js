import { createHash, generateKeyPairSync } from "node:crypto";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { canonicalJson } from "@vigencia/runtime";
import { batchFile, compareFile, loadCase, seal, verify, verifyBatch } from "vigencia";
import { expect, test } from "vitest";
import {
  csvOf,
  households,
  REFORM,
  reformed,
  reformFolder,
  sumOf,
  totalOf,
} from "../support/reform.js";

const ROWS = households(30);
const BATCH = "batch cases/case.yaml rows.csv --sum total --by zone --out out.csv";
const VERIFY = "verify record.json --rows rows.csv";

const sha256 = (data) => createHash("sha256").update(data).digest("hex");
const placesOf = ({ replay }) =>
  replay.differences
    .filter(({ kind }) => kind !== "total")
    .map(({ kind, from, to }) => [kind, from, to].join(" ").trim());

function sealed(command = BATCH, rows = ROWS, files = {}) {
  const folder = reformFolder(rows, files);
  folder.vigencia(`${command} --seal record.json`);
  /** As a forger would, it mends the hash. */
  const forge = (change) => {
    const { signature, ...body } = JSON.parse(folder.read("record.json"));
    delete body.sha256;
    change(body);
    folder.write(
      "record.json",
      JSON.stringify({ ...body, sha256: sha256(canonicalJson(body)), signature }),
    );
  };
  return { ...folder, forge };
}

function keyPair() {
  const { privateKey, publicKey } = generateKeyPairSync("ed25519");
  return [
    privateKey.export({ type: "pkcs8", format: "pem" }),
    publicKey.export({ type: "spki", format: "pem" }),
  ];
}

test.each([
  BATCH,
  "batch cases/case.yaml rows.csv --out out.xlsx --remarks --lang es",
  "audit cases/case.yaml rows.csv --against total=homes --by town --tolerance 1 --summary a.html",
  "compare cases/case.yaml rows.csv --vs-option reform --vs-data tax=tax.csv --causes --weight homes --out out.csv",
  "compare cases/case.yaml rows.csv --vs-rules ./draft --mean price",
])("the record verifies with nothing but the rows: %s", (command) => {
  const draft = Object.entries(REFORM).map(([name, text]) => [
    `draft/${name}`,
    text.replace("2.5", "3"),
  ]);
  const { json, path } = sealed(command, ROWS, {
    ...Object.fromEntries(draft),
    "tax.csv": "month,tax\n2024-03,5%\n",
  });
  for (const name of readdirSync(path))
    if (name !== "record.json" && name !== "rows.csv")
      rmSync(join(path, name), { recursive: true });
  const { status, data } = json(VERIFY);
  expect([status, data.verified, data.complete, data.unchecked]).toEqual([0, true, true, []]);
});

test("it holds the sums and the hashes of the rows and the output, and is the same each time", () => {
  const { read, vigencia } = sealed();
  const { totals, rows, output } = JSON.parse(read("record.json"));
  expect(totals.sums.total).toEqual({ value: sumOf(ROWS, totalOf).text(), unit: "USD" });
  expect([rows.sha256, output.sha256]).toEqual([sha256(read("rows.csv")), sha256(read("out.csv"))]);
  vigencia(`${BATCH} --seal again.json`);
  expect(read("again.json")).toBe(read("record.json"));
});

test.each([
  ["a figure changed", ROWS.with(6, { ...ROWS[6], consumption: 99 }), ["changed 7 7"]],
  ["a cell changed that is not read", ROWS.with(0, { ...ROWS[0], town: "Cima" }), ["changed 1 1"]],
  ["a row added", ROWS.toSpliced(3, 0, ROWS[20]), ["added 4 4"]],
  ["rows added last", [...ROWS, ROWS[0], ROWS[1]], ["added 31 32"]],
  ["a row removed", ROWS.toSpliced(9, 1), ["removed 10 10"]],
  ["a row moved", ROWS.with(2, ROWS[11]).with(11, ROWS[2]), ["moved 3 12"]],
  [
    "cells traded",
    ROWS.with(0, { ...ROWS[0], town: "Boca" }).with(1, { ...ROWS[1], town: "Abra" }),
    ["changed 1 2"],
  ],
  ["a row removed and one changed", ROWS.slice(1).with(20, ROWS[0]), ["count 1 1"]],
  ["a heading changed", csvOf(ROWS).replace("town", "city"), ["headings"]],
  ["other line ends", csvOf(ROWS).replaceAll("\n", "\r\n"), ["bytes"]],
  ["a file that cannot be computed", "a,b\n1,2\n", ["bytes"]],
])("it does not verify with %s, and says where", (_, rows, places) => {
  const { json, write, vigencia } = sealed();
  write("rows.csv", typeof rows === "string" ? rows : csvOf(rows));
  const { status, data } = json(VERIFY);
  expect([status, data.verified, placesOf(data)]).toEqual([1, false, places]);
  expect(vigencia(VERIFY).stdout).toContain(data.replay.differences[0].message);
});

test("in a long file a change is placed within a few rows, on any number of threads", () => {
  const rows = households(10_000).map((row) => ({ ...row, name: "x".repeat(300) }));
  const { json, write, vigencia } = reformFolder(rows);
  vigencia(`${BATCH} --jobs 3 --seal record.json`, {});
  expect(json(VERIFY).status).toBe(0);
  write("rows.csv", csvOf(rows.with(7000, rows[1])));
  expect(placesOf(json(VERIFY).data)).toEqual(["changed 7000 7002"]);
});

test("without the rows it does not verify, and says what it could not check", () => {
  const { json, vigencia, write, read } = sealed();
  const { status, data } = json("verify record.json");
  expect([status, data.verified, data.complete, data.unchecked.length, data.replay]).toEqual([
    1,
    false,
    false,
    3,
    undefined,
  ]);
  expect(vigencia("verify record.json").stdout).toMatch(/^record.json is NOT verified/);
  write("record.json", read("record.json").replace('"failed": 0', '"failed": 1'));
  expect(json("verify record.json")).toMatchObject({
    status: 1,
    data: { hash: { matches: false } },
  });
});

test.each([
  ["sums.total.value", ({ totals }) => (totals.sums.total.value = "1")],
  ["groups[north].rows", ({ totals }) => totals.groups[1].rows++],
  ["groups", ({ totals }) => totals.groups.push(totals.groups[0])],
  [
    "sums.total.value",
    ({ rules }) => (rules["a.yaml"] = rules["a.yaml"].replace("10 USD", "9 USD")),
  ],
  ["read.zone.0", ({ read }) => (read.zone = ["town"])],
  ["figures", (record) => (record.figures = sha256(""))],
  ["output", ({ output }) => (output.sha256 = sha256(""))],
])("a forged record differs in %s", (place, change) => {
  const { json, forge } = sealed();
  forge(change);
  const { status, data } = json(VERIFY);
  expect([status, data.hash.matches]).toEqual([1, true]);
  expect(data.replay.differences.map(({ kind, path }) => path ?? kind)).toContain(place);
});

test.each([
  ["rows.block", ({ rows }) => (rows.block = 0)],
  ["settings.by", ({ settings }) => (settings.by = "zone")],
  ["case.entries[0]", (record) => (record.case.entries[0] = null)],
  ["totals.sums.total.value", ({ totals }) => (totals.sums.total.value = 1)],
])("a record with a malformed %s is refused", (path, change) => {
  const { json, forge } = sealed();
  forge(change);
  const { status, data } = json(VERIFY);
  expect([status, data.errors[0].message]).toEqual([2, expect.stringContaining(path)]);
});

test("a signature holds only for its key and its content", () => {
  const [[secret, known], [, other]] = [keyPair(), keyPair()];
  const { json, forge } = sealed(`${BATCH} --sign a.key`, ROWS, {
    "a.key": secret,
    "a.pub": known,
    "b.pub": other,
  });
  const standing = (key) => {
    const { status, data } = json(`verify record.json --rows rows.csv --key ${key}`);
    return [status, data.signature.status];
  };
  expect([standing("a.pub"), standing("b.pub")]).toEqual([
    [0, "trusted"],
    [1, "other-key"],
  ]);
  forge(({ totals }) => totals.rows++);
  expect(standing("a.pub")).toEqual([1, "invalid"]);
});

test("a bad key or a flag astray is refused before anything is written", () => {
  const { json, path } = reformFolder(ROWS, { "a.key": "no key" });
  const before = readdirSync(path);
  for (const [flags, code] of [
    ["--seal record.json --sign a.key", "bad-value"],
    ["--sign a.key", "usage"],
    ["--seal out.csv", "usage"],
    ["--seal no/record.json", "file"],
  ])
    expect(json(`${BATCH} ${flags}`).data.errors[0].code).toBe(code);
  expect(readdirSync(path)).toEqual(before);
});

test("other rules are tried on the rows", () => {
  const { json, write } = sealed();
  expect(json(`${VERIFY} --rules .`)).toMatchObject({ status: 0, data: { rules: { same: true } } });
  write("a.yaml", REFORM["a.yaml"].replace("10 USD", "9 USD"));
  const { status, data } = json(`${VERIFY} --rules .`);
  expect([status, data.verified, data.rules.changed_files]).toEqual([1, true, ["a.yaml"]]);
  expect(data.rules.differences[0].computed).toBe(
    sumOf(ROWS, (row) => totalOf(row, { fixed: 9 })).text(),
  );
  expect(json("verify record.json --rules .").status).toBe(2);
});

test("the library sums, compares, seals and verifies", async () => {
  const { path, read } = reformFolder(ROWS);
  const [rows, record] = ["rows.csv", "record.json"].map((name) => join(path, name));
  const book = await loadCase(join(path, "cases/case.yaml"));
  const [sign, key] = keyPair();
  const { groups } = await batchFile(book, rows, { sum: ["total"], by: ["town"] });
  expect(groups[0].sums.total.value).toBe(
    sumOf(
      ROWS.filter(({ town }) => town === "Abra"),
      totalOf,
    ).text(),
  );
  const options = { summary: join(path, "impact.html"), seal: record, sign };
  const { sums, causes } = await compareFile(book, rows, { options: { reform: true } }, options);
  expect([sums.total.after, causes.length]).toEqual([sumOf(ROWS, reformed).text(), 2]);
  expect(await verifyBatch(read("record.json"), { rows, key })).toMatchObject({
    verified: true,
    complete: true,
    versus: ["options.reform"],
  });
  await expect(batchFile(book, rows, { sum: ["total"], weights: "homes" })).rejects.toThrow(
    "weights",
  );
  expect(() => verify(read("record.json"))).toThrow("file of rows");
  await expect(
    verifyBatch(seal(book, { inputs: { zone: "east", consumption: 1 } }), { rows }),
  ).rejects.toThrow("one case");
});
