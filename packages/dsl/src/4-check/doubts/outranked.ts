import { phrase, problem } from "../../diagnostics/messages.js";
import { type Candidate, type Edition, isPlainInput } from "../../graph/edition.js";
import { earliest } from "../../values/calendar.js";
import { extentsOf, type NamedDoubt, offersOf } from "./extent.js";

function outrankedIn(edition: Edition, own: Candidate): NamedDoubt[] {
  const { name, at } = own.definition;
  const rivals = edition
    .candidatesOf(name)
    .filter(({ document }) => !document.base && document.depth > own.document.depth);
  if (rivals.length === 0) return [];
  // Until a rival is known, an earlier one that it replaces stands in its place.
  const published = rivals
    .map(({ document }) => document.published)
    .reduce((first, next) => earliest(first, next));
  const winning = rivals
    .filter((rival) => !isPlainInput([own, rival]))
    .flatMap((rival) =>
      extentsOf(edition, name, own, ({ possible }) => possible.includes(rival)).map((extent) => ({
        rival,
        extent,
      })),
    );
  // Candidates come from the top, and a file that amends the highest ranks above the rest.
  const highest = winning.find(({ rival }) => !rival.option) ?? winning[0];
  if (!highest) return [];
  const fault = {
    ...problem("conflict.outranked", { name, id: highest.rival.document.id }, at),
    related: [{ at: highest.rival.definition.at, label: phrase("inExtended") }],
  };
  return winning.map(({ extent }) => ({ ...extent, name, published, problem: fault }));
}

/** A `rulebook.yaml` ranks below every resolution, so an extension's cannot change what those that it extends set. */
export function outrankedDefinitions(edition: Edition): NamedDoubt[] {
  const deepest = edition.documents.reduce((most, { depth }) => Math.max(most, depth), 0);
  return edition.documents
    .filter(({ base, depth }) => base && depth < deepest)
    .flatMap(({ definitions }) => definitions.filter(({ yields }) => !yields))
    .flatMap((definition) => offersOf(edition, definition))
    .flatMap((own) => outrankedIn(edition, own));
}
