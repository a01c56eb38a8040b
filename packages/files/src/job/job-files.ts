import { fail } from "@vigencia/dsl";
import { SUMMARY_FORMATS } from "@vigencia/report";
import type { AnySummary } from "@vigencia/runtime";
import { BATCH_FORMATS } from "../batch/4-write/output.js";
import { problem } from "../batch/messages.js";
import { formatOf, protectInputs } from "../disk/output.js";
import { commitOutputs, PendingFile } from "../disk/write.js";
import { signingKey } from "../seal/envelope.js";
import { type RowsJob, runJob } from "./job.js";

/** The files that a job writes. */
export interface JobPaths {
  readonly out?: string;
  readonly summary?: string;
  readonly seal?: string;
  /** A private key in PEM form, and what errors call it. */
  readonly key?: string;
  readonly keyFile?: string;
}

type Role = "out" | "summary" | "seal";

/** A job's files. They are opened before any row is computed, and none is in place until all are whole. */
export class JobFiles {
  private readonly pending = new Map<Role, PendingFile>();

  /** `inputs` are the files that are read. */
  constructor(
    private readonly paths: JobPaths,
    private readonly inputs: readonly string[],
  ) {}

  async run(job: Omit<RowsJob, "summary" | "seal">): Promise<AnySummary> {
    const { paths, pending } = this;
    const format = paths.out === undefined ? undefined : formatOf(paths.out, BATCH_FORMATS);
    const summary =
      paths.summary === undefined ? undefined : formatOf(paths.summary, SUMMARY_FORMATS);
    const key = signingKey(paths.seal, paths.key, paths.keyFile);
    try {
      this.open();
      const output = format && {
        format,
        write: (bytes: Uint8Array) => pending.get("out")!.write(bytes),
      };
      const seal = paths.seal === undefined ? undefined : { key };
      const done = await runJob({ ...job, settings: { ...job.settings, output }, summary, seal });
      pending.get("summary")?.write(done.summaryFile!);
      pending.get("seal")?.write(done.record!);
      commitOutputs([...pending.values()]);
      return done.summary;
    } finally {
      for (const file of pending.values()) file.discard();
    }
  }

  private open(): void {
    for (const role of ["out", "summary", "seal"] as const) {
      const path = this.paths[role];
      if (path === undefined) continue;
      protectInputs(path, this.inputs);
      const earlier = [...this.pending.values()];
      this.pending.set(role, new PendingFile(path));
      if (earlier.some(({ place }) => place === this.pending.get(role)!.place))
        fail(problem("usage.sameOutput", { path }));
    }
  }
}
