import { Decimal, FUNCTIONS, isList, type Value } from "@vigencia/dsl";
import { type Algebra, MOST_PARTS } from "./algebra.js";
import {
  ABSENT,
  asList,
  asRow,
  derive,
  type ListTerm,
  MISSING,
  type Scalar,
  type Slot,
  type Term,
  TRUE,
  valueOf,
} from "./term.js";

const isFilled = ({ when }: Slot): boolean => when.constant && when.value === true;
const scalarsOf = (algebra: Algebra, { slots }: ListTerm, blank: Scalar): Scalar[] =>
  slots.map(({ when, item }) => algebra.either(when, item as Scalar, blank));

/** Built from flags, since `COUNT` would pass over a cell that holds an error. */
export function countOf(algebra: Algebra, list: ListTerm): Scalar {
  if (list.slots.every(isFilled)) return algebra.whole(list.slots.length);
  const flags = list.slots.map(({ when }) =>
    algebra.either(when, algebra.whole(1), algebra.whole(0)),
  );
  const range = algebra.range(flags);
  const value = derive(
    flags,
    (...ones: Decimal[]) => new Decimal(ones.filter((one) => !one.isZero()).length),
  );
  return algebra.make(`SUM(${range.text})`, value, [range]);
}

function pick(algebra: Algebra, index: Scalar, items: readonly Term[]): Term {
  const chosen = items[((index.value as Decimal | undefined)?.toNumber() ?? 0) - 1] ?? MISSING;
  if (index.constant || items.some(({ kind }) => kind === "list"))
    return algebra.guarded(algebra.pin(index), chosen);
  if (items.every((item) => item.kind === "scalar")) {
    if (items.every(({ text }) => text === TRUE.text)) return TRUE;
    const range = algebra.range(items);
    return algebra.make(`INDEX(${range.text},${index.text})`, valueOf(chosen), [range, index]);
  }
  const rows = items.map(asRow);
  const slots = [...new Set(rows.flatMap((row) => [...row.slots.keys()]))].map((name) => {
    const column = rows.map((row) => row.slots.get(name) ?? ABSENT);
    const when = pick(
      algebra,
      index,
      column.map((slot) => slot.when),
    ) as Scalar;
    return [
      name,
      {
        when,
        item: pick(
          algebra,
          index,
          column.map((slot) => slot.item),
        ),
      },
    ] as const;
  });
  const found = algebra.compare(">", index, algebra.whole(0));
  const guard = algebra.and([
    found,
    pick(
      algebra,
      index,
      rows.map((row) => row.guard),
    ) as Scalar,
  ]);
  return { kind: "row", guard, slots: new Map(slots) };
}

/** For each slot, how many are filled up to it. */
function ranksOf(algebra: Algebra, { slots }: ListTerm): Scalar[] {
  let rank = algebra.whole(0);
  if (slots.every(isFilled)) return slots.map((_, index) => algebra.whole(index + 1));
  return slots.map(({ when }) => {
    const step = algebra.either(when, algebra.whole(1), algebra.whole(0));
    return (rank = algebra.share(algebra.arithmetic("+", rank, step)));
  });
}

function nth(algebra: Algebra, list: ListTerm, position: Scalar): Term {
  if (list.slots.length === 0) return MISSING;
  const items = list.slots.map(({ item }) => item);
  if (position.constant && list.slots.every(isFilled)) return pick(algebra, position, items);
  const ranks = ranksOf(algebra, list);
  const range = algebra.range(ranks);
  const wanted = position.value as Decimal | undefined;
  const found = ranks.findIndex(({ value }) => value && wanted?.equals(value as Decimal));
  const match = algebra.make(
    `MATCH(${position.text},${range.text},0)`,
    found < 0 ? undefined : new Decimal(found + 1),
    [position, range],
  );
  const index = algebra.either(algebra.compare(">", position, algebra.whole(0)), match, MISSING);
  return pick(algebra, algebra.share(index), items);
}

function sort(algebra: Algebra, list: ListTerm, sorted: Value | undefined): Term {
  if (list.slots.length === 0) return list;
  const range = algebra.range(scalarsOf(algebra, list, algebra.scalar("")));
  const count = algebra.share(countOf(algebra, list));
  const slots = list.slots.map((_, index) => ({
    when: algebra.compare("<=", algebra.whole(index + 1), count),
    item: algebra.make(
      `SMALL(${range.text},${index + 1})`,
      (sorted as Value[] | undefined)?.[index],
      [range],
    ),
  }));
  return { kind: "list", guard: TRUE, slots };
}

/** `SUMPRODUCT` pairs cells by place, so it serves only lists that keep and drop their slots together. */
function weightedMean(
  algebra: Algebra,
  values: ListTerm,
  weights: ListTerm,
  value: Value | undefined,
): Term | undefined {
  const aligned =
    values.slots.length === weights.slots.length &&
    values.slots.every(({ when }, index) => when.text === weights.slots[index]!.when.text);
  if (!aligned) return undefined;
  if (values.slots.length === 0) return MISSING;
  const ranges = [values, weights].map((list) =>
    algebra.range(scalarsOf(algebra, list, algebra.whole(0))),
  );
  return algebra.make(
    FUNCTIONS.get("weighted_mean")!.sheet!(...ranges.map(({ text }) => text)),
    value,
    ranges,
  );
}

function gather(
  algebra: Algebra,
  name: string,
  args: readonly Term[],
  value: Value | undefined,
): Term {
  const slots = args.flatMap((arg) =>
    arg.kind === "list" ? arg.slots : [{ when: TRUE, item: arg }],
  );
  const list: ListTerm = { kind: "list", guard: TRUE, slots };
  if (slots.length === 0) return algebra.literal(value);
  const blank = algebra.scalar(name === "any" ? false : name === "all" ? true : "");
  const items = scalarsOf(algebra, list, blank);
  const parts =
    slots.length <= MOST_PARTS && slots.every(isFilled) ? items : [algebra.range(items)];
  const result = algebra.make(
    FUNCTIONS.get(name)!.sheet!(...parts.map(({ text }) => text)),
    value,
    parts,
  );
  // The least and the greatest of no cells would be zero.
  if ((name !== "min" && name !== "max") || slots.some(isFilled)) return result;
  return algebra.guarded(algebra.compare(">", countOf(algebra, list), algebra.whole(0)), result);
}

/** The engine's value for a call of a built-in function. */
export function callValue(name: string, args: readonly Term[]): Value | undefined {
  const { gathers, evaluate } = FUNCTIONS.get(name)!;
  return derive(args, (...values: Value[]) =>
    evaluate(
      ...((gathers ? [values.flatMap((arg) => (isList(arg) ? arg : [arg]))] : values) as never[]),
    ),
  );
}

function unguardedCall(algebra: Algebra, name: string, args: readonly Term[]): Term | undefined {
  const { gathers, sheet } = FUNCTIONS.get(name)!;
  const value = callValue(name, args);
  if (gathers) return gather(algebra, name, args, value);
  if (args.includes(MISSING)) return MISSING;
  const list = asList(args[0]!);
  if (name === "count") return countOf(algebra, list);
  if (name === "nth") return nth(algebra, list, args[1] as Scalar);
  if (name === "weighted_mean") return weightedMean(algebra, list, asList(args[1]!), value);
  if (name === "sort")
    return list.slots.some(({ item }) => typeof valueOf(item) === "string")
      ? undefined
      : sort(algebra, list, value);
  if (!sheet || !args.every((arg) => arg.kind === "scalar")) return undefined;
  return algebra.make(sheet(...args.map(({ text }) => text)), value, args);
}

/** A call of a built-in function, or undefined if a spreadsheet has no formula for it. */
export function compileCall(
  algebra: Algebra,
  name: string,
  args: readonly Term[],
): Term | undefined {
  const term = unguardedCall(algebra, name, args);
  const guards = args.flatMap((arg) => (arg.kind === "scalar" ? [] : [arg.guard]));
  return term && algebra.guarded(algebra.and(guards), term);
}
