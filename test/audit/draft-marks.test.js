import { compile, toTree } from "@vigencia/dsl";
import { openRecord, runJob, verifyBatchRecord } from "@vigencia/files";
import { DECLARED_FORMATS, declaredFile } from "@vigencia/report";
import { bindCase, fillReport } from "@vigencia/runtime";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { STRATA } from "../support/strata.js";

const REPORT = "reports: { prices: { title: Prices, sections: [{ figures: [price] }] } }\n";
const graph = compile([
  { name: "r1.yaml", text: STRATA["r1.yaml"] + REPORT },
  { name: "rulebook.yaml", text: STRATA["rulebook.yaml"] },
]);
const tree = toTree({ on: "2024-06" });

test.each(DECLARED_FORMATS)(
  "a declared report in %s says that it is a draft only if it is",
  (format) => {
    const report = fillReport("prices", bindCase(graph, tree));
    const saysSo = (draft) => {
      const file = declaredFile(report, format, { language: "en", draft });
      const text =
        format === "xlsx" ? strFromU8(unzipSync(file)["xl/worksheets/sheet1.xml"]) : file;
      return text.includes("DRAFT");
    };
    expect([true, false].map(saysSo)).toEqual([true, false]);
  },
);

test("the record of a draft's batch verifies, and says so inside its hash", async () => {
  const source = { name: "rows.csv", bytes: Buffer.from("stratum,consumption\n1,10\n") };
  const settings = { language: "en", draft: true, jobs: 1 };
  const { record } = await runJob({ graph, tree, source, settings, seal: {} });
  const found = await verifyBatchRecord(openRecord(record, {}), source, { jobs: 1 });
  expect(found).toMatchObject({ verified: true, draft: true });
  const stripped = JSON.stringify({ ...JSON.parse(record), draft: undefined });
  expect(openRecord(stripped, {}).isIntact).toBe(false);
});
