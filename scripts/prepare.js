// Builds the package when it is packed, or installed from git, where only npm can be counted on.
import { execSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";

if (!existsSync("node_modules/esbuild")) {
  const flags =
    "--include=dev --ignore-scripts --no-package-lock --no-audit --no-fund --no-global --no-dry-run";
  execSync(`npm install ${flags}`, { stdio: ["ignore", 2, 2] });
}
rmSync("dist", { recursive: true, force: true });
await import("./build.js");
await import("./build-types.js");
