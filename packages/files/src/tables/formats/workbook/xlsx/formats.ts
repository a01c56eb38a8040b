import { type Format, formatOfCode } from "../stored.js";
import { readXml } from "../xml.js";
import type { Part } from "../zip.js";

function builtIn(id: number): Format {
  const within = (first: number, last: number): boolean => id >= first && id <= last;
  if (within(9, 10)) return { kind: "percent" };
  const date = within(14, 17) || id === 22 || within(27, 31) || within(34, 36) || within(50, 58);
  return { kind: date ? "date" : "number" };
}

/** The format of each cell style, by its index. */
export async function readFormats(styles: Part | undefined): Promise<Format[]> {
  const codes = new Map<number, string>();
  const ids: number[] = [];
  let section = "";
  await readXml(styles, {
    open(name, { numFmtId, formatCode }) {
      if (name === "numFmts" || name === "cellXfs") section = name;
      if (name === "numFmt" && section === "numFmts") codes.set(Number(numFmtId), formatCode ?? "");
      if (name === "xf" && section === "cellXfs") ids.push(Number(numFmtId ?? 0));
    },
    close(name) {
      if (name === section) section = "";
    },
  });
  return ids.map((id) => (codes.has(id) ? formatOfCode(codes.get(id)!) : builtIn(id)));
}
