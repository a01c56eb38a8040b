// Loaded ahead of a program, to report the most memory that its process held, in kilobytes.
if (require("node:worker_threads").isMainThread)
  process.on("exit", () => require("node:fs").writeSync(3, String(process.resourceUsage().maxRSS)));
