import {
  addDays,
  type Candidate,
  type Day,
  earliest,
  type Edition,
  formatPeriod,
  formulaOf,
  latest,
  printExpression,
} from "@vigencia/dsl";
import { conditionOf } from "../parts/law/rivals.js";

export interface Changed {
  readonly candidate: Candidate;
  /** The first day on which it differs. It is not finite for what has always held. */
  readonly day: Day;
}

/** All in a definition that can move a figure or a finding, but for its dates and its rank. */
function gistOf(candidate: Candidate): string {
  const { definition, option } = candidate;
  const field = definition.body.kind === "input" ? definition.body.field : undefined;
  const formulas = [
    formulaOf(definition),
    field?.min,
    field?.max,
    ...(field?.oneOf ?? []),
    ...definition.checks.map(({ must }) => must),
  ];
  return JSON.stringify([
    definition.body.kind,
    option,
    conditionOf(candidate),
    field?.optional,
    formulas.map((formula) => formula && printExpression(formula)),
  ]);
}

function datedValuesOf({ definition }: Candidate): { from: Day; text: string }[] {
  const formula = formulaOf(definition);
  return (formula?.kind === "choice" ? formula.arms : []).flatMap(({ when, then }) =>
    when?.kind === "during"
      ? [{ from: when.period.from, text: `${formatPeriod(when.period)} ${printExpression(then)}` }]
      : [],
  );
}

const relationsOf = ({ document }: Candidate): string =>
  [
    ...document.relations.map(({ kind, id }) => `${kind} ${id}`),
    ...document.yieldsTo.map(({ id }) => id),
  ].join();

function firstChange(earlier: Candidate | undefined, later: Candidate): Day | undefined {
  const { from, to } = later.valid;
  if (!earlier || relationsOf(earlier) !== relationsOf(later)) return from;
  if (earlier.valid.from !== from) return earliest(earlier.valid.from, from);
  if (gistOf(earlier) === gistOf(later))
    return earlier.valid.to === to ? undefined : addDays(earliest(earlier.valid.to, to), 1);
  const kept = new Set(datedValuesOf(earlier).map(({ text }) => text));
  return latest(from, datedValuesOf(later).find(({ text }) => !kept.has(text))?.from ?? from);
}

/** The definitions that these files add, or whose body, dates, conditions or rank they change. */
export function changedIn(before: Edition, after: Edition, files: readonly string[]): Changed[] {
  const names = new Set(
    after.documents.flatMap(({ definitions }) => definitions.map(({ name }) => name)),
  );
  return [...names].flatMap((name) =>
    after
      .candidatesOf(name)
      .filter(({ document }) => files.includes(document.at.source.name))
      .filter(
        (each, _, all) =>
          !all.some((own) => own.document === each.document && after.outranks(own, each)),
      )
      .flatMap((candidate) => {
        const earlier = before
          .candidatesOf(name)
          .find(
            ({ document, origin }) =>
              document.id === candidate.document.id && origin?.id === candidate.origin?.id,
          );
        const day = firstChange(earlier, candidate);
        return day === undefined ? [] : [{ candidate, day }];
      }),
  );
}
