// Packs the extension for VS Code as vigencia.vsix, with its client bundled in.
import { execSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { common } from "./build-bundles.js";

const folder = mkdtempSync(join(tmpdir(), "vigencia-vscode-"));
try {
  await build({
    ...common,
    entryPoints: ["editors/vscode/extension.cjs"],
    outfile: join(folder, "extension.cjs"),
    platform: "node",
    target: "node18",
    external: ["vscode"],
    legalComments: "eof",
  });
  copyFileSync("editors/vscode/package.json", join(folder, "package.json"));
  copyFileSync("LICENSE", join(folder, "LICENSE"));
  // Fetched only now, since it is large and nothing else needs it.
  execSync(
    "npx -y @vscode/vsce@3.9.2 package --no-dependencies --allow-missing-repository --out vigencia.vsix",
    { cwd: folder, stdio: "inherit" },
  );
  copyFileSync(join(folder, "vigencia.vsix"), "vigencia.vsix");
} finally {
  rmSync(folder, { recursive: true, force: true });
}
