// The days and options for which a doubt matters.
import type { Problem } from "../../diagnostics/problem.js";
import type { Candidate, Edition } from "../../graph/edition.js";
import type { Definition, Doubt } from "../../graph/graph.js";
import { ALWAYS, type Day, overlap, type Period, segmentsOf } from "../../values/calendar.js";
import { conditionHolds, conditionsOn, dayWithin, foresee, type Outlook } from "../scenario.js";

/** A doubt, with the name whose value it could change. */
export interface NamedDoubt extends Doubt {
  readonly name: string;
}

export type Extent = Pick<Doubt, "during" | "option">;

/** Each of a name's many definitions may have a doubt, and all ask of the same days. */
const outlooks = new WeakMap<Edition, Map<string, Outlook>>();

function outlookOn(
  edition: Edition,
  name: string,
  day: Day,
  chosen: readonly (string | undefined)[],
): Outlook {
  const known = outlooks.get(edition) ?? new Map<string, Outlook>();
  const key = [name, day, ...chosen].join(" ");
  const outlook =
    known.get(key) ??
    foresee(edition, name, {
      day,
      options: new Set(chosen.filter((option) => option !== undefined)),
      holds: (condition) => conditionHolds(condition, () => undefined),
    });
  outlooks.set(edition, known.set(key, outlook));
  return outlook;
}

/** The parts of `within` in which selection would treat a name as `matters` asks. */
export function extentsOf(
  edition: Edition,
  name: string,
  within: Pick<Candidate, "valid" | "option">,
  matters: (outlook: Outlook) => boolean,
): Extent[] {
  const conditions = conditionsOn(edition, name);
  const options = new Set(conditions.flatMap(({ option }) => option ?? []));
  const periods = [within.valid, ...conditions.flatMap(({ valid }) => valid ?? [])];
  return segmentsOf(periods).flatMap((during): Extent[] => {
    if (!overlap(during, within.valid)) return [];
    const mattersWith = (option?: string): boolean =>
      matters(outlookOn(edition, name, dayWithin(during), [within.option, option]));
    if (mattersWith()) return [{ during, option: within.option }];
    return [...options].filter(mattersWith).map((option) => ({ during, option }));
  });
}

/** A file's own definition as the edition offers it: there, and in each file that incorporates it. */
export function offersOf(edition: Edition, definition: Definition): Candidate[] {
  return edition.candidatesOf(definition.name).filter((each) => each.definition === definition);
}

/** A fault within a definition is a doubt wherever that definition may be the one in force. */
export function doubtsWithin(
  edition: Edition,
  definition: Definition,
  fault: Problem,
  period: Period = ALWAYS,
): NamedDoubt[] {
  const { name, cite } = definition;
  const problem = { ...fault, rule: name, cite };
  return offersOf(edition, definition).flatMap((offer) => {
    const valid = overlap(offer.valid, period);
    if (!valid) return [];
    const { published } = offer.origin ?? offer.document;
    return extentsOf(edition, name, { valid, option: offer.option }, ({ possible }) =>
      possible.includes(offer),
    ).map((extent) => ({ ...extent, name, published, problem }));
  });
}
