#!/usr/bin/env node
// Runs the bundled command from V8's cached bytecode, which the build stores: compiling the bundle
// anew would take longer than most runs. V8 ignores a cache made by another version of itself.
const { existsSync, readFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { dirname, join } = require("node:path");
const { Script } = require("node:vm");

const filename = join(__dirname, "../dist/cli.cjs");
// A package may be built on one kind of machine and run on another, and V8 does not check for that.
const cache = `${filename}.${process.platform}-${process.arch}.cache`;

function load() {
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  // The build makes the bundle pure ASCII, so there is nothing to decode.
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, createRequire(filename), filename, dirname(filename));
  return { main: bundle.exports.main, script, cache };
}

if (require.main !== module) module.exports = load;
else if (existsSync(filename))
  load()
    .main(process.argv.slice(2))
    // Once nothing is left to write, an outright exit spares Node freeing its heap page by page.
    .then((status) => process.once("beforeExit", () => process.exit(status)));
else {
  console.error("Vigencia is not built yet. Run `npm run setup` in its folder.");
  process.exitCode = 2;
}
