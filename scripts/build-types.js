// Emits the declarations, and points their imports of inner packages at one another's files.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

const TYPES = "dist/types";
const flags = [
  "--noEmit",
  "false",
  "--declaration",
  "--emitDeclarationOnly",
  "--noCheck",
  "--outDir",
  TYPES,
];
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...flags], {
  stdio: ["ignore", 2, 2],
});

for (const name of readdirSync(TYPES, { recursive: true }).filter((each) =>
  each.endsWith(".d.ts"),
)) {
  const path = join(TYPES, name);
  const pointed = readFileSync(path, "utf8").replace(/"@vigencia\/(\w+)"/g, (_, inner) => {
    const target = relative(dirname(path), join(TYPES, inner, "src/index.js"));
    return JSON.stringify(target.replaceAll("\\", "/"));
  });
  writeFileSync(path, pointed);
}
