import {
  type Arithmetic,
  bounded,
  type Comparator,
  constantOf,
  type Decimal,
  equalValues,
  type Expression,
  FUNCTIONS,
  holds,
  isList,
  isNumber,
  type Node,
  type Value,
  ZERO,
} from "@vigencia/dsl";
import { Figure, NOUGHT, Operation, unlessNoAnswer } from "./figure.js";
import type { Recorder } from "./recorder.js";
import type { Signs } from "./tape.js";

/** A value whose number, if it is one, is a `Figure`. */
export type Quick = Figure | Exclude<Value, Decimal>;

/** Computes one node for the current row. Undefined is a fault, which the ordinary evaluator then words. */
export type Run = () => Quick | undefined;

/** A node whose way of being computed may still change. */
export interface Slot {
  run: Run;
}

type SlotOf = (node: Expression) => Slot;

export function toQuick(value: Value | undefined): Quick | undefined {
  return value !== undefined && isNumber(value) ? new Figure().set(value) : (value as Quick);
}

export function toValue(quick: Quick): Value {
  return quick instanceof Figure ? quick.toDecimal() : quick;
}

const OPERATIONS: Readonly<Record<Arithmetic, Operation>> = {
  "+": Operation.sum,
  "-": Operation.difference,
  "*": Operation.product,
  "/": Operation.quotient,
  "^": Operation.power,
};
const ROUNDINGS = new Map([
  ["round", Operation.round],
  ["floor", Operation.floor],
  ["ceil", Operation.ceil],
]);
const SIGNS: Readonly<Record<Comparator, Signs>> = {
  "<": 1,
  "=": 2,
  "<=": 3,
  ">": 4,
  "!=": 5,
  ">=": 6,
};

function binary(operation: Operation, left: Slot, right: Slot, recorder: Recorder): Run {
  const result = new Figure();
  return () => {
    const first = left.run() as Figure | undefined;
    const second = first && (right.run() as Figure | undefined);
    return second && recorder.apply(operation, result, first, second);
  };
}

export const fixed = (value: Quick | undefined): Slot => ({ run: () => value });

function comparison(
  { operators, operands }: Node<"compare">,
  slotOf: SlotOf,
  recorder: Recorder,
): Run {
  const slots = operands.map(slotOf);
  const satisfies = (operator: Comparator, left: Quick, right: Quick): boolean =>
    left instanceof Figure
      ? recorder.test(left, SIGNS[operator], right as Figure)
      : holds(operator, left, right as Value);
  return () => {
    let left = slots[0]!.run();
    let held = true;
    for (let at = 1; at < slots.length && left !== undefined; at++) {
      const right = slots[at]!.run();
      if (held && right !== undefined) held = satisfies(operators[at - 1]!, left, right);
      left = right;
    }
    return left === undefined ? undefined : held;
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
    if (!of || (marginal && recorder.test(of, SIGNS["<"], NOUGHT))) return undefined;
    let index = -1;
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at]!;
      const limit = row.limit?.run() as Figure | undefined;
      if (row.limit) {
        const falls =
          !limit ||
          (at > 0
            ? recorder.test(limit, SIGNS["<"], limits[at - 1]!)
            : marginal && recorder.test(limit, SIGNS["<"], NOUGHT));
        if (falls) return undefined;
        limits[at] = limit;
      }
      if (index < 0 && (!limit || recorder.test(of, SIGNS[row.inclusive ? "<=" : "<"], limit)))
        index = at;
    }
    if (index < 0 || !marginal) return rows[index]?.value.run();
    for (let at = 0; at <= index; at++) {
      const value = rows[at]!.value.run() as Figure | undefined;
      const summed =
        value &&
        recorder.apply(
          Operation.difference,
          slice,
          at === index ? of : limits[at]!,
          limits[at - 1] ?? NOUGHT,
        ) &&
        recorder.apply(Operation.product, slice, slice, value) &&
        recorder.apply(Operation.sum, total, slice, at === 0 ? NOUGHT : total);
      if (!summed) return undefined;
    }
    return total;
  };
}

/** `min`, `max` and the roundings have a quick form. Any built-in function has its own entry to fall back on. */
function builtIn({ name, args }: Node<"call">, slotOf: SlotOf, recorder: Recorder): Run {
  const [slots, result, entry] = [args.map(slotOf), new Figure(), FUNCTIONS.get(name)!];
  const slowly: Run = () => {
    const quick = slots.map((slot) => slot.run());
    if (quick.includes(undefined)) return undefined;
    const values = (quick as Quick[]).map((each) => (recorder.expose(each), toValue(each)));
    const given = entry.gathers
      ? [values.flatMap((value) => (isList(value) ? value : [value]))]
      : values;
    return unlessNoAnswer(() => {
      const value = entry.evaluate(...(given as never[]));
      return toQuick(isNumber(value) ? bounded(value) : value);
    });
  };
  if (name === "min" || name === "max") {
    const operation = name === "min" ? Operation.min : Operation.max;
    return () => {
      let best: Figure | undefined;
      for (const slot of slots) {
        const next = slot.run();
        if (!(next instanceof Figure)) return next === undefined ? undefined : slowly();
        best = best ? recorder.apply(operation, result, best, next) : next;
      }
      return best;
    };
  }
  const [rounding, places] = [ROUNDINGS.get(name), args[1] ? constantOf(args[1]) : ZERO];
  if (
    rounding === undefined ||
    !places?.isInteger() ||
    places.isNegative() ||
    places.greaterThan(15)
  )
    return slowly;
  return binary(rounding, slots[0]!, fixed(toQuick(places)), recorder);
}

/** A node as a closure over its operands, if it has such a form. */
export function closureOf(node: Expression, slotOf: SlotOf, recorder: Recorder): Run | undefined {
  switch (node.kind) {
    case "arithmetic":
      return binary(OPERATIONS[node.operator], slotOf(node.left), slotOf(node.right), recorder);
    case "compare":
      return comparison(node, slotOf, recorder);
    case "choice":
      return choice(node, slotOf);
    case "bands":
      return bands(node, slotOf, recorder);
    case "call":
      return FUNCTIONS.has(node.name) ? builtIn(node, slotOf, recorder) : undefined;
    case "negate":
      return binary(Operation.difference, fixed(NOUGHT), slotOf(node.of), recorder);
    case "not": {
      const of = slotOf(node.of);
      return () => {
        const value = of.run();
        return value === undefined ? undefined : !value;
      };
    }
    case "logic": {
      const [left, right, goesOn] = [
        slotOf(node.left),
        slotOf(node.right),
        node.operator === "and",
      ];
      return () => {
        const value = left.run();
        return value === goesOn ? right.run() : value;
      };
    }
    case "in": {
      const [item, list] = [slotOf(node.item), slotOf(node.list)];
      return () => {
        const [sought, values] = [item.run(), list.run() as Value[] | undefined];
        if (sought === undefined) return undefined;
        return values?.some((each) =>
          sought instanceof Figure
            ? recorder.test(sought, SIGNS["="], toQuick(each) as Figure)
            : equalValues(sought, each),
        );
      };
    }
    default:
      return undefined;
  }
}
