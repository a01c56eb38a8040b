import { type Format, formatOfCode, GENERAL } from "../stored.js";
import { readXml } from "../xml.js";
import type { Part } from "../zip.js";

function builtIn(id: number): Format {
  const within = (first: number, last: number): boolean => id >= first && id <= last;
  if (id === 0 || id === 49 || !within(1, 163)) return GENERAL;
  if (within(9, 10)) return { kind: "percent", code: id };
  if (within(18, 21) || within(32, 33) || within(45, 47)) return { kind: "time", code: id };
  const date = within(14, 17) || id === 22 || within(27, 31) || within(34, 36) || within(50, 58);
  return { kind: date ? "date" : "number", code: id };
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
