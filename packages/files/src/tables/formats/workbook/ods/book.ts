// SheetJS would hold the whole file, expand its repeats without limit, and drop the value of a
// cell that has no text. The archive and XML readers that serve XLSX have none of those faults.
import { fail } from "@vigencia/dsl";
import type { Bytes } from "../../bytes.js";
import { problem } from "../../../messages.js";
import type { Assumes } from "../../../table.js";
import type { Book } from "../book.js";
import { type Attributes, readXml, stream } from "../xml.js";
import type { Part } from "../zip.js";
import { chunksOf } from "./sheet.js";
import { Styles } from "./styles.js";

export async function readOds(
  bytes: Bytes,
  parts: ReadonlyMap<string, Part>,
  assumes?: Assumes,
): Promise<Book> {
  const content = parts.get("content.xml")!;
  await readXml(parts.get("meta-inf/manifest.xml"), {
    open(element) {
      if (element === "encryption-data") fail(problem("file.password", { name: bytes.name }));
    },
  });
  const styles = new Styles();
  await readXml(parts.get("styles.xml"), styles);
  const tables: Attributes[] = [];
  let isSpreadsheet = false;
  let depth = 0;
  const pieces = stream(content, "sheet", {
    open(element, attributes) {
      if (element === "spreadsheet") isSpreadsheet = true;
      if (element === "table" && depth++ === 0) tables.push(attributes);
      if (!isSpreadsheet) styles.open(element, attributes);
    },
    text(text) {
      if (!isSpreadsheet) styles.text(text);
    },
    close(element) {
      if (!isSpreadsheet) styles.close(element);
      if (element === "table") depth--;
    },
  });
  while (!(await pieces.next()).done);
  if (!isSpreadsheet) fail(problem("file.otherArchive", { name: bytes.name }));
  return {
    from1904: false,
    sheets: tables.map((table, index) => ({
      name: table["table:name"] ?? "",
      hidden: styles.hidden.has(table["table:style-name"] ?? ""),
      size: content.size,
      chunks: () => chunksOf(content, index, styles, assumes),
    })),
  };
}
