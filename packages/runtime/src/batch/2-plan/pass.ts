import { AFTER_ALL, type Candidate, type Check, type Day } from "@vigencia/dsl";
import type { Row } from "../1-row/row.js";
import type { Lender } from "../3-compute/loans.js";
import type { Noticeboard, Notices } from "../4-count/notices.js";
import type { Slot } from "./slot.js";
import type { Recorder } from "./recorder.js";
import type { Reviewer } from "./reviewer.js";

/** The checks of one definition, which wait until the figures are done. */
export interface Checks {
  readonly candidate: Candidate;
  readonly musts: readonly {
    readonly check: Check;
    readonly must: Slot;
    /** What a row gets that fails it, where that is no verdict of the law. */
    readonly ifFalse?: Notices;
  }[];
}

/** What the closures of a kernel work with. */
export interface Tools {
  readonly row: Row;
  readonly reviewer: Reviewer;
  readonly board: Noticeboard;
  readonly recorder: Recorder;
  /** Present where rows are tied into accounts. */
  readonly lender?: Lender;
}

/** What gathers while a kernel goes through one row. */
export class Pass {
  /** Rises with each row, and so tells a name's value from the last row's. */
  serial = 0;
  /** Nodes under way. */
  depth = 0;
  /** The last day on which the stretch that is being computed is sure to be the same. */
  until: Day = AFTER_ALL;
  notices: Notices;
  /** Those of other bills, which a recording does not hold. */
  borrowed: Notices;
  checking = false;
  /** Something had no value for want of the account's other rows. */
  lacksRows = false;
  /** Something had no value for want of data. */
  lacksData = false;
  readonly waiting: Checks[] = [];

  constructor(private readonly none: Notices) {
    this.notices = this.borrowed = none;
  }

  begin(): void {
    this.serial++;
    this.depth = this.waiting.length = 0;
    this.notices = this.borrowed = this.none;
    this.checking = this.lacksRows = this.lacksData = false;
  }

  note({ notices, until }: { readonly notices: Notices; readonly until: Day }): void {
    this.notices = this.notices.with(notices);
    this.narrow(until);
  }

  narrow(until: Day): void {
    if (until < this.until) this.until = until;
  }
}
