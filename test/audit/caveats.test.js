// What `verify` says besides "verifies", and the files that sealing may not replace.
import { generateKeyPairSync } from "node:crypto";
import { cpSync, linkSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { batchFile, loadCase, seal, verify } from "vigencia";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { ROOT } from "../support/environment.js";
import { rulebook, WATER } from "../support/rulebooks.js";

async function verified(folder, run, flags = "") {
  await folder.vigencia(`run ${run} --seal record.json`);
  const command = `verify record.json ${flags}`.trim();
  const { status, data } = await folder.json(command);
  return { status, ...data, text: (await folder.vigencia(command)).stdout };
}

const FEE = rulebook(`get: [total]
inputs:
  base: { unit: USD, default: 10 USD }
  other: { unit: USD }
rules:
  fee: { cite: Art. 1, formula: base * 7% }
  tax: { cite: Art. 2, formula: other }
  total: { cite: Art. 3, formula: fee + tax }
`);

test("it lists each value given in place of a rule, with what the rule gives", async () => {
  const found = await verified(scratch(FEE), "--on 2024 --set fee=70 --set tax=1 --set base=100");
  expect(found.status).toBe(0);
  expect(found.overrides).toMatchObject([
    { name: "fee", value: "70", computed: "7", unit: "USD", cite: "Art. 1" },
    { name: "tax", value: "1" },
  ]);
  expect(found.overrides[1]).not.toHaveProperty("computed");
  expect(found.text).toContain("fee[2024-12-31] = 70 USD, where the rule gives 7 USD");
});

test("it shows a knowledge date, and the files that it keeps out", async () => {
  const found = await verified(scratch(WATER), "bill.yaml --known 2024-07-01", "--rules water");
  const hidden = ["b-corrected.yaml", "c.yaml"];
  expect(found).toMatchObject({ status: 0, known: "2024-07-01", rules: { hidden_files: hidden } });
  expect(found.text).toContain("as known on 2024-07-01");
  expect(found.text).toContain(`of today's rules: ${hidden.join(", ")}`);
});

test("it shows findings, options and warnings, as the library does", async () => {
  const folder = scratch(WATER);
  const flags = "--on 2024-11 --option social=2024-10-05 --set consumption=200 --get total,guess";
  const found = await verified(folder, `bill.yaml ${flags}`);
  const facts = {
    options: { social: "2024-10-05" },
    findings: [{ code: "check-failed" }],
    warnings: [{ code: "reconstructed" }],
  };
  expect(found).toMatchObject({ status: 0, ...facts });
  for (const words of ["social, on 2024-10-05", "Too much for a home", "reconstructed:"])
    expect(found.text).toContain(words);
  expect(verify(readFileSync(join(folder.path, "record.json"), "utf8"))).toMatchObject(facts);
});

test("a check of today's rules that the case newly breaks gives status 1", async () => {
  const folder = scratch(WATER);
  await folder.vigencia("run bill.yaml --seal fine.json");
  await folder.vigencia("run bill.yaml --set consumption=200 --seal known.json");
  expect((await folder.json("verify known.json --rules water")).status).toBe(0);
  folder.write("water/rulebook.yaml", WATER["water/rulebook.yaml"].replace("100 m3", "5 m3"));
  const { status, data } = await folder.json("verify fine.json --rules water");
  expect([status, data.verified, data.rules.same]).toEqual([1, true, true]);
  expect(data.rules.findings).toMatchObject([{ rule: "consumption" }]);
});

test("it names the files that differ from the bundled rulebook of its name", async () => {
  const folder = scratch();
  cpSync(join(ROOT, "rules/co-gas"), join(folder.path, "copy"), { recursive: true });
  const run = "--rules ./copy --on 2020-09 --set stratum=5 --get contribution_rate";
  expect((await verified(folder, run)).bundled).toEqual({ changed_files: [] });
  const text = readFileSync(join(folder.path, "copy/rulebook.yaml"), "utf8");
  folder.write("copy/rulebook.yaml", text.replace("formula: 0", "formula: 1 COP"));
  const found = await verified(folder, run);
  expect(found).toMatchObject({ status: 0, bundled: { changed_files: ["rulebook.yaml"] } });
  expect(found.text).toContain("differ from the bundled ones: rulebook.yaml");
});

describe("no file that is read is written over", () => {
  const { privateKey } = generateKeyPairSync("ed25519");
  const FILES = {
    ...WATER,
    "key.pem": privateKey.export({ type: "pkcs8", format: "pem" }),
    "rows.csv": "consumption\n1\n",
  };

  test.each([
    ["key.pem", "run bill.yaml --seal link.json --sign key.pem"],
    ["key.pem", "run bill.yaml --seal key.pem --sign link.json"],
    ["water/a.yaml", "batch bill.yaml rows.csv --out link.csv"],
    ["water/a.yaml", "explain bill.yaml rows.csv --row 1 --out link.html"],
  ])("%s, by %s", async (target, command) => {
    for (const link of [symlinkSync, linkSync]) {
      const { path, json } = scratch(FILES);
      link(join(path, target), join(path, /link\.\w+/.exec(command)[0]));
      expect((await json(command)).data.errors).toMatchObject([{ code: "usage" }]);
      expect(readFileSync(join(path, target), "utf8")).toBe(FILES[target]);
    }
  });

  test("nor by the library", async () => {
    const { path } = scratch(FILES);
    symlinkSync(join(path, "bill.yaml"), join(path, "link.csv"));
    const book = await loadCase(join(path, "bill.yaml"));
    const batch = batchFile(book, join(path, "rows.csv"), { out: join(path, "link.csv") });
    await expect(batch).rejects.toThrow("one of the files");
    expect(verify(seal(await loadCase(join(path, "bill.yaml")))).verified).toBe(true);
  });
});
