import { Figure, NOUGHT, Operation } from "./figure.js";
import type { Notices } from "./notices.js";
import type { Quick } from "./operators.js";
import { type Signs, signOf, type Tape } from "./tape.js";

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

  apply(operation: Operation, result: Figure, left: Figure, right: Figure): Figure | undefined {
    const [first, second] = [this.live.get(left), this.live.get(right)];
    const noughtAt = (figure: Figure, register?: number): boolean =>
      register === undefined && figure.compare(NOUGHT) === 0;
    let register: number | undefined;
    if (operation <= Operation.difference && noughtAt(right, second)) register = first;
    else if (
      (first ?? second) !== undefined &&
      !(operation === Operation.product && (noughtAt(left, first) || noughtAt(right, second)))
    ) {
      const [a, b] = [this.registerOf(left), this.registerOf(right)];
      this.tape.write(operation, (register = this.registers++), a, b);
    }
    if (register === undefined) this.live.delete(result);
    else this.live.set(result, register);
    return result.apply(operation, left, right) ?? void this.spoil();
  }

  /** Whether the order of two figures is among `signs`. The tape goes on only for rows that answer alike. */
  test(left: Figure, signs: Signs, right: Figure): boolean {
    const held = (signOf(left.compare(right)) & signs) !== 0;
    if (this.live.has(left) || this.live.has(right))
      this.tape.guard(this.registerOf(left), held ? signs : ~signs & 7, this.registerOf(right));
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
