import {
  describePeriod,
  type Document,
  formatDay,
  type Label,
  type Language,
  type Problem,
} from "@vigencia/dsl";
import { type Assumption, type Facts, formatKnown } from "@vigencia/runtime";
import {
  type Block,
  code,
  flag,
  type Inline,
  type Line,
  muted,
  strong,
  webLink,
} from "../document/blocks.js";
import { spokenProblem } from "../format/remarks.js";
import type { Voice } from "../format/voice.js";
import { assumedLines } from "../format/assumptions.js";
import { phrase } from "../messages.js";

/** A message, whose names are between backticks, as a line. */
export function worded(text: string): Inline[] {
  return text.split("`").map((part, index) => (index % 2 === 1 ? code(part) : part));
}

export const capitalised = (text: string): string =>
  text.replace(/^\p{Ll}/u, (first) => first.toUpperCase());

export function section(title: string, blocks: readonly Block[]): Block[] {
  return blocks.length > 0 ? [{ kind: "heading", level: 2, line: [title] }, ...blocks] : [];
}

export function basisOf({ basis }: Pick<Document, "basis">, language: Language): Inline {
  return (basis === "reconstructed" ? flag : muted)(phrase(basis)[language]);
}

/** The rulebook, dates and options of a run, as terms and their values. */
export function termsOf(
  { graph, known, edition, options }: Facts,
  dates: string,
  voice: Voice,
): [string, string][] {
  const { language } = voice;
  const named = (label: Label | undefined, name: string): string =>
    label ? label[language] + (voice.names ? ` (${name})` : "") : name;
  const chosen = [...options].map(
    ([name, day]) =>
      named(graph.options.get(name), name) + (Number.isFinite(day) ? `, ${formatDay(day)}` : ""),
  );
  return [
    [phrase("doc.rulebook")[language], named(graph.title, graph.name)],
    [phrase("doc.effective")[language], dates],
    [
      phrase("doc.known")[language],
      formatKnown({ known, edition }) ?? phrase("doc.allFiles")[language],
    ],
    [phrase("doc.options")[language], chosen.join("; ") || phrase("doc.none")[language]],
  ];
}

export function factsBlock(terms: readonly (readonly [string, string])[]): Block {
  return { kind: "facts", facts: terms.map(([term, text]) => [term, [text]]) };
}

export function resolutionsSection(documents: readonly Document[], language: Language): Block[] {
  const head = (["resolution", "version", "title", "valid", "basis"] as const).map(
    (key) => phrase(`doc.${key}`)[language],
  );
  const rows = documents.map((document) => {
    const title: Line = [
      document.title?.[language] ?? "",
      ...(document.proposal ? [" ", flag(phrase("proposal")[language])] : []),
      ...(document.url ? [" ", webLink(document.url)] : []),
    ];
    return {
      cells: [
        [strong(document.id), ...(document.rulebook ? [muted(` (${document.rulebook})`)] : [])],
        [String(document.version)],
        title,
        [describePeriod(document.valid)[language]],
        [basisOf(document, language)],
      ],
    };
  });
  return section(
    phrase("doc.resolutions")[language],
    rows.length > 0 ? [{ kind: "table", head, rows }] : [],
  );
}

export function remarksSections(
  findings: readonly Problem[],
  warnings: readonly Problem[],
  assumptions: readonly Assumption<Label>[],
  voice: Voice,
): Block[] {
  const { language } = voice;
  const remark =
    (tone: "finding" | "warning") =>
    (problem: Problem): Block => {
      const { message, cite, help, days } = spokenProblem(problem, voice);
      const line = [
        ...worded(capitalised(message)),
        ". ",
        ...(cite ? [strong(cite), ". "] : []),
        ...(days && help ? worded(help) : []),
      ];
      return { kind: "paragraph", tone, line };
    };
  return [
    ...section(
      phrase("doc.findings")[language],
      findings.length > 0
        ? findings.map(remark("finding"))
        : [{ kind: "paragraph", line: [phrase("doc.noFindings")[language]] }],
    ),
    ...section(phrase("doc.warnings")[language], warnings.map(remark("warning"))),
    ...section(
      phrase("doc.assumptions")[language],
      assumedLines(assumptions, voice).map((text): Block => ({
        kind: "paragraph",
        line: worded(text),
      })),
    ),
  ];
}
