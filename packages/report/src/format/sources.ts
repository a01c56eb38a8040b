import {
  type Basis,
  type Candidate,
  formatPosition,
  type GivenLimit,
  type Language,
  type Position,
} from "@vigencia/dsl";
import type { DocumentReference, Working } from "@vigencia/runtime";
import { phrase } from "../messages.js";
import type { Voice } from "./voice.js";

export function formatDocument({ id, version }: DocumentReference): string {
  return version > 1 ? `${id} v${version}` : id;
}

export function formatBasis(basis: Basis, language: Language): string {
  return phrase(basis)[language];
}

/** The resolution and article behind a definition. An incorporated one has both resolutions. */
export function formatCitation(
  { document, origin, definition }: Candidate,
  language: Language,
): string {
  const cite = definition.cite?.[language];
  const rulebook = document.rulebook ? ` (${document.rulebook})` : "";
  if (document.base) return (cite ?? phrase("rulebookFile")[language]) + rulebook;
  const article = [formatDocument(origin ?? document), ...(cite ? [cite] : [])].join(", ");
  return origin
    ? phrase("incorporating", { id: formatDocument(document) + rulebook, article })[language]
    : article + rulebook;
}

/** A file's own name and the line or cell, which is enough beside the case that names the file. */
export function formatSource({ file, line, cell }: Position): string {
  return formatPosition({
    file: line === undefined ? file : file.replace(/^.*[\\/]/, ""),
    line,
    cell,
  });
}

/** That a value is a default, and its `origin` unless no article sets it. */
export function formatDefault(
  { document, definition }: Candidate,
  language: Language,
  origin: string,
): string {
  const isUncited = document.base && !definition.cite;
  return (isUncited ? phrase("byDefault") : phrase("defaultOf", { origin }))[language];
}

/** Where a step's value came from, in one line. */
export function formatOrigin({ kind, candidate, source }: Working, language: Language): string {
  const from = source ? formatSource(source) : "";
  if (kind === "input") return from;
  if (kind === "given")
    return (
      candidate
        ? phrase("givenInPlaceOf", { from, rule: formatCitation(candidate, language) })
        : phrase("givenAt", { from })
    )[language];
  const origin = `${formatCitation(candidate!, language)} · ${formatBasis(candidate!.basis, language)}`;
  return kind === "default" ? formatDefault(candidate!, language, origin) : origin;
}

/** The definitions that lost, grouped by reason. The one that the winner incorporates is already in its citation. */
export function formatRivals({ lost: all, candidate }: Working, voice: Voice): string[] {
  const lost = all.filter(
    ({ document, telling }) => document !== candidate?.origin && (telling || voice.why),
  );
  const reasons = new Map<string, string[]>();
  // Beside a later version, the first must be named as a version too.
  const nameOf = (document: DocumentReference): string =>
    document.id === candidate?.document.id && document.version !== candidate.document.version
      ? `${document.id} v${document.version}`
      : formatDocument(document);
  for (const { document, message } of lost) {
    const reason = voice.say(message);
    reasons.set(reason, [...(reasons.get(reason) ?? []), nameOf(document)]);
  }
  return [...reasons].map(([reason, ids]) => `${ids.join(", ")}: ${reason}`);
}

/** What a rule's `given` asks of a value in its place. */
export function formatGiven(
  how: GivenLimit["how"],
  within: string | undefined,
  language: Language,
): string {
  const margin = within ? phrase("given.within", { within }) : "";
  return phrase(`given.${how}`, { margin })[language];
}
