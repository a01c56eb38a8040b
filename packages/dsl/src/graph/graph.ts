import type { Mapping } from "../1-read/tree.js";
import type { Label } from "../diagnostics/language.js";
import type { SourceFile, Span } from "../diagnostics/place.js";
import { inFileOrder, type Problem } from "../diagnostics/problem.js";
import type { Day, Grain, Period } from "../values/calendar.js";
import type { Type } from "../values/type.js";
import type { Calendar, Expression } from "./expression.js";
import type { ReportDeclaration } from "./report.js";

/** How far to trust an encoding: from the legal text, from a summary of it, by custom, or inferred. */
export type Basis = "text" | "secondary" | "practice" | "reconstructed";

/** When a file or a definition is in force. `option: null` is a definition's `option: none`. */
export interface Conditions {
  readonly valid?: Period;
  readonly option?: string | null;
  readonly applies?: Expression;
}

/** How a value that is given in a rule's place must stand to what the rule yields. */
export interface GivenLimit {
  readonly how: "at_most" | "at_least" | "equal";
  readonly within?: Expression;
  readonly at: Span;
}

export interface Check {
  readonly must: Expression;
  readonly cite?: Label;
  readonly message?: Label;
  /** What a failure is: a finding against the figures, a remark on them, or a doubt that withholds them. */
  readonly level: "finding" | "warning" | "doubt";
  /** A column's check: it must hold in each row, and reads the row's cells by name. */
  readonly perRow: boolean;
  /** The check of a rule's `given`. It runs only on a given value, and is silent where it lacks data. */
  readonly ofGiven?: boolean;
}

/** An entry of `one_of`, as it is written. */
export interface Choice {
  readonly text: string;
  readonly label?: Label;
}

/** What an input, a table's column or a parameter accepts. */
export interface Field {
  readonly name: string;
  readonly at: Span;
  readonly type: Type;
  readonly label?: Label;
  readonly integer: boolean;
  /** Allowed values and bounds, as literals. */
  readonly oneOf?: readonly Expression[];
  /** What people call the allowed values, in the same order. */
  readonly choices?: readonly Choice[];
  readonly min?: Expression;
  readonly max?: Expression;
  readonly default?: Expression;
  readonly optional: boolean;
  /** Each bill has its own, so one value is not presumed to serve a file of them. */
  readonly ofBill: boolean;
  readonly aliases: readonly string[];
  readonly columns?: readonly Field[];
}

export type Body =
  | { readonly kind: "input"; readonly field: Field }
  | {
      readonly kind: "rule";
      readonly expression: Expression;
      readonly params: readonly Field[];
      readonly stated?: Type;
    }
  | { readonly kind: "repealed" };

/** What one file says of one name. Its conditions stand in place of the file's. */
export interface Definition extends Conditions {
  readonly name: string;
  readonly at: Span;
  readonly body: Body;
  readonly label?: Label;
  readonly cite?: Label;
  readonly note?: Label;
  /** The article's own words. */
  readonly text?: Label;
  readonly symbol?: string;
  /** The decimals that it is shown with. */
  readonly places?: number;
  readonly given?: GivenLimit;
  /** Its file says that the name is no slip for another. */
  readonly isNew?: boolean;
  /** Its file says that it is meant to hold only where no resolution does. */
  readonly yields?: boolean;
  readonly per?: Grain;
  readonly basis: Basis;
  readonly checks: readonly Check[];
}

/** Where one file names another. */
export interface Mention {
  readonly id: string;
  readonly at: Span;
}

/** A file that the one which names it ranks above. */
export interface Relation extends Mention {
  readonly kind: "amends" | "replaces" | "incorporates";
}

export interface Signer {
  readonly name?: string;
  readonly office?: Label;
}

/** What a resolution says before and after its articles. It changes no figure. */
export interface Formalities {
  readonly issuer?: Label;
  readonly issued?: Day;
  readonly powers?: Label;
  readonly recitals: readonly Label[];
  readonly place?: Label;
  readonly signers: readonly Signer[];
}

/** One version of one resolution, or the rulebook's own file. */
export interface Document extends Conditions {
  readonly id: string;
  readonly version: number;
  readonly at: Span;
  /** True for `rulebook.yaml`, which ranks below every resolution. */
  readonly base: boolean;
  /** 0 for the rulebook's own files, 1 for those of the one that it extends, and so on. */
  readonly depth: number;
  /** The name of the rulebook that it is from, where one extends another. */
  readonly rulebook?: string;
  readonly title?: Label;
  readonly note?: Label;
  readonly formalities: Formalities;
  /** Where it is published, as written. */
  readonly url?: string;
  readonly published: Day;
  readonly valid: Period;
  readonly basis: Basis;
  readonly proposal: boolean;
  readonly relations: readonly Relation[];
  /** The files that it ranks below, though they came first. */
  readonly yieldsTo: readonly Mention[];
  readonly definitions: readonly Definition[];
  readonly reports: readonly ReportDeclaration[];
  readonly examples: readonly Mapping[];
}

/** A name, with what holds for it in every file. */
export interface Name {
  readonly name: string;
  readonly type: Type;
  readonly params: readonly Field[];
  readonly label?: Label;
  readonly symbol?: string;
  readonly places?: number;
  readonly per?: Grain;
  /** Whether some definition of it reads, directly or not, the name itself. */
  readonly recurrent: boolean;
  readonly definitions: readonly Definition[];
}

/** Something in a rulebook's files that may not mean what it says. It stops only the runs that it could change. */
export interface Doubt {
  /** The days on which it could change the name. */
  readonly during: Period;
  /** It could only for a case that chose this option, and that knows the files of this day. */
  readonly option?: string;
  readonly published?: Day;
  readonly problem: Problem;
}

/** A checked rulebook. It is plain data, which `structuredClone` copies whole. */
export interface Graph {
  readonly name: string;
  readonly title?: Label;
  readonly units: readonly string[];
  /** What a run gives when it is not told. */
  readonly get: readonly string[];
  readonly options: ReadonlyMap<string, Label | undefined>;
  readonly calendars: ReadonlyMap<string, Calendar>;
  readonly documents: readonly Document[];
  readonly names: ReadonlyMap<string, Name>;
  readonly sources: readonly SourceFile[];
  readonly warnings: readonly Problem[];
  /** By the name whose value each could change. */
  readonly doubts: ReadonlyMap<string, readonly Doubt[]>;
}

/** The problem of each of a rulebook's doubts, once. */
export function doubtsOf({ doubts }: Graph): Problem[] {
  return inFileOrder([...new Set([...doubts.values()].flat().map(({ problem }) => problem))]);
}

/** The formula that computes a definition: a rule's body, or an input's default. */
export function formulaOf({ body }: Definition): Expression | undefined {
  return body.kind === "rule"
    ? body.expression
    : body.kind === "input"
      ? body.field.default
      : undefined;
}

/** A name's declarations as an input. */
export function fieldsOf(name: Name): Field[] {
  const fields: Field[] = [];
  for (const { body } of name.definitions) if (body.kind === "input") fields.push(body.field);
  return fields;
}
