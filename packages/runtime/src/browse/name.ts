import {
  type Basis,
  type Candidate,
  compact,
  conditionOfEntry,
  entriesOfTable,
  type GivenLimit,
  type KeyCell,
  type Match,
  type Node,
  printKeyCell,
  type Day,
  type Expression,
  fail,
  formatPeriod,
  formulaOf,
  type Language,
  Lexicon,
  literalValue,
  type Name,
  positionOf,
  printExpression,
  referencesOf,
  scalar,
  shownUnit,
} from "@vigencia/dsl";
import type { Facts } from "../1-bind/case.js";
import { unknownInput } from "../1-bind/inputs.js";
import { notOffered } from "../2-select/select.js";
import { isAlwaysInForce } from "../3-evaluate/resolve.js";
import { printed, type Validity, validityOf } from "./timeline.js";

/** One line of a rule's body: a formula, with the case, period or band that it is for. */
export interface BodyLine {
  readonly when?: string;
  readonly formula: string;
}

/** A rule's table as it is laid out. With `across`, the last of `by` picks the column. */
export interface TableSummary {
  readonly by: readonly string[];
  readonly across?: readonly string[];
  /** Each has its key cells, and then its values. */
  readonly rows: readonly (readonly string[])[];
  readonly match: Match;
  readonly otherwise?: string;
}

/** What one resolution says of a name. */
export interface DefinitionSummary {
  readonly id: string;
  readonly version: number;
  /** The rulebook that its file is from, where one extends another. */
  readonly rulebook?: string;
  readonly url?: string;
  readonly file: string;
  readonly line?: number;
  readonly kind: "input" | "rule" | "repealed";
  readonly valid: Validity;
  readonly option?: string;
  readonly applies?: string;
  readonly cite?: string;
  readonly note?: string;
  /** The article's own words. */
  readonly text?: string;
  readonly places?: number;
  readonly given?: GivenLimit["how"];
  readonly within?: string;
  readonly basis: Basis;
  readonly incorporates?: string;
  /** A rule's body, or an input's default. */
  readonly body: readonly BodyLine[];
  readonly table?: TableSummary;
  readonly checks: readonly string[];
}

/** An input that a name may need. */
export interface NeededInput {
  readonly name: string;
  readonly label?: string;
  readonly unit?: string;
  readonly per?: string;
  readonly default?: string;
  readonly optional?: boolean;
}

/** A name's definitions through time, and how it is tied to others. */
export interface NameSummary {
  readonly name: string;
  readonly label?: string;
  readonly type: string;
  readonly unit?: string;
  readonly per?: string;
  readonly params: readonly string[];
  readonly definitions: readonly DefinitionSummary[];
  readonly uses: readonly string[];
  readonly used_by: readonly string[];
  /** Every input that some branch of it may need. */
  readonly inputs: readonly NeededInput[];
}

function summariseTable({ by, across, rows, match, otherwise }: Node<"table">): TableSummary {
  const print = (formula: Expression): string => printExpression(formula);
  const cells = (keys: readonly KeyCell[]): string[] =>
    keys.map((cell) => printKeyCell(cell, print));
  return compact({
    by: by.map(print),
    across: across && cells(across),
    rows: rows.map(({ keys, values }) => [...cells(keys), ...values.map(print)]),
    match,
    otherwise: printed(otherwise),
  });
}

/** A body line by line. `print` and `sign` write it for a reader, where it is not to be as it is stored. */
export function bodyLinesOf(
  formula: Expression | undefined,
  print: (formula: Expression) => string = printExpression,
  sign: (stored: string) => string = String,
): BodyLine[] {
  if (formula?.kind === "table")
    return [
      ...entriesOfTable(formula).map((entry) => ({
        when: print(conditionOfEntry(formula, entry)),
        formula: print(entry.value),
      })),
      ...bodyLinesOf(formula.otherwise, print),
    ];
  if (formula?.kind === "bands") {
    const of = print(formula.of);
    return formula.rows.map(({ limit, inclusive, value }) =>
      compact({
        when: limit && `${of} ${sign(inclusive ? "<=" : "<")} ${print(limit)}`,
        formula: print(value) + (formula.marginal ? ` ${sign("*")} Δ${of}` : ""),
      }),
    );
  }
  if (formula?.kind !== "choice" || formula.form === "if")
    return formula ? [{ formula: print(formula) }] : [];
  return formula.arms.map(({ when, then }) =>
    compact({
      when: when?.kind === "during" ? formatPeriod(when.period) : when && print(when),
      formula: print(then),
    }),
  );
}

export function summariseDefinition(
  { definition, document, origin, valid, option, applies, basis }: Candidate,
  language: Language,
): DefinitionSummary {
  const { file, line } = positionOf(definition.at);
  const formula = formulaOf(definition);
  return compact({
    id: document.id,
    version: document.version,
    rulebook: document.rulebook,
    url: document.url,
    file,
    line,
    kind: definition.body.kind,
    valid: validityOf(valid),
    option,
    applies: printed(applies),
    cite: definition.cite?.[language],
    note: definition.note?.[language],
    text: definition.text?.[language],
    places: definition.places,
    given: definition.given?.how,
    within: printed(definition.given?.within),
    basis,
    incorporates: origin?.id,
    body: bodyLinesOf(formula),
    table: formula?.kind === "table" ? summariseTable(formula) : undefined,
    checks: definition.checks.flatMap(({ must, ofGiven }) =>
      ofGiven ? [] : printExpression(must),
    ),
  });
}

/** A name's definitions from the top; on a day, only those that may apply then. */
export function contenders(name: string, day: Day | undefined, facts: Facts): readonly Candidate[] {
  const all = facts.edition.candidatesOf(name);
  if (day === undefined || isAlwaysInForce(all)) return all;
  const replacersOf = ({ document }: Candidate): { applies?: Expression }[] =>
    facts.edition.replacersOf(document.id).filter((each) => !notOffered(each, day, facts));
  const offered = all.filter(
    (candidate) =>
      !notOffered(candidate, day, facts) && replacersOf(candidate).every(({ applies }) => applies),
  );
  const sure = offered.filter(
    (candidate) =>
      (!candidate.applies || literalValue(candidate.applies) === true) &&
      replacersOf(candidate).length === 0,
  );
  return offered.filter(
    (candidate) => !sure.some((upper) => facts.edition.outranks(upper, candidate)),
  );
}

function readsOf(name: string, day: Day | undefined, facts: Facts): Set<string> {
  const candidates = contenders(name, day, facts);
  return new Set(
    candidates.flatMap(({ definition, applies }) => {
      const params =
        definition.body.kind === "rule" ? definition.body.params.map((param) => param.name) : [];
      const formulas = [
        formulaOf(definition),
        isAlwaysInForce(facts.edition.candidatesOf(name)) ? undefined : applies,
      ];
      return formulas
        .flatMap((formula) => (formula ? referencesOf(formula, params) : []))
        .map(({ node }) => node.name);
    }),
  );
}

function asInput(
  { name, label, type, per }: Name,
  day: Day | undefined,
  facts: Facts,
  language: Language,
): NeededInput[] {
  const field = contenders(name, day, facts).flatMap(({ definition: { body } }) =>
    body.kind === "input" ? [body.field] : [],
  )[0];
  return field
    ? [
        compact({
          name,
          label: label?.[language],
          unit: shownUnit(type),
          per,
          default: printed(field.default),
          optional: field.optional || undefined,
        }),
      ]
    : [];
}

/** Describes a name, given as itself or by its label, over all time or on one day. */
export function describeName(
  text: string,
  facts: Facts,
  day: Day | undefined,
  language: Language,
): NameSummary {
  const { names } = facts.graph;
  const written = text.normalize("NFC");
  const labelled = (): string => new Lexicon(facts.graph, language).nameOf(written) ?? "";
  const name =
    names.get(written) ?? names.get(labelled()) ?? fail(unknownInput(facts.graph, scalar(text)));
  const reached = readsOf(name.name, day, facts);
  const uses = [...reached].sort();
  for (const each of reached) for (const next of readsOf(each, day, facts)) reached.add(next);
  return compact({
    name: name.name,
    label: name.label?.[language],
    type: name.type.kind === "list" && name.type.of.kind === "row" ? "table" : name.type.kind,
    unit: shownUnit(name.type),
    per: name.per,
    params: name.params.map((param) => param.name),
    definitions: contenders(name.name, day, facts)
      .toReversed()
      .map((candidate) => summariseDefinition(candidate, language)),
    uses,
    used_by: [...names.keys()].filter((other) => readsOf(other, day, facts).has(name.name)).sort(),
    inputs: [...reached].sort().flatMap((each) => asInput(names.get(each)!, day, facts, language)),
  });
}
