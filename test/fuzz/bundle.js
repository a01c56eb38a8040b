import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { ROOT } from "../support/environment.js";

/** Modules find the samples by their own address, which bundling would change. */
const ownAddresses = {
  name: "own-addresses",
  setup(bundler) {
    bundler.onLoad({ filter: /\.[jt]s$/ }, ({ path }) => {
      if (path.includes("node_modules")) return undefined;
      const address = JSON.stringify(pathToFileURL(path));
      const contents = readFileSync(path, "utf8").replaceAll("import.meta.url", address);
      return { contents, loader: "ts" };
    });
  },
};

/** Bundles the worker with the packages' TypeScript, which a thread cannot import. Gives its path. */
export async function bundleWorker(folder) {
  const outfile = join(folder, "worker.mjs");
  const index = (name) => join(ROOT, "packages", name, "src/index.ts");
  const packages = ["dsl", "runtime", "report", "files"];
  await build({
    entryPoints: [join(ROOT, "test/fuzz/worker.js")],
    outfile,
    bundle: true,
    platform: "node",
    format: "esm",
    mainFields: ["module", "main"],
    logLevel: "error",
    alias: {
      vigencia: index("dsl"),
      ...Object.fromEntries(packages.map((name) => [`@vigencia/${name}`, index(name)])),
    },
    banner: {
      js: `import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);`,
    },
    plugins: [ownAddresses],
  });
  return outfile;
}
