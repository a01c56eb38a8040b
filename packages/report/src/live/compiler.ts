import {
  childrenOf,
  type Comparator,
  type Expression,
  builtInOf,
  loweredEdge,
  includes,
  type Node,
  numberOf,
  operatorOf,
  OPERATORS,
} from "@vigencia/dsl";
import type { Probe, Standpoint } from "@vigencia/runtime";
import type { Algebra } from "./algebra.js";
import { compileBands } from "./bands.js";
import { Operations } from "./operations.js";
import { compileSpread } from "./spread.js";
import { compileTable } from "./table.js";
import {
  ABSENT,
  asList,
  asRow,
  FALSE,
  listOf,
  MISSING,
  TRUE,
  valueOf,
  type Scalar,
  type Term,
} from "./term.js";

export interface Setting extends Standpoint {
  /** Under a `prorate` or a `prevailing`, whose every stretch must have its cells. */
  readonly spread?: boolean;
  readonly locals: ReadonlyMap<string, Term>;
}

/** The cells of a name on a day. */
export type Read = (name: string, args: readonly Term[], at: Setting) => Term;

/** Turns one step's expressions into spreadsheet formulas. */
export class Compiler {
  private readonly operations: Operations;

  constructor(
    private readonly algebra: Algebra,
    private readonly probe: Probe,
    private readonly read: Read,
  ) {
    this.operations = new Operations(algebra);
  }

  /** Some part had no formula, and stands as the engine's value. */
  get frozen(): boolean {
    return this.operations.frozen;
  }

  compile(node: Expression, setting: Setting): Term {
    const { algebra } = this;
    const term = (child: Expression): Term => this.compile(child, setting);
    const scalar = (child: Expression): Scalar => term(child) as Scalar;
    switch (node.kind) {
      case "number":
        return algebra.scalar(numberOf(node));
      case "text":
      case "boolean":
      case "date":
      case "figure":
        return algebra.literal(node.value);
      case "anchor":
        return algebra.whole(0);
      case "invalid":
        return MISSING;
      case "during":
        return algebra.scalar(includes(node.period, setting.day));
      case "list":
        return listOf(node.items.map(term));
      case "name":
        if (node.name === "date") return algebra.scalar(setting.day);
        return setting.locals.get(node.name) ?? this.read(node.name, [], setting);
      case "bill":
        return algebra.literal(this.probe.valueOf(node, setting));
      case "spread":
        return this.spread(node, setting);
      case "call":
        return this.call(node, setting);
      case "field":
        return this.field(term(node.of), node.name);
      case "negate":
      case "not":
      case "arithmetic":
      case "in":
        return this.operations.apply(operatorOf(node), childrenOf(node).map(term));
      case "logic": {
        const left = scalar(node.left);
        const operator = operatorOf(node);
        if (left.constant && left.value === operator.stopsAt) return left;
        return this.operations.apply(operator, [left, scalar(node.right)]);
      }
      case "compare": {
        const operands = node.operands.map(term);
        const compare = (operator: Comparator, index: number): Scalar =>
          this.operations.apply(OPERATORS[operator], operands.slice(index, index + 2)) as Scalar;
        return algebra.and(node.operators.map(compare));
      }
      case "choice":
        return this.choice(node, setting);
      case "bands":
        return compileBands(node, algebra, term);
      case "table":
        return compileTable(node, algebra, term);
      case "edge":
        return term(loweredEdge(node));
      case "shift":
        return this.shift(node, setting, MISSING, (at) => this.compile(node.of, at));
      case "each":
        return this.each(node, setting);
    }
  }

  /** Holds while a name's lookups are asked for the same rows. */
  sameKeys(name: string, at: Setting): Scalar {
    return this.algebra.and(
      this.probe.keysOf(name, at).map((key) => this.algebra.pin(this.read(key, [], at))),
    );
  }

  private call(node: Node<"call">, setting: Setting): Term {
    if (node.name === "given") return this.given(node.args[0]!, setting);
    if (node.name === "chosen") {
      const day = this.probe.session
        .factsAt(setting)
        .options.get((node.args[0] as Node<"name">).name);
      return this.algebra.literal(Number.isFinite(day) ? day : undefined);
    }
    const args = node.args.map((arg) => this.compile(arg, setting));
    const builtIn = builtInOf(node);
    return builtIn ? this.operations.apply(builtIn, args) : this.read(node.name, args, setting);
  }

  private given(node: Expression, setting: Setting): Term {
    const { algebra } = this;
    if (node.kind === "shift")
      return this.shift(node, setting, FALSE, (at) => this.given(node.of, at));
    if (node.kind === "field") {
      const row = asRow(this.compile(node.of, setting));
      return algebra.guarded(row.guard, (row.slots.get(node.name) ?? ABSENT).when);
    }
    const { name } = node as Node<"name">;
    return algebra.guarded(
      this.sameKeys(name, setting),
      algebra.literal(this.probe.isGiven(name, setting)),
    );
  }

  private field(of: Term, name: string): Term {
    if (of.kind === "list")
      return {
        ...of,
        slots: of.slots.map(({ when, item }) => ({ when, item: this.field(item, name) })),
      };
    const row = asRow(of);
    return this.algebra.guarded(row.guard, (row.slots.get(name) ?? ABSENT).item);
  }

  /** An arm that the day alone rules out is left out, since no input could bring it back. */
  private choice(node: Node<"choice">, setting: Setting): Term {
    const arms: { when: Scalar; then: Term }[] = [];
    for (const arm of node.arms) {
      const when = arm.when ? (this.compile(arm.when, setting) as Scalar) : TRUE;
      if (when.constant && when.value === false) continue;
      arms.push({ when, then: this.compile(arm.then, setting) });
      if (when.constant) break;
    }
    return arms.reduceRight<Term>(
      (rest, { when, then }) => this.algebra.choose(when, then, rest),
      MISSING,
    );
  }

  private spread(node: Node<"spread">, setting: Setting): Term {
    const parts = this.probe.stretchesOf(node, setting)?.map((stretch) => ({
      ...stretch,
      term: this.compile(node.of, { ...setting, day: stretch.from, spread: true }),
    }));
    return parts ? compileSpread(node, parts, this.algebra, this.operations) : MISSING;
  }

  /**
   * The sheet has cells only for the days read, so a computed subscript must go on naming those.
   * `beyond` is the term for a bill that the account does not have.
   */
  private shift(
    node: Node<"shift">,
    setting: Setting,
    beyond: Term,
    on: (at: Setting) => Term,
  ): Term {
    const { algebra } = this;
    const written = childrenOf(node).slice(1);
    const parts = new Map(written.map((part) => [part, this.compile(part, setting)]));
    const found = this.probe.standpointsOf(node, setting, (part) => valueOf(parts.get(part)!));
    if (found === undefined) return MISSING;
    const guard = algebra.and([...parts.values()].map((part) => algebra.pin(part)));
    if (found === null) return beyond === MISSING ? MISSING : algebra.guarded(guard, beyond);
    const items = found.map(({ day, bill }) => on({ ...setting, day, bill }));
    return algebra.guarded(guard, node.to || node.by ? listOf(items) : items[0]!);
  }

  private each(node: Node<"each">, setting: Setting): Term {
    const { algebra } = this;
    const list = asList(this.compile(node.list, setting));
    const slots = list.slots.flatMap((slot) => {
      const inner = { ...setting, locals: new Map(setting.locals).set(node.variable, slot.item) };
      const when = node.where
        ? algebra.and([slot.when, this.compile(node.where, inner) as Scalar])
        : slot.when;
      if (when.constant && when.value === false) return [];
      return [{ when: algebra.share(when), item: this.compile(node.item, inner) }];
    });
    return { ...list, slots };
  }
}
