import { locatorOf } from "../../1-read/offsets.js";
import { type Scalar, scalar } from "../../1-read/tree.js";
import { plainForm } from "../../2-parse/tokens.js";
import { formulaIn, spanOf } from "../../3-lower/scalars.js";
import { problem } from "../../diagnostics/messages.js";
import { nodesOf } from "../../graph/children.js";
import type { Comparator, Expression, KeyCell, KeyTest, Node } from "../../graph/expression.js";
import { literalValue, readLiteral } from "../../graph/written-value.js";
import { parsePeriod, type Period } from "../../values/calendar.js";
import type { Type } from "../../values/type.js";
import { compareValues, type Value } from "../../values/value.js";
import { infer } from "../infer.js";
import type { Scope } from "../scope.js";
import { AND, COMPARATOR, refused } from "./cell-syntax.js";
import { checkSpellings, testsOfText } from "./text-cells.js";

const ANY = "any";

function testsOfPeriod({ from, to }: Period, written: Scalar): KeyTest[] {
  const test = (operator: Comparator, value: Period["from"]): KeyTest[] =>
    Number.isFinite(value)
      ? [{ operator, bound: { kind: "date", value, at: spanOf(written) } }]
      : [];
  return from === to ? test("=", from) : [...test(">=", from), ...test("<=", to)];
}

/** Where `..` stands outside every bracket. */
function rangeMarkIn(text: string): number {
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(/[[\]()]|\.\./g)) {
    if (mark !== "..") depth += "[(".includes(mark) ? 1 : -1;
    else if (depth === 0) return index;
  }
  return -1;
}

function testsOfOrdered(written: Scalar, scope: Scope): KeyTest[] {
  const { text } = written;
  const locate = locatorOf(written);
  const test = (operator: Comparator, start: number, end: number): KeyTest => {
    const bound = formulaIn(scalar(text.slice(start, end), locate(start, end)), scope);
    return { operator, bound };
  };
  if (COMPARATOR.test(text)) {
    let start = 0;
    return text.split(AND).map((part) => {
      const sign = COMPARATOR.exec(part)?.[0] ?? "";
      const found = test(
        (plainForm(sign) || "=") as Comparator,
        start + sign.length,
        start + part.length,
      );
      start += part.length + " and ".length;
      return found;
    });
  }
  const mark = rangeMarkIn(text);
  if (mark < 0 || text === "..") return [test("=", 0, text.length)];
  return [
    ...(mark > 0 ? [test(">=", 0, mark)] : []),
    ...(mark + 2 < text.length ? [test("<=", mark + 2, text.length)] : []),
  ];
}

/** `3-6` is meant as a range, and would be read as -3. */
const isSum = (bound: Expression): boolean =>
  bound.kind === "arithmetic" &&
  bound.operator === "-" &&
  nodesOf(bound).every(({ kind }) => kind === "arithmetic" || kind === "number");

/** The lower and the upper end that some tests set, if both are written out. */
function endsOf(tests: readonly KeyTest[]): (Value | undefined)[] {
  const [least, most] = [">", "<"].map((sign) => {
    const test = tests.find(({ operator }) => operator[0] === sign);
    return test && literalValue(test.bound);
  });
  return typeof least === typeof most ? [least, most] : [];
}

function isEmpty(tests: readonly KeyTest[]): boolean {
  const [least, most] = endsOf(tests);
  if (least === undefined || most === undefined) return false;
  const order = compareValues(least, most);
  const leavesEndOut = tests.some(({ operator }) => operator === ">" || operator === "<");
  return order > 0 || (order === 0 && leavesEndOut);
}

function testsOf(written: Scalar, type: Type, scope: Scope): KeyTest[] {
  const { text, at } = written;
  const allowed = type.kind === "text" ? type.oneOf : undefined;
  if (text === ANY)
    return allowed?.includes(ANY) ? refused(problem("ambiguous.any", {}, at), written, scope) : [];
  if (type.kind === "text") return testsOfText(written, allowed, scope);
  if (type.kind === "boolean") {
    const read = readLiteral(written, type, text);
    if ("problem" in read)
      return refused(problem("bad-value.truthCell", written, at), written, scope);
    return [
      {
        operator: "=",
        bound: { kind: "boolean", value: read.value === true, at: spanOf(written) },
      },
    ];
  }
  const period = type.kind === "date" ? parsePeriod(text) : undefined;
  if (period) return testsOfPeriod(period, written);
  const tests = testsOfOrdered(written, scope);
  if (tests.some(({ bound }) => isSum(bound)))
    return refused(problem("ambiguous.dashedRange", written, at), written, scope);
  return isEmpty(tests)
    ? refused(problem("bad-value.emptyRange", written, at), written, scope)
    : tests;
}

/** A list holds if any of its items does, so `['!= 1', '!= 2']` and `['> 5', '< 9']` would hold for every value. */
function isMeantAsAll(options: KeyCell["options"]): boolean {
  const lone = options.flatMap((tests) => (tests.length === 1 ? tests : []));
  if (lone.some(({ operator }) => operator === "!=")) return true;
  const [least, most] = endsOf(lone);
  return least !== undefined && most !== undefined && compareValues(least, most) < 0;
}

/** Reads a table's key cells, each as the type of its key asks: `007` and `Cali` are texts under a text. */
export function withCellsRead(table: Node<"table">, scope: Scope): Node<"table"> {
  const types = table.by.map((key) => infer(key, { ...scope, problems: [], terse: true }));
  const read = (cell: KeyCell, key: number): KeyCell => {
    const type = types[key]!;
    const isReadable = ["number", "date", "text", "boolean"].includes(type.kind);
    const options = isReadable ? cell.written.map((each) => testsOf(each, type, scope)) : [];
    if (options.length > 1 && isMeantAsAll(options))
      scope.problems.push(problem("ambiguous.listOfTests", {}, cell.at));
    return { written: [], options, at: cell.at };
  };
  const whole = {
    ...table,
    across: table.across?.map((cell) => read(cell, types.length - 1)),
    rows: table.rows.map((row) => ({ ...row, keys: row.keys.map(read) })),
  };
  types.forEach((type, key) => {
    if (type.kind !== "text" || type.oneOf) return;
    const isAcross = whole.across && key === types.length - 1;
    checkSpellings(isAcross ? whole.across! : whole.rows.map(({ keys }) => keys[key]!), scope);
  });
  return whole;
}
