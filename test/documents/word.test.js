import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { loadRulebook } from "../../dist/index.js";
import { scratch } from "../support/command.js";
import { gasCase, HOSTILE_FILES } from "../support/documents.js";
import { ROOT } from "../support/environment.js";
import { hasWriter } from "../support/office.js";
import { partOf, TARIFF } from "./support.js";

test("a Word file has headings, header rows, page numbers and equations of its own", () => {
  const rules = TARIFF["a/one.yaml"].replace("price * used +", "price * used / (1 - 5%) ^ 2 +");
  const folder = scratch({ ...TARIFF, "a/one.yaml": rules });
  folder.vigencia("document a --resolution ONE --out x.docx");
  const xml = partOf(folder, "x.docx");
  for (const part of [
    'w:val="Heading2"',
    "<w:tblHeader",
    "<m:oMath>",
    "<m:f>",
    "<m:sSub>",
    "<m:sSup>",
  ])
    expect(xml).toContain(part);
  expect(partOf(folder, "x.docx", "footer1")).toContain("PAGE");
});

test("a draft says so on its face and in the header", async () => {
  const folder = scratch(TARIFF);
  const book = await loadRulebook(join(folder.path, "a"));
  folder.write(
    "x.docx",
    await book.document({ on: "2024-06" }, { format: "docx", draft: true, lang: "es" }),
  );
  for (const part of ["document", "header1"])
    expect(partOf(folder, "x.docx", part)).toContain("BORRADOR. No es una norma.");
});

test.each(["document --resolution LAW", "explain cases/a.yaml"])(
  "in %s, text stays text",
  (line) => {
    const law = HOSTILE_FILES["law.yaml"].replace('title: "', 'title: "\\x01\\uffff');
    const folder = scratch({ ...HOSTILE_FILES, "law.yaml": law });
    folder.vigencia(`${line} --out x.docx`);
    const xml = partOf(folder, "x.docx");
    expect(xml).toContain("&lt;script&gt;x");
    expect(xml).not.toContain("<script");
  },
);

test("the command's bundle does not hold the library that writes Word files", () => {
  expect(readFileSync(join(ROOT, "dist/cli.cjs"), "latin1")).not.toContain("word/document.xml");
});

test.skipIf(!hasWriter)(
  "LibreOffice prints each kind, with every equation read and within the page",
  () => {
    const folder = scratch();
    const lines = [
      "document co-gas --resolution CREG-D187-2021".split(" "),
      "document co-gas --on 2001-06 --option monthly_charge".split(" "),
      "diff co-gas --on 2013-12 --vs-on 2014-01".split(" "),
      ["explain", gasCase("sheet-2020-09/bill.yaml")],
    ];
    const names = lines.map((_, index) => `${index}.docx`);
    lines.forEach((line, index) =>
      folder.vigencia([...line, "--lang", "es", "--out", names[index]]),
    );
    const run = (program, args) =>
      execFileSync(program, args, {
        cwd: folder.path,
        encoding: "utf8",
        stdio: "pipe",
        maxBuffer: 2 ** 28,
      });
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder.path, "profile"))}`;
    run("soffice", [profile, "--headless", "--convert-to", "pdf", ...names]);
    for (const index of lines.keys()) {
      const boxes = run("pdftotext", ["-bbox", `${index}.pdf`, "-"]);
      const words = [...boxes.matchAll(/xMax="([\d.]+)"[^>]*>([^<]*)</g)];
      expect(words.length).toBeGreaterThan(300);
      // The paper is 612 points wide, and LibreOffice draws ¿ for what it cannot read.
      const faulty = words.filter(([, right, word]) => right > 590 || word === "¿");
      expect(
        faulty.map(([, , word]) => word),
        lines[index].join(" "),
      ).toEqual([]);
    }
  },
  300_000,
);
