// Runs the built command on files in a scratch folder.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { onTestFinished } from "vitest";
import { BIN, cleanEnvironment } from "./environment.js";

function inOwnProcess(args, cwd, variables) {
  const options = { cwd, env: cleanEnvironment(variables), encoding: "utf8", maxBuffer: 2 ** 28 };
  return spawnSync(process.execPath, [BIN, ...args], options);
}

function startThread() {
  const { port1, port2 } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(new URL("command-thread.js", import.meta.url), {
    workerData: { bin: BIN, answers: port2, done },
    transferList: [port2],
    env: cleanEnvironment(),
    execArgv: [],
    // No deeper than the stack of a process, so that what would overflow there overflows here.
    resourceLimits: { stackSizeMb: 1 },
  });
  worker.unref();
  return { worker, done, answers: port1 };
}

let thread;

function inThisProcess(args, cwd) {
  const { worker, done, answers } = (thread ??= startThread());
  const before = process.cwd();
  process.chdir(cwd);
  Atomics.store(done, 0, 0);
  worker.postMessage(args);
  Atomics.wait(done, 0, 0, 300_000);
  process.chdir(before);
  return receiveMessageOnPort(answers)?.message ?? { error: new Error(`no end to ${args}`) };
}

/**
 * A folder that holds `files` (text by path) until the test ends. `vigencia` runs the command in it;
 * `json` adds `--json` and parses all of standard output. Arguments are a list, or words in one text.
 * Given `variables` for its environment, even none, the command has a process of its own.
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
    const run = variables ? inOwnProcess : inThisProcess;
    const { status, stdout, stderr, error } = run(words(args), path, variables);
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
