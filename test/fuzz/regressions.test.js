// Inputs that once crashed a reader, each cut down to its cause.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { verify } from "vigencia";
import { expect, test } from "vitest";
import { archive, refusal, table, workbook } from "../files/support.js";
import { ROOT } from "../support/environment.js";

const record = JSON.parse(readFileSync(join(ROOT, "test/fixtures/format-1/record.json"), "utf8"));

test.each(["1e17", "Infinity", "2.5"])("a sheet's row numbered %s is damage", async (number) => {
  const file = workbook({ Hoja: [["Fecha"], [2020]] });
  const parts = Object.entries(unzipSync(file)).map(([path, bytes]) => [
    path,
    strFromU8(bytes).replace('<row r="2"', `<row r="${number}"`),
  ]);
  expect(await refusal(table(archive(Object.fromEntries(parts))))).toMatchObject({ code: "file" });
});

test("a record's text may have millions of escapes", () => {
  const text = JSON.stringify({ ...record, extra: "\\".repeat(12_000_000) });
  expect(verify(text)).toMatchObject({ hash: { matches: false }, replay: { same: true } });
});

test("a stray key in the place of a record's value is not taken for one of ours", () => {
  const changed = structuredClone(record);
  changed.case.inputs.zone[0].source.source = 6;
  expect(verify(JSON.stringify(changed))).toMatchObject({
    verified: false,
    replay: { same: true },
  });
});
