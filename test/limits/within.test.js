// Large cases that are within the limits. Each expected value follows from the case by hand.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { lines, resolution, rule, rulebook, SMALL_HEAP } from "./excesses.js";

const COUNTER = rule("a", "if date < 2000-01-01 then 0 else a[m-1] + x");
const folderOf = (rules, files) => scratch({ "rulebook.yaml": rulebook(rules), ...files });
const valueOf = ({ results }) => results.a.value;

test("a history may have 6,000 periods, and no more", () => {
  const { json } = folderOf(COUNTER);
  const { runs } = json("run --from 2000-01 --to 2499-12 --get a", SMALL_HEAP).data;
  expect([runs.length, valueOf(runs.at(-1))]).toEqual([6000, "6000"]);
  expect(json("run --from 2000-01 --to 2500-01 --get a").data.errors[0].code).toBe("limit");
});

test("a table may have 100,000 rows, and no more", () => {
  const { json, write } = scratch({
    "rulebook.yaml": rulebook(
      rule("a", "sum(r.v * r.w for r in t)"),
      "  t: { type: table, columns: { v: {}, w: {} } }\n",
    ),
  });
  const run = (rows) => {
    write("t.csv", `v,w\n${lines(rows, (at) => `${at + 1},2\n`)}`);
    return json("run --on 2020 --get a --data t=t.csv", SMALL_HEAP).data;
  };
  expect(valueOf(run(100_000))).toBe(String(100_000 * 100_001));
  expect(run(100_001).errors).toMatchObject([{ code: "limit", file: "t.csv", line: 100_002 }]);
});

test("a fractional power that repeats each day is paid for once", () => {
  const { json } = folderOf(
    rule("a", "sum(b[2000-01-01..2019-12-31 by day])") + rule("b", "(4 * x)^0.5"),
  );
  expect(valueOf(json("run --on 2020 --get a").data)).toBe(String(2 * (20 * 365 + 5)));
});

test("each period of a history is told of all that lies behind it, and of nothing later", () => {
  const { json } = folderOf(
    `${rule("a", "if date < 2000-01-01 then 0 else a[m-1] + b")}    checks: [{ must: a != 2 and a != 4 }]\n${rule("b", "1")}`,
    {
      "march.yaml": resolution(
        "MARCH",
        `${rule("b", "1")}    basis: reconstructed\n    valid: { from: 2000-03-01, to: 2000-03-31 }\n`,
      ),
    },
  );
  const { runs } = json("run --from 2000-01 --to 2000-05 --get a").data;
  expect(
    runs.map(({ documents, applied, findings, warnings }) => [
      documents.length,
      applied.length,
      warnings.map(({ code }) => code),
      findings.flatMap(({ days }) => days),
    ]),
  ).toEqual([
    [0, 0, [], []],
    [0, 0, [], ["2000-02-29"]],
    [1, 1, ["reconstructed"], ["2000-02-29"]],
    [1, 0, ["reconstructed"], ["2000-02-29", "2000-04-30"]],
    [1, 0, ["reconstructed"], ["2000-02-29", "2000-04-30"]],
  ]);
});

test("the text of a history works each month out once, and then points to it", () => {
  const { stdout } = folderOf(COUNTER).vigencia(
    "explain --from 2000-01 --to 2000-12 --get a --unfold",
  );
  expect(stdout.match(/= \d+ \+ 1$/gm)).toHaveLength(12);
  expect(stdout.match(/see an earlier period/g)).toHaveLength(11);
  expect(stdout).toContain("a[2000-11] = 11  (see an earlier period, above)");
});

test("an account of 1,200,000 rows fails row by row, and the next is computed", () => {
  const { json, path } = folderOf(rule("a", "2 * x"), {
    "cases/c.yaml": "get: [a]\n",
    "rows.csv": `account,on,x\n${"A,2020-01,1\n".repeat(1_200_000)}B,2020-01,3\n`,
  });
  const { data } = json("batch cases/c.yaml rows.csv --account account --out out.csv", SMALL_HEAP);
  expect(data).toMatchObject({ computed: 1, errors: [{ code: "limit", rows: 1_200_000 }] });
  const written = readFileSync(join(path, "out.csv"), "utf8").trimEnd().split("\n");
  expect([written.length, new Set(written).size]).toEqual([1_200_002, 3]);
  expect(written.at(-1)).toBe("B,2020-01,3,6,");
  const row = json("explain cases/c.yaml rows.csv --account account --row 9", SMALL_HEAP);
  expect(row.data.errors).toMatchObject([{ code: "limit" }]);
}, 120_000);

test("a Word document may have 10,000 rules, and a heap that cannot hold it is a limit", () => {
  const { json, path } = folderOf(lines(10_000, (at) => rule(`a${at}`, `x * ${at} / 7`)));
  const line = "document --on 2020-01 --out law.docx";
  expect(json(line, { NODE_OPTIONS: "--max-old-space-size=48" })).toMatchObject({
    status: 2,
    data: { errors: [{ code: "limit" }] },
  });
  expect(json(line, SMALL_HEAP).status).toBe(0);
  const body = unzipSync(readFileSync(join(path, "law.docx")))["word/document.xml"];
  expect(Buffer.from(body).toString().match(/<m:f>/g)).toHaveLength(10_000);
}, 120_000);

test("a file with a fault in each of 20,000 rows is told in a few lines", () => {
  const { status, stderr } = scratch({
    "rulebook.yaml": rulebook(
      rule("a", "count(t)"),
      "  t: { type: table, columns: { v: { max: 0 } } }\n",
    ),
    "t.csv": `v\n${"1\n".repeat(20_000)}`,
  }).vigencia("run --on 2020 --get a --data t=t.csv", SMALL_HEAP);
  expect(status).toBe(2);
  expect(stderr.match(/error\[bad-value\]/g)).toHaveLength(4);
});
