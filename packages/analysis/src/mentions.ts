// Where a rulebook's files and its cases name an input, a rule, an option or a calendar.
import {
  type Analysis,
  child,
  compileQuestion,
  type Document,
  entriesOf,
  type Expression,
  formulaOf,
  type Graph,
  isSpan,
  itemsOf,
  nodesOf,
  paramsOf,
  referencesOf,
  type Scalar,
  scalarAt,
  scalarsOf,
  type Span,
  type Tree,
} from "@vigencia/dsl";

export interface Mention {
  /** Calendars are among the names, since the two may not share one. */
  readonly kind: "name" | "option";
  readonly name: string;
  /** The word alone. */
  readonly at: Span;
  readonly defines?: boolean;
}

/** Where a word stands whole within a span, which may have brackets, quotes or arguments around it. */
export function wordWithin(word: string, { source, start, end }: Span): Span | undefined {
  for (const match of source.text.slice(start, end).matchAll(/[\p{L}\p{N}\p{M}_]+/gu))
    if (match[0].normalize("NFC") === word)
      return { source, start: start + match.index, end: start + match.index + match[0].length };
  return undefined;
}

function mentionOf(
  kind: Mention["kind"],
  name: string,
  at: Tree["at"],
  defines?: boolean,
): Mention[] {
  const word = at && isSpan(at) ? wordWithin(name, at) : undefined;
  return word ? [{ kind, name, at: word, defines }] : [];
}

const written = (kind: Mention["kind"], scalars: readonly Scalar[], defines?: boolean): Mention[] =>
  scalars.flatMap(({ text, at }) => mentionOf(kind, text, at, defines));

const keysOf = (tree: Tree | undefined): Scalar[] => entriesOf(tree).map(({ key }) => key);

function wordsOf(node: Expression): Mention[] {
  if (node.kind === "anchor" && node.grain === "calendar")
    return mentionOf("name", node.word, node.at);
  if (node.kind === "shift" && typeof node.by === "object") {
    const start = node.at.source.text.lastIndexOf("by", node.at.end - node.by.name.length - 2);
    return mentionOf("name", node.by.name, { ...node.at, start });
  }
  const option = node.kind === "call" && node.name === "chosen" ? node.args[0] : undefined;
  return option?.kind === "name" ? mentionOf("option", option.name, option.at) : [];
}

function inFormula(formula: Expression | undefined, locals: readonly string[] = []): Mention[] {
  if (!formula) return [];
  return [
    ...referencesOf(formula, locals).flatMap(({ node }) => mentionOf("name", node.name, node.at)),
    ...nodesOf(formula).flatMap(wordsOf),
  ];
}

const inQuestions = (questions: readonly Scalar[], graph: Graph): Mention[] =>
  questions.flatMap((question) => inFormula(compileQuestion(question, graph, []).expression));

/** The name that ends an entry such as `fallback:price`. */
function inAssumption({ text, at }: Scalar): Mention[] {
  const name = text.split(":")[1]?.trim();
  return name ? mentionOf("name", name, at) : [];
}

/** In a case file, or in an example. */
export function mentionsInCase(tree: Tree, graph: Graph): Mention[] {
  const lookups = itemsOf(child(tree, "lookups"));
  const columns = child(tree, "columns");
  const named = [
    ...[tree, columns].flatMap((each) => scalarsOf(child(each, "constant"))),
    ...["map", "values", "against"].flatMap((key) => keysOf(child(columns, key))),
    ...lookups.flatMap((lookup) => [
      ...scalarsOf(child(lookup, "by")),
      ...[child(lookup, "map"), child(lookup, "values"), ...itemsOf(child(lookup, "rows"))].flatMap(
        keysOf,
      ),
    ]),
  ];
  const asked = [
    ...[tree, ...itemsOf(child(tree, "bills"))].flatMap((each) => keysOf(child(each, "inputs"))),
    ...scalarsOf(child(tree, "get")),
    ...keysOf(child(tree, "expect")),
  ];
  return [
    ...written("name", named),
    ...scalarsOf(child(tree, "assume")).flatMap(inAssumption),
    ...inQuestions(asked, graph),
    ...written("option", keysOf(child(tree, "options"))),
    ...itemsOf(child(tree, "examples")).flatMap((example) => mentionsInCase(example, graph)),
  ];
}

function inDocument(
  { applies, definitions, reports, examples }: Document,
  graph: Graph,
): Mention[] {
  const inDefinitions = definitions.flatMap((definition) => {
    const { name, at, body, checks, given } = definition;
    const params = paramsOf(definition).map((param) => param.name);
    const columns =
      body.kind === "input" ? (body.field.columns ?? []).map((column) => column.name) : [];
    return [
      ...mentionOf("name", name, at, true),
      ...inFormula(definition.applies),
      ...[formulaOf(definition), given?.within].flatMap((formula) => inFormula(formula, params)),
      ...checks.flatMap(({ must, perRow, ofGiven }) =>
        ofGiven ? [] : inFormula(must, perRow ? columns : params),
      ),
    ];
  });
  const inReports = reports
    .flatMap(({ sections }) => sections)
    .flatMap(({ vary, each, where, items }) => {
      const variables = each.map(({ variable }) => variable);
      return [
        ...written(
          "name",
          vary.map(({ name }) => name),
        ),
        ...each.flatMap(({ list }, index) => inFormula(list, variables.slice(0, index))),
        ...[where, ...items.map(({ value }) => value)].flatMap((formula) =>
          inFormula(formula, variables),
        ),
      ];
    });
  return [
    ...inFormula(applies),
    ...inDefinitions,
    ...inReports,
    ...examples.flatMap((example) => mentionsInCase(example, graph)),
  ];
}

/** What a file says outside its formulas, which its document does not keep the places of. */
function inTree(tree: Tree, graph: Graph): Mention[] {
  const definitions = ["inputs", "rules"].flatMap((part) => entriesOf(child(tree, part)));
  const options = [tree, ...definitions.map(({ value }) => value)].flatMap(
    (each) => scalarAt(each, "option") ?? [],
  );
  return [
    ...written("option", options),
    ...written("option", keysOf(child(tree, "options")), true),
    ...written("name", keysOf(child(tree, "calendars")), true),
    ...inQuestions(scalarsOf(child(tree, "get")), graph),
  ];
}

/** Each mention in the rule files, once, though a YAML alias or a calendar may lead to it many times. */
export function mentionsInRules({ graph, trees }: Analysis): Mention[] {
  const all = [
    ...graph.documents.flatMap((document) => inDocument(document, graph)),
    ...[...trees.values()].flatMap((tree) => inTree(tree, graph)),
    ...[...graph.calendars.values()].flatMap(({ from }) => inFormula(from)),
  ];
  return distinctMentions(all);
}

export function distinctMentions(all: readonly Mention[]): Mention[] {
  return [
    ...new Map(all.map((each) => [`${each.at.source.name} ${each.at.start}`, each])).values(),
  ];
}
