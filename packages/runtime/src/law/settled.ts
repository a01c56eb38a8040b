import {
  type Candidate,
  childrenOf,
  type Day,
  type Expression,
  formulaOf,
  isDay,
  nodesOf,
  paramsOf,
  referencesOf,
  traitsOf,
  type Value,
} from "@vigencia/dsl";
import type { Facts } from "../1-bind/case.js";
import { Session } from "../3-evaluate/session.js";

/** A part of a formula that the day or the options decide, and what it comes to. */
export interface Reading {
  readonly part: Expression;
  readonly value: Value;
}

const isCallOf = (node: Expression, name: string): boolean =>
  node.kind === "call" && node.name === name && !node.own;

const asksTheCase = (node: Expression): boolean =>
  node.kind === "bill" ||
  node.kind === "spread" ||
  (node.kind === "anchor" && node.grain === "bill") ||
  isCallOf(node, "given");

/** Whether a formula itself looks at its day, and not only through the names that it reads. */
export const readsDay = (formula: Expression): boolean =>
  nodesOf(formula).some((node) => traitsOf(node).readsDay);

const DECIDING: readonly Expression["kind"][] = ["compare", "in", "shift", "bands", "table"];

/** Works out what the law gives with no case. An input is never known here, though it has a default. */
export class Settler {
  /** The names that a case has a say in. */
  private readonly open = new Set<string>();
  private readonly session: Session;

  constructor(private readonly facts: Facts) {
    this.session = new Session(facts);
    const readers = new Map<string, string[]>();
    for (const name of facts.graph.names.keys())
      for (const candidate of facts.edition.candidatesOf(name)) {
        const { definition } = candidate;
        const formulas = this.formulasOf(candidate);
        const params = paramsOf(definition).map((param) => param.name);
        if (definition.body.kind === "input" || formulas.flatMap(nodesOf).some(asksTheCase))
          this.open.add(name);
        for (const { node } of formulas.flatMap((formula) => referencesOf(formula, params)))
          (readers.get(node.name) ?? readers.set(node.name, []).get(node.name)!).push(name);
      }
    for (const name of this.open)
      for (const reader of readers.get(name) ?? []) this.open.add(reader);
  }

  /** Its value on a day, unless that takes a case or one of `locals`. */
  valueOf(formula: Expression, day: Day, locals: readonly string[] = []): Value | undefined {
    const isKnown = (name: string): boolean =>
      this.facts.graph.names.has(name) && !this.open.has(name) && !locals.includes(name);
    const isSettled =
      !nodesOf(formula).some(asksTheCase) &&
      referencesOf(formula).every(({ node }) => isKnown(node.name));
    return isSettled ? this.session.ask(formula, { day }).value : undefined;
  }

  /** Whether a condition holds on a day in every case, or in none. The bounds of an input may tell. */
  truthOf(condition: Expression, day: Day): boolean | undefined {
    const value = this.valueOf(condition, day) as boolean | undefined;
    if (value !== undefined) return value;
    if (condition.kind === "logic") {
      const sides = [condition.left, condition.right].map((side) => this.truthOf(side, day));
      const decisive = condition.operator === "or";
      if (sides.includes(decisive)) return decisive;
      return sides.includes(undefined) ? undefined : !decisive;
    }
    if (condition.kind !== "compare" || condition.operators.length > 1) return undefined;
    const [operator] = condition.operators;
    if (operator === "=" || operator === "!=") return undefined;
    const at = (first: "min" | "max", second: "min" | "max"): Value | undefined => {
      const [left, right] = condition.operands as [Expression, Expression];
      const operands = [this.boundOf(left, first), this.boundOf(right, second)];
      return this.valueOf({ ...condition, operands }, day);
    };
    const [apart, together] = [at("max", "min"), at("min", "max")];
    const [best, worst] = operator!.startsWith(">") ? [apart, together] : [together, apart];
    return worst === true ? true : best === false ? false : undefined;
  }

  /** The largest parts of a formula by which the same words say something else on another day, or with an option. */
  readingsOf(formula: Expression, day: Day, locals: readonly string[]): Reading[] {
    if (!readsDay(formula) && !nodesOf(formula).some((node) => isCallOf(node, "chosen"))) return [];
    const isOption = isCallOf(formula, "chosen");
    const value =
      isOption || DECIDING.includes(formula.kind) ? this.valueOf(formula, day, locals) : undefined;
    if (value !== undefined && (isOption || !isDay(value))) return [{ part: formula, value }];
    // What stands under these is evaluated on other days.
    if (formula.kind === "shift" || formula.kind === "spread")
      return nodesOf(formula)
        .filter((node) => isCallOf(node, "chosen"))
        .flatMap((node) => this.readingsOf(node, day, locals));
    const inner = formula.kind === "each" ? [...locals, formula.variable] : locals;
    return childrenOf(formula).flatMap((part) => this.readingsOf(part, day, inner));
  }

  /** The bound of an input that has one definition, or else the formula as it is. */
  private boundOf(formula: Expression, end: "min" | "max"): Expression {
    const name = formula.kind === "name" ? this.facts.graph.names.get(formula.name) : undefined;
    const [only, other] = name?.definitions ?? [];
    return (!other && only?.body.kind === "input" && only.body.field[end]) || formula;
  }

  private formulasOf({ definition, document, applies }: Candidate): Expression[] {
    const replacers = this.facts.edition.replacersOf(document.id);
    return [formulaOf(definition), applies, ...replacers.map((each) => each.applies)].filter(
      (formula) => formula !== undefined,
    );
  }
}
