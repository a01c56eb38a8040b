import { RULEBOOK_FILE } from "@vigencia/dsl";
import { schemaFiles, writeInto } from "@vigencia/files";
import type { NewRulebook } from "../studio/protocol.js";
import type { Pool } from "../work/pool.js";
import { freshName, makeFolder } from "./fresh-folder.js";
import type { Shelf } from "./shelf.js";

/** `Agua de Bogotá` gives `agua-de-bogota`. */
function stemOf(title: string): string {
  const bare = title.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().slice(0, 40);
  return bare.match(/[\p{L}\p{N}]+/gu)?.join("-") ?? "rules";
}

/** As a YAML scalar, in quotes unless it is only words. */
function written(text: string): string {
  return /^[\p{L}\p{N}][\p{L}\p{N} _-]*$/u.test(text) ? text : JSON.stringify(text);
}

/** Starts a rulebook with no resolution in the working folder, and serves it. */
export async function startRulebook(
  shelf: Shelf,
  pool: Pool,
  { title, units }: NewRulebook,
): Promise<void> {
  const name = freshName(stemOf(title));
  const text = [
    "# yaml-language-server: $schema=schema/rulebook.json",
    "format: 1",
    `name: ${name}`,
    `title: ${written(title.trim())}`,
    `units: [${units.map(written).join(", ")}]`,
    "",
  ].join("\n");
  const sources = [{ name: RULEBOOK_FILE, text }];
  await pool.run("checkDraft", { book: { path: name, sources, cases: [] } });
  const files = Object.fromEntries([[RULEBOOK_FILE, text], ...schemaFiles()]);
  await makeFolder(name, (staging) => writeInto(staging, files));
  shelf.serve(name);
}
