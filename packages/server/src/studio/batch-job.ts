import { rm } from "node:fs/promises";
import { marked } from "@vigencia/dsl";
import { diagnosticsOf, refusalOf } from "../http/faults.js";
import type { Pool } from "../work/pool.js";
import type { AboutFile } from "../work/uploaded.js";
import type { BatchRequest, Job } from "./upload-protocol.js";

/** One batch of an uploaded file, from its start until it is dropped. */
export class BatchJob {
  private readonly progress = new Float64Array(new SharedArrayBuffer(16));
  private readonly stop = new AbortController();
  private readonly ended: Promise<unknown>;
  private outcome: Job | undefined;

  /** `out` is the path of its output. */
  constructor(
    pool: Pool,
    readonly asked: AboutFile<BatchRequest>,
    readonly out: string,
  ) {
    this.ended = pool
      .run("batchFile", { ...asked, out, progress: this.progress }, this.stop.signal)
      .catch((error: unknown): Job => {
        const { problems } = refusalOf(error);
        const told = asked.body.inWords ? problems.map(marked) : problems;
        return { state: "failed", errors: diagnosticsOf(told, asked.language) };
      })
      .then((outcome) => (this.outcome = outcome));
  }

  get job(): Job {
    return this.outcome ?? { state: "running", rows: this.progress[0]!, done: this.progress[1]! };
  }

  async drop(): Promise<void> {
    this.stop.abort();
    await this.ended;
    // Windows holds the file until its thread is gone.
    await rm(this.out, { force: true, maxRetries: 5, recursive: true });
  }
}
