import type { Expression } from "./expression.js";

/** What a node does besides combining its children's values. */
interface Traits {
  /** Its value depends on the day that it is evaluated for, whatever its children give. */
  readonly readsDay: boolean;
  /** Those of its children of which only some are evaluated, and give its value. */
  readonly branches: readonly Expression[];
}

const NONE: Traits = { readsDay: false, branches: [] };
const DATED: Traits = { ...NONE, readsDay: true };

export function traitsOf(node: Expression): Traits {
  switch (node.kind) {
    case "name":
      return node.name === "date" ? DATED : NONE;
    case "shift":
    case "edge":
    case "bill":
    case "spread":
    case "during":
      return DATED;
    case "choice":
      return { ...NONE, branches: node.arms.map(({ then }) => then) };
    case "bands":
      return { ...NONE, branches: node.rows.map(({ value }) => value) };
    case "table": {
      const values = node.rows.flatMap((row) => row.values);
      return { ...NONE, branches: node.otherwise ? [...values, node.otherwise] : values };
    }
    case "number":
    case "text":
    case "boolean":
    case "date":
    case "anchor":
    case "figure":
    case "invalid":
    case "list":
    case "call":
    case "field":
    case "negate":
    case "not":
    case "arithmetic":
    case "logic":
    case "compare":
    case "in":
    case "each":
      return NONE;
  }
}
