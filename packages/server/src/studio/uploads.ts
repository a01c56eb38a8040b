import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { failOnFile } from "@vigencia/files";
import { CAPS, MEGABYTE } from "../caps.js";
import { problem } from "../messages.js";
import { refuse } from "../refusal.js";
import { Pool } from "../work/pool.js";
import type { AboutFile } from "../work/uploaded.js";
import { BatchJob } from "./batch-job.js";
import type { BatchRequest, CodesRequest, ColumnCodes } from "./upload-protocol.js";

/** An uploaded file. Its `name` is only for messages, and is no part of its path. */
export interface Spooled {
  readonly source: { readonly name: string; readonly path: string };
  /** The user who sent it, where people sign in. */
  readonly owner?: string;
  arriving: boolean;
  batch?: BatchJob;
  /** Stops the last search for its codes. */
  search?: AbortController;
}

export function checkUploadSize(size: number): void {
  if (size > CAPS.upload) refuse(413, problem("limit.body", { megabytes: CAPS.upload / MEGABYTE }));
}

async function* withinCap(stream: Readable): AsyncGenerator<Buffer> {
  let size = 0;
  // The connection must outlive a refusal, to carry it.
  for await (const chunk of stream.iterator({ destroyOnReturn: false })) {
    checkUploadSize((size += (chunk as Buffer).length));
    yield chunk as Buffer;
  }
}

/** The files that the studio has sent, in a private temporary folder, and their batches. */
export class Uploads {
  /** The one that was used longest ago comes first. */
  private readonly files = new Map<string, Spooled>();
  private readonly pool = Pool.forBatches();
  private folder: string | undefined;

  /** Gives the upload's id. A page that is closed drops nothing, so the owner's old uploads make way. */
  async add(name: string, stream: Readable, owner: string | undefined): Promise<string> {
    const id = randomUUID();
    const stale = this.toMakeWay(owner);
    try {
      const file = { source: { name, path: this.pathFor(id) }, owner, arriving: true };
      this.files.set(id, file);
      if (stale) await this.drop(stale);
      await writeFile(file.source.path, withinCap(stream), { flag: "wx" });
      file.arriving = false;
      return id;
    } catch (error) {
      await this.drop(id);
      if (stream.errored) refuse(400, problem("usage.request", {}));
      return failOnFile(error, "write", name);
    }
  }

  /** Another person's upload is answered as one that does not exist. */
  checkOwner(id: string | undefined, user: string | undefined): void {
    if (id !== undefined && this.files.get(id)?.owner !== user)
      refuse(404, problem("unknown-name.upload", {}));
  }

  get(id: string): Spooled {
    const file = this.files.get(id) ?? refuse(404, problem("unknown-name.upload", {}));
    this.files.delete(id);
    this.files.set(id, file);
    return file;
  }

  async drop(id: string): Promise<void> {
    const file = this.files.get(id);
    this.files.delete(id);
    file?.search?.abort();
    await file?.batch?.drop();
    if (file) await rm(file.source.path, { force: true, maxRetries: 5, recursive: true });
  }

  /** It reads the whole file, so it takes a batch's thread and time, and stops any earlier search. */
  findCodes(file: Spooled, asked: AboutFile<CodesRequest>): Promise<ColumnCodes[]> {
    file.search?.abort();
    file.search = new AbortController();
    return this.pool.run("readCodes", asked, file.search.signal);
  }

  /** Puts a new batch, or none, in place of a file's last. */
  async replaceBatch(file: Spooled, asked?: AboutFile<BatchRequest>): Promise<void> {
    const earlier = file.batch;
    file.batch = asked && new BatchJob(this.pool, asked, this.pathFor(randomUUID()));
    await earlier?.drop();
  }

  async close(): Promise<void> {
    await this.pool.close();
    this.removeFolder();
    process.off("exit", this.removeFolder);
  }

  private readonly removeFolder = (): void => {
    if (this.folder) rmSync(this.folder, { recursive: true, force: true });
  };

  private toMakeWay(owner: string | undefined): string | undefined {
    const own = [...this.files].filter(([, file]) => file.owner === owner);
    if (own.length < CAPS.uploads) return undefined;
    for (const [id, { arriving, batch }] of own)
      if (!arriving && batch?.job.state !== "running") return id;
    return refuse(429, problem("limit.busy", {}));
  }

  private pathFor(id: string): string {
    if (!this.folder) {
      this.folder = mkdtempSync(join(tmpdir(), "vigencia-uploads-"));
      process.once("exit", this.removeFolder);
    }
    return join(this.folder, id);
  }
}
