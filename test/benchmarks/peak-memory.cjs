// Loaded ahead of the command, to report the most memory that its process held, in kilobytes.
process.on("exit", () => require("node:fs").writeSync(3, String(process.resourceUsage().maxRSS)));
