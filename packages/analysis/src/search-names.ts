import {
  type Definition,
  type Document,
  type Expression,
  fieldsOf,
  formulaOf,
  type Graph,
  type Label,
  type Name,
  nodesOf,
  referencesOf,
} from "@vigencia/dsl";
import { search, type SearchHit, type SearchTexts } from "./search.js";

const textsOf = (label: Label | undefined): string[] => (label ? [label.es, label.en] : []);

/** What each allowed value of a text is called, in any input. */
function labelsOfValues({ names }: Graph): Map<string, string[]> {
  const labels = new Map<string, string[]>();
  for (const field of [...names.values()].flatMap(fieldsOf))
    for (const { text, label } of field.choices ?? [])
      labels.set(text, [...(labels.get(text) ?? []), ...textsOf(label)]);
  return labels;
}

/** The names from those that a run gives down to those that they rest on, and then all others. */
function byProminence({ names, get }: Graph): Name[] {
  const reached = new Set(get);
  for (const name of reached)
    for (const formula of names.get(name)?.definitions.map(formulaOf) ?? [])
      for (const { node } of formula ? referencesOf(formula) : []) reached.add(node.name);
  return [...new Set([...reached, ...names.keys()])].flatMap((name) => names.get(name) ?? []);
}

function indexOf(graph: Graph): Map<Name, SearchTexts> {
  const values = labelsOfValues(graph);
  const documents = new Map(graph.documents.map((each) => [each.at.source, each]));
  const valuesIn = (formula: Expression | undefined): string[] =>
    (formula ? nodesOf(formula) : []).flatMap((node) => {
      if (node.kind === "number") return [node.digits];
      return node.kind === "text" ? [node.value, ...(values.get(node.value) ?? [])] : [];
    });
  const scopeOf = (definition: Definition, document: Document | undefined): string[] => {
    const applies = definition.applies ?? document?.applies;
    const option = definition.option === undefined ? document?.option : definition.option;
    const tested = applies ? referencesOf(applies) : [];
    return [
      ...valuesIn(applies),
      ...tested.flatMap(({ node }) => textsOf(graph.names.get(node.name)?.label)),
      ...textsOf(option ? graph.options.get(option) : undefined),
    ];
  };
  const referenceOf = ({ cite, at }: Definition): string =>
    [...textsOf(cite), documents.get(at.source)?.id].join(" ");
  const passageOf = (definition: Definition): string => {
    const { body, text, at } = definition;
    const choices = body.kind === "input" ? (body.field.choices ?? []) : [];
    const parts = new Set([
      referenceOf(definition),
      ...scopeOf(definition, documents.get(at.source)),
      ...valuesIn(formulaOf(definition)),
      ...choices.flatMap((choice) => [choice.text, ...textsOf(choice.label)]),
      ...textsOf(text),
    ]);
    return [...parts].join(" ");
  };
  // A rule that tests the class of customer speaks of every class, also those that it leaves to `otherwise`.
  const remarkOf = (definition: Definition): string => {
    const formula = formulaOf(definition);
    const read = (formula ? referencesOf(formula) : []).flatMap(
      ({ node }) => graph.names.get(node.name) ?? [],
    );
    const choices = [...new Set(read)].flatMap(fieldsOf).flatMap((field) => field.choices ?? []);
    return [...textsOf(definition.note), ...choices.flatMap(({ label }) => textsOf(label))].join(
      " ",
    );
  };
  const titlesOf = (name: Name): string[] => [
    ...new Set([
      ...[name, ...name.definitions].flatMap((each) => [
        each.name,
        ...(each.symbol ? [each.symbol, each.symbol.replaceAll("_", "")] : []),
        ...textsOf(each.label),
      ]),
      ...fieldsOf(name).flatMap(({ aliases }) => aliases),
    ]),
  ];
  return new Map(
    byProminence(graph).map((name) => [
      name,
      {
        titles: titlesOf(name),
        references: name.definitions.map(referenceOf),
        passages: name.definitions.map(passageOf),
        remarks: name.definitions.map(remarkOf),
      },
    ]),
  );
}

const indexes = new WeakMap<Graph, Map<Name, SearchTexts>>();

/**
 * Finds names by their labels, identifiers, symbols and aliases, and then by a definition's article,
 * resolution, scope, values, quotation and note. Of equals, the nearest to the rulebook's results
 * is first.
 */
export function searchNames(graph: Graph, query: string): SearchHit<Name>[] {
  const index = indexes.get(graph) ?? indexOf(graph);
  indexes.set(graph, index);
  return search([...index], query, ([, texts]) => texts).map(({ item: [name], missing }) => ({
    item: name,
    missing,
  }));
}
