import { readFileSync } from "node:fs";
import { join } from "node:path";

/** A folder of public data sets, which the repository does not hold. Tests that need it are skipped without it. */
export const PUBLIC_DATA = process.env.VIGENCIA_PUBLIC_DATA;

export const publicFile = (path) => join(PUBLIC_DATA ?? "", path);

/** The rows of a plain CSV file that has no quotes, as objects. */
export function plainRows(path) {
  const [headings, ...rows] = readFileSync(path, "utf8")
    .trim()
    .split("\n")
    .map((line) => line.trim().split(","));
  return rows.map((cells) =>
    Object.fromEntries(headings.map((heading, index) => [heading, cells[index]])),
  );
}
