import { expect, onTestFinished, test } from "vitest";
import { csvOf, households, reformFolder } from "../support/reform.js";
import { startServer } from "../support/server.js";
import { clientOf, outcome } from "./support.js";

const ROWS = households(30);
const file = { name: "rows.csv", text: csvOf(ROWS) };
const decoded = (base64) => Buffer.from(base64, "base64").toString();

async function served() {
  const folder = reformFolder(ROWS);
  const { url, stop } = await startServer(["."], { cwd: folder.path });
  onTestFinished(() => stop());
  return { ...folder, api: clientOf(url) };
}

test("a file is compared, summarised and sealed as by the command", async () => {
  const { api, json, read, write } = await served();
  const { data } = await api.post("/api/rows", {
    file,
    case: { on: "2024-03" },
    changes: { options: { reform: true } },
    weight: "homes",
    by: ["zone"],
    out: "csv",
    summary: "html",
    seal: true,
  });
  const command = "compare cases/case.yaml rows.csv --vs-option reform --weight homes --by zone";
  expect(data.summary).toEqual(json(`${command} --out out.csv --summary impact.html`).data);
  expect([decoded(data.out), decoded(data.summary_file)]).toEqual([
    read("out.csv"),
    read("impact.html"),
  ]);

  write("record.json", data.record);
  expect(json("verify record.json --rows rows.csv").status).toBe(0);
  const verdictOn = async (rows) => {
    const base64 = Buffer.from(csvOf(rows)).toString("base64");
    return (await api.post("/api/verify", { record: data.record, file: { base64 } })).data.verified;
  };
  expect([await verdictOn(ROWS), await verdictOn(ROWS.toReversed())]).toEqual([true, false]);
});

test("what it cannot take is refused", async () => {
  const { api } = await served();
  const asked = { file, case: { on: "2024-03" } };
  for (const [body, expected] of [
    [{ ...asked, sum: ["price"] }, "422 unit-mismatch"],
    [{ ...asked, changes: {}, against: { total: "homes" } }, "422 usage"],
    [{ ...asked, changes: { inputs: { tax: { file: "rows.csv" } } } }, "422 file"],
    [{ ...asked, file: { path: "rows.csv" } }, "400 missing-key"],
    [{ ...asked, file: { base64: "a,b" } }, "400 bad-value"],
    [{ ...asked, jobs: 200 }, "400 unknown-key"],
  ])
    expect(outcome(await api.post("/api/rows", body))).toBe(expected);
  expect(outcome(await api.post("/api/verify", { record: "{}" }))).toBe("422 bad-value");
});
