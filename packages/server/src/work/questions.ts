import { compact, fail, shownUnit, toTree } from "@vigencia/dsl";
import {
  bindCase,
  compareCases,
  comparisonData,
  describeName,
  overlay,
  runCase,
  runData,
  sharedHistoryData,
  timelineOf,
} from "@vigencia/runtime";
import { problem } from "../messages.js";
import { type Asked, jsonOf, sentCase } from "./exchange.js";
import { graphOf } from "./graphs.js";

/** `trace` says whether each run has its steps, or all have them together. */
export function run(asked: Asked<unknown> & { readonly trace?: "each" | "shared" }): string {
  const { book, body, every, language, trace } = asked;
  const bound = bindCase(graphOf(book), sentCase(toTree(body, "body")), every);
  if (every && !bound.history) fail(problem("usage.every", {}));
  const outcomes = runCase(bound, asked);
  if (trace === "shared") return jsonOf(sharedHistoryData(outcomes, language));
  const runs = outcomes.map((outcome) => runData(outcome, language, trace === "each"));
  return jsonOf(bound.history ? { runs } : runs[0]);
}

export function compare(asked: Asked<{ case: unknown; changes: unknown }>): string {
  const { book, body, language } = asked;
  const [graph, tree] = [graphOf(book), sentCase(toTree(body.case, "body.case"))];
  const changed = overlay(tree, sentCase(toTree(body.changes, "body.changes")));
  const comparison = compareCases({ graph, tree }, { graph, tree: changed }, asked);
  return jsonOf(comparisonData(comparison, language));
}

export function timeline({ book, body, language }: Asked<unknown>): string {
  const { facts, periods } = bindCase(graphOf(book), toTree(body, "body"));
  const documents = timelineOf(facts, periods[0]?.to, language);
  return jsonOf({ rulebook: facts.graph.name, documents });
}

export function names({ book, language }: Asked<unknown>): string {
  const graph = graphOf(book);
  const listed = [...graph.names.keys()].sort().map((name) => {
    const { label, type, definitions } = graph.names.get(name)!;
    const kind = definitions.some(({ body }) => body.kind === "rule") ? "rule" : "input";
    return compact({ name, kind, label: label?.[language], unit: shownUnit(type) });
  });
  return jsonOf({ rulebook: graph.name, names: listed });
}

export function show({ book, body, language, name }: Asked<unknown> & { name: string }): string {
  const { facts, periods } = bindCase(graphOf(book), toTree(body, "body"));
  return jsonOf(describeName(name, facts, periods[0]?.to, language));
}
