import { Decimal, type Value } from "@vigencia/dsl";
import { type Algebra } from "./algebra.js";
import {
  ABSENT,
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

export const isFilled = ({ when }: Slot): boolean => when.constant && when.value === true;
export const scalarsOf = (algebra: Algebra, { slots }: ListTerm, blank: Scalar): Scalar[] =>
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
  const found = algebra.operate(">", index, algebra.whole(0));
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
    return (rank = algebra.share(algebra.operate("+", rank, step)));
  });
}

export function nth(algebra: Algebra, list: ListTerm, position: Scalar): Term {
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
  const index = algebra.either(algebra.operate(">", position, algebra.whole(0)), match, MISSING);
  return pick(algebra, algebra.share(index), items);
}

export function sort(algebra: Algebra, list: ListTerm, sorted: Value | undefined): Term {
  if (list.slots.length === 0) return list;
  const range = algebra.range(scalarsOf(algebra, list, algebra.scalar("")));
  const count = algebra.share(countOf(algebra, list));
  const slots = list.slots.map((_, index) => ({
    when: algebra.operate("<=", algebra.whole(index + 1), count),
    item: algebra.make(
      `SMALL(${range.text},${index + 1})`,
      (sorted as Value[] | undefined)?.[index],
      [range],
    ),
  }));
  return { kind: "list", guard: TRUE, slots };
}

/** Ranges are paired cell by cell, so they serve only lists that keep and drop their slots together. */
export function rangesOf(
  algebra: Algebra,
  lists: readonly ListTerm[],
  blank: Scalar,
): Scalar[] | undefined {
  const [{ slots } = { slots: [] }] = lists;
  const isAligned = (list: ListTerm): boolean =>
    list.slots.length === slots.length &&
    list.slots.every(({ when }, index) => when.text === slots[index]!.when.text);
  return lists.every(isAligned)
    ? lists.map((list) => algebra.range(scalarsOf(algebra, list, blank)))
    : undefined;
}
