// The server holds a draft to the law that it began from, and deletes only what a draft may.
import fs, { existsSync, readdirSync, readFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { saveTogether } from "@vigencia/files";
import { SavedLaw } from "@vigencia/runtime";
import { expect, onTestFinished, test, vi } from "vitest";
import { scratch } from "../support/command.js";
import { amended, corrected, FIRST, SUBSIDIES } from "../support/subsidies.js";
import { approve, DRAFTS, office, submit } from "./office.js";
import { outcome, serving } from "./support.js";

const SAVE = "/api/studio/save";
const MINE = amended("R-5", "2025-01-01", 60, 55);
const TO_65 = corrected("60%", "65%");
const HOME = { name: "cases/home.yaml", base: SUBSIDIES["book/cases/home.yaml"] };
const REMOVAL = { ...HOME, text: "", removed: true };

const ending = (key) => ({
  name: "r-7.yaml",
  text: `id: R-7\npublished: 2024-12-01\nvalid: { from: 2026-01-01 }\n${key}: [R-1]\n`,
});

/** A file as the page sends it, begun on the rules as they first were. */
function begun(file) {
  const sources = ["rulebook.yaml", "r-1.yaml"].map((name) => ({
    name,
    text: SUBSIDIES[`book/${name}`],
  }));
  return { ...file, premises: new SavedLaw(sources).premisesOf(file) };
}

test.each([
  ["an amendment, after a correction", MINE, TO_65, "409 conflict"],
  ["an amendment, after another", MINE, amended("R-4", "2024-07-01", 65, 50), "409 conflict"],
  ["an amendment, after an extension", MINE, ending("incorporates"), "409 conflict"],
  [
    "a correction, after another",
    { ...corrected("50%", "5%"), name: "x.yaml" },
    TO_65,
    "409 conflict",
  ],
  ["a correction, after an amendment of its rule", TO_65, MINE, "409 conflict"],
  ["an extension, after a correction", ending("incorporates"), TO_65, "409 conflict"],
  ["a repeal, after a correction", ending("replaces"), TO_65, "409 conflict"],
  ["an amendment, after a correction of another rule", MINE, corrected("1000", "900"), "200"],
  ["a correction, after an amendment of another rule", corrected("1000", "900"), MINE, "200"],
])("saving %s", async (_, mine, theirs, expected) => {
  const { post } = await serving(["book"], SUBSIDIES);
  expect(outcome(await post(SAVE, { changes: [theirs] }))).toBe("200");
  expect(outcome(await post(SAVE, { changes: [begun(mine)] }))).toBe(expected);
});

test("a draft is neither submitted nor approved once an edit on disk has moved its law", async () => {
  const { elena, emilio, ana, write } = await office("book", SUBSIDIES);
  const draft = await submit(elena, [MINE]);
  write("book/r-1.yaml", FIRST.replace("60%", "65%"));
  expect(outcome(await approve(ana, draft))).toBe("409 conflict");
  const late = await emilio.post(DRAFTS, { changes: [begun(MINE)], reason: "Late" });
  expect(outcome(late)).toBe("409 conflict");
  write("book/r-1.yaml", FIRST.replace("1000", "900"));
  expect(outcome(await approve(ana, draft))).toBe("200");
});

test("a submitted draft with no premises opens, and is held to what the journal has approved since", async () => {
  const { elena, emilio, ana, write } = await office("book", SUBSIDIES);
  const draft = await submit(elena, [MINE]);
  write(`book/.drafts/${draft.split("/").at(-1)}.json`, JSON.stringify({ changes: [MINE] }));
  expect((await ana.get(draft)).data).toMatchObject({ changes: [MINE], stale: false });
  await approve(ana, await submit(emilio, [TO_65]));
  expect((await ana.get(draft)).data.stale).toBe(true);
  expect(outcome(await approve(ana, draft))).toBe("409 conflict");
});

test("only a saved case is removed, as it was seen, and only with the rest of its draft", async () => {
  const { post, path } = await serving(["book"], SUBSIDIES);
  const broken = { name: "x.yaml", text: "id: X\n" };
  for (const [changes, status] of [
    [[{ ...REMOVAL, name: "r-1.yaml", base: FIRST }], 400],
    [[{ ...REMOVAL, base: undefined }], 400],
    [[{ ...REMOVAL, name: "cases/../r-1.yaml", base: FIRST }], 400],
    [[{ name: "cases/new/a.yaml", text: "on: 2024\n" }], 400],
    [[{ ...REMOVAL, base: "on: 2024\n" }], 409],
    [[REMOVAL, broken], 422],
  ])
    expect((await post(SAVE, { changes })).status).toBe(status);
  expect((await post("/api/studio/saved", { changes: [REMOVAL] })).data).toEqual([]);
  expect(outcome(await post(SAVE, { changes: [REMOVAL, MINE] }))).toBe("200");
  expect(existsSync(join(path, "book", HOME.name))).toBe(false);
  expect((await post("/api/studio/saved", { changes: [REMOVAL] })).data).toEqual([HOME.name]);
});

test("a removal that a killed server had decided on is seen as done, and then completed", async () => {
  const inner = { name: "cases/more/a.yaml", before: "name: Old\n", text: "name: New\n" };
  const { get, post, write, path } = await serving(["book"], {
    ...SUBSIDIES,
    [`book/${inner.name}`]: inner.before,
  });
  write(
    "book/.unfinished-save.json",
    JSON.stringify([{ name: HOME.name, before: HOME.base }, inner]),
  );
  expect((await get("/api/studio/workspace")).data.cases).toMatchObject([{ name: { en: "New" } }]);
  await post(SAVE, { changes: [MINE] });
  expect(existsSync(join(path, "book", HOME.name))).toBe(false);
  expect(readFileSync(join(path, "book", inner.name), "utf8")).toBe(inner.text);
});

test("a removed case is put back when another file of its save cannot be written", () => {
  const { path } = scratch({ "cases/old.yaml": "old" });
  const { renameSync } = fs;
  const rename = vi.spyOn(fs, "renameSync").mockImplementation((from, to) => {
    if (!to.endsWith("new.yaml")) return renameSync(from, to);
    throw Object.assign(new Error("full"), { code: "ENOSPC", syscall: "rename" });
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    rename.mockRestore();
    syncBuiltinESMExports();
  });
  const files = new Map(Object.entries({ "cases/old.yaml": undefined, "new.yaml": "new" }));
  expect(() => saveTogether(path, files)).toThrow(/cannot write/);
  expect(readdirSync(path, { recursive: true })).toEqual(["cases", join("cases", "old.yaml")]);
});
