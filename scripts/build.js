// Builds the schemas, the library, the command, the server, the studio, the calculator, and what makes the command start quickly.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { serialize } from "node:v8";
import { build } from "esbuild";
import { buildBundles, common } from "./build-bundles.js";
import { buildCalculator } from "./build-calculator.js";
import { buildStudio } from "./build-studio.js";
import { writeLicences } from "./licences.js";
import { writeValidators } from "./validators.js";

const SCRATCH = `dist/.build-${process.pid}`;
const REQUIRE = `import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);`;

/** Imports a TypeScript module of ours. It is put as deep as a source file, from which `files` finds the bundled rulebooks. */
async function load(path) {
  const outfile = `${SCRATCH}/modules/${path.replaceAll("/", "-")}.js`;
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

async function buildSchemas() {
  const { SCHEMAS } = await load("packages/dsl/src/1-read/schema.ts");
  mkdirSync("schema", { recursive: true });
  for (const [name, schema] of Object.entries(SCHEMAS))
    writeFileSync(`schema/${name}.json`, `${JSON.stringify(schema, undefined, 2)}\n`);
  writeValidators(SCHEMAS);
}

async function precompileRulebooks() {
  const { compile } = await load("packages/dsl/src/index.ts");
  const { readSources } = await load("packages/files/src/sources.ts");
  mkdirSync("dist/rules", { recursive: true });
  for (const book of readdirSync("rules")) {
    try {
      const graph = compile(readSources(`rules/${book}`));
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
    main(["run", "rules/co-gas/cases/sheet-2020-09/bill.yaml"]).then(() => require("node:fs").writeFileSync(cache, script.createCachedData()));`;
  execFileSync(process.execPath, ["--input-type=commonjs", "-e", warm], { stdio: "ignore" });
}

// Bytecode is matched to its source only by length, so none may outlive a build.
rmSync("dist", { recursive: true, force: true });
await buildSchemas();
const [bundled, drawn, published] = await Promise.all([
  buildBundles(),
  buildStudio(),
  buildCalculator(),
  precompileRulebooks(),
]);
writeLicences([...bundled, ...drawn, ...published]);
cacheBytecode();
rmSync(SCRATCH, { recursive: true });
