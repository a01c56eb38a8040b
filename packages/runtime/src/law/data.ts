import {
  compact,
  formatDay,
  formatPeriod,
  type Language,
  printExpression,
  printValue,
  shownUnit,
  UNKNOWN,
} from "@vigencia/dsl";
import { formatKnown } from "../1-bind/known.js";
import { type DefinitionSummary, summariseDefinition } from "../browse/name.js";
import { printed, type Validity, validityOf } from "../browse/timeline.js";
import type { LawDiff, LawView, ReadProvision } from "./diff.js";

/** A definition that holds on a day, or that may hold. */
export interface ProvisionData extends DefinitionSummary {
  /** Its formula or its default. Of `values`, only the day's entry, whose period is `period`. */
  readonly formula?: string;
  readonly period?: string;
  readonly unit?: string;
  readonly min?: string;
  readonly max?: string;
  readonly one_of?: readonly string[];
  /** The conditions under which another resolution replaces it. */
  readonly unless: readonly string[];
  /** What the day or the options make of parts of it. */
  readonly readings: readonly { readonly formula: string; readonly value: string }[];
}

/** One name that the law adds, changes or ends. */
export interface LawChangeData {
  readonly name: string;
  readonly label?: string;
  readonly kind: "added" | "changed" | "ended";
  /** Each definition that may hold, from the top. There is more than one where a case decides. */
  readonly before: readonly ProvisionData[];
  readonly after: readonly ProvisionData[];
  /** Every name that reads it, directly or not. */
  readonly affects: readonly string[];
}

/** Which law one side of a comparison is. */
export interface LawViewData {
  readonly rulebook: string;
  readonly on: string;
  readonly known?: string;
  /** The day on which each was chosen, or `true` for one that has no first day. */
  readonly options: Readonly<Record<string, string | true>>;
}

/** What changed in the law, as `vigencia diff --json` gives it. */
export interface DiffData {
  readonly before: LawViewData;
  readonly after: LawViewData;
  readonly changes: readonly LawChangeData[];
  /** Between two days: the rules that are the same, and read the date or earlier periods. */
  readonly dated: readonly string[];
  /** The names that are the same on the day, and differ in other periods. */
  readonly other_days: readonly { readonly name: string; readonly periods: readonly Validity[] }[];
}

function viewData({ facts: { graph, known, edition, options }, day }: LawView): LawViewData {
  const chosen = [...options].map(
    ([name, from]) => [name, Number.isFinite(from) ? formatDay(from) : true] as const,
  );
  return compact({
    rulebook: graph.name,
    on: formatDay(day),
    known: formatKnown({ known, edition }),
    options: Object.fromEntries(chosen),
  });
}

function provisionData(
  provision: ReadProvision,
  { facts }: LawView,
  language: Language,
): ProvisionData {
  const { candidate, formula, period, unless, readings } = provision;
  const { name, body } = candidate.definition;
  const field = body.kind === "input" ? body.field : undefined;
  return compact({
    ...summariseDefinition(candidate, language),
    formula: printed(formula),
    period: period && formatPeriod(period),
    unit: shownUnit(facts.graph.names.get(name)!.type),
    min: printed(field?.min),
    max: printed(field?.max),
    one_of: field?.oneOf?.map((each) => printExpression(each)),
    unless: unless.map(({ applies }) => printExpression(applies!)),
    readings: readings.map(({ part, value }) => ({
      formula: printExpression(part),
      value: printValue(value, UNKNOWN),
    })),
  });
}

export function diffData(diff: LawDiff, language: Language): DiffData {
  const labelOf = (name: string, { facts }: LawView): string | undefined =>
    facts.graph.names.get(name)?.label?.[language];
  return {
    before: viewData(diff.before),
    after: viewData(diff.after),
    changes: diff.changes.map(({ name, kind, before, after, affects }) =>
      compact({
        name,
        label: labelOf(name, diff.after) ?? labelOf(name, diff.before),
        kind,
        before: before.map((each) => provisionData(each, diff.before, language)),
        after: after.map((each) => provisionData(each, diff.after, language)),
        affects,
      }),
    ),
    dated: diff.dated,
    other_days: diff.otherDays.map(({ name, periods }) => ({
      name,
      periods: periods.map(validityOf),
    })),
  };
}
