import { readdirSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";
import { fail, looksLikePath, type Place, RULEBOOK_FILE, suggest } from "@vigencia/dsl";
import { entriesIn, kindOfPath } from "./disk/read.js";
import { phrase, problem } from "./messages.js";

const HERE = dirname(fileURLToPath(import.meta.url));

/** The folder of the installed package, whether this runs from its bundle or from its source. */
export function packageRoot(): string {
  return basename(HERE) === "dist" ? dirname(HERE) : join(HERE, "../../..");
}

/** A bundled rulebook's folder, or with an empty name the folder of them all. */
export const bundledPath = (name: string): string => join(packageRoot(), "rules", name);

export const bundledNames = (): string[] => readdirSync(bundledPath(""));

export function isYamlName(name: string): boolean {
  return /\.ya?ml$/i.test(name) && !name.startsWith(".");
}

export function isRulebookFolder(path: string): boolean {
  return kindOfPath(join(path, RULEBOOK_FILE)) === "file";
}

/**
 * The folder that a bundled name or a path stands for. A case file's paths start `from` its own
 * folder and must look like paths; on the command line a bare word may be a folder too.
 */
export function findRulebook(reference: string, from?: string, at?: Place): string {
  const bundled = bundledNames();
  const written = reference.replace(/[\\/]?rulebook\.yaml$/, "") || ".";
  const path = isAbsolute(written) ? written : join(from ?? ".", written.replaceAll("\\", "/"));
  const isPath = looksLikePath(written);
  if (!isPath && bundled.includes(written)) {
    const shadowed =
      from === undefined &&
      isRulebookFolder(path) &&
      realpathSync(path) !== realpathSync(bundledPath(written));
    return shadowed
      ? fail(problem("ambiguous.rulebook", { name: written, bundled: bundledPath(written) }, at))
      : bundledPath(written);
  }
  if (isRulebookFolder(path) && (isPath || from === undefined)) return path;
  if (isPath || (from === undefined && kindOfPath(path))) {
    // A folder that cannot be read may well have the file.
    if (kindOfPath(path) === "folder") entriesIn(path, at);
    fail(problem("file.noRulebook", { path }, at));
  }
  const suggestion = isRulebookFolder(path)
    ? phrase("writeAsPath", { name: written })
    : suggest(written, bundled);
  return fail(
    problem(
      "unknown-name.rulebook",
      { name: written, suggestion, bundled: bundled.join(", ") },
      at,
    ),
  );
}
