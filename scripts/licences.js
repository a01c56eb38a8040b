// The bundles hold other people's code, whose licences ask that their notices go with it.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** `paths` are those of every file that was bundled. */
export function writeLicences(paths, file = "dist/THIRD-PARTY-LICENSES.txt") {
  const folders = paths.flatMap(
    (path) => /^[^\0]*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0] ?? [],
  );
  const notices = new Set([...new Set(folders)].map(noticeOf).sort());
  writeFileSync(file, `${[...notices].join(`\n\n${"-".repeat(80)}\n\n`)}\n`);
}
