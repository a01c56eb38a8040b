// The other programs that some tests need. Each is a path, or undefined if the machine lacks it.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const find = (...names) =>
  process.env.PATH.split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);

export const CHROMIUM =
  process.env.VIGENCIA_CHROMIUM ?? find("chromium", "chromium-browser", "google-chrome");
export const CURL = find("curl");
export const OPENSSL = find("openssl");
