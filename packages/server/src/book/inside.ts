import { lstatSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { Diagnostic } from "@vigencia/dsl";
import { DRAFTS_FOLDER, type RuleFolder } from "@vigencia/files";

/** A path from `folder`, with forward slashes. Nothing if it is not within the folder. */
export function nameWithin(folder: string, path: string): string | undefined {
  const parts = relative(folder, path).split(sep);
  return parts[0] === ".." || isAbsolute(parts.join(sep)) ? undefined : parts.join("/");
}

/** Where a path leads, whether or not its last parts exist. Nothing for a link to nowhere. */
function destinationOf(path: string): string | undefined {
  try {
    if (lstatSync(path, { throwIfNoEntry: false })) return realpathSync.native(path);
    const parent = dirname(path) === path ? undefined : destinationOf(dirname(path));
    return parent && join(parent, basename(path));
  } catch {
    return undefined;
  }
}

/**
 * The real path of the file that `name` stands for, which need not exist. Nothing if it leads out of
 * `folder`, which is a real path, or to what is hidden or is no plain file.
 */
export function pathInside(folder: string, name: string): string | undefined {
  const isShown = (path: string): boolean =>
    nameWithin(folder, path)
      ?.split("/")
      .every((part) => !part.startsWith(".")) === true;
  const written = resolve(folder, name);
  // On Windows, even to look at a path elsewhere may call on another computer.
  const path = isShown(written) ? destinationOf(written) : undefined;
  if (path === undefined || !isShown(path)) return undefined;
  return lstatSync(path, { throwIfNoEntry: false })?.isFile() === false ? undefined : path;
}

/** The path of a submitted draft's file. Nothing for any other name, or if a link leads it elsewhere. */
export function pathOfDraft(folder: string, name: string): string | undefined {
  const path = join(folder, name);
  return dirname(path) === join(folder, DRAFTS_FOLDER) && destinationOf(path) === path
    ? path
    : undefined;
}

/** The disk's errors name files by their whole paths. A client sees them by their folders' prefixes. */
export function withoutFolders(
  diagnostics: readonly Diagnostic[],
  folders: readonly RuleFolder[],
): Diagnostic[] {
  const innermostFirst = folders.toSorted((a, b) => b.path.length - a.path.length);
  const shorten = (text: string): string =>
    innermostFirst.reduce(
      (rest, { prefix, path }) =>
        rest.replaceAll(path + sep, () => prefix).replaceAll(path, () => prefix || "."),
      text,
    );
  return diagnostics.map((each) => ({
    ...each,
    message: shorten(each.message),
    ...(each.file !== undefined && { file: shorten(each.file) }),
  }));
}
