// Runs the built command on a thread of the tests' own process, which is far quicker than starting one.
import fs from "node:fs";
import { createRequire } from "node:module";
import tty from "node:tty";
import { parentPort, workerData } from "node:worker_threads";

const { bin, answers, done } = workerData;
const { writeSync } = fs;
let written;

tty.isatty = () => false;
fs.writeSync = (descriptor, ...rest) => {
  if (!written[descriptor]) return writeSync(descriptor, ...rest);
  const [bytes, offset = 0] = rest;
  written[descriptor].push(bytes.subarray(offset));
  return bytes.length - offset;
};

function answer(message) {
  answers.postMessage(message);
  Atomics.store(done, 0, 1);
  Atomics.notify(done, 0);
}

let command;
process.on("uncaughtException", (error) => answer({ error }));
parentPort.on("message", async (args) => {
  written = { 1: [], 2: [] };
  command ??= createRequire(import.meta.url)(bin)();
  const status = await command.main(args);
  const [stdout, stderr] = [1, 2].map((each) => Buffer.concat(written[each]).toString());
  answer({ status, stdout, stderr });
});
