// Loaded ahead of the command, to report the processor time and the most memory that its process took.
if (require("node:worker_threads").isMainThread)
  process.on("exit", () =>
    require("node:fs").writeSync(3, JSON.stringify(process.resourceUsage())),
  );
