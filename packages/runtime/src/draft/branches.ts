// The parts of a definition that a draft changes, and what a case must be like to reach each.
import {
  type Candidate,
  conditionOfEntry,
  type Day,
  entriesOfTable,
  type Expression,
  formulaOf,
  includes,
  printExpression,
} from "@vigencia/dsl";

/** A case of a rule, a band, a cell of its table, or its whole formula. */
export interface Branch {
  /** What a step has among its `taken` once it gets there. The whole formula has none. */
  readonly arm?: Expression;
  readonly conditions: readonly Expression[];
  /** The same for two that give one value on the same terms. */
  readonly gist: string;
}

function armsOf(node: Expression, day: Day): { when?: Expression; then: Expression }[] {
  if (node.kind === "choice")
    return node.arms.filter(({ when }) => when?.kind !== "during" || includes(when.period, day));
  if (node.kind === "table")
    return [
      ...entriesOfTable(node).map((entry) => ({
        when: conditionOfEntry(node, entry),
        then: entry.value,
      })),
      ...(node.otherwise ? [{ then: node.otherwise }] : []),
    ];
  if (node.kind !== "bands") return [];
  const { of, rows, at } = node;
  return rows.map(({ limit, inclusive, value }, index) => {
    const bound = limit ?? rows[index - 1]?.limit;
    const operator = !limit ? ">" : inclusive ? "<=" : "<";
    const when: Expression | undefined = bound && {
      kind: "compare",
      operators: [operator],
      operands: [of, bound],
      at,
    };
    return { when, then: value };
  });
}

function branchesUnder(node: Expression, day: Day, outer: Omit<Branch, "gist">): Branch[] {
  const arms = armsOf(node, day);
  if (arms.length === 0) {
    const gist = [...outer.conditions, node].map((each) => printExpression(each)).join("\n");
    return [{ ...outer, gist }];
  }
  return arms.flatMap(({ when, then }) => {
    const conditions = [...outer.conditions, ...(when && when.kind !== "during" ? [when] : [])];
    return branchesUnder(then, day, { arm: then, conditions });
  });
}

function branchesOf({ definition }: Candidate, day: Day): Branch[] {
  const formula = formulaOf(definition);
  return formula ? branchesUnder(formula, day, { conditions: [] }) : [];
}

/** The branches that a definition has and the one most like it had not. With none, it is tried as a whole. */
export function changedBranches(
  candidate: Candidate,
  earlier: readonly Candidate[],
  day: Day,
): Branch[] {
  const own = branchesOf(candidate, day);
  const [changed = own] = earlier
    .map((each) => {
      const known = new Set(branchesOf(each, day).map(({ gist }) => gist));
      return own.filter(({ gist }) => !known.has(gist));
    })
    .sort((a, b) => a.length - b.length);
  return changed.length > 0 ? changed : [{ conditions: [], gist: "" }];
}
