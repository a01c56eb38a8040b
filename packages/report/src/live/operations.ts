import {
  FUNCTIONS,
  type Operation,
  OPERATORS,
  type SheetConstruction,
  type SheetFormula,
} from "@vigencia/dsl";
import { type Algebra, MOST_PARTS } from "./algebra.js";
import { countOf, isFilled, nth, rangesOf, scalarsOf, sort } from "./lists.js";
import {
  answerOf,
  asList,
  type ListTerm,
  MISSING,
  type Scalar,
  type Term,
  TRUE,
  valueOf,
} from "./term.js";

const isText = (term: Term): boolean => typeof valueOf(term) === "string";

/** Gives every operation a term: its formula where a spreadsheet has one, and otherwise the engine's value. */
export class Operations {
  /** Some operation had no formula. */
  frozen = false;

  constructor(private readonly algebra: Algebra) {}

  apply(operation: Operation, operands: readonly Term[]): Term {
    const { algebra } = this;
    const term = this.formulaOf(operation, operands);
    if (term) {
      const guards = operands.flatMap((each) => (each.kind === "scalar" ? [] : [each.guard]));
      return algebra.guarded(algebra.and(guards), term);
    }
    // The value holds for as long as what it was computed from is unchanged.
    this.frozen = true;
    const unchanged = algebra.and(operands.map((each) => algebra.pin(each)));
    return algebra.guarded(unchanged, algebra.literal(answerOf(operation, operands)));
  }

  private formulaOf(operation: Operation, operands: readonly Term[]): Term | undefined {
    const { algebra } = this;
    const { sheet, takes } = operation;
    if (operation.gathers)
      return typeof sheet === "object" ? this.gathered(operation, sheet, operands) : undefined;
    const isFunction = !("binding" in operation);
    if (isFunction && operands.includes(MISSING)) return MISSING;
    if (typeof sheet !== "object") return sheet && this.constructed(sheet, operation, operands);
    if (operands.some(isText) && !sheet.writeForText) return undefined;
    if (operands.every((each) => each.kind === "scalar"))
      return algebra.write(sheet, operands, answerOf(operation, operands));

    // Only a list of numbers, where the operation takes one, can be a range.
    const lists = operands.filter((_, index) => takes[index] === "numbers").map(asList);
    const singles = operands.filter((each) => each.kind === "scalar");
    if (lists.length + singles.length < operands.length) return undefined;
    if (lists.every(({ slots }) => slots.length === 0))
      return algebra.guarded(
        algebra.and(singles.map((each) => algebra.pin(each))),
        algebra.literal(answerOf(operation, operands)),
      );
    const ranges = rangesOf(algebra, lists, algebra.scalar(sheet.blank ?? ""));
    const parts =
      ranges && operands.map((each) => (each.kind === "scalar" ? each : ranges.shift()!));
    return parts && algebra.write(sheet, parts, answerOf(operation, operands));
  }

  private gathered(operation: Operation, sheet: SheetFormula, operands: readonly Term[]): Term {
    const { algebra } = this;
    const value = answerOf(operation, operands);
    const slots = operands.flatMap((each) =>
      each.kind === "list" ? each.slots : [{ when: TRUE, item: each }],
    );
    if (slots.length === 0) return algebra.literal(value);
    const list: ListTerm = { kind: "list", guard: TRUE, slots };
    const items = scalarsOf(algebra, list, algebra.scalar(sheet.blank ?? ""));
    const isShort = slots.length <= MOST_PARTS && slots.every(isFilled);
    const result = algebra.write(sheet, isShort ? items : [algebra.range(items)], value);
    if (!sheet.needsAnItem || slots.some(isFilled)) return result;
    return algebra.guarded(algebra.operate(">", countOf(algebra, list), algebra.whole(0)), result);
  }

  private constructed(
    construction: SheetConstruction,
    operation: Operation,
    operands: readonly Term[],
  ): Term | undefined {
    const { algebra } = this;
    const [first, second] = operands as [Term, Term];
    switch (construction) {
      case "length":
        return countOf(algebra, asList(first));
      case "item":
        return nth(algebra, asList(first), second as Scalar);
      case "sorted":
        if (asList(first).slots.some(({ item }) => isText(item))) return undefined;
        return sort(algebra, asList(first), answerOf(operation, operands));
      case "choice":
        if (operation.stopsAt) return algebra.either(first as Scalar, TRUE, second as Scalar);
        return algebra.and([first, second] as Scalar[]);
      case "member": {
        const list = asList(second);
        const slots = list.slots.map(({ when, item }) => ({
          when,
          item: this.apply(OPERATORS["="], [first, item]),
        }));
        const guard = second.kind === "list" ? TRUE : list.guard;
        return this.apply(FUNCTIONS.get("any")!, [{ kind: "list", guard, slots }]);
      }
    }
  }
}
