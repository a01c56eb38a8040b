// Runs the built command as a user would: in its own process, on files in a scratch folder.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { BIN, cleanEnvironment } from "./environment.js";

/**
 * A folder that holds `files` (text by path) until the test ends. `vigencia` runs the command in it;
 * `json` adds `--json` and parses all of standard output. Arguments are a list, or words in one text.
 */
export function scratch(files = {}) {
  const path = mkdtempSync(join(tmpdir(), "vigencia-"));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  const write = (name, text) => {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), text);
  };
  for (const [name, text] of Object.entries(files)) write(name, text);

  const words = (args) => (Array.isArray(args) ? args : args.split(" "));
  const vigencia = (args, variables) => {
    const { status, stdout, stderr, error } = spawnSync(process.execPath, [BIN, ...words(args)], {
      cwd: path,
      env: cleanEnvironment(variables),
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    if (error) throw error;
    return { status, stdout, stderr };
  };
  const json = (args, variables) => {
    const { status, stdout, stderr } = vigencia([...words(args), "--json"], variables);
    if (stdout === "") throw new Error(`nothing on standard output: ${stderr}`);
    return { status, stderr, data: JSON.parse(stdout) };
  };
  return { path, write, vigencia, json };
}
