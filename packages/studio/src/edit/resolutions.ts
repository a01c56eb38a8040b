// The three ways to change the law. Each makes a new file, and none touches one that exists.
import {
  type Candidate,
  child,
  compact,
  type Day,
  type Document,
  type Edition,
  entriesOf,
  includes,
  type Mapping,
  parsePeriod,
  printExpression,
  readYaml,
  scalar,
  toTree,
  withChild,
} from "@vigencia/dsl";
import { editYaml } from "../yaml/edit.js";
import { yamlOf } from "../yaml/nodes.js";

export interface Heading {
  readonly id: string;
  readonly title: string;
  readonly published: string;
  readonly from: string;
}

export const partOf = ({ definition }: Candidate): "inputs" | "rules" =>
  definition.body.kind === "input" ? "inputs" : "rules";

export function newResolution(
  { id, title, published, from }: Heading,
  amends: readonly string[],
): string {
  return yamlOf(
    toTree(
      compact({
        id,
        title: title || undefined,
        published,
        valid: { from },
        amends: amends.length > 0 ? amends : undefined,
      }),
    ),
  );
}

/** The same file as its next version. */
export function correctionOf({ at, version }: Document, published: string): string {
  const versioned = editYaml(at.source.text, ["version"], {
    kind: "set",
    value: scalar(String(version + 1)),
  });
  return editYaml(versioned, ["published"], { kind: "set", value: scalar(published) });
}

/** A name's definitions that an amendment from `day` could start from, the most general first. */
export function amendable(name: string, day: Day, edition: Edition): Candidate[] {
  const isGone = ({ document }: Candidate): boolean =>
    edition
      .replacersOf(document.id)
      .some(({ valid, option, applies }) => includes(valid, day) && !option && !applies);
  const all = edition.candidatesOf(name);
  const living = all.filter((candidate) => includes(candidate.valid, day) && !isGone(candidate));
  const rank = ({ option, applies }: Candidate): number =>
    (option ? 2 : 0) + (applies && applies.kind !== "boolean" ? 1 : 0);
  return (living.length > 0 ? living : all).toSorted((a, b) => rank(a) - rank(b));
}

/** Dated values as they stand from `day`. One that holds for good becomes a formula. */
function valuesFrom(definition: Mapping, day: Day): Mapping {
  const values = child(definition, "values") as Mapping | undefined;
  const left = entriesOf(values).filter(({ key }) => parsePeriod(key.text)!.to >= day);
  if (!values || left.length === 0) return definition;
  const period = parsePeriod(left[0]!.key.text)!;
  const replacement =
    left.length === 1 && period.from <= day && period.to === Infinity
      ? { key: scalar("formula"), value: left[0]!.value }
      : {
          key: scalar("values"),
          value: { ...values, entries: new Map(left.map((entry) => [entry.key.text, entry])) },
        };
  const entries = entriesOf(definition).map((entry) =>
    entry.key.text === "values" ? replacement : entry,
  );
  return { ...definition, entries: new Map(entries.map((entry) => [entry.key.text, entry])) };
}

/**
 * A definition to amend from `day`. It is for the same people as the old one, whose file may have
 * said who those are. Its article, note and dates were the old resolution's, and are left out.
 */
export function copyToAmend(candidate: Candidate, day: Day): Mapping {
  const { definition, option, applies, basis } = candidate;
  const written = child(
    child(readYaml(definition.at.source, []), partOf(candidate)),
    definition.name,
  );
  const stated = {
    cite: undefined,
    note: undefined,
    valid: undefined,
    basis: basis === "reconstructed" ? basis : undefined,
    option,
    applies: applies && printExpression(applies),
  };
  return Object.entries(stated).reduce(
    (tree, [key, text]) =>
      withChild(
        tree,
        key,
        text === undefined || (key === "applies" && text === "true") ? undefined : scalar(text),
      ),
    written?.kind === "map" ? valuesFrom(written, day) : (toTree({}) as Mapping),
  );
}
