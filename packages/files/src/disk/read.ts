import { type Dirent, readdirSync, readFileSync, statSync } from "node:fs";
import { fail, languageProblem, LIMITS, type Place } from "@vigencia/dsl";
import { phrase, problem } from "../messages.js";
import { decode } from "./encoding.js";
import { failOnFile } from "./errors.js";
import { awaitedText } from "./unfinished.js";

/** A device may never end, and has no size to tell by. A pipe is read, since its writer ends it. */
export function refuseDevice(path: string, at?: Place, shown = path): void {
  if (statSync(path).isCharacterDevice())
    fail(problem("file.read", { path: shown, reason: phrase("device") }, at));
}

/** The text that a rule or case file of these bytes is read as, with plain line ends. */
export function plainText(bytes: Buffer): string {
  return decode(bytes).replace(/\r\n?/g, "\n");
}

/** The text of a rule or case file. `at` is where it was named, and errors call it `shown`. */
export function readText(path: string, at?: Place, shown = path): string {
  const awaited = awaitedText(path);
  if (awaited !== undefined) return plainText(Buffer.from(awaited));
  try {
    refuseDevice(path, at, shown);
    if (statSync(path).size > 4 * LIMITS.fileSize)
      fail(languageProblem("limit.file", LIMITS, { file: shown }));
    return plainText(readFileSync(path));
  } catch (error) {
    return failOnFile(error, "read", shown, at);
  }
}

export function entriesIn(folder: string, at?: Place): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    return failOnFile(error, "read", folder, at);
  }
}

export function kindOfPath(path: string): "folder" | "file" | undefined {
  try {
    return statSync(path).isDirectory() ? "folder" : "file";
  } catch {
    return undefined;
  }
}
