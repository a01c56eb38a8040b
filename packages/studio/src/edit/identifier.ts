import { CALLED, GRAINS, type Graph, isName, looseText, VALUES } from "@vigencia/dsl";

/** An identifier made from a label. It is nothing else's, since to share one is to redefine it. */
export function identifierFor(label: string, graph: Graph, taken: readonly string[]): string {
  const words = looseText(label).match(/[a-z0-9]+/g) ?? [];
  const stem = words
    .slice(0, 6)
    .join("_")
    .replace(/^(?![a-z]\w)/, "n_");
  const isFree = (name: string): boolean =>
    isName(name) &&
    ![taken, graph.units].some((list) => list.includes(name)) &&
    ![graph.names, graph.options, graph.calendars].some((map) => map.has(name)) &&
    ![CALLED, GRAINS, VALUES].some((own) => Object.hasOwn(own, name));
  for (let count = 1; ; count++) {
    const name = count > 1 ? `${stem}_${count}` : stem;
    if (isFree(name)) return name;
  }
}

/** Whether an input or a rule is already called so. */
export const isLabelTaken = (label: string, { names }: Graph): boolean =>
  [...names.values()].some((name) =>
    Object.values(name.label ?? { own: name.name }).some(
      (each) => looseText(each) === looseText(label),
    ),
  );
