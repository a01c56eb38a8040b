import { strToU8, zipSync } from "fflate/browser";

/** A time with no zone, which a zip file stores as written wherever it is made. */
export const STAMP = "2000-01-01T12:00:00";

/** A zip file of texts, by name. The same texts give the same bytes. */
export function zipOf(files: ReadonlyMap<string, string>): Uint8Array {
  const entries = [...files].map(([name, text]) => [name, strToU8(text)] as const);
  return zipSync(Object.fromEntries(entries), { mtime: STAMP });
}
