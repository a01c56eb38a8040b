import { problem } from "../diagnostics/messages.js";
import { fail } from "../diagnostics/problem.js";
import { AFTER_ALL, type Day, overlap, type Period } from "../values/calendar.js";
import { LIMITS } from "../values/limits.js";
import type { Expression } from "./expression.js";
import type { Basis, Definition, Document } from "./graph.js";
import { printExpression } from "./print.js";

/** A definition as one file offers it, with the conditions that it is under there. */
export interface Candidate {
  readonly definition: Definition;
  readonly document: Document;
  /** The file that wrote it, where `document` only incorporates it. */
  readonly origin?: Document;
  readonly valid: Period;
  readonly option?: string;
  readonly applies?: Expression;
  readonly basis: Basis;
}

/** One version of one resolution. */
export type Version = Pick<Document, "id" | "version">;

/** From the most trustworthy. */
export const BASES: readonly Basis[] = ["text", "secondary", "practice", "reconstructed"];

/** The law as it was known on one day: each file at its latest version then, and ranked. */
export class Edition {
  /** Each file comes before all that it ranks above. */
  readonly documents: readonly Document[];
  private readonly byId = new Map<string, Document>();
  private readonly byName = new Map<string, Candidate[]>();
  private readonly replacers = new Map<string, Document[]>();
  private readonly below = new Map<Document, Set<Document>>();

  /** No resolution is taken past its version in `pinned`. A day cannot tell apart two versions that share it. */
  constructor(
    documents: readonly Document[],
    known: Day = AFTER_ALL,
    readonly pinned: readonly Version[] = [],
  ) {
    for (const document of documents) {
      if (
        this.knows(document, known) &&
        document.version > (this.byId.get(document.id)?.version ?? 0)
      )
        this.byId.set(document.id, document);
    }
    const offered = new Map<Document, Candidate[]>();
    let incorporated = 0;
    for (const document of this.lowestFirst()) {
      const candidates = document.definitions.map((definition) => own(definition, document));
      for (const { kind, id, at } of document.relations) {
        if (kind !== "amends") this.replacers.set(id, [...this.replacersOf(id), document]);
        if (kind !== "incorporates") continue;
        const taken = offered.get(this.byId.get(id)!) ?? [];
        if ((incorporated += taken.length) > LIMITS.incorporated)
          fail(problem("limit.incorporated", LIMITS, at));
        for (const candidate of taken) candidates.push(...carried(candidate, document));
      }
      offered.set(document, candidates);
    }
    this.documents = [...offered.keys()].reverse();
    for (const candidate of this.documents.flatMap((document) => offered.get(document)!)) {
      const { name } = candidate.definition;
      if (!this.byName.has(name)) this.byName.set(name, []);
      this.byName.get(name)!.push(candidate);
    }
  }

  /** Whether a file had come out by `known`, and by the version that its resolution is pinned to. */
  knows({ id, version, published }: Document, known: Day = AFTER_ALL): boolean {
    const isPast = this.pinned.some((pin) => pin.id === id && pin.version < version);
    return published <= known && !isPast;
  }

  /** A name's definitions, from the top. */
  candidatesOf(name: string): readonly Candidate[] {
    return this.byName.get(name) ?? [];
  }

  /** The files that replace or incorporate the file with this id. */
  replacersOf(id: string): readonly Document[] {
    return this.replacers.get(id) ?? [];
  }

  outranks(upper: Candidate, lower: Candidate): boolean {
    if (upper.document !== lower.document) return this.isAbove(upper.document, lower.document);
    return (
      lower.origin !== undefined && (!upper.origin || this.isAbove(upper.origin, lower.origin))
    );
  }

  isAbove(upper: Document, lower: Document): boolean {
    if (lower.base) return !upper.base || upper.depth < lower.depth;
    let below = this.below.get(upper);
    if (!below) {
      below = new Set(this.relatedTo(upper));
      for (const document of below) for (const next of this.relatedTo(document)) below.add(next);
      this.below.set(upper, below);
    }
    return (
      below.has(lower) ||
      lower.yieldsTo.some(({ id }) => id === upper.id || below.has(this.byId.get(id)!))
    );
  }

  private relatedTo(document: Document): Document[] {
    return document.relations.flatMap(({ id }) => this.byId.get(id) ?? []);
  }

  /** Unranked files go by date and id, so that the order of files on disk changes nothing. */
  private lowestFirst(): Document[] {
    const pending = [...this.byId.values()].sort((a, b) => {
      if (a.published !== b.published) return b.published - a.published;
      return a.base && b.base ? a.depth - b.depth : a.id < b.id ? 1 : -1;
    });
    const yielding = new Map<string, Document[]>();
    for (const document of pending)
      for (const { id } of document.yieldsTo)
        yielding.set(id, [...(yielding.get(id) ?? []), document]);
    const [seen, placed] = [new Set<Document>(), new Set<Document>()];
    for (let top = pending.at(-1); top; top = pending.at(-1)) {
      if (seen.has(top)) placed.add(pending.pop()!);
      else {
        seen.add(top);
        for (const next of [...this.relatedTo(top), ...(yielding.get(top.id) ?? [])])
          if (!seen.has(next)) pending.push(next);
      }
    }
    return [...placed];
  }
}

/** A name that is only ever an input, with one default, is in force on every day, whatever its files' conditions. */
export function isPlainInput(candidates: readonly Candidate[]): boolean {
  const defaults = new Set<string | undefined>();
  for (const {
    definition: { body },
  } of candidates) {
    if (body.kind !== "input") return false;
    defaults.add(body.field.default && printExpression(body.field.default));
  }
  return defaults.size === 1;
}

function own(definition: Definition, document: Document): Candidate {
  return {
    definition,
    document,
    valid: definition.valid ?? document.valid,
    option: (definition.option === undefined ? document.option : definition.option) ?? undefined,
    applies: definition.applies ?? document.applies,
    basis: definition.basis,
  };
}

/** Incorporation never widens who a definition is for, and never makes it more trustworthy. */
function carried(candidate: Candidate, document: Document): Candidate[] {
  const { definition } = candidate;
  const valid = definition.valid ? overlap(definition.valid, document.valid) : document.valid;
  if (!valid) return [];
  const offered = own(definition, document);
  const [outer, inner] = [offered.applies, candidate.applies];
  return [
    {
      definition,
      document,
      valid,
      origin: candidate.origin ?? candidate.document,
      option: offered.option ?? candidate.option,
      applies:
        outer && inner && outer !== inner
          ? { kind: "logic", operator: "and", left: outer, right: inner, at: outer.at }
          : (outer ?? inner),
      basis: BASES[Math.max(BASES.indexOf(candidate.basis), BASES.indexOf(document.basis))]!,
    },
  ];
}
