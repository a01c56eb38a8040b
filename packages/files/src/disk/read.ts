import { type Dirent, readdirSync, readFileSync, statSync } from "node:fs";
import { fail, languageProblem, LIMITS, type Place } from "@vigencia/dsl";
import { decode } from "./encoding.js";
import { failOnFile } from "./errors.js";

/** The text of a rule or case file, with plain line ends. `at` is where it was named. */
export function readText(path: string, at?: Place): string {
  try {
    if (statSync(path).size > 4 * LIMITS.fileSize)
      fail(languageProblem("limit.file", LIMITS, { file: path }));
    return decode(readFileSync(path)).replace(/\r\n?/g, "\n");
  } catch (error) {
    return failOnFile(error, "read", path, at);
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
