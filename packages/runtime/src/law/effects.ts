// What a resolution does to the law that it finds.
import {
  addDays,
  type Candidate,
  type Day,
  type Definition,
  type Document,
  Edition,
  type Graph,
  includes,
  overlap,
} from "@vigencia/dsl";
import { formulaOn } from "./in-force.js";
import { textOf } from "./substance.js";

/** What one definition does. */
export interface Effect {
  readonly definition: Definition;
  /** `bars` is a repeal that only keeps older rules from coming back, where their successor is repealed whole. */
  readonly kind: "adds" | "amends" | "extends" | "repeals" | "bars";
  /** The definitions that it acts on. There are several where a case decides which one held. */
  readonly earlier: readonly Candidate[];
}

/** What a resolution does to another as a whole. `outranks` is an `amends` that no definition shows. */
export interface WholeEffect {
  readonly kind: "repeals" | "extends" | "incorporates" | "outranks" | "yields";
  readonly id: string;
}

/** What a version changes in the one before it. */
export interface Correction {
  readonly previous: Document;
  /** The names that it defines otherwise, or for the first time. */
  readonly changed: readonly string[];
  readonly dropped: readonly string[];
  readonly ofDates: boolean;
  /** Whether it holds for other people, or stands otherwise to other resolutions. */
  readonly ofScope: boolean;
}

export interface Effects {
  readonly definitions: readonly Effect[];
  readonly wholes: readonly WholeEffect[];
  readonly correction?: Correction;
}

/** The day on which its first version was published. */
export function firstPublished(document: Document, { documents }: Graph): Day {
  return (documents.find(({ id }) => id === document.id) ?? document).published;
}

/** Whether `upper` holds for all those for whom `lower` does, among those that `own` is for. */
function hides(upper: Candidate, lower: Candidate, own: Candidate): boolean {
  const isImplied = (key: "option" | "applies"): boolean =>
    upper[key] === undefined ||
    [lower, own].some((other) => textOf(other[key]) === textOf(upper[key]));
  return isImplied("option") && isImplied("applies");
}

/** The definitions below `own` that would hold on a day without its file. */
function standingUnder(own: Candidate, day: Day, edition: Edition, graph: Graph): Candidate[] {
  const isReplaced = ({ document }: Candidate): boolean =>
    edition
      .replacersOf(document.id)
      .some(
        (other) =>
          other !== own.document &&
          includes(other.valid, day) &&
          (!other.option || other.option === document.option) &&
          (!other.applies || textOf(other.applies) === textOf(document.applies)),
      );
  // A law may rank above a later one, and cannot be said to amend it.
  const isLater = ({ document, valid }: Candidate): boolean =>
    valid.from > own.valid.from &&
    firstPublished(document, graph) > firstPublished(own.document, graph);
  const offered = edition
    .candidatesOf(own.definition.name)
    .filter(
      (each) =>
        each.document !== own.document &&
        edition.outranks(own, each) &&
        includes(each.valid, day) &&
        (!own.option || !each.option || own.option === each.option) &&
        !isLater(each) &&
        !isReplaced(each),
    );
  return offered.filter(
    (each) =>
      each.definition.body.kind !== "repealed" &&
      !offered.some((upper) => edition.outranks(upper, each) && hides(upper, each, own)),
  );
}

/** Whether `own` goes on with what `earlier` last said, beyond its end. */
function carriesOn(own: Candidate, earlier: Candidate): boolean {
  const last = earlier.valid.to;
  const { formula } = formulaOn(earlier, last);
  return (
    own.valid.to > last &&
    formula !== undefined &&
    textOf(formula) === textOf(formulaOn(own, addDays(last, 1)).formula)
  );
}

function effectOf(own: Candidate, edition: Edition, graph: Graph): Effect {
  const { definition, document, valid } = own;
  // What it acts on may have ended the day before, or be yet to begin.
  const starts = edition
    .candidatesOf(definition.name)
    .flatMap((each) => overlap(each.valid, valid)?.from ?? [])
    .sort((a, b) => a - b);
  const earlier =
    [valid.from, addDays(valid.from, -1), ...starts]
      .map((day) => standingUnder(own, day, edition, graph))
      .find((found) => found.length > 0) ?? [];
  const isGone = (each: Candidate): boolean =>
    document.relations.some(({ kind, id }) => kind === "replaces" && id === each.document.id);
  if (definition.body.kind === "repealed") {
    const kind = earlier.length > 0 && earlier.every(isGone) ? "bars" : "repeals";
    return { definition, kind, earlier };
  }
  const carried = earlier.filter((each) => !isGone(each) && carriesOn(own, each));
  if (carried.length > 0) return { definition, kind: "extends", earlier: carried };
  const amended = earlier.filter((each) => !isGone(each) && each.valid.to >= valid.from);
  return { definition, kind: amended.length > 0 ? "amends" : "adds", earlier: amended };
}

function wholesOf(document: Document, effects: readonly Effect[], edition: Edition): WholeEffect[] {
  const cited = effects.flatMap(({ earlier }) => earlier.map((each) => each.document.id));
  const related = document.relations.flatMap(({ kind, id }): WholeEffect[] => {
    if (kind === "amends") return cited.includes(id) ? [] : [{ kind: "outranks", id }];
    if (kind === "replaces") return [{ kind: "repeals", id }];
    const endsSooner = edition.documents.some(
      (other) => other.id === id && other.valid.to < document.valid.to,
    );
    return [{ kind: endsSooner ? "extends" : "incorporates", id }];
  });
  return [...related, ...document.yieldsTo.map(({ id }) => ({ kind: "yields", id }) as const)];
}

const substanceOf = ({ body, checks, given, per, valid, option, applies }: Definition): string =>
  textOf([body, checks, given, per, valid, String(option), applies]);

const scopeOf = ({ option, applies, proposal, relations, yieldsTo }: Document): string =>
  textOf([option, applies, proposal, relations, yieldsTo]);

function correctionOf(document: Document, previous: Document): Correction {
  const old = new Map(previous.definitions.map((each) => [each.name, substanceOf(each)]));
  const names = new Set(document.definitions.map(({ name }) => name));
  return {
    previous,
    changed: document.definitions
      .filter((each) => old.get(each.name) !== substanceOf(each))
      .map(({ name }) => name),
    dropped: [...old.keys()].filter((name) => !names.has(name)),
    ofDates: textOf(document.valid) !== textOf(previous.valid),
    ofScope: scopeOf(document) !== scopeOf(previous),
  };
}

export function effectsOf(document: Document, graph: Graph): Effects {
  const { documents } = graph;
  const isVersion = (other: Document): boolean => !other.base && other.id === document.id;
  const edition = new Edition(documents.filter((other) => !isVersion(other) || other === document));
  const definitions = document.definitions.flatMap((definition) =>
    edition
      .candidatesOf(definition.name)
      .filter((each) => each.document === document && !each.origin)
      .map((own) => effectOf(own, edition, graph)),
  );
  const previous = documents.findLast(
    (other) => isVersion(other) && other.version < document.version,
  );
  return {
    definitions,
    wholes: wholesOf(document, definitions, edition),
    correction: previous && correctionOf(document, previous),
  };
}
