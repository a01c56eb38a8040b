import { lstatSync } from "node:fs";
import { bundledPath, withFolderLocked } from "@vigencia/files";
import { problem } from "../messages.js";
import { refuse } from "../refusal.js";
import { isAmongBundled } from "./book.js";

/** The working folder may itself be a rulebook, where these mean something. */
const RESERVED = ["cases", "schema"];

/** The first of `stem`, `stem-2` and so on that is free in the working folder, and is no bundled name. */
export function freshName(stem: string): string {
  const exists = (path: string): boolean =>
    lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  for (let count = 1; ; count++) {
    const name = count === 1 ? stem : `${stem}-${count}`;
    if (!exists(name) && !exists(bundledPath(name)) && !RESERVED.includes(name)) return name;
  }
}

/** Runs `work`, which picks a fresh name and makes its folder, while no other server can take that name. */
export async function inWorkingFolder<Done>(work: () => Promise<Done>): Promise<Done> {
  if (isAmongBundled(".")) refuse(403, problem("usage.amongBundled", {}));
  return withFolderLocked(".", work);
}
