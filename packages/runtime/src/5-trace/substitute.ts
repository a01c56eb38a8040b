import {
  BILL_TYPES,
  DATE,
  builtInOf,
  conditionOfEntry,
  sumOfTerms,
  type TableEntry,
  isList,
  itemOf,
  mapChildren,
  OPERATORS,
  UNKNOWN,
  ZERO,
  type Expression,
  type Node,
  type Row,
  type Type,
  type Value,
} from "@vigencia/dsl";
import type { Standpoint } from "../1-bind/bill.js";
import { placeInBands } from "../3-evaluate/bands.js";
import { movedTo, type Context, type Scope } from "../3-evaluate/context.js";
import { evaluate } from "../3-evaluate/expression.js";
import type { Session } from "../3-evaluate/session.js";
import { stretchesOf } from "../3-evaluate/spread.js";
import type { Step } from "../3-evaluate/step.js";
import { standpointsOf } from "../3-evaluate/subscript.js";
import { entriesHolding } from "../3-evaluate/table.js";
import { joinAlike, spreadFormula, type WorkedStretch } from "./stretches.js";

/** A condition met on the way through a formula: as written, with values put in, and how it came out. */
export interface Turn {
  readonly condition: Expression;
  readonly values: Expression;
  readonly held: boolean;
}

export interface Substitution {
  readonly stretches: readonly WorkedStretch[];
  /** The branches taken, with a `figure` wherever a name stood and every list written out. */
  readonly expression: Expression;
  readonly turns: readonly Turn[];
  /** Of a table, those that held. */
  readonly entries: readonly TableEntry[];
}

/** A scope that also knows what stands for each local. */
export interface Setting extends Scope {
  readonly figures: ReadonlyMap<string, Expression>;
  /** Inside a list, turns would repeat for each item, and are not kept. */
  readonly quiet?: boolean;
}

/** The formula that a table comes to where these entries hold. */
export function valueOfEntries(table: Node<"table">, entries: readonly TableEntry[]): Expression {
  const values = entries.map(({ value }) => value);
  return values.length > 0 ? sumOfTerms(values, table.at) : table.otherwise!;
}

/** Rewrites a formula with the values that it read. */
class Substituter {
  readonly turns: Turn[] = [];
  readonly stretches: WorkedStretch[] = [];
  entries: readonly TableEntry[] = [];

  constructor(
    private readonly session: Session,
    private readonly numberOf?: (step: Step) => number | undefined,
  ) {}

  start(
    root: Expression,
    context: Context,
    { day, bill }: Standpoint,
    locals: Scope["locals"],
  ): Expression {
    const figures = new Map([...locals].map(([name, value]) => [name, this.figure(root, value)]));
    return this.rewrite(root, { context, day, bill, locals, figures });
  }

  private rewrite(node: Expression, setting: Setting): Expression {
    const each = (child: Expression): Expression => this.rewrite(child, setting);
    switch (node.kind) {
      case "name":
        if (node.name === "date") return this.figure(node, setting.day, DATE);
        return setting.figures.get(node.name) ?? this.read(node, [], setting);
      case "call":
        if (builtInOf(node)) return mapChildren(node, each);
        if (node.name === "given" || node.name === "chosen")
          return this.figure(node, evaluate(node, setting));
        return this.call(node, setting);
      case "bill":
        return this.figure(node, evaluate(node, setting), BILL_TYPES[node.word]);
      case "edge":
        return this.figure(node, evaluate(node, setting), DATE);
      case "table":
        return this.table(node, setting);
      case "spread":
        return this.spread(node, setting);
      case "field":
        return this.field(each(node.of), node, setting);
      case "number":
      case "text":
      case "boolean":
      case "date":
      case "during":
      case "anchor":
      case "figure":
      case "invalid":
      case "list":
      case "negate":
      case "not":
      case "arithmetic":
      case "compare":
      case "in":
        return mapChildren(node, each);
      case "logic":
        return this.logic(node, setting);
      case "choice":
        return this.choice(node, setting);
      case "bands":
        return this.bands(node, setting);
      case "shift":
        return this.shift(node, setting);
      case "each":
        return this.each(node, setting);
    }
  }

  private figure({ at }: Expression, value: Value | undefined, type: Type = UNKNOWN): Expression {
    return value === undefined ? { kind: "invalid", at } : { kind: "figure", value, type, at };
  }

  private call(node: Node<"call">, setting: Setting): Expression {
    const args = node.args.map((arg) => evaluate(arg, setting));
    return args.includes(undefined)
      ? this.figure(node, undefined)
      : this.read(node, args as Value[], setting);
  }

  private read(node: Node<"name" | "call">, args: readonly Value[], setting: Setting): Expression {
    const figure = this.figure(
      node,
      setting.context.read(node.name, args, setting),
      this.session.facts.graph.names.get(node.name)!.type,
    );
    return figure.kind === "figure"
      ? { ...figure, step: this.numberOf?.(this.session.find(node.name, args, setting)!) }
      : figure;
  }

  /** The items of a rewritten list, each standing for itself. */
  private itemsOf(list: Expression, setting: Setting): readonly Expression[] | undefined {
    if (list.kind === "list") return list.items;
    const whole = list.kind === "figure" ? list : this.figure(list, evaluate(list, setting));
    if (whole.kind !== "figure") return undefined;
    return (whole.value as Value[]).map((value, index) => ({
      ...whole,
      value,
      type: itemOf(whole.type),
      path: [...(whole.path ?? []), index],
    }));
  }

  private field(of: Expression, node: Node<"field">, setting: Setting): Expression {
    const whole =
      of.kind === "figure" || of.kind === "list" ? of : this.figure(of, evaluate(of, setting));
    if (whole.kind === "list" || (whole.kind === "figure" && isList(whole.value))) {
      return {
        kind: "list",
        items: this.itemsOf(whole, setting)!.map((row) => this.field(row, node, setting)),
        at: node.at,
      };
    }
    if (whole.kind !== "figure") return whole;
    const cell = this.figure(
      node,
      (whole.value as Row).get(node.name),
      whole.type.kind === "row" ? whole.type.columns.get(node.name) : undefined,
    );
    return cell.kind === "figure"
      ? { ...cell, step: whole.step, path: [...(whole.path ?? []), node.name] }
      : cell;
  }

  private logic(node: Node<"logic">, setting: Setting): Expression {
    const left = this.rewrite(node.left, setting);
    return evaluate(left, setting) === !OPERATORS[node.operator].stopsAt
      ? { ...node, left, right: this.rewrite(node.right, setting) }
      : left;
  }

  private choice(node: Node<"choice">, setting: Setting): Expression {
    for (const { when, then } of node.arms) {
      const held = !when || evaluate(when, setting);
      if (held === undefined) break;
      if (when && !setting.quiet && (held || when.kind !== "during"))
        this.turns.push({
          condition: when,
          values: this.rewrite(when, setting),
          held: held === true,
        });
      if (held) return this.rewrite(then, setting);
    }
    return this.figure(node, undefined);
  }

  private bands(node: Node<"bands">, setting: Setting): Expression {
    const index = placeInBands(node, setting, evaluate)?.index;
    if (index === undefined) return this.figure(node, undefined);
    const [{ at, rows }, row, before] = [node, node.rows[index]!, node.rows[index - 1]];
    const condition: Expression = {
      kind: "compare",
      at,
      operands: [...(before ? [before.limit!] : []), node.of, ...(row.limit ? [row.limit] : [])],
      operators: [
        ...(before ? [before.inclusive ? ("<" as const) : ("<=" as const)] : []),
        ...(row.limit ? [row.inclusive ? ("<=" as const) : ("<" as const)] : []),
      ],
    };
    if (condition.operators.length > 0)
      this.turns.push({ condition, values: this.rewrite(condition, setting), held: true });
    if (!node.marginal) return this.rewrite(row.value, setting);
    const slices = rows.slice(0, index + 1).map(({ limit, value }, position): Expression => {
      const [top, bottom] = [position === index ? node.of : limit!, rows[position - 1]?.limit];
      const width: Expression = bottom
        ? { kind: "arithmetic", operator: "-", left: top, right: bottom, at }
        : top;
      return this.rewrite(
        { kind: "arithmetic", operator: "*", left: width, right: value, at },
        setting,
      );
    });
    return sumOfTerms(slices, at);
  }

  private table(node: Node<"table">, setting: Setting): Expression {
    const entries = entriesHolding(node, setting, evaluate);
    if (!entries) return this.figure(node, undefined);
    this.entries = entries;
    for (const condition of entries.map((entry) => conditionOfEntry(node, entry)))
      if (condition.kind !== "boolean")
        this.turns.push({ condition, values: this.rewrite(condition, setting), held: true });
    return this.rewrite(valueOfEntries(node, entries), setting);
  }

  private shift(node: Node<"shift">, setting: Setting): Expression {
    const listed = node.to !== undefined || node.by !== undefined;
    const items =
      evaluate(node, setting) === undefined
        ? undefined
        : standpointsOf(node, setting, evaluate)?.map((at) =>
            this.rewrite(node.of, { ...movedTo(setting, at), quiet: setting.quiet || listed }),
          );
    return !items
      ? this.figure(node, undefined)
      : listed
        ? { kind: "list", items, at: node.at }
        : items[0]!;
  }

  private spread(node: Node<"spread">, setting: Setting): Expression {
    const found = stretchesOf(node, setting, evaluate);
    if (!found) return this.figure(node, undefined);
    const quiet = setting.quiet || found.length > 1;
    const stretches = joinAlike(node, found, setting, this.session).map((stretch) => ({
      ...stretch,
      of: node,
      expression: this.rewrite(node.of, { ...setting, day: stretch.from, quiet }),
    }));
    if (!setting.quiet) this.stretches.push(...stretches);
    return spreadFormula(node, stretches);
  }

  /** The setting for each item of a comprehension's list. */
  private settingsOf(node: Node<"each">, setting: Setting): Setting[] | undefined {
    return this.itemsOf(this.rewrite(node.list, setting), setting)?.map((item) => ({
      ...setting,
      quiet: true,
      locals: new Map(setting.locals).set(node.variable, evaluate(item, setting) ?? ZERO),
      figures: new Map(setting.figures).set(node.variable, item),
    }));
  }

  private each(node: Node<"each">, setting: Setting): Expression {
    const kept =
      evaluate(node, setting) &&
      this.settingsOf(node, setting)?.filter((inner) => !node.where || evaluate(node.where, inner));
    return kept
      ? { kind: "list", items: kept.map((inner) => this.rewrite(node.item, inner)), at: node.at }
      : this.figure(node, undefined);
  }
}

/** A formula with its values put in. `numberOf` gives each figure the number of the step that it came from. */
export function substitute(
  root: Expression,
  at: Standpoint,
  locals: Scope["locals"],
  session: Session,
  numberOf?: (step: Step) => number | undefined,
): Substitution {
  let result!: Substitution;
  session.renewBudget();
  session.inquire(at, (context) => {
    const substituter = new Substituter(session, numberOf);
    result = {
      expression: substituter.start(root, context, at, locals),
      stretches: substituter.stretches,
      turns: substituter.turns,
      entries: substituter.entries,
    };
    return true;
  });
  return result;
}
