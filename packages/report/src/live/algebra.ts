import { Decimal, GRIP, isNumber, OPERATORS, type SheetFormula, type Value } from "@vigencia/dsl";
import type { Captions } from "./captions.js";
import {
  ABSENT,
  answerOf,
  asList,
  asRow,
  atom,
  FALSE,
  literalText,
  MISSING,
  type Scalar,
  shapeOf,
  type Slot,
  type Term,
  TRUE,
} from "./term.js";

/** Excel allows a formula 8,192 characters and 64 levels, and nothing here joins more than nine parts. */
const LONGEST_PART = 800;
const DEEPEST_PART = 24;
export const MOST_PARTS = 8;

/** Text that a formula can quote: short, and with no control or private character. */
const QUOTABLE = /^[^\p{C}]{0,120}$/u;

/** A cell of the sheet of lists. With no `formula` it holds its value as it is. */
export interface ListCell {
  readonly owner: string;
  readonly position?: number;
  readonly formula?: string;
  readonly value: Value | undefined;
}

const held = (term: Scalar, least: number): string =>
  term.grip < least ? `(${term.text})` : term.text;

/** Builds formulas, and moves whatever is too long for one, or must be a range, to cells of its own. */
export class Algebra {
  readonly cells: ListCell[] = [];
  /** The step that new cells are noted as serving. */
  owner = "";
  private readonly known = new Map<string, string>();

  /** The cells go down column C of `sheet`, from `firstRow`. */
  constructor(
    private readonly sheet: string,
    private readonly firstRow: number,
    readonly captions: Captions,
  ) {}

  literal(value: Value | undefined): Term {
    return value === undefined ? MISSING : shapeOf(value, (leaf) => this.scalar(leaf));
  }

  scalar(value: Value): Scalar {
    const shown = this.captions.value(value);
    if (typeof shown !== "string" || QUOTABLE.test(shown))
      return atom(literalText(shown), value, true);
    return atom(this.store(`text ${value}`, [{ owner: this.owner, value }]), value, true);
  }

  whole(count: number): Scalar {
    return this.scalar(new Decimal(count));
  }

  make(
    text: string,
    value: Value | undefined,
    parts: readonly Scalar[],
    grip: number = GRIP.call,
  ): Scalar {
    const depth =
      parts.reduce((most, part) => Math.max(most, part.depth), 0) + (grip === GRIP.call ? 2 : 0);
    const term: Scalar = {
      kind: "scalar",
      text,
      value,
      grip,
      depth,
      constant: parts.every(({ constant }) => constant),
    };
    return text.length > LONGEST_PART || depth > DEEPEST_PART ? this.share(term) : term;
  }

  /** The same term from a cell of its own, for use in many formulas. */
  share(term: Scalar): Scalar {
    if (term.grip === GRIP.atom) return term;
    const { text, value, constant } = term;
    return atom(this.store(text, [{ owner: this.owner, formula: text, value }]), value, constant);
  }

  range(items: readonly Scalar[]): Scalar {
    const cells = items.map(({ text, value }, index) => ({
      owner: this.owner,
      position: index + 1,
      formula: text,
      value,
    }));
    const address = this.store(`range ${items.map(({ text }) => text).join("\n")}`, cells);
    return atom(
      address,
      undefined,
      items.every(({ constant }) => constant),
    );
  }

  /** An operation's formula over single values or ranges. `value` is the engine's answer. */
  write(formula: SheetFormula, operands: readonly Scalar[], value: Value | undefined): Scalar {
    const { write, writeForText, grip, operandGrips } = formula;
    const mayBeText =
      operands.some((each) => typeof each.value === "string") ||
      operands.every((each) => each.value === undefined);
    if (writeForText && mayBeText)
      return this.make(writeForText(...operands.map(({ text }) => text)), value, operands);
    const texts = operands.map((each, index) => held(each, operandGrips?.[index] ?? GRIP.compare));
    return this.make(write(...texts), value, operands, grip);
  }

  operate(
    name: Exclude<keyof typeof OPERATORS, "in" | "and" | "or">,
    ...operands: Scalar[]
  ): Scalar {
    const operator = OPERATORS[name];
    return this.write(operator.sheet as SheetFormula, operands, answerOf(operator, operands));
  }

  /** Unlike `AND`, it looks no further than the first condition that fails. */
  and(conditions: readonly Scalar[]): Scalar {
    const open = conditions.filter(({ constant, value }) => !constant || value !== true);
    return open.length === 0
      ? TRUE
      : open.reduceRight((rest, next) => this.either(next, rest, FALSE));
  }

  either(when: Scalar, then: Scalar, otherwise: Scalar): Scalar {
    if (when.constant) return when.value === undefined ? MISSING : when.value ? then : otherwise;
    const value = when.value === undefined ? undefined : (when.value ? then : otherwise).value;
    return this.make(`IF(${when.text},${then.text},${otherwise.text})`, value, [
      when,
      then,
      otherwise,
    ]);
  }

  /** `either`, for terms of any shape. */
  choose(condition: Scalar, then: Term, otherwise: Term): Term {
    if (condition.constant && condition.value !== undefined)
      return condition.value ? then : otherwise;
    if (then.kind === "scalar" && otherwise.kind === "scalar")
      return this.either(condition, then, otherwise);
    const when = this.share(condition);
    if (then.kind === "list" || otherwise.kind === "list") {
      const [first, second] = [asList(then), asList(otherwise)];
      const under = (test: Scalar, slots: readonly Slot[]): Slot[] =>
        slots.map((slot) => ({ ...slot, when: this.and([test, slot.when]) }));
      const slots = [
        ...under(when, first.slots),
        ...under(this.operate("not", when), second.slots),
      ];
      return { kind: "list", guard: this.either(when, first.guard, second.guard), slots };
    }
    const [first, second] = [asRow(then), asRow(otherwise)];
    const slots = [...first.slots.keys(), ...second.slots.keys()].map((name) => {
      const [a, b] = [first.slots.get(name) ?? ABSENT, second.slots.get(name) ?? ABSENT];
      return [
        name,
        { when: this.either(when, a.when, b.when), item: this.choose(when, a.item, b.item) },
      ] as const;
    });
    return {
      kind: "row",
      guard: this.either(when, first.guard, second.guard),
      slots: new Map(slots),
    };
  }

  /** The term while `guard` holds, and `#N/A` when it does not. */
  guarded(guard: Scalar, term: Term): Term {
    return term.kind === "scalar"
      ? this.either(guard, term, MISSING)
      : { ...term, guard: this.share(this.and([guard, term.guard])) };
  }

  /** Holds while the term is what it was in the run. */
  pin(term: Term): Scalar {
    if (term.kind !== "scalar") {
      const slots = [...term.slots.values()];
      return this.and([
        term.guard,
        ...slots.flatMap(({ when, item }) => [this.pin(when), when.value ? this.pin(item) : TRUE]),
      ]);
    }
    const { value } = term;
    if (value === undefined) return MISSING;
    if (term.constant) return TRUE;
    if (typeof value === "boolean") return value ? term : this.operate("not", term);
    if (!isNumber(value) || value.isInteger()) return this.operate("=", term, this.scalar(value));
    const margin = literalText(value.abs().times("1e-13").toSignificantDigits(1));
    return this.make(
      `ABS(${held(term, GRIP.sign)}-${literalText(value)})<=${margin}`,
      true,
      [term],
      GRIP.compare,
    );
  }

  private store(key: string, cells: readonly ListCell[]): string {
    const known = this.known.get(key);
    if (known) return known;
    const first = this.firstRow + this.cells.length;
    for (const cell of cells) this.cells.push(cell);
    const address = `${this.sheet}!C${first}${cells.length > 1 ? `:C${first + cells.length - 1}` : ""}`;
    this.known.set(key, address);
    return address;
  }
}
