import { setImmediate } from "node:timers/promises";
import type { Table } from "../tables/table.js";
import type { BatchSettings, Stage } from "./settings.js";

/** Roughly, the share of the work that is done when each stage begins and ends. */
const SHARES: Readonly<Record<"untied" | "tied", Partial<Record<Stage, [number, number]>>>> = {
  untied: { read: [0, 0.1], compute: [0.1, 1] },
  tied: { read: [0, 0.1], group: [0.1, 0.35], compute: [0.35, 0.9], write: [0.9, 1] },
};

/** Tells how far a batch has come, and stops it if it is told to. */
export class Progress {
  private done = 0;

  constructor(private readonly settings: BatchSettings) {}

  /** `share` is that of the stage. Signals, and whatever else the process has to do, get their turn. */
  async tell(stage: Stage, share: number, rows: number): Promise<void> {
    const { account, onProgress, signal } = this.settings;
    const [from, to] = SHARES[account === undefined ? "untied" : "tied"][stage]!;
    this.done = Math.max(this.done, share < 1 ? from + share * (to - from) : to);
    onProgress?.(rows, this.done, stage);
    await setImmediate();
    signal?.throwIfAborted();
  }

  /** The same table, which tells of each reading that surveys it. */
  surveyed(table: Table): Table {
    const tell = (share: number): Promise<void> => this.tell("read", share, 0);
    return {
      ...table,
      async *chunks(shortcuts) {
        for await (const chunk of table.chunks(shortcuts)) {
          yield chunk;
          await tell(chunk.done);
        }
      },
    };
  }
}
