// What an amendment writes in the draft.
import {
  type Candidate,
  child,
  compact,
  type Day,
  type Document,
  type Edition,
  formatDay,
  formulaOf,
  type Mapping,
  overlap,
  type Period,
  readYaml,
  scalarsOf,
  toTree,
  type Tree,
  withChild,
} from "@vigencia/dsl";
import { editYaml } from "../yaml/edit.js";
import { yamlOf } from "../yaml/nodes.js";
import { copyToAmend, type Heading, partOf } from "./resolutions.js";

const treeOf = (text: string): Tree | undefined => readYaml({ name: "", text }, []);

const withDefinition = (text: string, candidate: Candidate, value: Mapping): string =>
  editYaml(text, [partOf(candidate), candidate.definition.name], { kind: "set", value });

/** A definition's `valid`, unless it is that of a file which begins on `first` and has no end. */
function ownDates({ from, to }: Period, first: Day): Tree | undefined {
  if (to < Infinity) return toTree({ from: formatDay(from), to: formatDay(to) });
  return from > first ? toTree({ from: formatDay(from) }) : undefined;
}

/** A resolution's text, ranked above these too. */
export function amending(text: string, ids: readonly string[]): string {
  const tree = treeOf(text);
  const idsOf = (key: string): string[] => scalarsOf(child(tree, key)).map((each) => each.text);
  const related = ["id", "amends", "replaces", "incorporates"].flatMap(idsOf);
  const added = [...new Set(ids)].filter((id) => !related.includes(id));
  return added.length === 0
    ? text
    : editYaml(text, ["amends"], { kind: "set", value: toTree([...idsOf("amends"), ...added]) });
}

/** A resolution's text with a copy of `candidate` to change, which prevails over `displaced` too. */
export function withAmended(
  text: string,
  candidate: Candidate,
  term: Period,
  displaced: readonly Candidate[],
): string {
  const ids = [candidate, ...displaced].flatMap(({ document }) =>
    document.base ? [] : [document.id],
  );
  const copy = copyToAmend(candidate, term.from);
  return withDefinition(
    amending(text, ids),
    candidate,
    withChild(copy, "valid", ownDates(term, term.from)),
  );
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

const JOINT = " + ";

/** A saving clause goes by the amendment and what it keeps. One that keeps another clause goes by what that one kept, unless two of `kept` would then share an id. */
export function savingId(id: string, rival: Candidate, kept: readonly Candidate[]): string {
  const rootOf = ({ document }: Candidate): string => document.id.split(JOINT).at(-1)!;
  const shared = kept.some((each) => each !== rival && rootOf(each) === rootOf(rival));
  return id + JOINT + (shared ? rival.document.id : rootOf(rival));
}

export const isSavingClauseOf = (id: string, other: string): boolean =>
  other.startsWith(id + JOINT);

/**
 * A saving clause: a file that restates `rival` above the amendment, so that it still holds for its
 * own people and dates. A file can rank itself above another but never below, and defines a name
 * once, so the amendment cannot say this itself. `above` has the amendment's id, and `earlier` is
 * the clause's text, if it has begun.
 */
export function savingClause(
  { id, published, from, title }: Omit<Heading, "title"> & { readonly title: object },
  rival: Candidate,
  term: Period,
  above: readonly string[],
  earlier?: string,
): string {
  const { definition, document, valid, option, basis } = rival;
  const heading = compact({
    id,
    title,
    published,
    status: document.proposal ? "proposal" : undefined,
    valid: { from },
    option: document.option,
  });
  const stated = compact({
    cite: definition.cite,
    basis,
    option: option ?? (document.option ? "none" : undefined),
  });
  return withDefinition(
    amending(earlier ?? yamlOf(toTree(heading)), [...above, document.id]),
    rival,
    Object.entries(stated).reduce(
      (copy, [key, value]) => withChild(copy, key, toTree(value)),
      withChild(
        copyToAmend(rival, term.from, false),
        "valid",
        ownDates(overlap(valid, term)!, term.from),
      ),
    ),
  );
}
