import {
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
} from "@vigencia/dsl";
import { Figure, NOUGHT, unlessNoAnswer } from "./figure.js";

/** A value whose number, if it is one, is a `Figure`. */
export type Quick = Figure | Exclude<Value, Decimal>;

/** Computes one node for the current row. Undefined is a fault, which the ordinary evaluator then words. */
export type Run = () => Quick | undefined;

/** A node whose way of being computed may still change. */
export interface Slot {
  run: Run;
}

type SlotOf = (node: Expression) => Slot;

export function toQuick(value: Value | undefined, into?: Figure): Quick | undefined {
  return value !== undefined && isNumber(value)
    ? (into ?? new Figure()).set(value)
    : (value as Quick);
}

export function toValue(quick: Quick): Value {
  return quick instanceof Figure ? quick.toDecimal() : quick;
}

function arithmetic({ operator, ...node }: Node<"arithmetic">, slotOf: SlotOf): Run {
  const [left, right, result] = [slotOf(node.left), slotOf(node.right), new Figure()];
  return () => {
    const first = left.run() as Figure | undefined;
    const second = first && (right.run() as Figure | undefined);
    if (!second) return undefined;
    if (operator === "*") return result.product(first, second);
    if (operator === "+") return result.sum(first, second);
    if (operator === "-") return result.sum(first, second, -1);
    return operator === "/"
      ? result.quotient(first, second)
      : result.slowly(operator, first, second);
  };
}

function satisfies(operator: Comparator, left: Quick, right: Quick): boolean {
  if (!(left instanceof Figure)) return holds(operator, left, right as Value);
  const order = left.compare(right as Figure);
  if (order === 0) return operator === "=" || operator === "<=" || operator === ">=";
  return (
    operator === "!=" ||
    (order < 0 ? operator === "<" || operator === "<=" : operator === ">" || operator === ">=")
  );
}

function comparison({ operators, operands }: Node<"compare">, slotOf: SlotOf): Run {
  const slots = operands.map(slotOf);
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

function bands({ marginal, ...node }: Node<"bands">, slotOf: SlotOf): Run {
  const quantity = slotOf(node.of);
  const rows = node.rows.map(({ limit, inclusive, value }) => ({
    limit: limit && slotOf(limit),
    inclusive,
    value: slotOf(value),
  }));
  const [limits, slice, total] = [[] as Figure[], new Figure(), new Figure()];
  return () => {
    const of = quantity.run() as Figure | undefined;
    if (!of || (marginal && of.compare(NOUGHT) < 0)) return undefined;
    let index = -1;
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at]!;
      const limit = row.limit?.run() as Figure | undefined;
      if (row.limit) {
        if (
          !limit ||
          (at > 0 ? limit.compare(limits[at - 1]!) <= 0 : marginal && limit.compare(NOUGHT) < 0)
        )
          return undefined;
        limits[at] = limit;
      }
      if (index < 0 && (!limit || (row.inclusive ? of.compare(limit) <= 0 : of.compare(limit) < 0)))
        index = at;
    }
    if (index < 0 || !marginal) return rows[index]?.value.run();
    for (let at = 0; at <= index; at++) {
      const value = rows[at]!.value.run() as Figure | undefined;
      const summed =
        value &&
        slice
          .sum(at === index ? of : limits[at]!, limits[at - 1] ?? NOUGHT, -1)
          ?.product(slice, value) &&
        total.sum(at === 0 ? NOUGHT : total, slice);
      if (!summed) return undefined;
    }
    return total;
  };
}

/** `min`, `max` and the roundings have a quick form. Any built-in function has its own entry to fall back on. */
function builtIn({ name, args }: Node<"call">, slotOf: SlotOf): Run {
  const [slots, result, entry] = [args.map(slotOf), new Figure(), FUNCTIONS.get(name)!];
  const slowly: Run = () => {
    const quick = slots.map((slot) => slot.run());
    if (quick.includes(undefined)) return undefined;
    const values = (quick as Quick[]).map(toValue);
    const given = entry.gathers
      ? [values.flatMap((value) => (isList(value) ? value : [value]))]
      : values;
    return unlessNoAnswer(() => {
      const value = entry.evaluate(...(given as never[]));
      return toQuick(isNumber(value) ? bounded(value) : value, result);
    });
  };
  if (name === "min" || name === "max") {
    const sign = name === "min" ? -1 : 1;
    return () => {
      let best: Figure | undefined;
      for (const slot of slots) {
        const next = slot.run();
        if (!(next instanceof Figure)) return next === undefined ? undefined : slowly();
        if (!best || next.compare(best) * sign > 0) best = next;
      }
      return best;
    };
  }
  const places = args[1] ? constantOf(args[1])?.toNumber() : 0;
  if (
    (name !== "round" && name !== "floor" && name !== "ceil") ||
    !Number.isInteger(places) ||
    places! < 0 ||
    places! > 15
  )
    return slowly;
  const [operand, written] = [slots[0]!, args[1] && constantOf(args[1])];
  return () => {
    const figure = operand.run() as Figure | undefined;
    return (
      figure &&
      (result.rounded(figure, places!, name) ??
        unlessNoAnswer(() =>
          result.set(
            bounded(entry.evaluate(figure.toDecimal() as never, written as never) as Decimal),
          ),
        ))
    );
  };
}

/** A node as a closure over its operands, if it has such a form. */
export function closureOf(node: Expression, slotOf: SlotOf): Run | undefined {
  switch (node.kind) {
    case "arithmetic":
      return arithmetic(node, slotOf);
    case "compare":
      return comparison(node, slotOf);
    case "choice":
      return choice(node, slotOf);
    case "bands":
      return bands(node, slotOf);
    case "call":
      return FUNCTIONS.has(node.name) ? builtIn(node, slotOf) : undefined;
    case "negate": {
      const [of, result] = [slotOf(node.of), new Figure()];
      return () => {
        const figure = of.run() as Figure | undefined;
        return figure && result.sum(NOUGHT, figure, -1);
      };
    }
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
        return sought === undefined
          ? undefined
          : values?.some((each) => equalValues(toValue(sought), each));
      };
    }
    default:
      return undefined;
  }
}
