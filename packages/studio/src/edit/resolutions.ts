// The three ways to change the law. Each makes a new file, and none touches one that exists.
import {
  type Candidate,
  child,
  compact,
  type Day,
  type Definition,
  type Document,
  type Entry,
  type Period,
  entriesOf,
  labelAt,
  type Mapping,
  parsePeriod,
  printExpression,
  readYaml,
  scalar,
  type SourceFile,
  toTree,
  type Tree,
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

export function newResolution({ id, title, published, from }: Heading): string {
  return yamlOf(toTree(compact({ id, title: title || undefined, published, valid: { from } })));
}

/** A definition of an extended `rulebook.yaml`, for the extension's own, where it means the same. It `yields` if resolutions define it too. */
export function withRedefined(
  text: string,
  { name, body, at, basis }: Definition,
  yields: boolean,
): string {
  const path = [body.kind === "input" ? "inputs" : "rules", name] as const;
  const writtenIn = (source: SourceFile): Tree | undefined =>
    child(child(readYaml(source, []), path[0]), name);
  if (writtenIn({ name: "", text })) return text;
  const written = writtenIn(at.source);
  const copy = written?.kind === "map" ? written : (toTree({}) as Mapping);
  // Its file may have stated the basis for it.
  const based = basis === "text" ? copy : withChild(copy, "basis", scalar(basis));
  const value = yields ? withChild(based, "yields", scalar("true")) : based;
  return editYaml(text, [...path], { kind: "set", value });
}

/** The same file as its next version. */
export function correctionOf({ at, version }: Document, published: string): string {
  const versioned = editYaml(at.source.text, ["version"], {
    kind: "set",
    value: scalar(String(version + 1)),
  });
  return editYaml(versioned, ["published"], { kind: "set", value: scalar(published) });
}

/** Dated values as they stand from `day`. One that holds for good becomes a formula, and so does the last, if all have ended and `revive` is set. */
export function valuesFrom(definition: Mapping, day: Day, revive: boolean): Mapping {
  const values = child(definition, "values") as Mapping | undefined;
  const periodOf = ({ key }: Entry): Period => parsePeriod(key.text)!;
  const left = entriesOf(values).filter((entry) => periodOf(entry).to >= day);
  const last = entriesOf(values)
    .toSorted((a, b) => periodOf(a).from - periodOf(b).from)
    .at(-1);
  if (!values || !last || (left.length === 0 && !revive)) return definition;
  const replacement =
    left.length === 0 || (periodOf(last).from <= day && periodOf(last).to === Infinity)
      ? { key: scalar("formula"), value: last.value }
      : {
          key: scalar("values"),
          value: { ...values, entries: new Map(left.map((entry) => [entry.key.text, entry])) },
        };
  const entries = entriesOf(definition).map((entry) =>
    entry.key.text === "values" ? replacement : entry,
  );
  return { ...definition, entries: new Map(entries.map((entry) => [entry.key.text, entry])) };
}

/** A cite that begins with a part of a resolution, and so does not say which. */
const IS_BARE = /^(?:art|anex|annex|par|num|sec|§|\d)/i;

/** A definition whose checks name the resolution that set them. Otherwise they would cite the amendment. */
function withChecksCited(tree: Mapping, { document, origin = document }: Candidate): Mapping {
  const inFull = (cite: string | undefined): string | undefined =>
    document.base || (cite && !IS_BARE.test(cite))
      ? cite
      : [origin.id, cite ?? []].flat().join(", ");
  const cited = (check: Tree): Tree => {
    const old = labelAt(check, "cite") ?? labelAt(tree, "cite");
    const cite = { en: inFull(old?.en), es: inFull(old?.es) };
    if (check.kind !== "map" || !cite.en) return check;
    return withChild(check, "cite", toTree(cite.en === cite.es ? cite.en : cite));
  };
  const checks = child(tree, "checks");
  return checks?.kind === "list"
    ? withChild(tree, "checks", { ...checks, items: checks.items.map(cited) })
    : tree;
}

/**
 * A definition to amend from `day`. It is for the same people as the old one, whose file may have
 * said who those are. Its article, quotation, note and dates were the old resolution's, and are
 * left out. So is its basis, unless it is inferred: to copy a formula is not to vouch for it.
 */
export function copyToAmend(candidate: Candidate, day: Day, revive = true): Mapping {
  const { definition, option, applies, basis } = candidate;
  const written = child(
    child(readYaml(definition.at.source, []), partOf(candidate)),
    definition.name,
  );
  const stated = {
    cite: undefined,
    text: undefined,
    note: undefined,
    new: undefined,
    yields: undefined,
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
    written?.kind === "map"
      ? valuesFrom(withChecksCited(written, candidate), day, revive)
      : (toTree({}) as Mapping),
  );
}
