import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import type { WorkBook } from "@e965/xlsx";

/** Ends the process once its parent is gone. It needs a thread, since SheetJS may never return. */
const WATCHDOG = `setInterval(() => process.ppid === ${process.pid} || process.kill(process.pid, "SIGKILL"), 100)`;

/** What the process runs. Its argument is the path of SheetJS. */
const PROGRAM = `
  new (require("node:worker_threads").Worker)(${JSON.stringify(WATCHDOG)}, { eval: true }).unref();
  const { read } = require(process.argv[1]);
  process.once("message", (bytes) => {
    let answer;
    try {
      const { SheetNames, Sheets, Workbook } = read(bytes, { dense: true, cellNF: true, cellText: false });
      answer = { book: { SheetNames, Sheets, Workbook } };
    } catch (error) {
      answer = { error: String(error) };
    }
    process.send(answer, () => process.exit());
  });`;

/** Far more than a sound file of this many megabytes takes. */
const allowance = (size: number): { megabytes: number; seconds: number } => ({
  megabytes: Math.ceil(128 + 100 * size),
  seconds: Math.ceil(30 + 10 * size),
});

/**
 * Has SheetJS read a workbook, in a process of its own: three damaged bytes can make it fill any
 * heap, and it writes to the console. The `error` of a process that died is empty.
 */
export function readWithSheetJs(bytes: Buffer): Promise<{ book: WorkBook } | { error: string }> {
  const library = createRequire(import.meta.url).resolve("@e965/xlsx");
  const { megabytes, seconds } = allowance(bytes.length / 1e6);
  const flags = [`--max-old-space-size=${megabytes}`, "--input-type=commonjs", "--eval", PROGRAM];
  const child = spawn(process.execPath, [...flags, library], {
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    serialization: "advanced",
    timeout: 1000 * seconds,
  });
  return new Promise((resolve, reject) => {
    child.once("message", (answer) => resolve(answer as { book: WorkBook }));
    child.once("disconnect", () => setImmediate(resolve, { error: "" }));
    child.once("error", reject);
    // If it cannot be sent, the process has died, which `disconnect` tells.
    child.send(bytes, () => undefined);
  });
}
