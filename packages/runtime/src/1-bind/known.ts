// A case's `known`: a day, and the resolutions that are taken at an earlier version than that day's last.
import {
  addDays,
  type Day,
  type Document,
  formatDay,
  type Graph,
  latest,
  parseSinglePeriod,
  type Problem,
  scalarAt,
  type Tree,
  type Version,
} from "@vigencia/dsl";
import { problem as runProblem } from "../messages.js";
import type { Terms } from "./bill.js";
import { problem } from "./messages.js";

export const formatVersion = ({ id, version }: Version): string => `${id} v${version}`;

/** Reads `2024-06-20, RES-002 v1`, either part of which may be left out. Whatever names no version is the date. */
export function parseKnown(text: string): { date: string; versions: Version[] } {
  const [lead = "", first] = /^([^\s,]*),\s*/.exec(text) ?? [];
  const dates = first === undefined ? [] : [first];
  const versions: Version[] = [];
  // An id may have commas of its own.
  for (const part of text.slice(lead.length).split(/(?<=\sv\d{1,9}),\s*/)) {
    const [, id, version] = /^(.*\S)\s+v(\d{1,9})$/.exec(part) ?? [];
    if (id) versions.push({ id, version: Number(version) });
    else dates.push(part);
  }
  return { date: dates.join(", "), versions };
}

export function joinKnown(date: string, versions: readonly Version[]): string {
  return [date, ...versions.map(formatVersion)].join(", ");
}

/** A run's `known`, as a case would write it. */
export function formatKnown({ known, edition }: Omit<Terms, "options">): string | undefined {
  return known === undefined ? undefined : joinKnown(formatDay(known), edition.pinned);
}

/** The last day on which a version was its resolution's latest, if only for a part of the day. */
export function lastDayOf({ id, version, published }: Document, { documents }: Graph): Day {
  const next = documents.find((other) => other.id === id && other.version > version);
  if (next) return latest(published, addDays(next.published, -1));
  return latest(...documents.map((each) => each.published));
}

/** With no date, the day is the last on which the versions named stood. */
export function bindKnown(
  tree: Tree,
  graph: Graph,
  problems: Problem[],
): { known?: Day; pinned: Version[] } {
  const written = scalarAt(tree, "known");
  if (!written) return { pinned: [] };
  const { date, versions } = parseKnown(written.text);
  const day = parseSinglePeriod(date)?.to;
  if (day === undefined && (date !== "" || versions.length === 0))
    problems.push(runProblem("bad-value.date", { key: "known", text: date }, written.at));
  const resolutions = graph.documents.filter(({ base }) => !base);
  const found = new Map<string, Document>();
  for (const { id, version } of versions) {
    const named = formatVersion({ id, version });
    const document = resolutions.find((each) => each.id === id && each.version === version);
    if (!document) {
      const same = resolutions.filter((each) => each.id === id);
      const all = (same.length > 0 ? same : resolutions).map(formatVersion).join(", ") || "—";
      problems.push(problem("unknown-name.version", { named, all }, written.at));
    } else if (found.has(id)) {
      problems.push(problem("bad-value.twoVersions", { id }, written.at));
    } else if (day !== undefined && document.published > day) {
      const filling = { named, known: formatDay(day), published: formatDay(document.published) };
      problems.push(problem("bad-value.laterVersion", filling, written.at));
    } else found.set(id, document);
  }
  const lastDays = [...found.values()].map((document) => lastDayOf(document, graph));
  return {
    known: day ?? (lastDays.length > 0 ? latest(...lastDays) : undefined),
    pinned: versions.filter(({ id }) => found.has(id)),
  };
}
