import {
  applyExactly,
  childrenOf,
  EQUAL,
  type Expression,
  Figure,
  builtInOf,
  isList,
  LESS,
  type Node,
  type Operation,
  OPERATORS,
  operatorOf,
  PLAIN,
  unlessNoAnswer,
  type Value,
  ZERO_FIGURE,
} from "@vigencia/dsl";
import { areAlike } from "../../3-evaluate/spelling.js";
import { type Quick, toQuick, toValue } from "../quick.js";
import type { Recorder } from "./recorder.js";
import type { Run, Slot } from "./slot.js";
import { tabled } from "./table-closure.js";

type SlotOf = (node: Expression) => Slot;

export const fixed = (value: Quick | undefined): Slot => ({ run: () => value });

/** Applies an operation in a way that no tape can repeat, if it reads an amount. */
function exactly(
  operation: Operation,
  operands: readonly Quick[],
  recorder: Recorder,
): Quick | undefined {
  for (const operand of operands) recorder.expose(operand);
  return toQuick(unlessNoAnswer(() => applyExactly(operation, operands.map(toValue))));
}

/** A tape holds operations of one or two numbers that give a number, and those that gather pair by pair. */
function fitsTape(operation: Operation, count: number): boolean {
  if (operation.gathers) return operation.fast !== undefined;
  const numbers = { first: PLAIN, all: [PLAIN, PLAIN], constantAt: () => undefined };
  return count <= 2 && operation.gives(numbers)?.kind === "number";
}

function applied(operation: Operation, slots: readonly Slot[], recorder: Recorder): Run {
  const result = new Figure();
  const taped = fitsTape(operation, slots.length);
  const { gathers } = operation;
  const operands: Quick[] = [];
  return () => {
    let numbers = taped;
    for (let at = 0; at < slots.length; at++) {
      const operand = slots[at]!.run();
      if (operand === undefined) return undefined;
      operands[at] = operand;
      numbers &&= operand instanceof Figure;
    }
    if (!numbers) return exactly(operation, operands, recorder);
    const figures = operands as Figure[];
    if (!gathers) return recorder.apply(operation, result, figures[0]!, figures.at(1));
    let gathered = figures[0];
    for (let at = 1; gathered && at < figures.length; at++)
      gathered = recorder.apply(operation, result, gathered, figures[at]);
    return gathered;
  };
}

function holds(comparison: Operation, left: Quick, right: Quick, recorder: Recorder): boolean {
  return left instanceof Figure && comparison.holdsIf !== undefined
    ? recorder.test(left, comparison.holdsIf, right as Figure)
    : exactly(comparison, [left, right], recorder) === true;
}

function chain({ operators, operands }: Node<"compare">, slotOf: SlotOf, recorder: Recorder): Run {
  const slots = operands.map(slotOf);
  const comparisons = operators.map((operator) => OPERATORS[operator]);
  return () => {
    let left = slots[0]!.run();
    let held = true;
    for (let at = 1; at < slots.length && left !== undefined; at++) {
      const right = slots[at]!.run();
      // Only the ordinary evaluator raises the doubt.
      if (areAlike(left, right)) return undefined;
      if (held && right !== undefined) held = holds(comparisons[at - 1]!, left, right, recorder);
      left = right;
    }
    return left === undefined ? undefined : held;
  };
}

/** Item by item, so that a tape can test an amount against each. */
function member(node: Node<"in">, slotOf: SlotOf, recorder: Recorder): Run {
  const item = slotOf(node.item);
  const list = slotOf(node.list);
  return () => {
    const sought = item.run();
    const values = list.run() as Value | undefined;
    if (sought === undefined || values === undefined || !isList(values)) return undefined;
    if (values.some((each) => areAlike(sought, each))) return undefined;
    return values.some((each) => holds(OPERATORS["="], sought, toQuick(each)!, recorder));
  };
}

function connected(node: Node<"logic">, slotOf: SlotOf): Run {
  const left = slotOf(node.left);
  const right = slotOf(node.right);
  const { stopsAt } = operatorOf(node);
  return () => {
    const value = left.run();
    return value === undefined || value === stopsAt ? value : right.run();
  };
}

function choice(node: Node<"choice">, slotOf: SlotOf): Run {
  const arms = node.arms.map(({ when, then }) => ({
    when: when && slotOf(when),
    then: slotOf(then),
  }));
  return () => {
    for (const { when, then } of arms) {
      const held = !when || when.run();
      if (held !== false) return held && then.run();
    }
    return undefined;
  };
}

function bands({ marginal, ...node }: Node<"bands">, slotOf: SlotOf, recorder: Recorder): Run {
  const quantity = slotOf(node.of);
  const rows = node.rows.map(({ limit, inclusive, value }) => ({
    limit: limit && slotOf(limit),
    inclusive,
    value: slotOf(value),
  }));
  const [limits, slice, total] = [[] as Figure[], new Figure(), new Figure()];
  return () => {
    const of = quantity.run() as Figure | undefined;
    if (!of || (marginal && recorder.test(of, LESS, ZERO_FIGURE))) return undefined;
    let index = -1;
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at]!;
      const limit = row.limit?.run() as Figure | undefined;
      if (row.limit) {
        const falls =
          !limit ||
          (at > 0
            ? recorder.test(limit, LESS, limits[at - 1]!)
            : marginal && recorder.test(limit, LESS, ZERO_FIGURE));
        if (falls) return undefined;
        limits[at] = limit;
      }
      if (index < 0 && (!limit || recorder.test(of, row.inclusive ? LESS | EQUAL : LESS, limit)))
        index = at;
    }
    if (index < 0 || !marginal) return rows[index]?.value.run();
    for (let at = 0; at <= index; at++) {
      const value = rows[at]!.value.run() as Figure | undefined;
      const summed =
        value &&
        recorder.apply(
          OPERATORS["-"],
          slice,
          at === index ? of : limits[at]!,
          limits[at - 1] ?? ZERO_FIGURE,
        ) &&
        recorder.apply(OPERATORS["*"], slice, slice, value) &&
        recorder.apply(OPERATORS["+"], total, slice, at === 0 ? ZERO_FIGURE : total);
      if (!summed) return undefined;
    }
    return total;
  };
}

/** A node as a closure over its operands, or undefined if the ordinary evaluator must compute it. */
export function closureOf(node: Expression, slotOf: SlotOf, recorder: Recorder): Run | undefined {
  switch (node.kind) {
    case "arithmetic":
    case "negate":
    case "not":
      return applied(operatorOf(node), childrenOf(node).map(slotOf), recorder);
    case "call": {
      const builtIn = builtInOf(node);
      return builtIn && applied(builtIn, node.args.map(slotOf), recorder);
    }
    case "compare":
      return chain(node, slotOf, recorder);
    case "in":
      return member(node, slotOf, recorder);
    case "logic":
      return connected(node, slotOf);
    case "choice":
      return choice(node, slotOf);
    case "bands":
      return bands(node, slotOf, recorder);
    case "table":
      return tabled(node, slotOf, recorder);
    case "edge":
    case "number":
    case "text":
    case "boolean":
    case "date":
    case "name":
    case "during":
    case "anchor":
    case "bill":
    case "spread":
    case "figure":
    case "invalid":
    case "list":
    case "field":
    case "shift":
    case "each":
      return undefined;
  }
}
