import {
  compact,
  daysIn,
  formatDay,
  nodesOf,
  positionOf,
  printExpression,
  shownUnit,
  toJson,
  type Basis,
  type Expression,
  type JsonValue,
  type Language,
  type Position,
} from "@vigencia/dsl";
import type { Reason } from "../2-select/select.js";
import type { StepKind, Trace, Working } from "./trace.js";

/** A version of a resolution. */
export interface DocumentReference {
  readonly id: string;
  readonly version: number;
}

/** The definition behind a step. */
export interface StepDefinition extends DocumentReference {
  /** The rulebook that its file is from, where one extends another. */
  readonly rulebook?: string;
  readonly file: string;
  readonly line?: number;
  readonly cite?: string;
  readonly basis: Basis;
  readonly note?: string;
  /** The resolution that wrote it, where this one incorporates that. `cite` is then an article of that one. */
  readonly incorporates?: DocumentReference;
}

/** A definition that did not apply, and why. */
export interface LostDefinition extends DocumentReference {
  readonly reason: Reason | "unpublished" | "corrected";
  readonly message: string;
}

/** A condition that picked a branch or a band. */
export interface StepBranch {
  readonly condition: string;
  readonly values: string;
  readonly held: boolean;
}

/** A place in a rule's table. Both count from 1, and a table with no `across` has no `column`. */
export interface StepCell {
  readonly row: number;
  readonly column?: number;
}

/** A run of days on which the formula under a `prorate` or a `prevailing` has one value. */
export interface StepStretch {
  /** The `prorate` or `prevailing` that it belongs to. */
  readonly of: string;
  readonly from: string;
  readonly to: string;
  readonly days: number;
  readonly value: JsonValue;
  readonly substituted: string;
  /** The steps that it read. */
  readonly uses: readonly number[];
}

/** A check that was run on a step. */
export interface StepCheck {
  readonly must: string;
  readonly values: string;
  /** The row of a table, from 1, for a column's check. */
  readonly row?: number;
  readonly outcome: "held" | "failed" | "not-checked";
  readonly cite?: string;
  readonly uses: readonly number[];
}

/** One name with its arguments on one day. A step comes after all the steps that it read. */
export interface TraceStep {
  /** Its index in the trace. */
  readonly id: number;
  readonly name: string;
  readonly arguments?: readonly JsonValue[];
  readonly day: string;
  /** The number of the bill that it belongs to, in an account of several. */
  readonly bill?: number;
  readonly label?: string;
  readonly value: JsonValue;
  readonly unit?: string;
  readonly kind: StepKind;
  readonly formula?: string;
  /** The formula with values put in. */
  readonly substituted?: string;
  readonly branches?: readonly StepBranch[];
  /** Of a table, where its value stands. It is empty if no row held, and `otherwise` gave the value. */
  readonly cells?: readonly StepCell[];
  readonly stretches?: readonly StepStretch[];
  readonly definition?: StepDefinition;
  /** For a given value, the rule that it stands in place of. */
  readonly displaced?: StepDefinition;
  readonly why?: string;
  readonly lost?: readonly LostDefinition[];
  /** For a value of the case, where it is written. */
  readonly source?: Position;
  /** The steps that its formula read. */
  readonly uses: readonly number[];
  /** The steps read to pick its definition, or its row of a lookup. */
  readonly tested?: readonly number[];
  readonly checks?: readonly StepCheck[];
  /** True if only a check read it. */
  readonly for_check?: boolean;
}

export function referenceTo({ id, version }: DocumentReference): DocumentReference {
  return { id, version };
}

const unlessEmpty = <T>(items: readonly T[] | undefined): readonly T[] | undefined =>
  items?.length ? items : undefined;

function definitionOf({ candidate }: Working, language: Language): StepDefinition | undefined {
  if (!candidate) return undefined;
  const { definition, document, origin, basis } = candidate;
  const { file, line } = positionOf(definition.at);
  return compact({
    ...referenceTo(document),
    rulebook: document.rulebook,
    file,
    line,
    cite: definition.cite?.[language],
    basis,
    note: definition.note?.[language],
    incorporates: origin && referenceTo(origin),
  });
}

/** The numbers of the steps whose values stand in a formula. */
export function stepsIn(expression: Expression): number[] {
  const numbers = nodesOf(expression).map((node) =>
    node.kind === "figure" ? node.step : undefined,
  );
  return [...new Set(numbers)].filter((number) => number !== undefined);
}

export function traceData({ steps, outcome }: Trace, language: Language): TraceStep[] {
  const hasBills = outcome.session.facts.account.bills.length > 1;
  return steps.map((working) => {
    const { id, step, kind, formula, worked, table } = working;
    return compact({
      id,
      name: step.name,
      arguments: unlessEmpty(step.args.map(toJson)),
      day: formatDay(step.day),
      bill: hasBills ? step.bill?.number : undefined,
      label: working.label?.[language],
      value: toJson(working.value),
      unit: shownUnit(working.name.type),
      kind,
      formula: formula && printExpression(formula),
      substituted: worked && printExpression(worked.expression),
      branches: unlessEmpty(
        worked?.turns.map(({ condition, values, held }) => ({
          condition: printExpression(condition),
          values: printExpression(values),
          held,
        })),
      ),
      cells:
        table &&
        worked!.entries.map(({ row, column }) =>
          compact({ row: row + 1, column: table.across && column + 1 }),
        ),
      stretches: unlessEmpty(
        worked?.stretches.map((stretch) => ({
          of: printExpression(stretch.of),
          from: formatDay(stretch.from),
          to: formatDay(stretch.to),
          days: daysIn(stretch),
          value: toJson(stretch.value),
          substituted: printExpression(stretch.expression),
          uses: stepsIn(stretch.expression),
        })),
      ),
      [kind === "given" ? "displaced" : "definition"]: definitionOf(working, language),
      why: working.why?.[language],
      lost: unlessEmpty(
        working.lost.map(({ document, reason, message }) => ({
          ...referenceTo(document),
          reason,
          message: message[language],
        })),
      ),
      source: working.source,
      uses: working.uses,
      tested: unlessEmpty(working.tested),
      checks: unlessEmpty(
        working.checks.map(({ check, row, held, values, uses }) =>
          compact<StepCheck>({
            must: printExpression(check.must),
            values: printExpression(values),
            row,
            outcome: held === undefined ? "not-checked" : held ? "held" : "failed",
            cite: check.cite?.[language],
            uses,
          }),
        ),
      ),
      for_check: working.forCheck || undefined,
    });
  });
}
