import { child, compact, entriesOf, type Label, labelAt, scalarAt, type Tree } from "@vigencia/dsl";

/** What the studio needs of a case file to tell a worked example from a test. */
export interface CaseSummary {
  readonly name?: Label;
  /** The results whose values it expects. `vigencia test` holds it to them, so it computes. */
  readonly expects?: readonly string[];
  /** Its last date, as it writes it. */
  readonly date?: string;
  /** What it is there to test, if that is more than its results: an error, a breach of the rules, or its variants. */
  readonly tests?: "error" | "breach" | "variants";
}

function testedBy(tree: Tree | undefined): CaseSummary["tests"] {
  if (child(tree, "expect_error")) return "error";
  if (child(tree, "examples")) return "variants";
  const findings = Number(scalarAt(tree, "expect_findings")?.text ?? 0);
  return findings > 0 || child(tree, "expect_warnings") ? "breach" : undefined;
}

export function summaryOf(tree: Tree | undefined): CaseSummary {
  const date = ["on", "to", "period"].map((key) => scalarAt(tree, key)?.text).find(Boolean);
  return compact({
    name: labelAt(tree, "name"),
    expects: entriesOf(child(tree, "expect")).map(({ key }) => key.text),
    date: date?.split("..").at(-1)?.trim(),
    tests: testedBy(tree),
  });
}
