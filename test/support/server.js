// Starts the built `vigencia serve` in its own process, on a free port of this computer.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { BIN, cleanEnvironment } from "./environment.js";

/**
 * `args` follow `serve`, and `env` adds to a clean environment. `launcher` is a command that starts
 * Node under some limit. Gives the address that was printed,
 * and `stop`, which signals the server and gives its exit status and all that it wrote to standard error.
 */
export async function startServer(args = [], { cwd, env, launcher = [] } = {}) {
  const [program, ...words] = [...launcher, process.execPath, BIN];
  const child = spawn(program, [...words, "serve", "--port", "0", "--json", ...args], {
    cwd,
    env: cleanEnvironment(env),
    stdio: ["ignore", "pipe", "pipe"],
  });
  let [stdout, stderr] = ["", ""];
  child.stderr.setEncoding("utf8").on("data", (text) => (stderr += text));
  const closed = once(child, "close");
  const printed = new Promise((resolve) =>
    child.stdout.setEncoding("utf8").on("data", (text) => {
      if ((stdout += text).endsWith("\n}\n")) resolve(JSON.parse(stdout));
    }),
  );
  const { url } = await Promise.race([printed, closed]);
  if (!url) throw new Error(`the server did not start: ${stdout}${stderr}`);
  const stop = async (signal = "SIGTERM") => {
    child.kill(signal);
    const [status] = await closed;
    return { status, stderr };
  };
  return { url, stop };
}
