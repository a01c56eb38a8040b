// Carries a new resolution's copy of one definition over onto the law as it is now.
import {
  AFTER_ALL,
  type Candidate,
  child,
  type Day,
  type Edition,
  entriesOf,
  formatDay,
  includes,
  mapping,
  type Mapping,
  parseDay,
  scalar,
  scalarAt,
  type Tree,
  withChild,
} from "@vigencia/dsl";
import {
  definitionIn,
  idsUnder,
  isSameTree,
  type Move,
  movedIds,
  partDefining,
  type Passage,
  treeOfText,
} from "@vigencia/runtime";
import { relating } from "../../edit/amendment.js";
import { valuesFrom } from "../../edit/resolutions.js";
import { covers, rivalsOf, termOf } from "../../parts/law/rivals.js";
import { nameUnderDraft } from "../../state/draft.js";
import { editYaml } from "../../yaml/edit.js";
import { differencesOf, type Merge } from "./merge.js";
import { rewritten } from "./rewrite.js";

/** What each resolution says for itself, and never takes from the one that it amends. */
export const OWN_KEYS = ["cite", "note", "text", "basis", "valid", "new", "yields"];

export interface CarriedName {
  readonly text: string;
  /** The resolutions whose changes the merge lists: the one that it started from, and the one in its place. */
  readonly merged: readonly string[];
  /** Those that have come since, and that prevail over the draft wherever they hold. */
  readonly prevailing: readonly string[];
}

const withoutOwnKeys = (tree: Tree | undefined): Mapping =>
  mapping(entriesOf(tree).filter(({ key }) => !OWN_KEYS.includes(key.text)));

const dayIn = (tree: Tree | undefined, end: "from" | "to"): Day | undefined =>
  parseDay(scalarAt(child(tree, "valid"), end)?.text ?? "");

const passageIdOf = ({ document }: Candidate): string =>
  document.base ? nameUnderDraft(document.at.source) : document.id;

/** A passage's definition, as an amendment from `day` copies it. */
function copyIn(
  passages: readonly Passage[],
  id: string,
  name: string,
  day: Day,
): Mapping | undefined {
  const file = treeOfText(passages.find((each) => each.id === id)?.text ?? "");
  const definition = definitionIn(file, name);
  if (!definition) return undefined;
  let copy = valuesFrom(withoutOwnKeys(definition), day, true);
  for (const key of ["option", "applies"]) {
    const condition = scalarAt(copy, key) ?? scalarAt(file, key);
    const isForAll = condition?.text === (key === "option" ? "none" : "true");
    copy = withChild(copy, key, isForAll ? undefined : condition);
  }
  return copy;
}

/** Of the definitions that the draft ranks itself above, the one most like its own, and of those the latest. */
function formerSourceOf({ passages, subject }: Move, file: Tree, day: Day): string | undefined {
  const related = idsUnder(file, ["amends", "replaces", "incorporates"]);
  const own = withoutOwnKeys(definitionIn(file, subject));
  const sources = passages.flatMap(({ id, text }) => {
    const copy = copyIn(passages, id, subject, day);
    const start = dayIn(treeOfText(text), "from");
    // A `rulebook.yaml` has no dates, and ranks below every resolution without being named.
    if (!copy || (start !== undefined && !related.includes(id))) return [];
    const isNamed = start !== undefined;
    return [{ id, isNamed, distance: differencesOf(copy, own).length, start: start ?? 0 }];
  });
  return sources.sort(
    (a, b) => Number(b.isNamed) - Number(a.isNamed) || a.distance - b.distance || b.start - a.start,
  )[0]?.id;
}

export function carriedName(text: string, move: Move, edition: Edition, merge: Merge): CarriedName {
  const name = move.subject;
  const file = treeOfText(text);
  const part = partDefining(file, name);
  const definition = definitionIn(file, name);
  const day = dayIn(definition, "from") ?? dayIn(file, "from");
  if (!file || !part || day === undefined) return { text, merged: [], prevailing: [] };
  const end = dayIn(child(definition, "valid") ? definition : file, "to") ?? AFTER_ALL;
  const moved = movedIds(move);
  const all = edition.candidatesOf(name);
  const news = all.filter((each) => moved.includes(passageIdOf(each)));
  const formerSource = formerSourceOf(move, file, day);
  const former = all.find((each) => passageIdOf(each) === formerSource);
  const takesOver = (each: Candidate): boolean =>
    includes(each.valid, day) &&
    (!former || (edition.outranks(each, former) && covers(each, former)));
  const current = news.find(takesOver) ?? former;
  const source = current && (current.origin?.id ?? passageIdOf(current));

  let written = text;
  let merged: string[] = [];
  const isRepeal = child(definition, "repealed") !== undefined;
  if (source !== undefined && !isRepeal) {
    const mine = withoutOwnKeys(definition);
    const before =
      formerSource === undefined ? undefined : copyIn(move.passages, formerSource, name, day);
    const sides = { before, now: copyIn(move.now, source, name, day), mine };
    const copy = merge.of(sides, [{ key: part }, { key: name }]);
    written = rewritten(text, mine, copy ?? mine, [part, name]);
    if (!isSameTree(before, sides.now)) merged = [formerSource ?? source, source];
  }

  const last = current && !isRepeal ? termOf(current, day, edition).to : AFTER_ALL;
  if (last < end) {
    const dated = { kind: "set", value: scalar(formatDay(day)) } as const;
    written = editYaml(written, [part, name, "valid", "from"], dated);
    const value = scalar(formatDay(last));
    written = editYaml(written, [part, name, "valid", "to"], { kind: "set", value });
  }
  // A repeal is for everyone. Any other change leaves a newer exemption or option standing.
  const displaced = news.filter(
    (each) => each === current || (isRepeal && each.valid.from <= day && each.valid.to >= day),
  );
  const standing = (current ? rivalsOf(current, { from: day, to: end }, edition) : all).filter(
    (each) => news.includes(each) && !displaced.includes(each) && each.valid.to >= day,
  );
  const idsOf = (candidates: readonly Candidate[]): string[] =>
    candidates.flatMap(({ document }) => (document.base ? [] : [document.id]));
  const overlapping = standing.filter(({ valid }) => valid.from <= last);
  written = relating(
    relating(written, "amends", idsOf(displaced)),
    "yields_to",
    idsOf(overlapping),
  );
  const amended = idsUnder(treeOfText(written), ["amends", "replaces", "incorporates"]);
  const prevailing = idsOf(standing).filter((id) => !amended.includes(id));
  return { text: written, merged, prevailing };
}
