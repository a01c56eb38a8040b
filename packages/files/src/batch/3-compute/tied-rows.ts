import { fail, LIMITS, type Problem } from "@vigencia/dsl";
import { formatQuantity } from "@vigencia/report";
import { AccountBatch, likenessOf, PairedAccountBatch } from "@vigencia/runtime";
import { problem } from "../../messages.js";
import type { Table } from "../../tables/table.js";
import { accountOf, faultOf, FileRow, type Rows } from "../1-read/rows.js";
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

/** The rows of an account that has too many to be computed, past those that show it. They are not held. */
interface Surplus {
  /** The first one's place in its bucket. */
  readonly first: number;
  /** Of all the account's rows. */
  count: number;
  /** Why the account's other rows failed. */
  errors?: readonly Problem[];
}

/** A bucket's entries, sorted out. */
interface Gathered {
  readonly accounts: ReadonlyMap<string, readonly Entry[]>;
  readonly surpluses: ReadonlyMap<string, Surplus>;
  /** Those that are not data. */
  readonly asides: readonly Entry[];
  readonly size: number;
}

/** A page at a time, since one account may make a bucket of any size. */
function forEachEntry(bucket: readonly Page[], table: Table, take: (entry: Entry) => void): void {
  let index = 0;
  for (const page of bucket)
    for (const { row, position, number } of readEntries([page], table))
      take({ row, index: index++, position, number });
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
    const { accounts, asides, surpluses, size } = this.gather(bucket);
    // Where each entry's rendering begins and ends.
    const spans = new Uint32Array(2 * size);
    const rendering = ({ index, position }: Entry, work: () => void): void => {
      if (!renderer) return work();
      renderer.position = position;
      spans[2 * index] = renderer.sink.length;
      work();
      spans[2 * index + 1] = renderer.sink.length;
    };
    for (const entry of asides) rendering(entry, () => clerk.passOver(entry.row));
    const isShared = new Map<string, boolean>();
    for (const likeness of [...accounts.keys()].map(likenessOf))
      isShared.set(likeness, isShared.has(likeness));
    for (const [name, own] of accounts) {
      const surplus = surpluses.get(name);
      const written = own.map(({ row }) => new FileRow(rows, row));
      const enter = (index: number, errors: readonly Problem[] | undefined): void => {
        if (surplus) surplus.errors = errors;
        const entry = own[index]!;
        const { fault } = written[index]!;
        rendering(entry, () => clerk.enter(entry.row, entry.number, fault ? [fault] : errors));
      };
      const others = rows.second ? own.map(({ row }) => new FileRow(rows, row, rows.second)) : [];
      this.batch.compute(name, written, enter, isShared.get(likenessOf(name))!, others);
    }
    const enterSurplus = (entry: Entry): void => {
      const surplus = entry.row.aside ? undefined : surpluses.get(accountOf(rows, entry.row));
      if (!surplus || entry.index < surplus.first) return;
      const fault = faultOf(rows, entry.row);
      rendering(entry, () =>
        clerk.enter(entry.row, entry.number, fault ? [fault] : surplus.errors),
      );
    };
    if (surpluses.size > 0) forEachEntry(bucket, rows.table, enterSurplus);
    return {
      rendered: renderer ? inOrder(renderer.sink.take(), spans) : new Uint8Array(),
      counts: clerk.take(),
      accounts: accounts.size - Number(accounts.has("")),
    };
  }

  private gather(bucket: readonly Page[]): Gathered {
    const { rows } = this;
    const accounts = new Map<string, Entry[]>();
    const surpluses = new Map<string, Surplus>();
    const asides: Entry[] = [];
    let size = 0;
    forEachEntry(bucket, rows.table, (entry) => {
      size++;
      if (entry.row.aside) {
        asides.push(entry);
        return;
      }
      const account = accountOf(rows, entry.row);
      const own = accounts.get(account);
      if (!own) accounts.set(account, [entry]);
      else if (own.length <= LIMITS.periods) own.push(entry);
      else {
        const surplus = surpluses.get(account) ?? { first: entry.index, count: own.length };
        surpluses.set(account, surplus);
        surplus.count++;
        const most = LIMITS.accountRows;
        if (surplus.count > most)
          fail(problem("limit.accountRows", { account, most }, { file: rows.table.name }));
      }
    });
    return { accounts, asides, surpluses, size };
  }
}
