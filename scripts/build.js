// Builds the schemas, the library, the command, and what makes the command start quickly.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { serialize } from "node:v8";
import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { build } from "esbuild";
import { buildStudio } from "./build-studio.js";

const common = {
  bundle: true,
  target: "node20",
  logLevel: "error",
  legalComments: "none",
  mainFields: ["module", "main"],
};
const SCRATCH = `dist/.build-${process.pid}`;
const REQUIRE = `import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);`;

/** Kept out of the bundles, so that a run that does not use them does not read them. */
const LOADED_WHEN_NEEDED = ["temml"];

/** Imports a TypeScript module of ours. */
async function load(path) {
  const outfile = `${SCRATCH}/${path.replaceAll("/", "-")}.js`;
  await build({
    ...common,
    entryPoints: [path],
    outfile,
    platform: "node",
    format: "esm",
    banner: { js: REQUIRE },
  });
  return import(`../${outfile}`);
}

/** ajv compiles the schemas here, since doing so at each start would cost more than a whole run. */
async function buildSchemas() {
  const { SCHEMAS } = await load("packages/dsl/src/1-read/schema.ts");
  const ajv = new Ajv({
    allErrors: true,
    verbose: true,
    allowUnionTypes: true,
    code: { source: true, esm: true },
  });
  mkdirSync("schema", { recursive: true });
  for (const [name, schema] of Object.entries(SCHEMAS)) {
    const text = `${JSON.stringify(schema, undefined, 2)}\n`;
    writeFileSync(`schema/${name}.json`, text);
    ajv.addSchema(JSON.parse(text), name);
  }
  const exported = {
    validateRulebook: "rulebook",
    validateResolution: "resolution",
    validateCase: "case",
  };
  writeFileSync("packages/dsl/src/1-read/validators.generated.js", standalone(ajv, exported));
}

async function buildLibrary() {
  const library = { ...common, format: "esm", external: ["decimal.js", ...LOADED_WHEN_NEEDED] };
  await build({
    ...library,
    entryPoints: ["packages/cli/src/index.ts"],
    outfile: "dist/index.js",
    platform: "node",
    banner: { js: REQUIRE },
  });
  await build({
    ...library,
    entryPoints: ["packages/cli/src/core.ts"],
    outfile: "dist/core.js",
    platform: "browser",
    target: "es2023",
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

/** bin/vigencia.cjs reads the bundle without decoding it, and esbuild leaves regular expressions unescaped. */
function escapeToAscii(path) {
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(path, readFileSync(path, "utf8").replace(/[\u0080-\uffff]/g, escape));
}

/** The command is one function, which bin/vigencia.cjs compiles with cached bytecode. */
async function buildCommand() {
  await build({
    ...common,
    entryPoints: ["packages/cli/src/program.ts"],
    outfile: "dist/cli.cjs",
    platform: "node",
    format: "cjs",
    external: LOADED_WHEN_NEEDED,
    minifyWhitespace: true,
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "__url" },
    banner: {
      js: `(function (module, require, __filename, __dirname) { "use strict"; const __url = require("node:url").pathToFileURL(__filename).href;`,
    },
    footer: { js: "})" },
    plugins: [withoutSubprocesses],
  });
  escapeToAscii("dist/cli.cjs");
}

/** Apart from the command, which starts for every run and needs none of this. Piscina starts its threads from files of its own. */
async function buildServer() {
  await build({
    ...common,
    entryPoints: {
      server: "packages/server/src/index.ts",
      "server-worker": "packages/server/src/work/worker.ts",
    },
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
    platform: "node",
    format: "cjs",
    external: ["piscina", ...LOADED_WHEN_NEEDED],
    define: { "import.meta.url": "__url" },
    banner: {
      js: `"use strict"; const __url = require("node:url").pathToFileURL(__filename).href;`,
    },
  });
}

async function precompileRulebooks() {
  const { compile } = await load("packages/dsl/src/index.ts");
  mkdirSync("dist/rules", { recursive: true });
  for (const book of readdirSync("rules")) {
    const names = readdirSync(`rules/${book}`).filter((name) => name.endsWith(".yaml"));
    try {
      const graph = compile(
        names.map((name) => ({ name, text: readFileSync(`rules/${book}/${name}`, "utf8") })),
      );
      writeFileSync(`dist/rules/${book}.graph`, serialize(graph));
    } catch (error) {
      if (error.name !== "VigenciaError") throw error;
      console.error(
        `rules/${book} has faults, and is not precompiled: see \`vigencia check ${book}\`.`,
      );
    }
  }
}

/** Bytecode is cached only for the functions that have run, so a bill is run first. */
function cacheBytecode() {
  const warm = `const { main, script, cache } = require("./bin/vigencia.cjs")();
    const bill = (command) => main([command, "rules/co-gas/cases/sheet-2020-09/bill.yaml"]);
    bill("run").then(() => bill("explain")).then(() => require("node:fs").writeFileSync(cache, script.createCachedData()));`;
  execFileSync(process.execPath, ["--input-type=commonjs", "-e", warm], { stdio: "ignore" });
}

// Bytecode is matched to its source only by length, so none may outlive a build.
rmSync("dist/cli.cjs.cache", { force: true });
await buildSchemas();
await Promise.all([
  buildLibrary(),
  buildCommand(),
  buildServer(),
  buildStudio(),
  precompileRulebooks(),
]);
cacheBytecode();
rmSync(SCRATCH, { recursive: true });
