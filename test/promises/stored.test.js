// What users stored with a released version opens whole in this one.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { scratch } from "../support/command.js";
import { ROOT } from "../support/environment.js";
import { startServer } from "../support/server.js";

function formatOne(name = "format-1") {
  const folder = scratch();
  cpSync(join(ROOT, "test/fixtures", name), folder.path, { recursive: true });
  return folder;
}

test("a rulebook and cases of format 1 give their figures", () => {
  expect(formatOne().json("test power").data).toMatchObject({ passed: 10, failed: 0 });
});

test("a report declared in format 1 is filled", () => {
  const { sections } = formatOne().json("report prices power/cases/bill.yaml").data;
  expect(sections.map(({ rows }) => rows)).toEqual([
    [
      ["North", "0.2"],
      ["South", "0.5"],
    ],
    [["1200"]],
    [
      ["North", "5"],
      ["North", "7"],
    ],
  ]);
});

test("a record of a history verifies, and today's engine gives the same from its rulebook", () => {
  const { status, data } = formatOne().json("verify history.json --rules power");
  expect([status, data.verified, data.rules.same]).toEqual([0, true, true]);
  // 12 + 5 - 3, with 10 for January's energy and 40 for each other month's.
  expect(data.runs.map(({ results }) => results.total.value)).toEqual(["24", "54", "54"]);
});

test.each([
  // Under the reform the five bills rise by 3.3, 1.65, -3.3, 0 and -1.65, and count 2, 2, 1, 1 and 3 times.
  ["impact.json --key public.pem", { sums: { owed: { difference: "1.65" } } }],
  // The first was billed 60 for 55, and the third 20 for 22.
  ["audit.json", { differences: { total: { overcharged: "5", undercharged: "2" } } }],
])("a batch's record of format 1 verifies: %s", (record, totals) => {
  const { status, data } = formatOne("batch-format-1").json(`verify ${record} --rows rows.csv`);
  expect([status, data.complete, data.totals]).toMatchObject([0, true, totals]);
});

const valuesOf = ({ results }) => Object.values(results).map(({ value }) => value);

// The figures are the price, the rebate's rate, the fees, the indexation and the total.
test.each([
  // 120 kWh pass the 100 of the highlands, on the first day of the second tariff year: 0.40 × 120 × 50% × 1.1 + 2 + 3.
  ["--set town=South", ["0.4", "0.5", "5", "1.1", "31.4"]],
  // A day earlier nothing is indexed: 24 + 5.
  ["--on 2024-09-14", ["0.4", "0.5", "5", "1", "29"]],
  // The first of two rows holds, and 120 kWh are within the lowlands' 150: 0.30 × 120 × 40% × 1.1 + 5.
  ["--set town=Port --set stratum=1 --set altitude=999", ["0.3", "0.6", "5", "1.1", "20.84"]],
  // No row gives a rebate: 0.20 × 120 × 1.1 + 2.
  ["--set town=North --set stratum=3", ["0.2", "0", "2", "1.1", "28.4"]],
  // The second fee has not begun: 24 + 2.
  ["--on 2023-12-31", ["0.4", "0.5", "2", "1", "26"]],
])("tables and a calendar of format 1 give their figures: %s", (flags, figures) => {
  const { status, data } = formatOne("tables-format-1").json(`run heat/cases/bill.yaml ${flags}`);
  expect([status, valuesOf(data)]).toEqual([0, figures]);
});

test.each([
  // The corrected 4, and 10 m3 at the amended 3.
  ["town/cases/bill.yaml", "34"],
  // Before the amendment: 4 + 10 × 2.
  ["town/cases/bill.yaml --on 2024-05", "24"],
  // Before the correction was known: 5 + 10 × 3.
  ["town/cases/bill.yaml --known 2024-07-31", "35"],
  // 10 m3 at 1,000, and 25% more.
  ["my-gas/cases/bill.yaml", "12500"],
])("an extension of format 1 gives its figure: %s", (line, total) => {
  const { status, data } = formatOne("extension-format-1").json(`run ${line}`);
  expect([status, data.results.total.value]).toEqual([0, total]);
});

// The first bill is 30 days at 0.20. The second has 20 days of March and 10 of April, so its 300 kWh cost 0.12
// each, and its 30 days 0.20. The third is 50 kWh at 0.16, and 28 days at 0.50.
const ACCOUNT = ["6", "42", "22"];

test("a case of format 1 with bills gives each bill's figure", () => {
  const { status, data } = formatOne("bills-format-1").json("run meter/cases/account.yaml");
  expect([status, data.runs.flatMap(valuesOf)]).toEqual([0, ACCOUNT]);
});

test.each([
  ["tables-format-1", "heat", ["31.4"]],
  ["extension-format-1", "town", ["34"]],
  ["bills-format-1", "meter", ACCOUNT],
])("the record in %s verifies, also under its rulebook", (name, rules, totals) => {
  const { status, data } = formatOne(name).json(`verify record.json --rules ${rules}`);
  expect([status, data.verified, data.rules.same]).toEqual([0, true, true]);
  expect(data.runs.map(({ results }) => results.total.value)).toEqual(totals);
});

test("a journal of format 1 vouches for its files, and tells of one that was edited", () => {
  const { json, write } = formatOne("journal-format-1");
  expect(json("check water")).toMatchObject({ status: 0, data: { warnings: [] } });
  write("water/res-2.yaml", "{ id: RES-2, published: 2024-12-01, valid: { from: 2025-01-01 } }");
  expect(json("check water").data.warnings).toMatchObject([
    { code: "caution", file: "res-2.yaml" },
  ]);
});

test("users of format 1 sign in, read the journal, and approve the draft that waits", async () => {
  const { path, json } = formatOne("journal-format-1");
  const { url, stop } = await startServer(["water", "--users", "users.json"], { cwd: path });
  onTestFinished(() => stop());
  const ask = async (name, route, body) => {
    const headers = {
      authorization: `Bearer vig_made-up-${name}`,
      "content-type": "application/json",
    };
    const sent = body && { method: "POST", body: JSON.stringify(body) };
    return (await fetch(`${url}/api/studio/${route}`, { headers, ...sent })).json();
  };
  const total = () => json("run --rules water --on 2026-01 --set used=10").data.results.total.value;

  const { entries } = await ask("rita", "journal");
  expect(entries.map(({ who, action }) => `${who} ${action}`)).toEqual([
    "elena submitted",
    "ana returned",
    "elena submitted",
    "ana approved",
    "elena submitted",
  ]);
  // 10 m3 at the approved 3, and then at the draft's 4.
  expect(total()).toBe("30");
  const draft = `drafts/${entries.at(-1).draft}`;
  await ask("ana", `${draft}/approve`, { shown: (await ask("ana", draft)).shown });
  expect([total(), json("check water").data.warnings]).toEqual(["40", []]);
});
