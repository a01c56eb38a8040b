import { createHash, generateKeyPairSync } from "node:crypto";
import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";

const FIXTURE = fileURLToPath(new URL("../fixtures/format-1", import.meta.url));

const canonical = (data) =>
  JSON.stringify(data, (_, value) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );

/** A copy of the fixture. `edit` changes its record and redoes the hash, as docs/records.md defines it. */
function setUp() {
  const folder = scratch();
  cpSync(FIXTURE, folder.path, { recursive: true });
  const read = (name) => readFileSync(join(folder.path, name), "utf8");
  const edit = (change, { signed = false } = {}) => {
    const { signature, ...body } = JSON.parse(read("record.json"));
    delete body.sha256;
    change(body);
    const sha256 = createHash("sha256").update(canonical(body)).digest("hex");
    folder.write("edited.json", JSON.stringify({ ...body, sha256, ...(signed && { signature }) }));
    return folder.json("verify edited.json");
  };
  const replace = (name, from, to) => folder.write(name, read(name).replace(from, to));
  const keys = (name, type = "ed25519") => {
    const { privateKey, publicKey } = generateKeyPairSync(type);
    folder.write(`${name}.key`, privateKey.export({ type: "pkcs8", format: "pem" }));
    folder.write(`${name}.pub`, publicKey.export({ type: "spki", format: "pem" }));
  };
  return { ...folder, read, edit, replace, keys };
}

const stepOf = (record, name) => record.trace.findLast((step) => step.name === name);

test("the record of format 1 verifies, with no rulebook at hand", () => {
  const { json, path } = setUp();
  rmSync(join(path, "water"), { recursive: true });
  const { status, data } = json("verify record.json --key public.pem");
  expect([status, data.verified, data.signature.status]).toEqual([0, true, "trusted"]);
  // 100 × 1.01 + 10 × 1.5, and then 116 × 1.01 + 20 × 1.5 − 2
  expect(data.runs.map(({ results }) => results.total.value)).toEqual(["116", "145.16"]);
});

describe("sealing", () => {
  test("keeps only the values that were read, and gives the same bytes each time", () => {
    const { vigencia, read } = setUp();
    for (const name of ["a", "b"]) vigencia(`run water/cases/bill.yaml --seal ${name}.json`);
    expect(read("a.json")).toBe(read("b.json"));
    const kept = JSON.stringify(JSON.parse(read("a.json")).case);
    expect(kept).toContain("25 USD");
    expect(kept).not.toMatch(/Ana Ruiz|777|888|south/);
  });

  test("keeps digits past those printed, and verifies in the other language", () => {
    const { vigencia, read } = setUp();
    const rate = `1.${"3".repeat(38)}%`;
    vigencia(
      `run water/cases/bill.yaml --on 2024-03 --known 2024-01 --set rate=${rate} --seal a.json --lang es`,
    );
    expect(JSON.parse(read("a.json")).case.inputs.rate[0].value).toBe(rate);
    expect(vigencia("verify a.json --lang en").status).toBe(0);
  });

  test.each([
    "--sign ana.key",
    "--seal a.json --sign ana.pub",
    "--seal a.json --sign other.key",
    "--seal ana.key --sign ana.key",
  ])("refuses %s", (flags) => {
    const { json, keys, path } = setUp();
    keys("ana");
    keys("other", "ed448");
    const { status, data } = json(`run water/cases/bill.yaml ${flags}`);
    expect([status, existsSync(join(path, "a.json"))]).toEqual([2, false]);
    expect(data.errors[0].code).toMatch(/usage|bad-value/);
  });
});

describe("an edited record", () => {
  test("fails on its hash", () => {
    const { json, replace } = setUp();
    replace("record.json", '"145.16"', '"140"');
    const { status, data } = json("verify record.json");
    expect([status, data.hash.matches, data.signature.status]).toEqual([1, false, "invalid"]);
  });

  test.each([
    [
      "step",
      (r) => (stepOf(r, "charge").value = "3"),
      { name: "charge", day: "2024-03-31", recorded: "3", computed: "30" },
    ],
    [
      "input",
      (r) => (r.case.inputs.use[1].value = "2 m3"),
      { name: "use", recorded: "20", computed: "2" },
    ],
    [
      "rule",
      (r) => (r.rules["res-2.yaml"] = r.rules["res-2.yaml"].replace("2 USD", "3 USD")),
      { name: "discount", computed: "3" },
    ],
    [
      "cite",
      (r) => (stepOf(r, "total").definition.cite = "Art. 9"),
      { name: "total", field: "definition" },
    ],
    ["result", (r) => (r.runs[1].results.total.value = "1"), { name: "total", field: "result" }],
    ["finding", (r) => (r.runs[1].findings = []), { field: "findings" }],
    ["warning", (r) => (r.runs[1].warnings = []), { field: "warnings" }],
    ["trace's end", (r) => r.trace.pop(), { field: "step" }],
  ])("shows a changed %s though the hash was redone", (_, change, difference) => {
    const { status, data } = setUp().edit(change);
    expect([status, data.hash.matches]).toEqual([1, true]);
    expect(data.replay.difference).toMatchObject(difference);
  });

  test("says why it no longer computes", () => {
    const { status, data } = setUp().edit((record) => delete record.case.inputs.rate);
    expect([status, data.replay.errors[0].code]).toEqual([1, "missing-input"]);
  });

  test("may word a message otherwise, unless it is signed", () => {
    const reword = (record) => (record.runs[1].findings[0].message = "Other words");
    expect(setUp().edit(reword).status).toBe(0);
    expect(setUp().edit(reword, { signed: true }).data.signature.status).toBe("invalid");
  });
});

test("a signature counts only against the key demanded", () => {
  const { vigencia, json, keys } = setUp();
  keys("ana");
  vigencia("run water/cases/bill.yaml --seal signed.json --sign ana.key");
  vigencia("run water/cases/bill.yaml --seal plain.json");
  const verdict = (args) => {
    const { status, data } = json(`verify ${args}`);
    return [status, data.signature?.status ?? data.errors[0].file];
  };
  expect(verdict("signed.json --key ana.pub")).toEqual([0, "trusted"]);
  expect(verdict("signed.json --key public.pem")).toEqual([1, "other-key"]);
  expect(verdict("plain.json --key ana.pub")).toEqual([1, "missing"]);
  expect(verdict("signed.json --key plain.json")).toEqual([2, "plain.json"]);
  expect(vigencia("verify signed.json").stdout).toContain("no proof of who signed");
});

describe("today's rules", () => {
  test("may differ in their text and give the same", () => {
    const { json, replace } = setUp();
    replace("water/res-1.yaml", "use * price", "price * use");
    const { status, data } = json("verify record.json --rules water");
    expect([status, data.rules]).toEqual([
      0,
      { same: true, results: [], changed_files: ["res-1.yaml"] },
    ]);
  });

  test("name the step that moved", () => {
    const { vigencia, replace } = setUp();
    replace("water/res-2.yaml", "2 USD", "5 USD");
    const { status, stdout } = vigencia("verify record.json --rules water");
    expect(status).toBe(1);
    expect(stdout).toContain("record.json verifies.");
    expect(stdout).toContain("total[2024-03-31]: recorded 145.16 USD, computed 142.16 USD");
    expect(stdout).toContain(
      "discount[2024-03-31]: recorded 2, computed 5 (RES-2, Art. 1, res-2.yaml:7)",
    );
  });

  test("may need an input that the record lacks", () => {
    const { json, replace } = setUp();
    replace("water/res-1.yaml", "use * price", "use[m+1] * price");
    const { status, data } = json("verify record.json --rules water");
    expect([status, data.verified, data.rules.errors[0].code]).toEqual([1, true, "missing-input"]);
  });
});

test.each([
  [/^[^]*/, "null", "not a sealed record"],
  [/"trace"[^]*/, "", "not valid JSON"],
  ['"format": 1', '"format": 2', "format 2"],
  ['"format": 1', '"format": 1, "runs": []', "written twice"],
  ['"trace": [', '"trace": [null,', "trace[0]"],
  ['"social": "2024-03-01"', '"social": 5', "malformed", "last"],
  [/"key": \[[^\]]*\]/, '"key": [true]', "case.lookups.price"],
  ['"10 m3"', '"ten"', "ten"],
  [/"public_key": "/, '"public_key": "x', "public_key"],
])("a file with %s as %s is refused", (from, to, message, last) => {
  const { json, read, write } = setUp();
  write("record.json", read("record.json")[last ? "replaceAll" : "replace"](from, to));
  const { status, data } = json("verify record.json");
  expect([status, data.errors[0].file]).toEqual([2, "record.json"]);
  expect(data.errors[0].message).toContain(message);
});
