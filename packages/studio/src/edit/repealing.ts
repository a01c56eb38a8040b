// What a repeal writes in the draft, and what it leaves with no value.
import {
  type Candidate,
  compact,
  type Day,
  type Document,
  Edition,
  formulaOf,
  type Graph,
  includes,
  isPlainInput,
  latest,
  type Mapping,
  overlap,
  referencesOf,
  toTree,
  withChild,
} from "@vigencia/dsl";
import { conditionOf, covers } from "../parts/law/rivals.js";
import { editYaml } from "../yaml/edit.js";
import { ownDates, relating } from "./amendment.js";

const idsOf = (candidates: readonly Candidate[]): string[] =>
  candidates.flatMap(({ document }) => (document.base ? [] : [document.id]));

const isLive = ({ definition }: Candidate): boolean => definition.body.kind !== "repealed";

const isReplaced = ({ document }: Candidate, day: Day, edition: Edition): boolean =>
  edition
    .replacersOf(document.id)
    .some(
      ({ valid, option, applies }) =>
        valid.from <= day && valid.to === Infinity && !option && !applies,
    );

/** A name's definitions that have a day left from `day` on. */
const remaining = (name: string, day: Day, edition: Edition): Candidate[] =>
  edition
    .candidatesOf(name)
    .filter((each) => each.valid.to >= day && !isReplaced(each, day, edition));

/** The definitions of a name that begin after a repeal from `day`, and so outlast it. */
export function laterThan(name: string, day: Day, edition: Edition): Candidate[] {
  const all = remaining(name, day, edition);
  const begun = all.filter(({ valid }) => valid.from <= day);
  return all.filter(
    (each) =>
      !begun.includes(each) &&
      !each.document.base &&
      !begun.some((other) => edition.outranks(other, each)),
  );
}

/** A resolution's text, repealing a name for everyone. */
export function withRepealed(text: string, name: string, day: Day, edition: Edition): string {
  const later = laterThan(name, day, edition);
  const begun = remaining(name, day, edition).filter((each) => !later.includes(each));
  const ranked = relating(relating(text, "amends", idsOf(begun)), "yields_to", idsOf(later));
  return editYaml(ranked, ["rules", name], { kind: "set", value: toTree({ repealed: true }) });
}

/** The definitions of a resolution that had wholly taken the place of an older one, which would come back without them. */
export function displacing(document: Document, day: Day, edition: Edition): Candidate[] {
  const names = new Set(
    edition.documents.flatMap(({ definitions }) => definitions.map(({ name }) => name)),
  );
  return [...names].flatMap((name) => {
    if (isPlainInput(edition.candidatesOf(name))) return [];
    const all = remaining(name, day, edition);
    return all
      .filter(
        (own) =>
          own.document === document &&
          all.some(
            (older) =>
              older.document !== document &&
              isLive(older) &&
              edition.outranks(own, older) &&
              covers(own, older) &&
              overlap(own.valid, older.valid),
          ),
      )
      .slice(0, 1);
  });
}

/** A resolution's text, ending another. What that one had displaced stays repealed, unless it is to `revive`. Later amendments stand. */
export function withEnded(
  text: string,
  document: Document,
  day: Day,
  edition: Edition,
  revive: boolean,
): string {
  const ended = editYaml(text, ["replaces"], { kind: "set", value: toTree([document.id]) });
  return (revive ? [] : displacing(document, day, edition)).reduce((written, own) => {
    const { name } = own.definition;
    const others = remaining(name, day, edition).filter(
      (each) => each.document !== document && !edition.outranks(own, each),
    );
    const repeal = toTree(
      compact({ option: own.option, applies: conditionOf(own), repealed: true }),
    );
    const dates = ownDates({ from: latest(day, own.valid.from), to: own.valid.to }, day);
    return editYaml(relating(written, "yields_to", idsOf(others)), ["rules", name], {
      kind: "set",
      value: withChild(repeal as Mapping, "valid", dates),
    });
  }, ended);
}

export interface Losses {
  /** The names that no longer have a value, for some or all of those who had one. */
  readonly lost: readonly string[];
  /** Those that read them, directly or not. */
  readonly reading: readonly string[];
  /** The definitions that stand on, or come back, where one has gone. */
  readonly instead: readonly Candidate[];
}

export function lossesOn(day: Day, before: Graph, after: Graph): Losses {
  const standingIn = ({ documents, names }: Graph): Map<string, Candidate[]> => {
    const edition = new Edition(documents);
    // One that is replaced hides nothing, which is how an older rule comes back.
    const standing = (name: string): Candidate[] =>
      remaining(name, day, edition)
        .filter(({ valid }) => includes(valid, day))
        .filter(
          (each, _, all) =>
            isLive(each) &&
            !all.some((other) => edition.outranks(other, each) && covers(other, each)),
        );
    const dated = [...names.keys()].filter((name) => !isPlainInput(edition.candidatesOf(name)));
    return new Map(dated.map((name) => [name, standing(name)]));
  };
  const now = standingIn(after);
  const lost: string[] = [];
  const instead: Candidate[] = [];
  for (const [name, earlier] of standingIn(before)) {
    const left = now.get(name) ?? [];
    const isIn = (some: Candidate[], { document }: Candidate): boolean =>
      some.some((each) => each.document.id === document.id);
    const gone = earlier.filter((each) => !isIn(left, each));
    if (gone.some((each) => !left.some((other) => covers(other, each)))) lost.push(name);
    if (gone.length > 0 || left.some((each) => !isIn(earlier, each))) instead.push(...left);
  }
  const reads = ({ definition, applies }: Candidate): string[] =>
    [formulaOf(definition), applies].flatMap((formula) =>
      formula ? referencesOf(formula).map(({ node }) => node.name) : [],
    );
  const readBy = [...now].map(
    ([name, standing]) => [name, new Set(standing.flatMap(reads))] as const,
  );
  const reached = new Set(lost);
  for (const name of reached)
    for (const [reader, read] of readBy) if (read.has(name)) reached.add(reader);
  return { lost, reading: [...reached].slice(lost.length), instead };
}
