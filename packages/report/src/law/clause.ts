import {
  type Basis,
  type Day,
  type Definition,
  type Document,
  type Expression,
  type Field,
  formulaOf,
  type Label,
  literalValue,
} from "@vigencia/dsl";
import { type Block, type Line, muted, paragraph } from "../document/blocks.js";
import type { Voice } from "../format/voice.js";
import { phrase as shared } from "../messages.js";
import { byArticle } from "./articles.js";
import { bodyBlocks } from "./body.js";
import { phrase } from "./messages.js";
import { symbolBlocks } from "./symbols.js";
import {
  allowedText,
  type Fact,
  factsBlock,
  fieldText,
  limitTexts,
  marksOf,
  nameLine,
  unitText,
  valueText,
} from "./wording.js";

/** A definition as a document sets it out. */
export interface Clause {
  readonly definition: Definition;
  readonly document: Document;
  readonly basis: Basis;
  /** The resolution and the article, where the page holds several resolutions. */
  readonly source?: string;
  /** When and for whom it holds, where the page has not said so. */
  readonly conditions: readonly Fact[];
  /** The formulas among those conditions. */
  readonly tests: readonly Expression[];
}

function fieldCells(field: Field, voice: Voice, per?: Definition["per"]): Line[] {
  const { type } = field;
  return [
    [unitText(type, voice)],
    [allowedText(field, voice, per)],
    [field.default ? valueText(field.default, voice, { type }) : ""],
  ];
}

function fieldTable(first: "input" | "column", rows: Line[][], { language }: Voice): Block {
  return {
    kind: "table",
    head: ([first, "unit", "allowed", "default"] as const).map((key) => phrase(key)[language]),
    rows: rows.map((cells) => ({ cells })),
    shares: [46, 16, 23, 15],
  };
}

export function substanceOf(
  { definition, tests }: Pick<Clause, "definition" | "tests">,
  voice: Voice,
  day?: Day,
): Block[] {
  const { body, name, per } = definition;
  if (body.kind === "repealed")
    return [{ kind: "paragraph", line: [phrase("repealed")[voice.language]] }];
  if (body.kind === "input") {
    const columns = body.field.columns?.map((column) => [
      [fieldText(column, voice)],
      ...fieldCells(column, voice),
    ]);
    return [
      fieldTable("input", [[nameLine(name, voice), ...fieldCells(body.field, voice, per)]], voice),
      ...(columns ? [fieldTable("column", columns, voice)] : []),
    ];
  }
  return [
    ...bodyBlocks(definition, body.expression, voice, day),
    ...legendBlocks([definition], tests, voice),
  ];
}

/** What the names in some rules' formulas mean. A plain figure needs none, but for its conditions. */
export function legendBlocks(
  definitions: readonly Definition[],
  tests: readonly Expression[],
  voice: Voice,
): Block[] {
  const formulas = definitions
    .flatMap((definition) => [
      formulaOf(definition) ?? [],
      definition.checks.flatMap(({ must, ofGiven }) => (ofGiven ? [] : [must])),
    ])
    .flat()
    .concat(tests)
    .filter((formula) => literalValue(formula) === undefined);
  return formulas.length > 0 ? symbolBlocks(definitions, formulas, voice) : [];
}

export const textBlocks = (text: Label | undefined, { language }: Voice): Block[] =>
  (text?.[language].split(/\n+/).filter(Boolean) ?? []).map((words) => paragraph(words));

/** One definition in full, under a heading of its own. */
export function clauseBlock(clause: Clause, voice: Voice, day?: Day): Block {
  const { language } = voice;
  const { definition, document, basis, source, conditions } = clause;
  const { name, text, note } = definition;
  const limits = limitTexts(definition, voice).map(([term, limit]): Fact => [term, [limit]]);
  const noted: Fact[] = note
    ? [[shared("doc.note")[language], [voice.say(note, { rule: name })]]]
    : [];
  return {
    kind: "card",
    blocks: [
      {
        kind: "heading",
        level: 3,
        line: [...nameLine(name, voice), ...marksOf(basis, document, voice)],
      },
      ...(source ? [{ kind: "paragraph", tone: "muted", line: [source] } as const] : []),
      ...textBlocks(text, voice),
      ...factsBlock(conditions),
      ...substanceOf(clause, voice, day),
      ...factsBlock([...limits, ...noted]),
    ],
  };
}

export const clausesByArticle = (clauses: readonly Clause[], voice: Voice): [string, Clause[]][] =>
  byArticle(clauses, ({ definition }) => definition.cite?.[voice.language]);

/** One table for the inputs that a row can hold, and then each of the others in full. */
export function inputBlocks(clauses: readonly Clause[], voice: Voice): Block[] {
  const rows: Line[][] = [];
  const cards: Block[] = [];
  for (const [cite, group] of clausesByArticle(clauses, voice))
    for (const clause of group) {
      const { name, body, per, checks, text, note } = clause.definition;
      if (body.kind !== "input") continue;
      if (body.field.columns || checks.length > 0 || text || clause.conditions.length > 0) {
        cards.push(clauseBlock({ ...clause, source: clause.source ?? cite }, voice));
        continue;
      }
      const remark = [cite, note && voice.say(note)].filter(Boolean).join(". ");
      const marks =
        clause.basis === "reconstructed" ? marksOf(clause.basis, clause.document, voice) : [];
      rows.push([
        [...nameLine(name, voice), ...marks, ...(remark ? [muted(` — ${remark}`)] : [])],
        ...fieldCells(body.field, voice, per),
      ]);
    }
  return [...(rows.length > 0 ? [fieldTable("input", rows, voice)] : []), ...cards];
}
