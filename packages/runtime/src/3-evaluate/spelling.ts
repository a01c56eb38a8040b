import {
  type Expression,
  fieldsOf,
  type Graph,
  nodesOf,
  spellingOf,
  type Value,
} from "@vigencia/dsl";
import { doubt } from "../assumptions/assumptions.js";
import { problem } from "../messages.js";
import type { Scope } from "./context.js";
import { formulasIn } from "./formulas.js";

const MOST_KEPT = 50_000;
const spellings = new Map<string, string>();

/** A condition on a table compares the same texts again and again. */
function keptSpelling(text: string): string {
  if (spellings.size > MOST_KEPT) spellings.clear();
  return spellings.get(text) ?? spellings.set(text, spellingOf(text)).get(text)!;
}

/** Whether two values are texts that differ, and only in case, accents, spaces or leading zeros. */
export function areAlike(first: unknown, second: unknown): boolean {
  return (
    typeof first === "string" &&
    typeof second === "string" &&
    first !== second &&
    keptSpelling(first) === keptSpelling(second)
  );
}

const written = new WeakMap<Graph, ReadonlySet<string>>();

function textsIn(graph: Graph): ReadonlySet<string> {
  if (!written.has(graph)) {
    const choices = [...graph.names.values()].flatMap(fieldsOf).flatMap(({ oneOf = [] }) => oneOf);
    const nodes = [...formulasIn(graph), ...choices].flatMap(nodesOf);
    written.set(graph, new Set(nodes.flatMap((node) => (node.kind === "text" ? node.value : []))));
  }
  return written.get(graph)!;
}

/** Doubts a text that is none of `others`, and nearly one of them, unless the rulebook itself writes both spellings. */
export function doubtSpelling(
  text: Value,
  others: readonly Value[],
  { at }: Expression,
  { context }: Scope,
): void {
  if (typeof text !== "string" || others.includes(text)) return;
  const alike = others.find((other) => areAlike(text, other)) as string | undefined;
  if (alike === undefined) return;
  const texts = textsIn(context.graph);
  if (texts.has(text) && texts.has(alike)) return;
  const filling = texts.has(text) ? { first: alike, second: text } : { first: text, second: alike };
  context.doubt(doubt(problem("ambiguous.spelling", filling, at), "spelling"));
}
