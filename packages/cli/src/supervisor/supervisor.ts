// A command that writes files must remove the unfinished ones when it is stopped. Node tells of a
// signal only on the main thread, and only while that is idle, so the command gets another thread.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { loadProgram } from "./load.js";
import { type Message, PHASES, type Start } from "./protocol.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Milliseconds in which a command that is putting its files in place may still finish. */
const TO_FINISH = 1600;
/** Milliseconds to wait for the thread to end, which it cannot while it waits on a pipe. */
const TO_END = 200;

class Supervisor {
  private readonly phase = new Int32Array(new SharedArrayBuffer(4));
  private readonly staged: string[] = [];
  /** Settles once all that was sent to the console is written. */
  private written: Promise<unknown> = Promise.resolve();
  private isStopping = false;
  private readonly worker: Worker;

  constructor(
    private readonly bin: string,
    private readonly args: readonly string[],
  ) {
    const workerData: Start = { bin, args, phase: this.phase };
    const path = join(bin, "../../dist/supervised.cjs");
    // Left to Node, both streams would be opened here at once, which slows the start.
    this.worker = new Worker(path, { workerData, stdout: true, stderr: true });
    this.worker.stdout.on("data", (bytes: Buffer) => this.write(1, bytes));
    this.worker.stderr.on("data", (bytes: Buffer) => this.write(2, bytes));
    this.worker.on("message", (message: Message) => this.hear(message));
    this.worker.on("error", (error) => this.fail(error));
    for (const signal of SIGNALS) process.on(signal, () => void this.stop(signal));
  }

  private hear(message: Message): void {
    switch (message.kind) {
      case "staged":
        return void this.staged.push(message.path);
      case "console":
        return this.write(message.descriptor, message.text);
      case "done":
        if (Atomics.load(this.phase, 0) === PHASES.stopped) return;
        return void this.written.then(() => process.exit(message.status));
    }
  }

  private write(descriptor: 1 | 2, data: string | Buffer): void {
    const stream = descriptor === 1 ? process.stdout : process.stderr;
    const written = new Promise((resolve) => stream.write(data, resolve));
    this.written = this.written.then(() => written);
  }

  /** Node tells of the error before the thread's last messages, which may name files. */
  private fail(error: Error): void {
    this.worker.once("exit", () => {
      this.removeStaged();
      process.exitCode = loadProgram(this.bin).tellOfFailure(this.args, error);
    });
  }

  private async stop(signal: NodeJS.Signals): Promise<void> {
    // npx passes on a Ctrl+C that the terminal has sent here too.
    if (this.isStopping) return;
    this.isStopping = true;
    const phase = Atomics.compareExchange(this.phase, 0, PHASES.working, PHASES.stopped);
    if (phase === PHASES.finishing) await setTimeout(TO_FINISH);
    await Promise.race([this.worker.terminate(), setTimeout(TO_END)]);
    this.removeStaged();
    if (phase === PHASES.working) loadProgram(this.bin).tellOfStop(this.args);
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  }

  private removeStaged(): void {
    for (const path of this.staged) {
      try {
        rmSync(path, { recursive: true, force: true });
      } catch {
        // It is hidden, and the next write to the same place tries again.
      }
    }
  }
}

/**
 * Runs the command line on a thread of its own, and ends the process with its status.
 * @public bin/vigencia.cjs calls it.
 */
export function supervise(bin: string, args: readonly string[]): void {
  new Supervisor(bin, args);
}
