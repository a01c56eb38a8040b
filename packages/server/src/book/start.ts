import { createFolder, schemaFiles, writeInto } from "@vigencia/files";
import type { NewRulebook } from "../studio/protocol.js";
import type { Pool } from "../work/pool.js";
import { freshName, inWorkingFolder } from "./fresh-folder.js";
import { rootOf, written } from "./root.js";

/** `Agua de Bogotá` gives `agua-de-bogota`. */
function stemOf(title: string): string {
  const bare = title.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().slice(0, 40);
  return bare.match(/[\p{L}\p{N}]+/gu)?.join("-") ?? "rules";
}

/** Starts a rulebook with no resolution in the working folder, and gives its name. */
export async function startRulebook(pool: Pool, { title, units }: NewRulebook): Promise<string> {
  return inWorkingFolder(async () => {
    const name = freshName(stemOf(title));
    const root = rootOf(name, [
      `title: ${written(title.trim())}`,
      `units: [${units.map(written).join(", ")}]`,
    ]);
    await pool.run("checkDraft", { book: { path: name, folders: [], sources: [root], cases: [] } });
    const files = Object.fromEntries([[root.name, root.text], ...schemaFiles()]);
    await createFolder(name, (staging) => writeInto(staging, files));
    return name;
  });
}
