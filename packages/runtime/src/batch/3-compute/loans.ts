import type { Day, Expression } from "@vigencia/dsl";
import type { Notices } from "../4-count/notices.js";
import type { Quick } from "../quick.js";

/** A formula that rows read of other bills: on each one's date, or at the end of its month. */
export interface Lendable {
  readonly expression: Expression;
  readonly by: "bill" | "month";
}

/** What a row borrows from another bill of its account. */
export interface Loan {
  readonly of: Lendable;
  /** How many bills away, or the last day of the month. */
  readonly at: number | Day;
  /** Only a check reads it, so what is said of it is not said of the row. */
  readonly silent: boolean;
}

export interface Lent {
  readonly value: Quick;
  readonly notices: Notices;
}

/** Gives what the current row borrows, or undefined if that has no value. */
export interface Lender {
  /** The one lendable for this formula, which is from then on computed for each bill in its turn. */
  lendable(expression: Expression, by: Lendable["by"]): Lendable;
  lend(loan: Loan): Lent | undefined;
}
