import { readdirSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import {
  circleOf,
  extendsOf,
  fail,
  languageProblem,
  LIMITS,
  looksLikePath,
  type Place,
  prefixOfExtended,
  RULEBOOK_FILE,
  type Scalar,
  type SourceFile,
  type Stray,
} from "@vigencia/dsl";
import { failOnFile } from "./disk/errors.js";
import { kindOfPath, readText } from "./disk/read.js";
import { awaitedTexts } from "./disk/unfinished.js";
import { journalStamp } from "./journal/entries.js";
import { findRulebook, isRulebookFolder, isYamlName } from "./locate.js";
import { problem } from "./messages.js";
import { straysIn } from "./strays.js";

/** A folder of rule files, and what stands before their names: nothing, unless it is extended. */
export interface RuleFolder {
  readonly prefix: string;
  readonly path: string;
}

/** The files of a rulebook and of those that it extends. */
export interface RuleFiles {
  /** The outermost first. Those that are extended have their real paths. */
  readonly folders: readonly RuleFolder[];
  /** In order of name. */
  readonly sources: readonly SourceFile[];
  /** The resolutions in those folders that are not loaded. */
  readonly strays?: readonly Stray[];
}

function readOnce({ prefix, path }: RuleFolder, at?: Place): SourceFile[] {
  try {
    const names = [...new Set([...awaitedTexts(path).keys(), ...readdirSync(path)])].filter(
      (name) => isYamlName(name) && kindOfPath(join(path, name)) !== "folder",
    );
    let characters = 0;
    return names.sort().map((name) => {
      const text = readText(join(path, name), at, prefix ? prefix + name : undefined);
      if ((characters += text.length) > LIMITS.rulebookSize)
        fail(languageProblem("limit.rulebook", LIMITS, { file: prefix + name }));
      return { name: prefix + name, text };
    });
  } catch (error) {
    return failOnFile(error, "read", prefix || path, at);
  }
}

/** One folder's rule files. Errors call an extended folder by its prefix, at the `extends` that led to it. */
export function readFolder(folder: RuleFolder, at?: Place): SourceFile[] {
  for (;;) {
    const stamp = journalStamp(folder.path);
    const sources = readOnce(folder, at);
    // A server that saved meanwhile may have left some of them old and some new.
    if (journalStamp(folder.path) === stamp) return sources;
  }
}

/** A path starts where the folder really is, so that it means the same through any link to that folder. */
function findExtended({ text, at }: Scalar, from: string): string {
  if (!looksLikePath(text)) return realpathSync.native(findRulebook(text, from, at));
  const path = resolve(from, text.replaceAll("\\", "/").replace(/\/rulebook\.yaml$/, ""));
  return isRulebookFolder(path)
    ? realpathSync.native(path)
    : fail(problem("file.extendedMissing", { path: text }, at));
}

/**
 * Adds to a rulebook's `own` files those of each rulebook that it extends in turn. Its folder need not
 * exist yet, and then `path` must be where it will really be.
 * @throws VigenciaError if one is missing or cannot be read, or they make a circle.
 */
export function withExtended(path: string, own: readonly SourceFile[]): RuleFiles {
  const folders = [{ prefix: "", path }];
  const sources = [...own];
  const references: Scalar[] = [];
  const visited: string[] = [];
  for (;;) {
    const last = folders.at(-1)!;
    const root = sources.find(({ name }) => name === last.prefix + RULEBOOK_FILE);
    const reference = root && extendsOf(root);
    if (!reference) break;
    references.push(reference);
    visited.push(kindOfPath(last.path) ? realpathSync.native(last.path) : last.path);
    const next = {
      prefix: prefixOfExtended(reference.text, root.name),
      path: findExtended(reference, visited.at(-1)!),
    };
    if (visited.includes(next.path) || folders.some(({ prefix }) => prefix === next.prefix))
      fail(circleOf(references));
    folders.push(next);
    for (const source of readFolder(next, reference.at)) sources.push(source);
  }
  return {
    folders,
    sources: sources.sort((a, b) => (a.name < b.name ? -1 : 1)),
    strays: folders.flatMap((folder) => straysIn(folder.path, folder.prefix, sources)),
  };
}

export function readRuleFiles(path: string): RuleFiles {
  return withExtended(path, readFolder({ prefix: "", path }));
}

export function readSources(path: string): readonly SourceFile[] {
  return readRuleFiles(path).sources;
}
