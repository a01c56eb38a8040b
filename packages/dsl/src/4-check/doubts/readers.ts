import { child, entriesOf, type Mapping, scalarsOf } from "../../1-read/tree.js";
import type { Expression } from "../../graph/expression.js";
import { type Definition, type Document, formulaOf, type Graph } from "../../graph/graph.js";
import { referencesOf } from "../../graph/references.js";
import { paramsOf } from "../names.js";

const namesIn = (
  roots: readonly (Expression | undefined)[],
  locals: readonly string[] = [],
): string[] =>
  roots.flatMap((root) => (root ? referencesOf(root, locals).map(({ node }) => node.name) : []));

/** A question is compiled only when it is run, so each of its words is taken for a name. */
const wordsIn = (question: string): string[] => question.match(/[\p{L}\p{M}\p{N}_]+/gu) ?? [];

function questionsOf(example: Mapping): string[] {
  const expected = entriesOf(child(example, "expect")).map(({ key }) => key);
  return [...scalarsOf(child(example, "get")), ...expected].map(({ text }) => text);
}

/** The other names that a definition reads. */
export function namesReadBy(definition: Definition): string[] {
  return namesIn(
    [formulaOf(definition), definition.applies, ...definition.checks.map(({ must }) => must)],
    paramsOf(definition).map(({ name }) => name),
  ).filter((name) => name !== definition.name);
}

/** The names that some formula, calendar, report or example reads, or that a `get` asks for. */
export function namesRead(
  documents: readonly Document[],
  { get, calendars }: Pick<Graph, "get" | "calendars">,
): Set<string> {
  const sections = documents.flatMap(({ reports }) => reports.flatMap((each) => each.sections));
  const examples = documents.flatMap((document) => document.examples);
  return new Set([
    ...documents.flatMap(({ definitions }) => definitions.flatMap(namesReadBy)),
    ...namesIn(documents.map(({ applies }) => applies)),
    ...namesIn([...calendars.values()].map(({ from }) => from)),
    ...sections.flatMap(({ items, each, where }) =>
      namesIn([...items.map(({ value }) => value), ...each.map(({ list }) => list), where]),
    ),
    ...[...get, ...examples.flatMap(questionsOf)].flatMap(wordsIn),
  ]);
}
