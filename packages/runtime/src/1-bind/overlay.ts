import { child, entriesOf, type Mapping, scalarsOf, type Tree, withChild } from "@vigencia/dsl";

/** A way of dating a case takes the place of those that it would contradict. */
const DISPLACES: Readonly<Record<string, readonly string[]>> = {
  on: ["from", "to"],
  from: ["period"],
  period: ["on", "from", "to"],
  bills: ["on", "from", "to", "period"],
};

function without(tree: Mapping, keys: readonly string[]): Mapping {
  return keys.reduce((rest, key) => withChild(rest, key, undefined), tree);
}

/** An input that is laid over an account holds for every bill. */
function withoutInputs(bills: Tree | undefined, names: readonly string[]): Tree | undefined {
  if (bills?.kind !== "list" || names.length === 0) return bills;
  const items = bills.items.map((bill) => {
    const inputs = child(bill, "inputs");
    const hasInputs = bill.kind === "map" && inputs?.kind === "map";
    return hasInputs ? withChild(bill, "inputs", without(inputs, names)) : bill;
  });
  return { ...bills, items };
}

/** Lays one case over another: inputs and options are replaced name by name, assumptions are added, and all else is replaced whole. */
export function overlay(under: Mapping, over: Mapping): Mapping {
  const displaced = Object.keys(DISPLACES).flatMap((key) =>
    child(over, key) ? DISPLACES[key]! : [],
  );
  const given = entriesOf(child(over, "inputs")).map(({ key }) => key.text);
  let merged = without(under, displaced);
  if (child(under, "bills"))
    merged = withChild(merged, "bills", withoutInputs(child(under, "bills"), given));
  for (const { key, value } of entriesOf(over)) {
    const earlier = child(merged, key.text);
    if (key.text === "assume" && earlier && value.kind !== "map") {
      const items = [...scalarsOf(earlier), ...(value.kind === "list" ? value.items : [value])];
      merged = withChild(merged, "assume", { kind: "list", items });
      continue;
    }
    const byName =
      ["inputs", "options"].includes(key.text) && earlier?.kind === "map" && value.kind === "map";
    merged = withChild(
      merged,
      key.text,
      byName ? { ...earlier, entries: new Map([...earlier.entries, ...value.entries]) } : value,
    );
  }
  return merged;
}
