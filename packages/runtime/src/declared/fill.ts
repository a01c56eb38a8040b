import {
  type Document,
  type Expression,
  fail,
  failIfAny,
  type Label,
  mentionFigure,
  LIMITS,
  printExpression,
  type Problem,
  type ReportDeclaration,
  type ReportItem,
  type ReportSection,
  suggest,
  type Type,
  typesOfSection,
  UNKNOWN,
  type Value,
} from "@vigencia/dsl";
import { standpointOf, type Effective } from "../1-bind/bill.js";
import { refuseIfBilled } from "../1-bind/bills.js";
import type { BoundCase, Facts } from "../1-bind/case.js";
import { Session } from "../3-evaluate/session.js";
import { type Step, stepsUnder } from "../3-evaluate/step.js";
import { explainFailure } from "../4-review/failures.js";
import { type Outcome, review, type Settings } from "../4-review/outcome.js";
import { isReconstructed, listNames } from "../4-review/warnings.js";
import { problem } from "../messages.js";
import { variationsOf } from "./rows.js";

export interface FilledItem {
  readonly item: ReportItem;
  readonly label: Label;
  readonly type: Type;
  /** The `places` of the name that it shows. */
  readonly places?: number;
}

export interface FilledSection {
  readonly section: ReportSection;
  readonly items: readonly FilledItem[];
  /** Each cell's evaluation, which has no value where an optional item lacks data. */
  readonly rows: readonly (readonly Step[])[];
}

/** A declared report with its figures, and one outcome for each variation of the case that it ran. */
export interface FilledReport {
  readonly declaration: ReportDeclaration;
  readonly document: Document;
  readonly facts: Facts;
  readonly on: Effective;
  readonly sections: readonly FilledSection[];
  readonly outcomes: readonly Outcome[];
  /** The reconstructed rules under any of the variations, as a message lists them. */
  readonly reconstructed: Label | "";
}

/** The report of that name in the highest file that is in force by the day, or failing that in any. */
function findReport(
  name: string,
  { edition }: Facts,
  on: Effective,
): Pick<FilledReport, "declaration" | "document"> {
  const all = edition.documents.flatMap((document) =>
    document.reports.map((declaration) => ({ declaration, document })),
  );
  const named = all.filter(
    ({ declaration }) =>
      declaration.name === name || declaration.name === name.replaceAll("-", "_"),
  );
  const names = [...new Set(all.map(({ declaration }) => declaration.name))].sort();
  return (
    named.find(({ document }) => document.valid.from <= on.to) ??
    named[0] ??
    fail(
      problem("unknown-name.report", {
        name,
        suggestion: suggest(name, names),
        names: names.join(", ") || "-",
      }),
    )
  );
}

/** An item with no label of its own takes that of the name or column that it shows. */
function labelFor({ label, value }: ReportItem, { graph }: Facts): Label {
  let shown: Expression = value;
  while (shown.kind === "shift" || (shown.kind === "call" && shown.name.startsWith("round")))
    shown = shown.kind === "shift" ? shown.of : shown.args[0]!;
  const name =
    shown.kind === "name" || shown.kind === "call" ? graph.names.get(shown.name) : undefined;
  const columns = [...graph.names.values()].flatMap(({ definitions }) =>
    definitions.flatMap(({ body }) => (body.kind === "input" ? (body.field.columns ?? []) : [])),
  );
  const column =
    shown.kind === "field" ? columns.find((each) => each.name === shown.name) : undefined;
  return label ?? name?.label ?? column?.label ?? mentionFigure(printExpression(value));
}

/** A section's rows under one variation. All that it evaluates, and needs, goes into `roots`. */
function rowsOf(
  { each, where, items }: ReportSection,
  session: Session,
  on: Effective,
  roots: Step[],
): Step[][] {
  const need = (expression: Expression, locals: ReadonlyMap<string, Value>): Value | undefined => {
    roots.push(session.ask(expression, standpointOf(on), locals));
    return roots.at(-1)!.value;
  };
  let settings = [new Map<string, Value>()];
  for (const { variable, list } of each) {
    let count = 0;
    settings = settings.flatMap((locals) =>
      ((need(list, locals) ?? []) as Value[]).map((value) =>
        ++count > LIMITS.listLength
          ? fail(problem("limit.list", LIMITS, list.at))
          : new Map(locals).set(variable, value),
      ),
    );
  }
  return settings
    .filter((locals) => !where || need(where, locals))
    .map((locals) =>
      items.map(({ value, optional }) => {
        const cell = session.ask(value, standpointOf(on), locals);
        const excused =
          optional &&
          cell.value === undefined &&
          explainFailure([cell], session.facts).every(
            ({ code }) => code === "missing-input" || code === "not-in-force",
          );
        if (!excused) roots.push(cell);
        return cell;
      }),
    );
}

/**
 * Computes every figure of a report that the rulebook declares.
 * @throws VigenciaError if one that is not optional cannot be computed.
 */
export function fillReport(
  name: string,
  { facts, periods, history }: BoundCase,
  settings: Settings = {},
): FilledReport {
  const on = history || !periods[0] ? fail(problem("missing-key.on", {})) : periods[0];
  const { declaration, document } = findReport(name, facts, on);
  const runs = new Map<Facts, { session: Session; roots: Step[] }>();
  const sections = declaration.sections.map((section) => {
    for (const { name: varied } of section.vary) refuseIfBilled(varied.text, facts.account);
    const types = typesOfSection(section, facts.graph);
    const rows = variationsOf(section, facts, on.to).flatMap((variation) => {
      const run =
        runs.get(variation) ??
        runs.set(variation, { session: new Session(variation), roots: [] }).get(variation)!;
      return rowsOf(section, run.session, on, run.roots);
    });
    return {
      section,
      rows,
      items: section.items.map((item, index) => ({
        item,
        label: labelFor(item, facts),
        places:
          item.value.kind === "name" ? facts.graph.names.get(item.value.name)?.places : undefined,
        type: types[index] ?? UNKNOWN,
      })),
    };
  });
  const failures: Problem[] = explainFailure(
    [...runs.values()].flatMap(({ roots }) => roots),
    facts,
  );
  failIfAny(failures);
  const reconstructed = listNames(
    [...runs.values()].flatMap(({ session, roots }) =>
      stepsUnder(roots).flatMap((step) => (isReconstructed(step, session) ? [step.name] : [])),
    ),
  );
  if (settings.strict && reconstructed)
    fail(problem("reconstructed.strict", { names: reconstructed }));
  return {
    declaration,
    document,
    facts,
    on,
    sections,
    reconstructed,
    outcomes: [...runs.values()].map(({ session, roots }) => {
      session.renewBudget();
      return review(session, [], roots, on, settings);
    }),
  };
}
