// How the definitions of one name stand to each other, as far as dates, options and ranks tell.
import {
  addDays,
  AFTER_ALL,
  type Candidate,
  type Day,
  earliest,
  type Edition,
  includes,
  overlap,
  type Period,
  printExpression,
} from "@vigencia/dsl";

/** A definition's condition, or nothing if it applies to all. */
export function conditionOf({ applies }: Candidate): string | undefined {
  const text = applies && printExpression(applies);
  return text === "true" ? undefined : text;
}

/** Whether all whom `inner` is for are among those whom `outer` is for. */
export const covers = (outer: Candidate, inner: Candidate): boolean =>
  [undefined, inner.option].includes(outer.option) &&
  [undefined, conditionOf(inner)].includes(conditionOf(outer));

const isReplaced = ({ document }: Candidate, day: Day, edition: Edition): boolean =>
  edition
    .replacersOf(document.id)
    .some(({ valid, option, applies }) => includes(valid, day) && !option && !applies);

/** Whether a definition can give no figure on a day, since another always gives it instead. One that is replaced hides nothing. */
export function isSilenced(candidate: Candidate, day: Day, edition: Edition): boolean {
  return (
    isReplaced(candidate, day, edition) ||
    edition
      .candidatesOf(candidate.definition.name)
      .some(
        (other) =>
          includes(other.valid, day) &&
          edition.outranks(other, candidate) &&
          covers(other, candidate) &&
          !isReplaced(other, day, edition),
      )
  );
}

/** The name's other definitions that could give the figure on some of the same days, from the top. Two options are alternatives. */
export function neighboursOf(candidate: Candidate, edition: Edition): Candidate[] {
  return edition.candidatesOf(candidate.definition.name).filter((other) => {
    const shared = overlap(other.valid, candidate.valid);
    return (
      other !== candidate &&
      shared !== undefined &&
      (!other.option || !candidate.option || other.option === candidate.option) &&
      !isSilenced(other, shared.from, edition)
    );
  });
}

/** What an amendment of `candidate` would clash with in a period, having no rank against it. */
export function rivalsOf(candidate: Candidate, valid: Period, edition: Edition): Candidate[] {
  return neighboursOf({ ...candidate, valid }, edition).filter(
    (other) => other !== candidate && !edition.outranks(candidate, other),
  );
}

/** The days of an amendment from `from`. It stops where a later definition takes over for good. */
export function termOf(candidate: Candidate, from: Day, edition: Edition): Period {
  const later = rivalsOf(candidate, { from, to: AFTER_ALL }, edition).filter(
    (each) => each.valid.from > from && each.valid.to === Infinity && covers(each, candidate),
  );
  return { from, to: earliest(...later.map(({ valid }) => addDays(valid.from, -1))) };
}
