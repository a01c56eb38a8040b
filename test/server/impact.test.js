import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { outcome, packed, priced, RESOLUTION, serving, WATER } from "./support.js";

const USE = "month,consumption\n2024-01,10\n2024-02,20\n2024-03,15\n";
const history = (file) =>
  `from: 2024-01\nto: 2024-03\ninputs: { consumption: { file: ${file} } }\n`;
const WITH_HISTORY = {
  ...WATER,
  "water/cases/year/use.csv": USE,
  "water/cases/year/home.yaml": `rulebook: ../..\n${history("use.csv")}`,
};

const impactOf = async ({ post }, changes) =>
  (await post("/api/studio/impact", { changes })).data.examples;
const totals = ({ before, after }) => [before?.results.total.value, after.results.total.value];

/** The tariff's second version, in which the fixed charge of 2024 was 6 all along. */
function corrected(published) {
  return priced("1.20")
    .text.replace("published: 2023-12-15", `version: 2\npublished: ${published}`)
    .replace("2024: 5.00", "2024: 6.00")
    .replace("total: 13", "total: 14");
}

test("each example has its figures before and after a draft", async () => {
  const server = await serving(["water"], WITH_HISTORY);
  const added = { name: "cases/new.yaml", text: "on: 2024\ninputs: { consumption: 16 }\n" };
  const examples = await impactOf(server, [priced("2.00"), added]);
  expect(examples.map(totals)).toEqual([
    ["13", "13"],
    ["25.9", "31.5"], // 5.50 + 15 × 0.80 + 7 × 2.00
    ["17", "17"],
    [undefined, "19"],
  ]);
  expect(examples).toMatchObject([
    { at: { file: RESOLUTION }, on: "2024-06", passed: true, passedBefore: true, misses: [] },
    { at: { file: "cases/bill.yaml" }, passed: false, passedBefore: true },
    { on: "2024-01..2024-03", changedOn: ["2024-02-29"] },
    { at: { file: "cases/new.yaml" } },
  ]);
  expect(examples[1].misses).toEqual([expect.stringContaining("31.5")]);
  expect(examples[2]).not.toHaveProperty("passed");
});

test("the impact follows data and cases that change on disk", async () => {
  const server = await serving(["water"], WITH_HISTORY);
  await impactOf(server, []);
  server.write("water/cases/year/use.csv", USE.replace(",15", ",5"));
  expect(totals((await impactOf(server, []))[2])).toEqual(["9", "9"]);
  server.write("water/cases/bill.yaml", "on: [");
  expect((await impactOf(server, []))[1]).toMatchObject({
    passed: false,
    after: { errors: [{ code: "syntax", file: "cases/bill.yaml" }] },
  });
});

test("saved rules that do not load give no before, and a draft that does not is refused", async () => {
  const server = await serving(["water"], { ...WATER, [`water/${RESOLUTION}`]: "id: [" });
  expect((await impactOf(server, [priced("1.20")])).map(totals)).toEqual([
    [undefined, "13"],
    [undefined, "25.9"],
  ]);
  expect(outcome(await server.post("/api/studio/impact", { changes: [] }))).toMatch(/^422 syntax/);
});

test("the impact on co-gas judges what `vigencia test` does", async () => {
  const server = await serving(["co-gas"], {});
  const verdicts = (examples) => examples.map(({ name, passed }) => [name, passed]);
  const { examples } = server.json("test co-gas").data;
  expect(verdicts(await impactOf(server, []))).toEqual(verdicts(examples));
});

test.each([
  ["2024-08-01", ["13", "14", "25.9"]],
  ["2023-12-15", ["14", "25.9"]],
])("a correction of %s fails no example of the old version", async (published, figures) => {
  const text = corrected(published);
  const examples = await impactOf(await serving(), [{ name: "v2.yaml", text }]);
  expect(examples.map(({ after, passed }) => passed && after.results.total.value)).toEqual(figures);
  const { data } = scratch({ ...WATER, "water/v2.yaml": text }).json("test water");
  expect(data).toMatchObject({ passed: figures.length, failed: 0 });
});

test("data is read only from inside the folder, and no path of the server is told", async () => {
  const server = await serving(["water"], { ...WATER, "use.csv": USE, "water/.use.csv": USE });
  symlinkSync("../../use.csv", join(server.path, "water/cases/link.csv"));
  const files = [
    "../../use.csv",
    join(server.path, "use.csv"),
    "link.csv",
    "../.use.csv",
    "no.csv",
  ];
  const changes = files.map((file, at) => ({ name: `cases/x${at}.yaml`, text: history(file) }));
  const errors = (await impactOf(server, changes)).slice(2).map(({ after }) => after.errors[0]);
  expect(errors.map(({ message }) => message)).toEqual([
    ...Array(4).fill(expect.stringContaining("inside the rulebook's folder")),
    "cannot read cases/no.csv: it does not exist",
  ]);
  server.write("water/cases/away.yaml", history("link.csv"));
  const opened = await server.get("/api/studio/cases/0");
  expect(outcome(opened)).toBe("422 file");
  expect(opened.text).not.toContain(server.path);
});

test("a case opens with its data in it, and seals under a draft", async () => {
  const { get, post, write, json, path } = await serving(["water"], WITH_HISTORY);
  const { data, text } = await get("/api/studio/cases/1");
  expect(data.case.entries.map(([key]) => key)).toEqual(["from", "to", "inputs"]);
  expect(text).toContain('"file":"cases/year/use.csv"');
  expect(text).not.toContain(path);
  expect(outcome(await get("/api/studio/cases/2"))).toBe("404 unknown-name");
  write("record.json", (await post("/api/studio/seal", { ...data, changes: [priced("2")] })).text);
  const { verified, runs } = json("verify record.json").data;
  expect([verified, ...runs.map(({ results }) => results.total.value)]).toEqual([
    true,
    "13",
    "27",
    "17",
  ]);
});

test("a case from the page names no file and no rulebook, and must be a tree", async () => {
  const { post } = await serving(["water"], WITH_HISTORY);
  const seal = async (tree) => outcome(await post("/api/studio/seal", { changes: [], case: tree }));
  const file = "cases/year/use.csv";
  expect(await seal(packed({ on: 2024, inputs: { consumption: { file } } }))).toBe("422 file");
  expect(await seal(packed({ on: 2024, lookups: [{ file, by: [] }] }))).toBe("422 file");
  expect(await seal(packed({ on: 2024, rulebook: "co-gas" }))).toBe("422 file");
  for (const tree of [{}, { entries: [["on"]] }, { text: 1 }, { text: "a" }])
    expect(await seal(tree)).toMatch(/^4/);
});
