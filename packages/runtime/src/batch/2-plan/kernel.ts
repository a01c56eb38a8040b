import { addDays, type Day, type Expression } from "@vigencia/dsl";
import type { Notices } from "../4-count/notices.js";
import type { Quick } from "../quick.js";
import type { Slot } from "./slot.js";
import { Frame } from "./frame.js";
import { Pass, type Tools } from "./pass.js";
import type { RowDay } from "./reviewer.js";

/** Computes some formulas for the current row, and so has the recorder write down how. */
export class Kernel {
  private readonly pass: Pass;
  private readonly questions: readonly Slot[];
  /** By how many days into the row's period they lie. */
  private readonly stretches: Frame[] = [];

  /** `dayOf` gives the day of the current row that the formulas are for. */
  constructor(
    questions: readonly Expression[],
    dayOf: () => RowDay,
    private readonly tools: Tools,
  ) {
    this.pass = new Pass(tools.board.none);
    const frame = new Frame(dayOf, this.pass, tools, this.frameAt);
    this.questions = questions.map(frame.slotOf);
  }

  /** What was said of the last row, and apart from that of the bills that it borrowed from. */
  get said(): { readonly notices: Notices; readonly borrowed: Notices } {
    return this.pass;
  }

  /** Fills in `values` for the current row, or gives false if one has none. */
  run(values: Quick[]): boolean {
    const { pass, tools } = this;
    pass.begin();
    for (let at = 0; at < this.questions.length; at++) {
      const value = this.questions[at]!.run();
      if (value === undefined) return false;
      values[at] = value;
    }
    // What a check reads starts no checks and gives no warnings, so both lists end here.
    const count = pass.waiting.length;
    let { notices } = pass;
    pass.checking = true;
    for (let at = 0; at < count; at++) {
      const { candidate, musts } = pass.waiting[at]!;
      for (const { check, must, ifFalse } of musts) {
        pass.lacksData = false;
        const held = must.run();
        // Only the whole account can tell a check that lacks data from one that needs other rows.
        if (held === undefined && pass.lacksRows) return false;
        // A `given` is silent only for want of data, which the ordinary evaluator can always tell.
        if (held === undefined && check.ofGiven && !pass.lacksData) return false;
        if (held === false || (held === undefined && !check.ofGiven))
          notices = notices.with(
            ifFalse ?? tools.board.verdict(check, candidate, held === undefined),
          );
      }
    }
    pass.notices = notices;
    return true;
  }

  private readonly frameAt = (offset: number): Frame => {
    const day = (): Day => addDays(this.tools.row.dates.period.from, offset);
    const dayOf = (): RowDay => ({ day: day(), onDate: false });
    return (this.stretches[offset] ??= new Frame(dayOf, this.pass, this.tools, this.frameAt));
  };
}
