// What a new folder needs to know to extend a rulebook.
import { realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { kindOfPath } from "./disk/read.js";
import { bundledPath } from "./locate.js";

/** The real path of a folder that need not exist yet. */
export function realDestination(folder: string): string {
  const path = resolve(folder);
  if (kindOfPath(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realDestination(dirname(path)), basename(path));
}

/** The `extends` by which `folder` names the rulebook at `extended`: its bundled name, or else its path. */
export function referenceFrom(folder: string, extended: string): string {
  const target = realpathSync.native(extended);
  if (dirname(target) === realpathSync.native(bundledPath(""))) return basename(target);
  const path = relative(realDestination(folder), target).replaceAll(sep, "/");
  return isAbsolute(path) || /^\.\.(?:\/|$)/.test(path) ? path : `./${path}`;
}
