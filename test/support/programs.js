// The other programs that some tests need. Each is undefined if the machine lacks it.
import { spawnSync } from "node:child_process";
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

const UNPRIVILEGED = [
  "setpriv",
  "--inh-caps=-all",
  "--bounding-set=-dac_override,-dac_read_search",
];

/** What starts a command that file modes bind. Root reads and writes anything, unless it gives that right up. */
export const BOUND_BY_MODES =
  process.getuid?.() !== 0
    ? []
    : spawnSync(UNPRIVILEGED[0], [...UNPRIVILEGED.slice(1), "true"]).status === 0
      ? UNPRIVILEGED
      : undefined;
