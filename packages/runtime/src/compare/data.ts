import {
  type Candidate,
  compact,
  formatDay,
  formulaOf,
  joinLabels,
  type JsonValue,
  type Label,
  labelOf,
  type Language,
  mention,
  printExpression,
  printValue,
  shownUnit,
  toJson,
  type Type,
  type Value,
} from "@vigencia/dsl";
import type { Step } from "../3-evaluate/step.js";
import type { Answered } from "../4-review/outcome.js";
import { runData, type RunData } from "../5-trace/run.js";
import { type DocumentReference, referenceTo } from "../5-trace/trace-data.js";
import { phrase } from "../messages.js";
import type { Aspect } from "./blend.js";
import type { Cause, Change, Comparison } from "./compare.js";

/** A name's step in one of the two runs. */
export interface ChangeSide {
  readonly day: string;
  readonly value: JsonValue;
  readonly document?: DocumentReference;
  readonly cite?: string;
  readonly formula?: string;
}

/** One thing that differs: a value of the case, the period that a rule reads, or the rule itself. */
export interface ChangeData {
  readonly kind: Aspect;
  readonly name: string;
  readonly before?: ChangeSide;
  readonly after?: ChangeSide;
}

/** A root cause, with what it moved each numeric result by. It has several changes only where they cannot be computed apart. */
export interface CauseData {
  readonly message: string;
  readonly changes: readonly ChangeData[];
  readonly amounts: Readonly<Record<string, string>>;
}

/** Two runs and what moved each figure, as `compare --json` prints them. */
export interface ComparisonData {
  readonly results: Readonly<
    Record<
      string,
      {
        readonly before: JsonValue;
        readonly after: JsonValue;
        readonly difference?: string;
        readonly unit?: string;
      }
    >
  >;
  /** In the order in which they were applied. Their amounts add up to each difference. */
  readonly causes: readonly CauseData[];
  readonly method: string;
  readonly before: RunData;
  readonly after: RunData;
}

export const comparisonMethod = (): Label => phrase("compareMethod");

function citation({ document, origin, definition }: Candidate): Label {
  const { id, version } = origin ?? document;
  // The id of a `rulebook.yaml` is its file's name, which is no source of law.
  if (document.base) return definition.cite ?? document.title ?? joinLabels([id], "");
  return joinLabels(
    [version > 1 ? `${id} v${version}` : id, ...(definition.cite ? [definition.cite] : [])],
    ", ",
  );
}

/** How a value is put in words. */
export type Show = (value: Value, type: Type, language: Language) => string;

/** With no `show`, it says nothing of values or days, and so holds for many rows. */
function describeChange(
  { name, aspect, before, after }: Change,
  { after: run }: Comparison<Answered>,
  show?: Show,
): Label {
  const { type } = run.session.facts.graph.names.get(name)!;
  const dated = after && before && after.day === before.day && after.day !== run.on.to;
  const changed = (kind: "date" | "input" | "source" | "conditions"): Label => {
    if (!show) return phrase(`${kind}Differs`, { name: mention(name) });
    const valueOf = (step: Step | undefined): Label =>
      step ? labelOf((language) => show(step.value!, type, language)) : phrase("notGiven");
    return phrase(`${kind}Changed`, {
      name: joinLabels([mention(name), dated ? `[${formatDay(after.day)}]` : ""], ""),
      before: valueOf(before),
      after: valueOf(after),
    });
  };
  if (aspect === "date") return changed("date");
  const [old, now] = [before?.candidate, after?.candidate];
  if (aspect === "input" || !old || !now) return changed(aspect === "input" ? "input" : "source");
  const [was, is] = [citation(old), citation(now)];
  const formulas = [old, now].map(({ definition }) => printExpression(formulaOf(definition)!));
  if (was.en !== is.en)
    return phrase("ruleReplaced", { name: mention(name), before: was, after: is });
  return formulas[0] === formulas[1]
    ? changed("conditions")
    : phrase("ruleRewritten", {
        name: mention(name),
        rule: is,
        before: formulas[0]!,
        after: formulas[1]!,
      });
}

export function describeCause(
  { changes }: Cause,
  comparison: Comparison<Answered>,
  show?: Show,
): Label {
  if (changes.length === 0) return phrase("questionReadsDate");
  return joinLabels(
    changes.map((change) => describeChange(change, comparison, show)),
    "; ",
  );
}

function sideOf(step: Step | undefined, language: Language): ChangeSide | undefined {
  const { candidate } = step ?? {};
  return (
    step &&
    compact({
      day: formatDay(step.day),
      value: toJson(step.value!),
      document: candidate && referenceTo(candidate.document),
      cite: candidate?.definition.cite?.[language],
      formula: candidate && printExpression(formulaOf(candidate.definition)!),
    })
  );
}

export function causeData(
  cause: Cause,
  comparison: Comparison<Answered>,
  language: Language,
  show: Show = printValue,
): Omit<CauseData, "amounts"> {
  return {
    message: describeCause(cause, comparison, show)[language],
    changes: cause.changes.map((change) =>
      compact({
        kind: change.aspect,
        name: change.name,
        before: sideOf(change.before, language),
        after: sideOf(change.after, language),
      }),
    ),
  };
}

export function comparisonData(comparison: Comparison, language: Language): ComparisonData {
  const { before, after, questions, differences, causes } = comparison;
  return {
    results: Object.fromEntries(
      questions.map(({ text, type }, index) => [
        text,
        compact({
          before: toJson(before.answers[index]!.value),
          after: toJson(after.answers[index]!.value),
          difference: differences[index]?.toFixed(),
          unit: shownUnit(type),
        }),
      ]),
    ),
    causes: causes.map((cause) => ({
      ...causeData(cause, comparison, language),
      amounts: Object.fromEntries(
        cause.amounts.flatMap((amount, index) =>
          amount ? [[questions[index]!.text, amount.toFixed()]] : [],
        ),
      ),
    })),
    method: comparisonMethod()[language],
    before: runData(before, language, false),
    after: runData(after, language, false),
  };
}
