import type { Scalar } from "../1-read/tree.js";
import type { Label } from "../diagnostics/language.js";
import type { Span } from "../diagnostics/place.js";
import type { Expression } from "./expression.js";

/** One figure of a report, or one column of a table in it. */
export interface ReportItem {
  readonly value: Expression;
  readonly label?: Label;
  /** The number that the law gives this line. */
  readonly ref?: string;
  /** Left blank, and marked so, where the case lacks what it needs. */
  readonly optional: boolean;
}

/** `figures` are listed one under another. A `table` has a row for each combination, and a `diagram` a path. */
export interface ReportSection {
  readonly form: "figures" | "table" | "diagram";
  readonly at: Span;
  readonly title?: Label;
  readonly note?: Label;
  /** Names to give each of some values in turn; with no values, each that the case's lookups have. */
  readonly vary: readonly { readonly name: Scalar; readonly values?: readonly Scalar[] }[];
  /** Variables, each running over a list. */
  readonly each: readonly { readonly variable: string; readonly list: Expression }[];
  readonly where?: Expression;
  readonly items: readonly ReportItem[];
}

/** A report that a rulebook declares. */
export interface ReportDeclaration {
  readonly name: string;
  readonly at: Span;
  readonly title?: Label;
  readonly cite?: Label;
  readonly note?: Label;
  readonly sections: readonly ReportSection[];
}
