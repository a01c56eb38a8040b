// Bundles the library, the command and the server.
import { readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

export const common = {
  bundle: true,
  target: "node20",
  logLevel: "error",
  legalComments: "none",
  metafile: true,
  mainFields: ["module", "main"],
};

/** Kept out of the bundles, so that a run that does not use them does not read them. */
const LOADED_WHEN_NEEDED = ["temml", "docx"];

const URL_OF_FILE = `"use strict"; const __url = require("node:url").pathToFileURL(__filename).href;`;

/** The two entries share their chunks, so that a rulebook or an error from one is known to the other. */
function buildLibrary() {
  return build({
    ...common,
    entryPoints: ["packages/library/src/index.ts", "packages/library/src/core.ts"],
    outdir: "dist",
    format: "esm",
    splitting: true,
    platform: "browser",
    target: "es2023",
    external: ["node:*", "decimal.js", ...LOADED_WHEN_NEEDED],
  });
}

/** Commander loads `child_process`, and with it Node's networking, for a kind of command that we do not have. */
const withoutSubprocesses = {
  name: "without-subprocesses",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /node_modules[\\/]commander[\\/]/.test(importer) ? { path, namespace: "empty" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
  },
};

/** Chevrotain is set up at the first formula, since a run of a precompiled rulebook parses none. */
const parserWhenNeeded = {
  name: "parser-when-needed",
  setup(bundler) {
    bundler.onResolve({ filter: /\/2-parse\/formula\.js$/ }, () => ({
      path: "parser",
      namespace: "deferred",
    }));
    bundler.onLoad({ filter: /./, namespace: "deferred" }, () => ({
      resolveDir: "packages/dsl/src/2-parse",
      contents: `let parser;
        export const parseFormula = (...args) => (parser ??= require("./formula.ts")).parseFormula(...args);`,
    }));
  },
};

/** fflate fills its tables as it loads, and most runs write no workbook. */
const zipWhenNeeded = {
  name: "zip-when-needed",
  setup(bundler) {
    bundler.onResolve({ filter: /^fflate\/browser$/ }, ({ namespace }) =>
      namespace === "zip" ? undefined : { path: "deferred", namespace: "zip" },
    );
    bundler.onResolve({ filter: /^zip:used$/ }, () => ({ path: "used", namespace: "zip" }));
    bundler.onLoad({ filter: /./, namespace: "zip" }, ({ path }) => ({
      resolveDir: "packages/report",
      contents:
        path === "used"
          ? `export { strToU8, Zip, ZipDeflate } from "fflate/browser";`
          : `export const strToU8 = (text) => require("zip:used").strToU8(text);
             export function Zip(...args) { return new (require("zip:used").Zip)(...args); }
             export function ZipDeflate(...args) { return new (require("zip:used").ZipDeflate)(...args); }`,
    }));
  },
};

/** bin/vigencia.cjs reads the bundle without decoding it, and esbuild leaves regular expressions unescaped. */
function escapeToAscii(path) {
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(path, readFileSync(path, "utf8").replace(/[\u0080-\uffff]/g, escape));
}

/** The command is one function, which bin/vigencia.cjs compiles with cached bytecode. */
async function buildCommand() {
  const built = await build({
    ...common,
    entryPoints: ["packages/cli/src/program.ts"],
    outfile: "dist/cli.cjs",
    platform: "node",
    format: "cjs",
    external: LOADED_WHEN_NEEDED,
    // Reading the bundle is a tenth of a run. Short lines let a stack's positions be looked up in it.
    minify: true,
    lineLimit: 200,
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "__url" },
    banner: {
      js: `(function (module, require, __filename, __dirname) { "use strict"; const __url = require("node:url").pathToFileURL(__filename).href;`,
    },
    footer: { js: "})" },
    plugins: [withoutSubprocesses, parserWhenNeeded, zipWhenNeeded],
  });
  escapeToAscii("dist/cli.cjs");
  return built;
}

/** The two servers are apart from the command, which starts for every run and needs neither. Piscina starts its threads from files of its own. */
function buildServer() {
  return build({
    ...common,
    entryPoints: {
      server: "packages/server/src/index.ts",
      lsp: "packages/lsp/src/index.ts",
      "server-worker": "packages/server/src/work/worker.ts",
    },
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
    platform: "node",
    format: "cjs",
    external: ["piscina", ...LOADED_WHEN_NEEDED],
    define: { "import.meta.url": "__url" },
    banner: { js: URL_OF_FILE },
  });
}

/** The program of the threads that help with a batch, whichever bundle starts them. */
function buildBatchHelper() {
  return build({
    ...common,
    entryPoints: ["packages/files/src/batch/threads/helper.ts"],
    outfile: "dist/batch-helper.cjs",
    platform: "node",
    format: "cjs",
    external: LOADED_WHEN_NEEDED,
    minify: true,
    lineLimit: 200,
    define: { "import.meta.url": "__url" },
    banner: { js: URL_OF_FILE },
    plugins: [parserWhenNeeded, zipWhenNeeded],
  });
}

/** The two sides of a supervised command. They are small, so that its thread starts at once. */
function buildSupervisor() {
  return build({
    ...common,
    entryPoints: {
      supervisor: "packages/cli/src/supervisor/supervisor.ts",
      supervised: "packages/cli/src/supervisor/worker.ts",
    },
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
    platform: "node",
    format: "cjs",
  });
}

/** Gives the paths of all the files that went into the bundles. */
export async function buildBundles() {
  const built = await Promise.all([
    buildLibrary(),
    buildCommand(),
    buildServer(),
    buildBatchHelper(),
    buildSupervisor(),
  ]);
  return built.flatMap(({ metafile }) => Object.keys(metafile.inputs));
}
