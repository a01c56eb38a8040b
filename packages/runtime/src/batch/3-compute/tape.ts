import {
  applySlowly,
  type FastForm,
  Figure,
  type Operation,
  orderOf,
  type Orders,
} from "@vigencia/dsl";
import type { Notices } from "../4-count/notices.js";
import type { Quick } from "../quick.js";
import type { Lender, Loan } from "./loans.js";

/** An instruction is a code and three numbers. The codes from `FIRST_OPERATION` on are the tape's own operations. */
const WIDTH = 4;
const LOAD = 0;
const LOAD_WIDE = 1;
const GUARD = 2;
const GIVE = 3;
const GIVE_OTHER = 4;
const END = 5;
const BORROW = 6;
const FIRST_OPERATION = 7;

/** Stands for the second operand of an operation that has one only. */
const NO_REGISTER = -1;
/** A guard's first number holds its orders in this many bits, and above them where to go if it fails. */
const ORDER_BITS = 3;

const NEVER_FAST: FastForm = () => undefined;

/**
 * What the kernel did for earlier rows, as lists of instructions to repeat for rows with the same
 * keys. Nothing is looked up on the way: definitions, conditions and constants are all settled.
 */
export class Tape {
  /** Nothing starts at 0, which stands for no recording. */
  end = WIDTH;
  /** After a replay that fell off a guard, where to note the recording that such rows take. */
  exit = 0;
  private words = new Int32Array(1024 * WIDTH);
  private readonly others: unknown[] = [];
  private readonly notices: Notices[] = [];
  private readonly registers: Figure[];
  private readonly operations: Operation[] = [];
  private readonly codes = new Map<Operation, number>();
  /** Those of `operations`, apart from them so that a replay reads no entry. */
  private readonly fastForms: FastForm[] = [];

  /** The figures of a row's `amounts` are the first registers. */
  constructor(
    amounts: readonly Figure[],
    private readonly lender?: Lender,
  ) {
    this.registers = [...amounts];
  }

  /** Roughly, in bytes. */
  get size(): number {
    return 4 * this.end + 150 * this.others.length;
  }

  operate(operation: Operation, result: number, left: number, right = NO_REGISTER): void {
    if (!this.codes.has(operation)) {
      this.codes.set(operation, FIRST_OPERATION + this.operations.push(operation) - 1);
      this.fastForms.push(operation.fast ?? NEVER_FAST);
    }
    this.write(this.codes.get(operation)!, result, left, right);
  }

  private write(code: number, first: number, second: number, third: number): void {
    if (this.end === this.words.length) {
      const { words } = this;
      (this.words = new Int32Array(2 * words.length)).set(words);
    }
    const { words, end } = this;
    words[end] = code;
    words[end + 1] = first;
    words[end + 2] = second;
    words[end + 3] = third;
    this.end += WIDTH;
  }

  load(register: number, constant: Figure): number {
    this.write(LOAD, register, 0, 0);
    if (!constant.pack(this.words, this.end - 2)) {
      this.end -= WIDTH;
      this.write(LOAD_WIDE, register, this.others.push(new Figure().copy(constant)) - 1, 0);
    }
    return register;
  }

  borrow(register: number, loan: Loan): void {
    this.write(BORROW, register, this.others.push(loan) - 1, 0);
  }

  guard(left: number, orders: Orders, right: number): void {
    this.write(GUARD, orders, left, right);
  }

  /** Sends the rows that fall off the last failed guard to the recording at `start`. */
  link(start: number): void {
    this.words[this.exit]! += start << ORDER_BITS;
  }

  give(index: number, from: number | { value: Quick }): void {
    if (typeof from === "number") this.write(GIVE, index, from, 0);
    else this.write(GIVE_OTHER, index, this.others.push(from.value) - 1, 0);
  }

  close(notices: Notices, registers: number): void {
    this.notices[notices.id] = notices;
    this.write(END, notices.id, 0, 0);
    while (this.registers.length < registers) this.registers.push(new Figure());
  }

  /** Fills in `values` and gives the row's notices, or undefined if no recording fits the row. */
  replay(start: number, values: Quick[]): Notices | undefined {
    const { words, registers, fastForms } = this;
    let borrowed: Notices | undefined;
    this.exit = 0;
    for (let at = start; ; at += WIDTH) {
      const code = words[at]!;
      const first = words[at + 1]!;
      const second = words[at + 2]!;
      const third = words[at + 3]!;
      if (code === LOAD) registers[first]!.narrow(second, third);
      else if (code >= FIRST_OPERATION) {
        const index = code - FIRST_OPERATION;
        const result = registers[first]!;
        const left = registers[second]!;
        const right = third === NO_REGISTER ? undefined : registers[third];
        const answer =
          fastForms[index]!(result, left, right) ??
          applySlowly(this.operations[index]!, result, left, right);
        if (answer === undefined) return undefined;
      } else if (code === GUARD) {
        if ((orderOf(registers[second]!.compare(registers[third]!)) & first) !== 0) continue;
        const otherRecording = first >> ORDER_BITS;
        if (otherRecording === 0) return void (this.exit = at + 1);
        // The loop steps on to it.
        at = otherRecording - WIDTH;
      } else if (code === GIVE) values[first] = registers[second]!;
      else if (code === END) return borrowed?.with(this.notices[first]!) ?? this.notices[first];
      else if (code === BORROW) {
        const loan = this.others[second] as Loan;
        const lent = this.lender!.lend(loan);
        if (!lent) return undefined;
        registers[first]!.copy(lent.value as Figure);
        if (!loan.silent) borrowed = borrowed?.with(lent.notices) ?? lent.notices;
      } else if (code === LOAD_WIDE) registers[first]!.copy(this.others[second] as Figure);
      else values[first] = this.others[second] as Quick;
    }
  }
}
