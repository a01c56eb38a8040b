import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "@vigencia/dsl";
import { ROOT } from "./environment.js";

/** The graph of a bundled rulebook. */
export function bundled(name) {
  const folder = join(ROOT, "rules", name);
  const files = readdirSync(folder).filter((file) => file.endsWith(".yaml"));
  return compile(
    files.map((file) => ({ name: file, text: readFileSync(join(folder, file), "utf8") })),
  );
}
