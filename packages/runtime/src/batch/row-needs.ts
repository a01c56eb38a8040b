import type { BoundCase } from "../1-bind/case.js";
import type { RowInAccount } from "./1-row/rows-as-case.js";
import { type Need, needsIn, RowTally } from "./4-count/tally.js";
import { AccountBatch } from "./account-batch.js";
import { Batch, type Computed } from "./batch.js";
import type { Problem } from "@vigencia/dsl";

/** What a row needs that its cells do not give, as a batch of its file would find. */
export function needsOfRow(
  bound: BoundCase,
  { columns, rows, index, account }: RowInAccount,
): Need[] {
  const tally = new RowTally();
  const count = ({ notices }: Computed, errors: readonly Problem[] | undefined): void =>
    errors ? tally.fail(errors, { file: "" }) : tally.pass(notices);
  if (account === undefined) {
    const batch = new Batch(bound, columns);
    count(batch, batch.compute(rows[index]!.cells));
  } else {
    const batch = new AccountBatch(bound, columns);
    batch.compute(account, rows, (own, errors) => own === index && count(batch, errors));
  }
  return needsIn(tally.take());
}
