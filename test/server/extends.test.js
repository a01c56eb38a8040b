import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { extending, OWN } from "../support/extension.js";
import { outcome, packed, priced, RESOLUTION, serving, WATER } from "./support.js";

const SAVE = "/api/studio/save";
const IMPACT = "/api/studio/impact";
const WORKSPACE = "/api/studio/workspace";
const BILL = { on: "2025-03", inputs: { consumption: "22" } };
const FILES = { ...WATER, ...OWN };
const reading = (file) => `on: 2025-03\ninputs: { consumption: { file: ${file} } }\n`;
const USE = "month,consumption\n2025-03,10\n";

test("an extension is served with the base's rules, cases and data, as they are on disk", async () => {
  const { get, post, write } = await serving(["own"], {
    ...FILES,
    "water/cases/read.yaml": reading("use.csv"),
    "water/cases/use.csv": USE,
  });
  const total = async () => (await post("/api/run", BILL)).data.results.total.value;
  expect(await total()).toBe("27.4"); // 7 + 15 × 0.80 + 7 × 1.20
  const { cases } = (await get(WORKSPACE)).data;
  expect(cases.map(({ path }) => path)).toEqual([
    "../water/cases/bill.yaml",
    "../water/cases/read.yaml",
  ]);
  expect((await get("/api/studio/cases/1")).text).toContain("../water/cases/use.csv");
  const examples = async () => (await post(IMPACT, { changes: [] })).data.examples.slice(-2);
  expect(await examples()).toMatchObject([
    { extended: true, passed: false },
    { extended: true, after: { results: { total: { value: "15" } } } },
  ]);
  write("water/cases/use.csv", USE.replace(",10", ",5"));
  expect((await examples())[1].after.results.total.value).toBe("11");
  write(`water/${RESOLUTION}`, priced("2").text);
  expect(await total()).toBe("33");
});

test("an extended file is not written, by its name or by a link", async () => {
  const { post, read, path } = await serving(["own"], {
    ...Object.fromEntries(Object.entries(WATER).map(([name, text]) => [`own/${name}`, text])),
    "own/rulebook.yaml": extending("own", "./water"),
  });
  symlinkSync(join(path, "own/water/cases"), join(path, "own/cases"));
  for (const change of [
    { ...priced("2"), name: `./water/${RESOLUTION}` },
    { name: "cases/bill.yaml", base: WATER["water/cases/bill.yaml"], text: "on: 2025-01\n" },
    { name: "cases/new.yaml", text: "on: 2025-01\n" },
  ])
    expect(outcome(await post(SAVE, { changes: [change] })), change.name).toBe("403 usage");
  for (const [name, text] of Object.entries(WATER)) expect(read(`own/${name}`)).toBe(text);
});

test.each(["own", "water"])(
  "a draft on %s cannot point extends at another folder",
  async (name) => {
    const { post, read } = await serving([name], {
      ...FILES,
      "other/rulebook.yaml": "format: 1\nname: other\n",
    });
    const base = FILES[`${name}/rulebook.yaml`];
    const changes = [{ name: "rulebook.yaml", base, text: extending(name, "../other") }];
    const hidden = changes[0].text.replace("extends", "# A note\rextends");
    for (const answer of [
      await post(SAVE, { changes }),
      await post(SAVE, { changes: [{ ...changes[0], text: hidden }] }),
      await post(IMPACT, { changes }),
      await post("/api/studio/seal", { changes, case: packed(BILL) }),
    ])
      expect(outcome(answer)).toBe("403 usage");
    expect(read(`${name}/rulebook.yaml`)).toBe(base);
  },
);

test("a case reads nothing beyond the two folders, and no answer names their paths", async () => {
  const { get, path } = await serving(["own"], {
    ...FILES,
    "use.csv": USE,
    "own/cases/a.yaml": reading("../../water/use.csv"),
    "water/use.csv": USE,
    "water/cases/gone.yaml": reading("gone.csv"),
    "water/cases/out.yaml": reading("../../use.csv"),
  });
  const answers = await Promise.all([0, 2, 3].map((index) => get(`/api/studio/cases/${index}`)));
  expect(answers.map(outcome)).toEqual(["200", "422 file", "422 file"]);
  expect(answers[2].text).toContain("only plain files inside");
  for (const { text } of [...answers, await get(WORKSPACE)]) expect(text).not.toContain(path);
});

test("with its base missing, an extension is served and says why it does not load", async () => {
  const { get, post, path, write } = await serving(["own"], OWN);
  const [opened, run] = [await get(WORKSPACE), await post("/api/run", BILL)];
  expect(opened.data.unread[0].message.en).toContain("no rulebook.yaml in `../water`");
  expect(run.data.errors).toMatchObject([{ code: "file", file: "rulebook.yaml", line: 3 }]);
  expect(opened.text + run.text).not.toContain(path);
  for (const [name, text] of Object.entries(WATER)) write(name, text);
  expect(outcome(await post("/api/run", BILL))).toBe("200");
});

test("a bundled rulebook is sealed as itself until a draft changes a rule", async () => {
  const { get, post } = await serving(["co-gas"], {});
  const { asExtension } = (await get(WORKSPACE)).data;
  const base = asExtension["rulebook.yaml"];
  const sealed = async (changes) =>
    (
      await post("/api/studio/seal", {
        changes,
        case: packed({ on: "2025-03", get: ["adjustment"] }),
      })
    ).data.rulebook;
  expect(await sealed([])).toBe("co-gas");
  expect(await sealed([{ name: "rulebook.yaml", base, text: `${base}units: [kg]\n` }])).toBe(
    "co-gas-local",
  );
});
