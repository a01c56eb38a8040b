#!/usr/bin/env node
// Runs the bundled command from V8's cached bytecode, which the build stores: compiling the bundle
// anew would take longer than most runs. An old Node must get as far as the check of its version,
// so this file uses no recent syntax, and no `node:` prefix.
const { existsSync, readFileSync, statSync } = require("fs");
const { dirname, join } = require("path");

const filename = join(__dirname, "../dist/cli.cjs");
const args = process.argv.slice(2);
const range = require("../package.json").engines.node;

/** Whether a version meets a range of the form `^20.19.0 || >=22.2.0`. */
function isAllowed(version) {
  const [major, minor] = version.split(".").map(Number);
  return range.split(" || ").some((part) => {
    const [least, leastMinor] = part.match(/\d+/g).map(Number);
    return major === least ? minor >= leastMinor : major > least && part.startsWith(">=");
  });
}

function load() {
  // V8 accepts bytecode from any Node with its own version of V8, and may then crash. The program's
  // size tells apart two builds of one release.
  const { version, platform, arch, execPath } = process;
  const size = existsSync(execPath) ? statSync(execPath).size : 0;
  const cache = `${filename}.${[version, platform, arch, size].join("-")}.cache`;
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  // The build makes the bundle pure ASCII, so there is nothing to decode.
  const script = new (require("vm").Script)(readFileSync(filename, "latin1"), {
    filename,
    cachedData,
  });
  const bundle = { exports: {} };
  const requireBeside = require("module").createRequire(filename);
  script.runInThisContext()(bundle, requireBeside, filename, dirname(filename));
  return Object.assign({ script, cache }, bundle.exports);
}

function refuse(message) {
  console.error(message);
  process.exitCode = 2;
}

function start() {
  if (!isAllowed(process.versions.node)) {
    const releases = range
      .replace(/\^(\d+)(\.\d+)\.0/, "$1$2 or a later $1")
      .replace(/ \|\| >=(.*)\.0/, ", or $1 or later");
    refuse(`Vigencia needs Node ${releases}, and this is Node ${process.versions.node}.`);
  } else if (!existsSync(filename))
    refuse("Vigencia is not built yet. Run `npm run setup` in its folder.");
  // A command that writes files is supervised, so that it can be stopped at once and leave none unfinished.
  else if (args.some((arg) => /^--(?:out|summary|seal)(?:=|$)/.test(arg)))
    require("../dist/supervisor.cjs").supervise(__filename, args);
  else
    load()
      .main(args)
      // Once nothing is left to write, an outright exit spares Node freeing its heap page by page.
      .then((status) => process.once("beforeExit", () => process.exit(status)));
}

module.exports = load;
if (require.main === module) start();
