// Which rulebook answers a request.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { office, submit } from "./office.js";
import { outcome, packed, priced, RESOLUTION, serving, WATER } from "./support.js";

const WORKSPACE = "/api/studio/workspace";
const naming = (name, version) => ({
  "vigencia-rulebook": encodeURIComponent(name),
  ...(version && { "vigencia-version": version }),
});
const rootOf = (name, more = "") => `format: 1\nname: ${name}\n${more}`;
const NEIGHBOURS = {
  ...WATER,
  "other/rulebook.yaml": rootOf("other"),
  "co-power/rulebook.yaml": rootOf("mine"),
  ".hidden/rulebook.yaml": rootOf("hidden"),
  "deep/inner/rulebook.yaml": rootOf("inner"),
};
const LOCAL = {
  "co-gas-local/rulebook.yaml": rootOf(
    "co-gas-local",
    "extends: co-gas\nrules:\n  extra: { formula: 7 COP }\n",
  ),
};
const namesIn = ({ data }) => data.rulebooks.map(({ name }) => name);

test("the studio opens the working folder's rulebooks and the bundled ones, and nothing else", async () => {
  const { get } = await serving(["./water"], NEIGHBOURS);
  expect(namesIn(await get(WORKSPACE))).toEqual([
    "water",
    "./co-power",
    "other",
    "co-gas",
    "co-power",
  ]);
  const open = (name) => get(WORKSPACE, naming(name));
  expect((await open("co-power")).data.bundled).toBe(true);
  expect((await open("./co-power")).data.bundled).toBe(false);
  for (const name of ["./water", ".hidden", "deep/inner", "../water", "original:co-gas"])
    expect(outcome(await open(name)), name).toBe("404 unknown-name");
});

test.each([["--read-only"], ["--token", "secret"]])(
  "a server that is shared with %s shows only the rulebook that it was given",
  async (...flags) => {
    const { get, post } = await serving(["water", ...flags], NEIGHBOURS);
    const bearer = { authorization: "Bearer secret" };
    expect(namesIn(await get(WORKSPACE, bearer))).toEqual(["water"]);
    expect((await get(WORKSPACE, { ...bearer, ...naming("other") })).status).toBe(404);
    expect((await post("/api/studio/new", { title: "A", units: [] }, bearer)).status).toBe(403);
  },
);

test("the public routes never follow a page", async () => {
  const { get, post } = await serving(["water"], NEIGHBOURS);
  await get(WORKSPACE, naming("other"));
  await post("/api/studio/new", { title: "Aseo", units: [] });
  expect((await post("/api/rules", {}, naming("other"))).data.rulebook).toBe("starter");
});

test.each([
  [[], "co-gas-local"],
  [["co-gas"], "co-gas"],
])("with %j the public routes answer from %s", async (args, expected) => {
  const { get, post } = await serving(args, LOCAL);
  expect((await post("/api/rules")).data.rulebook).toBe(expected);
  expect((await get(WORKSPACE)).data.name).toBe("co-gas-local");
});

test("a folder that is only named like the extension is not taken for it", async () => {
  const { get } = await serving([], { "co-gas-local/rulebook.yaml": rootOf("unrelated") });
  expect((await get(WORKSPACE)).data).toMatchObject({ name: "co-gas", copyTo: "co-gas-local-2" });
});

test("the original of an extended rulebook is only read", async () => {
  const { get, post, path } = await serving([], LOCAL);
  const original = naming("original:co-gas");
  expect((await get(WORKSPACE, original)).data).toMatchObject({
    bundled: true,
    changedIn: "co-gas-local",
  });
  const changes = [{ name: "cases/a.yaml", text: "on: 2024\n" }];
  expect(outcome(await post("/api/studio/save", { changes }, original))).toBe("403 usage");
  expect(readdirSync(path)).toEqual(["co-gas-local"]);
});

test("nothing is computed or saved for a page that holds another version", async () => {
  const { get, post, write, path } = await serving();
  const held = naming("water", (await get(WORKSPACE)).data.version);
  const bytes = { "content-type": "application/octet-stream" };
  const { id } = (await post("/api/studio/uploads?name=a.csv", "consumption\n10\n", bytes)).data;
  const changes = [{ name: "cases/june.yaml", text: "on: 2024-06\n" }];
  const asked = { changes, case: packed({ on: "2024-06", inputs: { consumption: 20 } }) };
  expect(outcome(await post("/api/studio/seal", asked, held))).toBe("200");
  write(`water/${RESOLUTION}`, priced("2.00").text);
  for (const [route, body] of [
    ["seal", asked],
    ["impact", { changes }],
    ["save", { changes }],
    ["uploads/site", asked],
    ["uploads/document", { changes, kind: "resolution", today: "2025-01-01" }],
    [`uploads/${id}/columns`, asked],
    [`uploads/${id}/batch`, { ...asked, map: {}, ignore: [], against: {}, by: [] }],
  ])
    expect(outcome(await post(`/api/studio/${route}`, body, held)), route).toBe("412 conflict");
  expect(existsSync(join(path, "water/cases/june.yaml"))).toBe(false);
  const { data } = await get("/api/studio/version", held);
  expect(outcome(await post("/api/studio/seal", asked, naming("water", data.version)))).toBe("200");
});

test("a draft that is submitted twice waits once", async () => {
  const { elena } = await office();
  expect(await submit(elena, [priced("2.00")])).toBe(await submit(elena, [priced("2.00")]));
  expect((await elena.get("/api/studio/drafts")).data).toHaveLength(1);
});
