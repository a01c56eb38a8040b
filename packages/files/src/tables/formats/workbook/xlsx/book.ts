import { posix } from "node:path";
import { fail } from "@vigencia/dsl";
import { detached } from "@vigencia/runtime";
import type { Bytes } from "../../bytes.js";
import { problem } from "../../../messages.js";
import type { Assumes } from "../../../table.js";
import type { Book } from "../book.js";
import { readXml, unescaped } from "../xml.js";
import { damaged, type Part } from "../zip.js";
import { readFormats } from "./formats.js";
import { sheetReader } from "./sheet.js";

interface Link {
  readonly id?: string;
  readonly type: string;
  readonly path: string;
}

async function linksOf(parts: ReadonlyMap<string, Part>, path: string): Promise<Link[]> {
  const folder = posix.dirname(path);
  const links: Link[] = [];
  await readXml(parts.get(posix.join(folder, "_rels", `${posix.basename(path)}.rels`)), {
    open(_, { Id, Type, Target }) {
      if (!Type || !Target) return;
      const target = posix.resolve("/", folder, Target).slice(1).toLowerCase();
      links.push({ id: Id, type: posix.basename(Type), path: target });
    },
  });
  return links;
}

async function readStrings(part: Part | undefined): Promise<string[]> {
  const strings: string[] = [];
  let [text, inText, inReading] = ["", false, false];
  await readXml(part, {
    open(name) {
      // `rPh` holds how the text is pronounced.
      if (name === "rPh") inReading = true;
      inText = name === "t" && !inReading;
    },
    text(more) {
      if (inText) text += more;
    },
    close(name) {
      inText = false;
      if (name === "rPh") inReading = false;
      if (name !== "si") return;
      strings.push(detached(unescaped(text)));
      text = "";
    },
  });
  return strings;
}

const isSet = (flag = ""): boolean => flag === "1" || flag === "true";

export async function readXlsx(
  bytes: Bytes,
  parts: ReadonlyMap<string, Part>,
  assumes?: Assumes,
): Promise<Book> {
  const main = (await linksOf(parts, "")).find(({ type }) => type === "officeDocument");
  const path = main?.path ?? "xl/workbook.xml";
  if (!parts.has(path) || !path.endsWith(".xml") || /^(?:word|ppt)\//.test(path))
    fail(problem("file.otherArchive", { name: bytes.name }));
  const links = await linksOf(parts, path);
  const linked = (wanted: string): Part | undefined => {
    const link = links.find(({ type }) => type === wanted);
    return link && parts.get(link.path);
  };
  const sheets: { name: string; hidden: boolean; part: Part }[] = [];
  let from1904 = false;
  let uncalculated = false;
  await readXml(parts.get(path), {
    open(element, attributes) {
      const { name = "", state = "visible", date1904 } = attributes;
      if (element === "workbookPr" && date1904) from1904 = isSet(date1904);
      if (element === "calcPr")
        uncalculated = isSet(attributes.fullCalcOnLoad) || !isSet(attributes.calcOnSave ?? "1");
      if (element !== "sheet") return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const link = links.find((each) => each.id === id) ?? damaged(bytes);
      if (link.type !== "worksheet") return;
      const part = parts.get(link.path) ?? damaged(bytes);
      sheets.push({ name, hidden: state !== "visible", part });
    },
  });
  const shared = {
    uncalculated,
    assumes,
    strings: await readStrings(linked("sharedStrings")),
    formats: await readFormats(linked("styles")),
    from1904,
  };
  return {
    from1904,
    sheets: sheets.map(({ name, hidden, part }) => ({
      name,
      hidden,
      size: part.size,
      chunks: sheetReader(shared, part),
    })),
  };
}
