import type { Problem } from "@vigencia/dsl";
import { formatQuantity } from "@vigencia/report";
import { AccountBatch, PairedAccountBatch } from "@vigencia/runtime";
import { accountOf, FileRow, likenessOf, type Rows } from "../1-read/rows.js";
import { readEntries, type Entry, type Page } from "../2-group/entries.js";
import { inOrder } from "../4-write/merge.js";
import type { Renderer } from "../4-write/output.js";
import type { RowWork } from "../settings.js";
import { Clerk } from "./clerk.js";
import type { Part } from "./lone-rows.js";
import type { Reckoning } from "./reckoning.js";

/** A bucket's rows, rendered in the order that they came, each after its length. They keep their numbers. */
export interface BucketPart extends Part {
  readonly accounts: number;
}

/** Computes rows that are tied into accounts, a bucket of whole accounts at a time. */
export class TiedRows {
  readonly clerk: Clerk;
  private readonly batch: AccountBatch | PairedAccountBatch;

  constructor(
    private readonly rows: Rows,
    reckoning: Reckoning,
    work: RowWork,
    renderer: Renderer | undefined,
  ) {
    const [first, second] = reckoning.runs;
    this.batch = second
      ? new PairedAccountBatch([first, second], { ...work, show: formatQuantity })
      : new AccountBatch(first.bound, first.columns, work);
    this.clerk = new Clerk(rows, reckoning, work, this.batch, renderer);
  }

  computeBucket(bucket: readonly Page[]): BucketPart {
    const { rows, clerk } = this;
    const { renderer } = clerk;
    const entries = readEntries(bucket, rows.table);
    // Where each entry's rendering begins and ends.
    const spans = new Uint32Array(2 * entries.length);
    const rendering = ({ index, position }: Entry, work: () => void): void => {
      if (!renderer) return work();
      renderer.position = position;
      spans[2 * index] = renderer.sink.length;
      work();
      spans[2 * index + 1] = renderer.sink.length;
    };
    const accounts = new Map<string, Entry[]>();
    for (const entry of entries) {
      if (entry.row.aside) rendering(entry, () => clerk.passOver(entry.row));
      else {
        const name = accountOf(rows, entry.row);
        (accounts.get(name) ?? accounts.set(name, []).get(name)!).push(entry);
      }
    }
    const isShared = new Map<string, boolean>();
    for (const likeness of [...accounts.keys()].map(likenessOf))
      isShared.set(likeness, isShared.has(likeness));
    for (const [name, own] of accounts) {
      const written = own.map(({ row }) => new FileRow(rows, row));
      const enter = (index: number, errors: readonly Problem[] | undefined): void => {
        const entry = own[index]!;
        const { fault } = written[index]!;
        rendering(entry, () => clerk.enter(entry.row, entry.number, fault ? [fault] : errors));
      };
      const others = rows.second ? own.map(({ row }) => new FileRow(rows, row, rows.second)) : [];
      this.batch.compute(name, written, enter, isShared.get(likenessOf(name))!, others);
    }
    return {
      rendered: renderer ? inOrder(renderer.sink.take(), spans) : new Uint8Array(),
      counts: clerk.take(),
      accounts: accounts.size - Number(accounts.has("")),
    };
  }
}
