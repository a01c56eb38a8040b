import {
  child,
  entriesOf,
  type Entry,
  itemsOf,
  scalarAt,
  scalarsOf,
  type Tree,
} from "../1-read/tree.js";
import { problem } from "../diagnostics/messages.js";
import type { ReportDeclaration, ReportItem, ReportSection } from "../graph/report.js";
import { checkName, formulaAt, formulaIn, labelAt, spanOf, type Lowering } from "./scalars.js";

function lowerItem(tree: Tree, lowering: Lowering): ReportItem[] {
  const value =
    tree.kind === "scalar" ? formulaIn(tree, lowering) : formulaAt(tree, "value", lowering);
  return value
    ? [
        {
          value,
          label: labelAt(tree, "label"),
          ref: scalarAt(tree, "ref")?.text,
          optional: scalarAt(tree, "optional")?.text === "true",
        },
      ]
    : [];
}

function lowerSection(tree: Tree, lowering: Lowering): ReportSection {
  const forms = (["figures", "table", "diagram"] as const).filter(
    (key) => itemsOf(child(tree, key)).length > 0,
  );
  const form = forms[0] ?? "figures";
  const repeats = child(tree, "vary") ?? child(tree, "each");
  if (forms.length !== 1 || (form === "figures" && repeats))
    lowering.problems.push(problem("syntax.section", {}, tree.at));
  return {
    form,
    at: spanOf(tree),
    title: labelAt(tree, "title"),
    note: labelAt(tree, "note"),
    vary: entriesOf(child(tree, "vary")).map(({ key, value }) => ({
      name: key,
      values: value.kind === "scalar" && value.text === "lookups" ? undefined : scalarsOf(value),
    })),
    each: entriesOf(child(tree, "each")).map(
      ({ key }) => (
        checkName(key, lowering),
        { variable: key.text, list: formulaAt(child(tree, "each"), key.text, lowering)! }
      ),
    ),
    where: formulaAt(tree, "where", lowering),
    items: itemsOf(child(tree, form)).flatMap((item) => lowerItem(item, lowering)),
  };
}

export function lowerReport({ key, value: tree }: Entry, lowering: Lowering): ReportDeclaration {
  return {
    name: key.text,
    at: spanOf(key),
    title: labelAt(tree, "title"),
    cite: labelAt(tree, "cite"),
    note: labelAt(tree, "note"),
    sections: itemsOf(child(tree, "sections"))
      .filter(({ kind }) => kind === "map")
      .map((section) => lowerSection(section, lowering)),
  };
}
