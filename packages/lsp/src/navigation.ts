import { type Mention, mentionsInCase, spotAt } from "@vigencia/analysis";
import {
  child,
  Edition,
  entriesOf,
  itemsOf,
  labelAt,
  type Language,
  readYaml,
  type Span,
  type Tree,
} from "@vigencia/dsl";
import { nameText, styleOf, Voice } from "@vigencia/report";
import { type DocumentSymbol, type Hover, SymbolKind } from "vscode-languageserver/node.js";
import { rangeOf } from "./texts.js";
import type { OpenFile } from "./workspace.js";

/** A formula that does not parse has no mentions, so there the word under the cursor is taken for one. */
function wordAt({ source, book }: OpenFile, offset: number): Mention | undefined {
  const tree = readYaml(source, []);
  if (book.loads && tree) return undefined;
  const lineStart = source.text.lastIndexOf("\n", offset - 1) + 1;
  for (const { 0: name, index } of source.text
    .slice(lineStart, offset + 200)
    .matchAll(/[\p{L}\p{N}\p{M}_]+/gu)) {
    const at = { source, start: lineStart + index, end: lineStart + index + name.length };
    if (at.start <= offset && offset <= at.end)
      return book.vocabulary?.names.has(name) ? { kind: "name", name, at } : undefined;
  }
  return undefined;
}

export function mentionAt(file: OpenFile, offset: number): Mention | undefined {
  const { kind, source, book } = file;
  const tree = kind === "case" ? readYaml(source, []) : undefined;
  const mentions = tree && book.vocabulary ? mentionsInCase(tree, book.vocabulary) : book.mentions;
  const found = mentions.find(
    ({ at }) => at.source.name === source.name && at.start <= offset && offset <= at.end,
  );
  return found ?? wordAt(file, offset);
}

/** Where what stands at an offset is defined: a name, an option, or the resolution that an id names. */
export function definitionsAt(file: OpenFile, offset: number): Span[] {
  const { source, book } = file;
  const mention = mentionAt(file, offset);
  if (mention) {
    const found = book.mentions.filter(
      ({ kind, name, defines }) => defines && kind === mention.kind && name === mention.name,
    );
    const known = book.vocabulary?.names.get(mention.name)?.definitions ?? [];
    return (found.length > 0 ? found : known).map(({ at }) => at);
  }
  const tree = readYaml(source, []);
  const id = tree && spotAt(tree, offset).value?.text;
  return (
    book.vocabulary?.documents.flatMap((document) => (document.id === id ? document.at : [])) ?? []
  );
}

/** As `vigencia show` has it, in a block that Markdown leaves alone. */
export function hoverAt(file: OpenFile, offset: number, language: Language): Hover | null {
  const mention = mentionAt(file, offset);
  const graph = file.book.vocabulary;
  if (!mention || !graph) return null;
  const { kind, name, at } = mention;
  const style = styleOf({ language, names: true }, false);
  const label = kind === "option" ? graph.options.get(name) : graph.calendars.get(name)?.label;
  const candidates = new Edition(graph.documents).candidatesOf(name).toReversed();
  const text =
    kind === "name" && graph.names.has(name)
      ? nameText({ name, inputs: [], used_by: [] }, candidates, style, new Voice(graph, style))
      : [name, label?.[language]].filter(Boolean).join("  ");
  const value = `\`\`\`text\n${text.replaceAll("```", "'''")}\n\`\`\``;
  return { range: rangeOf(at), contents: { kind: "markdown", value } };
}

const PARTS = {
  options: SymbolKind.EnumMember,
  calendars: SymbolKind.Event,
  inputs: SymbolKind.Variable,
  rules: SymbolKind.Function,
  reports: SymbolKind.Struct,
} as const;

export function outlineOf({ source }: OpenFile, language: Language): DocumentSymbol[] {
  const tree = readYaml(source, []);
  const symbolOf = (name: string, kind: SymbolKind, key: Tree, value: Tree): DocumentSymbol => {
    const [selected, whole] = [key.at, value.at] as [Span, Span];
    const range = rangeOf({ ...selected, end: Math.max(selected.end, whole.end) });
    return {
      name,
      kind,
      detail: labelAt(value, "label")?.[language],
      range,
      selectionRange: rangeOf(selected),
    };
  };
  const named = Object.entries(PARTS).flatMap(([part, kind]) =>
    entriesOf(child(tree, part))
      .filter(({ key }) => key.text)
      .map(({ key, value }) => symbolOf(key.text, kind, key, value)),
  );
  const examples = itemsOf(child(tree, "examples")).map((example, index) =>
    symbolOf(
      labelAt(example, "name")?.[language] ?? `#${index + 1}`,
      SymbolKind.Object,
      example,
      example,
    ),
  );
  return [...named, ...examples].sort((a, b) => a.range.start.line - b.range.start.line);
}
