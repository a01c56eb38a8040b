// A rulebook's cases are mostly its tests. Few of them are something to start a calculation from.
import type { Workspace } from "@vigencia/server";

export type ListedCase = Workspace["cases"][number];

const MOST_SAMPLES = 6;

export const isCalledBill = ({ path, name }: ListedCase): boolean =>
  [path.replace(/^.*\//, ""), name?.en, name?.es].some((text) => /bill|factura/i.test(text ?? ""));

/** The cases to start from. `results` are those that the rulebook gives when it is not told. */
export function casesToOffer(
  { cases, bundled }: Pick<Workspace, "cases" | "bundled">,
  results: readonly string[],
): { offered: ListedCase[]; others: ListedCase[] } {
  const isOwn = ({ path }: ListedCase): boolean => !bundled && path.startsWith("cases/");
  const computes = ({ expects = [] }: ListedCase): boolean => expects.length > 0;
  const usable = cases.filter((each) => isOwn(each) || computes(each));
  const named = usable.filter(({ name, tests }) => name && tests !== "error");
  // The studio saves an example directly under `cases/`.
  const saved = named.filter(
    (each) => isOwn(each) && each.path.split("/").length === 2 && (computes(each) || !each.tests),
  );
  const samples = named
    .filter((each) => !saved.includes(each) && !each.tests && computes(each))
    .filter(({ expects = [] }) => results.every((result) => expects.includes(result)))
    .sort(
      (a, b) =>
        Number(isCalledBill(b)) - Number(isCalledBill(a)) ||
        (b.date ?? "").localeCompare(a.date ?? ""),
    )
    .slice(0, MOST_SAMPLES);
  const offered = [...saved, ...samples];
  return { offered, others: usable.filter((each) => !offered.includes(each)) };
}
