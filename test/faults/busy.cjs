// Loaded ahead of the command, this never returns from its first write to a file. It stands for any
// work, however slow, that does not let the event loop turn.
const fs = require("node:fs");

const { writeFileSync } = fs;

fs.writeFileSync = (...args) => {
  writeFileSync(...args);
  fs.writeSync(1, "busy\n");
  for (;;);
};
