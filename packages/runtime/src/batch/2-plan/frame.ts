import {
  AFTER_ALL,
  type Day,
  type Expression,
  literalValue,
  type Node,
  childrenOf,
  nodesOf,
} from "@vigencia/dsl";
import { lacksData } from "../../4-review/given-limits.js";
import { DATED, type Mask, Memo, VARIES } from "../1-row/memo.js";
import type { Notices } from "../4-count/notices.js";
import { type Quick, toQuick } from "../quick.js";
import { borrowing, spreading } from "./bill-closures.js";
import { closureOf, fixed } from "./closures.js";
import type { Checks, Pass, Tools } from "./pass.js";
import type { Reviewed, RowDay } from "./reviewer.js";
import type { Run, Slot } from "./slot.js";

/** A part of a formula that is the same for all rows with the same keys. */
interface Constant {
  readonly value: Quick | undefined;
  readonly notices: Notices;
  readonly until: Day;
  readonly lacksData?: boolean;
}

/** How a name that depends on the row's amounts is computed, for the rows that pick the same definition. */
interface Definition extends Omit<Constant, "value"> {
  readonly mask: Mask;
  readonly body: Slot;
  /** The nodes of its formula. */
  readonly size: number;
  readonly checks?: Checks;
}

/** Nodes under way at once. What lies deeper is left to the ordinary evaluator, which needs no stack. */
const DEEPEST = 600;

const isLacking = ({ value, root }: Reviewed): boolean =>
  value === undefined && (!root || lacksData(root));

const sizes = new WeakMap<Expression, number>();

/** The nodes of a formula that may be under way at once. A table computes one cell at a time. */
function sizeOf(formula: Expression): number {
  if (formula.kind !== "table") return nodesOf(formula).length;
  if (!sizes.has(formula))
    sizes.set(
      formula,
      childrenOf(formula).reduce((most, cell) => Math.max(most, sizeOf(cell) + 1), 1),
    );
  return sizes.get(formula)!;
}

/**
 * The formulas of one day of a row. Each part of a formula is first asked of the ordinary evaluator,
 * and kept. One that turns out to read the row's own amounts becomes a closure over its operands.
 */
export class Frame {
  private readonly slots = new Map<Expression | string, Slot>();

  /** `frameAt` gives the frame of the day that lies so many days into the row's period. */
  constructor(
    readonly dayOf: () => RowDay,
    readonly pass: Pass,
    readonly tools: Tools,
    readonly frameAt: (offset: number) => Frame,
  ) {}

  readonly slotOf = (node: Expression): Slot => {
    const key = node.kind === "name" ? node.name : node;
    return this.slots.get(key) ?? this.slots.set(key, this.newSlot(node)).get(key)!;
  };

  private newSlot(node: Expression): Slot {
    const literal = node.kind === "arithmetic" ? undefined : toQuick(literalValue(node));
    if (literal !== undefined) return fixed(literal);
    const { pass, tools } = this;
    const constants = new Memo<Constant>(tools.row.branches);
    const slot: Slot = {
      run: () => {
        let constant = constants.get();
        if (constant === undefined) {
          const found = tools.reviewer.ask(node, this.dayOf());
          if (found.mask & VARIES) {
            const quicker = this.specialise(node);
            return quicker ? (slot.run = quicker)() : this.take(found);
          }
          const { value, notices, until, mask } = found;
          constant = constants.keep(
            { value: toQuick(value), notices, until, lacksData: isLacking(found) },
            mask,
          );
        }
        pass.note(constant);
        if (constant.lacksData) pass.lacksData = true;
        return constant.value;
      },
    };
    return slot;
  }

  private take(found: Reviewed): Quick | undefined {
    this.tools.recorder.spoil();
    this.pass.note(found);
    this.pass.lacksRows ||= !found.root;
    this.pass.lacksData ||= isLacking(found);
    return toQuick(found.value);
  }

  private slowly(node: Expression): Quick | undefined {
    return this.take(this.tools.reviewer.ask(node, this.dayOf()));
  }

  private specialise(node: Expression): Run | undefined {
    const { row, recorder } = this.tools;
    if (node.kind === "name") return this.named(node);
    // Of a bill's own words, only its number differs between rows with the same dates.
    if (node.kind === "bill") return () => row.number;
    if (node.kind === "spread") return spreading(node, this);
    if (node.kind === "shift") return borrowing(node, this);
    const asked = node.kind === "call" && node.name === "given" ? node.args[0]! : undefined;
    const amount = asked?.kind === "name" ? row.amountOf(asked.name) : undefined;
    if (!amount) return closureOf(node, this.slotOf, recorder);
    const value = this.slotOf(asked!);
    return () => (amount.empty ? this.slowly(node) : value.run() !== undefined);
  }

  private named(node: Node<"name">): Run {
    const { pass } = this;
    const definitions = new Memo<Definition>(this.tools.row.branches);
    let serial = 0;
    let value: Quick | undefined;
    let until = AFTER_ALL;
    const compute = (): Quick | undefined => {
      let found = definitions.get();
      if (found === undefined) definitions.keep((found = this.definitionOf(node)), found.mask);
      if (pass.depth + found.size > DEEPEST) return this.slowly(node);
      pass.note(found);
      if (found.checks) pass.waiting.push(found.checks);
      pass.depth += found.size;
      const computed = found.body.run();
      pass.depth -= found.size;
      return computed;
    };
    return () => {
      if (serial !== pass.serial) {
        const outer = pass.until;
        serial = pass.serial;
        // A cycle comes back to this, and so fails.
        value = undefined;
        pass.until = AFTER_ALL;
        value = compute();
        until = pass.until;
        pass.until = outer;
      }
      pass.narrow(until);
      return value;
    };
  }

  private definitionOf(node: Node<"name">): Definition {
    const { row, reviewer, board } = this.tools;
    const { step, checked, ofColumn, notices, mask, until } = reviewer.choose(
      node.name,
      this.dayOf(),
    );
    const body = step.candidate?.definition.body;
    const checks = checked?.definition.checks.filter(({ ofGiven }) => !ofGiven || step.given) ?? [];
    const unusual =
      mask & VARIES ||
      checks.some((check) => check.perRow || reviewer.limitsOthers(check, node.name)) ||
      (body?.kind === "input" && body.field.default);
    if (unusual) {
      const slow = { run: () => this.slowly(node) };
      return {
        mask: (mask & ~VARIES) | DATED,
        body: slow,
        size: 1,
        notices: board.none,
        until: AFTER_ALL,
      };
    }
    const amount = row.amountOf(node.name);
    const given = amount && !amount.empty ? amount.figure : toQuick(step.given?.value);
    const formula = body?.kind === "rule" ? body.expression : undefined;
    const musts = [...checks, ...(ofColumn ? [ofColumn] : [])].map((check) => ({
      check,
      must: this.slotOf(check.must),
      ifFalse: check === ofColumn ? board.of(reviewer.doubtOfColumn(node.name)) : undefined,
    }));
    return {
      mask,
      body: formula ? this.slotOf(formula) : fixed(given),
      size: formula ? sizeOf(formula) : 1,
      notices,
      until,
      checks: musts.length > 0 ? { candidate: checked!, musts } : undefined,
    };
  }
}
