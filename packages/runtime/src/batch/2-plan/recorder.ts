import {
  applyQuickly,
  EQUAL,
  Figure,
  GREATER,
  LESS,
  type Operation,
  orderOf,
  type Orders,
  ZERO_FIGURE,
} from "@vigencia/dsl";
import type { Loan } from "../3-compute/loans.js";
import type { Notices } from "../4-count/notices.js";
import type { Quick } from "../quick.js";
import type { Tape } from "../3-compute/tape.js";

const ANY_ORDER = LESS | EQUAL | GREATER;

/**
 * Does the kernel's arithmetic, and writes down what depends on the row's amounts. A figure that
 * does not is a constant for all rows with the same keys, and is written down as its value.
 */
export class Recorder {
  /** The register of each figure that depends on an amount. */
  private readonly live = new Map<Figure, number>();
  private registers = 0;
  private start = 0;
  private spoilt = false;

  /** The amounts take the first registers. */
  constructor(
    private readonly tape: Tape,
    private readonly amounts: readonly Figure[],
  ) {}

  begin(): void {
    this.live.clear();
    this.amounts.forEach((figure, register) => this.live.set(figure, register));
    this.registers = this.amounts.length;
    // What the last row left unfinished is written over.
    this.tape.end = this.start ||= this.tape.end;
    this.spoilt = false;
  }

  /** The row's amounts were read in some way that a tape cannot repeat. */
  spoil(): void {
    this.spoilt = true;
  }

  /** To be told of a value that is about to be read other than by `apply` or `test`. */
  expose(value: Quick): void {
    if (this.live.has(value as Figure)) this.spoil();
  }

  apply(operation: Operation, result: Figure, left: Figure, right?: Figure): Figure | undefined {
    const register = this.record(operation, left, right);
    if (register === undefined) this.live.delete(result);
    else this.live.set(result, register);
    return applyQuickly(operation, result, left, right) ?? void this.spoil();
  }

  /** Notes that `figure` now holds what was borrowed, which differs from row to row. */
  borrow(loan: Loan, figure: Figure): Figure {
    this.live.set(figure, this.registers);
    this.tape.borrow(this.registers++, loan);
    return figure;
  }

  /** Gives the register that will hold the result, or undefined if that is a constant. */
  private record(operation: Operation, left: Figure, right?: Figure): number | undefined {
    const { live } = this;
    const isZero = (figure?: Figure): boolean =>
      figure !== undefined && !live.has(figure) && figure.compare(ZERO_FIGURE) === 0;
    if (!live.has(left) && !(right && live.has(right))) return undefined;
    if (operation.zero === "leaves" && isZero(right)) return live.get(left);
    if (operation.zero === "absorbs" && (isZero(left) || isZero(right))) return undefined;
    const first = this.registerOf(left);
    const second = right && this.registerOf(right);
    this.tape.operate(operation, this.registers, first, second);
    return this.registers++;
  }

  /** Whether the order of two figures is among `orders`. The tape goes on only for rows that answer alike. */
  test(left: Figure, orders: Orders, right: Figure): boolean {
    const held = (orderOf(left.compare(right)) & orders) !== 0;
    if (this.live.has(left) || this.live.has(right)) {
      const alike = held ? orders : ANY_ORDER & ~orders;
      this.tape.guard(this.registerOf(left), alike, this.registerOf(right));
    }
    return held;
  }

  /** Gives where the recording starts, or undefined if it was dropped. */
  finish(values: readonly Quick[], notices: Notices): number | undefined {
    if (this.spoilt) return undefined;
    values.forEach((value, index) =>
      this.tape.give(index, value instanceof Figure ? this.registerOf(value) : { value }),
    );
    this.tape.close(notices, this.registers);
    const { start } = this;
    this.start = this.tape.end;
    return start;
  }

  private registerOf(figure: Figure): number {
    return this.live.get(figure) ?? this.tape.load(this.registers++, figure);
  }
}
