// Builds the browser app into dist/studio, where the server finds it.
import { resolve } from "node:path";
import { build } from "vite";

/** Gives the paths of the files that went into it. */
export async function buildStudio() {
  // Under any other setting, Vite would ship React's debugging build, with the paths of this folder in it.
  process.env.NODE_ENV = "production";
  const { output } = await build({
    root: "packages/studio",
    base: "./",
    configFile: false,
    logLevel: "error",
    resolve: {
      alias: [{ find: /^@vigencia\/(\w+)$/, replacement: resolve("packages/$1/src/index.ts") }],
    },
    build: {
      outDir: resolve("dist/studio"),
      emptyOutDir: true,
      assetsInlineLimit: 0,
      reportCompressedSize: false,
    },
  });
  return output.flatMap(({ moduleIds = [] }) => moduleIds);
}
