import type { Stray } from "../../1-read/strays.js";
import type { Edition } from "../../graph/edition.js";
import type { Doubt, Graph } from "../../graph/graph.js";
import type { Scope } from "../scope.js";
import { misnamedDefinitions } from "./misnamed.js";
import { outrankedDefinitions } from "./outranked.js";
import { rivalDefinitions } from "./rivals.js";
import { strayResolutions } from "./strays.js";
import { thousandsMarks } from "./thousands.js";

/** All that loads and may not mean what it says. A version that has been corrected is history, and has none. */
export function findDoubts(
  edition: Edition,
  rules: Pick<Graph, "names" | "get" | "calendars">,
  strays: readonly Stray[],
  scope: Scope,
): Graph["doubts"] {
  const doubts = new Map<string, Doubt[]>();
  for (const { name, ...doubt } of [
    ...strayResolutions(strays, edition, [...rules.names.keys()]),
    ...misnamedDefinitions(edition, rules),
    ...outrankedDefinitions(edition),
    ...rivalDefinitions(edition, scope),
    ...thousandsMarks(edition),
  ]) {
    const others = doubts.get(name);
    if (others) others.push(doubt);
    else doubts.set(name, [doubt]);
  }
  return doubts;
}
