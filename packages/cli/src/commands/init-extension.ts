import {
  type Candidate,
  compile,
  Edition,
  type Expression,
  formulaOf,
  type Graph,
  type Language,
  nodesOf,
  printExpression,
  RULEBOOK_FILE,
  shownUnit,
} from "@vigencia/dsl";
import { findRulebook, realDestination, referenceFrom, withExtended } from "@vigencia/files";
import { phrase } from "../messages.js";

/** It is no rule file until it is renamed, so a new extension changes no figure. */
export const AMENDMENT_FILE = "amendment.yaml.example";

/** As a YAML scalar, in quotes unless it is plainly a name or a path. */
export function written(text: string): string {
  return /^(?:\p{L}|\.\.?\/)[\p{L}\p{N}_./-]*$/u.test(text) ? text : JSON.stringify(text);
}

/** A rule's formula, or the last of its dated values. */
function lastingFormula({ definition }: Candidate): Expression | undefined {
  const formula = definition.body.kind === "rule" ? formulaOf(definition) : undefined;
  if (formula?.kind !== "choice") return formula;
  return formula.arms.find(({ when }) => when?.kind === "during" && when.period.to === Infinity)
    ?.then;
}

/** The rule that is simplest to amend: it has no end, holds for everyone, and has no rival. */
function sampleOf({
  documents,
  names,
}: Graph): { top: Candidate; formula: Expression } | undefined {
  const edition = new Edition(documents);
  const samples = [...names.keys()].flatMap((name) => {
    const [top, ...rest] = edition.candidatesOf(name);
    const formula = top && lastingFormula(top);
    if (!formula || top.valid.to < Infinity || top.option || top.applies) return [];
    const { body } = top.definition;
    const isPlain = body.kind === "rule" && body.params.length === 0;
    return isPlain && rest.every((other) => edition.outranks(top, other)) ? { top, formula } : [];
  });
  const sizeOf = ({ formula }: { formula: Expression }): number => nodesOf(formula).length;
  return samples.sort(
    (a, b) => Number(a.top.document.base) - Number(b.top.document.base) || sizeOf(a) - sizeOf(b),
  )[0];
}

function amendmentOf(graph: Graph, language: Language): string[] {
  const sample = sampleOf(graph);
  const name = sample?.top.definition.name ?? "RULE";
  const unit = sample && shownUnit(graph.names.get(name)!.type);
  const amended = sample ? !sample.top.document.base && sample.top.document.id : "RESOLUTION";
  return [
    `# ${phrase("extension.amendment")[language].replaceAll("\n", "\n# ")}`,
    `id: ${written(`${graph.name.toUpperCase()}-001`)}`,
    "published: 2029-12-01",
    "valid: { from: 2030-01-01 }",
    ...(amended ? [`amends: [${written(amended)}]`] : []),
    "rules:",
    `  ${name}:`,
    "    cite: Art. 1",
    ...(unit ? [`    unit: ${written(unit)}`] : []),
    `    formula: ${JSON.stringify(sample ? printExpression(sample.formula) : "FORMULA")}`,
  ];
}

/**
 * The files of a rulebook in `folder` that extends another.
 * @throws VigenciaError if there is no such rulebook, or it does not load under this one.
 */
export function extensionFiles(
  folder: string,
  name: string,
  extended: string,
  language: Language,
): [name: string, text: string][] {
  const heading = [
    "# yaml-language-server: $schema=schema/rulebook.json",
    "format: 1",
    `name: ${written(name)}`,
    `extends: ${written(referenceFrom(folder, findRulebook(extended)))}`,
  ];
  const own = [{ name: RULEBOOK_FILE, text: heading.join("\n") }];
  const graph = compile(withExtended(realDestination(folder), own).sources);
  let rule = "own_rate";
  for (let count = 2; graph.names.has(rule); count++) rule = `own_rate_${count}`;
  const files = {
    [RULEBOOK_FILE]: [
      ...heading,
      "",
      `# ${phrase("extension.rule")[language]}`,
      "rules:",
      `  ${rule}: { cite: Art. 1, unit: "%", formula: 1% }`,
    ],
    [AMENDMENT_FILE]: amendmentOf(graph, language),
    "cases/own-rate.yaml": [
      "# yaml-language-server: $schema=../schema/case.json",
      `name: ${phrase("extension.case")[language]}`,
      "rulebook: ..",
      "on: 2030-01",
      `expect: { ${rule}: 1% }`,
    ],
  };
  return Object.entries(files).map(([path, lines]) => [path, `${lines.join("\n")}\n`]);
}
