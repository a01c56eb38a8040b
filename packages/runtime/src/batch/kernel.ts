import {
  type Candidate,
  type Check,
  type Expression,
  literalValue,
  type Node,
  nodesOf,
} from "@vigencia/dsl";

import { type Mask, Memo, VARIES } from "./memo.js";
import type { Noticeboard, Notices } from "./notices.js";
import { type Quick, toQuick } from "./quick.js";
import type { Recorder } from "./recorder.js";
import { closureOf, fixed, type Run, type Slot } from "./operators.js";
import type { Reviewed, Reviewer } from "./reviewer.js";
import { DATED, type Row } from "./row.js";

/** How a name that depends on the row's amounts is computed, for the rows that pick the same definition. */
interface Plan {
  readonly mask: Mask;
  readonly body: Slot;
  readonly size: number;
  readonly notices: Notices;
  readonly checked: Candidate | undefined;
  readonly checks: readonly { check: Check; must: Slot }[];
}

/** Nodes under way at once. What lies deeper is left to the ordinary evaluator, which needs no stack. */
const DEEPEST = 600;

/**
 * Computes rows quickly. Each part of a formula is first asked of the ordinary evaluator, and kept.
 * One that turns out to read the row's own amounts becomes a closure over its operands.
 */
export class Kernel {
  /** Those of the last row. */
  notices: Notices;
  private readonly slots = new Map<Expression | string, Slot>();
  private readonly questions: readonly Slot[];
  private readonly unchecked: Plan[] = [];

  private waiting = 0;
  private serial = 0;
  private depth = 0;

  constructor(
    questions: readonly Expression[],
    private readonly row: Row,
    private readonly reviewer: Reviewer,
    private readonly board: Noticeboard,
    private readonly recorder: Recorder,
  ) {
    this.notices = board.none;
    this.questions = questions.map(this.slotOf);
  }

  /** Fills in `values` for the current row, or gives false if one has none. */
  run(values: Quick[]): boolean {
    this.serial++;
    this.depth = this.waiting = 0;
    this.notices = this.board.none;
    for (let at = 0; at < this.questions.length; at++) {
      const value = this.questions[at]!.run();
      if (value === undefined) return false;
      values[at] = value;
    }
    // What a check reads starts no checks and gives no warnings, so both lists end here.
    const { waiting } = this;
    let { notices } = this;
    for (let at = 0; at < waiting; at++) {
      const { checks, checked } = this.unchecked[at]!;
      for (const { check, must } of checks) {
        const held = must.run();
        if (held !== true)
          notices = notices.with(this.board.verdict(check, checked!, held === undefined));
      }
    }
    this.notices = notices;
    return true;
  }

  private readonly slotOf = (node: Expression): Slot => {
    const key = node.kind === "name" ? node.name : node;
    return this.slots.get(key) ?? this.slots.set(key, this.newSlot(node)).get(key)!;
  };

  private newSlot(node: Expression): Slot {
    const literal = node.kind === "arithmetic" ? undefined : toQuick(literalValue(node));
    if (literal !== undefined) return fixed(literal);
    const constants = new Memo<{ value: Quick | undefined; notices: Notices }>(this.row.tries);
    const slot: Slot = {
      run: () => {
        let constant = constants.get();
        if (constant === undefined) {
          const found = this.reviewer.ask(node);
          if (found.mask & VARIES) {
            // This row has its value already. The next ones take the quicker way, if there is one.
            slot.run = this.specialise(node) ?? slot.run;
            return this.take(found);
          }
          constant = constants.keep(
            { value: toQuick(found.value), notices: found.notices },
            found.mask,
          );
        }
        this.notices = this.notices.with(constant.notices);
        return constant.value;
      },
    };
    return slot;
  }

  private take({ value, notices }: Reviewed): Quick | undefined {
    this.recorder.spoil();
    this.notices = this.notices.with(notices);
    return toQuick(value);
  }

  private slowly(node: Expression): Quick | undefined {
    return this.take(this.reviewer.ask(node));
  }

  private specialise(node: Expression): Run | undefined {
    if (node.kind === "name") return this.named(node);
    const asked = node.kind === "call" && node.name === "given" ? node.args[0]! : undefined;
    const amount = asked?.kind === "name" ? this.row.amounts.get(asked.name) : undefined;
    if (!amount) return closureOf(node, this.slotOf, this.recorder);
    const value = this.slotOf(asked!);
    return () => (amount.empty ? this.slowly(node) : value.run() !== undefined);
  }

  private named(node: Node<"name">): Run {
    const plans = new Memo<Plan>(this.row.tries);
    let serial = 0;
    let value: Quick | undefined;
    return () => {
      if (serial === this.serial) return value;
      let plan = plans.get();
      if (plan === undefined) plans.keep((plan = this.planOf(node)), plan.mask);
      serial = this.serial;
      // A cycle comes back to this, and so fails.
      value = undefined;
      if (this.depth + plan.size > DEEPEST) return (value = this.slowly(node));
      this.notices = this.notices.with(plan.notices);
      if (plan.checks.length > 0) this.unchecked[this.waiting++] = plan;
      this.depth += plan.size;
      value = plan.body.run();
      this.depth -= plan.size;
      return value;
    };
  }

  private planOf(node: Node<"name">): Plan {
    const { step, checked, notices, mask } = this.reviewer.choose(node.name);
    const [amount, body] = [this.row.amounts.get(node.name), step.candidate?.definition.body];
    const checks = checked?.definition.checks ?? [];
    const unusual =
      mask & VARIES ||
      checks.some(({ perRow }) => perRow) ||
      (body?.kind === "input" && body.field.default);
    if (unusual)
      return {
        mask: (mask & ~VARIES) | DATED,
        body: { run: () => this.slowly(node) },
        size: 1,
        notices: this.board.none,
        checked: undefined,
        checks: [],
      };
    const given = amount && !amount.empty ? amount.figure : toQuick(step.given?.value);
    const formula = body?.kind === "rule" ? body.expression : undefined;
    return {
      mask,
      body: formula ? this.slotOf(formula) : fixed(given),
      size: formula ? nodesOf(formula).length : 1,
      notices,
      checked,
      checks: checks.map((check) => ({ check, must: this.slotOf(check.must) })),
    };
  }
}
