// Loaded ahead of the command, this refuses renames as Windows does while Excel has a file open.
// HOLD_OPEN has the end of the file's name, the error's code, and how many times it is refused.
const fs = require("node:fs");

const [ending, code, times] = process.env.HOLD_OPEN.split(" ");
const { renameSync } = fs;
let left = Number(times);

fs.renameSync = (from, to) => {
  if (!to.endsWith(ending) || left-- <= 0) return renameSync(from, to);
  throw Object.assign(new Error(code), { code, syscall: "rename" });
};
