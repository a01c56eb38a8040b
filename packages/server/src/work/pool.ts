import { availableParallelism } from "node:os";
import { join } from "node:path";
import { packageRoot } from "@vigencia/files";
import { Piscina } from "piscina";
import { CAPS } from "../caps.js";
import { problem } from "../messages.js";
import { Refusal, refuse } from "../refusal.js";
import type { Answer, Tasks } from "./worker.js";

type Result<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;

/** Threads that compute, so that the one that listens never does. */
export class Pool {
  private readonly threads: Piscina;
  private closed = false;

  private constructor(
    minThreads: number,
    maxThreads: number,
    private readonly seconds: number,
  ) {
    this.threads = new Piscina({
      filename: join(packageRoot(), "dist/server-worker.cjs"),
      name: "perform",
      minThreads,
      maxThreads,
      maxQueue: CAPS.queue,
      idleTimeout: 60_000,
      resourceLimits: { maxOldGenerationSizeMb: CAPS.threadMegabytes },
    });
    // A thread that fails while idle is replaced; unheard, its error would end the process.
    this.threads.on("error", (error) => console.error(error));
  }

  /** A request takes two threads at most, so even on one core some are left for the others. */
  static forRequests(seconds: number): Pool {
    return new Pool(2, Math.min(Math.max(availableParallelism(), 4), 8), seconds);
  }

  static forBatches(): Pool {
    return new Pool(0, CAPS.batches, CAPS.batchSeconds);
  }

  /** Runs a task. Past its time, which includes its wait, or when `stop` says so, its thread is ended. */
  async run<Name extends keyof Tasks>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
    stop?: AbortSignal,
  ): Promise<Result<Name>> {
    if (this.threads.queueSize >= CAPS.queue) refuse(429, problem("limit.busy", {}));
    const ending = new AbortController();
    const timer = setTimeout(() => ending.abort(), this.seconds * 1000);
    stop?.addEventListener("abort", () => ending.abort());
    try {
      const answer: Answer = await this.threads.run({ name, input }, { signal: ending.signal });
      if ("problems" in answer) throw new Refusal(422, answer.problems);
      return answer.result as Result<Name>;
    } catch (error) {
      if (this.closed) refuse(429, problem("limit.busy", {}));
      if (ending.signal.aborted) refuse(422, problem("limit.time", { seconds: this.seconds }));
      if ((error as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY")
        refuse(422, problem("limit.size", {}));
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  close(): Promise<void> {
    this.closed = true;
    return this.threads.destroy();
  }
}
