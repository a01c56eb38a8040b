import { joinLabels, type Label, mention } from "../../diagnostics/language.js";
import { phrase, problem } from "../../diagnostics/messages.js";
import { isSpan } from "../../diagnostics/place.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Node } from "../../graph/expression.js";
import { type Definition, type Document, formulaOf } from "../../graph/graph.js";
import { printExpression, printQuantity } from "../../graph/print.js";
import type { TableEntry } from "../../graph/table/entries.js";
import { type Fork, indexOfTable } from "../../graph/table/fork.js";
import type { Value } from "../../values/value.js";
import { infer } from "../infer.js";
import { paramsOf, scopeOfBody } from "../names.js";
import type { Scope } from "../scope.js";
import { type Domain, domainOf, samplesOf } from "./domain.js";

/** Entries looked through. Keys that vary apart multiply the cases, and past this the rest is left to the runs. */
const MOST_WORK = 3_000_000;
const MOST_TOLD = { overlaps: 10, gaps: 3, unreached: 5 };

/** A value for some of the keys, by their place in `by`. Undefined is a text that no cell names. */
type Example = ReadonlyMap<number, Value | undefined>;

/** The error for two entries that hold together in the case `example`. */
export function describeOverlap(
  { rows, across }: Node<"table">,
  [first, second]: readonly TableEntry[],
  example: Label | string,
): Problem {
  const inRow = first!.row === second!.row;
  const [other, own] = [first!, second!].map((entry) =>
    inRow
      ? { number: entry.column + 1, at: across![entry.column]!.at }
      : { number: entry.row + 1, at: rows[entry.row]!.at },
  );
  const filling = { first: other!.number, second: own!.number, example };
  return {
    ...problem(inRow ? "conflict.columns" : "conflict.rows", filling, own!.at),
    related: [{ at: other!.at, label: phrase("overlapsThis") }],
  };
}

/** Goes through every kind of case that a table's keys can make. */
class Survey {
  readonly overlaps = new Map<string, Problem>();
  readonly gaps: Label[] = [];
  readonly reached = new Set<number>();
  work = 0;

  constructor(
    private readonly table: Node<"table">,
    private readonly domains: readonly Domain[],
  ) {}

  visit(fork: Fork, example: Example): void {
    const { key } = fork;
    this.work += fork.entries.length;
    if (key === undefined) return this.judge(fork.entries, example);
    for (const { segment, value } of samplesOf(fork, this.domains[key]!)) {
      if ((this.work += fork.cost) > MOST_WORK) return;
      this.visit(fork.onward(segment), new Map(example).set(key, value));
    }
  }

  private judge(entries: readonly TableEntry[], example: Example): void {
    const { table, overlaps, gaps } = this;
    for (const { row } of entries) this.reached.add(row);
    // A text with no `one_of` can always be something else, which is no news.
    const isGap =
      entries.length === 0 && !table.otherwise && ![...example.values()].includes(undefined);
    if (isGap && gaps.length <= MOST_TOLD.gaps) gaps.push(this.describe(example));
    if (table.match !== "one" || overlaps.size >= MOST_TOLD.overlaps) return;
    const [first, second] = entries.filter(({ open }) => open.length === 0);
    if (!first || !second) return;
    const pair =
      first.row === second.row ? `${first.column}|${second.column}` : `${first.row} ${second.row}`;
    if (!overlaps.has(pair))
      overlaps.set(pair, describeOverlap(table, [first, second], this.describe(example)));
  }

  private describe(example: Example): Label {
    const parts = [...example]
      .sort(([a], [b]) => a - b)
      .map(([index, value]) => {
        const key = printExpression(this.table.by[index]!);
        return value === undefined
          ? phrase("otherText", { key: mention(key) })
          : mention(`${key} = ${printQuantity(value, this.domains[index]!.type)}`);
      });
    return parts.length > 0 ? joinLabels(parts, ", ") : phrase("everyCase");
  }
}

/** The rows of a checked table that overlap; and as warnings, its gaps and the rows that no case reaches. */
function surveyTable(
  definition: Definition,
  table: Node<"table">,
  outer: Scope,
): { errors: Problem[]; warnings: Problem[] } {
  const { name, cite } = definition;
  const scope = { ...scopeOfBody(definition, outer), problems: [] };
  const domains = table.by.map((key) =>
    domainOf(key, infer(key, scope), paramsOf(definition), scope.names),
  );
  if (domains.some(({ type }) => type.kind === "unknown")) return { errors: [], warnings: [] };
  const survey = new Survey(table, domains);
  survey.visit(indexOfTable(table), new Map());
  const { gaps, reached, overlaps } = survey;
  const examples = joinLabels(
    gaps.map((gap, index) => (index < MOST_TOLD.gaps ? gap : "…")),
    "; ",
  );
  const rows = survey.work > MOST_WORK ? [] : [...table.rows.keys()];
  const warnings = [
    ...(gaps.length > 0 ? [problem("gap.table", { name, examples }, definition.at)] : []),
    ...rows
      .filter((row) => !reached.has(row))
      .slice(0, MOST_TOLD.unreached)
      .map((row) => problem("unused.row", { name, row: row + 1 }, table.rows[row]!.at)),
  ];
  return {
    errors: [...overlaps.values()].map((each) => ({ ...each, rule: name, cite })),
    warnings,
  };
}

/** Surveys the tables of some files, but for those in which a fault has been found. */
export function surveyTables(
  documents: readonly Document[],
  scope: Scope,
): { errors: Problem[]; warnings: Problem[] } {
  const isFaulty = ({ at: table }: Node<"table">, name: string): boolean =>
    scope.problems.some(
      ({ rule, at }) =>
        rule === name ||
        (at &&
          isSpan(at) &&
          at.source === table.source &&
          table.start <= at.start &&
          at.start <= table.end),
    );
  const surveys = documents.flatMap(({ definitions, depth }) =>
    definitions.flatMap((definition) => {
      const table = formulaOf(definition);
      if (table?.kind !== "table" || isFaulty(table, definition.name)) return [];
      const { errors, warnings } = surveyTable(definition, table, scope);
      return { errors, warnings: depth === 0 ? warnings : [] };
    }),
  );
  return {
    errors: surveys.flatMap(({ errors }) => errors),
    warnings: surveys.flatMap(({ warnings }) => warnings),
  };
}
