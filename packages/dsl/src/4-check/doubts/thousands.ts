// Spanish writes a thousand as 1.000, which a rule file reads as one.
import { labelOf, mentionFigure } from "../../diagnostics/language.js";
import { problem } from "../../diagnostics/messages.js";
import { nodesOf } from "../../graph/children.js";
import type { Edition } from "../../graph/edition.js";
import type { Expression, Node } from "../../graph/expression.js";
import { type Definition, type Document, formulaOf } from "../../graph/graph.js";
import { ALWAYS, type Period } from "../../values/calendar.js";
import { doubtsWithin, type NamedDoubt } from "./extent.js";

const GROUPED = /^[1-9]\d{0,2}\.\d{3}$/;

/** For each definition, so that a long table does not bury the other faults. */
const MOST_TOLD = 10;

type Numeral = Node<"number">;

const numeralsIn = (roots: readonly (Expression | undefined)[]): Numeral[] =>
  roots.flatMap((root) => (root ? nodesOf(root).filter((node) => node.kind === "number") : []));

/** The key cells of a table, or the limits of bands. */
function limitsOf(formula: Expression | undefined): (Expression | undefined)[] {
  if (formula?.kind === "bands") return formula.rows.map(({ limit }) => limit);
  if (formula?.kind !== "table") return [];
  return [...(formula.across ?? []), ...formula.rows.flatMap(({ keys }) => keys)].flatMap(
    ({ options }) => options.flat().map(({ bound }) => bound),
  );
}

/**
 * Rates are often published with three decimals, so among values only a final zero raises the doubt.
 * Limits seldom are. A fellow such as 0.850 shows that all of its unit are written to three decimals.
 */
function doubtfulAmong(numerals: readonly Numeral[], areLimits: boolean): Numeral[] {
  const unitsWith = (decimals: RegExp): Set<string> =>
    new Set(
      numerals
        .filter(({ digits }) => decimals.test(digits) && !GROUPED.test(digits))
        .map(({ unit }) => unit),
    );
  const padded = unitsWith(/\.\d{3}$/);
  const fractional = unitsWith(/\./);
  return numerals.filter(({ digits, unit }) => {
    if (unit === "%" || !GROUPED.test(digits)) return false;
    return digits.endsWith("0") ? !padded.has(unit) : areLimits && !fractional.has(unit);
  });
}

/** The days of the entry of `values` that each number is in. */
function periodsIn(formula: Expression | undefined): Map<Numeral, Period> {
  const periods = new Map<Numeral, Period>();
  for (const { when, then } of formula?.kind === "choice" ? formula.arms : [])
    if (when?.kind === "during")
      for (const numeral of numeralsIn([then])) periods.set(numeral, when.period);
  return periods;
}

function doubtsOf(edition: Edition, document: Document, definition: Definition): NamedDoubt[] {
  const formula = formulaOf(definition);
  const all = numeralsIn([
    formula,
    definition.applies ?? document.applies,
    ...definition.checks.flatMap(({ must, ofGiven }) => (ofGiven ? [] : must)),
    definition.given?.within,
  ]);
  if (!all.some(({ digits }) => GROUPED.test(digits))) return [];
  const limits = new Set(numeralsIn(limitsOf(formula)));
  const values = all.filter((numeral) => !limits.has(numeral));
  const periods = periodsIn(formula);
  return [...doubtfulAmong([...limits], true), ...doubtfulAmong(values, false)]
    .filter((numeral, index) => index < MOST_TOLD || periods.has(numeral))
    .flatMap((numeral) => {
      const { digits, at } = numeral;
      const filling = {
        text: { ...mentionFigure(digits), ...labelOf(() => `\`${digits}\``) },
        whole: digits.replace(".", ""),
        decimal: mentionFigure(digits.endsWith("0") ? String(Number(digits)) : `${digits}0`),
      };
      const fault = problem("ambiguous.thousands", filling, at);
      return doubtsWithin(edition, definition, fault, periods.get(numeral) ?? ALWAYS);
    });
}

/** The numbers whose point could be a thousands mark. */
export function thousandsMarks(edition: Edition): NamedDoubt[] {
  return edition.documents.flatMap((document) =>
    document.definitions.flatMap((definition) => doubtsOf(edition, document, definition)),
  );
}
