// Where a resolution stands on a day. Its heading's dates do not tell: its rules may outlast them, or all give way before.
import { type Candidate, type Day, type Document, includes } from "@vigencia/dsl";
import { type Loser, notOffered } from "../2-select/select.js";
import { isAlwaysInForce } from "../3-evaluate/resolve.js";
import { isRepeal, type Prospects } from "./prospects.js";

/** Where a file stands on a day. `conditional` is in force for some cases, or only in some of its rules. */
export type Standing =
  | "in-force"
  | "conditional"
  | "not-yet"
  | "ended"
  | "option"
  | "replaced"
  | "unpublished"
  | "corrected";

/** A standing, with what explains it. */
export interface Status {
  readonly standing: Standing;
  /** What other resolutions did to it. */
  readonly fate?: {
    readonly kind: "extended" | "incorporated" | "displaced" | "continued";
    readonly by: readonly Document[];
  };
  /** How many of its rules hold, where they do so outside its own dates or option. */
  readonly remaining?: number;
}

/** What a file has in force: its definitions but for inputs that any day accepts, and its repeals only if it has nothing else. */
function provisionsOf(document: Document, { facts: { graph, edition } }: Prospects): Candidate[] {
  const own = [...graph.names.keys()]
    .map((name) => edition.candidatesOf(name))
    .filter((candidates) => !isAlwaysInForce(candidates))
    .flat()
    .filter((each) => each.document === document);
  return own.every(isRepeal) ? own : own.filter((each) => !isRepeal(each));
}

function fateOf(
  kind: NonNullable<Status["fate"]>["kind"],
  documents: readonly (Document | undefined)[],
): Status["fate"] {
  const by = [...new Set(documents)].filter((each) => each !== undefined);
  return by.length > 0 ? { kind, by } : undefined;
}

/** The standing that its heading and those of its replacers give it. */
function statusByHeading(document: Document, day: Day, { facts }: Prospects): Status {
  const reason = notOffered(document, day, facts) as Standing | undefined;
  if (reason) return { standing: reason };
  const replacers = facts.edition
    .replacersOf(document.id)
    .filter((replacer) => !notOffered(replacer, day, facts));
  const final = replacers.filter(({ applies }) => !applies);
  if (final.length > 0) return { standing: "replaced", fate: fateOf("displaced", final) };
  return { standing: document.applies || replacers.length > 0 ? "conditional" : "in-force" };
}

/** The later files that define on a day what this one defined until it ended. */
function successorsOf(losses: readonly Loser[], day: Day, prospects: Prospects): Document[] {
  const { edition } = prospects.facts;
  return losses
    .filter(({ reason }) => reason === "ended")
    .flatMap(({ candidate }) =>
      edition
        .candidatesOf(candidate.definition.name)
        .filter((other) => edition.outranks(other, candidate) && !isRepeal(other))
        .filter((other) => other.valid.from > candidate.valid.to && !prospects.lossOf(other, day)),
    )
    .map(({ document }) => document);
}

/** The files that incorporate this one, and in which some rule of it holds on a day. */
function carriersOf(document: Document, day: Day, prospects: Prospects): Document[] {
  return document.definitions
    .flatMap(({ name }) => prospects.facts.edition.candidatesOf(name))
    .filter((each) => each.origin === document && includes(each.valid, day))
    .filter((each) => !prospects.lossOf(each, day))
    .map((each) => each.document);
}

/** Of a file none of whose own definitions can be selected. */
function statusOfUnused(
  document: Document,
  losses: readonly Loser[],
  day: Day,
  prospects: Prospects,
): Status {
  if (day < document.valid.from) return { standing: "not-yet" };
  const carriers = carriersOf(document, day, prospects);
  // To incorporate a file that had run its term is to extend it.
  if (carriers.some(({ valid }) => valid.from > document.valid.to))
    return { standing: "in-force", fate: fateOf("extended", carriers) };
  if (carriers.length > 0) return { standing: "replaced", fate: fateOf("incorporated", carriers) };
  const replaced = losses.filter(({ reason }) => reason === "replaced");
  const outranked = losses.filter(({ reason }) => reason === "outranked" || reason === "condition");
  const displaced = fateOf(
    "displaced",
    (replaced.length > 0 ? replaced : outranked).map(({ by }) => by),
  );
  if (displaced) return { standing: "replaced", fate: displaced };
  if (losses.some(({ reason }) => reason === "option")) return { standing: "option" };
  if (day <= document.valid.to && losses.some(({ reason }) => reason !== "ended"))
    return { standing: losses.some(({ reason }) => reason === "not-yet") ? "not-yet" : "ended" };
  return { standing: "ended", fate: fateOf("continued", successorsOf(losses, day, prospects)) };
}

/** Where a file of the edition stands on a day, by what a run can select of it. */
export function statusInEdition(document: Document, day: Day, prospects: Prospects): Status {
  const provisions = provisionsOf(document, prospects);
  const heading = statusByHeading(document, day, prospects);
  if (provisions.length === 0) return heading;
  const losses = provisions.flatMap((each) => prospects.lossOf(each, day) ?? []);
  const remaining = provisions.length - losses.length;
  // An option that is no longer to be had is not merely unchosen.
  const chosen = prospects.choosing(document.option);
  const lossesIfChosen = losses.flatMap(({ candidate }) => chosen.lossOf(candidate, day) ?? []);
  const repeal = chosen.repealUnder(document.applies, day);
  const awaitsOption = !repeal && lossesIfChosen.length < losses.length;
  if (remaining === 0)
    return awaitsOption
      ? { standing: "option" }
      : statusOfUnused(document, lossesIfChosen, day, prospects);
  if (repeal)
    return { standing: "replaced", fate: fateOf("displaced", [repeal.document]), remaining };
  if (heading.standing === "in-force" || heading.standing === "conditional") return heading;
  if (heading.standing === "option" && awaitsOption) return { standing: "option", remaining };
  const extended = fateOf("extended", successorsOf(losses, day, prospects));
  if (heading.standing !== "ended" || !extended) return { standing: "conditional", remaining };
  return { standing: document.applies ? "conditional" : "in-force", fate: extended };
}

/** The same of any file of the rulebook. With no day, only one that the edition lacks has a standing. */
export function statusOf(
  document: Document,
  day: Day | undefined,
  prospects: Prospects,
): Status | undefined {
  const { edition, known } = prospects.facts;
  if (!edition.documents.includes(document))
    return { standing: edition.knows(document, known) ? "corrected" : "unpublished" };
  return day === undefined ? undefined : statusInEdition(document, day, prospects);
}
