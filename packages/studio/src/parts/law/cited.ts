// The address of a rule's page that opens on one definition, as a run saw it.
import { type Candidate, type Day, type Document, formatDay, parseDay } from "@vigencia/dsl";
import { type Facts, formatKnown, formatVersion, optionDays } from "@vigencia/runtime";
import { linkTo } from "../../state/route.js";
import { rules } from "../../state/rules.js";

/** The day and the law under which a run used a definition. */
export interface Use {
  readonly day: Day;
  readonly facts: Facts;
}

/** What such an address says. Resolutions are named with their versions. */
export interface Cited {
  readonly source: string;
  /** The resolution that wrote it, where `source` only incorporates it. */
  readonly origin?: string;
  readonly day?: Day;
  readonly known?: string;
  readonly options: Readonly<Record<string, string>>;
  /** The run was of the saved rules, while a draft changes them. */
  readonly isSaved: boolean;
}

function pairsOf({ day, facts }: Use): (string | undefined)[][] {
  const { saved, graph } = rules.get();
  return [
    ["on", formatDay(day)],
    ["known", formatKnown(facts)],
    ["rules", facts.graph === saved && saved !== graph ? "saved" : undefined],
    ...Object.entries(optionDays(facts.options)).map(([name, day]) => [
      `option.${name}`,
      String(day),
    ]),
  ];
}

export function linkToDefinition(
  name: string,
  { document, origin }: { document: Document; origin?: Document },
  use?: Use,
): string {
  const pairs = [
    ["source", formatVersion(document)],
    ["origin", origin && formatVersion(origin)],
    ...(use ? pairsOf(use) : []),
  ];
  const stated = pairs.filter((pair): pair is string[] => !pair.includes(undefined));
  return linkTo("rules", name, ...stated.flat());
}

/** Reads the parts of an address that follow the rule's name. */
export function citedIn(parts: readonly string[]): Cited | undefined {
  const said = new Map(parts.flatMap((key, at) => (at % 2 ? [] : [[key, parts[at + 1] ?? ""]])));
  const source = said.get("source");
  if (!source) return undefined;
  const options = [...said].filter(([key]) => key.startsWith("option."));
  return {
    source,
    origin: said.get("origin"),
    day: parseDay(said.get("on") ?? ""),
    known: said.get("known"),
    options: Object.fromEntries(options.map(([key, day]) => [key.slice("option.".length), day])),
    isSaved: said.get("rules") === "saved",
  };
}

export const isCited = ({ document, origin }: Candidate, cited: Cited): boolean =>
  formatVersion(document) === cited.source && (origin && formatVersion(origin)) === cited.origin;
