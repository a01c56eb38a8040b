// What a table means, in the nodes that `cases` lowers to.
import type { Span } from "../../diagnostics/place.js";
import type { Arm, Expression, KeyCell, KeyTest, Node } from "../expression.js";
import { entriesOfTable, isAny, type TableEntry } from "./entries.js";

function joined(operator: "and" | "or", parts: readonly Expression[], at: Span): Expression {
  if (parts.length === 0) return { kind: "boolean", value: true, at };
  return parts.reduce((left, right) => ({ kind: "logic", operator, left, right, at }));
}

function conditionOfTests(key: Expression, tests: readonly KeyTest[], at: Span): Expression {
  const [first, second] = tests;
  if (tests.length === 2 && first!.operator[0] === ">" && second!.operator[0] === "<") {
    const operators = [first!.operator === ">" ? "<" : "<=", second!.operator] as const;
    return { kind: "compare", operators, operands: [first!.bound, key, second!.bound], at };
  }
  const comparisons = tests.map(({ operator, bound }): Expression => ({
    kind: "compare",
    operators: [operator],
    operands: [key, bound],
    at,
  }));
  return joined("and", comparisons, at);
}

function conditionOfCell(key: Expression, { options, at }: KeyCell): Expression {
  const values = options.flatMap(([test]) => (test?.operator === "=" ? [test.bound] : []));
  const others = options
    .filter(([test]) => values.length < 2 || test?.operator !== "=")
    .map((tests) => conditionOfTests(key, tests, at));
  if (values.length < 2) return joined("or", others, at);
  const listed: Expression = {
    kind: "in",
    item: key,
    list: { kind: "list", items: values, at },
    at,
  };
  return joined("or", [listed, ...others], at);
}

/** When an entry holds, as far as `keys` go: `stratum = 1 and town = "Cali"`. */
export function conditionOfEntry(
  { by, rows }: Node<"table">,
  entry: TableEntry,
  keys: readonly number[] = [...by.keys()],
): Expression {
  const asked = keys.filter((key) => !isAny(entry.keys[key]!));
  const conditions = asked.map((key) => conditionOfCell(by[key]!, entry.keys[key]!));
  return joined("and", conditions, rows[entry.row]!.at);
}

const openConditions = new WeakMap<TableEntry, Expression | undefined>();

/** What is left to test of an entry that the index has found, if anything is. */
export function openConditionOf(table: Node<"table">, entry: TableEntry): Expression | undefined {
  if (entry.open.length > 0 && !openConditions.has(entry))
    openConditions.set(entry, conditionOfEntry(table, entry, entry.open));
  return openConditions.get(entry);
}

/** Terms added up. A long sum is a call, which does not nest. */
export function sumOfTerms(terms: readonly Expression[], at: Span): Expression {
  if (terms.length > 20) return { kind: "call", name: "sum", args: terms, at };
  return terms.reduce((left, right) => ({ kind: "arithmetic", operator: "+", left, right, at }));
}

/** A table as a choice. With some of its `entries` alone, it is the same wherever no other can hold. */
export function loweredTable(
  table: Node<"table">,
  entries: readonly TableEntry[] = entriesOfTable(table),
): Node<"choice"> {
  const { at, match, otherwise } = table;
  const whole = (digits: string): Expression => ({ kind: "number", digits, unit: "", at });
  const choice = (arms: readonly Arm[]): Node<"choice"> => ({
    kind: "choice",
    form: "cases",
    arms,
    at,
  });
  const arms = entries.map((entry) => ({
    when: conditionOfEntry(table, entry),
    then: entry.value,
  }));
  const rest = otherwise ? [{ then: otherwise }] : [];
  const total = (valueOf: (arm: Arm) => Expression): Expression =>
    sumOfTerms(
      arms.map((arm) => choice([{ when: arm.when, then: valueOf(arm) }, { then: whole("0") }])),
      at,
    );
  const moreThan = (count: string): Expression => ({
    kind: "compare",
    operators: [">"],
    operands: [total(() => whole("1")), whole(count)],
    at,
  });
  if (arms.length === 0) return choice(rest);
  if (match === "sum")
    return choice([{ when: moreThan("0"), then: total(({ then }) => then) }, ...rest]);
  const mayOverlap = match === "one" && entries.some(({ open }) => open.length > 0);
  const refusal: Arm[] = mayOverlap ? [{ when: moreThan("1"), then: { kind: "invalid", at } }] : [];
  return choice([...refusal, ...arms, ...rest]);
}
