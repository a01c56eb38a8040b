import { ALWAYS, type Period } from "../values/calendar.js";
import { childrenOf } from "./children.js";
import { type Expression, type Moment, type Node } from "./expression.js";
import { CALLABLE } from "../operations/table.js";
import { constantOf } from "./literal.js";

/** One place where a formula reads an input or a rule. */
export interface Reference {
  readonly node: Node<"name" | "call">;
  /** Whether it is sure to come back to the day being evaluated, as `x` and `x[m]` do. */
  readonly sameDay: boolean;
  /** The entry of `values` that it is under. */
  readonly period: Period;
}

function reachesToday({ from, to = from }: Node<"shift">): boolean {
  const offset = (moment: Moment): number =>
    "offset" in moment ? (constantOf(moment.offset)?.toNumber() ?? NaN) : NaN;
  return offset(from) <= 0 && offset(to) >= 0;
}

/** Where in a formula a node stands. */
interface Setting extends Omit<Reference, "node"> {
  readonly bound: readonly string[];
}

/** The setting in which each child of a node is evaluated, for those that are. */
function settingsUnder(node: Expression, outer: Setting): (readonly [Expression, Setting])[] {
  const all = (settingOf: (child: Expression) => Setting): (readonly [Expression, Setting])[] =>
    childrenOf(node).map((child) => [child, settingOf(child)]);
  switch (node.kind) {
    case "shift": {
      const moved = { ...outer, sameDay: outer.sameDay && reachesToday(node) };
      return all((child) => (child === node.of ? moved : outer));
    }
    case "each": {
      const inner = { ...outer, bound: [...outer.bound, node.variable] };
      return all((child) => (child === node.list ? outer : inner));
    }
    case "choice":
      return node.arms.flatMap(({ when, then }) => [
        ...(when ? [[when, outer] as const] : []),
        [then, when?.kind === "during" ? { ...outer, period: when.period } : outer] as const,
      ]);
    case "call":
      if (node.name === "chosen") return [];
      // `given(x)` asks the case about x, and does not compute it.
      return all(() => (node.name === "given" ? { ...outer, sameDay: false } : outer));
    case "list":
    case "field":
    case "negate":
    case "not":
    case "arithmetic":
    case "logic":
    case "compare":
    case "in":
    case "bands":
    case "table":
    case "edge":
    case "spread":
      return all(() => outer);
    case "number":
    case "text":
    case "boolean":
    case "date":
    case "name":
    case "during":
    case "anchor":
    case "bill":
    case "figure":
    case "invalid":
      return [];
  }
}

/** The names that an expression reads, other than `locals`. */
export function referencesOf(root: Expression, locals: readonly string[] = []): Reference[] {
  const found: Reference[] = [];
  const visit = (node: Expression, setting: Setting): void => {
    const { bound, sameDay, period } = setting;
    const isName = node.kind === "name" && node.name !== "date" && !bound.includes(node.name);
    const isRule = node.kind === "call" && (node.own || !CALLABLE.has(node.name));
    if (isName || isRule) found.push({ node, sameDay, period });
    for (const [child, inner] of settingsUnder(node, setting)) visit(child, inner);
  };
  visit(root, { bound: locals, sameDay: true, period: ALWAYS });
  return found;
}
