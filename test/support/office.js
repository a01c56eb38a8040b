import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

export const hasOffice = spawnSync("soffice", ["--version"]).status === 0;

export const hasWriter =
  hasOffice && spawnSync("sh", ["-c", "hash lowriter lomath pdftotext"]).status === 0;

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const textIn = (xml) =>
  [...xml.matchAll(/<[tv](?: [^>]*)?>([^<]*)</g)]
    .map(([, text]) => text.replace(/&(\w+);/g, (_, name) => ENTITIES[name]))
    .join("");

/** A workbook's sheets, each as rows of `{ value, formula, error }` by column letter. */
export function readSheets(bytes) {
  const files = unzipSync(bytes);
  const part = (path) => (files[path] ? strFromU8(files[path]) : "");
  const shared = [...part("xl/sharedStrings.xml").matchAll(/<si>(.*?)<\/si>/gs)].map(([, xml]) =>
    textIn(xml),
  );
  return [...part("xl/workbook.xml").matchAll(/<sheet /g)].map((_, index) => {
    const rows = [];
    const cells = part(`xl/worksheets/sheet${index + 1}.xml`).matchAll(
      /<c r="([A-Z]+)(\d+)"([^>]*?)(?:\/>|>(.*?)<\/c>)/gs,
    );
    for (const [, column, row, attributes, xml = ""] of cells) {
      const [type, text] = [/ t="(\w+)"/.exec(attributes)?.[1] ?? "n", textIn(xml)];
      const value =
        type === "s" ? shared[text] : text && (type === "n" || type === "b") ? Number(text) : text;
      (rows[row - 1] ??= {})[column] = {
        value,
        error: type === "e",
        formula: /<f[^>]*>([^<]*)/.exec(xml)?.[1],
      };
    }
    return Array.from(rows, (row) => row ?? {});
  });
}

/** A workbook with no stored results, and with `typed` numbers or texts put in cells of its second sheet. */
export function uncomputed(bytes, typed = {}) {
  const files = unzipSync(bytes);
  for (const path of Object.keys(files).filter((name) => name.includes("worksheets/"))) {
    let xml = strFromU8(files[path]).replace(/(?: t="\w+")?>(<f>[^<]*<\/f>)<v>[^<]*<\/v>/g, ">$1");
    for (const [cell, value] of path.endsWith("sheet2.xml") ? Object.entries(typed) : []) {
      const content =
        typeof value === "string" ? ` t="inlineStr"><is><t>${value}</t></is>` : `><v>${value}</v>`;
      xml = xml.replace(new RegExp(`<c r="${cell}".*?</c>`), `<c r="${cell}"${content}</c>`);
    }
    files[path] = strToU8(xml);
  }
  return zipSync(files, { level: 1 });
}

/** The sheets of each workbook as LibreOffice computes them. */
export function recalculate(workbooks) {
  const folder = mkdtempSync(join(tmpdir(), "vigencia-office-"));
  try {
    const names = workbooks.map((_, index) => `${index}.xlsx`);
    names.forEach((name, index) => writeFileSync(join(folder, name), workbooks[index]));
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    // LibreOffice passes over the files after its 250th argument or so.
    for (let start = 0; start < names.length; start += 200) {
      const convert = ["--headless", "--convert-to", "xlsx", "--outdir", "out"];
      execFileSync("soffice", [profile, ...convert, ...names.slice(start, start + 200)], {
        cwd: folder,
        stdio: "ignore",
      });
    }
    return names.map((name) => readSheets(readFileSync(join(folder, "out", name))));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
