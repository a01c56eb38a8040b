import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { kindOfPath } from "./disk/read.js";
import { packageRoot } from "./locate.js";

/** The files in a folder of the installed package, at any depth, each named with `prefix` before it. */
export function shippedFiles(folder: string, prefix = ""): [name: string, text: string][] {
  return readdirSync(join(packageRoot(), folder)).flatMap((name) => {
    const path = join(packageRoot(), folder, name);
    return kindOfPath(path) === "folder"
      ? shippedFiles(join(folder, name), `${prefix}${name}/`)
      : [[prefix + name, readFileSync(path, "utf8")] as [string, string]];
  });
}

/** The schemas travel with a new rulebook, so that an editor finds them wherever it is opened. */
export function schemaFiles(): [name: string, text: string][] {
  return shippedFiles("schema", "schema/");
}
