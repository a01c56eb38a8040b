import { type Graph, type Mapping, unpackTree } from "@vigencia/dsl";
import {
  type AnySummary,
  type BatchRecord,
  bindCase,
  type BoundCase,
  compileTexts,
} from "@vigencia/runtime";
import { runBatch } from "../../batch/run.js";
import { type BatchSettings, plainSettings } from "../../batch/settings.js";
import type { DataSource } from "../../tables/table.js";
import { Prints } from "./prints.js";

/** What a record says of how to compute its rows. */
export type Recipe = Pick<BatchRecord, "language" | "settings" | "case" | "versus">;

/** How a replay goes about its work, which moves no figure. */
export type Pace = Pick<BatchSettings, "jobs" | "onProgress" | "signal">;

/** A record's batch, ready to be computed under some rules. */
export class Replay {
  readonly bound: BoundCase;
  private readonly settings: BatchSettings;

  /** `second` is compiled from the record if it is not given, and the record has rules for a second run. */
  constructor(
    { language, settings, versus, case: tree }: Recipe,
    graph: Graph,
    { jobs, onProgress, signal }: Pace,
    second?: Graph,
  ) {
    this.bound = bindCase(graph, unpackTree(tree) as Mapping);
    this.settings = {
      ...plainSettings(settings),
      jobs,
      onProgress,
      signal,
      language,
      versus: versus && {
        graph: second ?? (versus.rules ? compileTexts(versus.rules) : graph),
        tree: unpackTree(versus.case) as Mapping,
        changes: unpackTree(versus.changes) as Mapping,
      },
    };
  }

  run(source: DataSource, output: BatchSettings["output"]): Promise<AnySummary> {
    return runBatch(this.bound, source, { ...this.settings, output });
  }

  /** `block` is the number of rows that each hash of rows covers. */
  async fingerprint(
    source: DataSource,
    block: number,
  ): Promise<ReturnType<Prints["finish"]> & { summary: AnySummary }> {
    const prints = new Prints(block);
    const summary = await this.run(source, {
      format: "fingerprint",
      write: (bytes) => prints.write(bytes),
    });
    return { summary, ...prints.finish() };
  }
}
