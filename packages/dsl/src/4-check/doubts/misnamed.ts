// A definition under the wrong name loads, and the one that it was meant to replace stays in force.
import { quotedList } from "../../diagnostics/language.js";
import { phrase, problem } from "../../diagnostics/messages.js";
import type { Problem } from "../../diagnostics/problem.js";
import { didYouMean, nearest } from "../../diagnostics/suggest.js";
import type { Edition } from "../../graph/edition.js";
import { type Definition, type Document, formulaOf, type Graph } from "../../graph/graph.js";
import type { Type } from "../../values/type.js";
import { extentsOf, type NamedDoubt, offersOf } from "./extent.js";
import { namesRead, namesReadBy } from "./readers.js";
import { Spellings } from "./spellings.js";

type Rules = Pick<Graph, "names" | "get" | "calendars">;

/** Spellings compared in all, shared among the names that nothing reads, and the least that each gets. */
const COMPARED = { inAll: 200_000, each: 20 };

/** Each puts in doubt much of what it amends. Past so many, the rest are found as those are mended. */
const MOST_IDLE = 20;

/** Short symbols, as `Q` and `q`, resemble each other in files that have nothing to do with one another. */
const LONGEST_SYMBOL = 4;

const labelsOf = ({ label }: Definition): string[] => (label ? [label.en, label.es] : []);

function spellingsOf(definition: Definition): string[] {
  const { name, body, symbol } = definition;
  const aliases = body.kind === "input" ? body.field.aliases : [];
  return [name, ...labelsOf(definition), ...aliases, ...(symbol ? [symbol] : [])];
}

/** Whether a value of one type could be meant for a name of another. A bare number may lack its unit. */
function couldStandFor(written?: Type, wanted?: Type): boolean {
  if (written?.kind !== "number" || wanted?.kind !== "number")
    return written?.kind === wanted?.kind;
  return written.unit === wanted.unit || (written.unit === "" && !written.percent);
}

/** Goes through the files from the lowest, and holds each new name against those that came before. */
class Search {
  readonly doubts: NamedDoubt[] = [];
  /** The names that are taken to be meant, each with its last definition so far. */
  private readonly existing = new Map<string, Definition>();
  private readonly spellings: Spellings;
  /** Most rulebooks never need the index, so definitions wait here until one does. */
  private unindexed: Definition[] = [];
  private idle = 0;

  constructor(
    private readonly edition: Edition,
    private readonly names: Rules["names"],
    private readonly unread: ReadonlySet<string>,
  ) {
    this.spellings = new Spellings(
      Math.max(COMPARED.each, Math.ceil(COMPARED.inAll / unread.size)),
    );
  }

  visit(document: Document): void {
    const { definitions } = document;
    const isLoose = ({ name }: Definition): boolean =>
      this.unread.has(name) && !this.existing.has(name);
    const own = new Set(definitions.map(({ name }) => name));
    const doubted = new Set(
      definitions.filter((each) => isLoose(each) && this.doubtSpelling(each, document, own)),
    );
    if (doubted.size === 0 && !definitions.some(({ name }) => this.existing.has(name))) {
      const idle = this.doubtAmendment(document, definitions.filter(isLoose));
      if (idle) doubted.add(idle);
    }
    for (const definition of definitions.filter((each) => !doubted.has(each))) {
      this.existing.set(definition.name, definition);
      this.unindexed.push(definition);
    }
  }

  private fits({ name }: Definition, other: string): boolean {
    return couldStandFor(this.names.get(name)?.type, this.names.get(other)?.type);
  }

  /** A file that defines both of two names means two things by them. */
  private doubtSpelling(written: Definition, document: Document, own: Set<string>): boolean {
    const { name, at } = written;
    const amends = document.relations.length > 0;
    if (!amends && name.length <= LONGEST_SYMBOL) return false;
    for (const each of this.unindexed) this.spellings.add(each.name, spellingsOf(each));
    this.unindexed = [];
    const labelled = amends ? labelsOf(written).flatMap((each) => this.spellings.alike(each)) : [];
    const meant = [...new Set([...this.spellings.nearest(name), ...labelled])].filter(
      (other) => !own.has(other) && (amends || this.fits(written, other)),
    );
    for (const other of meant) {
      const filling = { name, other, suggestion: didYouMean(name, other) };
      const first = this.existing.get(other);
      this.note(written, other, {
        ...problem("ambiguous.misnamed", filling, at),
        related: first && [{ at: first.at, label: phrase("staysInForce") }],
      });
    }
    return meant.length > 0;
  }

  /**
   * An amendment that has none of the names of what it amends changes nothing there. That is as meant
   * if each of its names is read, or is a result that builds on the rules that there are.
   */
  private doubtAmendment(document: Document, loose: readonly Definition[]): Definition | undefined {
    const { relations, id } = document;
    if (relations.length === 0 || relations.some(({ kind }) => kind !== "amends")) return undefined;
    const isRule = (name: string): boolean => this.existing.get(name)?.body.kind === "rule";
    const written = loose.find((each) => formulaOf(each) && !namesReadBy(each).some(isRule));
    if (!written || this.idle === MOST_IDLE) return undefined;
    const meant = [...this.existing.keys()].filter(
      (name) =>
        this.fits(written, name) &&
        this.edition
          .candidatesOf(name)
          .some(
            (each) =>
              formulaOf(each.definition) &&
              !each.document.base &&
              this.edition.isAbove(document, each.document),
          ),
    );
    if (meant.length === 0) return undefined;
    this.idle++;
    const filling = {
      id,
      name: written.name,
      amended: relations.map((relation) => relation.id).join(", "),
      names: quotedList(nearest(written.name, meant, 3)),
    };
    const fault = problem("ambiguous.idleAmendment", filling, written.at);
    for (const name of meant) this.note(written, name, fault);
    return written;
  }

  /** It could change `name` while it holds itself, unless a file above its own settles that name. */
  private note(written: Definition, name: string, fault: Problem): void {
    const { edition } = this;
    for (const offer of offersOf(edition, written)) {
      const { published } = offer.origin ?? offer.document;
      const extents = extentsOf(
        edition,
        name,
        offer,
        ({ winners }) => !winners.some(({ document }) => edition.isAbove(document, offer.document)),
      );
      for (const extent of extents)
        this.doubts.push({ ...extent, name, published, problem: fault });
    }
  }
}

/** The names that nothing reads, and that may have been meant for one that exists. */
export function misnamedDefinitions(edition: Edition, rules: Rules): NamedDoubt[] {
  if (edition.documents.length === 1) return [];
  const read = namesRead(edition.documents, rules);
  const unread = [...rules.names.values()]
    .filter(({ name, definitions }) => !read.has(name) && !definitions.some(({ isNew }) => isNew))
    .map(({ name }) => name);
  const search = new Search(edition, rules.names, new Set(unread));
  for (const document of edition.documents.toReversed()) search.visit(document);
  return search.doubts;
}
