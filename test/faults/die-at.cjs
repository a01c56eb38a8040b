// Loaded ahead of the command, this kills its process at the step that DIE_AT numbers, from 1. A
// step is half of a write, or the moment before a move. A signal from outside could not be so exact.
const fs = require("node:fs");

let steps = Number(process.env.DIE_AT);
const { renameSync, writeFileSync } = fs;
const die = () => process.kill(process.pid, "SIGKILL");

fs.renameSync = (from, to) => (--steps === 0 ? die() : renameSync(from, to));
fs.writeFileSync = (file, data, options) => {
  if (--steps !== 0) return writeFileSync(file, data, options);
  writeFileSync(file, data.slice(0, data.length >> 1), options);
  return die();
};
