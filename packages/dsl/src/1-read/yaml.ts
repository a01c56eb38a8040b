import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  type ParsedNode,
  parseDocument,
  type Scalar as YamlScalar,
  type YAMLError,
  type YAMLMap,
} from "yaml";
import { phrase, problem } from "../diagnostics/messages.js";
import { lineAt, type SourceFile, type Span } from "../diagnostics/place.js";
import type { Problem } from "../diagnostics/problem.js";
import { LIMITS } from "../values/limits.js";
import { oversizedFile } from "../values/text-size.js";
import { findDecimalComma } from "./decimal-comma.js";
import { findOddSpace } from "./odd-space.js";
import { type Entry, type Mapping, scalar, type Tree } from "./tree.js";

/** Reads YAML or JSON into a tree. Gives nothing if the text cannot be read at all. */
export function readYaml(source: SourceFile, problems: Problem[]): Tree | undefined {
  const start = { source, start: 0, end: 0 };
  const oversized = oversizedFile(source);
  if (oversized) return void problems.push(oversized);
  const deep = new RegExp(`(?:[[{]\\s*){${LIMITS.nesting}}|(?:- +){${LIMITS.nesting}}`).exec(
    source.text,
  );
  if (deep)
    return void problems.push(
      problem("limit.nesting", LIMITS, { source, start: deep.index, end: deep.index + 1 }),
    );
  // The library's own check for repeated keys takes time in the square of their number.
  const document = parseDocument(source.text, {
    schema: "failsafe",
    uniqueKeys: false,
    prettyErrors: false,
  });
  const [error] = [...document.errors, ...document.warnings];
  const odd =
    error?.code === "RESOURCE_EXHAUSTION" ? undefined : findOddSpace(document, source.text);
  if (odd !== undefined)
    return void problems.push(problem("syntax.oddSpace", {}, { source, start: odd, end: odd + 1 }));
  if (error) return void problems.push(describe(error, source));
  return document.contents
    ? new TreeBuilder(source, problems).build(document.contents, start, 0)
    : scalar("", start);
}

/** Only the first error is told: after it, YAML's view of the file is no longer the writer's. */
function describe(error: YAMLError, source: SourceFile): Problem {
  const at = { source, start: error.pos[0], end: error.pos[1] };
  const { text } = lineAt(source, at.start);
  if (error.code === "RESOURCE_EXHAUSTION") return problem("limit.nesting", LIMITS, at);
  if (error.code === "TAB_AS_INDENT" || /^ *\t/.test(text)) return problem("syntax.tab", {}, at);
  if (error.code === "MULTIPLE_DOCS") return problem("syntax.documents", {}, at);
  const word = source.text.slice(at.start, at.end);
  if (word === "!=" || (error.code === "BAD_SCALAR_START" && word[0] === ">")) {
    const cell = /^[^,\]}\n]*/.exec(source.text.slice(at.start))![0].trim();
    return problem("syntax.comparison", { cell }, at);
  }
  if (error.code === "TAG_RESOLVE_FAILED") return problem("syntax.tag", { tag: word }, at);
  const line = text.replace(/^[\s-]+/, "");
  const bracketed = /[{[]/.test(line) ? line.slice(line.search(/[{[]/) + 1) : "";
  if (/[\p{L}\p{N})]\[/u.test(bracketed) && !/^[^\s{[]+: +[^{[\s]/.test(line))
    return problem("syntax.inline", {}, at);
  const [, value = ""] = /^[^\s:]+: +(\S.*)$/.exec(line) ?? [];
  const needsQuotes = /^["'[%@*!]/.test(value) || (value[0] !== "{" && value.includes(": ", 1));
  return problem(needsQuotes ? "syntax.quote" : "syntax.yaml", { detail: error.message }, at);
}

class TreeBuilder {
  private readonly anchors = new Map<string, { tree: Tree; size: number }>();
  private size = 0;
  private aliased = 0;

  constructor(
    private readonly source: SourceFile,
    private readonly problems: Problem[],
  ) {}

  build(node: ParsedNode | null, fallback: Span, depth: number): Tree {
    if (!node) return scalar("", fallback);
    const at = { source: this.source, start: node.range[0], end: node.range[1] };
    if (depth > LIMITS.nesting) return this.refuse(problem("limit.nesting", LIMITS, at));
    if (isAlias(node)) return this.resolve(node.source, at);
    const before = this.size++;
    let tree: Tree;
    if (isMap(node)) tree = this.mapping(node, at, depth);
    else if (isSeq(node)) {
      tree = { kind: "list", items: node.items.map((item) => this.build(item, at, depth + 1)), at };
      if (node.flow && node.items.every((item) => isScalar(item) && item.type === "PLAIN"))
        this.checkCommas(at);
    } else {
      const text = String(node.value ?? "").normalize("NFC");
      tree = scalar(text.trim(), at);
      if (node.tag) tree = { ...tree, tag: node.tag.replace("tag:yaml.org,2002:", "!!") };
    }
    if (node.anchor) this.anchors.set(node.anchor, { tree, size: this.size - before });
    return tree;
  }

  private resolve(name: string, at: Span): Tree {
    const anchor = this.anchors.get(name);
    if (!anchor) return this.refuse(problem("syntax.quote", { detail: `*${name}` }, at));
    if (this.aliased > LIMITS.aliasedNodes) return scalar("", at);
    this.size += anchor.size;
    this.aliased += anchor.size;
    return this.aliased > LIMITS.aliasedNodes
      ? this.refuse(problem("limit.aliases", LIMITS, at))
      : anchor.tree;
  }

  private mapping(node: YAMLMap.Parsed, at: Span, depth: number): Mapping {
    const entries = new Map<string, Entry>();
    let last: Entry | undefined;
    let broken: Entry | undefined;
    for (const pair of node.items) {
      const key = this.build(pair.key, at, depth + 1);
      const keyAt = key.at as Span;
      if (key.kind !== "scalar" || (node.flow && !pair.value)) {
        const split =
          key.kind === "scalar" &&
          /^\d+\s*%?$/.test(key.text) &&
          /\d,$/.test(this.source.text.slice(keyAt.start - 2, keyAt.start));
        const mended = last && this.rejoin(last, keyAt);
        if (!mended || last !== broken)
          this.problems.push(problem(split ? "syntax.decimalComma" : "syntax.inline", {}, keyAt));
        if (mended && !split) entries.set(mended.key.text, (last = broken = mended));
        continue;
      }
      if (isScalar(pair.value)) this.checkComment(key.text, pair.value);
      const first = entries.get(key.text)?.key.at;
      if (first)
        this.problems.push({
          ...problem("duplicate-key.key", { key: key.text }, keyAt),
          related: [{ at: first, label: phrase("firstHere") }],
        });
      else entries.set(key.text, (last = { key, value: this.build(pair.value, keyAt, depth + 1) }));
    }
    return { kind: "map", entries, at };
  }

  /** Puts back together a call that a comma split, so that its first half is no second fault. */
  private rejoin({ key, value }: Entry, rest: Span): Entry | undefined {
    if (value.kind !== "scalar" || value.text.split("(").length <= value.text.split(")").length)
      return undefined;
    const at = { ...rest, start: (value.at as Span).start };
    return { key, value: scalar(this.source.text.slice(at.start, at.end).normalize("NFC"), at) };
  }

  /** In `cite: Res #12`, YAML drops the number as a comment. */
  private checkComment(key: string, node: YamlScalar.Parsed): void {
    const end = node.range[1];
    const comment = (["cite", "id", "title"].includes(key) ? /^ *# ?\d.*/ : /^ *#\d.*/).exec(
      this.source.text.slice(end, end + 80),
    );
    if (node.type !== "PLAIN" || !comment) return;
    const text = this.source.text.slice(node.range[0], end) + comment[0].trimEnd();
    this.problems.push(
      problem(
        "syntax.comment",
        { key, text },
        { source: this.source, start: end + comment[0].indexOf("#"), end: end + comment[0].length },
      ),
    );
  }

  private checkCommas(at: Span): void {
    const offset = findDecimalComma(this.source.text.slice(at.start, at.end));
    if (offset !== undefined)
      this.problems.push(
        problem(
          "syntax.decimalComma",
          {},
          { ...at, start: at.start + offset, end: at.start + offset + 1 },
        ),
      );
  }

  private refuse(fault: Problem): Tree {
    this.problems.push(fault);
    return scalar("", fault.at);
  }
}
