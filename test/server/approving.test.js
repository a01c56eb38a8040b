import { createHash } from "node:crypto";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { approve, DRAFTS, office, submit } from "./office.js";
import { outcome, priced, RESOLUTION, serving, WATER } from "./support.js";

const BILL = { on: "2024-06", inputs: { consumption: 20 } };
const totalFor = async ({ post }) => (await post("/api/run", BILL)).data.results.total.value;
const sha256 = (text) => createHash("sha256").update(text).digest("hex");
const journalIn = (path) =>
  readFileSync(join(path, "water/journal.jsonl"), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

test("a draft outlasts the server, and is law only once another person approves it", async () => {
  const { elena, stop, restart, path, json } = await office();
  const change = priced("2.00");
  const draft = await submit(elena, [change]);
  await stop();
  const { ana, andrés, rita } = await restart();
  // 5 + 15 × 0.80 + 5 × 1.20, and then 5 × 2.00
  expect(await totalFor(rita)).toBe("23");
  expect((await ana.get(draft)).data.changes).toEqual([change]);
  expect(outcome(await approve(ana, draft))).toBe("200");
  expect(await totalFor(rita)).toBe("27");
  const files = [{ name: RESOLUTION, before: sha256(change.base), sha256: sha256(change.text) }];
  const when = expect.stringMatching(/^\d{4}-.*Z$/);
  expect(journalIn(path)).toMatchObject([
    { action: "submitted", who: "elena", why: "Costs rose", when, files },
    { action: "approved", who: "ana", author: "elena", why: "Costs rose", when, files },
  ]);
  expect(json("check water").data.warnings).toEqual([]);
  expect(outcome(await approve(andrés, draft))).toBe("409 conflict");
  // Ana asks again, as when the answer to her was lost.
  expect(outcome(await approve(ana, draft))).toBe("200");
  expect(journalIn(path)).toHaveLength(2);
});

test("nobody decides on their own draft", async () => {
  const { ana, andrés, rita } = await office();
  const draft = await submit(ana, [priced("2.00")]);
  expect(outcome(await approve(ana, draft))).toBe("403 usage");
  expect(outcome(await ana.post(`${draft}/return`, { comment: "No" }))).toBe("403 usage");
  expect(outcome(await andrés.post(`${draft}/withdraw`))).toBe("403 usage");
  expect(await totalFor(rita)).toBe("23");
  expect(outcome(await approve(andrés, draft))).toBe("200");
});

test("a draft needs a reason and rules that load, and a return needs a comment", async () => {
  const { elena, emilio, ana } = await office();
  for (const [changes, reason, expected] of [
    [[priced("2")], " ", "400 bad-value"],
    [[], "Why", "400 usage"],
    [[priced("1 m3 + 1")], "Why", "422 unit-mismatch"],
    [[{ name: "journal.jsonl", text: "" }], "Why", "400 bad-value"],
  ])
    expect(outcome(await elena.post(DRAFTS, { changes, reason }))).toBe(expected);
  const draft = await submit(elena, [priced("2")]);
  expect([(await emilio.get(DRAFTS)).data, (await emilio.get(draft)).status]).toEqual([[], 404]);
  expect((await ana.post(`${draft}/return`, { comment: "" })).status).toBe(400);
  await ana.post(`${draft}/return`, { comment: "Too dear" });
  expect((await elena.get(DRAFTS)).data).toMatchObject([
    { decision: { action: "returned", who: "ana", comment: "Too dear" } },
  ]);
  expect(outcome(await approve(ana, draft))).toBe("409 conflict");
});

test("of two drafts of one file, the second cannot be approved", async () => {
  const { elena, emilio, ana } = await office();
  const first = await submit(elena, [priced("2.00")]);
  const second = await submit(emilio, [priced("3.00")]);
  await approve(ana, first);
  expect((await ana.get(second)).data.stale).toBe(true);
  expect(outcome(await approve(ana, second))).toBe("409 conflict");
  expect(await totalFor(ana)).toBe("27");
});

test.each(["water/rulebook.yaml", "water/cases/bill.yaml"])(
  "a draft is reviewed again if %s changes meanwhile",
  async (name) => {
    const { elena, ana, write } = await office();
    const draft = await submit(elena, [priced("2.00")]);
    const { shown } = (await ana.get(draft)).data;
    write(name, `${WATER[name]}# edited\n`);
    expect(outcome(await ana.post(`${draft}/approve`, { shown }))).toBe("409 conflict");
    expect(await totalFor(ana)).toBe("23");
    expect(outcome(await approve(ana, draft))).toBe("200");
  },
);

test("a draft that is altered on the disk is not approved", async () => {
  const { elena, ana, write } = await office();
  const draft = await submit(elena, [priced("2.00")]);
  write(
    `water/.drafts/${draft.split("/").at(-1)}.json`,
    JSON.stringify({ changes: [priced("9")] }),
  );
  expect(outcome(await approve(ana, draft))).toBe("409 conflict");
});

test("a line hidden behind a carriage return is shown as it will be read", async () => {
  const { elena, ana } = await office();
  const draft = await submit(elena, [{ name: "cases/a.yaml", text: "# note\ron: 2024-06\n" }]);
  expect((await ana.get(draft)).data.changes[0].text).toBe("# note\non: 2024-06\n");
});

test("the first draft of a bundled rulebook starts an extension, where a restarted server goes on", async () => {
  const { elena, stop, restart } = await office("co-gas", {});
  const { id } = (await elena.get("/api/studio/workspace")).data;
  const draft = await submit(elena, [{ name: "cases/a.yaml", text: "on: 2024-06\n" }]);
  await stop();
  const next = await restart();
  expect(outcome(await approve(next.ana, draft))).toBe("200");
  expect((await next.elena.get("/api/studio/workspace")).data).toMatchObject({
    id,
    folder: "co-gas-local",
  });
});

test("with no users a save is journalled too, and check tells of each departure", async () => {
  const { post, json, write, path } = await serving();
  const june = { name: "cases/june.yaml", text: "on: 2024-06\n" };
  await post("/api/studio/save", { changes: [priced("2.00"), june], reason: "A rise" });
  expect(journalIn(path)).toMatchObject([
    { action: "saved", why: "A rise", who: expect.any(String) },
  ]);
  const warnings = () => json("check water").data.warnings.map(({ message }) => message);
  write(`water/${RESOLUTION}`, priced("2.00").text.replaceAll("\n", "\r\n"));
  expect(warnings()).toEqual([]);
  write(`water/${RESOLUTION}`, priced("2.50").text);
  // A later save of another file does not vouch for this one.
  await post("/api/studio/save", { changes: [{ ...june, name: "cases/july.yaml" }] });
  write("water/rulebook.yaml", `${WATER["water/rulebook.yaml"]}# edited\n`);
  write("water/new.yaml", "id: NEW\npublished: 2030-01-01\nvalid: { from: 2030-01-01 }\n");
  rmSync(join(path, "water/cases/june.yaml"));
  write("water/journal.jsonl", `${readFileSync(join(path, "water/journal.jsonl"), "utf8")}<<<\n`);
  expect(warnings()).toEqual(
    [
      /^line 3 /,
      /^res-001-2024.yaml differs/,
      /^rulebook.yaml differs/,
      /^cases.june.yaml is missing/,
      /^new.yaml has no entry/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});
