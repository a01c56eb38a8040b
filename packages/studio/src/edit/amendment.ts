// What an amendment writes in the draft.
import {
  type Candidate,
  child,
  type Day,
  type Document,
  type Edition,
  formatDay,
  formulaOf,
  type Mapping,
  type Period,
  readYaml,
  scalarsOf,
  toTree,
  type Tree,
  withChild,
} from "@vigencia/dsl";
import { editYaml } from "../yaml/edit.js";
import { copyToAmend, partOf } from "./resolutions.js";

const treeOf = (text: string): Tree | undefined => readYaml({ name: "", text }, []);

const withDefinition = (text: string, candidate: Candidate, value: Mapping): string =>
  editYaml(text, [partOf(candidate), candidate.definition.name], { kind: "set", value });

/** A definition's `valid`, unless it is that of a file which begins on `first` and has no end. */
export function ownDates({ from, to }: Period, first: Day): Tree | undefined {
  if (to < Infinity) return toTree({ from: formatDay(from), to: formatDay(to) });
  return from > first ? toTree({ from: formatDay(from) }) : undefined;
}

/** A resolution's text, with these among the ones that it amends or yields to. Those that it already names stay as they are. */
export function relating(
  text: string,
  key: "amends" | "yields_to",
  ids: readonly string[],
): string {
  const tree = treeOf(text);
  const idsOf = (kind: string): string[] => scalarsOf(child(tree, kind)).map((each) => each.text);
  const related = ["id", "amends", "replaces", "incorporates", "yields_to"].flatMap(idsOf);
  const added = [...new Set(ids)].filter((id) => !related.includes(id));
  return added.length === 0
    ? text
    : editYaml(text, [key], { kind: "set", value: toTree([...idsOf(key), ...added]) });
}

/** A resolution's text with a copy of `candidate` to change, which prevails over `displaced` too, and yields to `kept`. */
export function withAmended(
  text: string,
  candidate: Candidate,
  term: Period,
  displaced: readonly Candidate[],
  kept: readonly Candidate[],
  own: { formula?: string; cite?: string } = {},
): string {
  const idsOf = (candidates: readonly Candidate[]): string[] =>
    candidates.flatMap(({ document }) => (document.base ? [] : [document.id]));
  const ranked = relating(
    relating(text, "amends", idsOf([candidate, ...displaced])),
    "yields_to",
    idsOf(kept),
  );
  const old = copyToAmend(candidate, term.from);
  const cited = withChild(old, "cite", own.cite ? toTree(own.cite) : undefined);
  // A figure that its author writes is the text of her resolution, however the old one was known.
  const copy = own.formula
    ? withChild(withChild(cited, "basis", undefined), "formula", toTree(own.formula))
    : cited;
  return withDefinition(ranked, candidate, withChild(copy, "valid", ownDates(term, term.from)));
}

/** A resolution's text, carrying on the rules of one that has ended by `day`. Dated values that end with it go on at their last value. */
export function withExtended(text: string, document: Document, day: Day, edition: Edition): string {
  const endsWithIt = ({ definition, document: owner }: Candidate): boolean => {
    const formula = formulaOf(definition);
    const ends = (formula?.kind === "choice" ? formula.arms : []).flatMap(({ when }) =>
      when?.kind === "during" ? [when.period.to] : [],
    );
    return owner === document && Math.max(...ends) === document.valid.to;
  };
  return document.definitions
    .flatMap(({ name }) => edition.candidatesOf(name).filter(endsWithIt))
    .reduce(
      (written, candidate) => withDefinition(written, candidate, copyToAmend(candidate, day)),
      editYaml(text, ["incorporates"], { kind: "set", value: toTree([document.id]) }),
    );
}
