import {
  type Basis,
  compact,
  type Day,
  type Expression,
  formatDay,
  type Language,
  type Period,
  printExpression,
} from "@vigencia/dsl";
import type { Facts } from "../1-bind/case.js";
import { Prospects } from "./prospects.js";
import { type Standing, statusOf } from "./standing.js";

/** The days of validity; an open end is left out. */
export interface Validity {
  readonly from?: string;
  readonly to?: string;
}

/** One version of one resolution. */
export interface TimelineEntry {
  readonly id: string;
  readonly version: number;
  /** The rulebook that it is from, where one extends another. */
  readonly rulebook?: string;
  readonly file: string;
  readonly url?: string;
  readonly title?: string;
  readonly note?: string;
  readonly published: string;
  readonly valid: Validity;
  readonly option?: string;
  readonly applies?: string;
  readonly status: "enacted" | "proposal";
  readonly basis: Basis;
  readonly amends: readonly string[];
  readonly replaces: readonly string[];
  readonly incorporates: readonly string[];
  readonly yields_to: readonly string[];
  /** Stated when a day is asked about, and always for a version that is not the known one. */
  readonly standing?: Standing;
}

export function validityOf({ from, to }: Period): Validity {
  return compact({
    from: Number.isFinite(from) ? formatDay(from) : undefined,
    to: Number.isFinite(to) ? formatDay(to) : undefined,
  });
}

export const printed = (expression: Expression | undefined): string | undefined =>
  expression && printExpression(expression);

/** A rulebook's resolutions in the order in which they came into force. */
export function timelineOf(
  facts: Facts,
  day: Day | undefined,
  language: Language,
): TimelineEntry[] {
  const documents = facts.graph.documents
    .filter(({ base }) => !base)
    .sort((a, b) => a.valid.from - b.valid.from);
  const prospects = new Prospects(facts);
  return documents.map((document) => {
    const related = (kind: string): string[] =>
      document.relations.filter((relation) => relation.kind === kind).map(({ id }) => id);
    return compact({
      id: document.id,
      version: document.version,
      rulebook: document.rulebook,
      file: document.at.source.name,
      url: document.url,
      title: document.title?.[language],
      note: document.note?.[language],
      published: formatDay(document.published),
      valid: validityOf(document.valid),
      option: document.option ?? undefined,
      applies: printed(document.applies),
      status: document.proposal ? "proposal" : "enacted",
      basis: document.basis,
      amends: related("amends"),
      replaces: related("replaces"),
      incorporates: related("incorporates"),
      yields_to: document.yieldsTo.map(({ id }) => id),
      standing: statusOf(document, day, prospects)?.standing,
    });
  });
}
