import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** The browser's path: the one in VIGENCIA_CHROMIUM, or the first on the PATH. Undefined if there is none. */
export const CHROMIUM =
  process.env.VIGENCIA_CHROMIUM ??
  process.env.PATH.split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find(existsSync);
