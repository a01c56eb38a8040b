// What is known of the formulas that conditions test.
import { nodesOf } from "../../graph/children.js";
import type { Expression } from "../../graph/expression.js";
import { type Definition, formulaOf } from "../../graph/graph.js";
import { printExpression } from "../../graph/print.js";
import { referencesOf } from "../../graph/references.js";
import { infer } from "../infer.js";
import type { Scope } from "../scope.js";
import { type Domain, domainOf } from "../table/domain.js";

export interface Subject {
  readonly text: string;
  readonly domain: Domain;
  /** An input or the date, which a case sets as it likes. */
  readonly isFree: boolean;
  /** Every name that it reads, directly or not. The date and the bill's period count as `date`. */
  readonly sources: ReadonlySet<string>;
}

function namesIn(formula: Expression | undefined): string[] {
  if (!formula) return [];
  const readsDate = nodesOf(formula).some(
    (node) => node.kind === "bill" || (node.kind === "name" && node.name === "date"),
  );
  return [...referencesOf(formula).map(({ node }) => node.name), ...(readsDate ? ["date"] : [])];
}

const readBy = (definition: Definition): string[] =>
  [formulaOf(definition), definition.applies].flatMap(namesIn);

/** Formulas with the same text are one subject. */
export class Subjects {
  private readonly byText = new Map<string, Subject>();
  private readonly byNode = new Map<Expression, Subject>();

  constructor(private readonly scope: Scope) {}

  of(node: Expression): Subject {
    const known = this.byNode.get(node);
    if (known) return known;
    const text = printExpression(node);
    const subject = this.byText.get(text) ?? this.describe(node, text);
    this.byText.set(text, subject);
    this.byNode.set(node, subject);
    return subject;
  }

  private describe(node: Expression, text: string): Subject {
    const { names } = this.scope;
    const definitionsOf = (name: string): readonly Definition[] =>
      names.get(name)?.definitions ?? [];
    const sources = new Set(namesIn(node));
    for (const name of sources)
      for (const read of definitionsOf(name).flatMap(readBy)) sources.add(read);
    const type = infer(node, { ...this.scope, problems: [] });
    const isFree =
      node.kind === "name" && definitionsOf(node.name).every(({ body }) => body.kind !== "rule");
    return { text, domain: domainOf(node, type, [], names), isFree, sources };
  }
}

/** Whether one's value may limit the other's, in a way that only a run can tell. */
export function areLinked(first: Subject, second: Subject): boolean {
  if (first === second || (first.isFree && second.isFree)) return false;
  return [...first.sources].some((name) => second.sources.has(name));
}
