import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { tabledFiles } from "../support/tabled.js";

const BILL = "book/cases/bill.yaml";

function reportOf(folder, name) {
  folder.vigencia(`explain ${BILL} --out ${name}`);
  return readFileSync(join(folder.path, name), "utf8");
}

test("a table is drawn as one, with the cell that held", () => {
  const folder = scratch(tabledFiles());
  expect(folder.vigencia("show rate book").stdout).toMatch(/\n +2 +40% +38%\n +3\.\.6 +0 +0\n/);
  expect(folder.vigencia(`explain ${BILL}`).stdout).toMatch(/► +2 +40% +\[38%\]/);
  expect(reportOf(folder, "a.html")).toMatch(/<tr class="held">.*► 2.*<strong>38%<\/strong>/);
  expect(reportOf(folder, "a.md")).toContain("| ► 2 | 40% | **38%** |");
  expect(JSON.parse(folder.vigencia("show rate book --json").stdout).definitions[0].table).toEqual({
    by: ["stratum", "town"],
    across: ['"Cali"', '"Palmira"'],
    rows: [
      ["1", "70%", "65%"],
      ["2", "40%", "38%"],
      ["3..6", "0", "0"],
    ],
    match: "one",
  });
});

test("places round for the eye alone", () => {
  const folder = scratch(tabledFiles());
  // 100 ÷ 3 × 0.62
  expect(folder.vigencia(`run ${BILL}`).stdout).toContain(" 20.67 ");
  expect(folder.vigencia(`explain ${BILL}`).stdout).toContain("used as 20.666666… COP");
  expect(folder.vigencia(`run ${BILL} --json`).stdout).toContain('"20.6666666666');
});

test("an article's text stays text, and only a web address is a link", () => {
  const page = reportOf(scratch(tabledFiles()), "a.html");
  expect(page).toContain("The rates are &#60;these&#62;.");
  expect(page).toContain('href="https://example.org/res%201?a=%3Cb%3E"');
  const folder = scratch(tabledFiles("javascript:alert(1)"));
  expect(reportOf(folder, "a.html")).not.toMatch(/href="[^#]/);
  expect(reportOf(folder, "a.md")).not.toContain("](javascript");
});

test("check warns of gaps, of rows that no case reaches, and of a repeated case", () => {
  const files = tabledFiles();
  files["book/res.yaml"] =
    files["book/res.yaml"].replace("3..6, 0, 0]", "4..6, 0, 0]\n        - [7, 0, 0]") +
    "  other:\n    cite: Art. 3\n    cases:\n      - { when: stratum=1, then: 1 }\n      - { when: stratum = 1, then: 2 }\n";
  const { warnings } = JSON.parse(scratch(files).vigencia("check book --json").stdout);
  expect(warnings.map(({ code, line }) => `${code} ${line}`)).toEqual([
    "gap 6",
    "unused 18",
    "unused 29",
  ]);
  expect(warnings[0].message).toContain("stratum = 3");
});
