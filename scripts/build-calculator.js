// Builds the script and the style of a published calculator into dist/calculator, where `publish` finds them.
import { build } from "esbuild";
import { common } from "./build-bundles.js";
import { writeLicences } from "./licences.js";

/** A package's index also reaches workbooks and documents, which a phone should not have to load. */
const onlyWhatIsUsed = {
  name: "only-what-is-used",
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (kind === "dynamic-import") return { path, external: true };
      if (kind !== "import-statement" || pluginData || resolveDir.includes("node_modules"))
        return undefined;
      const found = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
      return { path: found.path, errors: found.errors, sideEffects: false };
    });
  },
};

/** One classic script, since a page that is opened from disk may load no module. Gives the paths of the files that went into it. */
export async function buildCalculator() {
  const { metafile } = await build({
    ...common,
    entryPoints: {
      calculator: "packages/calculator/src/main.ts",
      style: "packages/calculator/src/calculator.css",
    },
    outdir: "dist/calculator",
    platform: "browser",
    format: "iife",
    target: "es2023",
    minify: true,
    plugins: [onlyWhatIsUsed],
  });
  const paths = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  writeLicences(paths, "dist/calculator/licences.txt");
  return paths;
}
