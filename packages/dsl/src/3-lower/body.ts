import { child, entriesOf, type Entry, itemsOf, scalarAt, type Tree } from "../1-read/tree.js";
import { mentionFigure } from "../diagnostics/language.js";
import { phrase, problem } from "../diagnostics/messages.js";
import { misspelt } from "../diagnostics/suggest.js";
import type { Arm, Band, Expression } from "../graph/expression.js";
import type { Body } from "../graph/graph.js";
import { constantOf } from "../graph/literal.js";
import { byStart, firstOverlap, formatPeriod, parsePeriod } from "../values/calendar.js";
import { formatNumber } from "../values/numbers.js";
import { lowerField, statedType } from "./field.js";
import { formulaAt, type Lowering, spanOf } from "./scalars.js";
import { lowerTable } from "./table.js";

type Lower = (tree: Tree, lowering: Lowering) => Expression;

const invalid = (tree: Tree): Expression => ({ kind: "invalid", at: spanOf(tree) });

const lowerValues: Lower = (tree, lowering) => {
  const entries = entriesOf(tree).flatMap(({ key }) => {
    const [period, then] = [parsePeriod(key.text), formulaAt(tree, key.text, lowering)!];
    if (!period) lowering.problems.push(problem("bad-value.period", key, key.at));
    return period ? [{ period, then, at: spanOf(key) }] : [];
  });
  const [first, second] = firstOverlap(entries) ?? [];
  if (first && second) {
    const periods = { first: formatPeriod(first.period), second: formatPeriod(second.period) };
    lowering.problems.push({
      ...problem("conflict.periods", periods, second.at),
      related: [{ at: first.at, label: phrase("overlapsThis") }],
    });
  }
  const arms = entries
    .sort(byStart)
    .map(({ period, then, at }): Arm => ({ when: { kind: "during", period, at }, then }));
  return { kind: "choice", form: "values", arms, at: spanOf(tree) };
};

const lowerCases: Lower = (tree, lowering) => {
  const arms = itemsOf(tree).map((item, index, all): Arm => {
    const [when, then, otherwise] = ["when", "then", "otherwise"].map((key) =>
      formulaAt(item, key, lowering),
    );
    if (when && then && !otherwise) return { when, then };
    if (otherwise && !when && !then && index === all.length - 1) return { then: otherwise };
    if (item.kind === "map") lowering.problems.push(problem("syntax.case", {}, item.at));
    return { then: invalid(item) };
  });
  return { kind: "choice", form: "cases", arms, at: spanOf(tree) };
};

const lowerBands: Lower = (tree, lowering) => {
  const rows = itemsOf(child(tree, "rows")).map((item, index, all): Band => {
    const [upTo, below, value] = ["up_to", "below", "value"].map((key) =>
      formulaAt(item, key, lowering),
    );
    const misplaced = (upTo && below) || (!upTo && !below && index < all.length - 1);
    if (misplaced) lowering.problems.push(problem("syntax.band", {}, item.at));
    return { limit: upTo ?? below, inclusive: !below, value: value ?? invalid(item) };
  });
  const written = rows.flatMap(({ limit }) =>
    limit && constantOf(limit) ? [{ at: limit.at, value: constantOf(limit)! }] : [],
  );
  written.forEach(({ at, value }, index) => {
    const previous = written[index - 1]?.value;
    if (previous?.greaterThanOrEqualTo(value))
      lowering.problems.push(
        problem(
          "bad-value.bandOrder",
          {
            limit: mentionFigure(formatNumber(value)),
            previous: mentionFigure(formatNumber(previous)),
          },
          at,
        ),
      );
  });
  const of = formulaAt(tree, "of", lowering);
  return of && rows.length > 0
    ? {
        kind: "bands",
        of,
        marginal: scalarAt(tree, "apply")?.text === "marginal",
        rows,
        at: spanOf(tree),
      }
    : invalid(tree);
};

const RICH_BODIES: Readonly<Record<string, Lower>> = {
  values: lowerValues,
  cases: lowerCases,
  bands: lowerBands,
  table: lowerTable,
};
const BODIES = ["formula", ...Object.keys(RICH_BODIES), "repealed"];

/** A rule's one body, as an expression. */
export function lowerBody({ key, value: tree }: Entry, lowering: Lowering): Body {
  const bodies = entriesOf(tree).filter((entry) => BODIES.includes(entry.key.text));
  // The schema has refused any `repealed` but `true`. To act on it would only give a second fault.
  const isRepealed = scalarAt(tree, "repealed")?.text === "true";
  const [written, second] = bodies.filter((entry) => entry.key.text !== "repealed" || isRepealed);
  if (second)
    lowering.problems.push(
      problem(
        "duplicate-key.body",
        { name: key.text, first: written!.key.text, second: second.key.text },
        second.key.at,
      ),
    );
  const keys = entriesOf(tree).map((entry) => entry.key.text);
  if (bodies.length === 0 && tree.kind === "map" && misspelt(keys, BODIES).length === 0)
    lowering.problems.push(problem("missing-key.body", { name: key.text }, key.at));
  if (written?.key.text === "repealed") return { kind: "repealed" };
  const rich = written && RICH_BODIES[written.key.text];
  const hasRows = written?.key.text === "bands" || written?.key.text === "table";
  const parts = hasRows ? child(written.value, "rows") : written?.value;
  const empty =
    rich &&
    parts &&
    parts.kind !== "scalar" &&
    entriesOf(parts).length + itemsOf(parts).length === 0;
  if (empty)
    lowering.problems.push(
      problem("missing-key.entries", { key: written.key.text }, written.key.at),
    );
  return {
    kind: "rule",
    expression: rich
      ? rich(written.value, lowering)
      : (formulaAt(tree, "formula", lowering) ?? invalid(key)),
    params: entriesOf(child(tree, "params")).map((param) => lowerField(param, lowering)),
    stated: statedType(tree, lowering),
  };
}
