// What has changed under a file of a draft, and the same file over the law as it is now.
import {
  child,
  Edition,
  type Mapping,
  scalar,
  scalarAt,
  type Tree,
  withChild,
} from "@vigencia/dsl";
import { definitionIn, isSameTree, type Move, movedIds, treeOfText } from "@vigencia/runtime";
import { applyPatch, createPatch } from "diff";
import { correctionOf } from "../../edit/resolutions.js";
import {
  correctedBy,
  type DraftFile,
  freeName,
  isCaseFile,
  savedTextOf,
} from "../../state/draft.js";
import { isNameTaken, movesUnder } from "../../state/premises.js";
import { rules } from "../../state/rules.js";
import { editYaml } from "../../yaml/edit.js";
import { type CarriedName, carriedName, OWN_KEYS } from "./amendment.js";
import { type Difference, differencesOf, Merge, type Winner } from "./merge.js";
import { mapOf, rewritten } from "./rewrite.js";

/** What became of a saved resolution or file. */
export interface News {
  readonly kind: "changed" | "defines" | "repeals" | "ends" | "gone" | "prevails" | "nameTaken";
  readonly id: string;
  readonly name?: string;
  /** The first day of a resolution that is new. */
  readonly day?: string;
}

export interface Carried {
  /** Undefined if nothing is left for it to do. */
  readonly file?: DraftFile;
  readonly news: readonly News[];
  /** The values that the draft has a copy of. */
  readonly differences: readonly Difference[];
  /** What has changed in other resolutions that it relies on, with their new values as `mine`. */
  readonly context: readonly { readonly id: string; readonly difference: Difference }[];
  /** Why it cannot be carried over as it is. */
  readonly obstacle?: "numberTaken" | "unreadable";
}

export interface Choices {
  readonly winners: ReadonlyMap<string, Winner>;
  /** Another number for a resolution whose own has been taken. */
  readonly number: string;
}

const STAMPS = ["version", "published"];

/** A file without what tells one of its versions from the next. */
export const unstamped = (tree: Mapping): Mapping =>
  STAMPS.reduce((rest, key) => withChild(rest, key, undefined), tree);

/** The saved text with the draft's changes in it. A patch keeps the comments of both, and is used if it says the same. */
function mergedText(before: string, now: string, mine: string, merge: Merge): string | undefined {
  const patched = applyPatch(now, createPatch("", before, mine)) || undefined;
  const trees = { before: mapOf(before), now: mapOf(now), mine: mapOf(mine) };
  if (!trees.before || !trees.now || !trees.mine) return patched;
  const merged = merge.of(trees);
  return isSameTree(mapOf(patched), merged) ? patched : rewritten(now, trees.now, merged);
}

/** A version's text with the number and the date of another. */
function stampedAs(text: string, other: string): string {
  const own = mapOf(text);
  const stamps = mapOf(other);
  if (!own || !stamps) return text;
  return STAMPS.reduce(
    (written, key) => rewritten(written, child(own, key), child(stamps, key), [key]),
    text,
  );
}

function newsOf(move: Move, id: string): News {
  const name = move.kind === "name" ? move.subject : undefined;
  const now = move.now.find((each) => each.id === id);
  if (!now) return { kind: "gone", id };
  if (name === undefined || move.passages.some((each) => each.id === id))
    return { kind: "changed", id };
  const file = treeOfText(now.text);
  const definition = definitionIn(file, name);
  const day = scalarAt(child(definition, "valid") ?? child(file, "valid"), "from")?.text;
  if (day === undefined) return { kind: "changed", id };
  const kind = !definition ? "ends" : child(definition, "repealed") ? "repeals" : "defines";
  return { kind, id, name: definition && name, day };
}

/** What a move changed in one resolution, less the definition that is merged into the draft. */
function contextOf(move: Move, id: string, carried?: CarriedName): Carried["context"] {
  const sideOf = (passages: Move["now"]): Tree | undefined => {
    const tree = mapOf(passages.find((each) => each.id === id)?.text);
    return tree && unstamped(tree);
  };
  const before = sideOf(move.passages);
  const now = sideOf(move.now);
  const isMerged = carried?.merged.includes(id);
  const isCopied = ({ path }: Difference): boolean =>
    (path[0]?.key === "rules" || path[0]?.key === "inputs") &&
    !OWN_KEYS.includes(String(path[2]?.key));
  if (!now) return [];
  const path = [{ key: "rules" }, { key: move.subject }];
  const mine = definitionIn(now, move.subject);
  const whole = mine ? [{ path, before: undefined, now: undefined, mine }] : [];
  return (before ? differencesOf(before, now) : whole)
    .filter((each) => !(isMerged && isCopied(each)))
    .map((difference) => ({ id, difference }));
}

/** A file that is changed where it is. */
function carriedInPlace(file: DraftFile, base: string, merge: Merge): Partial<Carried> {
  const now = savedTextOf(file.name);
  if (now === base) return { file };
  const news: News[] = [{ kind: now === undefined ? "gone" : "changed", id: file.name }];
  if (now === undefined)
    return { news, file: file.removed ? undefined : { ...file, base: undefined } };
  if (file.removed) {
    const context = differencesOf(mapOf(base), mapOf(now)).map((difference) => ({
      id: file.name,
      difference,
    }));
    return { news, context, file: { ...file, base: now } };
  }
  const text = mergedText(base, now, file.text, merge);
  if (text === undefined) return { news, file, obstacle: "unreadable" };
  return { news, file: text === now ? undefined : { ...file, base: now, text } };
}

/** A correction, as the version after the latest. */
function carriedCorrection(file: DraftFile, move: Move, merge: Merge): Partial<Carried> {
  const before = move.passages[0]?.text ?? "";
  const now = move.now[0]?.text;
  const { documents = [] } = rules.get().saved ?? {};
  const latest = documents.find(({ at }) => at.source.text === now);
  if (now === undefined || !latest) return { file, obstacle: "unreadable" };
  const own = stampedAs(file.text, now);
  const text = mergedText(stampedAs(before, now), now, own, merge);
  if (text === undefined) return { file, obstacle: "unreadable" };
  if (isSameTree(mapOf(text), mapOf(now))) return {};
  const days = [file.text, now].map((each) => scalarAt(mapOf(each), "published")?.text ?? "");
  const next = correctionOf(latest, days.sort().at(-1) ?? "");
  const isNext = scalarAt(mapOf(file.text), "version")?.text === String(latest.version + 1);
  const name = isNext ? file.name : freeName(`${latest.id} v${latest.version + 1}`);
  return { file: { ...file, name, text: stampedAs(text, next), corrects: undefined } };
}

/** A new resolution whose number another has taken. */
function renumbered(file: DraftFile, number: string): Partial<Carried> {
  const id = number.trim();
  const isFree = id !== "" && !rules.get().saved?.documents.some((each) => each.id === id);
  if (!isFree) return { file, obstacle: "numberTaken" };
  const text = editYaml(file.text, ["id"], { kind: "set", value: scalar(id) });
  return { file: { ...file, name: freeName(id), text } };
}

const ownMoveOf = (file: DraftFile): Move | undefined =>
  movesUnder(file).find(
    ({ kind, subject }) =>
      kind === "resolution" && subject === scalarAt(mapOf(file.text), "id")?.text,
  );

/** Whether another resolution has been saved under the number of this new one. */
export const needsNumber = (file: DraftFile): boolean => ownMoveOf(file)?.passages.length === 0;

function carriedFile(file: DraftFile, number: string, merge: Merge): Partial<Carried> {
  if (file.base !== undefined) return carriedInPlace(file, file.base, merge);
  const own = ownMoveOf(file);
  if (own && own.passages.length === 0) return renumbered(file, number);
  if (own) return { news: [newsOf(own, own.subject)], ...carriedCorrection(file, own, merge) };
  if (!isNameTaken(file)) return { file };
  const stem = file.name.replace(/^cases\/|\.ya?ml$/gi, "");
  const name = freeName(stem, isCaseFile(file) ? "cases/" : "");
  return { file: { ...file, name }, news: [{ kind: "nameTaken", id: file.name }] };
}

/** A copied check is made to cite the resolution that set it, which is no change of the author's. */
function isCiteOfCheck({ path, before, now }: Difference): boolean {
  return path[2]?.key === "checks" && path[4]?.key === "cite" && isSameTree(before, now);
}

function distinct<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(keyOf(item)), item])).values()];
}

export function carry(stale: DraftFile, { winners, number }: Choices): Carried {
  const merge = new Merge((clash) => winners.get(clash));
  const first = carriedFile(stale, number, merge);
  const news = [...(first.news ?? [])];
  const context = [...(first.context ?? [])];
  const edition = new Edition(rules.get().saved?.documents ?? []);
  const isAmendment = stale.base === undefined && !correctedBy(stale);
  const own = ownMoveOf(stale);
  let text = first.file?.text ?? "";
  for (const move of movesUnder(stale).filter((each) => each !== own)) {
    const carried =
      isAmendment && move.kind === "name" ? carriedName(text, move, edition, merge) : undefined;
    text = carried?.text ?? text;
    for (const id of movedIds(move)) {
      news.push(newsOf(move, id));
      context.push(...contextOf(move, id, carried));
    }
    for (const id of carried?.prevailing ?? [])
      news.push({ kind: "prevails", id, name: move.subject });
  }
  return {
    file: first.file && { ...first.file, text, premises: undefined },
    news: distinct(news, (each) => each),
    differences: merge.differences.filter((each) => !(isAmendment && isCiteOfCheck(each))),
    context: distinct(context, ({ id, difference }) => [id, difference.path.map(({ key }) => key)]),
    obstacle: first.obstacle,
  };
}
