// Builds the package when it is packed, or installed from git, where only npm can be counted on.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

// In a checkout, `npx vigencia` runs this script every time, and only wants what is built already.
if (process.env.npm_command === "exec" && existsSync("dist/cli.cjs")) process.exit();

if (!existsSync("node_modules/esbuild")) {
  const flags =
    "--include=dev --ignore-scripts --no-package-lock --no-audit --no-fund --no-global --no-dry-run --no-json";
  execSync(`npm install ${flags}`, { stdio: ["ignore", 2, 2] });
}

await import("./build.js");
await import("./build-types.js");
