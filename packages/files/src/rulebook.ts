import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";
import { deserialize } from "node:v8";
import {
  compile,
  fail,
  type Graph,
  languageProblem,
  LIMITS,
  type Place,
  RULEBOOK_FILE,
  type SourceFile,
  suggest,
} from "@vigencia/dsl";
import { failOnFile } from "./disk/errors.js";
import { entriesIn, kindOfPath, readText } from "./disk/read.js";
import { phrase, problem } from "./messages.js";

/** A rulebook on disk. */
export interface Folder {
  readonly path: string;
  readonly graph: Graph;
}

const HERE = dirname(fileURLToPath(import.meta.url));

/** The folder of the installed package, whether this runs from its bundle or from its source. */
export function packageRoot(): string {
  return basename(HERE) === "dist" ? dirname(HERE) : join(HERE, "../../..");
}

/** A bundled rulebook's folder, or with an empty name the folder of them all. */
export const bundledPath = (name: string): string => join(packageRoot(), "rules", name);

export const bundledNames = (): string[] => readdirSync(bundledPath(""));

/** The paths of a rulebook's files. */
export const filesOf = ({ path, graph }: Folder): string[] =>
  graph.sources.map(({ name }) => join(path, name));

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
  const isPath = /^\.|[\\/]/.test(written);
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

export function readSources(path: string): SourceFile[] {
  try {
    const names = readdirSync(path).filter(
      (name) => isYamlName(name) && kindOfPath(join(path, name)) !== "folder",
    );
    let characters = 0;
    return names.sort().map((name) => {
      const text = readText(join(path, name));
      if ((characters += text.length) > LIMITS.rulebookSize)
        fail(languageProblem("limit.rulebook", LIMITS, { file: name }));
      return { name, text };
    });
  } catch (error) {
    return failOnFile(error, "read", path);
  }
}

/** The build stores each bundled rulebook's graph. It is used only for the very text that it was compiled from. */
function precompiled(path: string, sources: readonly SourceFile[]): Graph | undefined {
  try {
    const graph = deserialize(
      readFileSync(join(HERE, "rules", `${basename(path)}.graph`)),
    ) as Graph;
    const same =
      graph.sources.length === sources.length &&
      graph.sources.every(
        ({ name, text }, index) => name === sources[index]!.name && text === sources[index]!.text,
      );
    return same ? graph : undefined;
  } catch {
    return undefined;
  }
}

/** `sources`, in order of name, stand in for the folder's files if those are already read or are being edited. */
export function openRulebook(
  path: string,
  sources: readonly SourceFile[] = readSources(path),
): Folder {
  return { path, graph: precompiled(path, sources) ?? compile(sources) };
}
