import {
  child,
  Decimal,
  entriesOf,
  itemsOf,
  mapping,
  type Mapping,
  printValue,
  shownUnit,
  type Tree,
  type Type,
  withChild,
} from "@vigencia/dsl";

/** Whether a case, or a part of one, takes values from a data file. */
export function namesFiles(tree: Tree | undefined): boolean {
  const parts = [...itemsOf(tree), ...entriesOf(tree).map(({ value }) => value)];
  return child(tree, "file") !== undefined || parts.some(namesFiles);
}

/** An example that expects another figure, within the margin that it had. */
export function withExpected(example: Mapping, question: string, figure: Tree): Mapping {
  const all = mapping(entriesOf(child(example, "expect")));
  const earlier = child(all, question);
  const hasMargin = earlier?.kind === "map" && child(earlier, "value") !== undefined;
  const value = hasMargin ? withChild(earlier, "value", figure) : figure;
  return withChild(example, "expect", withChild(all, question, value));
}

/** An expected percentage may be written as its plain number, and is shown with its sign. */
export function withPercentSign(text: string, type: Type): string {
  const isFraction = shownUnit(type) === "%" && /^-?\d+(?:\.\d+)?$/.test(text);
  return isFraction ? printValue(new Decimal(text), type) : text;
}
