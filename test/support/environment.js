import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BIN = join(ROOT, "bin/vigencia.cjs");

/** Nothing of the caller's locale, time zone or Node settings. Windows cannot start without `SystemRoot`. */
export function cleanEnvironment(variables = {}) {
  const { PATH, SystemRoot } = process.env;
  return { PATH, ...(SystemRoot && { SystemRoot, LANG: "en" }), ...variables };
}
