import { joinLabels, type Label, mention } from "../../diagnostics/language.js";
import { phrase, problem } from "../../diagnostics/messages.js";
import { isSpan } from "../../diagnostics/place.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Node, TableRow } from "../../graph/expression.js";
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
  /** For each row of `watched`, the earlier rows that have held in every case in which it did. */
  readonly covering = new Map<number, number[]>();
  work = 0;

  constructor(
    private readonly table: Node<"table">,
    private readonly domains: readonly Domain[],
    private readonly watched: ReadonlySet<number> = new Set(),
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
    for (const { row } of entries) if (this.watched.has(row)) this.narrowCover(row, entries);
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

  private narrowCover(row: number, entries: readonly TableEntry[]): void {
    this.work += entries.length;
    const earlier = new Set(
      entries.filter((each) => each.row < row && each.open.length === 0).map((each) => each.row),
    );
    const before = this.covering.get(row) ?? [...earlier];
    this.covering.set(
      row,
      before.filter((each) => earlier.has(each)),
    );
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

/**
 * Of the rows that `match: first` never takes, those that one earlier row hides with other values, as
 * a general row hides its exception. A last resort that several rows leave no case for does no harm.
 */
function hiddenRowsOf(
  name: string,
  table: Node<"table">,
  domains: readonly Domain[],
  unreached: readonly number[],
): Map<number, Problem> {
  const hidden = new Map<number, Problem>();
  if (table.match !== "first" || unreached.length === 0) return hidden;
  const everyMatch = { ...table, match: "sum" as const };
  const survey = new Survey(everyMatch, domains, new Set(unreached));
  survey.visit(indexOfTable(everyMatch), new Map());
  if (survey.work > MOST_WORK) return hidden;
  const valuesOf = ({ values }: TableRow): string =>
    values.map((value) => printExpression(value)).join("\n");
  for (const [row, [first = -1]] of survey.covering) {
    const own = table.rows[row];
    const other = table.rows[first];
    if (!own || !other || valuesOf(own) === valuesOf(other)) continue;
    hidden.set(row, {
      ...problem("conflict.hiddenRow", { name, row: row + 1, first: first + 1 }, own.at),
      related: [{ at: other.at, label: phrase("overlapsThis") }],
    });
  }
  return hidden;
}

/** The rows of a checked table that overlap or are hidden; and as warnings, its gaps and the other rows that no case reaches. */
function surveyTable(
  definition: Definition,
  table: Node<"table">,
  outer: Scope,
): { errors: Problem[]; warnings: Problem[]; hidden: Problem[] } {
  const { name, cite } = definition;
  const scope = { ...scopeOfBody(definition, outer), problems: [] };
  const domains = table.by.map((key) =>
    domainOf(key, infer(key, scope), paramsOf(definition), scope.names),
  );
  if (domains.some(({ type }) => type.kind === "unknown"))
    return { errors: [], warnings: [], hidden: [] };
  const survey = new Survey(table, domains);
  survey.visit(indexOfTable(table), new Map());
  const { gaps, reached, overlaps } = survey;
  const examples = joinLabels(
    gaps.map((gap, index) => (index < MOST_TOLD.gaps ? gap : "…")),
    "; ",
  );
  const rows = survey.work > MOST_WORK ? [] : [...table.rows.keys()];
  const unreached = rows.filter((row) => !reached.has(row));
  const hidden = hiddenRowsOf(name, table, domains, unreached);
  const warnings = [
    ...(gaps.length > 0 ? [problem("gap.table", { name, examples }, definition.at)] : []),
    ...unreached
      .filter((row) => !hidden.has(row))
      .slice(0, MOST_TOLD.unreached)
      .map((row) => problem("unused.row", { name, row: row + 1 }, table.rows[row]!.at)),
  ];
  return {
    errors: [...overlaps.values()].map((each) => ({ ...each, rule: name, cite })),
    warnings,
    hidden: [...hidden.values()].slice(0, MOST_TOLD.unreached),
  };
}

/** Surveys the tables of some files, but for those in which a fault has been found. */
export function surveyTables(
  documents: readonly Document[],
  scope: Scope,
): { errors: Problem[]; warnings: Problem[]; hiddenRows: Map<Definition, Problem[]> } {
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
      const { errors, warnings, hidden } = surveyTable(definition, table, scope);
      return { definition, errors, hidden, warnings: depth === 0 ? warnings : [] };
    }),
  );
  return {
    errors: surveys.flatMap(({ errors }) => errors),
    warnings: surveys.flatMap(({ warnings }) => warnings),
    hiddenRows: new Map(surveys.map(({ definition, hidden }) => [definition, hidden])),
  };
}
