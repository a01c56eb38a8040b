import { Figure, type Operation } from "./figure.js";
import type { Notices } from "./notices.js";
import type { Quick } from "./operators.js";

/** Some of less (1), equal (2) and greater (4), added up. */
export type Signs = number;

export const signOf = (order: number): Signs => (order < 0 ? 1 : order > 0 ? 4 : 2);

/** An instruction is one of these or an `Operation`, and three numbers. */
const [LOAD, LOAD_WIDE, GUARD, GIVE, GIVE_OTHER, END] = [16, 17, 18, 19, 20, 21];
const WIDTH = 4;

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

  constructor(amounts: readonly Figure[]) {
    this.registers = [...amounts];
  }

  /** Roughly, in bytes. */
  get size(): number {
    return 4 * this.end + 150 * this.others.length;
  }

  write(code: number, first: number, second: number, third: number): void {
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

  /** The word of its signs also holds, above them, where to go when it fails. */
  guard(left: number, signs: Signs, right: number): void {
    this.write(GUARD, signs, left, right);
  }

  /** Sends the rows that fall off the last failed guard to the recording at `start`. */
  link(start: number): void {
    this.words[this.exit]! += 8 * start;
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
    const { words, registers } = this;
    this.exit = 0;
    for (let at = start; ; at += WIDTH) {
      const code = words[at]!;
      const first = words[at + 1]!;

      const second = words[at + 2]!;
      const third = words[at + 3]!;
      if (code === LOAD) registers[first]!.narrow(second, third);
      else if (code < LOAD) {
        if (
          registers[first]!.apply(code as Operation, registers[second]!, registers[third]!) ===
          undefined
        )
          return undefined;
      } else if (code === GUARD) {
        if ((signOf(registers[second]!.compare(registers[third]!)) & first) !== 0) continue;
        if (first < 8) return void (this.exit = at + 1);
        at = (first >> 3) - WIDTH;
      } else if (code === GIVE) values[first] = registers[second]!;
      else if (code === END) return this.notices[first];
      else if (code === LOAD_WIDE) registers[first]!.copy(this.others[second] as Figure);
      else values[first] = this.others[second] as Quick;
    }
  }
}
